"""`explain`, and δ values in a solver's answer."""

import html
import math
import pickle
import subprocess
import sys

import pytest

import diskcover
from diskcover.testing import SolverError, assert_solver


def test_the_changes_give_the_costs_and_the_text_is_that_of_the_command(root):
    path = root / "examples/five-points.json"
    instance = diskcover.read(path)
    explanation = diskcover.explain(instance, "cutting")
    assert (explanation.weight, explanation.selected) == (8, [1, 4])
    holder = {
        member: ("cell", index) for index, cell in enumerate(explanation.cells) for member in cell.members
    }
    lambdas = {}

    def total(element):
        return 0 if element is None else lambdas.get(element, 0) + total(holder.get(element))

    for step in explanation.steps:
        lambdas.update({change.of: change.after for change in step.changes if change.variable == "lambda"})
        assert step.costs == [weight + total(("point", q)) for q, weight in enumerate(instance.weights)]
    assert [step.costs for step in diskcover.explain(instance).steps] == [
        it.costs for it in explanation.steps
    ]
    assert pickle.loads(pickle.dumps(explanation)) == explanation

    command = [sys.executable, "-m", "diskcover", "explain", path, "--engine", "cutting"]
    assert subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout == str(
        explanation
    )
    assert html.escape(explanation.to_html()) in explanation._repr_html_()


def test_long_numbers_large_instances_and_conditions():
    instance = diskcover.Instance.disks([(0, 1)] * 101, [(0, 0)], 2, weights=[10**5000])
    explanation = diskcover.explain(instance)
    assert explanation.steps[0].delta == 10**5000
    assert explanation._repr_html_().startswith("<pre>")
    with pytest.raises(ValueError, match="conditions"):
        diskcover.explain(instance.with_conditions(require=[0]))
    with pytest.raises(ValueError, match="cutting"):
        diskcover.explain(instance, "fast", r=2)


def test_a_solver_may_return_its_deltas():
    def solver(instance, extra=0):
        solution = diskcover.solve(instance, trace=True)
        deltas = [delta + extra for delta in solution.trace.deltas if delta is not None]
        return solution.weight, None, deltas if solution.weight is not None else [*deltas, math.inf]

    assert assert_solver(solver, cases=100, max_size=30).passed == 100
    with pytest.raises(SolverError, match="the first wrong δ is δ_1 = 1") as caught:
        assert_solver(lambda instance: solver(instance, 1))
    assert "A right answer: weight 0, selected [0], deltas [0]" in str(caught.value)
    assert caught.value.expected.trace.deltas == [0]
