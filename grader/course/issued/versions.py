"""Unnamed sheets: a few lettered versions, or one for every seat, drawn so that neighbours' answers differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from string import ascii_uppercase

from grader.bank.solving import draws
from grader.bank.solving.variant import Key
from grader.course.issued.plan import Item, Plan, Sheet
from grader.course.students import Student

SEATS = "seats"
MOST_VERSIONS = len(ascii_uppercase)

_CANDIDATES = 120
_STARTS = 30
_NEIGHBOURS = 3
"""With a sheet for every seat, each differs from this many before it in the pile."""


@dataclass(frozen=True)
class Copy:
    """One printed sheet."""

    sheet: Sheet
    number: int = 0
    """From 1 in the order of the pile; 0 for a named sheet."""

    @property
    def name(self) -> str:
        """The student's id; `017-A` for a copy of a version; `017` for a seat's."""
        if not self.number:
            return self.sheet.student.id
        return f"{self.number:03}-{letter}" if (letter := letter_of(self.sheet)) else f"{self.number:03}"


def letter_of(sheet: Sheet) -> str:
    kind, _, name = sheet.student.id.partition("-")
    return name if kind == "version" else ""


def issued_as(unnamed: Mapping[str, Sheet]) -> int | str | None:
    """The value of `--versions` that these sheets were drawn with."""
    if not unnamed:
        return None
    return len(unnamed) if letter_of(next(iter(unnamed.values()))) else SEATS


def copies_of(unnamed: Mapping[str, Sheet], count: int) -> list[Copy]:
    """The pile, with the versions in turn."""
    sheets = list(unnamed.values())
    return [Copy(sheets[place % len(sheets)], place + 1) for place in range(count)]


def draw_unnamed(plan: Plan, versions: int | str, copies: int, earlier: Mapping[str, Sheet]) -> dict[str, Sheet]:
    """By code. The `earlier` sheets stay as they are."""
    if isinstance(versions, int):
        owners = [Student(f"version-{letter}", f"Version {letter}") for letter in ascii_uppercase[:versions]]
    else:
        owners = [Student(f"seat-{number:03}", f"Sheet {number:03}") for number in range(1, copies + 1)]
    new = [plan.draw(owner) for owner in owners[len(earlier) :]]
    wanted = [(item.entry, item.problem) for sheet in new for item in sheet.items]
    chosen = {}
    for place in dict.fromkeys(wanted):
        taken = [item for sheet in earlier.values() for item in sheet.items if (item.entry, item.problem) == place]
        candidates = _candidates(plan, *place, taken, max(_CANDIDATES, 2 * wanted.count(place)))
        if versions == SEATS:
            chosen[place] = iter(_in_turn(candidates, taken, wanted.count(place), _NEIGHBOURS)[1])
        else:
            chosen[place] = iter(_furthest_apart(candidates, wanted.count(place)))
    sheets = (replace(s, items=tuple(next(chosen[item.entry, item.problem]) for item in s.items)) for s in new)
    return {**earlier, **{sheet.code: sheet for sheet in sheets}}


def shared_answers(unnamed: Mapping[str, Sheet]) -> list[str]:
    """The labels at which one answer is right for two lettered versions. A formula always is, so is left out."""
    labels = [
        label
        for first, second in combinations(filter(letter_of, unnamed.values()), 2)
        for (label, mine, letter), (other, theirs, _) in zip(first.parts(), second.parts(), strict=False)
        if (label, mine.problem) == (other, theirs.problem) and mine.keys[letter].kind != "expression"
        if _alike(mine.keys[letter], theirs.keys[letter])
    ]
    return sorted(set(labels), key=lambda label: (len(label), label))


def _candidates(plan: Plan, entry: int, problem: str, taken: Sequence[Item], count: int) -> list[Item]:
    """Different variants, unlike those taken where the problem has enough."""
    seed: list[str | int] = [plan.secret, plan.assignment.course, plan.assignment.title, "unnamed", entry, len(taken)]
    found = {}
    for attempt in range(count):
        drawn = draws.draw(plan.problem(problem), [*seed, attempt])
        item = Item(entry, problem, drawn.givens, drawn.orders, drawn.keys)
        if plan.assignment.problems[entry].tolerance:
            item = replace(item, keys=plan.variant(item).keys)
        found[repr((item.givens, item.orders))] = item
    return [item for item in found.values() if item not in taken] or list(found.values())


def _furthest_apart(candidates: list[Item], count: int) -> list[Item]:
    # An early choice can leave no room for the last, so begin from several.
    starts = range(min(_STARTS, len(candidates)))
    tries = (_in_turn(candidates[start:] + candidates[:start], [], count, count) for start in starts)
    return min(tries, key=lambda found: found[0])[1]


def _in_turn(candidates: list[Item], taken: Sequence[Item], count: int, reach: int) -> tuple[int, list[Item]]:
    """Each the least like the `reach` before it; and how many answers are shared all the same."""
    chosen, left, shared = list(taken), list(candidates), 0
    for _ in range(count):
        left = left or list(candidates)
        clashes = [sum(_clashes(item, other) for other in chosen[-reach:]) for item in left[:_CANDIDATES]]
        shared += min(clashes)
        chosen.append(left.pop(clashes.index(min(clashes))))
    return shared, chosen[len(taken) :]


def _clashes(first: Item, second: Item) -> int:
    return sum(_alike(key, second.keys[letter]) for letter, key in first.keys.items())


def _alike(first: Key, second: Key) -> bool:
    if first.kind == "number":
        return bool(abs(first.value - second.value) <= first.tolerance + second.tolerance)
    return bool(first.value == second.value)
