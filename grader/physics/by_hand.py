"""How a relation is worked with a calculator. The worked solution writes these lines out in the problem's own symbols.

A formula is an expression as in a spec, in the relation's parameters and the names of the lines above it. Each line's
`means` is a few words that lead it in. The line named `result` takes the symbol of the step that called the relation.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

RESULT = "result"


@dataclass(frozen=True)
class Let:
    """A quantity that a formula gives. Without a symbol, it is known by its formula."""

    name: str
    symbol: str
    formula: str
    means: str = ""
    unit: str | None = ""
    """None where it follows from the units of the arguments."""


@dataclass(frozen=True)
class Read:
    """A value or a list that is looked up, not worked out. In its symbol, `<x>` stands for the symbol of line `x`."""

    name: str
    symbol: str
    value: float | Sequence[float]
    means: str
    unit: str = ""
    satisfies: str = ""
    """The equation, `left == right`, whose roots these are."""


@dataclass(frozen=True)
class Trial:
    """An unknown that is found by trial and error."""

    name: str
    symbol: str
    equation: str
    """`left == right`. Where the left side is the unknown alone, each trial's right side is the next guess."""
    means: str
    root: float | None = None
    """None where the unknown is the result."""
    body: tuple[Let, ...] = ()
    """What each trial works out on its way to the two sides."""
    unit: str = ""
    possible: str = ""
    """A condition that a guess must meet to be worth showing."""


@dataclass(frozen=True)
class Since:
    """A comparison that holds, and what follows from it."""

    condition: str
    so: str


HandLine = Let | Read | Trial | Since


@dataclass(frozen=True)
class Hand:
    symbol: str
    """TeX for the result, where the relation is only part of a step."""
    means: str
    lines: Callable[..., Sequence[HandLine]]
    """The lines for the relation's arguments, which are passed by name."""
    symbols: Mapping[str, str] = field(default_factory=dict, compare=False)
    """TeX for an argument that is passed as a formula, where the lines would be hard to read with that in its place."""


def gives(formula: str, means: str = "") -> Let:
    return Let(RESULT, "", formula, means)


def hand(symbol: str, means: str, *lines: HandLine | str) -> Hand:
    """Lines that are the same whatever the arguments. Bare text is the formula of the result."""
    fixed = tuple(gives(line) if isinstance(line, str) else line for line in lines)
    return Hand(symbol, means, lambda **_: fixed)
