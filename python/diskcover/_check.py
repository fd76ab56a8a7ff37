"""Checks an answer."""

from __future__ import annotations

import enum
import math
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


class Unstated(enum.Enum):
    """This stands for a weight that is left out, as None says "infeasible"."""

    WEIGHT = enum.auto()


def check(
    instance: Instance,
    weight: Number | Unstated | None = Unstated.WEIGHT,
    selected: Iterable[SupportsIndex] | None = None,
    *,
    uncovered: Iterable[SupportsIndex] | None = None,
    trace: Trace | Iterable[Number | None] | None = None,
    strip: bool = False,
) -> Rejection | None:
    """Return why an answer is wrong, or None if it is right.

    A `weight` of None says that the instance is infeasible. The comparison is exact, so a float must be the
    optimum itself. Any optimal selection and any valid trace is accepted. A trace may be just the δ values
    of a sweep from left to right. The answer must keep to the instance's conditions. `strip` is as for `solve`.

    >>> instance = Instance.disks([(0, 1)], [(0, 0), (1, 0)], 2, weights=[7, 4])
    >>> check(instance, 4, [1]) is None
    True
    >>> check(instance, 0, []).verdict
    'not-a-cover'

    A selection alone is taken with its exact weight.

    >>> check(instance, selected=[0]).verdict
    'weight-too-high'
    """
    if weight is Unstated.WEIGHT:
        if selected is None:
            raise TypeError("check() needs a weight or a selection")
        selected, weights = indices(selected, "selected"), instance.weights
        weight = sum(weights[index] for index in selected if index < len(weights))
    rejection = _native.check(compiled(instance), answer_of(weight, selected, uncovered, trace), bool(strip))
    return None if rejection is None else Rejection(*rejection)


def answer_of(weight: Any, selected: Any, uncovered: Any = None, trace: Any = None) -> _native.Answer:
    """Read the parts of an answer. What is None is not claimed, apart from the weight."""
    selected = None if selected is None else indices(selected, "selected")
    uncovered = None if uncovered is None else indices(uncovered, "uncovered")
    # As in a Solution, the list that does not apply may be empty.
    if weight is None:
        selected = selected or None
    else:
        uncovered = uncovered or None
    if trace is None:
        return _native.Answer(weight, selected, uncovered)
    if isinstance(trace, Trace):
        sweep, deltas = (as_list(trace.direction), indices(trace.order, "order")), trace.deltas
    elif is_ordered(trace):
        sweep, deltas = None, trace
    else:
        raise TypeError(f"trace: expected δ values or a diskcover.Trace, not {described(trace)}")
    return _native.Answer(weight, selected, uncovered, sweep, [finite(delta) for delta in as_list(deltas)])


def finite(cost: object) -> object:
    """Return None for the float inf, and any other cost as it is."""
    return None if isinstance(cost, float) and cost == math.inf else cost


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
