"""One student's marks as points, with the instructor's decisions and lateness applied."""

from dataclasses import dataclass
from typing import Any, Literal

from grader.course.issued.plan import Sheet
from grader.course.record.attempts import MachineReading
from grader.course.record.decisions import ExtraCredit, Override
from grader.course.scoring.counting import Submission
from grader.course.students import Student
from grader.marking.marks import VERDICT_WORDS, Mark

_AMENDED = {"dropped": "left out for the whole class", "credited": "credited to the whole class"}


def as_sentence(reason: str) -> str:
    """With a full stop, so that it does not run into what follows."""
    reason = reason.strip()
    return reason if not reason or reason.rstrip("\"')”’").endswith((".", "!", "?")) else f"{reason}."


@dataclass(frozen=True, slots=True)
class PartResult:
    label: str
    problem: str
    letter: str
    mark: Mark
    worth: float
    """Its points as set."""
    override: Override | None = None
    amended: Literal["", "dropped", "credited"] = ""
    amended_because: str = ""
    is_extra: bool = False
    given: str = ""
    """The answer as it came, before any retyping."""
    reading: MachineReading | None = None
    retyped: bool = False
    tries: int = 0
    """Spent on the class site. They are counted only where they are limited or cost something."""
    retry_share: float = 0.0
    """The share of what the answer earns that they cost."""
    accepted_because: tuple[str, ...] = ()
    """The instructor's reasons for accepting a second answer, where this is one."""

    @property
    def verdict(self) -> str:
        return self.amended or ("overridden" if self.override else self.mark.verdict)

    @property
    def verdict_words(self) -> str:
        words = _AMENDED.get(self.verdict) or VERDICT_WORDS[self.verdict]
        return "not marked yet" if self.mark.verdict == self.verdict == "unreadable" and self.reading else words

    @property
    def feedback(self) -> str:
        if self.amended:
            return self.amended_because
        if self.override:
            return self.override.reason
        accepted = ("This answer was accepted too.", *self.accepted_because) if self.mark.accepted else ()
        cost = f"This was try {self.tries}, so {self.retry_share:.0%} is taken off."
        said = (*map(as_sentence, accepted), self.mark.feedback, cost if self.retry_share and self.mark.share else "")
        return " ".join(filter(None, said))

    @property
    def possible(self) -> float:
        return 0.0 if self.amended == "dropped" else self.worth

    @property
    def score(self) -> float:
        if self.amended:
            return self.possible
        if self.override is None:
            return self._earned
        return min(self.override.points * self.worth / (self.override.out_of or self.worth), self.worth)

    @property
    def review(self) -> str:
        """Why the instructor should look at it; empty if there is no need."""
        if self.amended:
            return ""
        if not self.override:
            return self.mark.feedback if self.mark.review else ""
        if self.override.typed != self.mark.typed:
            return "The answer has changed since it was overridden."
        gained = self.override.earned is not None and self.mark.share > self.override.earned
        if gained and self._earned > self.score + 1e-9:
            return "Marking now gives it more than the override does."
        return ""

    @property
    def _earned(self) -> float:
        return self.mark.share * self.worth * (1 - self.retry_share)


@dataclass(frozen=True)
class Result:
    student: Student
    status: str
    """graded, not read, or no submission."""
    parts: tuple[PartResult, ...]
    sheet: Sheet
    """The one that it was marked against, with this student's name on it."""
    submission: Submission | None = None
    files: tuple[str, ...] = ()
    """All that the student sent, read or not."""
    days_late: int = 0
    late_share: float = 0.0
    has_unread: bool = False
    """A file of theirs was not graded, and nobody has looked into it."""
    extras: tuple[ExtraCredit, ...] = ()

    @property
    def extra_credit(self) -> float:
        return sum(one.points for one in self.extras)

    @property
    def file(self) -> str:
        return self.submission.counted[0].file if self.submission else ""

    @property
    def possible(self) -> float:
        return round(sum(part.possible for part in self.parts if not part.is_extra), 4)

    @property
    def score(self) -> float | None:
        """None where there is nothing to grade, which is not the same as zero."""
        return self._total(self.late_share)

    @property
    def before_lateness(self) -> float | None:
        return self._total(0)

    @property
    def percent(self) -> float | None:
        score = self.score
        return None if score is None or not self.possible else 100 * score / self.possible

    def _total(self, lost: float) -> float | None:
        if self.status != "graded":
            return None
        return round(sum(part.score for part in self.parts) * (1 - lost) + self.extra_credit, 4)

    def as_json(self) -> dict[str, Any]:
        parts = [
            {
                "label": part.label,
                "verdict": part.verdict,
                "score": round(part.score, 4),
                "possible": round(part.possible, 4),
                "typed": part.mark.typed,
                "feedback": part.feedback,
                "review": bool(part.review),
            }
            for part in self.parts
        ]
        return {
            "student": self.student.id,
            "score": self.score,
            "possible": self.possible,
            "file": self.file,
            "days_late": self.days_late,
            "before_lateness": self.before_lateness,
            "extra_credit": self.extra_credit,
            "parts": parts,
        }
