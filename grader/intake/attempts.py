"""One submission out of all that arrived for a student."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.course.records import Notice, Submission, Unread
from grader.errors import quote
from grader.files.times import seconds
from grader.intake.answerset import Draft, content
from grader.intake.formats import AnswerSet


@dataclass(frozen=True)
class Attempt:
    sheet: AnswerSet
    notes: tuple[str, ...] = ()
    account: tuple[str, str] | None = None
    """The system, and its key for the sender."""
    vouched: bool = False
    order: tuple[int, ...] = ()
    sent: datetime | None = None
    late: bool = False

    @property
    def file(self) -> str:
        return self.sheet.file

    def follows(self, other: "Attempt") -> bool:
        """Whether this one came later, however the dates are read."""
        known = self.account == other.account and self.order and other.order
        return bool(known) and all(mine > theirs for mine, theirs in zip(self.order, other.order, strict=True))


@dataclass(frozen=True)
class Outcome:
    submission: Submission
    unread: tuple[Unread, ...]
    notices: tuple[Notice, ...]


def closeness(choice: str, file: str) -> int:
    """How well a name given with `--use` fits a shown name: 0 for not at all."""
    choice = choice.replace("\\", "/").removeprefix("./")
    if choice == file:
        return 4
    if file.endswith(f"/{choice}") or choice.endswith(f"/{file}"):
        return 3
    if choice and file.endswith(choice):
        return 2
    whole, comma, _ = file.rpartition(", ")
    return int(bool(comma) and f"/{choice}".endswith("/" + whole.rpartition("/")[2]))


def left_blank(earlier: Collection[str], later: Collection[str]) -> str:
    """The labels that only the earlier attempt answers."""
    return ", ".join(label for label in earlier if label not in later)


def settle(student: str, attempts: Sequence[Attempt], choose: Collection[str]) -> Outcome:
    if len(attempts) == 1:
        return _outcome(student, attempts, [], [])
    # Of copies, the one kept is the course system's, and its earliest: sending the same again is not late.
    every = sorted(attempts, key=lambda one: (not one.vouched, not one.account, one.late, one.order, one.file))
    fit = {one.file: max((closeness(choice, one.file) for choice in choose), default=0) for one in every}
    unread: list[Unread] = []
    notices: list[Notice] = []

    # A file that claims a student whom the system vouches for must not touch that student's marks.
    copies = {content(one.sheet) for one in every if one.vouched}
    trusted = [
        one
        for one in every
        if one.vouched or not copies or fit[one.file] or (not one.account and content(one.sheet) in copies)
    ]
    files = {one.file for one in trusted}
    for one in every:
        if one.file not in files:
            came = "came from another account than" if one.account else "differs from the course system's"
            reason = f"names {student} but {came} {every[0].file}. To grade it, add --use."
            unread.append(Unread(one.file, reason, student))

    latest = {one.account: one for one in sorted(trusted, key=lambda one: one.order)}
    standing = [one for one in trusted if not latest[one.account].follows(one)]
    best = max(fit[one.file] for one in standing)
    standing = [one for one in standing if fit[one.file] == best]
    wanted = {content(one.sheet) for one in standing}
    kept: dict[frozenset[tuple[str, str]], Attempt] = {}
    for one in trusted:
        answers = content(one.sheet)
        if answers in kept:
            reason = f"has the same answers as {kept[answers].file}, which count once."
        elif answers in wanted:
            kept[answers] = one
            continue
        elif (last := latest[one.account]).follows(one):
            reason = f"is superseded by a later attempt, {last.file}."
            if blank := left_blank(one.sheet.answers, [*last.sheet.answers, *last.sheet.conflicts]):
                notices.append(Notice(last.file, f"It leaves out {blank}, which {one.file} had answered.", student))
            if fit[one.file] > best:
                text = "--use names it, but the latest attempt counts. To grade it, leave the later one out."
                notices.append(Notice(one.file, text, student))
        else:
            reason = f"is superseded by {standing[0].file}, which --use names."
        unread.append(Unread(one.file, reason, student, routine=True))
    return _outcome(student, list(kept.values()), unread, notices)


def _outcome(student: str, graded: Sequence[Attempt], unread: list[Unread], notices: list[Notice]) -> Outcome:
    for one in graded:
        notices += [Notice(one.file, text, student) for text in (*one.notes, *one.sheet.notes)]
        notices += [
            Notice(one.file, f"{label} is given as {' and as '.join(map(quote, texts[:5]))}. Keep one.", student)
            for label, texts in one.sheet.conflicts.items()
        ]
    merged = _merged(graded)
    if len(graded) > 1:
        notices.append(Notice(graded[0].file, _merge_note(graded, merged), student))
    sent = max((one.sent for one in graded if one.sent), key=seconds, default=None)
    late = any(one.late for one in graded)
    submission = Submission(
        student,
        graded[0].file,
        merged.answers,
        merged.conflicts,
        sent,
        late,
        merged.native,
        vouched=any(one.vouched for one in graded),
        marked_on_time=not late and all(one.account and one.account[0] == "Canvas" for one in graded),
    )
    return Outcome(submission, tuple(unread), tuple(notices))


def _merged(attempts: Sequence[Attempt]) -> AnswerSet:
    if len(attempts) == 1:
        return attempts[0].sheet
    draft = Draft(attempts[0].file)
    for one in attempts:
        for label in (*one.sheet.answers, *one.sheet.conflicts):
            draft.absorb(one.sheet, label, label)
    return draft.finish()


def _merge_note(attempts: Sequence[Attempt], merged: AnswerSet) -> str:
    files = " and ".join(one.file for one in attempts)
    differ = f"they differ on {', '.join(merged.conflicts)}" if merged.conflicts else "they do not disagree"
    return f"{files} are from one student and were merged; {differ}. To grade one alone, add --use FILE."
