"""Everything handed in, as attempts: each file is read, and then its sender is found."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course.attempts import Attempt
from grader.course.directory import Directory
from grader.course.originals import digest_of
from grader.course.records import Expected, Unread
from grader.errors import InputError, quote
from grader.files.archives import Entry, walk
from grader.files.headings import check_roles
from grader.files.times import seconds
from grader.intake.formats import AnswerSet, Reading, fit_labels, read_answers
from grader.intake.formats.receipts import read_receipt
from grader.intake.identity import Identifier
from grader.lms.senders import Sender, find_sender
from grader.lms.worksheets import Listed

_OWN = re.compile(
    r"/private/((manifest|marks|adjustments|paper)(\.spare)?\.json|[\w.]+\.sqlite[-\w]*|key[-\d]*\.(csv|html|pdf)"
    r"|autograder\.zip|solutions|replaced-\d+|\.lock)(/|$)"
    r"|/results/((gradebook|review|report|upload|contact-sheet)\.\w+|(canvas|moodle)-\w+\.zip|feedback|release-1"
    r"|OUT-OF-DATE\.txt)(/|$)"
)
_ISSUED = re.compile(r"/((handouts|answer-files)/[^/]+|print[-\d]*\.pdf|booklet\.(pdf|html))$")


@dataclass(frozen=True)
class Intake:
    attempts: tuple[Attempt, ...]
    """In the order of their names, those that cannot be graded too."""
    passed_over: tuple[Unread, ...]
    """What grader itself wrote. It is listed, and never recorded."""


def collect(
    paths: Sequence[Path],
    expected: Expected,
    *,
    columns: Mapping[str, str] = {},
    listed: Mapping[str, Listed] = {},
    keep: Callable[[bytes], str] = digest_of,
) -> Intake:
    """Read files, folders and zips. `columns` names translated headings; `keep` stores a file and gives its digest."""
    check_roles(columns)
    collector = _Collector(expected, columns, listed, keep)
    # Attempts hold answers only, never a file's bytes, so memory does not grow with the size of the files.
    found = [one for entry in walk(paths) for one in collector.take(entry)]
    return Intake(tuple(sorted(found, key=lambda one: one.file)), tuple(collector.passed_over))


class _Collector:
    def __init__(
        self, expected: Expected, columns: Mapping[str, str], listed: Mapping[str, Listed], keep: Callable[[bytes], str]
    ) -> None:
        self._labels, self._columns, self._listed, self._keep = expected.labels, columns, listed, keep
        self._directory = Directory(expected.students)
        self._identifier = Identifier(expected, self._directory)
        self.passed_over: list[Unread] = []

    def take(self, entry: Entry) -> Iterator[Attempt]:
        place = "/" + "/".join(entry.parts)
        sender = find_sender(entry.parts, self._directory)
        if not sender and _OWN.search(place):
            self.passed_over.append(Unread(entry.name, "is one of grader's own records or results.", routine=True))
            return
        reading = self._read(entry, sender)
        is_blank = not any(sheet.answers or sheet.conflicts or sheet.readings for sheet in reading.sheets)
        if not sender and (reading.routine or (is_blank and _ISSUED.search(place))):
            reason = reading.sheets[0].fault if reading.routine else "is a page that grader issued, with no answers."
            self.passed_over.append(Unread(entry.name, reason, routine=True))
            return
        digest = "" if entry.fault else self._keep(entry.data)
        notes = tuple(f"It {note}" if note[0].islower() else note for note in reading.notes)
        if is_blank and (routine := _routine(entry, sender, reading)):
            yield Attempt(entry.name, _only(sender), digest=digest, file_notes=notes, fault=routine, routine=True)
            return
        for place_in_file, sheet in enumerate(reading.sheets):
            attempt = self._attempt(sheet, sender, entry.parts if len(reading.sheets) == 1 else ())
            yield replace(attempt, digest=digest, file_notes=() if place_in_file else notes)

    def _read(self, entry: Entry, sender: Sender | None) -> Reading:
        if entry.fault:
            return Reading((AnswerSet(entry.name, fault=entry.fault),))
        try:
            if not (sender and sender.receipt):
                return read_answers(entry.data, entry.name, self._columns)
            receipt = read_receipt(entry.data, entry.name)
            notes = (f"The student left a comment: {quote(receipt.comment)}",) if receipt.comment else ()
            return Reading((receipt.typed,) if receipt.typed else (), notes)
        except InputError as error:
            fault = str(error).removeprefix(entry.name).lstrip(":, ")
        except Exception as error:  # One student's file must never stop the batch.
            fault = f"could not be read ({type(error).__name__}). Copy its answers into a text file."
        return Reading((AnswerSet(entry.name, fault=fault),))

    def _attempt(self, sheet: AnswerSet, system: Sender | None, parts: Sequence[str]) -> Attempt:
        # A form's columns in a file that a student uploaded are the student's own words.
        response = None if system else sheet.response
        sender = system or (self._respondent(response.account) if response and response.account else None)
        owner = self._identifier.owner(sheet, sender, parts)
        sheet = fit_labels(sheet, self._labels)
        fault = self._identifier.misplaced(sheet) or sheet.fault
        if not fault and not owner.fault and system and not parts and (owner.disowned or not owner.verified):
            fault = f"is a row for someone else in a file that {system.shown} sent. Only a student's own row counts."
        attempt = Attempt(
            sheet.file,
            owner.student,
            self._identifier.sheet_code(sheet, owner.student),
            sheet.answers,
            sheet.conflicts,
            sheet.native,
            sheet.readings,
            sheet.boxes,
            channel="scan" if sheet.scanned else "form" if response else "file",
            evidence=owner.evidence,
            account=f"{sender.system} {sender.account}" if sender else "The form" if response else "",
            verified=owner.verified,
            notes=(*owner.notes, *sheet.notes),
            fault=fault or owner.fault,
            claimable=bool(owner.fault and not fault),
            owner=sheet.owner,
            suggested=owner.suggested,
        )
        if system:
            order = (seconds(system.sent),) if system.sent else ()
            late = system.late if system.system == "Canvas" else None
            attempt = replace(attempt, order=order, sent=system.sent, late=late)
        elif response:
            attempt = replace(attempt, order=response.order, sent=response.sent)
        if listed := self._listed.get(owner.student or ""):
            attempt = replace(attempt, sent=attempt.sent or listed.sent, draft=listed.draft)
        return attempt

    def _respondent(self, email: str) -> Sender:
        return Sender("The form", email.casefold(), email, tuple(self._directory.account(email)))


def _routine(entry: Entry, sender: Sender | None, reading: Reading) -> str:
    """What a file with no answers is, if a course system put it there."""
    if not reading.sheets:
        return "is Blackboard's receipt, with no answers."
    return "is the download's list of contents." if not sender and entry.parts[-1] == "index.html" else ""


def _only(sender: Sender | None) -> str | None:
    return sender.students[0] if sender and len(sender.students) == 1 else None
