"""`assert_structure` passes a right tree, and shrinks each planted bug to a few calls."""

import math

import pytest

import diskcover
from diskcover.testing import StructureError, assert_structure


class Node:
    """A segment tree over the centres, from left to right, with lazy tags."""

    def __init__(self, disks):
        self.centres = [centre for centre, _ in disks]
        self.lightest = self.least = min((weight for _, weight in disks), default=math.inf)
        self.tag = None
        half = len(disks) // 2
        self.children = [Node(disks[:half]), Node(disks[half:])] if half else []


class Tree:
    bug = None

    def __init__(self, instance):
        self.points, self.square = instance.points, instance.radius**2
        self.root = Node(sorted(zip(instance.centres, instance.weights)))

    def sides(self, node, demand):
        px, py = self.points[demand]
        return {(x - px) ** 2 + (y - py) ** 2 <= self.square for x, y in node.centres}

    def put_tag(self, node, delta):
        node.tag, node.least = delta, node.lightest + delta
        if self.bug == "32 bits":
            node.least = (node.least + 2**31) % 2**32 - 2**31

    def push_down(self, node):
        if node.tag is not None:
            for child in node.children:
                self.put_tag(child, node.tag)
        if self.bug != "stale tag":
            node.tag = None

    def find_min_cost(self, demand, node=None):
        node = node or self.root
        sides = self.sides(node, demand)
        if len(sides) < 2:
            return node.least if True in sides else math.inf
        self.push_down(node)
        return min(self.find_min_cost(demand, child) for child in node.children)

    def reset_cost(self, demand, delta, node=None):
        node = node or self.root
        sides = self.sides(node, demand)
        if sides == {False}:
            self.put_tag(node, delta)
        elif len(sides) == 2:
            self.push_down(node)
            for child in node.children:
                self.reset_cost(demand, delta, child)
            if self.bug != "no pull-up":
                node.least = min(child.least for child in node.children)


@pytest.mark.parametrize("sequences", ["sweep", "rising", "any"])
def test_the_right_tree_passes(sequences):
    assert assert_structure(Tree, cases=120, max_size=40, sequences=sequences, rationals=True).passed == 120


@pytest.mark.parametrize("bug", ["stale tag", "no pull-up", "32 bits"])
def test_a_bug_is_caught_and_shrunk_to_code_that_shows_it(bug):
    wrong = type("Wrong", (Tree,), {"bug": bug})
    with pytest.raises(StructureError) as caught:
        assert_structure(wrong)
    error = caught.value
    assert error.rejection.verdict == "wrong-cost"
    assert len(error.operations) <= 4 and len(error.instance.centres) <= 4

    *lines, last = str(error).split("case:\n")[1].split("\n\nIt came")[0].splitlines()
    results = []
    for structure in [Tree, wrong]:
        names = {"diskcover": diskcover, "Wrong": structure}
        exec("\n".join([*lines, f"result = {last}"]), names)  # noqa: S102 - the message is meant to be run
        results.append(names["result"])
    assert f"gives {results[1]}, but should give {results[0]}" in str(error)


def test_exceptions_other_results_and_hangs_are_failures():
    def hang(*_):
        while True:
            pass

    for method, verdict in [(lambda *_: 1 // 0, "crash"), (lambda *_: "cheap", "unreadable-output")]:
        with pytest.raises(StructureError) as caught:
            assert_structure(type("Wrong", (Tree,), {"find_min_cost": method}))
        assert (caught.value.rejection.verdict, caught.value.operations) == (verdict, [(0, None)])
    with pytest.raises(StructureError, match="time out"):
        assert_structure(type("Wrong", (Tree,), {"reset_cost": hang}), timeout=0.1, shrink=False)


def test_bad_arguments_are_refused():
    for keyword in ["thorough", "sead"]:
        with pytest.raises(TypeError, match=keyword):
            assert_structure(Tree, **{keyword: 1})
    with pytest.raises(ValueError, match="sweep, rising, any"):
        assert_structure(Tree, sequences="falling")
