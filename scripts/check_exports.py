#!/usr/bin/env python3
"""Loads exported LP and MPS files in HiGHS, CBC and GLPK, and compares each optimum with ours.

Usage: check_exports.py DISKCOVER
"""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

import highspy

ORIGIN = {"x": 0, "y": 0}
CHANNEL = ["--points=examples/channel/points.csv", "--disks=examples/channel/disks.csv", "--radius=200"]


def named_disks(count: int) -> dict[str, object]:
    disks = [{"x": 3 * index, "y": 0, "name": f"site {index}"} for index in range(count)]
    return {"radius": 1, "points": [ORIGIN], "disks": disks}


AWKWARD: list[dict[str, object]] = [
    {"points": [], "disks": []},
    {"radius": 1, "points": [], "disks": [ORIGIN]},
    {"points": [ORIGIN], "disks": []},
    {"radius": 1, "points": [ORIGIN, {"x": 9, "y": 9}], "disks": [ORIGIN]},
    {"radius": 1, "points": [ORIGIN], "disks": [{**ORIGIN, "name": "a\nEnd\nENDATA é" + 300 * "é"}]},
    # The most names that are written, and enough to crash CBC if they were.
    named_disks(10_000),
    named_disks(200_000),
]


def highs_optimum(model: Path) -> float | None:
    solver = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    if solver.readModel(str(model)) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read:\n{model.read_text()[:2000]}")
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    return float(solver.getObjectiveValue())


def solution_of(command: list[str | Path], model: Path) -> str:
    """Runs a solver whose last argument is the file for its solution."""
    solution = model.with_suffix(".solution")
    solution.unlink(missing_ok=True)
    ran = subprocess.run([*command, solution], capture_output=True, text=True, check=False)
    if ran.returncode != 0 or not solution.exists():
        sys.exit(f"{command[0]} fails with code {ran.returncode}:\n{ran.stdout[-2000:]}")
    return solution.read_text()


def optimum_in(solution: str, optimal: str, infeasible: str) -> float | None:
    if re.search(infeasible, solution):
        return None
    found = re.search(optimal, solution)
    if not found:
        sys.exit(f"neither optimal nor infeasible:\n{solution[:2000]}")
    return float(found[1])


def cbc_optimum(model: Path) -> float | None:
    solution = solution_of(["cbc", model, "solve", "solution"], model)
    return optimum_in(solution, r"^Optimal - objective value (\S+)", r"^(Integer i|I)nfeasible")


def glpk_optimum(model: Path) -> float | None:
    syntax = "--lp" if model.suffix == ".lp" else "--freemps"
    solution = solution_of(["glpsol", syntax, model, "--output"], model)
    return optimum_in(solution, r"INTEGER OPTIMAL\nObjective: +weight = (\S+)", r"Status: +INTEGER EMPTY")


SOLVERS: dict[str, Callable[[Path], float | None]] = {
    "HiGHS": highs_optimum,
    "CBC": cbc_optimum,
    "GLPK": glpk_optimum,
}


def check(diskcover: str, arguments: list[str], folder: Path) -> None:
    solved = subprocess.run([diskcover, "solve", "--json", *arguments], stdout=subprocess.PIPE, check=False)
    weight = json.loads(solved.stdout).get("weight")
    ours = None if weight is None else float(Fraction(weight))
    for kind in ("lp", "mps"):
        model = folder / f"model.{kind}"
        subprocess.run([diskcover, "export", "--format", kind, "-o", model, *arguments], check=True)
        for name, optimum in SOLVERS.items():
            found = optimum(model)
            if (found and round(found, 6)) != ours:
                sys.exit(f"{arguments} as {kind}: {name} finds {found}, diskcover {weight}")


def main(diskcover: str, folder: Path) -> None:
    instances = [[str(path)] for path in sorted(Path("examples").glob("*.json"))]
    for number, instance in enumerate(AWKWARD):
        (folder / f"{number}.json").write_text(json.dumps(instance))
        instances.append([str(folder / f"{number}.json")])
    instances.append(CHANNEL)
    # Disk 2101 alone reaches some points.
    instances.append([*CHANNEL, "--require=0", "--exclude=Roscoff"])
    instances.append([*CHANNEL, "--exclude=2101"])
    instances.append([*CHANNEL, "--exclude=2101", "--skip-unreachable"])
    for arguments in instances:
        check(diskcover, arguments, folder)
    print(f"{', '.join(SOLVERS)} agree on {len(instances)} instances, in both formats")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], Path(temporary))
