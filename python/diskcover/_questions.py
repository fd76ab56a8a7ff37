"""Says how the optimum depends on each candidate, and on the radius."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction

from . import _native
from ._conditions import Candidates
from ._instance import Exact, Instance, Number, compiled, conditioned
from ._record import Record
from ._solve import fraction


@dataclass(frozen=True, repr=False)
class Sensitivity(Record):
    """The best solution with each candidate, and the best one without it.

    Where both exist, the candidate's weight can change by `without_each[c] - with_each[c]` before the better of
    the two becomes the worse.
    """

    #: The optimal weight, or None if the instance is infeasible.
    weight: Fraction | None
    #: The indices of one optimal selection, ascending.
    selected: list[int]
    #: The indices of all demands that no candidate reaches, ascending. With a weight, they were skipped.
    uncovered: list[int]
    #: For each candidate, the least weight of a solution that has it, or None if there is none.
    with_each: list[Fraction | None] = field(repr=False)
    #: For each candidate, the least weight of a solution that lacks it, or None if there is none.
    without_each: list[Fraction | None] = field(repr=False)

    @property
    def indispensable(self) -> list[int]:
        """The candidates that every solution has, the required ones among them."""
        return [candidate for candidate in self.selected if self.without_each[candidate] is None]


@dataclass(frozen=True, repr=False)
class Step(Record):
    """An optimum that holds from some radius up to that of the next step."""

    #: The square of the radius from which the weight holds.
    radius_squared: Exact
    #: The optimal weight.
    weight: Fraction
    #: The indices of a selection that is optimal throughout the step, ascending.
    selected: list[int]


@dataclass(frozen=True, repr=False)
class Curve(Record):
    """The optimum as a function of the radius. A notebook shows it as its picture."""

    #: The steps, by rising radius. There are none if even the greatest radius is infeasible.
    steps: list[Step]
    #: If the least radius is infeasible, the square of the least one that is feasible.
    sufficient_radius_squared: Exact | None = field(repr=False)
    _svg: str = field(repr=False, compare=False)

    def to_svg(self) -> str:
        """Draw the curve, as `diskcover curve --plot` does."""
        return self._svg

    def _repr_svg_(self) -> str:
        return self.to_svg()


def sensitivity(
    instance: Instance,
    engine: str = "auto",
    *,
    strip: bool = False,
    require: Candidates = (),
    exclude: Candidates = (),
    skip_unreachable: bool = False,
) -> Sensitivity:
    """Find the least weight of a solution with each candidate, and without it. The arguments are as for `solve`.

    >>> found = sensitivity(Instance.disks([(0, 1)], [(0, 0), (1, 0)], 2, weights=[7, 4]))
    >>> found.selected, found.without_each
    ([1], [Fraction(4, 1), Fraction(7, 1)])
    """
    instance = conditioned(instance, require, exclude, skip_unreachable)
    found = _native.sensitivity(compiled(instance), engine, bool(strip))
    return Sensitivity(
        weight=fraction(found["weight"]),
        selected=found["selected"],
        uncovered=found["uncovered"],
        with_each=[fraction(weight) for weight in found["with_each"]],
        without_each=[fraction(weight) for weight in found["without_each"]],
    )


def curve(
    instance: Instance,
    from_radius: Number,
    to_radius: Number,
    engine: str = "auto",
    *,
    strip: bool = False,
    require: Candidates = (),
    exclude: Candidates = (),
) -> Curve:
    """Find the optimum of equal disks for every radius in a range. Their own radius plays no part.

    The other arguments are as for `solve`.

    >>> instance = Instance.disks([(0, 1)], [(0, 0), (1, 0)], 1, weights=[7, 4])
    >>> [(step.radius_squared, int(step.weight)) for step in curve(instance, 0, 5).steps]
    [(1, 7), (2, 4)]
    """
    instance = conditioned(instance, require, exclude, False)
    found = _native.curve(compiled(instance), from_radius, to_radius, engine, bool(strip))
    steps = [Step(square, Fraction(weight), selected) for square, weight, selected in found["steps"]]
    return Curve(steps, found["sufficient_radius_squared"], found["svg"])
