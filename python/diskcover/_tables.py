"""Reads the points or the regions of an instance from rows, an array or a frame.

A *frame* has columns with titles: a data frame, a mapping of columns, or a structured array.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _native
from ._columns import as_array, as_list, column, described, dimensions, is_ordered
from ._remarks import note
from ._titles import coordinate_titles, title_of


@dataclass
class Items:
    """The points or the regions, by columns of one length."""

    table: str
    coordinates: list[_native.Column]
    weights: _native.Column | None
    names: list[str | None] | None


class Rows:
    """A table that the user gave, with its coordinates found."""

    def __init__(self, rows: Any, name: str, fields: str) -> None:
        """Take the argument called `name`. Each letter of `fields` is a coordinate."""
        self.name = name
        # Two entries of a dict could as well be two points.
        has_order = not isinstance(rows, Mapping)
        self.frame = frame_or_rows(rows, name) if titles_of(rows) is None else rows
        self.titles = titles_of(self.frame) or []
        # The titles of the columns that have been read.
        self.used: list[Any] = []
        # The index of pandas that the rows have, if any.
        self.index: Any = None
        if self.titles or not has_order:
            titles = coordinate_titles(fields, self.titles, name, has_order)
            self.coordinates = [self.titled_column(title) for title in titles]
        else:
            columns = columns_of_rows(self.frame, name, fields)
            self.coordinates = [column(values, name, field) for values, field in zip(columns, fields)]
        self.count = len(self.coordinates[0])
        for field, values in zip(fields, self.coordinates):
            self.require_count(len(values), field)

    def titled_column(self, title: Any) -> _native.Column:
        """Read one column of the frame."""
        self.used.append(title)
        values = self.frame[title]
        self.require_index(values, f"the column {title!r}")
        return column(values, self.name, str(title))

    def beside(self, values: Any, argument: str, field: str) -> _native.Column | None:
        """Read an argument with a number for each row. If it is None, read the field's column, if any."""
        if values is not None:
            numbers = column(values, argument)
        elif (title := title_of(field, self.titles, self.name)) is not None:
            numbers = self.titled_column(title)
        else:
            return None
        self.require_count(len(numbers), argument)
        self.require_index(values, argument)
        return numbers

    def items(self, is_weighed: bool, weights: Any) -> Items:
        """Return the columns. Only the items that can be selected have weights."""
        name_title, names = title_of("name", self.titles, self.name), None
        if name_title is not None:
            names = [name_of(value) for value in as_list(self.frame[name_title])]
            self.require_count(len(names), str(name_title))
        weight_column = self.beside(weights, "weights", "weight") if is_weighed else None
        unused = [title for title in self.titles if title not in [*self.used, name_title]]
        if is_weighed and weight_column is None and unused:
            note(f"{self.name}: each weight is 1, and {unused} is ignored; pass weights= to use a column")
        return Items(self.name, self.coordinates, weight_column, names)

    def require_index(self, values: Any, what: str) -> None:
        """Raise an exception if a Series has another index than the rows, as pandas would align the two."""
        index: Any = getattr(values, "index", None)
        if not hasattr(index, "equals"):
            return
        if self.index is not None and not self.index.equals(index):
            raise ValueError(
                f"{what} has another index than the rest of {self.name}. Rows are matched by position, "
                "so reindex it, or pass its values alone"
            )
        self.index = index

    def require_count(self, count: int, what: str) -> None:
        """Raise an exception unless `count` is the number of rows."""
        if count != self.count:
            raise ValueError(
                f"{self.name} has {self.count} rows, but {what} has {count}; "
                f"row {min(count, self.count)} is in only one of them"
            )


def titles_of(rows: Any) -> list[Any] | None:
    """Return the titles of a frame, or None for anything else."""
    if isinstance(rows, Mapping):
        return list(rows)
    # Arrow's `columns` are the data, so its `column_names` come first.
    for attribute in ("column_names", "columns"):
        if hasattr(type(rows), attribute):
            return list(getattr(rows, attribute))
    names = getattr(getattr(rows, "dtype", None), "names", None)
    return None if names is None else list(names)


def frame_or_rows(rows: Any, name: str) -> Any:
    """Return an array of two dimensions, a frame if the rows have labels, or else a list of the rows."""
    if not is_ordered(rows):
        raise TypeError(f"{name}: expected rows, an array or a data frame, not {described(rows)}")
    if dimensions(rows) > 2:
        raise ValueError(f"{name}: expected two dimensions, not the shape {rows.shape}")
    if dimensions(rows) == 2 and (array := as_array(rows)) is not None:
        return array
    listed = as_list(rows)
    if not listed or labelled(listed[0]) is None:
        return listed
    records = []
    for index, row in enumerate(listed):
        record = labelled(row)
        if record is None:
            raise TypeError(f"{name}, row {index}: expected labels, as in row 0, not {described(row)}")
        records.append(record)
    titles = dict.fromkeys(title for record in records for title in record)
    return {title: [record.get(title) for record in records] for title in titles}


def labelled(row: Any) -> dict[Any, Any] | None:
    """Return the cells of a mapping, a Series or a named tuple by their labels, or None for any other row."""
    if hasattr(row, "keys") and hasattr(row, "items"):
        return dict(row.items())
    labels = getattr(row, "_fields", None) or titles_of(row)
    return None if labels is None else dict(zip(labels, row))


def columns_of_rows(rows: Any, name: str, fields: str) -> list[Any]:
    """Transpose an array, or a list of rows, after checking that each row has one number for each field."""
    expected = f"expected the {len(fields)} numbers {', '.join(fields)}"
    if len(rows) == 0:
        return [[] for _ in fields]
    if dimensions(rows) == 2:
        if rows.shape[1] != len(fields):
            raise ValueError(f"{name}, row 0: {expected}, but the array has the shape {rows.shape}")
        return list(rows.T)
    for index, row in enumerate(rows):
        is_plain = type(row) in (tuple, list)
        if not is_plain and not (is_ordered(row) and hasattr(row, "__len__") and labelled(row) is None):
            raise TypeError(f"{name}, row {index}: {expected}, not {described(row)}")
        if len(row) != len(fields):
            raise ValueError(f"{name}, row {index}: {expected}, but it has {len(row)}")
    return list(zip(*rows))


def name_of(value: object) -> str | None:
    """Return a cell as a name, or None if it is empty."""
    # Surrogates are no text, and Rust takes none.
    text = str(value).encode(errors="replace").decode()
    is_missing = not isinstance(value, str) and text in ("None", "nan", "<NA>")
    return None if is_missing or not text else text
