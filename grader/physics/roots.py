"""Finding where a function is zero."""

import math
from collections.abc import Callable
from itertools import pairwise

_SCAN_POINTS = 60
_CLOSE = 0.25


def root(function: Callable[[float], float], low: float, high: float, *, near: float | None = None) -> float:
    """A zero of `function` between two bounds, looked for first close to `near`.

    Where the ends do not differ in sign, or one is undefined, the interval is scanned from `low` for the first
    change of sign.

    >>> round(root(lambda x: x * x - 2, 0, 5), 6)
    1.414214
    """
    from fluids.numerics import UnconvergedError, brenth

    def sample(x: float) -> tuple[float, float]:
        try:
            return x, function(x)
        except (ValueError, ArithmeticError):
            return x, math.nan

    scans = [(low, high, 1), (low, high, _SCAN_POINTS)]
    if near and low < near < high:
        scans.insert(0, (max(low, near - _CLOSE * abs(near)), min(high, near + _CLOSE * abs(near)), 1))
    for scan in scans:
        for (a, at_a), (b, at_b) in pairwise(map(sample, _spaced(*scan))):
            if at_a == 0 or at_b == 0:
                return a if at_a == 0 else b
            if at_a * at_b < 0:
                try:
                    return brenth(function, a, b, xtol=1e-15 * abs(b - a), rtol=1e-12, maxiter=300, fa=at_a, fb=at_b)
                except (UnconvergedError, ValueError, ArithmeticError):
                    continue
    raise ValueError(f"no solution between {low:.4g} and {high:.4g}")


def _spaced(low: float, high: float, count: int) -> list[float]:
    if low > 0 and high > 0:
        return [low * (high / low) ** (i / count) for i in range(count)] + [high]
    return [low + (high - low) * i / count for i in range(count)] + [high]
