"""What was handed in. The field names are stored in the record, so they may be added to but not changed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal

Channel = Literal["file", "scan", "form", "site"]


@dataclass(frozen=True)
class MachineReading:
    """How a box was read from print or handwriting. Unless it is sure and the answer right, a person decides."""

    sure: bool
    why: str
    """What the person deciding should know, such as "Handwritten, and may be struck out."."""
    picture: bytes = b""
    """The box, as a PNG."""
    page: bytes = b""
    """The whole page as a JPEG, where the file itself is too large to keep."""
    picture_id: str = ""
    """The record moves both pictures to the originals, and keeps their ids."""
    page_id: str = ""


@dataclass(frozen=True)
class Attempt:
    """One file, row of a table, paper or web form, whether or not it can be graded."""

    file: str
    student: str | None
    sheet: str = ""
    """The code of the sheet that it is marked against: the student's own, a group member's or an unnamed one."""
    answers: Mapping[str, str] = field(default_factory=dict)
    """Text by label, as given."""
    conflicts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Labels that it gives more than once with different text; they are not in `answers`."""
    native: frozenset[str] = frozenset()
    """Labels whose number a spreadsheet or JSON stored: its point is a decimal point, whatever the course's mark."""
    readings: Mapping[str, MachineReading] = field(default_factory=dict)
    boxes: frozenset[str] | None = None
    """The labels whose boxes were present; None for a file without boxes."""
    channel: Channel = "file"
    digest: str = ""
    """The SHA-256 of the file."""
    evidence: str = ""
    """What says whose it is: "course system", "sheet code", "student line", "file name" or "instructor"."""
    account: str = ""
    """The system and its key for the sender, such as `Canvas 4101`."""
    verified: bool = False
    """A course system, a form or the class site says that this student sent it."""
    order: tuple[int, ...] = ()
    """Rises with time within one account: a number for each way of reading the date."""
    sent: datetime | None = None
    late: bool | None = None
    """The late mark of a system that gives such marks in place of times."""
    draft: bool = False
    notes: tuple[str, ...] = ()
    """Shown while it counts."""
    file_notes: tuple[str, ...] = ()
    """Shown in any case."""
    fault: str = ""
    """Why it cannot be graded."""
    routine: bool = False
    """Nothing needs doing about the fault: it is a receipt, or a list of contents."""
    claimable: bool = False
    """Its only fault is that nobody is known to own it."""
    owner: MachineReading | None = None
    """The name and number as the student wrote them on an unnamed sheet."""
    suggested: str = ""
    """The likeliest owner."""
    claims: int = 0
    """The number of the attempt with no owner of which this is the copy with one."""
    migrated: bool = False
    """From format 1, which kept a student's files merged and without their accounts."""
    number: int = 0
    run: int = 0
    """The number of the first entry that came with it."""
    beside: tuple[int, ...] = ()
    """The student's earlier attempts that were handed over again with this one."""
    decimal_marks: Mapping[str, Literal[".", ","] | None] = field(default_factory=dict)
    """By label, the mark with which the class site read the answer when it was typed; None if none was known."""
    queries: Mapping[str, str] = field(default_factory=dict)
    """By label, what the class site asked about an answer with two readings. Such an answer is not marked."""

    @property
    def labels(self) -> frozenset[str]:
        """The parts for which it holds anything."""
        return frozenset((*self.answers, *self.conflicts, *self.readings))

    def texts(self, label: str) -> tuple[str, ...]:
        return self.conflicts.get(label) or (self.answers.get(label, ""),)

    @cached_property
    def content(self) -> frozenset[tuple[str, str]]:
        """Equal for attempts whose answers differ in spacing at most."""
        return frozenset((label, likeness(text)) for label in self.labels for text in self.texts(label))


def likeness(text: str) -> str:
    return re.sub(r"(?<=\d) (?=[^\W\deE]|[%°])", "", " ".join(text.split()))
