"""Reads a matrix of 0 and 1, with a row for each demand and a column for each set."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ._columns import as_list, described, dimensions, is_ordered
from ._frames import columns_of, titles_of

# False, True, 0.0, 1.0 and numpy's numbers are equal to these keys.
IS_COVERED = {0: False, 1: True}


def sets_of_matrix(matrix: Any) -> tuple[int, list[list[int]]]:
    """Return the number of rows, and for each column the rows in which it has a 1."""
    if hasattr(matrix, "toarray"):
        matrix = matrix.toarray()
    titles = titles_of(matrix)
    if titles is None:
        count, columns = transposed(matrix)
    else:
        columns = [cells(values, f"column {title!r}") for title, values in zip(titles, columns_of(matrix))]
        count = len(columns[0]) if columns else len(matrix)
        require_length(columns, count, "column")
    return count, [ones(column, index) for index, column in enumerate(columns)]


def transposed(matrix: Any) -> tuple[int, list[Sequence[Any]]]:
    """Return the number of rows of an array or a list of rows, and its columns."""
    if not is_ordered(matrix) or dimensions(matrix) > 2:
        raise TypeError(f"matrix: expected rows of 0 and 1, not {described(matrix)}")
    if dimensions(matrix) == 2:
        return len(matrix), matrix.T.tolist()
    rows = [cells(row, f"row {index}") for index, row in enumerate(as_list(matrix))]
    require_length(rows, len(rows[0]) if rows else 0, "row")
    return len(rows), list(zip(*rows))


def cells(line: Any, name: str) -> Sequence[Any]:
    """Return the cells of one row or column."""
    if not is_ordered(line) or dimensions(line) != 1:
        raise TypeError(f"matrix, {name}: expected one list of 0 and 1, not {described(line)}")
    return as_list(line)


def require_length(lines: list[Sequence[Any]], length: int, noun: str) -> None:
    """Raise an exception unless all rows, or all columns, have this length."""
    for index, line in enumerate(lines):
        if len(line) != length:
            raise ValueError(f"matrix, {noun} {index}: it has {len(line)} cells, but {noun} 0 has {length}")


def ones(column: Sequence[Any], index: int) -> list[int]:
    """Return the rows in which a column has a 1."""
    rows = []
    for row, cell in enumerate(column):
        try:
            is_covered = IS_COVERED[cell]
        except (KeyError, TypeError):
            message = f"matrix, row {row}, column {index}: expected 0 or 1, not {described(cell)}"
            raise ValueError(message) from None
        if is_covered:
            rows.append(row)
    return rows
