"""Timing a command, and setting up a class for it."""

import json
import os
import random
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO

from grader.course.folder import Folder

HERE = Path(__file__).resolve().parent.parent
GRADER = [sys.executable, "-m", "grader"]
PROBLEMS = ["goswami-25.2", "levenspiel-5.14", "levenspiel-6.7", "levenspiel-7.2", "levenspiel-11.2", "levenspiel-13.7"]
"""Three pages, with three figures and a table; their booklet has six chapters."""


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


def cost(*args: object, checkout: Path = HERE, out: IO[bytes] | int = subprocess.DEVNULL) -> Cost:
    """Of a whole command from that checkout, in a home folder of its own so that nothing is cached."""
    with TemporaryDirectory() as home:
        settings = os.environ | {"PYTHONPATH": str(checkout), "GRADER_HOME": home}
        start = time.perf_counter()
        command = [*GRADER, *map(str, args)]
        process = subprocess.Popen(command, cwd=home, env=settings, stdout=out, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"grader {' '.join(map(str, args))} failed in {checkout}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def generating(root: Path, students: int, form: str = "pdf") -> list[object]:
    """The command that issues the six problems to a class."""
    root.mkdir(parents=True, exist_ok=True)
    (root / "hw.yaml").write_text(f"title: Homework 1\nproblems: [{', '.join(PROBLEMS)}]\n")
    (root / "roster.csv").write_text("id,name\n" + "".join(f"{n:05},Student {n}\n" for n in range(students)))
    return ["generate", root / "hw.yaml", "--roster", root / "roster.csv", "--out", root / "hw", "--format", form]


def issue(root: Path, students: int, form: str) -> tuple[Folder, Cost]:
    return Folder(root / "hw"), cost(*generating(root, students, form))


def hand_in(issued: Path, inbox: Path, seed: int = 0, copiers: int = 0, checkout: Path = HERE) -> None:
    """Each answer is wrong one time in three, by a random factor. The first `copiers` use another's answers."""
    with TemporaryFile() as printed:
        cost("key", issued, "--json", checkout=checkout, out=printed)
        printed.seek(0)
        chance, keys = random.Random(seed), json.load(printed)
    inbox.mkdir(exist_ok=True)
    for place, own in enumerate(keys):
        lines = [f"student: {own['student']}"]
        for key in (keys[-1 - place] if place < copiers else own)["answers"]:
            factor = chance.choice([-1, 1]) * chance.uniform(0.1, 1) if chance.random() < 1 / 3 else 0
            lines.append(f"{key['label']}: {key['value'] * 3**factor:.4g} {key['unit']}")
        (inbox / f"{own['student']}.txt").write_text("\n".join(lines), encoding="utf-8")
