"""Shows that the reference stands alone, by planting faults in a copy of the other engines.

Usage: python3 scripts/plant_faults.py

One binary has all faults. The variable PLANTED names the one that is switched on.
"""

import itertools
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
COPY = ROOT / "target/planted/tree"
BUILD = ROOT / "target/planted/build"

SWITCH = """
fn is_planted(fault: &str) -> bool {
    static PLANTED: std::sync::OnceLock<String> = std::sync::OnceLock::new();
    PLANTED.get_or_init(|| std::env::var("PLANTED").unwrap_or_default()) == fault
}
"""
# Each function here panics, but for the two files that give the reference its hint.
PANICKING = ["fast", "pushdown", "cutting", "costs", "paper", "sweep", "reduce", "strip"]
SPARED = ["classify.rs", "transform.rs"]
# For each fault in the pruning: a variant, the file, the right code, and code that counts a weight twice.
PRUNING = {
    "anchors": (
        "halfplanes-hit",
        "src/reduce/anchors.rs",
        "limit.admits(&anchor.bound)",
        "limit.admits(&(&anchor.bound + sweep.weight(&anchor.site)))",
    ),
    "holders": (
        "halfplanes-cover",
        "src/reduce/viewpoint.rs",
        "limit.admits(weight(holder))",
        "limit.admits(&(weight(holder) + weight(holder)))",
    ),
}


def require(holds: bool, complaint: str) -> None:
    """End the script unless the condition holds."""
    if not holds:
        sys.exit(f"plant_faults: {complaint}")


def with_panics(code: str) -> tuple[str, int]:
    """Return the code with a panic at the start of each function, and their number."""
    # rustfmt ends a signature's last line with the brace of its body, or with a semicolon if it has none.
    signature = r"\bfn \w+(?:[^;]|;(?!\n))*?\{(?=\}?\n)"
    return re.subn(signature, r'\g<0> assert!(!crate::is_planted("panics"));', code)


def build() -> None:
    """Copy the project, plant the faults, and build the command."""
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(ROOT, COPY, ignore=shutil.ignore_patterns("target", ".git", "fuzz"))
    with (COPY / "src/lib.rs").open("a") as file:
        file.write(SWITCH)
    total = 0
    for folder in PANICKING:
        for path in (COPY / "src" / folder).glob("*.rs"):
            if path.name not in SPARED:
                code, count = with_panics(path.read_text().split("#[cfg(test)]\nmod tests {")[0])
                path.write_text(code)
                total += count
    for fault, (_, name, right, wrong) in PRUNING.items():
        code = (COPY / name).read_text()
        require(code.count(right) == 1, f"{name} no longer has {right}")
        either = f'(if crate::is_planted("{fault}") {{ {wrong} }} else {{ {right} }})'
        (COPY / name).write_text(code.replace(right, either))
    subprocess.run(["cargo", "build", "--bin", "diskcover", "--target-dir", BUILD], cwd=COPY, check=True)
    print(f"{total} functions can panic.")


def run(arguments: str, instance: str = "", fault: str = "") -> subprocess.CompletedProcess[str]:
    """Run the command on an instance, with a fault switched on."""
    command = [str(BUILD / "debug/diskcover"), *arguments.split()]
    environment = {**os.environ, "PLANTED": fault}
    return subprocess.run(
        command, input=instance, env=environment, capture_output=True, text=True, check=False
    )


def solved(instance: str, engine: str, fault: str = "") -> dict[str, Any]:
    """Return what all exact engines must agree on."""
    ran = run(f"solve - --json --trace --strip --engine {engine}", instance, fault)
    require(ran.returncode in (0, 1), f"`{engine}` fails: {ran.stderr}")
    answer: dict[str, Any] = json.loads(ran.stdout)
    return {key: value for key, value in answer.items() if key not in ("engine", "selected")}


def check_panics() -> None:
    """See `direct` solve each problem, feasible and not, where the default engine panics."""
    seen = set()
    variants = itertools.product(["disks", "collinear", "lower", "halfplanes", "strip"], ["cover", "hit"])
    for (geometry, problem), family in itertools.product(variants, ["uniform", "ties", "infeasible"]):
        for seed in range(1, 6):
            flags = f"--variant {geometry}-{problem} --family {family} --size 40 --seed {seed}"
            instance = run(f"generate {flags}").stdout
            answer = solved(instance, "direct", "panics")
            require(answer == solved(instance, "fast"), f"`direct` is wrong on {flags}")
            code = run("solve - --strip", instance, "panics").returncode
            require(code == 3, f"`fast` does not panic on {flags}")
            seen.add((answer["case"], problem, answer["status"]))
    require(len(seen) == 20, f"only these were tried: {sorted(seen)}")
    print(
        "With all of them panicking, `direct` solves the eight problems and both strips, feasible and infeasible."
    )


def check_pruning(fault: str) -> None:
    """See `crosscheck` notice a fault in the pruning, wherever that changes the answer."""
    noticed = 0
    cases = list(itertools.product(["wide", "on-line", "near-miss"], range(1, 31)))
    for family, seed in cases:
        flags = f"--variant {PRUNING[fault][0]} --family {family} --size 150 --seed {seed}"
        instance = run(f"generate {flags} --format text").stdout
        _, points, halfplanes = instance.splitlines()[0].split()
        require(min(int(points), int(halfplanes)) > 100, f"too few items in {flags}")
        if solved(instance, "fast", fault) != solved(instance, "fast"):
            # With no time for the integer program, it takes an exact method to notice.
            ran = run("crosscheck - --json --time-limit 0.001", instance, fault)
            standings = {row["method"]: row["standing"] for row in json.loads(ran.stdout)["methods"]}
            require(ran.returncode == 3 and standings["direct"] == "disagrees", f"unnoticed on {flags}")
            noticed += 1
    require(noticed > 0, f"the fault in the {fault} changes no answer")
    print(f"The fault in the {fault} changes {noticed} of {len(cases)} answers; `crosscheck` notices each.")


if __name__ == "__main__":
    build()
    check_panics()
    for name in PRUNING:
        check_pruning(name)
