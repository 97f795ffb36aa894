"""Checking an instructor's decisions against the sheets, and recording them."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from grader.bank.specs.catalogue import natural_order
from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest, find_student
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import (
    Amendment,
    Dating,
    Drop,
    Entry,
    Extension,
    Fact,
    Override,
    Regrade,
    Retyping,
    Undo,
    facts,
    in_force,
    undone,
)
from grader.course.scoring.changes import Change, changes
from grader.course.scoring.lateness import due_time, zoned
from grader.course.scoring.marked import Marker
from grader.course.scoring.results import PartResult, Result
from grader.course.scoring.standing import standing
from grader.errors import InputError, quote
from grader.files.stored import BusyError
from grader.intake.formats.labels import read_label
from grader.jobs.publishing import mark_out_of_date, publish
from grader.marking import accepted

New = tuple[str | None, Fact]
"""A fact for the record, and the student whom it concerns."""


@dataclass(frozen=True)
class Decided:
    entries: Sequence[Entry]
    results: Mapping[str, Result]
    """Of the students concerned."""
    notes: Sequence[str]


def decide(folder: Folder, new: Iterable[New], by: str) -> Decided:
    """Record, and bring the results into line. In a large class, only mark them out of date."""
    with folder.record() as record:
        entries = record.append(new, by)
    students = list(dict.fromkeys(entry.student for entry in entries if entry.student))
    for_all = any(entry.student is None for entry in entries)
    paged = [student.id for student in folder.students()] if for_all and (folder.results / "feedback").exists() else []
    # First, so that a kill or a busy folder leaves nothing stale unannounced.
    notes = mark_out_of_date(folder, paged or students) + _reprinted(folder, entries)
    if not folder.is_indexed:
        try:
            with folder.writing():
                notes = [note for note in notes if "out of date" not in note]
                notes += publish(folder, folder.manifest()).notes
        except BusyError:
            pass
        except InputError as error:
            notes.append(f"The decision is recorded, but the results are out of date. {error}")
    return Decided(entries, folder.results_of(students), notes)


def _reprinted(folder: Folder, entries: Sequence[Entry]) -> list[str]:
    """Make the file for printing again, where a student was dropped or brought back. Gives notes."""
    with folder.record() as record:
        earlier = [record.entry(one.number) for one in facts(entries, Undo)]
    if not facts([*entries, *filter(None, earlier)], Drop) or not (volumes := list(folder.root.glob("print*.pdf"))):
        return []
    if folder.manifest_for(()).unnamed:
        return []
    for path in volumes:
        path.unlink()
    if not folder.is_indexed:
        from grader.jobs import paper, printing
        from grader.jobs.pool import Pool

        enrolled = folder.enrolled(folder.manifest())
        if enrolled.sheets and all(folder.handout(one, "pdf").exists() for one in enrolled.sheets):
            if enrolled.plan.assignment.medium == "paper":
                paper.bind(folder, enrolled)
            else:
                printing.print_volumes(folder, enrolled, Pool(1))
            return []
    return ["The file for printing is gone, as the class has changed. The same `grader generate` makes it again."]


def student_named(folder: Folder, name: str) -> str:
    """The id of the student with this id, username, email address or name."""
    return name if name in folder.manifest_for([name]).sheets else find_student(folder.students(), name).id


def result_of(folder: Folder, name: str) -> Result:
    student = student_named(folder, name)
    if student not in (found := folder.results_of([student])):
        raise InputError(f"{student} was dropped. To bring them back: grader drop {folder.typed} {student} --remove")
    return found[student]


def part_of(result: Result, label: str) -> PartResult:
    parts = {part.label: part for part in result.parts}
    label = read_label(label) or label
    fitting = [part for name, part in parts.items() if label in (name, name[:-1])]
    if len(fitting) != 1:
        raise InputError(f"The sheet of {result.student.id} has no part {quote(label)}. It has {', '.join(parts)}.")
    return fitting[0]


def points_from(text: str, worth: float) -> float:
    """`1.5`, `50%`, `full`, `half` or `none`."""
    word = text.strip().lower()
    word = {"full": "100%", "all": "100%", "half": "50%", "none": "0"}.get(word, word).replace(",", ".")
    try:
        points = float(word.removesuffix("%")) * (worth / 100 if word.endswith("%") else 1)
    except ValueError:
        points = math.nan
    if not math.isfinite(points):
        raise InputError(f"Cannot read the points {quote(text)}. Write them like 1.5, 50% or full.")
    return points


def override(result: Result, part: PartResult, points: str, reason: str) -> New:
    given = points_from(points, part.worth)
    if not 0 <= given <= part.worth + 0.005:
        raise InputError(f"Part {part.label} is worth {part.worth:.4g}. Give from 0 to that many points.")
    if part.amended == "dropped":
        raise InputError(f"Part {part.label} was dropped for the whole class. To give points anyway: `grader extra`.")
    fact = Override(part.label, given, part.mark.typed, result.sheet.code, part.worth, part.mark.share, reason=reason)
    return result.student.id, fact


def retyping(result: Result, part: PartResult, text: str) -> New:
    picture = part.reading.picture_id if part.reading else ""
    return result.student.id, Retyping(part.label, text.strip(), part.given, picture, result.sheet.code)


def extensions(folder: Folder, wanted: Iterable[tuple[str, datetime, str]], section: str = "") -> list[New]:
    """From each student's id, new due time and reason."""
    plan, new = folder.manifest_for(()).plan, list[New]()
    for student, until, reason in wanted:
        if (due := due_time(plan)) and zoned(until, plan) < due:
            raise InputError(f"{until:%Y-%m-%d %H:%M} is before the due time, {plan.assignment.due}. Give a later one.")
        new.append((student, Extension(until, section and f"section {section}", reason=reason)))
    return new


def ownership(folder: Folder, number: int, name: str, answers: Mapping[str, str] | None = None) -> New:
    """Give an owner to a file that was not graded, with `answers` typed from it if it could not be read.

    Unless it is on an unnamed sheet, it is marked against that student's own.
    """
    with folder.record() as record:
        entry, later = record.entry(number), in_force(record.entries_after(number))
    if entry is None or not isinstance(attempt := entry.fact, Attempt) or not (attempt.claimable or answers):
        raise InputError(f"Entry {number} is not a file that lacks only an owner. `grader history` lists the entries.")
    for one in facts(later, Attempt):
        if one.claims == number:
            raise InputError(
                f"Entry {number} was given to {one.student}. First: grader undo {folder.typed} {one.number}"
            )
    student = result_of(folder, name).student.id
    issued = folder.manifest_for([student])
    owned = replace(
        attempt,
        student=student,
        sheet=attempt.sheet if attempt.sheet in issued.unnamed else issued.sheets[student].code,
        sent=next((one.sent for one in reversed(facts(later, Dating)) if one.attempt == number), attempt.sent),
        evidence="instructor",
        claims=number,
    )
    if answers:
        owned = replace(owned, answers=answers, conflicts={}, readings={}, boxes=None, native=frozenset(), notes=())
    return student, replace(owned, fault="", claimable=False, beside=(), file_notes=(), migrated=False)


def taking_back(folder: Folder, student: str, fits: Callable[[Fact], bool]) -> list[New]:
    """Undoings of all this student's entries of some kind."""
    with folder.record() as record:
        entries = in_force(record.entries([student]))
    return [(student, Undo(entry.number)) for entry in entries if entry.student and fits(entry.fact)]


def undoing(folder: Folder, number: int, reason: str = "") -> tuple[Entry, New]:
    with folder.record() as record:
        entry, gone = record.entry(number), undone(record.decisions())
    if entry is None:
        raise InputError(f"{folder.root}: there is no entry {number}. `grader history {folder.typed}` lists them.")
    if number in gone:
        raise InputError(
            f"Entry {number} is already taken back. To restore it: grader undo {folder.typed} {gone[number]}"
        )
    if isinstance(entry.fact, Regrade):
        raise InputError(f"Entry {number} is a regrade. To reverse it, regrade with the earlier assignment or spec.")
    return entry, (entry.student, Undo(number, reason=reason))


def amendment(manifest: Manifest, label: str, problem: str | None, template: Amendment) -> Amendment:
    """`template` with the part filled in. Picked problems differ under one label, so there `problem` says which."""
    label, plan = read_label(label) or label, manifest.plan
    sheets = manifest.by_code.values()
    parts = {(name, item.entry, item.problem, letter) for sheet in sheets for name, item, letter in sheet.parts()}
    fitting = sorted(part for part in parts if label in (part[0], part[0][:-1]) and problem in (None, part[2]))
    if not fitting:
        known = ", ".join(sorted({part[0] for part in parts if problem in (None, part[2])}, key=natural_order))
        raise InputError(
            f"No sheet has a part {quote(label)}{f' of {problem}' if problem else ''}. There are: {known or 'none'}."
        )
    if len(problems := sorted({part[2] for part in fitting})) > 1:
        raise InputError(
            f"{label} is from a different problem on different sheets. Add --problem with one of {', '.join(problems)}."
        )
    if len(fitting) > 1:
        raise InputError(f"{label} could be {' or '.join(part[0] for part in fitting)}. Add the letter.")
    name, entry, problem, letter = fitting[0]
    if template.action == "accept":
        accepted.check(plan.problem(problem), letter, template.expression)
    return replace(template, label=name, entry=entry, problem=problem, letter=letter)


def effect(folder: Folder, manifest: Manifest, new: New, mark: Marker) -> list[Change]:
    """Whose marks would change if this were recorded."""
    with folder.record() as record:
        entries, marker = record.entries(), record.marker(mark)
        proposed = Entry(record.last_entry + 1, new[0], "", "", new[1])
        before, after = (standing(manifest, some, marker).results for some in (entries, [*entries, proposed]))
    return list(changes(before, after, lambda *_: ""))
