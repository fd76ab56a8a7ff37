"""Times the Python package on numpy arrays against the command on CSV, and prints rows of a table.

Usage: from_numpy.py COMMAND WORKLOAD...
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

import diskcover

SIZE = 1_000_000
TURNS = 5


def workload(command: str, family: str) -> tuple[NDArray[np.int64], NDArray[np.int64], int]:
    """Return the points, the disks as rows x, y, weight, and the radius."""
    arguments = [command, "generate", "--family", family, "--size", str(SIZE), "--seed", "1"]
    text = subprocess.run([*arguments, "--format", "text"], check=True, capture_output=True).stdout
    numbers = np.array(text.split(), dtype=np.int64)
    n, _, radius = numbers[:3].tolist()
    return numbers[3 : 3 + 2 * n].reshape(-1, 2), numbers[3 + 2 * n :].reshape(-1, 3), radius


def write_csv(path: Path, header: str, rows: NDArray[Any]) -> None:
    """Write each number in its shortest form, as pandas does."""
    lines = (",".join(map(repr, row)) for row in rows.tolist())
    path.write_text(header + "\n" + "\n".join(lines) + "\n")


def ratio(command: str, points: NDArray[Any], disks: NDArray[Any], radius: float, in_csv: type) -> float:
    """Return the median of the package's time ÷ the command's, which take turns."""
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        write_csv(Path(folder, "points.csv"), "x,y", points.astype(in_csv))
        write_csv(Path(folder, "disks.csv"), "x,y,weight", disks.astype(in_csv))
        tables = ["--points", "points.csv", "--disks", "disks.csv", "--radius", str(radius)]
        for _ in range(TURNS):
            started = time.perf_counter()
            run = subprocess.run(
                [command, "solve", "--json", *tables], cwd=folder, check=True, capture_output=True
            )
            between = time.perf_counter()
            weight = diskcover.solve(
                diskcover.Instance.disks(points, disks[:, :2], radius, disks[:, 2])
            ).weight
            ratios.append((time.perf_counter() - between) / (between - started))
            theirs = Fraction(json.loads(run.stdout)["weight"])
            # The shortest decimal of a float is not its exact value.
            if weight is None or not (weight == theirs if in_csv is int else math.isclose(weight, theirs)):
                sys.exit(f"{weight} against {theirs}")
    return statistics.median(ratios)


def main(command: str, families: list[str]) -> None:
    """Print one row for each workload."""
    for family in families:
        points, disks, radius = workload(command, family)
        ratios = [
            ratio(command, points, disks, radius, int),
            ratio(command, points.astype(float), disks.astype(float), radius, int),
            # A little more than the radius, as rounding moves points off the boundaries.
            ratio(command, points / 7, disks / 7, radius / 7 + 0.01, float),
        ]
        print(family, *(f"{value:.2f}" for value in ratios), sep=" | ", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
