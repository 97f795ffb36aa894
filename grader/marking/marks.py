"""How an answer was judged, and the rules that an assignment sets for judging."""

from dataclasses import dataclass, field
from typing import Literal

from grader.bank.specs.parts import Part

Verdict = Literal[
    "correct", "penalised", "follow-through", "partial", "wrong", "wrong-dimension", "blank", "unreadable", "ambiguous"
]

VERDICT_WORDS = {
    "correct": "right",
    "penalised": "right, with a penalty",
    "follow-through": "follows from your earlier answer",
    "partial": "partly right",
    "wrong": "not right",
    "wrong-dimension": "wrong kind of unit",
    "blank": "no answer",
    "unreadable": "could not be read",
    "ambiguous": "could be read two ways",
    "overridden": "marked by the instructor",
}


@dataclass(frozen=True)
class Rules:
    decimal_mark: Literal[".", ","] | None = None
    follow_through: float = 0.5
    """The share earned by an answer that is right given an earlier wrong one."""
    missing_unit: float = 0.0
    """The share lost for leaving out the unit."""
    excess_figures: float = 0.0
    """The share lost for more than `most_figures` significant figures."""
    most_figures: int = 5
    select_all_partial: bool = False
    """Whether a select-all part earns a share for the right options chosen, less the wrong ones."""
    arithmetic: bool = True
    """Whether an answer may be left as a sum to work out, such as `3/4`."""

    def needs_unit(self, part: Part) -> bool:
        return bool(self.missing_unit) and part.kind == "number" and part.unit not in ("", "dimensionless")

    def figure_limit(self, part: Part) -> int | None:
        return max(self.most_figures, part.spec.figures + 1) if self.excess_figures and part.kind == "number" else None


@dataclass(frozen=True, slots=True)
class Mark:
    verdict: Verdict
    share: float
    """Of the part's points, from 0 to 1."""
    typed: str
    read_as: str = ""
    feedback: str = ""
    mistake: str = ""
    """A name that is the same for everyone who made this mistake."""
    value: float | None = None
    """The number read, in the part's unit."""
    review: bool = False
    """Whether the instructor should look at it."""
    accepted: bool = field(default=False, repr=False)
    """It is right by a second answer that the instructor accepted, and not by the key."""

    @property
    def was_read(self) -> bool:
        return self.verdict not in ("blank", "unreadable", "ambiguous")

    @property
    def sentence(self) -> str:
        """The verdict and the feedback, for the student."""
        return f"{VERDICT_WORDS[self.verdict].capitalize()}. {self.feedback}".strip()
