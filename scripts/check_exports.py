#!/usr/bin/env python3
"""Loads exported LP and MPS files in HiGHS and compares its optimum with ours: check_exports.py DISKCOVER"""

import json
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import highspy

AWKWARD = [
    {"points": [], "disks": []},
    {"points": [{"x": 0, "y": 0}], "disks": []},
    {"radius": 1, "points": [{"x": 0, "y": 0}, {"x": 9, "y": 9}], "disks": [{"x": 0, "y": 0}]},
    {"radius": 1, "points": [{"x": 0, "y": 0}], "disks": [{"x": 0, "y": 0, "name": "a\nEnd\nENDATA é"}]},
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
    return round(float(solver.getObjectiveValue()), 6)


def main(diskcover: str, folder: Path) -> None:
    instances = [[str(path)] for path in sorted(Path("examples").glob("*.json"))]
    for number, instance in enumerate(AWKWARD):
        (folder / f"{number}.json").write_text(json.dumps(instance))
        instances.append([str(folder / f"{number}.json")])
    instances.append(
        ["--points=examples/channel/points.csv", "--disks=examples/channel/disks.csv", "--radius=200"]
    )
    for arguments in instances:
        solved = subprocess.run(
            [diskcover, "solve", "--json", *arguments], stdout=subprocess.PIPE, check=False
        )
        weight = json.loads(solved.stdout).get("weight")
        for kind in ("lp", "mps"):
            model = folder / f"model.{kind}"
            subprocess.run([diskcover, "export", "--format", kind, "-o", model, *arguments], check=True)
            found = highs_optimum(model)
            if found != (weight and float(Fraction(weight))):
                sys.exit(f"{arguments} as {kind}: HiGHS finds {found}, diskcover {weight}")
    print(f"HiGHS agrees on {len(instances)} instances, in both formats")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1], Path(temporary))
