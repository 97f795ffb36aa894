"""Everything handed in, as attempts: each file is read, and then its sender is found."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from grader.course.directory import Directory
from grader.course.record.attempts import Attempt
from grader.course.record.originals import digest_of
from grader.course.students import Expected, Notice, Unread
from grader.errors import InputError, quote
from grader.files.archives import Entry, walk
from grader.files.headings import check_roles
from grader.files.text import offering_encoding, recoded
from grader.files.times import seconds
from grader.files.zones import settle_zone
from grader.intake.formats import AnswerSet, Reading, fit_labels, read_answers
from grader.intake.formats.receipts import read_receipt
from grader.intake.identity import Identifier
from grader.intake.teams import shared_out
from grader.lms import gradescope
from grader.lms.senders import Sender, Senders
from grader.lms.worksheets import Listed

if TYPE_CHECKING:
    from grader.intake.scan.pile import Pile

_OWN = re.compile(
    r"/private/((manifest|marks|adjustments|paper|links)(\.spare)?\.json|[\w.]+\.sqlite[-\w]*|key[-\d]*\.(csv|html|pdf)"
    r"|autograder\.zip|solutions|replaced-\d+|\.lock)(/|$)"
    r"|/results/((gradebook(-edited[-\d]*)?\.(csv|xlsx)|review(-edited[-\d]*)?\.csv|upload(-edited[-\d]*)?\.(csv|xls))"
    r"|(report|contact-sheet)(-edited[-\d]*)?\.html|(canvas|moodle)-\w+\.zip|feedback|release-1"
    r"|OUT-OF-DATE\.txt)(/|$)"
)
_ISSUED = re.compile(r"/((handouts|answer-files)/[^/]+|print[-\d]*\.pdf|booklet(-large-print)?\.(pdf|html))$")
_TEXT_BOX = re.compile(r"(onlinetext|_text)\.html$")
_TIMED = ("Blackboard", "Brightspace", "Gradescope")


@dataclass(frozen=True)
class Intake:
    attempts: tuple[Attempt, ...]
    """In the order of their names, those that cannot be graded too."""
    passed_over: tuple[Unread, ...]
    """What grader itself wrote. It is listed, and never recorded."""
    notices: tuple[Notice, ...] = ()
    """About a pile of scans."""


@dataclass(frozen=True)
class _File:
    """It holds answers and not the file's bytes, so memory does not grow with the size of the files."""

    name: str
    parts: tuple[str, ...]
    sender: Sender | None
    reading: Reading
    digest: str


def collect(
    paths: Sequence[Path],
    expected: Expected,
    *,
    columns: Mapping[str, str] = {},
    listed: Mapping[str, Listed] = {},
    keep: Callable[[bytes], str] = digest_of,
    encoding: str | None = None,
    pile: "Pile | None" = None,
    read_strokes: Callable[[AnswerSet], AnswerSet] = lambda sheet: sheet,
) -> Intake:
    """Read files, folders and zips. `columns` names translated headings; `keep` stores a file and gives its digest.

    Scans go on the `pile`, if there is one, and `read_strokes` reads the boxes that a tablet's pen wrote in.
    """
    check_roles(columns)
    recoded(b"", encoding, "")
    senders = Senders(directory := Directory(expected.students), listed)
    reader = _Reader(senders, columns, keep, encoding, pile, read_strokes)
    # All are read first, because Gradescope's list of senders comes after the files that it names.
    files = [file for entry in walk(paths, leave=reader.is_scan) if (file := reader.take(entry))]
    scans = pile.read() if pile else None
    for paper in scans.papers if scans else ():
        reading = Reading((paper.answers,), paper.notes)
        files.append(_File(paper.answers.file, paper.parts, senders.find(paper.parts), reading, paper.digest))
    placer = _Placer(expected, directory, listed)
    found = list(scans.unread if scans else ())
    groups: defaultdict[Sender, list[Attempt]] = defaultdict(list)
    for file in files:
        sender = reader.uploader(file.parts) or file.sender
        (groups[sender] if sender and sender.group else found).extend(placer.attempts(file, sender))
    found += [one for group, attempts in groups.items() for one in shared_out(group, attempts)]
    in_order = sorted(map(placer.as_listed, found), key=lambda one: one.file)
    return Intake(tuple(in_order), tuple(reader.passed_over), scans.notices if scans else ())


class _Reader:
    def __init__(
        self,
        senders: Senders,
        columns: Mapping[str, str],
        keep: Callable[[bytes], str],
        encoding: str | None,
        pile: "Pile | None",
        read_strokes: Callable[[AnswerSet], AnswerSet],
    ) -> None:
        self._pile, self._read_strokes = pile, read_strokes
        self._senders, self._columns, self._keep, self._encoding = senders, columns, keep, encoding
        self._uploads: dict[tuple[str, ...], Sender] = {}
        self.passed_over: list[Unread] = []

    def uploader(self, parts: tuple[str, ...]) -> Sender | None:
        """Whom Gradescope names. The outermost list decides, since a student could upload one of their own."""
        return next(filter(None, (self._uploads.get(parts[:length]) for length in range(len(parts) + 1))), None)

    def is_scan(self, path: Path) -> bool:
        return bool(self._pile and not _ISSUED.search(path.as_posix()) and self._pile.wants(path))

    def take(self, entry: Entry) -> _File | None:
        place = "/" + "/".join(entry.parts)
        sender = self._senders.find(entry.parts)
        if not sender and entry.parts[-1] == gradescope.METADATA and not entry.fault:
            return self._take_uploads(entry)
        if sender and _TEXT_BOX.search(place) and not entry.fault and _is_empty_page(entry.data):
            # Moodle makes one for every student who sends only a file.
            return None
        if not sender and _OWN.search(place):
            self.passed_over.append(Unread(entry.name, "is one of grader's own records or results.", routine=True))
            return None
        if (entry.path or sender or not _ISSUED.search(place)) and self._goes_on_pile(entry, sender):
            return None
        reading = self._read(entry, sender)
        attached = [self._goes_on_pile(Entry(name, entry.parts, data), sender) for name, data in reading.attachments]
        if any(attached) and _is_blank(reading):
            return None
        if not sender and (reading.routine or (_is_blank(reading) and _ISSUED.search(place))):
            reason = reading.sheets[0].fault if reading.routine else "is a page that grader issued, with no answers."
            self.passed_over.append(Unread(entry.name, reason, routine=True))
            return None
        return _File(entry.name, entry.parts, sender, reading, "" if entry.fault else self._keep(entry.data))

    def _goes_on_pile(self, entry: Entry, sender: Sender | None) -> bool:
        return bool(self._pile and self._pile.take(entry, sender.account if sender else "", _only(sender)))

    def _take_uploads(self, entry: Entry) -> _File | None:
        try:
            uploads = gradescope.read_metadata(entry.data, entry.name)
        except InputError as error:
            return _File(entry.name, entry.parts, None, _refused(entry, error), self._keep(entry.data))
        for key, upload in uploads.items():
            if upload.submitters:
                self._uploads[(*entry.parts[:-1], key)] = self._senders.of_upload(key, upload)
        return None

    def _read(self, entry: Entry, sender: Sender | None) -> Reading:
        if entry.fault:
            return Reading((AnswerSet(entry.name, fault=entry.fault),))
        try:
            if not (sender and sender.receipt):
                reading = read_answers(recoded(entry.data, self._encoding, entry.name), entry.name, self._columns)
                return replace(reading, sheets=tuple(map(self._read_strokes, reading.sheets)))
            receipt = read_receipt(entry.data, entry.name)
            notes = (f"The student left a comment: {quote(receipt.comment)}",) if receipt.comment else ()
            return Reading((receipt.typed,) if receipt.typed else (), notes)
        except InputError as error:
            return _refused(entry, error)
        except Exception as error:  # One student's file must never stop the batch.
            fault = f"could not be read ({type(error).__name__}). Copy its answers into a text file."
        return Reading((AnswerSet(entry.name, fault=fault),))


class _Placer:
    def __init__(self, expected: Expected, directory: Directory, listed: Mapping[str, Listed]) -> None:
        self._labels, self._zone, self._directory, self._listed = expected.labels, expected.zone, directory, listed
        self._identifier = Identifier(expected, directory)

    def attempts(self, file: _File, sender: Sender | None) -> Iterator[Attempt]:
        sheets = file.reading.sheets
        notes = [offering_encoding(f"It {note}" if note[0].islower() else note) for note in file.reading.notes]
        if _is_blank(file.reading) and (routine := _routine(file, sender)):
            yield Attempt(
                file.name, _only(sender), digest=file.digest, file_notes=tuple(notes), fault=routine, routine=True
            )
            return
        times = [one.response.sent for one in sheets if one.response and one.response.sent and not sender]
        notes += sorted({settle_zone(time, self._zone)[1] for time in times} - {""})
        for place_in_file, sheet in enumerate(sheets):
            attempt = self._attempt(sheet, sender, file.parts if len(sheets) == 1 else ())
            yield replace(attempt, digest=file.digest, file_notes=() if place_in_file else tuple(notes))

    def as_listed(self, attempt: Attempt) -> Attempt:
        """With what the instructor's table says of its sender."""
        if not attempt.routine and (listed := self._listed.get(attempt.student or "")):
            attempt = replace(attempt, sent=attempt.sent or listed.sent, draft=listed.draft)
        if attempt.account.startswith(_TIMED) and not attempt.sent:
            note = "Its time could not be read, so lateness is not judged. Download it in English, or add --times."
            return replace(attempt, notes=(*attempt.notes, note))
        return attempt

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
            claimable=bool(owner.fault and not fault and not (sender and sender.group)),
            owner=sheet.owner,
            suggested=owner.suggested,
        )
        if system:
            order = (seconds(system.sent),) if system.sent else ()
            late = system.late if system.system == "Canvas" else None
            attempt = replace(attempt, order=order, sent=system.sent, late=late)
        elif response:
            sent = response.sent and settle_zone(response.sent, self._zone)[0]
            attempt = replace(attempt, order=response.order, sent=sent)
        return attempt

    def _respondent(self, email: str) -> Sender:
        return Sender("The form", email.casefold(), email, tuple(self._directory.account(email)))


def _refused(entry: Entry, error: InputError) -> Reading:
    return Reading((AnswerSet(entry.name, fault=str(error).removeprefix(entry.name).lstrip(":, ")),))


def _is_blank(reading: Reading) -> bool:
    return not any(sheet.answers or sheet.conflicts or sheet.readings for sheet in reading.sheets)


def _is_empty_page(data: bytes) -> bool:
    return len(data) < 2000 and not re.sub(rb"(?i)<(?!img)[^<>]*>|&nbsp;|\xc2\xa0", b"", data).strip()


def _routine(file: _File, sender: Sender | None) -> str:
    """What a file with no answers is, if a course system put it there."""
    if not file.reading.sheets:
        return "is Blackboard's receipt, with no answers."
    return "is the download's list of contents." if not sender and file.parts[-1] == "index.html" else ""


def _only(sender: Sender | None) -> str | None:
    return sender.students[0] if sender and len(sender.students) == 1 else None
