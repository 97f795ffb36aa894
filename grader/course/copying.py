"""Finding wrong answers that fit a classmate's variant, and how likely that is by chance."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy

from grader.bank import draws
from grader.bank.variant import Key
from grader.course.manifest import Manifest
from grader.course.marked import Flag, Marked
from grader.course.plan import Plan

THRESHOLD = 0.02
"""A student is flagged where the chance of so good a fit is below this."""
REFERENCE = 300
"""Chance is judged from at least this many variants; a small class is made up with further draws."""

Answers = Mapping[str, float]


class _Keys:
    """The numerical keys of one problem, for everyone who has it."""

    def __init__(self, plan: Plan, problem: str, owners: list[int], keys: list[Mapping[str, Key]]) -> None:
        self._plan, self._problem = plan, problem
        self.owners, self._columns = numpy.array(owners), _columns(keys)

    def fitting(self, answers: Answers) -> Any:
        """The classmates for whom all of these answers are right."""
        return self.owners[_fit(self._columns, answers)]

    def chance(self, answers: Answers, *, at_best: bool) -> float:
        """How likely these answers are to fit a variant drawn at random."""
        fits, size = len(self.fitting(answers)), len(self.owners)
        if size < REFERENCE and not at_best:
            fits += int(_fit(self._further, answers).sum())
        return fits / max(size, REFERENCE)

    @cached_property
    def _further(self) -> dict[str, Any]:
        problem = self._plan.problem(self._problem)
        return _columns([draws.draw(problem, ["reference", n]).keys for n in range(REFERENCE - len(self.owners))])


def _columns(keys: list[Mapping[str, Key]]) -> dict[str, Any]:
    letters = [letter for letter, key in keys[0].items() if key.kind == "number"]
    return {
        letter: numpy.array([[k[letter].value for k in keys], [k[letter].tolerance for k in keys]])
        for letter in letters
    }


def _fit(columns: Mapping[str, Any], answers: Answers) -> Any:
    return numpy.logical_and.reduce([abs(columns[k][0] - value) <= columns[k][1] for k, value in answers.items()])


def flags(manifest: Manifest, marked: Mapping[str, Marked]) -> Iterator[Flag]:
    students = list(manifest.sheets)
    held: dict[str, list[tuple[int, Mapping[str, Key]]]] = defaultdict(list)
    for index, sheet in enumerate(manifest.sheets.values()):
        for item in sheet.items:
            held[item.problem].append((index, item.keys))
    keys = {name: _Keys(manifest.plan, name, [i for i, _ in rows], [k for _, k in rows]) for name, rows in held.items()}
    for index, (student, sheet) in enumerate(manifest.sheets.items()):
        if student not in marked or marked[student].sheet != sheet.code:
            continue
        wrong = []
        for number, item in enumerate(sheet.items, 1):
            marks = {
                letter: marked[student].marks[f"{number}{letter}"]
                for letter, key in item.keys.items()
                if key.kind == "number"
            }
            missed = {
                k: m.value for k, m in marks.items() if m.verdict in ("wrong", "follow-through") and m.value is not None
            }
            wrong += [(number, keys[item.problem], missed)] if missed else []
        if wrong and (found := _closest(index, wrong, len(students))):
            yield Flag(student, students[found[0]], *found[1:])


def _closest(
    own: int, wrong: list[tuple[int, _Keys, dict[str, float]]], size: int
) -> tuple[int, tuple[str, ...], float] | None:
    """The classmate who fits most of the missed problems, if that is unlikely enough.

    Problems are drawn independently, so their chances multiply. The product is raised for the number of classmates,
    and of sets of problems, that could have fitted instead.
    """
    fitting = [keys.fitting(answers) for _, keys, answers in wrong]
    counts = numpy.bincount(numpy.concatenate(fitting), minlength=size)
    counts[own] = 0
    classmate = int(counts.argmax())
    matched = [entry for entry, owners in zip(wrong, fitting, strict=True) if classmate in owners]
    if not counts[classmate]:
        return None
    tries = (size - 1) * math.comb(len(wrong), len(matched))
    # Further draws are slow, so they are made only where they could matter.
    for at_best in (True, False):
        chance = -math.expm1(-tries * math.prod(keys.chance(answers, at_best=at_best) for _, keys, answers in matched))
        if chance >= THRESHOLD:
            return None
    return classmate, tuple(f"{number}{letter}" for number, _, answers in matched for letter in answers), chance
