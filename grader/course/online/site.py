"""What a student may do and see on the class site at a given time. It is pure."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum

from grader.course.issued.plan import Plan
from grader.course.record.decisions import Drop, Entry, Extension, Release, facts, in_force
from grader.course.scoring.lateness import due_time


class Shown(IntEnum):
    """Each includes those before it."""

    NOTHING = 0
    VERDICTS = 1
    MARKS = 2
    SOLUTIONS = 3


@dataclass(frozen=True)
class Access:
    due: datetime | None
    closes: datetime | None
    """The last minute in which answers are taken."""
    closed: str
    """Why no answers are taken, for the student; empty while they are."""
    shown: Shown
    is_late: bool


class Timetable:
    """The class's due times and releases."""

    def __init__(self, plan: Plan, decisions: Sequence[Entry]) -> None:
        self._plan, current = plan, in_force(decisions)
        dropped = {entry.student for entry in current if isinstance(entry.fact, Drop)}
        extensions: defaultdict[str, list[Extension]] = defaultdict(list)
        for entry in current:
            if isinstance(entry.fact, Extension) and entry.student and entry.student not in dropped:
                extensions[entry.student].append(entry.fact)
        self.due = due_time(plan)
        own = {student: due_time(plan, granted) for student, granted in extensions.items()}
        self._extended = {student: due for student, due in own.items() if due and due != self.due}
        self.released = max((Shown[one.level.upper()] for one in facts(current, Release)), default=Shown.NOTHING)
        self.ends = self._closing(max([self.due, *self._extended.values()])) if self.due else None
        """When the site closes for the last student."""

    def is_before_due(self, now: datetime) -> bool:
        return bool(self.due and now < _end_of(self.due))

    def still_extended(self, now: datetime) -> list[str]:
        return [student for student, due in self._extended.items() if now < _end_of(due)]

    def access(self, student: str, now: datetime) -> Access:
        assignment = self._plan.assignment
        due = self._extended.get(student, self.due)
        closes = self._closing(due) if due and self.due else None
        is_extended = student in self._extended and now < _end_of(self._extended[student])
        released = Shown.NOTHING if is_extended else self.released
        applying = {"at-once", "after-due"} if self.ends and now >= self.ends else {"at-once"}
        rules = assignment.site.verdicts, assignment.site.marks, assignment.site.solutions
        ruled = (Shown(level) for level, rule in enumerate(rules, 1) if rule in applying)
        if assignment.medium == "paper":
            closed = "This assignment is handed in on paper."
        elif closes and now >= closes:
            closed = "The time for answers is over."
        else:
            closed = "The marks are out, so no more answers are taken." if released >= Shown.MARKS else ""
        is_late = bool(due and self.due and now >= _end_of(due) + self._grace)
        last_minute = closes and closes - timedelta(minutes=1)
        return Access(due, last_minute, closed, max([released, *ruled]), is_late)

    @property
    def _grace(self) -> timedelta:
        late = self._plan.assignment.late
        return timedelta(minutes=late.grace_minutes if late else 0)

    def _closing(self, due: datetime) -> datetime | None:
        days = self._plan.assignment.late_days
        return None if days is None else _end_of(due) + max(timedelta(days=days), self._grace)


def _end_of(due: datetime) -> datetime:
    """A due time names a minute, and all of that minute is on time."""
    return due.replace(second=0, microsecond=0) + timedelta(minutes=1)
