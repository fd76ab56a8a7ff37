"""A frame means what its table means to the command, and gets the same warnings."""

import csv
import random
import re
import warnings
from fractions import Fraction

import geopandas
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest
import shapely

import diskcover
from diskcover import Instance, ReadingWarning

TOWNS = {"x": [421521.5, 420834.25, 419653.0], "y": [5651698.0, 5652034.5, 5651399.75]}
SITES = {"x": [418840.5, 422000.0, 420500.25], "y": [5650545.0, 5650600.5, 5650100.0], "cost": [7, 4, 9]}
WITH_A_NULL = pa.array([7, None, 1])


class Masked(np.ndarray):
    """An array with a mask of its own, as astropy has them."""

    mask = np.array([False, True, False])


@pytest.mark.parametrize(
    "weights",
    [
        WITH_A_NULL,
        WITH_A_NULL.cast(pa.float32()),
        WITH_A_NULL.dictionary_encode(),
        WITH_A_NULL.cast(pa.float64()).dictionary_encode(),
        WITH_A_NULL.dictionary_encode(null_encoding="encode"),
        pa.chunked_array([WITH_A_NULL[:1].dictionary_encode(), WITH_A_NULL[1:].dictionary_encode()]),
        pc.run_end_encode(WITH_A_NULL),
        pa.array([5, 7, None, 1]).dictionary_encode()[1:],
        pa.table(pd.DataFrame({"w": pd.Categorical([7, None, 1])}))["w"],
        pd.Categorical([7, None, 1]),
        *(
            pd.Series([7, None, 1], dtype=dtype)
            for dtype in ["category", "Int8", "Float64", "int64[pyarrow]"]
        ),
        pd.Series([7, None, 1], dtype="Sparse[float]"),
        pd.Series(pd.arrays.ArrowExtensionArray(WITH_A_NULL.dictionary_encode())),
        pl.Series([7, None, 1]),
        pl.Series([7.0, None, 1.0]),
        pl.Series(["7", None, "1"], dtype=pl.Categorical),
        np.ma.array([7, 5, 1], mask=[False, True, False]),
        np.array([7, 5, 1]).view(Masked),
    ],
)
def test_a_missing_value_is_refused_however_its_column_is_encoded(weights):
    with pytest.raises((TypeError, ValueError), match="centres, row 1, weight"):
        Instance.disks([], {"x": [0, 10, 20], "y": [0, 0, 0], "weight": weights}, 5)
    with pytest.raises((TypeError, ValueError), match="weights, row 1"):
        Instance.disks([], [(0, 0)] * 3, 5, weights)


@pytest.mark.parametrize("encode", [pc.dictionary_encode, pc.run_end_encode])
def test_an_encoded_column_with_no_null_is_read(encode):
    sites = pa.table({"x": [0, 10, 20], "y": [0, 0, 0], "weight": encode(pa.array([7, 2**60 + 1, 7]))})
    assert Instance.disks([], sites, 5).weights == (7, 2**60 + 1, 7)


def located(columns, crs=25832):
    frame = pd.DataFrame(columns)
    return geopandas.GeoDataFrame(frame, geometry=geopandas.points_from_xy(frame.x, frame.y), crs=crs)


def only_located(columns, crs=25832):
    return located(columns).drop(columns=["x", "y"]).to_crs(crs)


def test_points_of_geopandas_and_shapely_serve_as_coordinates():
    due = Instance.disks(TOWNS, SITES, 3000)
    towns, sites = only_located(TOWNS), only_located(SITES)
    high = [shapely.Point(x, y, 40) for x, y in zip(*TOWNS.values())]
    for points in [
        towns,
        located(TOWNS),
        towns.rename_geometry("where"),
        towns.geometry,
        towns.geometry.array,
        towns.set_crs(None, allow_override=True),
        towns.to_wkt(),
        pl.DataFrame({"wkt": list(towns.geometry.to_wkt())}),
        high,
        np.array(high),
        geopandas.GeoSeries([shapely.MultiPoint([point]) for point in high]),
    ]:
        assert Instance.disks(points, sites, 3000) == due
    assert Instance.disks(towns[:0], sites.geometry[:0], 1).points == ()
    assert Instance.disks([shapely.Point(0.1, 1 / 3)], [], 1).points == ((Fraction(0.1), Fraction(1 / 3)),)


@pytest.mark.parametrize(
    "shape", [None, shapely.Point(), shapely.box(0, 0, 1, 1), shapely.MultiPoint([(0, 0), (1, 1)])]
)
def test_what_is_not_one_point_is_refused_with_its_row(shape):
    with pytest.raises(ValueError, match="points, row 1, geometry"):
        Instance.disks(geopandas.GeoSeries([shapely.Point(0, 0), shape]), [], 1)


@pytest.mark.parametrize(
    ("crs", "doubt"),
    [
        (4326, "longitude and latitude"),
        (4258, "longitude and latitude"),
        ("OGC:CRS84", "longitude and latitude"),
        ("+proj=longlat +ellps=bessel +towgs84=598,73,418", "longitude and latitude"),
        (3857, "Mercator"),
        ("+proj=merc +lon_0=3 +ellps=WGS84", "Mercator"),
    ],
)
def test_a_stated_system_that_is_not_planar_is_doubted(crs, doubt):
    towns, sites = only_located(TOWNS, crs), only_located(SITES, crs)
    for prepare in [
        lambda it: it,
        lambda it: it.geometry,
        lambda it: it.assign(x=it.geometry.x, y=it.geometry.y),
    ]:
        with pytest.warns(ReadingWarning, match=doubt):
            Instance.disks(prepare(towns), prepare(sites), 3000)


@pytest.mark.parametrize("crs", [32632, 2056, 3035, "EPSG:25832+5783", "+proj=laea +lat_0=51 +lon_0=8"])
def test_a_planar_system_is_not_doubted(crs):
    assert (
        diskcover.solve(Instance.disks(only_located(TOWNS, crs), only_located(SITES, crs), 3000)).weight == 4
    )


def test_systems_units_and_coordinates_that_disagree_are_noticed():
    custom = ["+proj=laea +lat_0=51 +lon_0=8", "+proj=laea +lat_0=51 +lon_0=8.01"]
    for first, second in [(25832, 32632), custom]:
        with pytest.warns(ReadingWarning, match="the points are in the system"):
            Instance.disks(only_located(TOWNS, first), only_located(SITES, second), 3000)
    with pytest.warns(ReadingWarning, match="`geometry` holds other points"):
        Instance.disks(located(TOWNS).to_crs(3035), [], 3000)
    with pytest.warns(ReadingWarning, match="the units differ"):
        Instance.disks([], only_located(SITES).assign(radius_km=3))

    sites = pd.DataFrame({"x_km": [1, 2], "y_km": [0, 0], "radius_m": 3000})
    for radius in [None, 3000, sites["radius_m"]]:
        with pytest.raises(ValueError, match="centres: the units differ"):
            Instance.disks([], sites, radius)
    assert Instance.disks([], sites, sites["radius_m"] / 1000).radius == 3
    with pytest.warns(ReadingWarning, match="squared radii differ"):
        Instance.disks([], {"x": [0], "y": [0], "radius": [2], "radius_squared": [9]})


def test_the_summaries_of_pandas_are_doubted():
    sites = pd.DataFrame(SITES).assign(name=["Ash", "Elm", "Oak"])
    numbers = sites.set_index("name")
    for frame in [
        sites.pivot_table(index="name", margins=True),
        sites.pivot_table(index="name", margins=True, aggfunc="sum"),
        sites.pivot_table(index="name", margins=True, aggfunc="max"),
        pd.concat([numbers, numbers.describe()]),
    ]:
        with pytest.warns(ReadingWarning, match="centres, row 3: .* looks like a summary"):
            Instance.disks([], frame, 3000)


def test_a_named_index_counts_as_the_column_that_it_is_in_a_file():
    sites = pd.DataFrame(SITES).assign(name=["Ash", "Elm", "Oak"])
    due = Instance.disks([], sites, 1)
    for titles in ["cost", "name", ["x", "y"]]:
        for drop in [True, False]:
            assert Instance.disks([], sites.set_index(titles, drop=drop), 1) == due
    by_position = pd.DataFrame([(1, 2)], index=pd.Index(["Ash"], name="town"))
    assert Instance.disks(by_position, [], 1).points == ((1, 2),)


def random_table(rng, is_of_disks):
    """Return columns with some of the hazards that the reader has rules for. All floats are exact in text."""
    count = rng.randrange(3, 9)
    origin, step = rng.choice([(0, 1), (420_000, 40.5), (50, 1 / 64), (-8_238_000, 0.25)])

    def numbers(start, step):
        return [start + step * rng.randrange(1, 60) for _ in range(count)]

    def words(*choices):
        return [rng.choice(choices) for _ in range(count)]

    x, y = rng.choice(
        [("x", "y")] * 6 + [("X", "y"), ("x_km", "y_km"), ("East (m)", "North (m)"), ("x", "z")]
    )
    table = {x: numbers(origin, step), y: numbers(abs(origin), step)}
    optional = {
        "name": [f"{rng.choice(['Ash', 'Elm', 'Oak', 'Oak', 'Oak', '// Old'])}{row}" for row in range(count)],
        "cost": numbers(0, 1),
        "weight": numbers(0, 0.5),
        "population": numbers(0, 100),
        "currency": words("EUR", "EUR", "EUR", "SEK"),
        "crs": [rng.choice(["EPSG:4326", "EPSG:3857", "EPSG:25832"])] * count,
        "easting": numbers(origin, step),
        "geometry": [f"POINT ({a} {b + rng.choice([0, 0, 0, 0, 1])})" for a, b in zip(table[x], table[y])],
        rng.choice(["r", "radius_m", "radius (diameter)"]): [30] * count,
    }
    table |= {title: cells for title, cells in optional.items() if rng.random() < 0.2}
    if is_of_disks and not any(title.startswith("r") for title in table):
        table["radius"] = numbers(0, 100)
    if rng.random() < 0.15:
        for cells in table.values():
            cells.append("All" if isinstance(cells[0], str) else sum(cells))
    titles = rng.sample(list(table), len(table))
    return {title: table[title] for title in titles}


def outcome(make, *arguments, **keywords):
    """Return the instance or the error, and the warnings, each without its place and its advice."""

    def plain(message):
        return re.sub(r"^[^:]*: |\. To settle it.*", "", str(message))

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            result = make(*arguments, **keywords)
        except ValueError as error:
            # A frame names the row and the title of a bad cell, and a file its line.
            result = "a bad point" if "is not a point" in str(error) else plain(error)
    return result, sorted(plain(warning.message) for warning in caught)


def test_a_random_table_gives_the_same_instance_and_warnings_from_csv_and_each_kind_of_frame(tmp_path):
    said = []
    for seed in range(600):
        rng = random.Random(seed)
        tables = [random_table(rng, False), random_table(rng, True)]
        problem = rng.choice(["cover", "hit"])
        paths = [tmp_path / "points.csv", tmp_path / "disks.csv"]
        for table, path in zip(tables, paths):
            with path.open("w", newline="") as file:
                csv.writer(file).writerows([table, *zip(*table.values())])
        files = [diskcover.Table(path, decimal="point") for path in paths]
        due = outcome(diskcover.read_tables, *files, problem=problem)
        for kind in [pd.DataFrame, pl.DataFrame, pa.table, dict]:
            assert outcome(Instance.disks, *map(kind, tables), problem=problem) == due, (seed, kind)
        said += due[1] or [due[0] if isinstance(due[0], str) else "nothing"]
    for words in [
        "nothing",
        "is missing",
        "Convert one",
        "could both be",
        "could be the weight",
        "like a pair",
        "other points",
        "a summary",
        "commented out",
        "differs from row to row",
        "Mercator",
        "longitude and latitude",
        "in the system",
        "no disk comes near",
    ]:
        assert sum(words in text for text in said) >= 3, words


def test_halfplanes_of_another_sense_are_doubted():
    rows = pd.DataFrame({"a": [0, 1], "b": [1, 1], "c": [5, 4], "op": ["<=", ">="]})
    with pytest.warns(ReadingWarning, match="another sense"):
        Instance.halfplanes([], rows)
    assert Instance.halfplanes([], rows[:1]).coefficients == ((0, 1, 5),)


def test_a_table_takes_an_encoding(tmp_path):
    path = tmp_path / "sites.csv"
    path.write_bytes("name,x,y\n北京,0,0\n".encode("gbk"))
    table = diskcover.Table(path, encoding="gbk")
    assert diskcover.read_tables(table, table, 1).region_names == ("北京",)
    with pytest.raises(ValueError, match="no encoding"):
        diskcover.read_tables(diskcover.Table(path, encoding="klingon"), path, 1)
