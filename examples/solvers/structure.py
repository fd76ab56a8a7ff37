#!/usr/bin/env python3
"""A correct structure for FindMinCost and ResetCost: diskcover stress --structure -- python3 structure.py"""

from __future__ import annotations

import sys


class Costs:
    """A plain array of costs. Put your own structure in its place."""

    def __init__(self, points: list[tuple[int, int]], disks: list[tuple[int, int, int]], radius: int) -> None:
        self.points, self.disks, self.square = points, disks, radius * radius
        self.costs = [weight for _, _, weight in disks]

    def covering(self, demand: int) -> list[bool]:
        """For each disk, whether it covers the point."""
        px, py = self.points[demand]
        return [(x - px) * (x - px) + (y - py) * (y - py) <= self.square for x, y, _ in self.disks]

    def find_min_cost(self, demand: int) -> int | None:
        """The least cost of a disk that covers the point, or None if there is no such disk."""
        return min((cost for cost, covers in zip(self.costs, self.covering(demand)) if covers), default=None)

    def reset_cost(self, demand: int, delta: int) -> None:
        """Each disk that misses the point now costs its weight plus delta."""
        for index, covers in enumerate(self.covering(demand)):
            if not covers:
                self.costs[index] = self.disks[index][2] + delta


def main() -> None:
    words = iter(sys.stdin.read().split())
    numbers = map(int, words)
    n, m, radius = next(numbers), next(numbers), next(numbers)
    points = [(next(numbers), next(numbers)) for _ in range(n)]
    disks = [(next(numbers), next(numbers), next(numbers)) for _ in range(m)]
    costs = Costs(points, disks, radius)
    for _ in range(next(numbers)):
        if next(words) == "reset":
            costs.reset_cost(next(numbers), next(numbers))
        else:
            cost = costs.find_min_cost(next(numbers))
            print("inf" if cost is None else cost)


if __name__ == "__main__":
    main()
