#!/usr/bin/env python3
"""A correct O(nm) solver for the plain-text protocol: diskcover stress -- python3 solver.py"""

from __future__ import annotations

import sys


def solve(points: list[tuple[int, int]], disks: list[tuple[int, int, int]], radius: int) -> int | None:
    """The optimal weight, or None if some point is in no disk."""
    square = radius * radius
    delta = 0
    cost: dict[int, int] = {}  # of the disks that hold the last point
    for px, py in sorted(points):
        cost = {
            index: cost.get(index, weight + delta)
            for index, (x, y, weight) in enumerate(disks)
            if (x - px) * (x - px) + (y - py) * (y - py) <= square
        }
        if not cost:
            return None
        delta = min(cost.values())
    return delta


def main() -> None:
    values = map(int, sys.stdin.read().split())
    n, m, radius = next(values), next(values), next(values)
    points = [(next(values), next(values)) for _ in range(n)]
    disks = [(next(values), next(values), next(values)) for _ in range(m)]
    optimum = solve(points, disks, radius)
    print("infeasible" if optimum is None else optimum)


if __name__ == "__main__":
    main()
