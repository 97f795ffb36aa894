"""Finding wrong answers that fit a classmate's variant, and how likely that is by chance."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy

from grader.bank.solving import draws
from grader.bank.solving.variant import Key
from grader.course.issued.plan import Item, Plan, Sheet
from grader.course.scoring.results import Result

THRESHOLD = 0.005
"""A student is flagged where the chance of so good a fit is below this."""
REFERENCE = 300
"""Chance is judged from at least this many variants; a small class is made up with further draws."""

_POINTS_PER_BIT = 2

Answers = Mapping[str, float]


@dataclass(frozen=True)
class Flag:
    """Wrong answers that are right for a classmate's numbers. It never changes a mark."""

    student: str
    classmate: str
    labels: tuple[str, ...]
    chance: float
    """How likely an honest student is to fit some classmate this well."""


@dataclass(frozen=True)
class _Evidence:
    """How well one problem's wrong answers fit. The fewer variants fit as many parts, the more points a fit earns."""

    points: Any
    """For each holder of the problem."""
    chances: Any
    """The chance that a variant drawn at random earns 0, 1, 2... points."""


class _Keys:
    """The numerical keys of one problem, for everyone who has it."""

    def __init__(self, plan: Plan, problem: str, owners: list[int], keys: list[Mapping[str, Key]]) -> None:
        self._plan, self._problem = plan, problem
        self.owners, self._columns = numpy.array(owners), _columns(keys)

    def evidence(self, answers: Answers, *, at_best: bool) -> _Evidence:
        """`at_best` supposes that no further draw fits, which gives a lower bound on the chance."""
        fitted = _fits(self._columns, answers).sum(axis=0)
        tally = numpy.bincount(fitted, minlength=len(answers) + 1)
        if (short := REFERENCE - len(self.owners)) > 0:
            further = numpy.zeros(short, int) if at_best else _fits(self._further, answers).sum(axis=0)
            tally += numpy.bincount(further, minlength=len(tally))
        shares = tally / tally.sum()
        at_least = shares[::-1].cumsum()[::-1].clip(1 / tally.sum(), 1)
        points = numpy.rint(-_POINTS_PER_BIT * numpy.log2(at_least)).astype(int)
        return _Evidence(points[fitted], numpy.bincount(points, shares))

    def fitting(self, answers: Answers, classmate: int) -> list[str]:
        """The parts for which these answers would be right on that classmate's sheet."""
        fits = _fits(self._columns, answers)[:, self.owners == classmate].any(axis=1)
        return [letter for letter, fit in zip(answers, fits, strict=True) if fit]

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


def _fits(columns: Mapping[str, Any], answers: Answers) -> Any:
    """A row for each answer and a column for each variant."""
    return numpy.array([abs(columns[k][0] - value) <= columns[k][1] for k, value in answers.items()])


def _slots(sheet: Sheet) -> Iterator[tuple[tuple[str, int], Item]]:
    """Each item with its problem's id and how often that came before, since a sheet may set a problem twice."""
    for place, item in enumerate(sheet.items):
        yield (item.problem, sum(earlier.problem == item.problem for earlier in sheet.items[:place])), item


def flags(plan: Plan, results: Mapping[str, Result]) -> Iterator[Flag]:
    students = list(results)
    held: dict[tuple[str, int], list[tuple[int, Mapping[str, Key]]]] = defaultdict(list)
    for index, result in enumerate(results.values()):
        for slot, item in _slots(result.sheet):
            held[slot].append((index, item.keys))
    keys = {slot: _Keys(plan, slot[0], [i for i, _ in rows], [k for _, k in rows]) for slot, rows in held.items()}
    for index, (student, result) in enumerate(results.items()):
        by_label = {part.label: part.mark for part in result.parts}
        wrong = []
        for number, (slot, item) in enumerate(_slots(result.sheet), 1):
            marks = {letter: by_label[f"{number}{letter}"] for letter, key in item.keys.items() if key.kind == "number"}
            missed = {
                k: m.value for k, m in marks.items() if m.verdict in ("wrong", "follow-through") and m.value is not None
            }
            wrong += [(number, keys[slot], missed)] if missed else []
        if wrong and (found := _closest(index, wrong, len(students))):
            yield Flag(student, students[found[0]], *found[1:])


def _closest(
    own: int, wrong: list[tuple[int, _Keys, dict[str, float]]], size: int
) -> tuple[int, tuple[str, ...], float] | None:
    """The classmate whose numbers best fit the wrong answers, if so good a fit is unlikely enough.

    Problems are drawn independently, so the chances of their points convolve. The result is raised for the number of
    classmates who could have fitted instead.
    """
    # Further draws are slow, so they are made only where they could matter.
    for at_best in (True, False):
        evidence = [keys.evidence(answers, at_best=at_best) for _, keys, answers in wrong]
        totals = numpy.zeros(size, int)
        for (_, keys, _), found in zip(wrong, evidence, strict=True):
            totals[keys.owners] += found.points
        totals[own] = 0
        classmate = int(totals.argmax())
        for_one = reduce(numpy.convolve, (found.chances for found in evidence))[totals[classmate] :].sum()
        chance = -math.expm1(-(size - 1) * for_one)
        if not totals[classmate] or chance >= THRESHOLD:
            return None
    labels = (f"{number}{letter}" for number, keys, answers in wrong for letter in keys.fitting(answers, classmate))
    return classmate, tuple(labels), chance
