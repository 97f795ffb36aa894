"""Who is in the class, and what is said about the files that they hand in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import tzinfo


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
    unnamed: frozenset[str] = frozenset()
    """The codes of the sheets that belong to whoever writes their number on one."""
    zone: tzinfo | None = None


@dataclass(frozen=True)
class Unread:
    """A file, or a row of one, that was not graded."""

    file: str
    reason: str
    student: str | None = None
    routine: bool = False
    """Nothing needs doing: it is a receipt, a copy, or an attempt that another replaced."""
    number: int = 0
    """Its entry in the record."""


@dataclass(frozen=True)
class Notice:
    """Something about a graded file that the instructor should know."""

    file: str
    text: str
    student: str | None = None
