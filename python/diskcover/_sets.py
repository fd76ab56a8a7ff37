"""Runs Algorithm 1 on a set system of the user's own."""

from __future__ import annotations

import operator
import os
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, SupportsIndex

from . import _native
from ._check import indices
from ._columns import column, described, dimensions, is_ordered
from ._files import name_of
from ._instance import Exact, Number
from ._matrix import sets_of_matrix
from ._record import Record
from ._solve import fraction


class SetSystem:
    """A set system has demands in an order, and weighted sets of them. It never changes.

    Each of `sets` has the indices of its demands, which count from 0 and are swept in that order. `weights`
    has one number for each set, and is 1 for each if it is left out. Bad input raises ValueError or TypeError.

    >>> system = SetSystem(3, [[0, 1], {1, 2}], weights=[2, "1/2"])
    >>> system.demand_count, system.sets, system.weights
    (3, ((0, 1), (1, 2)), (2, Fraction(1, 2)))
    """

    def __init__(
        self,
        demand_count: SupportsIndex,
        sets: Iterable[Iterable[SupportsIndex]],
        weights: Iterable[Number] | None = None,
    ) -> None:
        if not hasattr(demand_count, "__index__") or dimensions(demand_count) > 1:
            raise TypeError(f"demand_count must be an int, not {described(demand_count)}")
        count = operator.index(demand_count)
        if not 0 <= count <= sys.maxsize:
            raise ValueError(f"demand_count cannot be {count}")
        # The rows of a 0/1 matrix would pass for sets of the demands 0 and 1.
        if not is_ordered(sets) or dimensions(sets) != 1:
            raise TypeError(f"sets: expected a list of sets, not {described(sets)}; see from_matrix")
        lists = [distinct_indices(demands, f"set {index}") for index, demands in enumerate(sets)]
        numbers = column([1] * len(lists) if weights is None else weights, "weights")
        self._compiled = _native.SetSystem(count, lists, numbers)

    @classmethod
    def from_matrix(cls, matrix: Any, weights: Iterable[Number] | None = None) -> SetSystem:
        """Make a system from a matrix of 0 and 1, with a row for each demand and a column for each set.

        The matrix is a list of rows, a numpy array, a sparse matrix of SciPy or a data frame.

        >>> SetSystem.from_matrix([[1, 0], [1, 1], [False, True]]).sets
        ((0, 1), (1, 2))
        """
        titles: Any = getattr(matrix, "columns", None)
        index: Any = getattr(weights, "index", None)
        if hasattr(titles, "equals") and hasattr(index, "equals") and not titles.equals(index):
            raise ValueError(
                "weights has another index than the columns of the matrix. They are matched by position, "
                "so reindex it, or pass its values alone"
            )
        demand_count, sets = sets_of_matrix(matrix)
        return cls(demand_count, sets, weights)

    @property
    def demand_count(self) -> int:
        """The number of demands."""
        return self._compiled.counts()[0]

    @property
    def sets(self) -> tuple[tuple[int, ...], ...]:
        """The demands of each set, ascending."""
        return tuple(tuple(demands) for demands in self._compiled.sets())

    @property
    def weights(self) -> tuple[Exact, ...]:
        """The weight of each set."""
        return tuple(self._compiled.weights())

    def __repr__(self) -> str:
        demands, sets = self._compiled.counts()
        return f"<diskcover.SetSystem: {demands} demands, {sets} sets>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, SetSystem):
            return NotImplemented
        return self._compiled == other._compiled

    def __hash__(self) -> int:
        return hash((self.demand_count, self.weights))

    def __reduce__(self) -> tuple[Any, ...]:
        return SetSystem, (self.demand_count, self.sets, self.weights)


@dataclass(frozen=True)
class Aba:
    """An ABA pattern shows that one sweep may miss the optimum."""

    #: The indices of the sets A and B.
    sets: tuple[int, int]
    #: The demands i < j < k. Of the two sets, A alone has i and k, and B alone has j.
    demands: tuple[int, int, int]


@dataclass(frozen=True, repr=False)
class SetSolution(Record):
    """This is a cover of a set system, or the reason why there is none."""

    #: The weight of the selection, or None if the system is infeasible.
    weight: Fraction | None
    #: The indices of the selected sets, ascending.
    selected: list[int]
    #: The indices of all demands that are in no set, ascending.
    uncovered: list[int]
    #: Whether the answer is certain: the selection is optimal, or there is none.
    proven: bool
    #: An ABA pattern of the system, or None if it has none.
    aba: Aba | None


def solve_sets(system: SetSystem) -> SetSolution:
    """Sweep a set system, without the GIL. The cover is optimal if `proven` says so, and otherwise may not be.

    >>> solve_sets(SetSystem(3, [[0, 1], [0, 1, 2], [2]], weights=[2, 6, 3]))
    SetSolution(weight=Fraction(5, 1), selected=[0, 2], uncovered=[], proven=True, aba=None)
    >>> solve_sets(SetSystem(3, [[0, 2], [1]])).aba
    Aba(sets=(0, 1), demands=(0, 1, 2))
    """
    if not isinstance(system, SetSystem):
        raise TypeError(f"expected a diskcover.SetSystem, not {described(system)}")
    solved = system._compiled.solve()
    aba = None
    if solved["aba"] is not None:
        (a, b), (i, j, k) = solved["aba"]
        aba = Aba((a, b), (i, j, k))
    weight = fraction(solved["weight"])
    return SetSolution(weight, solved["selected"], solved["uncovered"], solved["proven"], aba)


def read_sets(path: str | os.PathLike[str]) -> SetSystem:
    """Read a set system in OR-Library's format. Bad content raises ValueError, with the file and the line.

    >>> read_sets("examples/squares.txt")
    <diskcover.SetSystem: 5 demands, 5 sets>
    """
    system = SetSystem.__new__(SetSystem)
    system._compiled = _native.SetSystem.read(name_of(path), Path(path).read_bytes())
    return system


def distinct_indices(demands: Any, name: str) -> list[int]:
    """Read the demands of one set. A repeat is refused, as it is the mark of a row of a 0/1 matrix."""
    found = indices(demands, name)
    if len(set(found)) < len(found):
        raise ValueError(f"{name} has a demand twice; for a matrix of 0 and 1, use SetSystem.from_matrix")
    return found
