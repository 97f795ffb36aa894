"""Timing a command, and setting up a class for it."""

import os
import random
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from grader.course.folder import Folder

GRADER = [str(Path(sys.executable).with_name("grader"))]
PROBLEMS = [
    "goswami-25.2",
    "levenspiel-ex2.2",
    "levenspiel-1.11",
    "levenspiel-6.3",
    "levenspiel-11.3",
    "levenspiel-13.4",
]
"""Two pages, with two figures, two trial-and-error solutions and a series solution."""


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    unit: str = ""
    at_most: float | None = None

    def __str__(self) -> str:
        target = (
            ""
            if self.at_most is None
            else f"at most {self.at_most:g}: {'met' if self.value <= self.at_most else 'MISSED'}"
        )
        return f"{self.what:68}{self.value:9.3g} {self.unit:6} {target}".rstrip()


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu: float
    megabytes: float
    """The peak of the largest process."""


def cost(*args: object) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([*GRADER, *map(str, args)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"grader {' '.join(map(str, args))} failed")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def issue(root: Path, students: int, form: str) -> tuple[Folder, Cost]:
    root.mkdir(exist_ok=True)
    (root / "hw.yaml").write_text(f"title: Homework 1\nproblems: [{', '.join(PROBLEMS)}]\n")
    (root / "roster.csv").write_text("id,name\n" + "".join(f"{n:05},Student {n}\n" for n in range(students)))
    spent = cost("generate", root / "hw.yaml", "--roster", root / "roster.csv", "--out", root / "hw", "--format", form)
    return Folder(root / "hw"), spent


def hand_in(folder: Folder, inbox: Path, seed: int = 0, copiers: int = 0) -> None:
    """Each answer is wrong one time in three, by a random factor. The first `copiers` use another's answers."""
    chance, sheets = random.Random(seed), list(folder.manifest().sheets.values())
    inbox.mkdir(exist_ok=True)
    for place, sheet in enumerate(sheets):
        lines = [f"student: {sheet.student.id}"]
        for label, item, letter in (sheets[-1 - place] if place < copiers else sheet).parts():
            key = item.keys[letter]
            factor = chance.choice([-1, 1]) * chance.uniform(0.1, 1) if chance.random() < 1 / 3 else 0
            lines.append(
                f"{label}: {key.value * 3**factor:.4g} {key.unit}" if key.kind == "number" else f"{label}: {key.value}"
            )
        (inbox / f"{sheet.student.id}.txt").write_text("\n".join(lines))
