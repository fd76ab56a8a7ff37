"""Solves an instance."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction

from . import _native
from ._conditions import Candidates
from ._instance import Exact, Instance, compiled, conditioned
from ._record import Record


@dataclass(frozen=True, repr=False)
class Trace(Record):
    """The course of a sweep.

    `order` has the demands p_1 … p_n as indices, sorted along the vector `direction`. `deltas` has δ_1 … δ_n,
    where δ_i is the least weight that reaches p_1 … p_i, or None if there is none.
    """

    direction: tuple[Exact, Exact]
    order: list[int]
    deltas: list[Fraction | None]


@dataclass(frozen=True, repr=False)
class Solution(Record):
    """An optimal selection, or the reason why there is none. A notebook shows it as its picture."""

    #: The optimal weight, or None if the instance is infeasible.
    weight: Fraction | None
    #: The indices of the selected candidates, ascending.
    selected: list[int]
    #: The indices of all demands that no candidate reaches, ascending. With a weight, they were skipped.
    uncovered: list[int]
    #: The geometric case that the instance was recognised as, such as "separable-disks".
    case: str
    #: The engine that found the answer.
    engine: str
    #: For disks, the a, b and c of the line a·x + b·y = c that separates, or that holds the centres.
    line: tuple[Exact, Exact, Exact] | None = field(repr=False)
    #: For an infeasible instance of equal disks, the square of the least radius that makes it feasible.
    sufficient_radius_squared: Exact | None = field(repr=False)
    #: The course of the sweep, if it was asked for. General halfplanes, strips and conditions allow none.
    trace: Trace | None = field(repr=False)
    #: The instance that was solved, with all its conditions.
    instance: Instance = field(repr=False)
    #: For a strip, the a, b and c of its two lines.
    strip: tuple[tuple[Exact, Exact, Exact], ...] | None = field(default=None, repr=False)

    def to_svg(self) -> str:
        """Draw the instance and this solution, as `diskcover solve --plot` does."""
        answer = _native.Answer(self.weight, self.selected, self.uncovered)
        lines = [self.line] if self.line else self.strip or []
        return _native.picture(compiled(self.instance), answer, lines)

    def _repr_svg_(self) -> str:
        return self.to_svg()


def solve(
    instance: Instance,
    engine: str = "auto",
    trace: bool = False,
    *,
    strip: bool = False,
    require: Candidates = (),
    exclude: Candidates = (),
    skip_unreachable: bool = False,
) -> Solution:
    """Solve an instance exactly, without the GIL. An infeasible instance is no error.

    `engine` is "auto", "fast", "pushdown", "cutting", "direct" or "interval"; all give the same weight. An
    instance of none of the eight problems raises UnsupportedError, which is a ValueError. With `strip`, equal
    disks are also solved if the demands lie between two parallel lines and the candidates outside them. The
    last three arguments are as for `Instance.with_conditions`.

    >>> instance = Instance.disks([(9, 1), (0, 1)], [(0, 0), (9, 0)], 2, weights=[3, 4])
    >>> solve(instance, engine="cutting", trace=True).trace
    Trace(direction=(1, 0), order=[1, 0], deltas=[Fraction(3, 1), Fraction(7, 1)])
    >>> solve(Instance.disks([(3, 4)], [(0, 0)], 1)).uncovered
    [0]
    """
    instance = conditioned(instance, require, exclude, skip_unreachable)
    solved = _native.solve(compiled(instance), engine, bool(trace), bool(strip))
    answer = solved["answer"]
    lines = tuple((a, b, c) for a, b, c in solved["lines"])
    return Solution(
        weight=fraction(answer.weight()),
        selected=answer.selected() or [],
        uncovered=answer.uncovered() or [],
        case=solved["case"],
        engine=solved["engine"],
        line=lines[0] if len(lines) == 1 else None,
        sufficient_radius_squared=solved["sufficient_radius_squared"],
        trace=trace_of(answer),
        instance=instance,
        strip=lines if len(lines) == 2 else None,
    )


def trace_of(answer: _native.Answer) -> Trace | None:
    """Return the trace of an answer, if it has one."""
    sweep, deltas = answer.sweep(), answer.deltas()
    if sweep is None or deltas is None:
        return None
    (x, y), order = sweep
    return Trace((x, y), order, [fraction(delta) for delta in deltas])


def fraction(weight: Exact | None) -> Fraction | None:
    """Return a weight as a Fraction, even if it is whole."""
    return None if weight is None else Fraction(weight)
