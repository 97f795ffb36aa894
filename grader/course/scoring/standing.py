"""From the issued sheets and the record to where each student stands. It is pure: all else is a view of it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Item
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import (
    Amendment,
    Choice,
    Dating,
    Drop,
    Entry,
    Extension,
    ExtraCredit,
    Override,
    Retyping,
    facts,
    in_force,
)
from grader.course.scoring import counting, notices, tries
from grader.course.scoring.given import Answer, as_given
from grader.course.scoring.lateness import days_late, late_share, zoned
from grader.course.scoring.marked import Marked, Marker, Task, conflict_mark, mark_here
from grader.course.scoring.results import PartResult, Result
from grader.course.students import Notice, Unread
from grader.marking.marks import Mark

_NO_ANSWER = Mark("blank", 0.0, "")
_UNCONFIRMED = "It was read by machine, and a person must confirm the reading."
_NO_BOX = "No box or answer for it was found in what was handed in; a page may be missing."


@dataclass(frozen=True)
class Standing:
    results: Mapping[str, Result]
    """By student id, in the order of the roster. Dropped students are left out."""
    unread: tuple[Unread, ...]
    notices: tuple[Notice, ...]
    unowned: tuple[Attempt, ...]
    """Those of the unread that need only an owner."""
    drifted: frozenset[str]
    """Problems whose solver no longer gives the stored key."""
    last_entry: int


def standing(manifest: Manifest, entries: Sequence[Entry], mark: Marker = mark_here, folder: str = "DIR") -> Standing:
    """`mark` may remember or share out its work. `folder` is for the commands that notices suggest."""
    own: defaultdict[str | None, list[Entry]] = defaultdict(list)
    for entry in (current := in_force(entries)):
        own[entry.student].append(entry)
    amendments = [entry for entry in own[None] if isinstance(entry.fact, Amendment)]
    students = [
        _Student(manifest, student, own[student], amendments)
        for student in manifest.sheets
        if not facts(own[student], Drop)
    ]
    done = iter(mark(manifest.plan, [task for student in students for task in student.tasks]))
    marked = [list(islice(done, len(student.tasks))) for student in students]
    attempts = facts(current, Attempt)
    claimed = {one.claims for one in attempts}
    ownerless = [one for one in _still_ownerless(attempts) if one.number not in claimed]
    unread = [notices.unread(one, one.fault, one.routine) for one in ownerless]
    unread += [entry for student in students for entry in student.unread if entry.number not in claimed]
    said = [Notice(one.file, text, one.student) for one in attempts for text in one.file_notes]
    said += [notice for student in students for notice in student.notices(folder)]
    return Standing(
        {student.id: student.result(marks) for student, marks in zip(students, marked, strict=True)},
        tuple(sorted(unread, key=lambda entry: (entry.file, entry.reason))),
        tuple(sorted(said, key=lambda notice: notice.file)),
        tuple(one for one in ownerless if one.claimable),
        frozenset(
            task.item.problem
            for student, marks in zip(students, marked, strict=True)
            for task, one in zip(student.tasks, marks, strict=True)
            if one.drifted
        ),
        entries[-1].number if entries else 0,
    )


def _still_ownerless(attempts: Sequence[Attempt]) -> list[Attempt]:
    """Without those that a later run brought again mended."""
    if not (ownerless := [one for one in attempts if one.student is None]):
        return []

    def marks_of(one: Attempt) -> list[object]:
        name = one.file.rpartition("/")[2]
        return [(name, one.digest), *([(name, one.content)] if one.content else [])] if one.digest else []

    latest = {mark: one.run for one in attempts for mark in marks_of(one)}
    # An empty folder or a broken zip has no content to be known by.
    for one in attempts:
        parts = one.file.split("/")
        latest |= {"/".join(parts[:length]): one.run for length in range(1, len(parts) + 1)}
    return [one for one in ownerless if all(latest[mark] == one.run for mark in marks_of(one) or [one.file])]


class _Student:
    """One student's entries, settled as far as they can be before marking."""

    def __init__(self, manifest: Manifest, student: str, entries: list[Entry], amendments: list[Entry]) -> None:
        self.id, self._plan, self._entries, self._amendments = student, manifest.plan, entries, amendments
        times = {dating.attempt: dating.sent for dating in facts(entries, Dating)}
        self._attempts = [
            replace(one, sent=zoned(sent, self._plan)) if (sent := times.get(one.number, one.sent)) else one
            for one in facts(entries, Attempt)
        ]
        usable = [one for one in self._attempts if not one.fault and one.sheet in manifest.by_code]
        numbers = {one.number for one in usable}
        choices = [
            (entry.fact.attempts, entry.number)
            for entry in entries
            if isinstance(entry.fact, Choice) and numbers.intersection(entry.fact.attempts)
        ]
        self._found = counting.submission(usable, *(choices[-1] if choices else ())) if usable else None
        self._sheet = manifest.sheets[student]
        if self._found and (code := self._found.counted[0].sheet) != self._sheet.code:
            self._sheet = replace(self._sheet, code=code, items=manifest.by_code[code].items)
        on_site = {one.number: one for one in usable if one.channel == "site" and one.sheet == self._sheet.code}
        # On the site, answers are saved again and again. An earlier saving is not a file that went ungraded.
        passed_over = notices.not_counted(self._attempts, self._found, numbers)
        self.unread = [one for one in passed_over if not (one.routine and one.number in on_site)]
        self._given = as_given(self._plan, self._found)
        self._tries: Mapping[str, int] = {}
        if on_site and tries.are_counted(self._plan.assignment):
            steps = [as_given(self._plan, counting.submission([one])) for one in on_site.values()]
            self._tries = tries.spent(self._plan, self._sheet, [*steps, self._given])
        self._retyped = {
            one.label: one.text
            for one in facts(entries, Retyping)
            if (one.sheet, one.typed, one.picture_id) == (self._sheet.code, *self._seen(one.label))
        }
        items = self._sheet.items if self._found or self._retyped else ()
        self.tasks = [self._task(number, item) for number, item in enumerate(items, 1)]

    def notices(self, folder: str) -> Iterator[Notice]:
        if self._found:
            labels = [label for label, _, _ in self._sheet.parts() if label not in self._retyped]
            yield from notices.about(self._attempts, self._found, labels, folder)

    def result(self, marked: Sequence[Marked]) -> Result:
        overrides = {
            entry.fact.label: (entry.number, entry.fact)
            for entry in self._entries
            if isinstance(entry.fact, Override) and entry.fact.sheet in ("", self._sheet.code)
        }
        extras = tuple(facts(self._entries, ExtraCredit))
        was_sent = any(not entry.routine for entry in self.unread)
        status = "graded" if marked or overrides or extras else "not read" if was_sent else "no submission"
        parts = tuple(
            self._part(
                f"{number}{letter}",
                item,
                worth,
                marked[number - 1].marks[letter] if marked else _NO_ANSWER,
                overrides.get(f"{number}{letter}"),
                handed_in=bool(marked) or (was_sent and status == "graded"),
            )
            for number, item in enumerate(self._sheet.items, 1)
            for letter, worth in self._plan.points(item).items()
        )
        found, extensions = self._found, facts(self._entries, Extension)
        if found:
            sent, marked_late = found.sent, found.marked_late
        else:
            # Work that could not be read, and was marked by hand, is as late as its file.
            failed = [one for one in self._attempts if one.fault and not one.routine and overrides]
            sent = max((one.sent for one in failed if one.sent), default=None)
            marked_late = any(one.late for one in failed)
        days = days_late(self._plan, sent, marked_late, extensions)
        files = tuple(one.file for one in self._attempts if not one.routine)
        student, lost = self._sheet.student, late_share(self._plan, days)
        has_unread = was_sent and not overrides
        return Result(student, status, parts, self._sheet, found, files, days, lost, has_unread, extras)

    def _seen(self, label: str) -> tuple[str, str]:
        """The answer as a person at the desk saw it, and the id of its picture."""
        texts, reading = self._given.answer(label).texts, self._found.reading(label) if self._found else None
        return texts[0] if len(texts) == 1 else conflict_mark(texts).typed, reading.picture_id if reading else ""

    def _amended(self, item: Item, letter: str) -> Iterator[tuple[int, Amendment]]:
        for entry in self._amendments:
            fact = entry.fact
            assert isinstance(fact, Amendment)
            if (fact.entry, fact.problem, fact.letter) == (item.entry, item.problem, letter):
                yield entry.number, fact

    def _task(self, number: int, item: Item) -> Task:
        answers, accept, excused, rules = {}, {}, [], self._plan.rules
        for letter in item.keys:
            answer = self._given.answer(label := f"{number}{letter}")
            if label in self._retyped:
                # The instructor's way of writing a typed answer is not the student's fault.
                is_typed = self._found and answer.texts and not self._found.reading(label)
                excused += [letter] if is_typed and (rules.missing_unit or rules.excess_figures) else []
                answer = Answer((self._retyped[label],), self._given.decimal_mark)
            if answer.text:
                answers[letter] = answer
            if others := tuple(one.expression for _, one in self._amended(item, letter) if one.action == "accept"):
                accept[letter] = others
        usual = next((one.decimal_mark for one in answers.values()), self._given.decimal_mark)
        return Task(
            self._sheet.code,
            number,
            item,
            {letter: one.text for letter, one in answers.items()},
            accept,
            usual,
            {letter: one.decimal_mark for letter, one in answers.items() if one.decimal_mark != usual},
            {letter: one.query for letter, one in answers.items() if one.query},
            tuple(excused),
        )

    def _part(
        self, label: str, item: Item, worth: float, mark: Mark, overridden: tuple[int, Override] | None, handed_in: bool
    ) -> PartResult:
        letter, found, retyped = label[-1], self._found, label in self._retyped
        number, override = overridden or (0, None)
        given, reading = self._seen(label)[0], found.reading(label) if found else None
        if found and not retyped:
            if len(texts := self._given.answer(label).texts) > 1:
                mark = conflict_mark(texts)
            elif reading and not (reading.sure and mark.verdict == "correct"):
                mark = Mark("unreadable", 0.0, given, feedback=reading.why or _UNCONFIRMED, review=True)
            elif found.lacks_box(label):
                mark = Mark("unreadable", 0.0, "", feedback=_NO_BOX, review=True)
        is_extra = self._plan.assignment.problems[item.entry].extra_credit
        part = PartResult(label, item.problem, letter, mark, worth, override, "", "", is_extra, given, reading, retyped)
        if spent := self._tries.get(label):
            part = replace(part, tries=spent, retry_share=tries.cost(self._plan.assignment, spent))
        if mark.accepted:
            reasons = (one.reason for _, one in self._amended(item, letter) if one.action == "accept")
            part = replace(part, accepted_because=tuple(dict.fromkeys(filter(None, reasons))))
        for at, amendment in reversed(list(self._amended(item, letter))):
            if amendment.action == "drop":
                return replace(part, amended="dropped", amended_because=amendment.reason)
            # An override made after the credit is meant to stand against it.
            if amendment.action == "credit":
                credited = handed_in and at > number
                return replace(part, amended="credited", amended_because=amendment.reason) if credited else part
        return part
