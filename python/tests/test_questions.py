"""Conditions, sensitivity, the curve and the strip."""

import pickle
from fractions import Fraction
from pathlib import Path

import numpy
import pandas
import polars
import pyarrow
import pytest

import diskcover
from diskcover import Instance, ReadingWarning, check, curve, sensitivity, solve
from diskcover.testing import assert_solver

EXAMPLES = Path(__file__).parents[2] / "examples"
POINTS = [(0, 1), (4, 1), (8, 1)]
SITES = {"name": ["West", "Middle", "East"], "x": [0, 4, 8], "y": [-1, -1, -1], "cost": [2, 6, 3]}


def sites(**columns):
    return Instance.disks(POINTS, {**SITES, **columns}, 5)


@pytest.mark.parametrize(
    "east",
    [2, "East", [2], ["East"], {2}, numpy.array([2]), [False, False, True], pandas.Series([0, 0, 1]) == 1],
)
def test_candidates_are_indices_names_or_a_mask(east):
    assert solve(sites(), exclude=east).selected == [1]
    assert sites().with_conditions(require=east).required == (2,)


@pytest.mark.parametrize(
    ("given", "complaint"),
    [
        ([0, 0, 1], "make it a mask"),
        ([True, False], "2 values for 3"),
        ([3], "there is no disk 3"),
        ([-1], "no index"),
        ([1.0], "expected an index or a name"),
        ([True, 2], "expected an index or a name"),
        (None, "expected an index or a name"),
        ("North", "no disk is called `North`"),
        ("West", "disk 0 `West` is both required and excluded"),
    ],
)
def test_doubtful_candidates_are_refused(given, complaint):
    with pytest.raises((ValueError, TypeError), match=complaint):
        solve(sites(), require=given, exclude=[0])


@pytest.mark.parametrize("frame", [dict, pandas.DataFrame, polars.DataFrame, pyarrow.table])
@pytest.mark.parametrize("marks", [[False, False, True], [0, 0, 1], [None, None, 1.0], ["no", "", "YES"]])
def test_the_columns_of_a_frame_become_conditions(frame, marks):
    instance = Instance.disks(POINTS, frame({**SITES, "locked_out": marks}), 5)
    assert instance.excluded == (2,)
    assert solve(instance).weight == 6
    hit = Instance.disks(frame({**SITES, "required": marks}), POINTS, 5, problem="hit")
    assert hit.required == (2,)


def test_a_column_that_cannot_be_read_is_not_silently_dropped():
    with pytest.warns(ReadingWarning, match="row 1.*`2`.*no truth value"):
        assert sites(required=[0, 2, 1]).required == ()
    with pytest.raises(ValueError, match="centres, row 1: .* is both required and excluded"):
        sites(required=[0, 1, 0], excluded=[0, 1, 0])
    with pytest.raises(ValueError, match="3 rows, but excluded has 2"):
        sites(excluded=[0, 1])


def test_the_columns_of_a_file_become_conditions(tmp_path):
    (tmp_path / "p.csv").write_text("x,y\n0,1\n")
    (tmp_path / "d.csv").write_text("x,y,cost,built\n0,0,1,no\n1,0,5,yes\n")
    table = diskcover.Table(tmp_path / "d.csv", columns={"required": "built"})
    assert solve(diskcover.read_tables(tmp_path / "p.csv", table, 2)).selected == [1]


def test_conditions_stay_with_the_instance():
    instance = sites(locked_out=[0, 0, 1]).with_conditions(require="West", skip_unreachable=True)
    assert pickle.loads(pickle.dumps(instance)) == instance != sites() == instance.without_conditions()
    assert eval(repr(instance)).excluded == (2,)
    with pytest.raises(ValueError, match="no place"):
        instance.to_json()
    assert check(instance, 8, [0, 1]) is None
    assert "excluded" in check(instance, 5, [0, 2]).explanation
    assert "Excluded disks: 2 East" in solve(sites(), exclude=2).to_svg()
    with pytest.raises(ValueError):
        assert_solver(solve, "disks-cover", corpus=[instance])


def test_the_unreachable_are_skipped():
    solution = solve(sites(), exclude=[1, 2], skip_unreachable=True)
    assert (solution.weight, solution.selected, solution.uncovered) == (2, [0], [2])
    assert sensitivity(solution.instance).uncovered == [2]
    assert check(solution.instance, 2, [0], uncovered=[2]) is None
    assert check(solution.instance, 2, [0], uncovered=[1]).verdict == "wrong-feasibility"


def test_sensitivity_and_curve():
    found = sensitivity(sites())
    assert (found.weight, found.with_each, found.without_each) == (5, [5, 6, 5], [6, 5, 6])
    assert sensitivity(sites(), exclude="Middle").indispensable == [0, 2]
    steps = curve(sites(), 0, "17/2", require=[])
    assert [(step.radius_squared, step.weight) for step in steps.steps] == [
        (4, 11),
        (20, 5),
        (68, Fraction(2)),
    ]
    assert pickle.loads(pickle.dumps(steps)).to_svg().startswith("<svg")
    assert curve(sites(), 0, 1).sufficient_radius_squared == 4


def test_a_strip_is_solved_only_when_asked_for():
    instance = diskcover.read(EXAMPLES / "strip.txt")
    with pytest.raises(diskcover.UnsupportedError, match="strip=True"):
        solve(instance)
    solution = solve(instance, strip=True)
    assert (solution.weight, solution.case, solution.strip) == (2, "strip", ((0, 1, 3), (0, 1, 9)))
    assert "the strip" in solution.to_svg()
    assert (
        sensitivity(instance, strip=True).weight == curve(instance, 10, 10, strip=True).steps[0].weight == 2
    )
    assert_solver(lambda case: solve(case, "direct", strip=True), "strip-cover", cases=100)
    with pytest.raises(AssertionError, match="too high"):
        assert_solver(lambda case: sum(case.weights), "strip-cover", feasible=True)
