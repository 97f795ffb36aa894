"""Who is in the class and what they handed in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    email: str = ""
    keys: Mapping[str, str] = field(default_factory=dict)
    """What course systems call this student, such as `{"canvas_id": "4101", "username": "student1"}`."""


@dataclass(frozen=True)
class Expected:
    """What an issued assignment's answer files are matched against."""

    title: str
    students: tuple[Student, ...]
    labels: frozenset[str]
    """Every label on any sheet, such as `1a`."""
    sheets: Mapping[str, str]
    """The student id for each current sheet code."""
    withdrawn: Mapping[str, str] = field(default_factory=dict)
    """The student id for each sheet code that a reissue replaced."""


@dataclass(frozen=True)
class Submission:
    """One student's answers, as typed."""

    student: str
    file: str
    answers: Mapping[str, str]
    """Text by label."""
    conflicts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Labels that were given more than once with different text; they are not in `answers`."""
    sent: datetime | None = None
    """When the course system says that it was sent."""
    marked_late: bool = False
    native: frozenset[str] = frozenset()
    """Labels whose number a spreadsheet or JSON stored: its point is a decimal point, whatever the course's mark."""
    vouched: bool = False
    """A course system or form says that this student sent it."""
    marked_on_time: bool = False
    """It has no late mark, in a system that gives such marks in place of times."""
    chosen: bool = False
    """The instructor named it with `--use`."""


@dataclass(frozen=True)
class Unread:
    """A file, or a row of one, that was not graded."""

    file: str
    reason: str
    student: str | None = None
    routine: bool = False
    """Nothing needs doing: it is a receipt, a copy, or an attempt that another replaced."""


@dataclass(frozen=True)
class Notice:
    """Something about a graded file that the instructor should know."""

    file: str
    text: str
    student: str | None = None


@dataclass(frozen=True)
class Intake:
    """Every file handed in: graded, or listed with the reason."""

    submissions: Mapping[str, Submission]
    """By student id."""
    unread: tuple[Unread, ...]
    notices: tuple[Notice, ...]
