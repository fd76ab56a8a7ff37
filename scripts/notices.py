"""Prints the licence notices of the crates in the Python package, for `python/licenses/CRATES`.

It fails if a crate's licence is not among those that `python/pyproject.toml` states.
"""

from __future__ import annotations

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTICE_FILE = re.compile(r"licen[cs]e|copyright|copying|notice", re.IGNORECASE)
# These texts name no holder, and are in files of their own beside the list.
COMMON_TEXT = re.compile(r"\s*(Apache License|GNU (LESSER )?GENERAL PUBLIC LICENSE)\s+Version")


def cargo(arguments: str) -> str:
    """Run cargo on the locked versions, and return what it prints."""
    return subprocess.check_output(["cargo", *arguments.split(), "--locked"], cwd=ROOT, text=True)


def is_allowed(expression: str, stated: set[str]) -> bool:
    """Return whether a crate with this SPDX expression can be taken under the stated licences."""
    for choice in expression.replace("+", "-or-later").split(" AND "):
        options = {option.strip("() ") for option in re.split(r" OR |/", choice)}
        if not options & stated:
            return False
    return True


def notices_in(folder: Path) -> list[str]:
    """Return the notices that a crate ships."""
    texts = []
    for path in sorted(folder.iterdir()):
        if path.is_file() and NOTICE_FILE.match(path.name):
            lines = path.read_text(encoding="utf-8").strip().splitlines()
            text = "\n".join(line.rstrip() for line in lines)
            if not COMMON_TEXT.match(text.lstrip("# ").replace("#", "")):
                texts.append(text)
    return texts


def main() -> None:
    """Print each crate with its licence, and then each distinct notice with the crates that have it."""
    project = (ROOT / "python/pyproject.toml").read_text()
    stated = set(re.findall(r"[\w.-]+", project.split('\nlicense = "')[1].split('"')[0]))
    tree = cargo(
        "tree -p diskcover-python -e normal,no-proc-macro --prefix none --target x86_64-unknown-linux-gnu"
    )
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    metadata = json.loads(cargo("metadata --format-version 1 --filter-platform x86_64-unknown-linux-gnu"))

    print("The crates in diskcover/_native, and their notices. The texts of the Apache")
    print("License, the GPL and the LGPL are in the files beside this one.\n")
    holders: dict[str, list[str]] = {}
    for package in metadata["packages"]:
        name = f"{package['name']} v{package['version']}"
        if name in linked and package["source"] is not None:
            if not is_allowed(package["license"], stated):
                sys.exit(f"{name} is under {package['license']}, which python/pyproject.toml does not state")
            print(f"{name}: {package['license']}")
            for text in notices_in(Path(package["manifest_path"]).parent):
                holders.setdefault(text, []).append(package["name"])
    for text, names in holders.items():
        print(f"\n===== {', '.join(names)}\n\n{text}")


if __name__ == "__main__":
    main()
