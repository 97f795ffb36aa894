"""Whole commands, in CPU time, beside those of another commit."""

import compileall
import subprocess
from collections.abc import Iterator
from pathlib import Path
from shutil import unpack_archive

from benchmarks.measuring import HERE, Figure, cost, generating, hand_in

RELEASE = "c45d82c"
TARGETS = {"generate for 30": 0.35, "solutions for 30": 0.3, "generate for 120": 0.45, "grade 1,000 text files": 1.0}
"""At most, as shares of the release's time."""


def commit(scratch: Path, name: str = RELEASE) -> Iterator[Figure]:
    subprocess.run(["git", "archive", "-o", scratch / "old.tar", name], cwd=HERE, check=True)
    unpack_archive(scratch / "old.tar", scratch / "old")
    # Turn about, so that a busy spell of the machine falls on both.
    runs = _commands(scratch / "old", scratch / "then"), _commands(HERE, scratch / "now")
    for (what, target), then, now in zip(TARGETS.items(), *runs, strict=True):
        yield Figure(f"{what}, at {name}", then, "CPU s")
        yield Figure("  here", now, "CPU s")
        yield Figure("  as a share", now / then, at_most=target if name == RELEASE else None)


def _commands(checkout: Path, root: Path) -> Iterator[float]:
    compileall.compile_dir(checkout / "grader", quiet=1)  # As pip does when it installs.
    yield cost(*generating(root / "30", 30), checkout=checkout).cpu
    yield cost(*generating(root / "30", 30), "--solutions", checkout=checkout).cpu
    yield cost(*generating(root / "120", 120), checkout=checkout).cpu
    cost(*generating(root / "1000", 1000, "html"), checkout=checkout)
    hand_in(root / "1000" / "hw", root / "in", checkout=checkout)
    yield cost("grade", root / "1000" / "hw", root / "in", checkout=checkout).cpu
