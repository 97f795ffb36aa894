"""A student's record of practice, and what it says to do next."""

import random
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from grader.bank.specs.catalogue import Entry
from grader.files import stored, userdata

FORMAT = 1

RECENT = 10
"""A topic is judged on this many latest tries."""
STRONG, WEAK = 0.8, 0.5
_REST = 2
"""A missed problem comes back once this many others have been tried."""


@dataclass(frozen=True)
class Try:
    """One variant, as far as it was worked."""

    problem: str
    seed: int
    topics: tuple[str, ...]
    attempted: int
    right: int
    """Parts that were right first time."""
    when: datetime

    @property
    def missed(self) -> bool:
        return self.right < self.attempted


@dataclass(frozen=True)
class Standing:
    topic: str
    tries: int
    share: float

    @property
    def word(self) -> str:
        return "strong" if self.share >= STRONG else "weak" if self.share < WEAK else "getting there"


@dataclass(frozen=True)
class Progress:
    tries: tuple[Try, ...] = ()

    @property
    def missed(self) -> list[str]:
        """Problems whose latest try was missed, longest ago first."""
        latest = {attempt.problem: (index, attempt) for index, attempt in enumerate(self.tries)}
        return [attempt.problem for _, attempt in sorted(latest.values(), key=lambda pair: pair[0]) if attempt.missed]

    def standings(self) -> list[Standing]:
        """Weakest first."""
        by_topic: dict[str, list[Try]] = defaultdict(list)
        for attempt in self.tries:
            for topic in attempt.topics:
                by_topic[topic].append(attempt)
        found = [
            Standing(
                topic, len(tries), sum(t.right for t in tries[-RECENT:]) / sum(t.attempted for t in tries[-RECENT:])
            )
            for topic, tries in by_topic.items()
        ]
        return sorted(found, key=lambda standing: standing.share)

    def next_problem(self, entries: Sequence[Entry], passed: Sequence[str], chance: random.Random) -> str:
        """A missed problem that has rested; otherwise one of the least tried, leaning to the easy and the weak.

        `passed` lists those already shown in this sitting.
        """
        offered = {entry.id for entry in entries}
        resting = passed[-min(_REST, len(offered) - 1) :] if len(offered) > 1 else []
        for problem in self.missed:
            if problem in offered and problem not in resting:
                return problem
        seen = [attempt.problem for attempt in self.tries] + list(passed)
        shares = {standing.topic: standing.share for standing in self.standings()}

        def cost(entry: Entry) -> tuple[bool, int, float]:
            strength = shares.get(entry.topics[0], WEAK)
            return entry.id in resting, seen.count(entry.id), entry.difficulty / 3 + strength + chance.random()

        return min(entries, key=cost).id


def path() -> Path:
    return userdata.folder() / "progress.json"


def load() -> Progress:
    try:
        return stored.load(path(), Progress, FORMAT) if stored.exists(path()) else Progress()
    except stored.DamagedError as error:
        raise stored.DamagedError(f"{error} Or move both away to start afresh.") from None


def record(attempt: Try) -> None:
    """Add a try, or bring one up to date. It is on disk when this returns."""
    with stored.locked(path().with_suffix(".lock"), f"{path()}: in use by another grader. Close that one.", wait=5):
        others = (t for t in load().tries if (t.problem, t.seed) != (attempt.problem, attempt.seed))
        stored.save(path(), Progress((*others, attempt)), FORMAT)
