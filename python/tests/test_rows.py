"""Rows in every form give the same instance, and bad ones a clear error."""

import array
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import diskcover
from diskcover import Instance

ROWS = ((0, 1), (2, 3), (4, 5))
COLUMNS = {"y": [1, 3, 5], "other": [9, 9, 9], "x": [0, 2, 4]}
ARRAY = np.array(ROWS)
LONG = 2**53 + 1


def points_of(rows):
    return Instance.disks(rows, [], 1).points


@pytest.mark.parametrize(
    "rows",
    [
        [[0, "1"], (2.0, Decimal(3)), range(4, 6)],
        zip([0, 2, 4], [1, 3, 5]),
        [array.array("i", row) for row in ROWS],
        list(ARRAY),
        np.asfortranarray(ARRAY),
        np.array([[5, 4], [3, 2], [1, 0]])[::-1, ::-1],
        np.repeat(np.repeat(ARRAY, 2, axis=0), 3, axis=1)[::2, ::3],
        ARRAY.view(np.matrix),
        np.ma.array(ARRAY, mask=False),
        np.frombuffer(b"." + ARRAY.tobytes(), dtype=ARRAY.dtype, offset=1).reshape(3, 2),
        np.array([(1, 0), (3, 2), (5, 4)], dtype=[("y", "f4"), ("x", "i2")]),
        *(ARRAY.astype(dtype) for dtype in ["i1", "u2", "i4", "u8", ">i8", "f2", "f4", ">f8", "g", "O", "U"]),
        COLUMNS,
        [{"y": y, "x": x} for x, y in ROWS],
        pd.Series(ROWS),
        pd.DataFrame(COLUMNS).itertuples(),
        [row for _, row in pd.DataFrame(COLUMNS)[["y", "x"]].iterrows()],
        list(np.array([(1, 0), (3, 2), (5, 4)], dtype=[("y", "f4"), ("x", "i2")])),
        pd.DataFrame(ROWS),
        pd.DataFrame(ROWS, columns=["along", "across"]),
        pd.DataFrame({"North (km)": [1, 3, 5], "Easting": [0, 2, 4]}),
        pd.DataFrame(COLUMNS, index=[7, 7, 0]),
        *(
            pd.DataFrame(COLUMNS).astype(dtype)
            for dtype in ["Int64", "Float32", str, object, "category", "int64[pyarrow]", "Sparse[int]"]
        ),
        pl.DataFrame(COLUMNS),
        pl.DataFrame(COLUMNS).cast(pl.Decimal(10, 2)),
        pa.table(COLUMNS),
    ],
    ids=lambda rows: type(rows).__name__,
)
def test_each_form_gives_the_same_rows(rows):
    assert points_of(rows) == ROWS


@pytest.mark.parametrize(
    "frame",
    [
        pd.DataFrame({"x": [LONG], "y": [0.5]}),
        pd.DataFrame({"x": pd.array([LONG], dtype="Int64"), "y": [0.5]}),
        pl.DataFrame({"x": [LONG], "y": [0.5]}),
        pl.DataFrame({"x": pl.Series([LONG], dtype=pl.Int128), "y": [0.5]}),
        pa.table({"x": [LONG], "y": [Decimal("0.5")]}),
    ],
)
def test_a_long_integer_beside_a_float_is_not_rounded(frame):
    assert points_of(frame) == ((LONG, Fraction(1, 2)),)


def test_unsigned_integers_do_not_wrap():
    assert points_of(np.array([[2**64 - 1, 1]], dtype=np.uint64)) == ((2**64 - 1, 1),)


@pytest.mark.parametrize("rows", [[], (), np.array([]), np.empty((0, 2)), pd.DataFrame(columns=["x", "y"])])
def test_no_rows_are_an_instance(rows):
    assert diskcover.solve(Instance.disks(rows, rows, 1, weights=[])).weight == 0
    assert Instance.halfplanes(rows, []).kind == "halfplanes"


def test_a_frame_gives_weights_radii_and_names_unless_others_are_passed():
    sites = pd.DataFrame({"x": [0, 1], "y": [0, 0], "Cost": [5, 6], "r": [2, 3], "name": ["Calais", None]})
    instance = Instance.disks([], sites)
    assert (instance.weights, instance.radii, instance.radius) == ((5, 6), (2, 3), None)
    assert instance.region_names == ("Calais", None)
    instance = Instance.disks([], sites, np.array(1.5), weights=iter([7, 8]))
    assert (instance.weights, instance.radius) == ((7, 8), Fraction(3, 2))
    assert Instance.disks(sites, [(0, 0)], 1, problem="hit").weights == (5, 6)
    assert Instance.disks(sites, [(0, 0)], 1).weights == (1,)
    assert Instance.halfplanes([], {"c": [3], "b": [2], "a": [1]}).coefficients == ((1, 2, 3),)


def test_a_radius_may_be_irrational():
    instance = Instance.disks([(1, 1)], [(0, 0)], radius_squared=2)
    assert (instance.radius, instance.radii, instance.radius_squared) == (None, (None,), 2)
    assert diskcover.solve(instance).weight == 1


@pytest.mark.parametrize(
    "rows, error, message",
    [
        ([(0, 1), (2, 3, 4)], ValueError, "row 1: expected the 2 numbers x, y, but it has 3"),
        ([(0, 1), (2,)], ValueError, "row 1: .* it has 1"),
        ([(0, 1), None], TypeError, "row 1: .*None"),
        ([(0, 1), "23"], TypeError, "row 1: .*str"),
        ([(0, 1), {2, 3}], TypeError, "row 1: .*set"),
        ([(0, 1), {2: 0, 3: 0}], TypeError, "row 1: .*dict"),
        ([0, 1], TypeError, "row 0: .*int"),
        (None, TypeError, "expected rows"),
        ("points.csv", TypeError, "expected rows"),
        ({(0, 1)}, TypeError, "expected rows"),
        (np.zeros(2), TypeError, "row 0"),
        (np.zeros((2, 3)), ValueError, r"shape \(2, 3\)"),
        (np.zeros((2, 2, 2)), ValueError, r"shape \(2, 2, 2\)"),
        (np.array([[0, 1], [2, np.nan]]), ValueError, "row 1, y: NaN"),
        (np.array([[0, 1], [np.inf, 3]], dtype="f4"), ValueError, "row 1, x: inf"),
        (np.ma.array(ARRAY, mask=ARRAY == 3), TypeError, "row 1, y: .*masked"),
        (ARRAY.astype(bool), TypeError, "row 0, x: .*bool"),
        (ARRAY.astype(complex), TypeError, "row 0, x: .*complex"),
        (ARRAY.astype("datetime64[ns]"), TypeError, "row 0, x: .*datetime"),
        ({"x": [0, 1], "y": [0]}, ValueError, "row 1 is in only one"),
        ({"x": 0, "y": 1}, TypeError, "column x"),
        ([{"x": 0, "y": 1}, {"x": 2}], TypeError, "row 1, y: None"),
        (pd.DataFrame({"x": [0], "z": [1]}), ValueError, "`y` is missing"),
        (pd.DataFrame({"u": [0], "weight": [1]}), ValueError, "`x` is missing"),
        (pd.DataFrame({"Latitude": [0], "lng": [1]}), ValueError, "longitude and latitude"),
        (pd.DataFrame({"stop_lat": [0], "decimalLongitude": [1]}), ValueError, "longitude and latitude"),
        (pd.DataFrame({"town_y": [0], "town_x": [1]}), ValueError, "`x` is missing"),
        (pd.DataFrame({("y", "mean"): [0], ("x", "mean"): [1]}), ValueError, "`x` is missing"),
        (pd.DataFrame({"-1.5": [3], "2": [4]}), ValueError, "read as a header"),
        ({"Paris": (1, 2), "Rome": (3, 4)}, ValueError, "`x` is missing"),
        ([{"x": 0, "y": 1}, (2, 3)], TypeError, "row 1: expected labels"),
        ([(2, 3), pd.Series({"y": 0, "x": 1})], TypeError, "row 1"),
        (pd.DataFrame([[0, 1, 2]], columns=["x", "y", "y"]), ValueError, "could both be `y`"),
        (pd.DataFrame({"x": pd.array([0, None], dtype="Int64"), "y": [1, 2]}), TypeError, "row 1, x: <NA>"),
        (pl.DataFrame({"x": [0, None], "y": [1, 2]}), TypeError, "row 1, x: None"),
        (pl.DataFrame({"x": [[0, 1]], "y": [[2, 3]]}).cast(pl.Array(pl.Int64, 2)), TypeError, "row 0, x"),
        (pa.table({"x": [0, None], "y": [1, 2]}), TypeError, "row 1, x: None"),
    ],
)
def test_bad_rows_are_refused_with_the_place_and_the_cause(rows, error, message):
    with pytest.raises(error, match=f"^points.*{message}"):
        points_of(rows)


@pytest.mark.parametrize(
    "arguments, error, message",
    [
        ({"weights": [1, -2, 3]}, ValueError, "centres, row 1: the weight .* is negative"),
        (
            {"weights": np.array([1, 2, -0.5]), "problem": "hit"},
            ValueError,
            "points, row 2: the weight .* is negative",
        ),
        ({"weights": [1, None, 3]}, TypeError, "weights, row 1"),
        ({"weights": [1, 2]}, ValueError, "centres has 3 rows, but weights has 2"),
        ({"weights": [1, 2, 3, 4]}, ValueError, "weights has 4"),
        ({"weights": np.ones((3, 1))}, ValueError, "shape"),
        ({"weights": pd.DataFrame(ROWS)}, ValueError, "shape"),
        ({"weights": pl.DataFrame({"w": [1, 2, 3]})}, ValueError, "shape"),
        ({"weights": {0: 5, 1: 5, 2: 5}}, TypeError, "dict"),
        ({"weights": "123"}, TypeError, "str"),
        ({"weights": 1}, TypeError, "int"),
        ({"radius": -1}, ValueError, "radius: .*negative"),
        ({"radius": [1, -1, 1]}, ValueError, "radius, row 1: .*negative"),
        ({"radius": [1]}, ValueError, "radius has 1"),
        ({"radius": float("nan")}, ValueError, "radius: NaN"),
        ({"radius": None}, TypeError, "no radius"),
        ({"radius_squared": 1}, TypeError, "not both"),
        ({"problem": "covering"}, ValueError, "cover, hit"),
    ],
)
def test_bad_arguments_are_refused(arguments, error, message):
    with pytest.raises(error, match=message):
        Instance.disks(ROWS, ROWS, **{"radius": 1, **arguments})


def test_a_halfplane_needs_a_normal():
    with pytest.raises(ValueError, match="row 1: a and b are both 0"):
        Instance.halfplanes([], [(0, 1, 0), (0, 0, 1)])


def test_a_series_with_another_index_than_its_rows_is_refused():
    sites = pd.DataFrame({"x": [3, 1, 2], "y": 0, "population": [30, 10, 20]})
    for centres, weights in [
        (sites.sort_values("x"), sites["population"]),
        (sites[:2], sites["population"][1:]),
        ({"x": sites["x"], "y": sites["y"][::-1]}, None),
        ({"x": sites["x"], "y": sites["y"], "weight": sites["population"][::-1]}, None),
    ]:
        with pytest.raises(ValueError, match="another index"):
            Instance.disks([], centres, 1, weights)
    assert Instance.disks([], sites[1:], 1, sites["population"][1:]).weights == (10, 20)


def test_a_column_that_could_be_the_weight_is_named(caplog):
    with pytest.warns(diskcover.ReadingWarning, match="`weight`.*`cost`") as caught:
        assert Instance.disks([], {"x": [0], "y": [0], "cost": [2], "weight": [3]}, 1).weights == (3,)
    assert caught[0].filename == __file__
    Instance.disks([], {"x": [0], "y": [0], "name": ["Calais"]}, 1)
    assert not caplog.text
    Instance.disks([], {"x": [0], "y": [0], "owner": ["Ann"]}, 1)
    assert "every weight is 1. To settle it, pass weights=" in caplog.text
    sites = {"x": [0], "y": [0], "population": [2]}
    with pytest.warns(diskcover.ReadingWarning, match="`population`.* could be the weight"):
        Instance.disks([], sites, 1)
    assert Instance.disks([], sites, 1, weights=[1]).weights == (1,)


def test_an_instance_never_changes():
    rows = ARRAY.copy()
    instance = Instance.disks(rows, [], 1)
    rows[:] = 0
    assert instance.points == ROWS
    with pytest.raises(AttributeError):
        instance.points = ()
    assert len({instance, Instance.disks(ROWS, [], 1), Instance.disks(rows, [], 1)}) == 2
