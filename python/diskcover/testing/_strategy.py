"""Cases for Hypothesis."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import _native
from .._instance import Instance

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

# `ArbitraryCase` reads a header, which chooses a case, and then edits of one item each.
HEADER_BYTES = 11
EDIT_BYTES = 6
MOST_EDITS = 200


def instances(variant: str = "disks-cover") -> SearchStrategy[Instance]:
    """Return a Hypothesis strategy for instances of one of the eight problems.

    They are the cases of `ArbitraryCase` in Rust, and keep the default limits of `assert_solver`: integers of
    magnitude at most 10^9, and at most 3,000 points and regions, or 20 for general halfplanes.

    >>> import hypothesis, diskcover
    >>> @hypothesis.settings(deadline=None)
    ... @hypothesis.given(instances("lower-hit"))
    ... def test_engines_agree(instance):
    ...     assert diskcover.check(instance, diskcover.solve(instance, "cutting").weight) is None
    >>> test_engines_agree()
    """
    try:
        from hypothesis import strategies
    except ImportError as cause:
        raise ImportError("diskcover.testing.instances needs Hypothesis: pip install hypothesis") from cause

    def case(header: list[int], edits: list[bytes]) -> Instance:
        return Instance._of(*_native.case_of_bytes(variant, bytes(header) + b"".join(edits)))

    # This refuses an unknown variant at once.
    case([], [])
    # Hypothesis shrinks each integer on its own, and drops whole edits.
    header = strategies.lists(strategies.integers(0, 255), min_size=HEADER_BYTES, max_size=HEADER_BYTES)
    edits = strategies.lists(strategies.binary(min_size=EDIT_BYTES, max_size=EDIT_BYTES), max_size=MOST_EDITS)

    # Of a mapped strategy, Hypothesis would print the bytes and not the instance.
    @strategies.composite
    def cases(draw: strategies.DrawFn) -> Instance:
        return case(draw(header), draw(edits))

    return cases()
