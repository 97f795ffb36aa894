"""The course's clock, and the late rule."""

import math
from collections.abc import Sequence
from datetime import datetime, timedelta

from grader.bank.specs import amounts
from grader.course.issued.assignment import moment
from grader.course.issued.plan import Plan
from grader.course.record.decisions import Extension


def zoned(when: datetime, plan: Plan) -> datetime:
    """A time in the course's zone, which is where one that names no zone is taken to be."""
    return when.replace(tzinfo=plan.tzinfo) if plan.tzinfo and not when.tzinfo else when.astimezone(plan.tzinfo)


def due_time(plan: Plan, extensions: Sequence[Extension] = ()) -> datetime | None:
    """The latest of the class's due time, the student's last extension, and any from a section or course system."""
    own = [one.until for one in extensions if not one.granted_in][-1:]
    granted = [one.until for one in extensions if one.granted_in]
    times = [*([moment(plan.assignment.due)] if plan.assignment.due else []), *own, *granted]
    return max((zoned(time, plan) for time in times), default=None)


def days_late(plan: Plan, sent: datetime | None, marked_late: bool, extensions: Sequence[Extension]) -> int:
    due, late = due_time(plan, extensions), plan.assignment.late
    if sent is None or due is None:
        # A late mark with no time proves one day, and nothing against an extension.
        return int(marked_late and not extensions)
    # A due time names a minute, and all of that minute is on time. Days are counted by the clock on the wall.
    over = zoned(sent, plan).replace(microsecond=0, tzinfo=None) - due.replace(second=59, tzinfo=None)
    return math.ceil(over / timedelta(days=1)) if over > timedelta(minutes=late.grace_minutes if late else 0) else 0


def late_share(plan: Plan, days: int) -> float:
    """The share of the score that is lost."""
    late = plan.assignment.late
    return min(days * amounts.share(late.per_day), amounts.share(late.at_most)) if late else 0.0
