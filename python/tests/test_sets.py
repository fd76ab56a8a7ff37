"""Set systems, from lists, matrices and files."""

import itertools
import pickle
from fractions import Fraction

import hypothesis
import numpy
import pandas
import polars
import pyarrow
import pytest
import scipy.sparse
from hypothesis import strategies

from diskcover import SetSystem, read_sets, solve_sets

ROWS = [[1, 0, 0], [1, 1, 0], [0, 1, 1], [0, 0, 1]]
COLUMNS = dict(zip("abc", map(list, zip(*ROWS))))
SYSTEM = SetSystem(4, [[0, 1], [1, 2], [2, 3]], [2, "1/3", 0.5])


def patterns(count, sets):
    for (a, first), (b, second) in itertools.permutations(enumerate(sets), 2):
        for i, j, k in itertools.combinations(range(count), 3):
            if {i, k} <= first - second and j in second - first:
                yield (a, b), (i, j, k)


@hypothesis.settings(max_examples=400)
@hypothesis.given(
    strategies.lists(
        strategies.tuples(strategies.sets(strategies.integers(0, 4)), strategies.integers(0, 9)), max_size=6
    )
)
def test_the_answer_is_that_of_all_subsets_and_all_triples(weighed):
    sets, weights = [demands for demands, _ in weighed], [weight for _, weight in weighed]
    covers = {
        chosen: sum(weights[index] for index in chosen)
        for size in range(len(sets) + 1)
        for chosen in itertools.combinations(range(len(sets)), size)
        if len(set().union(*(sets[index] for index in chosen))) == 5
    }
    solution, found = solve_sets(SetSystem(5, sets, weights)), list(patterns(5, sets))
    assert (solution.aba.sets, solution.aba.demands) in found if found else solution.aba is None
    assert solution.proven == (not found or not covers)
    assert solution.weight == covers.get(tuple(solution.selected))
    if solution.proven:
        assert solution.weight == min(covers.values(), default=None)
    assert solution.uncovered == sorted(set(range(5)).difference(*sets))


@pytest.mark.parametrize(
    "matrix",
    [
        ROWS,
        iter(ROWS),
        [numpy.array(row, dtype=bool) for row in ROWS],
        numpy.array(ROWS),
        numpy.array(ROWS, dtype=bool, order="F"),
        numpy.array(ROWS, dtype=float),
        scipy.sparse.csr_matrix(ROWS),
        scipy.sparse.coo_array(ROWS),
        COLUMNS,
        pandas.DataFrame(ROWS),
        pandas.DataFrame(ROWS, columns=[1, 1, 0]),
        pandas.DataFrame(COLUMNS, dtype="boolean"),
        polars.DataFrame(COLUMNS),
        pyarrow.table(COLUMNS),
    ],
)
def test_each_kind_of_matrix_has_a_row_for_each_demand(matrix):
    assert SetSystem.from_matrix(matrix, SYSTEM.weights) == SYSTEM


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        ([[1, 0], [2, 1]], "row 1, column 0: expected 0 or 1, not 2"),
        ([[1, "1"]], "row 0, column 1"),
        ([[1, [0]]], "row 0, column 1"),
        ([[1, 0], [1]], "row 1: it has 1 cells"),
        ([1, 0], "row 0: expected one list"),
        ([{0, 1}], "row 0: expected one list"),
        ({"a": [1], "b": [1, 0]}, "column 1: it has 2 cells"),
        (numpy.array([[1, numpy.nan]]), "row 0, column 1"),
        (numpy.ma.array([[1, 1]], mask=[[0, 1]]), "row 0, column 1"),
        (numpy.ones((2, 2, 2)), "expected rows"),
        (pandas.DataFrame({"a": [True, None]}, dtype="boolean"), "row 1, column 0"),
        (pyarrow.table({"a": pyarrow.array([1, None]).dictionary_encode()}), "row 1, column 0"),
    ],
)
def test_a_bad_matrix_is_refused_with_its_place(matrix, message):
    with pytest.raises((TypeError, ValueError), match=message):
        SetSystem.from_matrix(matrix)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((2, [[0], [2]]), "set 1: there is no demand 2"),
        ((2, [[0, -1]]), "set 0, row 1: -1 is no index"),
        ((2, [[0.0]]), "set 0, row 0: expected an index"),
        ((2, [[True, False]]), "expected an index"),
        ((3, ROWS), "from_matrix"),
        ((2, numpy.eye(2, dtype=int)), "from_matrix"),
        ((2, {"a": [0]}), "expected a list of sets"),
        ((2, [[0], [1]], [1]), "sets is 2, but that of weights is 1"),
        ((2, [[0], [1]], [1, -1]), "set 1: the weight `-1` is negative"),
        ((-1, []), "demand_count"),
        (([[0]], [1]), "demand_count"),
        ((10**9, []), "over the limit"),
    ],
)
def test_bad_lists_are_refused_with_their_place(arguments, message):
    with pytest.raises((TypeError, ValueError), match=message):
        SetSystem(*arguments)


def test_weights_in_another_order_than_the_columns_are_refused():
    frame = pandas.DataFrame(COLUMNS)
    assert SetSystem.from_matrix(frame, pandas.Series({"a": 1, "b": 2, "c": 3})).weights == (1, 2, 3)
    with pytest.raises(ValueError, match="another index"):
        SetSystem.from_matrix(frame, pandas.Series({"c": 3, "b": 2, "a": 1}))


def test_files_pickles_and_empty_systems(tmp_path):
    path = tmp_path / "sets.txt"
    path.write_text("4 3\n2 1/3 0.5\n1 1\n2 1 2\n2 3 2\n1 3\n")
    assert read_sets(path) == SYSTEM == pickle.loads(pickle.dumps(SYSTEM))
    solution = pickle.loads(pickle.dumps(solve_sets(SYSTEM)))
    assert (solution.weight, solution.selected) == (Fraction(5, 2), [0, 2])
    path.write_text("1 1\n1\n1 0\n")
    with pytest.raises(ValueError, match=r"sets\.txt, line 3"):
        read_sets(path)
    assert solve_sets(SetSystem.from_matrix(numpy.zeros((0, 2)), [1, 2])).weight == 0
    assert solve_sets(SetSystem.from_matrix([[], []])).uncovered == [0, 1]
