"""Reads points of shapely, geopandas and well-known text, without importing those libraries."""

from __future__ import annotations

from typing import Any

from . import _native
from ._columns import as_list, column, described, is_ordered


def is_geometry(value: object) -> bool:
    """Return whether a value is one shape of shapely's."""
    return isinstance(getattr(value, "geom_type", None), str)


def has_geometry_type(values: object) -> bool:
    """Return whether a column is one of geopandas'."""
    return str(getattr(values, "dtype", "")) == "geometry"


def point_in(shape: Any) -> Any:
    """Return a point, or the one point of a multipoint. Any other shape gives None."""
    if shape.geom_type == "MultiPoint" and len(shape.geoms) == 1:
        shape = shape.geoms[0]
    return shape if shape.geom_type == "Point" and not shape.is_empty else None


def well_known_text(shape: Any) -> str:
    """Write a point with all its digits, and any other shape by its kind alone."""
    point = point_in(shape)
    return str(shape.geom_type) if point is None else f"POINT ({point.x!r} {point.y!r})"


def coordinates(values: Any, table: str, title: str) -> list[_native.Column]:
    """Read a column of points as the columns x and y. A height plays no part."""
    if not is_ordered(values):
        raise TypeError(f"{table}, column {title}: expected a point for each row, not {described(values)}")
    if has_geometry_type(values) and hasattr(values, "geom_type") and all(values.geom_type == "Point"):
        return [column(values.x, table, title), column(values.y, table, title)]
    cells = as_list(values)
    places = []
    for row, cell in enumerate(cells):
        try:
            places.append(place_of(cell, cells[0]))
        except ValueError as error:
            raise ValueError(f"{table}, row {row}, {title}: {error}") from None
    return [column([place[axis] for place in places], table, title) for axis in (0, 1)]


def place_of(cell: Any, first: Any) -> tuple[Any, Any]:
    """Return the x and y of a shape, or of a text such as `POINT (0 3)`. `first` is the column's first cell."""
    if isinstance(cell, str):
        return _native.read_point(cell.strip(), first.strip() if isinstance(first, str) else "")
    point = point_in(cell) if is_geometry(cell) else None
    if point is None:
        raise ValueError(f"expected one point, not {described(cell)}")
    return point.x, point.y


def stated_system(columns: list[Any]) -> tuple[str, str] | None:
    """Return the name of the coordinate system that a column of geopandas states, and a description of it.

    The description has the words that a comment in a file would, so that the same rules judge it.
    """
    systems = [getattr(values, "array", values).crs for values in columns if has_geometry_type(values)]
    crs = next((system for system in systems if system is not None), None)
    if crs is None:
        return None
    # A height, or a shift of the datum, wraps the system of x and y.
    while crs.is_compound or crs.is_bound:
        crs = crs.sub_crs_list[0] if crs.is_compound else crs.source_crs
    number = crs.to_epsg()
    parts = [] if number is None else [f"EPSG:{number}"]
    if crs.is_geographic:
        parts.append("longitude and latitude")
    elif crs.axis_info:
        parts.append(f"unit {crs.axis_info[0].unit_name}")
    if crs.coordinate_operation is not None:
        parts.append(crs.coordinate_operation.method_name)
    return crs.to_string(), ", ".join(parts)
