"""Decides by the titles which column of a frame holds which *field*, such as x or weight."""

from __future__ import annotations

import re
from typing import Any

from . import _native
from ._remarks import doubt


def title_of(field: str, titles: list[Any], table: str) -> Any:
    """Return the title of the field's column, or None. The field's own name goes before its others."""
    found = [title for title in titles if _native.field_with_title(str(title)) == field]
    found.sort(key=lambda title: title != field)
    # A name decides no answer, so any will do.
    if len(found) > 1 and field != "name":
        rivalry = f"{table}: each of the columns {found} could be {field}"
        if found.count(field) != 1:
            raise ValueError(f"{rivalry}; keep one")
        doubt(f"{rivalry}; the first is read")
    return found[0] if found else None


def coordinate_titles(fields: str, titles: list[Any], table: str, has_order: bool) -> list[Any]:
    """Find the coordinates by their titles. They go by position only if the titles say nothing at all."""
    found = [title_of(field, titles, table) for field in fields]
    if None not in found:
        return found
    words = {word for title in titles for word in words_of(title)}
    if words & {"lat", "latitude"} and words & {"lon", "lng", "long", "longitude"}:
        raise ValueError(
            f"{table}: the columns are longitude and latitude, but distances here are planar. "
            "Project them to x and y first"
        )
    problem = f"{table}: there is no column {fields[found.index(None)]!r}; the columns are {titles}"
    if any(isinstance(title, str) and re.match(r"\s*[-+]?\.?\d", title) for title in titles):
        raise ValueError(f"{problem}. Was the first row of data read as a header?")
    has_a_field = any(_native.field_with_title(word) for word in [*words, *map(str, titles)])
    if has_order and not has_a_field and len(set(titles)) == len(titles) == len(fields):
        return titles
    raise ValueError(problem)


def words_of(title: object) -> list[str]:
    """Split a title such as `stop_lat` or `decimalLatitude` into its words, in lower case."""
    return [word.lower() for word in re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", str(title))]
