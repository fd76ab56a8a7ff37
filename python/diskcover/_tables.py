"""Reads the points or the regions of an instance from rows, an array or a frame.

A *frame* has columns with titles: a data frame, a mapping of columns, or a structured array. A *field* is
what a column means, such as x or weight.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _native
from ._columns import as_array, as_list, column, described, dimensions, is_ordered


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
        if titles_of(rows) is None:
            rows = frame_or_rows(rows, name)
        self.frame = rows
        self.titles = titles_of(rows) or []
        if self.titles or isinstance(rows, Mapping):
            titles = self.coordinate_titles(fields)
            self.coordinates = [column(rows[title], name, str(title)) for title in titles]
        else:
            columns = columns_of_rows(rows, name, fields)
            self.coordinates = [column(values, name, field) for values, field in zip(columns, fields)]
        self.count = len(self.coordinates[0])
        for field, values in zip(fields, self.coordinates):
            self.require_count(len(values), field)

    def coordinate_titles(self, fields: str) -> list[Any]:
        """Find the coordinates by their titles, or by position if no title names any field."""
        found = [self.title_of(field) for field in fields]
        if all(title is not None for title in found):
            return found
        starts = {str(title).lower()[:3] for title in self.titles}
        if "lat" in starts and starts & {"lon", "lng"}:
            raise ValueError(
                f"{self.name}: the columns are longitude and latitude, but distances here are planar. "
                "Project them to x and y first"
            )
        has_a_field = any(_native.field_with_title(str(title)) for title in self.titles)
        if len(set(self.titles)) == len(self.titles) == len(fields) and not has_a_field:
            return self.titles
        missing = fields[found.index(None)]
        raise ValueError(f"{self.name}: there is no column {missing!r}; the columns are {self.titles}")

    def title_of(self, field: str) -> Any:
        """Return the title of the field's column, or None. The field's own name goes before others."""
        found = [title for title in self.titles if title == field]
        if not found:
            found = [title for title in self.titles if _native.field_with_title(str(title)) == field]
        # A name decides no answer, so any will do.
        if len(found) > 1 and field != "name":
            raise ValueError(f"{self.name}: each of the columns {found} could be {field}; keep one")
        return found[0] if found else None

    def beside(self, values: Any, argument: str, field: str) -> _native.Column | None:
        """Read an argument with a number for each row. If it is None, read the field's column, if any."""
        if values is None:
            title = self.title_of(field)
            if title is None:
                return None
            numbers = column(self.frame[title], self.name, str(title))
        else:
            numbers = column(values, argument)
            if is_reordered(getattr(self.frame, "index", None), getattr(values, "index", None)):
                raise ValueError(
                    f"{argument} has the index of {self.name} in another order. Rows are matched by "
                    "position, so reindex it, or pass its values alone"
                )
        self.require_count(len(numbers), argument)
        return numbers

    def items(self, is_weighed: bool, weights: Any) -> Items:
        """Return the columns. Only the items that can be selected have weights."""
        title, names = self.title_of("name"), None
        if title is not None:
            names = [name_of(value) for value in as_list(self.frame[title])]
            self.require_count(len(names), str(title))
        weight_column = self.beside(weights, "weights", "weight") if is_weighed else None
        return Items(self.name, self.coordinates, weight_column, names)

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
    """Return an array of two dimensions, a frame if the rows are mappings, or else a list of the rows."""
    if not is_ordered(rows):
        raise TypeError(f"{name}: expected rows, an array or a data frame, not {described(rows)}")
    if dimensions(rows) > 2:
        raise ValueError(f"{name}: expected two dimensions, not the shape {rows.shape}")
    if dimensions(rows) == 2 and (array := as_array(rows)) is not None:
        return array
    listed = as_list(rows)
    if not listed or not all(isinstance(row, Mapping) for row in listed):
        return listed
    titles = dict.fromkeys(title for row in listed for title in row)
    return {title: [row.get(title) for row in listed] for title in titles}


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
        if not isinstance(row, (tuple, list)) and not (is_ordered(row) and hasattr(row, "__len__")):
            raise TypeError(f"{name}, row {index}: {expected}, not {described(row)}")
        if len(row) != len(fields):
            raise ValueError(f"{name}, row {index}: {expected}, but it has {len(row)}")
    return list(zip(*rows))


def is_reordered(first: Any, second: Any) -> bool:
    """Return whether two indexes of pandas have the same labels in different orders."""
    if not (hasattr(first, "equals") and hasattr(second, "equals")):
        return False
    return not first.equals(second) and set(first) == set(second)


def name_of(value: object) -> str | None:
    """Return a cell as a name, or None if it is empty."""
    # Surrogates are no text, and Rust takes none.
    text = str(value).encode(errors="replace").decode()
    is_missing = not isinstance(value, str) and text in ("None", "nan", "<NA>")
    return None if is_missing or not text else text
