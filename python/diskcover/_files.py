"""Reads the files that the command reads."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from . import _native
from ._instance import Instance, Number
from ._remarks import announce


@dataclass(frozen=True)
class Table:
    """A CSV file, with facts that the reader then need not guess.

    `columns` maps a field to a title or to a number from 1, as in {"weight": "population"}. `header` is the
    header's line, counted from 1, or "none". `separator` is one character. `quotes` says whether " encloses
    cells, and `comments` whether a row that starts with # is a comment. `decimal` is the decimal mark.
    `encoding` is a label of the WHATWG's, such as "windows-1251".
    """

    path: str | os.PathLike[str]
    columns: Mapping[str, str | int] = field(default_factory=dict)
    header: int | Literal["none"] | None = None
    separator: str | None = None
    quotes: bool | None = None
    comments: bool | None = None
    decimal: Literal["point", "comma"] | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        for number in (self.header, *self.columns.values()):
            if isinstance(number, int) and (isinstance(number, bool) or not 1 <= number <= sys.maxsize):
                raise ValueError(f"lines and columns are counted from 1, so there is none called {number}")


def read(path: str | os.PathLike[str]) -> Instance:
    """Read an instance in JSON or plain text. Bad content raises ValueError, with the file and the line.

    >>> read("examples/disks-cover.json").problem
    'cover'
    """
    compiled, remarks = _native.read(name_of(path), Path(path).read_bytes())
    announce(remarks)
    return Instance._of(compiled)


def read_tables(
    points: str | os.PathLike[str] | Table,
    disks: str | os.PathLike[str] | Table | None = None,
    radius: Number | None = None,
    *,
    halfplanes: str | os.PathLike[str] | Table | None = None,
    radius_squared: Number | None = None,
    problem: str = "cover",
) -> Instance:
    """Read an instance from two CSV files, as `diskcover solve --points` does. Decimals stay exact.

    Where another reading fits too, it issues a ReadingWarning. What it assumed or skipped goes to the logger
    "diskcover".

    >>> read_tables("examples/channel/points.csv", "examples/channel/disks.csv", radius=200)
    <diskcover.Instance: cover, 1940 points, 2213 disks>
    """
    regions = halfplanes if disks is None else disks
    if regions is None or (disks is not None and halfplanes is not None):
        raise TypeError("give either disks or halfplanes")
    if sum(value is not None for value in (radius, radius_squared, halfplanes)) > 1:
        raise TypeError("give at most one of radius, radius_squared and halfplanes")
    tables = []
    for given in (points, regions):
        table = given if isinstance(given, Table) else Table(given)
        tables.append((name_of(table.path), Path(table.path).read_bytes(), table))
    compiled, remarks = _native.read_tables(problem, tables, disks is None, radius, radius_squared)
    announce(remarks)
    return Instance._of(compiled, has_halfplanes=disks is None)


def name_of(path: str | os.PathLike[str]) -> str:
    """Return the name of a file in messages, which must be valid text."""
    return os.fsencode(path).decode(errors="replace")
