"""An instance: points, regions, and which of the two are selected."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any, SupportsFloat, Union

from . import _native
from ._columns import described, dimensions, is_ordered
from ._conditions import Candidates, indices_of
from ._tables import Rows, judge

#: A number on the way in: an int, a float, a Fraction, a Decimal, one of numpy's, or a string.
Number = Union[SupportsFloat, str]
#: A number on the way out: an int if it is whole, and otherwise a Fraction.
Exact = Union[int, Fraction]

# The `repr` of an instance with more points and regions than this is a summary.
MOST_ITEMS_SHOWN = 200
# Python limits the digits of an int in text, so a longer one is written as a string.
MOST_BITS_IN_A_LITERAL = 2_000


class Instance:
    """A valid instance, which never changes. Indices count from 0 in input order.

    Make one with `Instance.disks`, `Instance.halfplanes`, `diskcover.read` or `diskcover.read_tables`. The
    items that can be selected are the *candidates*, and those that must be reached are the *demands*: regions
    and points for the problem "cover", points and regions for "hit".

    >>> instance = Instance.disks([(0, "1/2")], [(3, -1), (0.25, 0)], 5, weights=[7, 2])
    >>> instance.points, instance.radius, instance.weights
    (((0, Fraction(1, 2)),), 5, (7, 2))
    """

    _compiled: _native.Instance
    # The compiled instance cannot tell what its regions are if it has none.
    _has_halfplanes: bool

    def __init__(self, *arguments: object, **keywords: object) -> None:
        raise TypeError("make an instance with Instance.disks, Instance.halfplanes or diskcover.read")

    @classmethod
    def _of(cls, compiled: _native.Instance, has_halfplanes: bool = False) -> Instance:
        instance = cls.__new__(cls)
        vars(instance).update(_compiled=compiled, _has_halfplanes=has_halfplanes or compiled.has_halfplanes())
        return instance

    @classmethod
    def disks(
        cls,
        points: Iterable[Any],
        centres: Iterable[Any],
        radius: Number | Iterable[Number] | None = None,
        weights: Iterable[Number] | None = None,
        problem: str = "cover",
        *,
        radius_squared: Number | Iterable[Number] | None = None,
    ) -> Instance:
        """Make an instance of closed disks.

        `points` and `centres` have rows x, y, as sequences, numpy arrays or data frames. `radius` is one
        number, or one for each disk; `radius_squared` in its place allows irrational radii. `weights` are
        those of the disks for the problem "cover", and of the points for "hit". What is left out comes from
        a frame's column with a title such as radius, r, weight, cost or price, and weights are otherwise 1.
        A column of points, such as a GeoDataFrame's, serves for x and y. A frame gets the warnings that its
        table would get from the command, and its columns such as required or locked_out become conditions.

        A float stands for its exact value, so 0.1 is a little more than "0.1". Bad input raises ValueError or
        TypeError, with the row.

        >>> Instance.disks([(0, 1)], {"x": [0, 2], "y": [0, 0], "weight": [3, "1/2"]}, [1, 4]).weights
        (3, Fraction(1, 2))
        """
        if radius is not None and radius_squared is not None:
            raise TypeError("give radius or radius_squared, not both")
        has_radius = radius is not None or radius_squared is not None
        passed = ([] if weights is None else ["weight"]) + (
            ["radius", "radius_squared"] if has_radius else []
        )
        point_rows = Rows(points, "points", "points", problem, passed)
        centre_rows = Rows(centres, "centres", "disks", problem, passed)
        is_squared = radius_squared is not None if has_radius else "radius" not in centre_rows.positions
        field = "radius_squared" if is_squared else "radius"
        given: Any = radius_squared if is_squared else radius
        if given is None or is_ordered(given):
            given = centre_rows.beside(given, field, field)
        elif dimensions(given) == 0:
            given = given[()]
        if given is None:
            raise TypeError("the disks have no radius; give one number, or one for each disk")
        point_items, centre_items = point_rows.items(weights), centre_rows.items(weights)
        built = _native.Instance.disks(problem, point_items, centre_items, given, is_squared)
        return cls._of(judge(built, point_rows, centre_rows))

    @classmethod
    def halfplanes(
        cls,
        points: Iterable[Any],
        halfplanes: Iterable[Any],
        weights: Iterable[Number] | None = None,
        problem: str = "cover",
    ) -> Instance:
        """Make an instance of halfplanes a·x + b·y ≤ c, from rows a, b, c. The rest is as for `disks`.

        >>> Instance.halfplanes([(0, 0), (2, 5)], [(0, 1, 3)], weights=[4, 1], problem="hit").coefficients
        ((0, 1, 3),)
        """
        passed = [] if weights is None else ["weight"]
        point_rows = Rows(points, "points", "points", problem, passed)
        region_rows = Rows(halfplanes, "halfplanes", "halfplanes", problem, passed)
        built = _native.Instance.halfplanes(problem, point_rows.items(weights), region_rows.items(weights))
        return cls._of(judge(built, point_rows, region_rows), has_halfplanes=True)

    def with_conditions(
        self, require: Candidates = (), exclude: Candidates = (), skip_unreachable: bool = False
    ) -> Instance:
        """Return the instance with further conditions, which `solve`, `check`, `sensitivity` and `curve` keep to.

        A solution must have the candidates in `require`, and none in `exclude`. Give each by its index or its
        name, or give a mask of bools. With `skip_unreachable`, it may leave out what it cannot reach.

        >>> Instance.disks([(0, 1)], [(0, 0), (1, 0)], 2).with_conditions(exclude=[False, True]).excluded
        (1,)
        """
        required, excluded, skips = self._compiled.conditions()
        changed = self._compiled.with_conditions(
            required + indices_of(require, "require", self._compiled),
            excluded + indices_of(exclude, "exclude", self._compiled),
            skips or bool(skip_unreachable),
        )
        return self if changed.conditions() == (required, excluded, skips) else self._like(changed)

    def without_conditions(self) -> Instance:
        """Return the instance with no conditions, not even those from its table."""
        return self._like(self._compiled.with_conditions([], [], False))

    def _like(self, changed: _native.Instance) -> Instance:
        return self._of(changed, self._has_halfplanes)

    @property
    def required(self) -> tuple[int, ...]:
        """The candidates that must be selected, ascending."""
        return tuple(self._compiled.conditions()[0])

    @property
    def excluded(self) -> tuple[int, ...]:
        """The candidates that must not be selected, ascending."""
        return tuple(self._compiled.conditions()[1])

    @property
    def skips_unreachable(self) -> bool:
        """Whether a solution may leave out the demands that it cannot reach."""
        return self._compiled.conditions()[2]

    @property
    def problem(self) -> str:
        """The problem is "cover" if regions are selected, and "hit" if points are."""
        return self._compiled.problem()

    @property
    def kind(self) -> str:
        """The kind of the regions is "disks" or "halfplanes"."""
        return "halfplanes" if self._has_halfplanes else "disks"

    @cached_property
    def points(self) -> tuple[tuple[Exact, Exact], ...]:
        """The points, as rows x, y."""
        return tuple(self._compiled.points())

    @cached_property
    def centres(self) -> tuple[tuple[Exact, Exact], ...]:
        """The centres of the disks, as rows x, y. Halfplanes have none."""
        return tuple(self._compiled.centres())

    @cached_property
    def coefficients(self) -> tuple[tuple[Exact, Exact, Exact], ...]:
        """The halfplanes a·x + b·y ≤ c, as rows a, b, c. Disks have none."""
        return tuple(self._compiled.coefficients())

    @cached_property
    def weights(self) -> tuple[Exact, ...]:
        """The weight of each candidate."""
        return tuple(self._compiled.weights())

    @cached_property
    def radius(self) -> Exact | None:
        """The radius that all disks share, if it is rational, and otherwise None. With no disk it is 1."""
        return 1 if self._has_no_disk() else self._compiled.radius()

    @cached_property
    def radius_squared(self) -> Exact | None:
        """The squared radius that all disks share, or None. With no disk it is 1."""
        return 1 if self._has_no_disk() else self._compiled.radius_squared()

    @cached_property
    def radii(self) -> tuple[Exact | None, ...]:
        """The radius of each disk, or None where it is irrational, which it never is in a generated case."""
        return tuple(self._compiled.radii())

    @cached_property
    def radii_squared(self) -> tuple[Exact, ...]:
        """The squared radius of each disk."""
        return tuple(self._compiled.radii_squared())

    @cached_property
    def point_names(self) -> tuple[str | None, ...]:
        """The name of each point, where a file or a frame gave one."""
        return tuple(self._compiled.point_names())

    @cached_property
    def region_names(self) -> tuple[str | None, ...]:
        """The name of each disk or halfplane, where a file or a frame gave one."""
        return tuple(self._compiled.region_names())

    def _has_no_disk(self) -> bool:
        return not self._has_halfplanes and self._compiled.counts()[1] == 0

    def to_json(self) -> str:
        """Write the instance as JSON, which `diskcover.read` and the command read back exactly.

        The format has no place for conditions, so an instance that has any raises ValueError.
        """
        if any(self._compiled.conditions()):
            raise ValueError(
                "JSON has no place for this instance's conditions; call without_conditions() first"
            )
        return self._compiled.to_json(self._has_halfplanes)

    def to_python(self) -> str:
        """Write an expression that makes the instance, without its names.

        >>> print(Instance.disks([(0, 0.5)], [(1, -1)], 2).to_python())
        diskcover.Instance.disks(
            points=[(0, "1/2")],
            centres=[(1, -1)],
            radius=2,
            weights=[1],
            problem="cover",
        )
        """
        arguments: dict[str, Any] = {"points": list(self.points)}
        if self._has_halfplanes:
            arguments["halfplanes"] = list(self.coefficients)
        else:
            arguments["centres"] = list(self.centres)
            if self.radius is not None:
                arguments["radius"] = self.radius
            elif self.radius_squared is not None:
                arguments["radius_squared"] = self.radius_squared
            elif None in self.radii:
                arguments["radius_squared"] = list(self.radii_squared)
            else:
                arguments["radius"] = list(self.radii)
        arguments.update(weights=list(self.weights), problem=self.problem)
        lines = "".join(f"    {name}={literal(value)},\n" for name, value in arguments.items())
        conditions = self._compiled.conditions()
        suffix = f".with_conditions{conditions}" if any(conditions) else ""
        return f"diskcover.Instance.{self.kind}(\n{lines}){suffix}"

    def __repr__(self) -> str:
        points, regions = self._compiled.counts()
        if points + regions <= MOST_ITEMS_SHOWN:
            return self.to_python()
        return f"<diskcover.Instance: {self.problem}, {points} points, {regions} {self.kind}>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return self._compiled == other._compiled

    def __hash__(self) -> int:
        return hash((self.points, self.weights))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("an instance cannot be changed; make a new one")

    def __getstate__(self) -> tuple[Any, ...]:
        conditions = self._compiled.conditions()
        state = (self._compiled.to_json(self._has_halfplanes), self._has_halfplanes)
        return (*state, conditions) if any(conditions) else state

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        compiled, _ = _native.read("a pickle", state[0].encode())
        if len(state) > 2:
            compiled = compiled.with_conditions(*state[2])
        vars(self).update(_compiled=compiled, _has_halfplanes=state[1])


def compiled(instance: Instance) -> _native.Instance:
    """Return the compiled instance of an argument that must be an Instance."""
    if not isinstance(instance, Instance):
        raise TypeError(f"expected a diskcover.Instance, not {described(instance)}")
    return instance._compiled


def conditioned(instance: Instance, require: Candidates, exclude: Candidates, skips: bool) -> Instance:
    """Return an argument that must be an Instance, with further conditions."""
    compiled(instance)
    return instance.with_conditions(require, exclude, skips)


def literal(value: Exact | str | Sequence[Any]) -> str:
    """Write a value as Python that needs no import, so a fraction becomes a string."""
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, int) and value.bit_length() <= MOST_BITS_IN_A_LITERAL:
        return str(value)
    if isinstance(value, (int, Fraction)):
        # Unlike an int, a Decimal prints any number of digits.
        return f'"{Decimal(value.numerator)}/{Decimal(value.denominator)}"'
    inner = ", ".join(literal(item) for item in value)
    return f"({inner})" if isinstance(value, tuple) else f"[{inner}]"
