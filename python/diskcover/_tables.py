"""Reads the points or the regions of an instance from rows, an array or a frame."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from . import _native
from ._columns import as_array, as_list, column, described, dimensions, is_ordered
from ._frames import Frame, name_of, titles_of
from ._geometry import coordinates, has_geometry_type, is_geometry
from ._remarks import announce


@dataclass
class Items:
    """The points or the regions, by columns of one length."""

    table: str
    coordinates: list[_native.Column]
    weights: _native.Column | None
    names: list[str | None] | None


class Rows:
    """A table that the user gave, with its coordinates found."""

    def __init__(self, rows: Any, name: str, items: str, problem: str, given: list[str]) -> None:
        """Take the argument called `name`. Its `items` are "points", "disks" or "halfplanes".

        `given` has the fields whose values are passed beside it.
        """
        self.name = name
        self.is_weighed = (items == "points") == (problem == "hit")
        data = frame_or_rows(rows, name) if titles_of(rows) is None else rows
        self.frame = Frame(data, name, items, problem, given)
        # The position of the frame's column for each field that has one.
        self.positions: dict[str, int] = {}
        # The index of pandas that the rows have, if any.
        self.index: Any = None

        fields = "abc" if items == "halfplanes" else "xy"
        if self.frame.titles or not self.frame.has_order:
            self.positions = _native.frame_columns(self.frame)
            self.coordinates = self.titled_coordinates(fields)
        else:
            columns = columns_of_rows(data, name, fields)
            self.coordinates = [column(values, name, field) for values, field in zip(columns, fields)]
        self.count = len(self.coordinates[0])
        for field, values in zip(fields, self.coordinates):
            self.require_count(len(values), field)

    def titled_coordinates(self, fields: str) -> list[_native.Column]:
        """Read the coordinates of the frame, from its column of points or from one column for each."""
        if "geometry" in self.positions:
            values, title = self.titled_column("geometry")
            return coordinates(values, self.name, title)
        return [self.numbers(field) for field in fields]

    def titled_column(self, field: str) -> tuple[Any, str]:
        """Return the frame's column for a field, and its title."""
        position = self.positions[field]
        values = self.frame.columns[position]
        title = self.frame.titles[position]
        self.require_index(values, f"the column {title!r}")
        return values, title

    def numbers(self, field: str) -> _native.Column:
        """Read the frame's column for a field."""
        values, title = self.titled_column(field)
        return column(values, self.name, title)

    def beside(self, values: Any, argument: str, field: str) -> _native.Column | None:
        """Read an argument with a number for each row. If it is None, read the field's column, if any."""
        if values is not None:
            numbers = column(values, argument)
        elif field in self.positions:
            numbers = self.numbers(field)
        else:
            return None
        self.require_count(len(numbers), argument)
        self.require_index(values, argument)
        return numbers

    def items(self, weights: Any) -> Items:
        """Return the columns. Only the items that can be selected have weights."""
        names = None
        if "name" in self.positions:
            position = self.positions["name"]
            names = [name_of(value) for value in as_list(self.frame.columns[position])]
            self.require_count(len(names), self.frame.titles[position])
        for field in ("required", "excluded"):
            if self.is_weighed and field in self.positions:
                values, title = self.titled_column(field)
                if is_ordered(values):
                    self.require_count(len(values), title)
        weight_column = self.beside(weights, "weights", "weight") if self.is_weighed else None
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


def judge(instance: _native.Instance, points: Rows, regions: Rows) -> _native.Instance:
    """Return the instance with the conditions that its frames state, and warn of what the command would."""
    if points.frame.titles or regions.frame.titles:
        instance, remarks = _native.judge_frames(instance, points.frame, regions.frame)
        announce(remarks)
    return instance


def frame_or_rows(rows: Any, name: str) -> Any:
    """Return an array of two dimensions, a frame if the rows have labels or are shapes, or else a list."""
    if not is_ordered(rows):
        raise TypeError(f"{name}: expected rows, an array or a data frame, not {described(rows)}")
    if dimensions(rows) > 2:
        raise ValueError(f"{name}: expected two dimensions, not the shape {rows.shape}")
    if dimensions(rows) == 2 and (array := as_array(rows)) is not None:
        return array
    if has_geometry_type(rows):
        return {"geometry": rows}
    listed = as_list(rows)
    if listed and is_geometry(listed[0]):
        return {"geometry": listed}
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
