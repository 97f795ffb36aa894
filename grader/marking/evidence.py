"""What a student wrote for a step, and how closely a slip must reproduce it to be believed."""

import math
from dataclasses import dataclass
from typing import Any, Literal

from grader import units
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs.parts import DEFAULT_SHARE, Part

Standing = Literal["right", "carried", "wrong"]

UNROUNDED, EXACT, CAREFUL, BY_HAND = 0.005, 0.05, 0.12, 0.3
"""What working may add to the rounding of the figure typed, in parts of the base band: 0.01%, 0.1%, 0.24% and 0.6%
of most answers."""


@dataclass(frozen=True)
class Written:
    """An answer, or a value found on the way."""

    step: str
    value: Any
    """As the step would hold it: a number in SI, or the names of options."""
    standing: Standing
    kind: str = "number"
    right: float = 0.0
    """The step's right value, in SI. So are the three widths."""
    last_digit: float = 0.0
    """Half a unit in the last figure typed, or in the third if fewer were."""
    band: float = 0.0
    """The tolerance at the right value, before any chart."""
    chart: float = 0.0
    """What honest chart readings add to it."""
    in_proportion: bool = True
    """Whether the widths grow with the value."""
    figures: int = 0

    @property
    def is_settled(self) -> bool:
        """Whether it is so nearly the right number that no slip before it can show after it."""
        return (
            self.standing == "right" and self.kind == "number" and abs(self.value - self.right) <= self.window(CAREFUL)
        )

    @property
    def band_here(self) -> float:
        return self.window(1.0) - self.last_digit

    def window(self, working: float, chart: float = 0.0) -> float:
        """How far from this a value may lie and still be the one that the student reached."""
        scale = abs(self.value / self.right) if self.in_proportion else 1.0
        return self.last_digit + (working * self.band + chart * self.chart) * scale

    def agrees(self, value: Any) -> bool:
        """Whether a run that gives this value is consistent with what was written, by the loosest standard."""
        if self.kind == "number":
            return isinstance(value, float) and abs(value - self.value) <= self.window(0.5, 1.0)
        if self.kind == "integer":
            return isinstance(value, float) and abs(value - self.value) <= 1e-9 + self.last_digit
        if self.kind == "choices":
            return isinstance(value, tuple) and set(value) == set(self.value)
        return bool(value == self.value)


def last_digit(number: float, figures: int) -> float:
    """Half a unit in the last of so many significant figures."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) - figures + 1) if number else 0.0


def base_band(variant: Variant, part: Part, key: Key) -> float:
    """A numerical part's tolerance without its spreads, in SI."""
    assert part.band is not None
    size = units.sized(part.unit)
    width = variant.bands.get(part.letter, part.band).width(size.to_si(key.value), variant.values)
    return min(width, key.tolerance * size.scale)


def number_written(variant: Variant, part: Part, key: Key, value: float, figures: int, standing: Standing) -> Written:
    """The answer to a numerical or whole-number part, from its value in the part's unit."""
    size = units.sized(part.unit)
    mine, right = size.to_si(value), size.to_si(float(key.value))
    digit = last_digit(value, max(figures or 6, 3)) * size.scale
    if part.band is None:
        return Written(part.spec.answer, mine, standing, "integer", right, digit * (value != round(value)))
    band = base_band(variant, part, key)
    chart = key.tolerance * size.scale - band
    in_proportion = not (size.is_temperature or part.band.span) and band < abs(right) / 2
    band = min(band, DEFAULT_SHARE * abs(right)) if in_proportion else band
    return Written(part.spec.answer, mine, standing, "number", right, digit, band, chart, in_proportion, figures)
