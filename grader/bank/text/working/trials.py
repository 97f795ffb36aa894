"""Trial and error as a short table: round guesses that close in on the root, and what each one leads to."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from grader import units
from grader.bank.solving.expressions import FAILURES, Evaluate, Values
from grader.bank.specs import amounts
from grader.bank.text.markup import Block, Line, Span, Text
from grader.bank.text.working.board import heading, words
from grader.bank.text.working.precision import FIGURES, Number, to_print

_CLOSE = 6e-4
"""A guess this near the root is as good as the root, to four figures."""
_MOST_TRIALS = 5


@dataclass(frozen=True)
class Column:
    name: Line
    unit: str
    value: Evaluate

    def number(self, values: Values) -> float:
        return float(units.sized(self.unit).from_si(self.value(values)))


@dataclass(frozen=True)
class Search:
    guessed: Column
    solved: Values
    attempt: Callable[[float], Values]
    """All that follows from a guess in SI."""

    def tried(self, guess: float) -> Values:
        return self.attempt(units.sized(self.guessed.unit).to_si(guess))

    def repeated(self, found: Column, start: float | None = None) -> list[Values]:
        """Trials in which each result is the next guess; none if they do not soon settle."""
        root = self.guessed.number(self.solved)
        settled = float(amounts.to_figures(root, FIGURES))
        starts = [start] if start else [float(amounts.to_figures(root, figures)) for figures in (1, 2)]
        for first, most in zip(starts, (_MOST_TRIALS if start else 4, _MOST_TRIALS), strict=False):
            guess = first
            trials: list[Values] = []
            try:
                for count in range(most + 2):
                    is_near = abs(guess - root) <= 1.5 * 10.0 ** (math.floor(math.log10(abs(root))) - FIGURES + 1)
                    if count >= most and not is_near:
                        break
                    if guess == settled or count > most:
                        return [*trials, self.solved]
                    trial = self.tried(guess)
                    before, guess = guess, float(amounts.to_figures(found.number(trial), FIGURES))
                    if guess == before and is_near:
                        return [*trials, self.solved]
                    trials.append(trial)
            except FAILURES:
                continue
        return []

    def bracketed(self, gap: Evaluate) -> list[Values]:
        """Round guesses on the two sides of the root, one found by interpolating between them, and the root."""
        root = self.guessed.number(self.solved)
        for figures in range(1, 7) if root else ():
            step = 10.0 ** (math.floor(math.log10(abs(root))) - figures + 1)
            low = math.ceil(root / step - 1 - 1e-9) * step
            high = math.floor(root / step + 1 + 1e-9) * step
            try:
                ends = [self.tried(low), self.tried(high)]
                below, above = map(gap, ends)
                if step > 0.4 * abs(root) or below * above >= 0:
                    continue
                between = float(amounts.to_figures(low + (high - low) * below / (below - above), max(figures + 1, 3)))
                is_new = abs(between - root) > _CLOSE * abs(root) and low < between < high
                return [*ends, *([self.tried(between)] if is_new else []), self.solved]
            except FAILURES:
                continue
        return [self.solved]


def table(trials: Sequence[Values], columns: Sequence[Column], root: Number | None) -> Text:
    """The first column is the one guessed, and its last entry is any root as the lines below print it."""
    rows = [((words("Trial"),), *(heading(column.name, column.unit) for column in columns))]
    for count, values in enumerate(trials, 1):
        cells = [_cell(column, values, 7 if column is columns[0] else FIGURES) for column in columns]
        if root and count == len(trials):
            cells[0] = root.bare[0]
        rows.append(((words(str(count)),), *((Span("quantity", cell),) for cell in cells)))
    return (Block("table", tuple(rows)),)


def _cell(column: Column, values: Values, figures: int) -> str:
    try:
        return to_print(column.number(values), figures)
    except FAILURES:
        return "–"
