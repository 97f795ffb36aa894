"""The public Python API. Everything else in the package may change; this may only grow."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.bank.solving import draws
from grader.bank.solving.summary import summary
from grader.bank.solving.variant import Variant as _Variant
from grader.bank.specs import catalogue
from grader.errors import InputError
from grader.marking.verdicts import mark_problem


@dataclass(frozen=True)
class Part:
    """What is asked, and its key."""

    ask: str
    kind: str
    value: Any
    unit: str
    tolerance: float
    options: tuple[str, ...]


@dataclass(frozen=True)
class Mark:
    verdict: str
    share: float
    """Of the part's points, from 0 to 1."""
    read_as: str
    feedback: str


class Variant:
    """One problem with one set of numbers. `Bank.draw` makes them."""

    def __init__(self, variant: _Variant) -> None:
        self._variant = variant
        data = summary(variant)
        self.id: str = data["id"]
        self.title: str = data["title"]
        self.statement: str = data["statement"]
        self.given: dict[str, tuple[Any, str]] = {name: (g["value"], g["unit"]) for name, g in data["given"].items()}
        self.parts: dict[str, Part] = {
            a["part"]: Part(a["ask"], a["kind"], a["value"], a["unit"], a["tolerance"], tuple(a.get("options", ())))
            for a in data["answers"]
        }

    def __repr__(self) -> str:
        return f"<Variant of {self.id}: {self.title}>"

    def mark(self, answers: Mapping[str, str | float | None]) -> dict[str, Mark]:
        """Mark typed answers, by part, as homework is marked. A number is taken to be in the part's unit."""
        if unknown := answers.keys() - self.parts.keys():
            raise InputError(f'{self.id} has no part "{min(unknown)}". It has {", ".join(self.parts)}.')
        marks = mark_problem(
            self._variant, {letter: str(typed) for letter, typed in answers.items() if typed is not None}
        )
        return {letter: Mark(m.verdict, m.share, m.read_as, m.feedback) for letter, m in marks.items()}


class Bank:
    """The bundled problems, and those in any folders of your own. `load_bank` makes one."""

    def __init__(self, bank: catalogue.Bank) -> None:
        self._bank = bank

    def ids(self, topic: str | None = None) -> list[str]:
        return [entry.id for entry in self._bank.search([topic] if topic else [])]

    def draw(self, problem: str, seed: int | None = None, *, given: Mapping[str, Any] | None = None) -> Variant:
        """The same variant as `grader solve --seed`; with no seed, the source's numbers. `given` fixes some."""
        found, fixed = self._bank.problem(problem), {name: _written(value) for name, value in (given or {}).items()}
        return Variant(draws.nominal(found, fixed) if seed is None else draws.draw(found, [seed], fixed=fixed))


def _written(given: object) -> str:
    """A given as `--set` takes it, from text, a number, or a value and unit as in `Variant.given`."""
    if isinstance(given, tuple) and len(given) == 2 and isinstance(given[1], str):
        return f"{_written(given[0])} {given[1]}".strip()
    return ", ".join(map(str, given)) if isinstance(given, list) else str(given)


def load_bank(*folders: str | Path) -> Bank:
    return Bank(catalogue.Bank(folders))


def grade_folder(issued: str | Path, *submissions: str | Path) -> dict[str, Any]:
    """Do what `grader grade` does, and return what it prints with `--json`."""
    from grader.course.folder import Folder
    from grader.jobs.grade import GradeRequest, grade
    from grader.jobs.pool import Pool
    from grader.jobs.summary import graded_json

    return graded_json(grade(Folder(Path(issued)), GradeRequest(list(map(Path, submissions))), Pool(workers=1)))
