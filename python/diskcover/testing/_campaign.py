"""A *campaign* is a seeded series of test cases, as `diskcover stress` runs it."""

from __future__ import annotations

import operator
import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .. import _native
from .._columns import described
from .._instance import Instance, compiled
from . import _corpus
from ._attempts import Attempts
from ._failure import solver_error

CLAIMS = ("rationals", "positive_weights", "general_position", "feasible", "non_empty", "any_direction")
#: These keywords of `assert_solver` limit the cases.
LIMITS = ("min_size", "max_size", "max_coordinate", "max_weight", *CLAIMS)


class IncompleteWarning(UserWarning):
    """A campaign found no failure, but the solver did not finish all its cases."""


@dataclass(frozen=True)
class Report:
    """How far a campaign got that found no failure."""

    #: How many generated cases passed.
    passed: int
    #: How many instances of the corpus passed.
    replayed: int
    #: The most demands, and the most candidates, of the cases that passed.
    largest: tuple[int, int]
    #: Whether `time_limit` ended the campaign before all its cases had run.
    out_of_time: bool
    #: The size at which a thorough campaign gave up, if it did.
    climb_stopped_at: int | None
    #: The large cases of a thorough campaign that took over `timeout`. They are no failures.
    too_slow: list[int]


def assert_solver(
    function: Callable[[Instance], object],
    variant: str = "disks-cover",
    cases: int = 1800,
    *,
    seed: int = 1,
    case: int | None = None,
    family: str | Iterable[str] | None = None,
    min_size: int = 0,
    max_size: int | None = None,
    thorough: bool = False,
    timeout: float | None = 10,
    time_limit: float | None = None,
    shrink: bool = True,
    keep_going: bool = False,
    corpus: str | os.PathLike[str] | Iterable[Instance] = (),
    shard: tuple[int, int] = (1, 1),
    max_coordinate: int = 10**9,
    max_weight: int = 10**9,
    rationals: bool = False,
    positive_weights: bool = False,
    general_position: bool = False,
    feasible: bool = False,
    non_empty: bool = False,
    any_direction: bool = False,
) -> Report:
    """Test a solver on the cases of `diskcover stress`, and shrink the first on which it fails.

    The function is called on this thread, one case at a time. A wrong answer, an exception, or no answer
    within `timeout` seconds raises SolverError, which is an AssertionError. Its message has the smallest case
    as Python, a right answer, and what is wrong. A pass that left cases undone issues an IncompleteWarning.

    `variant` is "disks", "collinear", "lower" or "halfplanes", followed by "-cover" or "-hit". "disks" have one
    radius, with points at y ≥ 0 and centres at y ≤ 0. "collinear" disks have any radii, and centres at y = 0.
    "lower" halfplanes have b > 0. All numbers are integers of magnitude at most 10^9, unless the keywords say
    otherwise. These mean what the flags of `diskcover stress --help` do. `corpus` is instances to run first, or a
    folder of them, to which new failures are added.

    >>> import diskcover
    >>> assert_solver(lambda instance: diskcover.solve(instance, "cutting"), "lower-hit", cases=50).passed
    50
    >>> try:
    ...     assert_solver(lambda instance: sum(instance.weights), "disks-cover", feasible=True)
    ... except AssertionError as error:
    ...     print(error.rejection.verdict, len(error.instance.centres))
    weight-too-high 1
    """
    __tracebackhide__ = True
    if not callable(function):
        raise TypeError(f"the solver must be a function, not {described(function)}")
    campaign = campaign_of(variant, cases, locals())
    stored = _corpus.load(corpus, campaign)
    attempts = Attempts(function, campaign.has_halfplanes())
    report = campaign.run(attempts, [compiled(instance) for instance in stored])

    if isinstance(corpus, (str, os.PathLike)):
        for failure in report["failures"]:
            instance = Instance._of(failure["instance"], campaign.has_halfplanes())
            if failure["family"] is not None and instance not in stored:
                _corpus.store(corpus, f"{variant}-{failure['rejection'][0]}", instance)
    if report["failures"]:
        error = solver_error(report, f"{variant}, seed {seed}", campaign.has_halfplanes())
        raise error from attempts.exception_on(error.instance)
    return passed(report)


def with_defaults(function: str, given: Mapping[str, Any], taken: Sequence[str]) -> dict[str, Any]:
    """Return all keywords of `assert_solver`, for another function that takes only some of them."""
    for name in given:
        if name not in taken:
            raise TypeError(f"{function}() takes no keyword {name!r}")
    return {**(assert_solver.__kwdefaults__ or {}), **given}


def campaign_of(variant: str, cases: int, keywords: Mapping[str, Any]) -> _native.Campaign:
    """Check the keywords of `assert_solver`, and make their campaign."""
    case, family, max_size = keywords["case"], keywords["family"], keywords["max_size"]
    index, count = keywords["shard"]
    settings: dict[str, object] = {
        "seed": whole(keywords["seed"], "seed", 64),
        "cases": whole(cases, "cases"),
        "case": None if case is None else whole(case, "case"),
        "families": None if family is None else [family] if isinstance(family, str) else list(family),
        "max_size": None if max_size is None else whole(max_size, "max_size"),
        "shard": (whole(index, "shard"), whole(count, "shard")),
    }
    for name in ("min_size", "max_coordinate", "max_weight"):
        settings[name] = whole(keywords[name], name)
    for name in ("timeout", "time_limit"):
        settings[name] = seconds(keywords[name], name)
    for name in ("thorough", "shrink", "keep_going", *CLAIMS):
        settings[name] = bool(keywords[name])
    return _native.Campaign(variant, settings)


def passed(report: _native.Report) -> Report:
    """Report on a campaign that found no failure, and warn its caller if it left cases undone."""
    if report["out_of_time"] or report["too_slow"]:
        warnings.warn(how_far(report), IncompleteWarning, stacklevel=3)
    return Report(
        passed=report["passed"],
        replayed=report["replayed"],
        largest=report["largest"],
        out_of_time=report["out_of_time"],
        climb_stopped_at=report["climb_stopped_at"],
        too_slow=report["too_slow"],
    )


def how_far(report: _native.Report) -> str:
    """Say what a campaign has passed, and what it has not."""
    n, m = report["largest"]
    text = f"only {report['passed']} cases passed, with n up to {n} and m up to {m}"
    if report["out_of_time"]:
        text += ", before the time limit"
    for case in report["unfinished"]:
        text += f"; the solver was stopped in case {case}"
    if report["too_slow"]:
        text += f"; the large cases {report['too_slow']} took over the time-out"
    return text


def whole(value: Any, name: str, bits: int = 63) -> int:
    """Return an argument that must be a whole number of at most this many bits."""
    if not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an int, not {described(value)}")
    if not 0 <= operator.index(value) < 2**bits:
        raise ValueError(f"{name} must be from 0 to 2^{bits} - 1, not {value}")
    return operator.index(value)


def seconds(value: float | None, name: str) -> float | None:
    """Return an argument that must be a positive time, or None."""
    if value is not None and not float(value) > 0:
        raise ValueError(f"{name} must be a positive number of seconds, or None")
    return None if value is None else float(value)
