"""Reads a column of numbers from a sequence or an array, without rounding any."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

from . import _native

# The names of plain types of numbers in numpy, pandas, Polars, Arrow and PyTorch, in lower case.
PLAIN_TYPE = re.compile(
    r"(\w+\.)?((?P<integer>u?int(8|16|32|64))|(half)?float(16|32|64)?|double)(\[pyarrow\])?"
)


def dimensions(values: object) -> int:
    """Return the number of axes of an array or a frame, and 1 for anything else."""
    shape = getattr(values, "shape", None)
    return len(shape) if isinstance(shape, tuple) else 1


def is_ordered(values: object) -> bool:
    """Return whether iterating gives the values themselves, in an order that the user chose."""
    if isinstance(values, (str, bytes, bytearray, Mapping, AbstractSet)):
        return False
    return isinstance(values, Iterable) and dimensions(values) != 0


def as_array(values: Any) -> Any:
    """Return a numpy array with exactly these values, or None if there is none to be had.

    A library may put any number in the place of a missing one when it converts. So only plain numbers with no
    mask are converted. Dictionaries, runs, categories and the like are read cell by cell.
    """
    # Whoever has an array has imported numpy.
    numpy = sys.modules.get("numpy")
    if numpy is None or not hasattr(values, "__array__") or has_mask(values):
        return None
    if isinstance(values, numpy.ndarray):
        return numpy.asarray(values)
    name = str(getattr(values, "dtype", getattr(values, "type", ""))).lower()
    plain = PLAIN_TYPE.fullmatch(name)
    if plain is None:
        return None
    array = numpy.asanyarray(values)
    # Integers become floats or objects if one is missing, and a missing float becomes NaN.
    keeps_type = array.dtype.kind in ("iu" if plain["integer"] else "f")
    is_faithful = keeps_type and array.ndim == dimensions(values) and not has_mask(array)
    return numpy.asarray(array) if is_faithful else None


def has_mask(values: Any) -> bool:
    """Return whether an array has a mask, as numpy's and astropy's may. The `mask` of pandas is a method."""
    return hasattr(values, "mask") and not callable(values.mask)


def as_list(values: Any) -> list[Any]:
    """Return the values as Python objects."""
    if hasattr(values, "to_pylist"):
        return list(values.to_pylist())
    return list(values)


def column(values: Any, table: str, title: str | None = None) -> _native.Column:
    """Read one number for each row. An exception names the table, the row and the title."""
    if not is_ordered(values):
        whole = table if title is None else f"{table}, column {title}"
        raise TypeError(f"{whole}: expected one number for each row, not {described(values)}")
    place = f"{table}, row {{}}" if title is None else f"{table}, row {{}}, {title}"
    if dimensions(values) != 1:
        raise ValueError(f"{table}: expected one number for each row, not the shape {values.shape}")
    if has_mask(values):
        require_unmasked(values, place)
    array = as_array(values)
    if array is None:
        return _native.Column.of_objects(as_list(values), place)
    kind = array.dtype.kind
    if kind == "i" or (kind == "u" and int(array.max(initial=0)) < 2**63):
        return _native.Column.of_integers(array.astype("int64", copy=False).tobytes())
    if kind == "f" and array.itemsize <= 8:
        return _native.Column.of_floats(array.astype("float64", copy=False).tobytes(), place)
    # Not `tolist`, which would make integers of dates.
    return _native.Column.of_objects(list(array), place)


def require_unmasked(values: Any, place: str) -> None:
    """Raise an exception at the first masked row of a column. A value may lie under the mask, but is not meant."""
    masked_rows = sys.modules["numpy"].flatnonzero(values.mask)
    if len(masked_rows) > 0:
        raise TypeError(f"{place.replace('{}', str(masked_rows[0]), 1)}: the value is masked")


def described(value: object) -> str:
    """Describe a value briefly, for a message."""
    text = " ".join(repr(value).split())
    if len(text) > 40:
        text = text[:40] + "…"
    return f"{text}, of type {type(value).__name__}"
