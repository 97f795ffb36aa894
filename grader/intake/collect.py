"""Everything handed in, sorted into one submission a student and a list of what was not graded."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.course.directory import Directory
from grader.course.records import Expected, Intake, Notice, Unread
from grader.errors import InputError, quote
from grader.files.archives import Entry, walk
from grader.files.headings import check_roles
from grader.files.times import seconds
from grader.intake.attempts import Attempt, closeness, settle
from grader.intake.formats import AnswerSet, Reading, fit_labels, read_answers
from grader.intake.formats.receipts import read_receipt
from grader.intake.identity import Identifier
from grader.lms.senders import Sender, find_sender


def collect(
    paths: Sequence[Path], expected: Expected, *, columns: Mapping[str, str] = {}, choose: Collection[str] = ()
) -> Intake:
    """Read files, folders and zips. `columns` names translated headings; `choose` names files that win a tie."""
    check_roles(columns)
    tray = _Tray(expected, columns)
    for entry in walk(paths):
        tray.take(entry)
    return tray.settled(choose)


class _Tray:
    """Holds answers only, never a file's bytes, so that memory does not grow with the size of the files."""

    def __init__(self, expected: Expected, columns: Mapping[str, str]) -> None:
        self._labels = expected.labels
        self._columns = columns
        self._directory = Directory(expected.students)
        self._identifier = Identifier(expected, self._directory)
        self._attempts: dict[str, list[Attempt]] = {}
        self._failed: list[tuple[str, Attempt]] = []
        self._unread: list[Unread] = []
        self._notices: list[Notice] = []

    def take(self, entry: Entry) -> None:
        sender = find_sender(entry.parts, self._directory)
        reading = self._read(entry, sender)
        self._notices += [Notice(entry.name, _sentence(note), _only(sender)) for note in reading.notes]
        for sheet in reading.sheets:
            self._file(sheet, sender, entry.parts if len(reading.sheets) == 1 else ())

    def settled(self, choose: Collection[str]) -> Intake:
        submissions = {}
        unread, notices = list(self._unread), list(self._notices)
        for student in self._directory.students:
            if student in self._attempts:
                outcome = settle(student, self._attempts[student], choose)
                submissions[student] = outcome.submission
                unread += outcome.unread
                notices += outcome.notices
        for student, failed in self._failed:
            if student in submissions and all(map(failed.follows, self._attempts[student])):
                text = f"A later attempt, {failed.file}, could not be read, so this earlier one was graded."
                notices.append(Notice(submissions[student].file, text, student))
        files = [one.file for attempts in self._attempts.values() for one in attempts]
        for choice in set(choose):
            if not any(closeness(choice, file) for file in files):
                notices.append(Notice(choice, "--use names it, but no file that can be graded has this name."))
        return Intake(
            submissions,
            tuple(sorted(unread, key=lambda item: (item.file, item.reason))),
            tuple(sorted(notices, key=lambda item: item.file)),
        )

    def _read(self, entry: Entry, sender: Sender | None) -> Reading:
        if entry.fault:
            return Reading((AnswerSet(entry.name, fault=entry.fault),))
        try:
            if sender and sender.receipt:
                return self._receipt(entry, sender)
            reading = read_answers(entry.data, entry.name, self._columns)
        except InputError as error:
            fault = str(error).removeprefix(entry.name).lstrip(":, ")
            return Reading((AnswerSet(entry.name, fault=fault),))
        except Exception as error:  # One student's file must never stop the batch.
            fault = f"could not be read ({type(error).__name__}). Copy its answers into a text file."
            return Reading((AnswerSet(entry.name, fault=fault),))
        if not sender and entry.parts[-1] == "index.html" and not reading.sheets[0].answers:
            self._unread.append(Unread(entry.name, "is the download's list of contents.", routine=True))
            return Reading(())
        return reading

    def _receipt(self, entry: Entry, sender: Sender) -> Reading:
        receipt = read_receipt(entry.data, entry.name)
        notes = (f"The student left a comment: {quote(receipt.comment)}",) if receipt.comment else ()
        if receipt.typed:
            return Reading((receipt.typed,), notes)
        self._unread.append(
            Unread(entry.name, "is Blackboard's receipt, with no answers.", _only(sender), routine=True)
        )
        return Reading((), notes)

    def _file(self, sheet: AnswerSet, system: Sender | None, parts: Sequence[str]) -> None:
        # A form's columns in a file that a student uploaded are the student's own words.
        response = None if system else sheet.response
        sender = system or (self._respondent(response.account) if response and response.account else None)
        owner = self._identifier.owner(sheet, sender, parts)
        sheet = fit_labels(sheet, self._labels)
        fault = self._identifier.misplaced(sheet) or sheet.fault or owner.fault
        if not fault and system and not parts and (owner.disowned or not owner.vouched):
            fault = f"is a row for someone else in a file that {system.shown} sent. Only a student's own row counts."
        attempt = Attempt(sheet, owner.notes, (sender.system, sender.account) if sender else None, owner.vouched)
        if system:
            order = (seconds(system.sent),) if system.sent else ()
            attempt = replace(attempt, order=order, sent=system.sent, late=system.late)
        elif response:
            account = attempt.account or ("The form", "")
            attempt = replace(attempt, account=account, order=response.order, sent=response.sent)
        if owner.student and not fault:
            self._attempts.setdefault(owner.student, []).append(attempt)
            return
        self._unread.append(Unread(sheet.file, fault, owner.student))
        if owner.student and attempt.order:
            self._failed.append((owner.student, attempt))

    def _respondent(self, email: str) -> Sender:
        return Sender("The form", email.casefold(), email, tuple(self._directory.account(email)))


def _only(sender: Sender | None) -> str | None:
    return sender.students[0] if sender and len(sender.students) == 1 else None


def _sentence(note: str) -> str:
    return f"It {note}" if note[0].islower() else note
