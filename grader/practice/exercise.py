"""One variant being practised: answers so far, hints given, and how it has gone."""

from collections.abc import Mapping
from datetime import datetime, timezone

from grader.bank.solving import draws
from grader.bank.specs.problem import Problem
from grader.marking.marks import Mark
from grader.marking.verdicts import mark_practice
from grader.practice import tracing
from grader.practice.progress import Try

SEEDS = 1_000_000


class Exercise:
    def __init__(self, problem: Problem, seed: int) -> None:
        self.seed = seed
        self.variant = draws.draw(problem, [seed])
        self._answers: dict[str, str] = {}
        self._first_time: dict[str, bool] = {}
        self._hints = {letter: iter(problem.hints(letter)) for letter in problem.parts}

    def answer(self, letter: str, typed: str) -> Mark:
        """An answer that cannot be read is not counted as a try."""
        mark = mark_practice(self.variant, {**self._answers, letter: typed})[letter]
        if mark.was_read:
            self._answers[letter] = typed
            self._first_time.setdefault(letter, mark.verdict == "correct")
        return mark

    def give_up(self, letter: str) -> None:
        self._first_time.setdefault(letter, False)

    def hint(self, letter: str) -> str | None:
        return next(map(self.variant.plain, self._hints[letter]), None)

    def waypoints(self, letter: str) -> list[tracing.Waypoint]:
        """The values on the way to a part that the student has not given already, as answers to earlier parts."""
        answered = {self.variant.problem.parts[earlier].step for earlier in self._answers}
        return [point for point in tracing.waypoints(self.variant, letter) if point.step not in answered]

    def find_slip(self, letter: str, offered: Mapping[str, str]) -> tracing.Finding:
        return tracing.find_slip(self.variant, letter, offered, self._answers)

    @property
    def outcome(self) -> Try | None:
        """None until something has been tried."""
        problem, firsts = self.variant.problem, self._first_time.values()
        now = datetime.now(timezone.utc).replace(microsecond=0)
        return Try(problem.id, self.seed, tuple(problem.spec.topics), len(firsts), sum(firsts), now) if firsts else None
