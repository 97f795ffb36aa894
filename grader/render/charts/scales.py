"""Where an axis has its numbers and its grid lines."""

import math
from collections.abc import Iterable, Iterator, Sequence

from grader.render.charts.model import Axis
from grader.render.typesetting import Run

_FINE = (*(n / 10 for n in range(10, 20)), *(n / 10 for n in range(20, 40, 2)), *(n / 2 for n in range(8, 20)))
_FEW_DECADES = 200


def share(axis: Axis, value: float) -> float:
    """How far along the axis a value lies, from 0 to 1."""
    if axis.log:
        return math.log(value / axis.low) / math.log(axis.high / axis.low)
    return (value - axis.low) / (axis.high - axis.low)


def ticks(axis: Axis, *, fine: bool) -> tuple[list[float], list[float]]:
    """The values that are numbered, and those that only have a line. A fine grid is one to read values from."""
    if not axis.log:
        step = _step((axis.high - axis.low) / (11 if fine else 6))
        parts = 4 if f"{step:e}"[0] == "2" else 5
        return _multiples(axis, step), _multiples(axis, step / parts) if fine else []
    span = axis.high / axis.low
    if span > _FEW_DECADES:
        return list(_decades(axis, [1])), list(_decades(axis, range(2, 10) if span < 1e12 else []))
    if span < 4:
        return ticks(Axis("", axis.low, axis.high), fine=fine)
    numbered = (1, 2, 3, 4, 6, 8) if fine or span < 12 else (1, 2, 5)
    return list(_decades(axis, numbered)), list(_decades(axis, _FINE if fine else range(2, 10)))


def numeral(axis: Axis, value: float) -> list[Run]:
    """A tick's number. An axis that reaches far from 1 is numbered in powers of ten."""
    largest = max(abs(axis.low), abs(axis.high))
    if value == 0 or (1e-3 < largest < (1e4 if axis.log else 1e6) and not (axis.log and axis.low < 1e-3)):
        return [Run(f"{value:.6g}".replace("-", "−"))]
    digits, power = f"{value:.4e}".split("e")
    factor = "" if float(digits) == 1 else f"{float(digits):g}×".replace("-", "−")
    return [Run(f"{factor}10"), Run(str(int(power)).replace("-", "−"), shift=1)]


def spanning(label: str, values: Sequence[float], *, log: bool = False) -> Axis:
    """An axis that holds the values, with a little room to spare unless they end at zero."""
    low, high = min(values), max(values)
    if log:
        room = max(high / low, 1.5) ** 0.1
        return Axis(label, low / room, high * room, log=True)
    room = 0.08 * ((high - low) or abs(high) or 1)
    return Axis(label, low and low - room, high + room)


def _step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= least * (1 - 1e-9))


def _multiples(axis: Axis, step: float) -> list[float]:
    return [n * step for n in range(math.ceil(axis.low / step - 1e-9), math.floor(axis.high / step + 1e-9) + 1)]


def _decades(axis: Axis, digits: Iterable[float]) -> Iterator[float]:
    for power in range(math.floor(math.log10(axis.low)), math.floor(math.log10(axis.high) + 1e-9) + 1):
        values = (digit * 10.0**power for digit in digits)
        yield from (value for value in values if -1e-9 <= share(axis, value) <= 1 + 1e-9)
