"""What was issued: the plan, and each student's givens and key."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from grader.bank.solving.variant import Key, Variant
from grader.course.directory import Directory
from grader.course.issued.plan import Plan, Sheet
from grader.course.students import Expected, Student
from grader.errors import InputError, did_you_mean, quote
from grader.files.headings import name_words, squash

FORMAT = 2


@dataclass(frozen=True)
class Manifest:
    plan: Plan
    sheets: Mapping[str, Sheet]
    """By student id, in the order of the roster."""
    banks: tuple[str, ...] = ()
    """The instructor's own banks, where corrections are looked for."""
    unnamed: Mapping[str, Sheet] = field(default_factory=dict)
    """Sheets that belong to whoever writes their number on one, by code."""

    def student(self, name: str) -> Student:
        """By id, username, email address or name."""
        known = self.sheets.get(name)
        return known.student if known else find_student([sheet.student for sheet in self.sheets.values()], name)

    def sheet(self, student: str) -> Sheet:
        return self.sheets[self.student(student).id]

    @cached_property
    def by_code(self) -> dict[str, Sheet]:
        """Every sheet in force."""
        return {**self.unnamed, **{sheet.code: sheet for sheet in self.sheets.values()}}

    @property
    def expected(self) -> Expected:
        sheets = self.sheets.values()
        return Expected(
            self.plan.assignment.title,
            tuple(sheet.student for sheet in sheets),
            frozenset(label for sheet in self.by_code.values() for label, _, _ in sheet.parts()),
            {sheet.code: sheet.student.id for sheet in sheets},
            {code: sheet.student.id for sheet in sheets for code in sheet.withdrawn},
            frozenset(self.unnamed),
            self.plan.tzinfo,
        )

    def sharing(self) -> dict[str, int]:
        """For each problem with numbers, how many students have the same givens as a classmate, if any do."""
        items = (item for sheet in self.sheets.values() for item in sheet.items if item.givens)
        shared: Counter[str] = Counter()
        for (problem, _), count in Counter((item.problem, tuple(item.givens.values())) for item in items).items():
            shared[problem] += count if count > 1 else 0
        return dict(+shared)


def find_student(students: Sequence[Student], name: str) -> Student:
    """By id, username or email address, or by all or some of the words of a name that only one student has."""
    directory = Directory(students)
    words = {squash(word) for word in re.split(r"[\s,]+", name)} - {""}
    fitting = directory.matching(name) or [one.id for one in students if words and words <= name_words(one.name)]
    if len(fitting) > 1:
        raise InputError(f"{quote(name)} could be {directory.either(fitting)}. Give the id.")
    if not fitting:
        known = [text for one in students[:2000] for text in (one.id, one.name) if text]
        raise InputError(f"no student {quote(name)} has this assignment.{did_you_mean(name, known)}")
    return directory.students[fitting[0]]


def members(students: Sequence[Student], section: str) -> list[str]:
    """The ids of those in a section or group of the roster."""
    wanted = squash(section), f"section{squash(section)}"
    return [one.id for one in students if any(squash(name) in wanted for name in _sections(one))]


def in_section(students: Sequence[Student], section: str) -> list[str]:
    """The same, where there must be some."""
    if found := members(students, section):
        return found
    names = sorted({name for one in students for name in _sections(one)})
    known = f"It has {', '.join(names[:20])}." if names else "Generate again with a `section` column."
    raise InputError(f"The roster has no section {quote(section)}. {known}")


def _sections(student: Student) -> set[str]:
    """Course systems join several with commas or "and"."""
    written = [student.keys[kind] for kind in ("section", "group") if student.keys.get(kind)]
    return {name for text in written for name in (text, *re.split(r", (?:and )?| and ", text))}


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
