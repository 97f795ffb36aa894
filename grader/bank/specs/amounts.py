"""Quantities as specs and manifests write them (`10 mm`, `1, 2, 4 L/s`), and numbers as pages print them."""

import math
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

from grader import units

NO_BREAK = "\u00a0"

_NUMBER = r"[-+]?(?:\d{1,20}(?:\.\d{0,20})?|\.\d{1,20})(?:[eE][-+]?\d{1,2})?"
_AMOUNT = re.compile(rf"({_NUMBER}(?:, +{_NUMBER})*)(?: *([A-Za-z%(°µμ$].*)| +(1/.*))?")
_RANGE = re.compile(rf"({_NUMBER}) to ({_NUMBER})(?: by ({_NUMBER}))?")
_LARGEST_GRID = 1_000_000


@dataclass(frozen=True)
class Amount:
    """One number or several, exactly as printed, with a unit."""

    numbers: tuple[Decimal, ...]
    unit: str

    def __str__(self) -> str:
        return f"{', '.join(format(number, 'f') for number in self.numbers)} {self.unit}".strip()

    @property
    def si(self) -> Any:
        if len(self.numbers) == 1:
            return units.sized(self.unit).to_si(float(self.numbers[0]))
        import numpy

        return units.sized(self.unit).to_si(numpy.array(self.numbers, dtype=float))

    @property
    def printed(self) -> str:
        return with_unit(", ".join(map(print_decimal, self.numbers)), self.unit)


def is_amount(text: str) -> bool:
    """Whether text is meant as a quantity rather than as words."""
    return re.match(r"[-+]?\.?\d", text) is not None


@lru_cache(maxsize=65536)
def amount(text: str) -> Amount:
    match = _AMOUNT.fullmatch(text.strip())
    if not match:
        raise ValueError(f'cannot read "{text[:60]}". Write a number and its unit, like 2.5 m/s or 1.2e-3 Pa*s.')
    unit = (match[2] or match[3] or "").replace("%", "percent")
    units.sized(unit)
    return Amount(tuple(Decimal(number) for number in match[1].split(",")), unit)


def decimal(text: str) -> Decimal:
    if not re.fullmatch(_NUMBER, text.strip()):
        raise ValueError(f'"{text[:60]}" is not a plain number. Leave out the unit.')
    return Decimal(text)


def share(text: str) -> float:
    """`2%` as 0.02."""
    match = re.fullmatch(rf"({_NUMBER}) ?%", text.strip())
    if not match or float(match[1]) < 0:
        raise ValueError(f'"{text[:60]}" is not a percentage. Write it like 2%.')
    return float(match[1]) / 100


def interval(text: str) -> tuple[float, float]:
    """`1 to 2` as its ends."""
    match = _RANGE.fullmatch(text.strip())
    if not match or match[3] or float(match[1]) >= float(match[2]):
        raise ValueError(f'cannot read "{text[:60]}". Write it like `1 to 2`, low end first, with no unit.')
    return float(match[1]), float(match[2])


@dataclass(frozen=True)
class Grid:
    """Evenly spaced decimals."""

    low: Decimal
    step: Decimal
    size: int

    def __len__(self) -> int:
        return self.size

    def __getitem__(self, index: int) -> Decimal:
        return self.low + index * self.step


def grid(written: str | list[str]) -> Grid | tuple[Decimal, ...]:
    if isinstance(written, list) and written:
        return tuple(map(decimal, written))
    match = _RANGE.fullmatch(str(written).strip())
    if not match or not match[3]:
        raise ValueError("write a grid like `8 to 25 by 1`, with no unit, or as a list like [8, 10, 15].")
    low, high, step = map(Decimal, match.groups())
    if step <= 0 or high < low or (high - low) / step > _LARGEST_GRID:
        raise ValueError("a grid runs from low to high, by a positive step, in at most a million steps.")
    return Grid(low, step, int((high - low) / step) + 1)


def to_figures(value: float, figures: int) -> Decimal:
    """Round half up to significant figures. Round-off in the last bits is dropped first, so machines agree."""
    exact = Decimal(f"{value:.12g}")
    if not exact:
        return Decimal(0)
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), ROUND_HALF_UP)
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - figures + 1))


def to_multiple(value: float, step: Decimal) -> Decimal:
    return math.floor(Decimal(f"{value:.12g}") / step + Decimal("0.5")) * step


def print_decimal(number: Decimal) -> str:
    """A true minus sign, thin spaces between thousands, and a power of ten for the very large and very small."""
    power = number.adjusted()
    if number and not -4 <= power < 7:
        text = f"{number.scaleb(-power).normalize():f}{NO_BREAK}×{NO_BREAK}10{units.superscript(str(power))}"
    else:
        text = format(number + 0, ",f" if power >= 4 else "f").replace(",", "\u202f")
    return text.replace("-", "−")


def print_number(value: float, figures: int = 4) -> str:
    return print_decimal(to_figures(value, figures).normalize())


def with_unit(number: str, unit: str) -> str:
    shown = units.pretty(unit) + "s" * (unit in ("day", "week", "month", "year") and number != "1")
    return number + ("" if shown in ("", "°", "%") else NO_BREAK) + shown
