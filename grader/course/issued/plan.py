"""An assignment with its specs frozen: all that is needed to draw and mark any student's sheet."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from zoneinfo import ZoneInfo

from grader import units
from grader.bank.solving import draws
from grader.bank.solving.hashing import pick, shuffled
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs import amounts, spec
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.parts import Band, band
from grader.bank.specs.problem import Problem
from grader.bank.specs.validation import at
from grader.course.issued.assignment import PICK_POINTS, Assignment, Entry, own_zone, time_zone
from grader.course.students import Student
from grader.errors import InputError
from grader.files.yamltext import Document
from grader.marking.marks import Rules

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


@dataclass(frozen=True, slots=True)
class Item:
    """One problem on one student's sheet."""

    entry: int
    """Its place in the assignment's list."""
    problem: str
    givens: Mapping[str, str]
    orders: Mapping[str, tuple[str, ...]]
    keys: Mapping[str, Key]


@dataclass(frozen=True)
class Sheet:
    student: Student
    code: str
    items: tuple[Item, ...]
    withdrawn: tuple[str, ...] = ()
    """The codes of this student's earlier sheets."""
    large_print: bool = False

    def parts(self) -> Iterator[tuple[str, Item, str]]:
        """Each part's label, item and letter."""
        return (
            (f"{number}{letter}", item, letter) for number, item in enumerate(self.items, 1) for letter in item.keys
        )


@lru_cache(maxsize=1024)
def compiled(text: str, problem_id: str) -> Problem:
    return Problem(text, f"{problem_id}, as issued")


@lru_cache(maxsize=1024)
def _stamp(spec_text: str, rules: str) -> bytes:
    return hashlib.sha256(f"{spec_text} {rules}".encode()).digest()


@dataclass(frozen=True)
class Plan:
    assignment: Assignment
    secret: str
    pools: tuple[tuple[str, ...], ...]
    """For each entry, the problems that it can give."""
    specs: Mapping[str, tuple[str, ...]]
    """Each problem's text as issued, then as corrected. The last is in force."""
    zone: str = ""
    """The machine's time zone when it was issued, for an assignment that names none."""
    whole_text: bool = False
    """False for a plan of format 1, whose title may have been cut short at a `#`."""

    @property
    def tzinfo(self) -> ZoneInfo | None:
        """None for an assignment of format 1 with no zone, whose times are those of whichever machine reads them."""
        name = self.assignment.timezone or self.zone
        return time_zone(name) if name else None

    def reading_of(self, edited: Assignment) -> Assignment:
        """An assignment file as it is to be compared with this plan."""
        return edited if self.whole_text else edited.as_issued(self.assignment)

    def marking_stamp(self, item: Item) -> bytes:
        """Changes with the problem's spec, its tolerances or the rules of marking."""
        return _stamp(self.specs[item.problem][-1], self._rules_text[item.entry])

    @cached_property
    def rules(self) -> Rules:
        return self.assignment.marking.rules

    @cached_property
    def _rules_text(self) -> list[str]:
        rules = self.assignment.marking.model_dump_json(exclude_defaults=True)
        return [f"{rules} {entry.tolerance}" for entry in self.assignment.problems]

    def problem(self, problem_id: str) -> Problem:
        return compiled(self.specs[problem_id][-1], problem_id)

    def variant(self, item: Item) -> Variant:
        problem = self.problem(item.problem)
        return Variant(problem, item.givens, item.orders, _bands(self.assignment.problems[item.entry], problem))

    def points(self, item: Item) -> dict[str, float]:
        return part_points(self.assignment.problems[item.entry], self.problem(item.problem))

    def possible(self, sheet: Sheet) -> float:
        counting = (item for item in sheet.items if not self.assignment.problems[item.entry].extra_credit)
        return round(sum(sum(self.points(item).values()) for item in counting), 6)

    def draw(self, student: Student, withdrawn: tuple[str, ...] = (), unlike: tuple[Item, ...] = ()) -> Sheet:
        """A student's sheet. Each reissue has its own numbers, unlike those that it replaces."""
        seed: list[str | int] = [self.secret, self.assignment.course, self.assignment.title, student.id, len(withdrawn)]
        items: list[Item] = []
        for index, problem_id in self._picks(seed):
            repeats = sum(item.problem == problem_id for item in items)
            taken = [item.givens for item in (*items, *unlike) if item.problem == problem_id]
            drawn = draws.draw(self.problem(problem_id), [*seed, repeats], unlike=taken)
            item = Item(index, problem_id, drawn.givens, drawn.orders, drawn.keys)
            items.append(
                replace(item, keys=self.variant(item).keys) if self.assignment.problems[index].tolerance else item
            )
        seed += [f"{item.problem} {sorted(item.givens.items())}" for item in items]
        code = "".join(_CODE_LETTERS[pick([*seed, place], len(_CODE_LETTERS))] for place in range(8))
        return Sheet(student, f"{code[:4]}-{code[4:]}", tuple(items), withdrawn)

    def _picks(self, seed: list[str | int]) -> list[tuple[int, str]]:
        chosen: list[tuple[int, str]] = []
        for index, (entry, pool) in enumerate(zip(self.assignment.problems, self.pools, strict=True)):
            used = {problem_id for _, problem_id in chosen}
            order = sorted(shuffled([*seed, "pick"], pool), key=lambda problem_id: problem_id in used)
            chosen += [(index, problem_id) for problem_id in order[: entry.pick or 1]]
        return chosen


def make_plan(assignment: Assignment, document: Document, bank: Bank, secret: str = "") -> Plan:
    pools = []
    fixed = {entry.id for entry in assignment.problems}
    for index, entry in enumerate(assignment.problems):
        try:
            if entry.id:
                pool = [bank.path(entry.id).stem]
            else:
                pool = [
                    found.id for found in bank.search([str(entry.topic)], "", entry.difficulty) if found.id not in fixed
                ]
            if len(pool) < (entry.pick or 1):
                raise InputError(f"only {len(pool)} problems fit. Pick fewer, or allow another difficulty.")
        except InputError as error:
            raise InputError(f"{document.where(('problems', index))}: {error}") from None
        pools.append(tuple(pool))
    specs = {problem_id: (bank.problem(problem_id).text,) for pool in pools for problem_id in pool}
    plan = Plan(assignment, secret, tuple(pools), specs, "" if assignment.timezone else own_zone(), True)
    check_entries(plan, document)
    return plan


def check_entries(plan: Plan, document: Document) -> None:
    """Hold each entry's points and tolerances against the parts of its problems."""
    for index, (entry, pool) in enumerate(zip(plan.assignment.problems, plan.pools, strict=True)):
        for problem in map(plan.problem, pool):
            for field, written in (("points", entry.points), ("tolerance", entry.tolerance), ("tries", entry.tries)):
                with at(document, "problems", index, field):
                    if isinstance(written, dict) and (unknown := written.keys() - problem.parts.keys()):
                        raise ValueError(f"{problem.id} has no part {min(unknown)}. It has {', '.join(problem.parts)}.")
            with at(document, "problems", index, "tolerance"):
                _bands(entry, problem)


def part_points(entry: Entry, problem: Problem) -> dict[str, float]:
    own = {letter: part.spec.points for letter, part in problem.parts.items()}
    if isinstance(entry.points, dict):
        return own | entry.points
    # Picked problems differ from student to student, so they must all be worth the same.
    total = entry.points or (PICK_POINTS if entry.pick else None)
    return own if total is None else {letter: total * points / sum(own.values()) for letter, points in own.items()}


def _bands(entry: Entry, problem: Problem) -> dict[str, Band]:
    if not entry.tolerance:
        return {}
    by_part = isinstance(entry.tolerance, dict)
    written = entry.tolerance if isinstance(entry.tolerance, dict) else dict.fromkeys(problem.parts, entry.tolerance)
    bands = {}
    for letter, text in written.items():
        part = problem.parts[letter]
        if part.band is None:
            if by_part:
                raise ValueError(f"part {letter} is not a number, so it has no tolerance.")
        elif by_part and not text.strip().endswith("%"):
            if part.unit and not amounts.amount(text).unit:
                raise ValueError(f"part {letter} has the tolerance {text}. Write {text}% or {text} {part.unit}.")
            bands[letter] = band(spec.Tolerance(abs=text), part.unit)
        elif part.band.span or not units.sized(part.unit).is_temperature:
            bands[letter] = replace(part.band, share=amounts.share(text))
        elif by_part:
            raise ValueError(f"part {letter} is a temperature. Give an amount, such as 1 K.")
    return bands
