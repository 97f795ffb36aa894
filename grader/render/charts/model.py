"""What a chart or table holds. Labels may use `$maths$`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    log: bool = False


@dataclass(frozen=True)
class Curve:
    label: str
    points: Sequence[Point]
    label_at: float = 1.0
    """How far along the visible part of the curve its label goes, from 0 to 1."""
    dashed: bool = False


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    curves: Sequence[Curve]
    note: str = ""
    """What the curves' labels mean, and how to read the chart."""
    height: float = 4.2
    """In inches; the width is that of the page."""


@dataclass(frozen=True)
class Table:
    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""


def trace(function: Callable[[float], float], xs: Iterable[float]) -> list[Point]:
    return [(float(x), function(float(x))) for x in xs]
