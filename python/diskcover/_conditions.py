"""Reads the candidates that a caller requires or excludes."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable
from collections.abc import Set as AbstractSet
from typing import Any, SupportsIndex, Union

from . import _native
from ._columns import as_list, described, is_ordered

#: Some candidates: indices and names, just one of those, or a mask with a bool for each candidate.
Candidates = Union[Iterable[Union[SupportsIndex, str]], SupportsIndex, str]


def indices_of(candidates: Any, argument: str, instance: _native.Instance) -> list[int]:
    """Return the indices of the candidates in the argument of this name."""
    if isinstance(candidates, AbstractSet):
        values = list(candidates)
    else:
        values = as_list(candidates) if is_ordered(candidates) else [candidates]
    points, regions = instance.counts()
    count = points if instance.problem() == "hit" else regions
    if values and all(is_bool(value) for value in values):
        if len(values) != count:
            raise ValueError(f"{argument}: the mask has {len(values)} values for {count} candidates")
        return [index for index, value in enumerate(values) if value]

    found = [index_of(value, f"{argument}, row {row}", instance) for row, value in enumerate(values)]
    if len(found) == count and len(set(found)) < count and set(found) <= {0, 1}:
        raise ValueError(
            f"{argument}: a 0 or 1 for each candidate is no list of indices; make it a mask of bools"
        )
    return found


def index_of(value: Any, place: str, instance: _native.Instance) -> int:
    """Return the index of a candidate that is given by its index or its name."""
    if isinstance(value, str):
        return instance.candidate_named(value)
    if not hasattr(value, "__index__") or is_bool(value):
        raise TypeError(f"{place}: expected an index or a name, not {described(value)}")
    index = operator.index(value)
    if not 0 <= index <= sys.maxsize:
        raise ValueError(f"{place}: {index} is no index; they count from 0")
    return index


def is_bool(value: object) -> bool:
    """Return whether a value is a bool of Python's or of numpy's."""
    return type(value).__name__ in ("bool", "bool_")
