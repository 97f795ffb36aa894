"""How one standing's marks differ from another's."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from grader.course.scoring.results import PartResult, Result


@dataclass(frozen=True)
class Change:
    student: str
    label: str
    """A part, or `total`."""
    before: float
    after: float
    why: str


Explain = Callable[[Result, Result, PartResult, PartResult], str]


def changes(before: Mapping[str, Result], after: Mapping[str, Result], explain: Explain) -> Iterator[Change]:
    """For students who have a score in both."""
    for student, new in after.items():
        old = before.get(student)
        if old is None or old.score is None or new.score is None:
            continue
        for was, now in zip(old.parts, new.parts, strict=old.sheet.code == new.sheet.code):
            if (was.verdict, round(was.score, 4)) != (now.verdict, round(now.score, 4)):
                verdicts = "" if was.verdict == now.verdict else f"{was.verdict} to {now.verdict}"
                why = ": ".join(filter(None, [verdicts, explain(old, new, was, now)]))
                yield Change(student, was.label, round(was.score, 4), round(now.score, 4), why)
        if (old.score, old.possible) != (new.score, new.possible):
            reasons = {
                f"the late penalty goes from {old.late_share:.0%} to {new.late_share:.0%}": old.late_share
                != new.late_share,
                f"out of {new.possible:g}, not {old.possible:g}": old.possible != new.possible,
            }
            yield Change(student, "total", old.score, new.score, "; ".join(why for why, so in reasons.items() if so))
