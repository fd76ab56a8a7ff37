"""Numbers are exact on the way in and out."""

import itertools
import pickle
import random
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import diskcover
from diskcover import Instance
from diskcover.testing import assert_solver


@pytest.mark.parametrize(
    "given, exact",
    [
        (2**63, 2**63),
        (-(2**63), -(2**63)),
        (2.0**63, 2**63),
        (-0.0, 0),
        (0.1, Fraction(3602879701896397, 2**55)),
        (5e-324, Fraction(1, 2**1074)),
        ("0.1", Fraction(1, 10)),
        (" -1/3 ", Fraction(-1, 3)),
        (Decimal("0.1"), Fraction(1, 10)),
        (Decimal("-25E+29"), -25 * 10**29),
        (Fraction(-(3**90), 7**80), Fraction(-(3**90), 7**80)),
        (Fraction(8, 2), 4),
        (np.uint64(2**64 - 1), 2**64 - 1),
        (np.int8(-128), -128),
        (np.float32(0.1), Fraction(13421773, 2**27)),
        (np.float16(0.1), Fraction(819, 2**13)),
        (np.longdouble(1) / 3, Fraction(*(np.longdouble(1) / 3).as_integer_ratio())),
        pytest.param(-(10**9_999), -(10**9_999), id="longest"),
        pytest.param("1e-9999", Fraction(1, 10**9_999), id="smallest"),
    ],
)
def test_a_number_comes_back_exactly(given, exact):
    instance = Instance.halfplanes([(given, 0)], [(1, 1, given)])
    for copy in (instance, pickle.loads(pickle.dumps(instance)), eval(instance.to_python())):
        assert copy.points[0][0] == copy.coefficients[0][2] == exact
        assert type(copy.points[0][0]) is type(exact)


@pytest.mark.parametrize(
    "given, error, cause",
    [
        (float("nan"), ValueError, "not a finite number"),
        (float("-inf"), ValueError, "not a finite number"),
        (np.float32("inf"), ValueError, "not a finite number"),
        (Decimal("NaN"), ValueError, "NaN"),
        (Decimal("1e999999999"), ValueError, "digits"),
        pytest.param(10**10_000, ValueError, "digits", id="too long"),
        ("1/0", ValueError, "1/0"),
        ("one", ValueError, "one"),
        ("\ud800", ValueError, "not a number"),
        (None, TypeError, "None"),
        (True, TypeError, "bool"),
        (np.True_, TypeError, "bool"),
        (1j, TypeError, "complex"),
        (np.complex128(1), TypeError, "complex"),
        (b"1", TypeError, "bytes"),
        ([1], TypeError, "list"),
        (np.timedelta64(5, "ns"), TypeError, "timedelta"),
        (np.datetime64(5, "ns"), TypeError, "datetime"),
    ],
)
def test_what_is_no_number_is_refused_with_its_row(given, error, cause):
    with pytest.raises(error, match=f"^centres, row 2, y: .*{cause}"):
        Instance.disks([], [(0, 0), (1, 0), (2, given)], 1)


def brute_force(instance):
    (square,) = set(instance.radii_squared)
    reached = [
        {i for i, (px, py) in enumerate(instance.points) if (px - x) ** 2 + (py - y) ** 2 <= square}
        for x, y in instance.centres
    ]
    weights = []
    for mask in itertools.product([False, True], repeat=len(reached)):
        if len(set().union(*itertools.compress(reached, mask))) == len(instance.points):
            weights.append(sum(itertools.compress(instance.weights, mask)))
    return min(weights, default=None)


@pytest.mark.parametrize("scale", [1, 1e-300, 1e-318, 1e300])
def test_floats_near_boundaries_and_ties_match_brute_force_in_fractions(scale):
    rng, feasible, unlike_decimals = random.Random(1), 0, 0
    for _ in range(150):
        points = np.array([(rng.randint(0, 8), rng.randint(0, 4)) for _ in range(4)])
        centres = np.array([(rng.randint(0, 8), -rng.randint(0, 2)) for _ in range(7)])
        weights = np.array([rng.randint(1, 4) for _ in range(7)])
        instance = Instance.disks(
            points / 10 * scale, centres / 10 * scale, 0.5 * scale, weights / 10 * scale
        )
        optimum = brute_force(instance)
        for engine in ["fast", "pushdown", "cutting", "direct", "interval"]:
            assert diskcover.solve(instance, engine).weight == optimum
        feasible += optimum is not None
        whole = diskcover.solve(Instance.disks(points, centres, 5, weights))
        unlike_decimals += whole.uncovered != diskcover.solve(instance).uncovered
    assert feasible > 50 and (scale != 1 or unlike_decimals > 0)


def test_floats_give_what_their_fractions_give(variant):
    def rebuilt(instance, convert):
        def rows(rows):
            return [[convert(value / 7) for value in row] for row in rows]

        (weights, radii) = rows([instance.weights, instance.radii])
        if instance.kind == "disks":
            return Instance.disks(
                rows(instance.points), rows(instance.centres), radii, weights, instance.problem
            )
        halfplanes = [(*rows([(a, b)])[0], convert(c / 49)) for a, b, c in instance.coefficients]
        return Instance.halfplanes(rows(instance.points), halfplanes, weights, instance.problem)

    def solver(instance):
        floats = diskcover.solve(rebuilt(instance, float), trace=True)
        fractions = rebuilt(instance, Fraction)
        assert floats.instance == fractions
        assert diskcover.check(fractions, floats.weight, floats.selected, trace=floats.trace) is None
        return diskcover.solve(instance)

    assert assert_solver(solver, variant, cases=100).passed == 100


@pytest.mark.parametrize("weight", [Fraction(1, 7**6000), 7**6000], ids=["fraction", "integer"])
def test_results_with_very_long_numbers_can_be_shown_and_pickled(weight):
    instance = diskcover.Instance.disks([(0, 1)], [(0, 0)], 1, weights=[weight])
    solution = diskcover.solve(instance, trace=True)
    explanation = diskcover.explain(instance, engine="cutting")
    results = [
        solution,
        solution.trace,
        diskcover.sensitivity(instance),
        diskcover.curve(instance, 1, 2),
        diskcover.solve_ilp(instance),
        diskcover.solve_sets(diskcover.SetSystem(1, [[0]], [weight])),
        explanation,
        explanation.steps[0],
        explanation.cells[0],
    ]
    for result in results:
        assert hex(7**6000) in repr(result) or not hasattr(sys, "get_int_max_str_digits")
        assert pickle.loads(pickle.dumps(result)) == result
