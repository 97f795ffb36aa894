"""What an instructor can decide, and the entries that hold attempts and decisions. The field names are stored."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import ClassVar, Literal, TypeVar

from grader.course.record.attempts import Attempt
from grader.errors import quote
from grader.plurals import counted


@dataclass(frozen=True, kw_only=True)
class Decision:
    kind: ClassVar[str]
    reason: str = ""

    def what(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Override(Decision):
    kind = "override"
    label: str
    points: float
    typed: str
    """The answer that it was given for."""
    sheet: str = ""
    """The code of the sheet that it was given on. A reissued sheet starts with no overrides."""
    out_of: float = 0.0
    """What the part was worth then. If that changes, the override keeps its share."""
    earned: float | None = None
    """The share that marking gave then."""

    def what(self) -> str:
        return f"{self.label} gets {self.points:.4g}" + (f" of {self.out_of:.4g}" if self.out_of else "")


@dataclass(frozen=True)
class Retyping(Decision):
    """A person's reading of an answer. It is then marked as if the student had typed it."""

    kind = "reading"
    label: str
    text: str
    typed: str
    """What stood there before. With `picture_id`, it tells whether the answer has since been replaced."""
    picture_id: str = ""
    sheet: str = ""

    def what(self) -> str:
        return f"{self.label} is read as {quote(self.text) if self.text else 'blank'}"


@dataclass(frozen=True)
class Extension(Decision):
    kind = "extension"
    until: datetime
    granted_in: str = ""
    """The course system's list that it came from, or the section that it was given to."""

    def what(self) -> str:
        return f"due {self.until:%Y-%m-%d %H:%M}" + (f" ({self.granted_in})" if self.granted_in else "")


@dataclass(frozen=True)
class Amendment(Decision):
    """For the whole class."""

    kind = "amendment"
    label: str
    entry: int
    """The problem's place in the assignment's list."""
    problem: str
    letter: str
    action: Literal["drop", "credit", "accept"]
    expression: str = ""

    def what(self) -> str:
        done = {"drop": "is dropped", "credit": "is credited", "accept": f"also accepts {self.expression}"}
        return f"{self.label} ({self.problem}, part {self.letter}) {done[self.action]}"


@dataclass(frozen=True)
class Choice(Decision):
    """These attempts count, in place of all the student's others so far."""

    kind = "choice"
    attempts: tuple[int, ...]

    def what(self) -> str:
        return f"use attempt {' and '.join(map(str, self.attempts))}"


@dataclass(frozen=True)
class Dating(Decision):
    kind = "time"
    attempt: int
    sent: datetime

    def what(self) -> str:
        return f"attempt {self.attempt} was sent {self.sent:%Y-%m-%d %H:%M}"


@dataclass(frozen=True)
class ExtraCredit(Decision):
    kind = "extra-credit"
    points: float

    def what(self) -> str:
        return f"{self.points:.4g} extra"


@dataclass(frozen=True)
class Drop(Decision):
    kind = "drop"

    def what(self) -> str:
        return "left out of results, uploads and printing"


@dataclass(frozen=True)
class Restart(Decision):
    """Answers given on the class site stay, since they cannot be handed in again."""

    kind = "fresh"

    def what(self) -> str:
        return "the files of earlier runs are set aside"


@dataclass(frozen=True)
class Regrade(Decision):
    """It changed the manifest, and is here so that the history is whole."""

    kind = "regrade"
    updates: tuple[str, ...]
    students: int

    def what(self) -> str:
        changed = f" with new {', '.join(self.updates)}" if self.updates else ""
        return f"regraded{changed}, changing the marks of {counted(self.students, 'student')}"


@dataclass(frozen=True)
class Release(Decision):
    """For the whole class, on the class site. Each level includes those before it."""

    kind = "release"
    level: Literal["verdicts", "marks", "solutions"]

    def what(self) -> str:
        return f"{self.level} are shown on the class site"


@dataclass(frozen=True)
class Revocation(Decision):
    """For one student or for all. The new link is made from this entry's number."""

    kind = "revocation"

    def what(self) -> str:
        return "the link to the class site is replaced by a new one"


@dataclass(frozen=True)
class Undo(Decision):
    kind = "undo"
    number: int

    def what(self) -> str:
        return f"takes back entry {self.number}"


Fact = Attempt | Decision
Wanted = TypeVar("Wanted", bound=Fact)


def kinds() -> dict[str, type[Fact]]:
    return {"attempt": Attempt, **{decision.kind: decision for decision in Decision.__subclasses__()}}


@dataclass(frozen=True, slots=True)
class Entry:
    number: int
    student: str | None
    """None where it concerns the whole class, or is a file with no owner."""
    when: str
    by: str
    fact: Fact

    @property
    def kind(self) -> str:
        return "attempt" if isinstance(self.fact, Attempt) else self.fact.kind

    @property
    def what(self) -> str:
        fact = self.fact
        if isinstance(fact, Decision):
            return f"{fact.what()}: {fact.reason}" if fact.reason else fact.what()
        if fact.fault:
            return f"{fact.file}, not graded: {fact.fault}"
        sent = f", sent {fact.sent:%Y-%m-%d %H:%M}" if fact.sent else ""
        return f"{fact.file}: {counted(len(fact.labels), 'answer')}{sent}"


def undone(entries: Sequence[Entry]) -> dict[int, int]:
    """For each entry that is taken back, the number of the undoing. An undoing can itself be undone."""
    found: dict[int, int] = {}
    for entry in reversed(entries):
        if isinstance(entry.fact, Undo) and entry.number not in found:
            found[entry.fact.number] = entry.number
    return found


def since_restart(entries: Sequence[Entry]) -> list[Entry]:
    """Without the files that `--fresh` set aside."""
    gone = undone(entries)
    start = max((one.number for one in entries if isinstance(one.fact, Restart) and one.number not in gone), default=0)
    return [
        one for one in entries if one.number > start or not isinstance(one.fact, Attempt) or one.fact.channel == "site"
    ]


def in_force(entries: Sequence[Entry]) -> list[Entry]:
    gone = undone(entries)
    return [entry for entry in since_restart(entries) if entry.number not in gone]


def facts(entries: Iterable[Entry], kind: type[Wanted]) -> list[Wanted]:
    return [entry.fact for entry in entries if isinstance(entry.fact, kind)]
