"""Tells the user how a solver has failed."""

from __future__ import annotations

from .. import _native
from .._check import Rejection
from .._explain import explain
from .._instance import Instance, compiled
from .._solve import Solution, solve

# A case with more points and regions than this is not written out. Only `thorough` or `max_size` makes one.
MOST_ITEMS_WRITTEN = 6_000
MOST_INDICES_WRITTEN = 60


class SolverError(AssertionError):
    """The solver has failed. The attributes are those of the first failure."""

    #: The smallest instance found on which it fails in the same way.
    instance: Instance
    #: What is wrong.
    rejection: Rejection
    #: A right answer.
    expected: Solution
    #: False if the solver passed the same instance on another try.
    repeats: bool


def solver_error(report: _native.Report, title: str, has_halfplanes: bool) -> SolverError:
    """Make the exception for a campaign with failures. `title` names the variant and the seed."""
    failures = report["failures"]
    instances = [Instance._of(failure["instance"], has_halfplanes) for failure in failures]
    parts = [described(*pair, title) for pair in zip(failures, instances)]
    if report["failed"] > 1:
        parts.append(f"{report['passed'] + report['replayed']} cases passed, and {report['failed']} failed.")
    error = SolverError("\n\n".join(parts))
    has_deltas = failures[0]["expected"].deltas() is not None
    error.instance, error.expected = instances[0], solve(instances[0], trace=has_deltas, strip=True)
    error.rejection, error.repeats = Rejection(*failures[0]["rejection"]), failures[0]["repeats"]
    return error


def described(failure: _native.Failure, instance: Instance, title: str) -> str:
    """Describe one failure: what is wrong, the case as Python, both answers, and where it came from."""
    lines = [str(Rejection(*failure["rejection"])).rstrip(), ""]
    is_smallest = failure["is_smallest"] and failure["repeats"]
    lines.append("The smallest failing case:" if is_smallest else "The failing case:")
    lines += instance_lines(instance)
    if failure["answer"] is not None:
        lines.append(f"The solver's answer: {answer_text(failure['answer'])}")
    lines.append(f"A right answer: {answer_text(failure['expected'])}")
    if can_explain(instance):
        lines.append("To see each step, with every cost: print(diskcover.explain(instance))")
    if failure["rejection"][0] == "time-out":
        lines.append("If the solver is only slow, raise timeout= or lower max_size=.")
    if not failure["repeats"]:
        lines.append("The failure is flaky: the solver passed the same instance on another try.")
    case, family, (n, m) = failure["case"], failure["family"], failure["original_size"]
    if family is None:
        lines.append(f"It came from instance {case} of the corpus, with n = {n}, m = {m}.")
    else:
        lines.append(f"It came from case {case} of {title}, family {family}, with n = {n}, m = {m}.")
        lines.append(f"To run only that case, add case={case}.")
    return "\n".join(lines)


def instance_lines(instance: Instance) -> list[str]:
    """Write an instance as Python, unless it is too long."""
    if sum(compiled(instance).counts()) <= MOST_ITEMS_WRITTEN:
        return ["", f"instance = {instance.to_python()}", ""]
    return [f"{instance!r}, which is too long to show; it is this exception's `instance`"]


def can_explain(instance: Instance) -> bool:
    """Return whether one sweep solves the instance, and it is small enough for `explain`."""
    try:
        explain(instance)
    except ValueError:
        return False
    return True


def answer_text(answer: _native.Answer) -> str:
    """Write an answer in a few words."""
    weight = answer.weight_text()
    text = "None (infeasible)" if weight == "infeasible" else f"weight {weight}"
    for name, indices in (("selected", answer.selected()), ("uncovered", answer.uncovered())):
        if indices is not None:
            more = " and more" if len(indices) > MOST_INDICES_WRITTEN else ""
            text += f", {name} {indices[:MOST_INDICES_WRITTEN]}{more}"
    deltas = answer.deltas()
    if deltas is not None:
        shown = ["inf" if delta is None else str(delta) for delta in deltas[:MOST_INDICES_WRITTEN]]
        more = " and more" if len(deltas) > MOST_INDICES_WRITTEN else ""
        text += f", deltas [{', '.join(shown)}]{more}"
    return text
