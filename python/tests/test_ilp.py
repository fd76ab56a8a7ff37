"""The integer program."""

import pickle

import pytest

from diskcover import Instance, UnsupportedError, solve, solve_ilp

# No line separates the points from the centres.
ENTANGLED = Instance.disks([(1, 1), (9, 9)], [(0, 0), (4, 0), (0, 4), (9, 8)], 4, weights=[3, 2, 4, 7])


def test_it_takes_what_the_exact_engines_refuse():
    with pytest.raises(UnsupportedError):
        solve(ENTANGLED)
    with pytest.raises(ValueError, match="solve_ilp"):
        solve(ENTANGLED, engine="ilp")
    found = solve_ilp(ENTANGLED)
    assert (found.status, found.weight, found.selected, found.tolerance) == ("optimal", 9, [1, 3], None)
    assert pickle.loads(pickle.dumps(found)) == found


def test_conditions_keep_the_indices_of_the_whole():
    assert solve_ilp(ENTANGLED, exclude=[1]).selected == [0, 3]
    assert solve_ilp(ENTANGLED, require=[2]).weight == 11
    found = solve_ilp(ENTANGLED, exclude=[3])
    assert (found.status, found.weight, found.uncovered) == ("infeasible", None, [1])
    found = solve_ilp(ENTANGLED, exclude=[3], skip_unreachable=True)
    assert (found.status, found.weight, found.uncovered) == ("optimal", 2, [1])


def test_a_time_out_has_a_cover_and_a_bound():
    nodes = [(x, y) for x in range(50) for y in range(50)]
    found = solve_ilp(Instance.disks(nodes, nodes, 2), 0.5)
    assert found.status == "inconclusive" and "time limit" in found.reason
    assert 0 < found.lower_bound < found.weight == len(found.selected)


@pytest.mark.parametrize("seconds", [0, -1, float("nan")])
def test_a_bad_time_limit_is_refused(seconds):
    with pytest.raises(ValueError, match="time_limit"):
        solve_ilp(ENTANGLED, seconds)
