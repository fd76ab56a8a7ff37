"""Solves any instance as an integer program, in floats."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from . import _native
from ._conditions import Candidates
from ._instance import Instance, compiled, conditioned
from ._record import Record
from ._solve import fraction


@dataclass(frozen=True, repr=False)
class IlpSolution(Record):
    """What the integer program found. Only optimality rests on floats; all else is decided exactly."""

    #: "optimal", "infeasible", or "inconclusive" if the time ran out or the solver failed.
    status: str
    #: The weight of the lightest solution that was found, or None if none was.
    weight: Fraction | None
    #: The indices of its candidates, ascending.
    selected: list[int]
    #: The indices of all demands that no candidate reaches, ascending. With a weight, they were skipped.
    uncovered: list[int]
    #: If floats cannot rule out a lighter solution than an optimal one: the share by which it may be lighter.
    tolerance: float | None
    #: If it is inconclusive: a proven bound, which no solution is lighter than.
    lower_bound: Fraction | None
    #: If it is inconclusive: why.
    reason: str | None


def solve_ilp(
    instance: Instance,
    time_limit: float = 300,
    *,
    require: Candidates = (),
    exclude: Candidates = (),
    skip_unreachable: bool = False,
) -> IlpSolution:
    """Solve any instance as an integer program, also one that `solve` refuses. Look at the `status` first.

    It returns at most a second after `time_limit` seconds. After Ctrl-C, the solver goes on in the background until
    then. The last three arguments are as for `Instance.with_conditions`.

    >>> instance = Instance.disks([(1, 1)], [(0, 0), (4, 0), (0, 4)], 9, weights=[3, 2, 4])
    >>> found = solve_ilp(instance)
    >>> found.status, found.weight, found.selected
    ('optimal', Fraction(2, 1), [1])
    """
    instance = conditioned(instance, require, exclude, skip_unreachable)
    found = _native.solve_ilp(compiled(instance), time_limit)
    return IlpSolution(
        status=found["status"],
        weight=fraction(found["weight"]),
        selected=found["selected"],
        uncovered=found["uncovered"],
        tolerance=found["tolerance"],
        lower_bound=fraction(found["lower_bound"]),
        reason=found["reason"],
    )
