"""One variant being practised: answers so far, hints given, and how it has gone."""

from datetime import datetime, timezone

from grader.bank.solving import draws
from grader.bank.specs.problem import Problem
from grader.marking.marks import Mark
from grader.marking.verdicts import mark_problem
from grader.practice.progress import Try

SEEDS = 1_000_000


class Exercise:
    def __init__(self, problem: Problem, seed: int) -> None:
        self.seed = seed
        self.variant = draws.draw(problem, [seed])
        self._answers: dict[str, str] = {}
        self._first_time: dict[str, bool] = {}
        self._hints = iter(problem.spec.hints)

    def answer(self, letter: str, typed: str) -> Mark:
        """An answer that cannot be read is not counted as a try."""
        mark = mark_problem(self.variant, {**self._answers, letter: typed})[letter]
        if mark.was_read:
            self._answers[letter] = typed
            self._first_time.setdefault(letter, mark.verdict == "correct")
        return mark

    def give_up(self, letter: str) -> None:
        self._first_time.setdefault(letter, False)

    def hint(self) -> str | None:
        return next(map(self.variant.plain, self._hints), None)

    @property
    def outcome(self) -> Try | None:
        """None until something has been tried."""
        problem, firsts = self.variant.problem, self._first_time.values()
        now = datetime.now(timezone.utc).replace(microsecond=0)
        return Try(problem.id, self.seed, tuple(problem.spec.topics), len(firsts), sum(firsts), now) if firsts else None
