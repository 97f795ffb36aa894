"""One student's answers as a file states them, before anyone knows whose they are."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from string import ascii_lowercase

from grader.course.record.attempts import MachineReading
from grader.errors import quote
from grader.files import limits
from grader.files.headings import role_of, squash
from grader.files.workbooks import NativeNumber

FORMAT = 1

_DATE = re.compile(r"\d{4}-\d\d-\d\d( [\d:]+)?|\d\d?-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)")
_BURIED = re.compile(r"(?<=[\s,;|])[Qq]?(?:(\d{1,2})[ .]?|(?=\(?[a-z][):]))\(?([a-hA-H])[ ):=.;–-]{1,5}(?=[\dA-Z])")
_FIELDS = frozenset(("id", "sheet", "assignment", "practice", "checkcode", "format", "name", "email", "username"))
_REMARKS = frozenset(("date", "course", "class", "section", "group", "title", "due", "instructor"))


@dataclass(frozen=True)
class Response:
    """What a web form recorded about a row."""

    account: str = ""
    """The email address that the form collected."""
    sent: datetime | None = None
    order: tuple[int, ...] = ()
    """Rises with time: one number for each way of reading the date, month first and day first."""


@dataclass(frozen=True)
class Box:
    """Where an answer box is in a PDF, in the page's own points, which run up from the bottom left."""

    page: int
    """From 0."""
    left: float
    bottom: float
    right: float
    top: float
    turns: int = 0
    """Quarter turns anticlockwise by which the handout lies in those points."""
    ink: bytes = b""
    """A PNG of what was added in and round it, with the handout itself left out."""
    frames: tuple[tuple[float, float, float, float], ...] = ()
    """This box and then its neighbours, as left, top, right and bottom in the pixels of `ink`."""


@dataclass(frozen=True)
class AnswerSet:
    file: str
    """With the row, where the file holds several students."""
    student: str = ""
    sheet: str = ""
    assignment: str = ""
    answers: Mapping[str, str] = field(default_factory=dict)
    """Text by label; blanks are left out. A label is a bare number until `fit_labels` has settled it."""
    conflicts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    fields: Mapping[str, str] = field(default_factory=dict)
    """Other header fields, such as `practice`, `name` and `email`."""
    notes: tuple[str, ...] = ()
    """What was not understood."""
    fault: str = ""
    """Why it cannot be graded."""
    native: frozenset[str] = frozenset()
    """Labels whose number was stored by a program, so that its point is a decimal point."""
    response: Response | None = None
    boxes: frozenset[str] | None = None
    """The labels whose boxes were found, filled or not; None for a file without boxes. The rest go to review."""
    readings: Mapping[str, MachineReading] = field(default_factory=dict)
    """Labels that were read from a page's looks and not from a form field. `answers` has the best guess, if any."""
    handwritten: Mapping[str, Box] = field(default_factory=dict)
    """Boxes with pen strokes and no text, for the scan reader. Each has an unsure reading, with its picture."""
    scanned: bool = False
    owner: MachineReading | None = None
    """Set where the student wrote their own number on an unnamed sheet. `student` is then a guess, to be confirmed."""


@dataclass(frozen=True)
class Reading:
    """The sheets in one file, and notes that concern no single one."""

    sheets: tuple[AnswerSet, ...]
    notes: tuple[str, ...] = ()
    routine: bool = False
    """grader itself wrote the file, as a key or a result. Its one sheet is empty, and the fault says what it is."""
    pictures: tuple[int, ...] = ()
    """Pages, from 0, that only the scan reader could read; (0,) for a picture file. Beside a handout they are most
    likely working. If there is nothing else, the one sheet has a fault that says how to install that reader."""
    attachments: tuple[tuple[str, bytes], ...] = ()
    """The name and bytes of each file in a mail message that has such pages."""


def field_name(key: str) -> str | None:
    """The header field that `key` spells."""
    role = role_of(key)
    if role in _FIELDS:
        return "student" if role == "id" else role
    return squash(key) if squash(key) in _REMARKS else None


class Draft:
    """An answer sheet while its file is being read."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.fault = ""
        self.fields: dict[str, str] = {}
        self.values: dict[str, dict[str, str]] = {}
        self.notes: list[str] = []
        self.boxes: set[str] | None = None
        self.readings: dict[str, MachineReading] = {}
        self.handwritten: dict[str, Box] = {}

    def answer(self, label: str, text: str) -> None:
        native = isinstance(text, NativeNumber)
        if not (text := text.strip()):
            return
        if len(text) > limits.ANSWER_CHARACTERS:
            self.fault = f"{label} is longer than {limits.ANSWER_CHARACTERS:,} characters. Give the final answer alone."
            return
        if _DATE.fullmatch(text):
            self.note(f"{label} is the date {quote(text)}: a spreadsheet may have changed it. Format the cell as text.")
        self.values.setdefault(label, {}).setdefault(_likeness(text), NativeNumber(text) if native else text)

    def reading(self, label: str, reading: MachineReading) -> None:
        """Say that `label` was not simply typed into its place. Of two such readings, a doubt outlasts the other."""
        if label not in self.readings or (self.readings[label].sure and not reading.sure):
            self.readings[label] = reading

    def header(self, name: str, text: str) -> None:
        if not (text := str(text.strip())):
            return
        earlier = self.fields.setdefault(name, text)
        if name == "student" and any(map(str.isdigit, earlier)) != any(map(str.isdigit, text)):
            # "Student: Student One" above "Student ID: 00123".
            self.fields["name"], self.fields[name] = sorted((earlier, text), key=lambda one: any(map(str.isdigit, one)))
        elif name in ("student", "sheet", "format") and squash(earlier) != squash(text):
            self.fault = f"gives {name} as both {quote(earlier)} and {quote(text)}. Keep one to a file."

    def note(self, text: str) -> None:
        if len(self.notes) < limits.NOTES_PER_SHEET:
            self.notes.append(text)
        elif len(self.notes) == limits.NOTES_PER_SHEET:
            self.notes.append("More was not understood than is listed here. Look at the file.")

    def finish(self, response: Response | None = None) -> AnswerSet:
        fields = dict(self.fields)
        fault = self.fault
        version = fields.pop("format", str(FORMAT))
        if not re.fullmatch(rf"0*{FORMAT}([.,]0+)?", version):
            fault = (
                f"is in format {quote(version)}, and this version of grader reads only format {FORMAT}. "
                "Upgrade grader, or put back the format line as it was issued."
            )
        elif not self.values and not self.readings and not fault:
            first = f" {self.notes[0]}" if self.notes else ""
            fault = f'holds no answers. Write each after its label, as in "1a: 1.03 m/s".{first}'
        given = {label: list(texts.values()) for label, texts in self.values.items()}
        return AnswerSet(
            file=self.file,
            student=fields.pop("student", ""),
            sheet=fields.pop("sheet", ""),
            assignment=fields.pop("assignment", ""),
            answers={label: str(texts[0]) for label, texts in given.items() if len(texts) == 1},
            conflicts={label: tuple(map(str, texts)) for label, texts in given.items() if len(texts) > 1},
            fields=fields,
            notes=tuple(self.notes),
            fault=fault,
            native=frozenset(label for label, texts in given.items() if isinstance(texts[0], NativeNumber)),
            response=response,
            boxes=None if self.boxes is None else frozenset(self.boxes),
            readings=dict(self.readings),
            handwritten=dict(self.handwritten),
        )

    def absorb(self, sheet: AnswerSet, label: str, target: str) -> None:
        """Take over what `sheet` says under `label`, as `target`."""
        for text in _texts(sheet, label):
            kept = NativeNumber(text) if label in sheet.native else text
            self.values.setdefault(target, {}).setdefault(_likeness(text), kept)
        if label in sheet.readings:
            self.reading(target, sheet.readings[label])
        if label in sheet.handwritten:
            self.handwritten[target] = sheet.handwritten[label]


def answered(sheet: AnswerSet) -> list[str]:
    """The labels under which something was written, whether or not it could be read."""
    return list(dict.fromkeys([*sheet.answers, *sheet.conflicts, *sheet.readings]))


def _texts(sheet: AnswerSet, label: str) -> tuple[str, ...]:
    return sheet.conflicts.get(label) or ((sheet.answers[label],) if label in sheet.answers else ())


def combine(sheets: Sequence[AnswerSet], file: str) -> AnswerSet:
    """One student's sheets as one. Labels on which they differ are conflicts."""
    draft = Draft(file)
    for sheet in sheets:
        stated = {"student": sheet.student, "sheet": sheet.sheet, "assignment": sheet.assignment, **sheet.fields}
        for name, text in stated.items():
            draft.header(name, text)
        for label in answered(sheet):
            draft.absorb(sheet, label, label)
        for note in sheet.notes:
            draft.note(note)
    if any(sheet.boxes is not None for sheet in sheets):
        draft.boxes = {label for sheet in sheets for label in (*(sheet.boxes or ()), *answered(sheet))}
    return draft.finish()


def _likeness(text: str) -> str:
    return re.sub(r"(?<=\d) (?=[^\W\deE]|[%°])", "", " ".join(text.split()))


def content(sheet: AnswerSet) -> frozenset[tuple[str, str]]:
    """Equal for sheets whose answers differ in spacing at most."""
    repeated = ((label, text) for label, texts in sheet.conflicts.items() for text in texts)
    return frozenset((label, _likeness(text)) for label, text in (*sheet.answers.items(), *repeated))


def _with_buried(sheet: AnswerSet, labels: Collection[str]) -> AnswerSet:
    """A part is not blank if its label stands in the text of another, which may then hold both answers."""
    given = answered(sheet)
    if not (missing := set(labels) - set(given)):
        return sheet
    readings = dict(sheet.readings)
    for label in given:
        for match in _BURIED.finditer(" " + " ; ".join(_texts(sheet, label))):
            if (other := (match[1] or label.rstrip(ascii_lowercase)) + match[2].lower()) in missing:
                readings[other] = MachineReading(False, f"It may be answered in what stands under {label}.")
    return replace(sheet, readings=readings)


def fit_labels(sheet: AnswerSet, labels: Collection[str]) -> AnswerSet:
    """Settle bare numbers against the labels issued, and move answers under any other label to the notes."""
    sheet = _with_buried(sheet, labels)
    given = answered(sheet)
    if all(label in labels for label in (*given, *(sheet.boxes or ()))):
        return sheet

    def meant(label: str) -> list[str]:
        return [label] if label in labels else sorted(known for known in labels if known[:-1] == label)

    draft = Draft(sheet.file)
    for label in given:
        parts, texts = meant(label), _texts(sheet, label)
        text = quote(texts[0]) if texts else "Something"
        if len(parts) == 1:
            draft.absorb(sheet, label, parts[0])
        elif parts and texts:
            draft.note(f"{text} is labelled {label}, which could be {' or '.join(parts)}: not graded. Add the letter.")
        elif not parts:
            draft.note(f"{text} is labelled {label}, which is on no sheet: not graded. Correct the label.")
    if sheet.boxes is not None:
        draft.boxes = {parts[0] for parts in map(meant, sheet.boxes) if len(parts) == 1}
    fitted = draft.finish()
    nothing = " ".join(["has no answer under a label that was issued.", *draft.notes[:1]])
    return replace(
        sheet,
        answers=fitted.answers,
        conflicts=fitted.conflicts,
        native=fitted.native,
        boxes=fitted.boxes,
        readings=fitted.readings,
        handwritten=fitted.handwritten,
        notes=sheet.notes + fitted.notes,
        fault=sheet.fault or ("" if answered(fitted) else nothing),
    )
