"""The instructor's own decisions. They are kept apart from the marks, so a regrade leaves them standing."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from grader.bank.specs import amounts
from grader.course.assignment import Assignment, moment
from grader.course.records import Submission

FORMAT = 1


@dataclass(frozen=True)
class Override:
    points: float
    reason: str
    typed: str
    """The answer that it was given for."""
    sheet: str = ""
    """The code of the sheet that it was given on. A reissued sheet starts with no overrides."""
    out_of: float = 0.0
    """What the part was worth then. If that changes, the override keeps its share."""


@dataclass(frozen=True)
class Extension:
    until: datetime
    reason: str = ""


@dataclass(frozen=True)
class Adjustments:
    overrides: Mapping[str, Mapping[str, Override]] = field(default_factory=dict)
    """By student id, then label."""
    extensions: Mapping[str, Extension] = field(default_factory=dict)


def in_course_time(when: datetime, assignment: Assignment) -> datetime:
    """A time as the course's own clock shows it."""
    zone = ZoneInfo(assignment.timezone) if assignment.timezone else None
    return when.astimezone(zone).replace(tzinfo=None) if when.tzinfo else when


def days_late(assignment: Assignment, submission: Submission, extension: Extension | None) -> int:
    if submission.sent is None or not (assignment.due or extension):
        # A late mark with no time proves one day, and nothing against an extension.
        return int(submission.marked_late and extension is None)
    limits = [*([moment(assignment.due)] if assignment.due else []), *([extension.until] if extension else [])]
    due = max(in_course_time(limit, assignment) for limit in limits)
    # A due time names a minute, and all of that minute is on time.
    over = in_course_time(submission.sent, assignment).replace(microsecond=0) - due.replace(second=59)
    grace = timedelta(minutes=assignment.late.grace_minutes if assignment.late else 0)
    return math.ceil(over / timedelta(days=1)) if over > grace else 0


def late_share(assignment: Assignment, days: int) -> float:
    """The share of the score that is lost."""
    late = assignment.late
    return min(days * amounts.share(late.per_day), amounts.share(late.at_most)) if late else 0.0
