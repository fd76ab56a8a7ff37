"""Shows a sweep step by step."""

from __future__ import annotations

import html
import json
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

from . import _native
from ._instance import Instance, compiled
from ._record import Record

#: An element of the structure is ("cell", index), or ("point", the index of a candidate).
Element = tuple[str, int]


@dataclass(frozen=True, repr=False)
class Cell(Record):
    """A cell σ of the hierarchical cutting."""

    #: The index of the cell that holds it, or None for the root.
    parent: int | None
    #: Its children, or if it is a leaf, its dual points.
    members: list[Element]
    #: minCost(σ) before the first step. Each λ is then 0, and each list empty.
    min_cost: Fraction


@dataclass(frozen=True, repr=False)
class Change(Record):
    """A variable of the structure that one step has given another value."""

    #: "lambda", "min_cost" or "list".
    variable: str
    #: The element whose variable it is.
    of: Element
    before: Fraction | list[Element]
    after: Fraction | list[Element]


@dataclass(frozen=True, repr=False)
class SweepStep(Record):
    """One FindMinCost and one ResetCost. The last five fields come only with the engine "cutting"."""

    #: The index of the demand.
    demand: int
    #: The candidates that cover it, ascending.
    covering: list[int]
    #: The first of them whose cost is the least, or None if there is none.
    chosen: int | None
    #: That cost. None is ∞, and ends the sweep.
    delta: Fraction | None
    #: The cost of each candidate after ResetCost.
    costs: list[Fraction]
    #: The leaves that the arc of the dual disk crosses.
    l1: list[int] | None = field(repr=False)
    #: The other cells that it crosses.
    l2: list[int] | None = field(repr=False)
    #: Their children that lie inside the dual disk.
    l3: list[int] | None = field(repr=False)
    #: Their children that lie outside it.
    l4: list[int] | None = field(repr=False)
    #: Each λ, minCost and list that has changed.
    changes: list[Change] | None = field(repr=False)


@dataclass(frozen=True, repr=False)
class Explanation(Record):
    """A whole sweep. `print` shows it as `diskcover explain` does, and a notebook as the page of `to_html`."""

    #: The optimal weight, or None if the instance is infeasible.
    weight: Fraction | None
    #: The indices of the selected candidates, ascending.
    selected: list[int]
    #: The steps, in the order of the sweep.
    steps: list[SweepStep] = field(repr=False)
    #: With the engine "cutting", its cells, level by level from the root.
    cells: list[Cell] | None = field(repr=False)
    #: The arguments of `explain`.
    instance: Instance = field(repr=False)
    engine: str
    r: int | None = field(repr=False)
    seed: int = field(repr=False)

    def to_html(self) -> str:
        """Write the page of `diskcover explain --html`. It takes up to 100 demands and 100 candidates."""
        return _native.explain(compiled(self.instance), "page", "cutting", self.r, self.seed)

    def __str__(self) -> str:
        return _native.explain(compiled(self.instance), "text", self.engine, self.r, self.seed)

    def _repr_html_(self) -> str:
        try:
            page = html.escape(self.to_html())
        except ValueError:
            # The instance is empty, or too large to draw.
            return f"<pre>{html.escape(str(self))}</pre>"
        style = "width: 100%; height: 720px; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{page}"></iframe>'


def explain(
    instance: Instance, engine: str | None = None, *, r: int | None = None, seed: int = 0
) -> Explanation:
    """Solve an instance, and keep each step with every cost.

    The engine "cutting" adds the lists L_1 to L_4, and each λ, minCost and list that changes. `r` and `seed`
    are those of its cutting. The default engine is "direct", or "cutting" if there is an `r`. General
    halfplanes, strips, conditions, and over 250,000 pairs of a demand and a candidate raise ValueError.

    >>> instance = Instance.disks([(9, 1), (0, 1)], [(0, 0), (9, 0)], 2, weights=[3, 4])
    >>> explain(instance).steps[0]
    SweepStep(demand=1, covering=[0], chosen=0, delta=Fraction(3, 1), costs=[Fraction(3, 1), Fraction(7, 1)])
    >>> explain(instance, "cutting").steps[0].changes[0]
    Change(variable='lambda', of=('point', 1), before=Fraction(0, 1), after=Fraction(3, 1))
    """
    if engine is None:
        engine = "direct" if r is None else "cutting"
    if r is not None and (engine != "cutting" or r < 1):
        raise ValueError('r is for the engine "cutting", and is at least 1')
    found = json.loads(_native.explain(compiled(instance), "json", engine, r, seed))
    return Explanation(
        weight=None if found["weight"] is None else number(found["weight"]),
        selected=found["selected"],
        steps=[step_of(step) for step in found["steps"]],
        cells=[cell_of(cell) for cell in found["cells"]] if "cells" in found else None,
        instance=instance,
        engine=engine,
        r=r,
        seed=seed,
    )


def number(text: str) -> Fraction:
    """Read a number of the JSON. It goes through Decimal, as int refuses a long text."""
    numerator, _, denominator = text.partition("/")
    return Fraction(int(Decimal(numerator)), int(Decimal(denominator or 1)))


def element_of(found: dict[str, int]) -> Element:
    """Read an element of the JSON, which has one key."""
    return next(iter(found.items()))


def cell_of(found: dict[str, Any]) -> Cell:
    """Read a cell of the JSON."""
    return Cell(
        found["parent"], [element_of(member) for member in found["members"]], number(found["min_cost"])
    )


def value_of(found: str | list[dict[str, int]]) -> Fraction | list[Element]:
    """Read the value of a variable, which is a number or a list."""
    return number(found) if isinstance(found, str) else [element_of(element) for element in found]


def change_of(found: dict[str, Any]) -> Change:
    """Read a change of the JSON."""
    return Change(
        found["variable"], element_of(found["of"]), value_of(found["before"]), value_of(found["after"])
    )


def step_of(found: dict[str, Any]) -> SweepStep:
    """Read a step of the JSON."""
    return SweepStep(
        demand=found["demand"],
        covering=found["covering"],
        chosen=found["chosen"],
        delta=None if found["delta"] == "inf" else number(found["delta"]),
        costs=[number(cost) for cost in found["costs"]],
        l1=found.get("l1"),
        l2=found.get("l2"),
        l3=found.get("l3"),
        l4=found.get("l4"),
        changes=[change_of(change) for change in found["changes"]] if "changes" in found else None,
    )
