"""Which of a student's answers count. Nothing else chooses between attempts; docs/files.md has the rules in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.course.record.attempts import Attempt, MachineReading, likeness


@dataclass(frozen=True)
class Submission:
    """The answers that count, put together from a student's attempts."""

    sources: Mapping[str, tuple[Attempt, ...]]
    """By label, the attempts whose answer stands. Where they differ, a person must decide."""
    counted: tuple[Attempt, ...]
    trusted: tuple[Attempt, ...]
    """Those, with the attempts that they replaced."""
    sent: datetime | None
    marked_late: bool
    is_timed: bool

    def texts(self, label: str) -> tuple[str, ...]:
        """The different answers that stand for a part."""
        texts = (text for one in self.sources.get(label, ()) for text in one.texts(label) if text)
        return tuple({likeness(text): text for text in texts}.values())

    def reading(self, label: str) -> MachineReading | None:
        """The least sure reading of the answer; None if the student typed it anywhere."""
        readings = [one.readings.get(label) for one in self.sources.get(label, ())]
        if None in readings and all(one.texts(label) != ("",) for one in self.sources[label]):
            return None
        return min(filter(None, readings), key=lambda reading: reading.sure, default=None)

    def lacks_box(self, label: str) -> bool:
        boxes = [one.boxes for one in self.counted if one.boxes is not None]
        return bool(boxes) and label not in self.sources and not any(label in seen for seen in boxes)


def follows(one: Attempt, other: Attempt) -> bool:
    """Whether `one` came later. Times must have zones. Only where there are none does the order of runs matter."""
    if one.account == other.account and one.order and other.order:
        return all(mine > theirs for mine, theirs in zip(one.order, other.order, strict=True))
    if one.sent and other.sent:
        return one.sent > other.sent and (one.account == other.account or not (one.account and other.account))
    if None not in (one.late, other.late) and one.late != other.late:
        return bool(one.late)
    return one.run > other.run and other.number not in one.beside


def _replaces_whole(one: Attempt, other: Attempt) -> bool:
    """A new attempt in a course system stands alone. Any other later file is a correction, and so is another scan."""
    is_new_attempt = one.verified or bool(one.order and one.account == other.account)
    return is_new_attempt and one.channel != "scan" and follows(one, other)


def submission(attempts: Sequence[Attempt], chosen: Sequence[int] = (), chosen_at: int = 0) -> Submission:
    """From at least one gradable attempt. Entry `chosen_at` named the attempts `chosen` in place of those before it."""
    pool = [one for one in attempts if one.number in chosen or one.number > chosen_at]
    outranked = any(one.verified for one in pool)
    trusted = [one for one in pool if one.verified or not outranked or one.number in chosen or one.claims]
    # Of equals, the first stands for all: the course system's copy, and its earliest.
    trusted.sort(key=lambda one: (not one.verified, not one.account, _earliness(one), one.order, one.file))
    # Mixing times with the order of runs can go round in a circle. All then stand, and any conflict goes to review.
    current = [one for one in trusted if not any(_replaces_whole(other, one) for other in trusted)] or trusted
    sheet = max(current, key=lambda one: one.number).sheet
    current = [one for one in current if one.sheet == sheet]
    sources = {}
    for label in sorted({label for one in current for label in one.labels}):
        giving = [one for one in current if label in one.labels]
        sources[label] = tuple([one for one in giving if not any(follows(other, one) for other in giving)] or giving)
    used = {one.number for standing in sources.values() for one in standing}
    counted = {one.content: one for one in reversed(current) if one.number in used or not used}
    # A page with empty boxes adds no answer, but shows that those boxes were not lost.
    blank = [one for one in current if not one.labels and used]
    first = [_first_sent(one, trusted) for one in counted.values()]
    return Submission(
        sources,
        (*reversed(counted.values()), *blank),
        tuple(trusted),
        max((one.sent for one in first if one.sent), default=None),
        any(one.late and not one.sent for one in first),
        all(one.sent or one.late is not None for one in first),
    )


def _first_sent(attempt: Attempt, trusted: Sequence[Attempt]) -> Attempt:
    """Sending the same answers again is never late, and a copy with no time does not hide lateness."""
    copies = [one for one in trusted if one.content >= attempt.content]
    first = min(copies, key=lambda one: (one.run, _earliness(one)))
    return min(copies, key=_earliness) if first.sent or first.late is not None else first


def _earliness(attempt: Attempt) -> tuple[int, float]:
    if attempt.sent:
        return 1, attempt.sent.timestamp()
    return {False: 0, True: 2, None: 3}[attempt.late], 0
