"""Tests a structure for FindMinCost and ResetCost, as `diskcover stress --structure` does."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from typing import Any

from .. import _native
from .._check import Rejection, finite
from .._columns import described
from .._instance import Exact, Instance
from ._alarm import OutOfTime, call_within
from ._attempts import Attempts, crash_text, ends_the_run, late_text
from ._campaign import LIMITS, Report, campaign_of, passed, with_defaults
from ._failure import instance_lines

KEYWORDS = ("seed", "case", "family", "timeout", "time_limit", "shrink", "shard", *LIMITS)


class StructureError(AssertionError):
    """The structure has failed."""

    #: The smallest instance found on which it fails in the same way.
    instance: Instance
    #: The calls that go wrong on it, each as a demand and a δ. That is None for a FindMinCost.
    operations: list[tuple[int, Exact | None]]
    #: What is wrong.
    rejection: Rejection


class StructureAttempts(Attempts):
    """Builds a structure for each sequence of the campaign, and makes its calls."""

    def run(
        self, compiled: _native.Instance, operations: Sequence[tuple[int, Exact | None]], seconds: float
    ) -> tuple[list[object], tuple[str, str, int] | None]:
        """Return the result of each FindMinCost, and any verdict with its explanation and the calls begun."""
        instance = Instance._of(compiled, self.has_halfplanes)
        costs: list[object] = []
        begun = 0

        def make_calls(instance: Instance) -> None:
            nonlocal begun
            structure: Any = self.solver(instance)
            for demand, delta in operations:
                begun += 1
                if delta is None:
                    costs.append(finite(structure.find_min_cost(demand)))
                else:
                    structure.reset_cost(demand, delta)

        started = time.monotonic()
        try:
            call_within(seconds, make_calls, instance)
        except OutOfTime as alarm:
            return costs, ("time-out", late_text(seconds, alarm), begun)
        except BaseException as exception:
            if ends_the_run(exception):
                raise
            self.last_crash = (instance, exception)
            return costs, ("crash", crash_text(exception), begun)
        if time.monotonic() - started > seconds:
            return costs, ("time-out", late_text(seconds, None), begun)
        return costs, None


def assert_structure(
    structure: Callable[[Instance], object],
    variant: str = "disks-cover",
    cases: int = 1800,
    *,
    sequences: str = "rising",
    **keywords: Any,
) -> Report:
    """Test a class against a plain array of costs, and shrink the first sequence of calls on which it fails.

    The class is built from an Instance, and each candidate then costs its weight. `find_min_cost(demand)`
    returns the least cost of a candidate that covers the demand, or None or inf. `reset_cost(demand, delta)`
    makes each candidate that misses the demand cost its weight plus `delta`. A demand is given by its index.

    `sequences` is "sweep" for only the calls of Algorithm 1, "rising" for any calls with a δ that never falls,
    or "any". The other keywords are those of `assert_solver`, without `thorough`, `keep_going` and `corpus`. A
    failure raises StructureError, which is an AssertionError.
    """
    __tracebackhide__ = True
    if not callable(structure):
        raise TypeError(f"the structure must be a class, not {described(structure)}")
    keywords = with_defaults("assert_structure", keywords, KEYWORDS)
    campaign = campaign_of(variant, cases, keywords)
    attempts = StructureAttempts(structure, campaign.has_halfplanes())
    report, mismatch = campaign.run_structure(sequences, attempts.run)
    if mismatch is None:
        return passed(report)

    instance = Instance._of(mismatch["instance"], campaign.has_halfplanes())
    rejection = Rejection(*mismatch["rejection"])
    lines = [str(rejection).rstrip(), ""]
    lines.append("The smallest failing case:" if mismatch["is_smallest"] else "The failing case:")
    lines += instance_lines(instance)
    lines.append(f"structure = {getattr(structure, '__name__', 'Structure')}(instance)")
    for demand, delta in mismatch["operations"]:
        call = f"find_min_cost({demand})" if delta is None else f"reset_cost({demand}, {delta!r})"
        lines.append(f"structure.{call}")
    source = f"case {mismatch['case']} of {variant}, seed {keywords['seed']}, family {mismatch['family']}"
    error = StructureError("\n".join([*lines, "", f"It came from {source}."]))
    error.instance, error.operations, error.rejection = instance, mismatch["operations"], rejection
    raise error from attempts.exception_on(instance)
