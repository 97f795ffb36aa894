"""Taking answers on the class site. Each saving is one attempt, which holds all the student's answers."""

import logging
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime

from grader.course.online.site import Shown
from grader.course.record.attempts import Attempt, MachineReading, likeness
from grader.course.record.decisions import Entry
from grader.course.scoring import tries
from grader.course.scoring.counting import submission
from grader.course.scoring.given import as_given
from grader.course.scoring.lateness import zoned
from grader.errors import InputError, quote
from grader.files.names import file_stem
from grader.intake.answerset import AnswerSet
from grader.jobs.hosting.hosted import Hosted, Work
from grader.jobs.hosting.queries import query
from grader.jobs.publishing import mark_out_of_date
from grader.marking.reading import AnswerError
from grader.marking.reading.characters import MAX_LENGTH

MOST_SAVINGS = 300
MOST_FILES = 20
"""Both are for one student and one assignment."""
BUTTONS = ("choice", "choices")


class RefusedError(Exception):
    """Nothing was saved. The message is for the student."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


@dataclass(frozen=True)
class Form:
    typed: Mapping[str, str]
    """By label. A part that is left out stays as it is."""
    sheet: str = ""
    seen: int | None = None
    """The student's last entry when the page was made, which tells what they changed on it."""


@dataclass(frozen=True)
class Saved:
    receipt: int = 0
    """The number of the new attempt; 0 if nothing changed."""
    refused: Sequence[str] = ()
    """Why some answers were not taken."""
    notes: Sequence[str] = ()
    changed: Sequence[str] = ()
    """The labels of the answers that were taken."""


@dataclass(frozen=True)
class _Answer:
    texts: tuple[str, ...] = ()
    """Several where a file gave the part more than once."""
    native: bool = False
    reading: MachineReading | None = None


@dataclass
class _Changes:
    answers: dict[str, _Answer] = field(default_factory=dict)
    refused: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def one_line(text: str) -> str:
    return " ".join(text.replace("\0", " ").split())


def in_form(work: Work) -> dict[str, str]:
    """Each answer as the form holds it: its text, or the letters of the buttons that are set."""
    given = {part.label: one_line(part.given) for part in work.read.parts}
    for label, item, letter in work.read.sheet.parts():
        if item.keys[letter].kind in BUTTONS and (text := given[label]):
            given[label] = ""
            with suppress(AnswerError):
                given[label] = tries.read(work.plan, item, letter, text, None).letters
    return given


def check_open(work: Work, *, for_file: bool = False) -> None:
    if work.access.closed:
        raise RefusedError(work.access.closed, 403)
    savings = work.receipts
    if len(savings) >= MOST_SAVINGS:
        raise RefusedError(f"You have saved {MOST_SAVINGS} times, which is the limit. Tell your instructor.", 403)
    if for_file and sum(bool(one.digest) for one in savings) >= MOST_FILES:
        raise RefusedError(f"You have sent {MOST_FILES} files, which is the limit. Type your answers instead.", 403)


def save_form(hosted: Hosted, student: str, form: Form, now: datetime) -> Saved:
    with hosted.changing(student, now) as (record, work):
        check_open(work)
        if form.sheet not in ("", work.sheet.code):
            raise RefusedError("Your sheet has been replaced by one with new numbers. Work from that one.", 409)
        changes = _typed(work, form)
        attempt = _attempt(work, changes, record.last_entry + 1, "form", now)
        entries = record.append([(student, attempt)], student, now) if attempt else []
    return _saved(hosted, student, entries, changes)


def save_file(hosted: Hosted, student: str, found: AnswerSet, name: str, data: bytes, now: datetime) -> Saved:
    """`found` is what the file holds. A part that it leaves blank stays as it is."""
    with hosted.changing(student, now) as (record, work):
        check_open(work, for_file=True)
        if found.sheet != work.sheet.code:
            raise RefusedError("Your sheet has been replaced by one with new numbers. Work from that one.", 409)
        held, changes = _held(work), _Changes(notes=list(found.notes))
        for label in (part.label for part in work.read.parts):
            texts = found.conflicts.get(label) or tuple(filter(None, [found.answers.get(label)]))
            new = _Answer(texts, label in found.native, found.readings.get(label))
            is_same = list(map(likeness, texts)) == list(map(likeness, held.get(label, _Answer()).texts))
            if (texts and not is_same) or (new.reading and label not in held):
                changes.answers[label] = new
        entries = []
        if attempt := _attempt(work, changes, record.last_entry + 1, name, now):
            # The file is on disk before the entry that names it.
            with hosted.folder.originals() as originals:
                attempt = originals.without_pictures(replace(attempt, digest=originals.keep(data)))
            entries = record.append([(student, attempt)], student, now)
    return _saved(hosted, student, entries, changes)


def _saved(hosted: Hosted, student: str, entries: Sequence[Entry], changes: _Changes) -> Saved:
    if entries and hosted.folder.results.exists():
        try:
            mark_out_of_date(hosted.folder, [student])
        except (InputError, OSError) as error:
            logging.getLogger(__name__).warning("Answers are saved, but the results are out of date. %s", error)
    return Saved(entries[0].number if entries else 0, changes.refused, changes.notes, list(changes.answers))


def _held(work: Work) -> dict[str, _Answer]:
    if not (found := work.read.submission):
        return {}
    return {
        label: _Answer(found.texts(label), label in sources[0].native, found.reading(label))
        for label, sources in found.sources.items()
    }


def _typed(work: Work, form: Form) -> _Changes:
    """What the student changed on their page, which may be older than their answers."""
    now, changes = in_form(work), _Changes()
    if form.seen is None:
        was, since = dict.fromkeys(now, ""), []
    else:
        earlier = [entry for entry in work.entries if entry.number <= form.seen]
        was = now if len(earlier) == len(work.entries) else in_form(work.after(earlier))
        since = [one for one in work.receipts if one.number > form.seen]
    for label, item, letter in work.sheet.parts():
        # A browser sends nothing for boxes that are not ticked, nor for those that cannot be changed.
        is_unticked = item.keys[letter].kind == "choices" and form.seen is not None and work.tries_left(label) != 0
        if (text := form.typed.get(label, "" if is_unticked else None)) is None:
            continue
        if text in (was.get(label, ""), now[label]):
            continue
        is_stale = form.seen is not None and was.get(label, "") != now[label]
        if len(text) > MAX_LENGTH:
            changes.refused.append(f"{label} is over {MAX_LENGTH} characters long. Give the final answer alone.")
        elif is_stale and (not text or any(one.answers.get(label) == text for one in since)):
            changes.refused.append(
                f"{label} was changed to {_shown(now[label])} after that page was loaded, and stays so. "
                f"To make it {_shown(text)}, change it below."
            )
        else:
            changes.answers[label] = _Answer((text,) if text else ())
            if is_stale and now[label] and work.tries_left(label) != 0:
                changes.notes.append(
                    f"{label} is now {quote(text)}, in place of {quote(now[label])} from another page."
                )
    return changes


def _shown(text: str) -> str:
    return quote(text) if text else "blank"


def _attempt(work: Work, changes: _Changes, number: int, name: str, now: datetime) -> Attempt | None:
    """None if no change is left once those to parts with no tries are refused."""
    for label in [label for label in changes.answers if work.tries_left(label) == 0]:
        text = " ".join(changes.answers.pop(label).texts)
        changes.refused.append(f"{label} has no tries left, so it was not changed to {_shown(text)}.")
    if not changes.answers:
        return None
    student, answers = work.read.student.id, _held(work) | changes.answers
    attempt = Attempt(
        f"site/{file_stem(student)}/{name}, receipt {number}",
        student,
        work.sheet.code,
        {label: one.texts[0] for label, one in answers.items() if len(one.texts) == 1},
        {label: one.texts for label, one in answers.items() if len(one.texts) > 1},
        frozenset(label for label, one in answers.items() if one.native),
        {label: one.reading for label, one in answers.items() if one.reading},
        channel="site",
        evidence="personal link",
        verified=True,
        # Savings follow each other by number, even if the clock is put back or a file was slow to read.
        order=(number,),
        sent=zoned(now, work.plan),
        number=number,
        run=number,
    )
    return _with_readings(work, attempt, changes.answers.keys())


def _with_readings(work: Work, attempt: Attempt, changed: Collection[str]) -> Attempt:
    """A changed answer is read in the light of all the others. The rest are read as they were."""
    plan = work.plan
    before, now = as_given(plan, work.read.submission), as_given(plan, submission([attempt]))
    answers = {label: (now if label in changed else before).answer(label) for label in now.answers}
    queries = {label: one.query for label, one in answers.items()}
    if work.access.shown >= Shown.VERDICTS and tries.are_counted(plan.assignment):
        for label, item, letter in work.sheet.parts():
            if label in changed and label in answers:
                queries[label] = query(plan, item, letter, answers[label])
    return replace(
        attempt,
        decimal_marks={label: one.decimal_mark for label, one in answers.items()},
        queries={label: text for label, text in queries.items() if text},
    )
