"""Checks an answer."""

from __future__ import annotations

import operator
import sys
from collections.abc import Iterable
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from typing import Any, SupportsIndex

from . import _native
from ._columns import as_list, described, is_ordered
from ._conditions import is_bool
from ._instance import Instance, Number, compiled
from ._solve import Trace


@dataclass(frozen=True)
class Rejection:
    """Why an answer is wrong."""

    #: The kind of mistake, such as "weight-too-high" or "not-a-cover".
    verdict: str
    #: The evidence, such as an unreached point or a lighter selection.
    explanation: str
    #: A demand that the answer leaves unreached, if that is the evidence.
    missed: int | None = None

    def __str__(self) -> str:
        return f"{self.verdict.replace('-', ' ')}: {self.explanation}"


def check(
    instance: Instance,
    weight: Number | None,
    selected: Iterable[SupportsIndex] | None = None,
    *,
    uncovered: Iterable[SupportsIndex] | None = None,
    trace: Trace | None = None,
    strip: bool = False,
) -> Rejection | None:
    """Return why an answer is wrong, or None if it is right.

    A `weight` of None says that the instance is infeasible. The comparison is exact, so a float must be the
    optimum itself. Any optimal selection and any valid trace is accepted. The answer must keep to the
    instance's conditions. `strip` is as for `solve`.

    >>> instance = Instance.disks([(0, 1)], [(0, 0), (1, 0)], 2, weights=[7, 4])
    >>> check(instance, 4, [1]) is None
    True
    >>> check(instance, 0, []).verdict
    'not-a-cover'
    """
    rejection = _native.check(compiled(instance), answer_of(weight, selected, uncovered, trace), bool(strip))
    return None if rejection is None else Rejection(*rejection)


def answer_of(
    weight: Any, selected: Any, uncovered: Any = None, trace: Trace | None = None
) -> _native.Answer:
    """Read the parts of an answer. What is None is not claimed, apart from the weight."""
    selected = None if selected is None else indices(selected, "selected")
    uncovered = None if uncovered is None else indices(uncovered, "uncovered")
    # As in a Solution, the list that does not apply may be empty.
    if weight is None:
        selected = selected or None
    else:
        uncovered = uncovered or None
    if trace is None:
        return _native.Answer(weight, selected, uncovered, None)
    if not isinstance(trace, Trace):
        raise TypeError(f"trace: expected a diskcover.Trace, not {described(trace)}")
    sweep = (as_list(trace.direction), indices(trace.order, "order"), as_list(trace.deltas))
    return _native.Answer(weight, selected, uncovered, sweep)


def indices(values: Any, name: str) -> list[int]:
    """Read indices. A mask is refused, as it would pass for the indices 0 and 1."""
    if not is_ordered(values) and not isinstance(values, AbstractSet):
        raise TypeError(f"{name}: expected indices, not {described(values)}")
    found = []
    for row, value in enumerate(values):
        if not hasattr(value, "__index__") or is_bool(value):
            raise TypeError(f"{name}, row {row}: expected an index, not {described(value)}")
        index = operator.index(value)
        if not 0 <= index <= sys.maxsize:
            raise ValueError(f"{name}, row {row}: {index} is no index; they count from 0")
        found.append(index)
    return found
