"""Cases for Hypothesis."""

from __future__ import annotations

import struct
from typing import TYPE_CHECKING, Any

from .._instance import Instance
from ._campaign import LIMITS, campaign_of, with_defaults

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

# `ArbitraryCase` reads a header, which chooses a case, and then edits of one item each.
HEADER_BYTES = 11
EDIT_BYTES = 6
MOST_EDITS = 200


def instances(variant: str = "disks-cover", **limits: Any) -> SearchStrategy[Instance]:
    """Return a Hypothesis strategy for instances of one of the eight problems.

    They are the cases of `ArbitraryCase` in Rust. The limits are the keywords of `assert_solver`, with its
    defaults: `min_size`, `max_size`, `max_coordinate`, `max_weight`, `rationals`, `positive_weights`,
    `general_position`, `feasible`, `non_empty` and `any_direction`.

    >>> import hypothesis, diskcover
    >>> @hypothesis.settings(deadline=None)
    ... @hypothesis.given(instances("lower-hit", max_size=200, feasible=True))
    ... def test_engines_agree(instance):
    ...     assert diskcover.check(instance, diskcover.solve(instance, "cutting").weight) is None
    >>> test_engines_agree()
    """
    try:
        from hypothesis import reject, strategies
    except ImportError as cause:
        raise ImportError("diskcover.testing.instances needs Hypothesis: pip install hypothesis") from cause

    campaign = campaign_of(variant, 1, with_defaults("instances", limits, LIMITS))
    # This refuses at once the limits that no case keeps.
    campaign.case_of_bytes(b"", [])
    # Hypothesis shrinks each integer on its own, and drops whole edits.
    header = strategies.lists(strategies.integers(0, 255), min_size=HEADER_BYTES, max_size=HEADER_BYTES)
    edits = strategies.lists(strategies.binary(min_size=EDIT_BYTES, max_size=EDIT_BYTES), max_size=MOST_EDITS)
    # A small choice cuts rows or lowers numbers, so a random one must seldom be small. Hypothesis favours small
    # integers, and mixes the bytes of the edits into other bytes. So each choice is two letters.
    letters = strategies.characters(min_codepoint=0x100, max_codepoint=0x1FF)
    choices = strategies.text(letters, min_size=2 * campaign.CHOICES, max_size=2 * campaign.CHOICES)

    # Of a mapped strategy, Hypothesis would print the bytes and not the instance.
    @strategies.composite
    def cases(draw: strategies.DrawFn) -> Instance:
        start = bytes(draw(header))
        pairs = bytes(ord(letter) - 0x100 for letter in draw(choices))
        case = campaign.case_of_bytes(
            start + b"".join(draw(edits)), struct.unpack(f">{campaign.CHOICES}H", pairs)
        )
        if case is None:
            reject()
        return Instance._of(case, campaign.has_halfplanes())

    return cases()
