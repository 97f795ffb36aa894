"""What was issued: the plan, and each student's givens and key."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from grader.bank.variant import Key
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


def same_keys(first: Mapping[str, Key], second: Mapping[str, Key]) -> bool:
    """Whether keys agree but for round-off."""

    def same(a: Key, b: Key) -> bool:
        if a.kind != "number":
            return a == b
        near = math.isclose(a.value, b.value, rel_tol=1e-9, abs_tol=1e-4 * a.tolerance)
        return near and math.isclose(a.tolerance, b.tolerance, rel_tol=1e-4)

    return first.keys() == second.keys() and all(same(first[letter], second[letter]) for letter in first)
