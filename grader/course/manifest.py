"""What was issued: the plan, and each student's givens and key."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from grader.bank.solving.variant import Key, Variant
from grader.course.plan import Plan, Sheet
from grader.course.records import Expected
from grader.errors import InputError, did_you_mean

FORMAT = 1


@dataclass(frozen=True)
class Manifest:
    plan: Plan
    sheets: Mapping[str, Sheet]
    """By student id, in the order of the roster."""
    banks: tuple[str, ...] = ()
    """The instructor's own banks, where corrections are looked for."""
    unnamed: Mapping[str, Sheet] = field(default_factory=dict)
    """Sheets that belong to whoever writes their number on one, by code."""

    def sheet(self, student: str) -> Sheet:
        if student not in self.sheets:
            raise InputError(f'no student "{student}" has this assignment.{did_you_mean(student, self.sheets)}')
        return self.sheets[student]

    @property
    def expected(self) -> Expected:
        sheets = self.sheets.values()
        return Expected(
            self.plan.assignment.title,
            tuple(sheet.student for sheet in sheets),
            frozenset(label for sheet in sheets for label, _, _ in sheet.parts()),
            {sheet.code: sheet.student.id for sheet in sheets},
            {code: sheet.student.id for sheet in sheets for code in sheet.withdrawn},
        )

    def sharing(self) -> dict[str, int]:
        """For each problem with numbers, how many students have the same givens as a classmate, if any do."""
        items = (item for sheet in self.sheets.values() for item in sheet.items if item.givens)
        shared: Counter[str] = Counter()
        for (problem, _), count in Counter((item.problem, tuple(item.givens.values())) for item in items).items():
            shared[problem] += count if count > 1 else 0
        return dict(+shared)


def _same_value(key: Key, value: object) -> bool:
    if isinstance(value, float):
        return math.isclose(key.value, value, rel_tol=1e-9, abs_tol=1e-4 * key.tolerance)
    return bool(key.value == value)


def still_gives(variant: Variant, keys: Mapping[str, Key]) -> bool:
    """Whether the solver gives the stored answers, but for round-off."""
    parts = (part for part in variant.problem.parts.values() if part.step)
    return all(_same_value(keys[part.letter], variant.answer(part, variant.values)) for part in parts)


def same_keys(first: Mapping[str, Key], second: Mapping[str, Key]) -> bool:
    """Whether answers and tolerances agree but for round-off."""
    return all(
        _same_value(key, second[letter].value) and math.isclose(key.tolerance, second[letter].tolerance, rel_tol=1e-4)
        for letter, key in first.items()
    )
