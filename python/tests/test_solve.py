"""Solving, checking and reading."""

import dataclasses
import json
import pickle
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest

import diskcover
from diskcover import Instance, Table

THREE = Instance.disks([(0, 1), (4, 1), (8, 1)], [(0, -1), (4, -1), (8, -1)], 5, weights=[2, 6, 3])
SHORT = Instance.disks([(0, 1), (3, 4)], [(0, 0)], 1)


def from_rows(variant, text):
    """Build an instance from plain text, without the package's reader."""
    geometry, problem = variant.split("-")
    header, *rows = (line.split() for line in text.splitlines())
    header = [word for word in header if word[0].isdigit()]
    points, regions = rows[: int(header[0])], rows[int(header[0]) :]
    weights = [row.pop() for row in (regions if problem == "cover" else points)]
    if geometry == "disks":
        return Instance.disks(points, regions, header[2], weights, problem)
    if geometry == "collinear":
        radii = [row.pop() for row in regions]
        return Instance.disks(points, regions, radii, weights, problem)
    return Instance.halfplanes(points, regions, weights, problem)


def test_the_released_vectors_pass(root, tmp_path):
    vectors = json.loads((root / "tests/vectors/v1.json").read_text())["vectors"]
    assert len(vectors) == 161
    for vector in vectors:
        instance = from_rows(vector["variant"], vector["input"])
        (tmp_path / "vector.txt").write_text(vector["input"])
        assert diskcover.read(tmp_path / "vector.txt") == instance
        assert eval(instance.to_python()) == pickle.loads(pickle.dumps(instance)) == instance
        optimum = None if vector["optimum"] == "infeasible" else Fraction(vector["optimum"])
        for engine in ["auto", "fast", "pushdown", "cutting", "direct", "interval"]:
            found = diskcover.solve(instance, engine, trace=True)
            assert found.weight == optimum, vector["name"]
            parts = {"uncovered": found.uncovered, "trace": found.trace}
            assert diskcover.check(instance, found.weight, found.selected, **parts) is None
        assert diskcover.check(instance, (optimum or 0) + 1) is not None


@pytest.mark.parametrize(
    "instance, weight, selected, verdict",
    [
        (THREE, 5, None, None),
        (THREE, "10/2", {2, 0}, None),
        (THREE, np.float32(5), np.array([2, 0]), None),
        (THREE, 5.000000000000001, None, "weight-too-high"),
        (THREE, 6, [1], "weight-too-high"),
        (THREE, 4, None, "weight-too-low"),
        (THREE, 2, [0], "not-a-cover"),
        (THREE, 5, [], "not-a-cover"),
        (THREE, 5, [1], "bad-selection"),
        (THREE, 5, [0, 2, 2], "bad-selection"),
        (THREE, 5, [0, 3], "bad-selection"),
        (THREE, None, None, "wrong-feasibility"),
        (SHORT, None, [], None),
        (SHORT, None, [0], "bad-selection"),
        (SHORT, 1, None, "wrong-feasibility"),
    ],
)
def test_each_answer_gets_its_verdict(instance, weight, selected, verdict):
    rejection = diskcover.check(instance, weight, selected)
    assert (rejection and rejection.verdict) == verdict


def test_the_trace_and_the_uncovered_demands_are_checked():
    trace = diskcover.solve(THREE, trace=True).trace
    assert (trace.order, trace.deltas) == ([0, 1, 2], [2, 2, 5])
    wrong = dataclasses.replace(trace, deltas=[2, 3, 5])
    assert diskcover.check(THREE, 5, trace=wrong).verdict == "wrong-trace"
    assert diskcover.solve(THREE).trace is None

    solution = diskcover.solve(SHORT, trace=True)
    assert (solution.weight, solution.selected, solution.uncovered) == (None, [], [1])
    assert (solution.trace.deltas, solution.sufficient_radius_squared) == ([1, None], 25)
    assert diskcover.check(SHORT, None, uncovered=[0]).verdict == "wrong-feasibility"
    assert diskcover.check(THREE, 2, [0]).missed == 2


@pytest.mark.parametrize(
    "weight, selected, error, message",
    [
        (float("nan"), None, ValueError, "weight: NaN"),
        (5, [0, -1], ValueError, "selected, row 1"),
        (5, [0, 2**70], ValueError, "selected, row 1"),
        (5, [0, 2.0], TypeError, "selected, row 1"),
        (5, [True, False, True], TypeError, "bool"),
        (5, np.array([True, False, True]), TypeError, "bool"),
        (5, 0, TypeError, "expected indices"),
    ],
)
def test_what_is_no_answer_is_refused(weight, selected, error, message):
    with pytest.raises(error, match=message):
        diskcover.check(THREE, weight, selected)


def test_bad_calls_say_why():
    with pytest.raises(diskcover.UnsupportedError, match="no line separates"):
        diskcover.solve(Instance.disks([(1, 1)], [(0, 0), (4, 0), (0, 4)], 9))
    with pytest.raises(ValueError, match="pushdown"):
        diskcover.solve(THREE, "quick")
    with pytest.raises(TypeError, match="diskcover.Instance"):
        diskcover.solve("instance.json")


def test_a_panic_becomes_an_exception():
    # No solve gives this selection, so the drawing does not expect it.
    with pytest.raises(diskcover.InternalError, match="index out of bounds"):
        dataclasses.replace(diskcover.solve(THREE), selected=[7]).to_svg()


def test_a_solution_survives_pickling_with_its_picture(root):
    solution = diskcover.solve(diskcover.read(root / "examples/collinear-hit.json"), trace=True)
    stored = pickle.dumps(solution)
    assert b"diskcover._" not in stored
    assert pickle.loads(stored) == solution
    picture = ElementTree.fromstring(pickle.loads(stored)._repr_svg_())
    assert "Weight 5: 3 of 5 points hit 5 disks" in picture.itertext()


def test_a_bad_file_is_named_with_its_line(tmp_path):
    (tmp_path / "bad.txt").write_text("1 1 5\n0 x\n0 0 1\n")
    with pytest.raises(ValueError, match="bad.txt, line 2"):
        diskcover.read(tmp_path / "bad.txt")
    with pytest.raises(FileNotFoundError):
        diskcover.read(tmp_path / "absent.txt")


def test_a_doubt_is_a_warning_whose_advice_settles_it(tmp_path):
    points, disks = tmp_path / "points.csv", tmp_path / "disks.csv"
    points.write_text("x,y\n0,0.1\n")
    disks.write_text("0,1,2\n0,-1,5\n")
    with pytest.warns(diskcover.ReadingWarning, match="disks.csv.*header=1"):
        diskcover.read_tables(points, disks, 5)
    assert diskcover.read_tables(points, Table(disks, header=1), 5).weights == (5,)
    instance = diskcover.read_tables(points, Table(disks, header="none"), radius_squared=2)
    assert (instance.points, instance.weights) == (((0, Fraction(1, 10)),), (2, 5))


def test_each_setting_of_a_table_is_used(tmp_path):
    points, halfplanes = tmp_path / "points.csv", tmp_path / "halfplanes.csv"
    points.write_text('name!u!v!size\n#1!1,234!2!3\n"2!4!5!6\n')
    halfplanes.write_text("a,b,c\n0,1,9\n")
    columns = {"x": "u", "y": 3, "weight": "size"}
    table = Table(points, columns, separator="!", quotes=False, comments=False, decimal="comma")
    instance = diskcover.read_tables(table, halfplanes=halfplanes, problem="hit")
    assert instance.points == ((Fraction("1.234"), 2), (4, 5))
    assert (instance.point_names, instance.weights, instance.kind) == (("#1", '"2'), (3, 6), "halfplanes")
    with pytest.raises(ValueError, match="counted from 1"):
        diskcover.read_tables(Table(points, header=0), halfplanes=halfplanes)
