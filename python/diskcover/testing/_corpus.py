"""The *corpus* holds instances, such as past failures, which a campaign runs before its own cases."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from .. import _native
from .._files import read
from .._instance import Instance, compiled
from .._remarks import note

ENDINGS = (".json", ".txt", ".in")
OUTSIDE = "is no instance of the variant within this campaign's limits"


def load(corpus: str | os.PathLike[str] | Iterable[Instance], campaign: _native.Campaign) -> list[Instance]:
    """Return the instances to run. A folder may serve several campaigns, so there a misfit is skipped."""
    if not isinstance(corpus, (str, os.PathLike)):
        instances = list(corpus)
        for row, instance in enumerate(instances):
            if not campaign.admits(compiled(instance)):
                raise ValueError(f"corpus, row {row}: it {OUTSIDE}")
        return instances
    folder, instances = Path(corpus), []
    if not folder.is_dir():
        folder.mkdir(parents=True)
        note(f"the corpus {folder} is new, so there is nothing to replay")
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.suffix in ENDINGS and campaign.admits(compiled(instance := read(path))):
            instances.append(instance)
        else:
            note(f"{path} is skipped: it {OUTSIDE}")
    return instances


def store(folder: str | os.PathLike[str], stem: str, instance: Instance) -> None:
    """Write an instance whole or not at all. Its content gives its name, so it replaces no other."""
    content = instance.to_json().encode()
    name = f"{stem}-{hashlib.sha256(content).hexdigest()[:16]}.json"
    draft = Path(folder, f".{name}.{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(Path(folder, name))
