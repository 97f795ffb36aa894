"""The terms of the series for unsteady conduction in a slab, a long cylinder or a sphere."""

import math
from dataclasses import dataclass
from functools import lru_cache

from grader.physics.roots import root

# The radius or half-thickness over V/A, which is also the number of directions in which heat spreads.
SHAPES = {"slab": 1, "cylinder": 2, "sphere": 3}


@dataclass(frozen=True)
class Term:
    """One term of a series: each amplitude is to be multiplied by exp(-decay Fo)."""

    eigenvalue: float
    decay: float
    centre: float
    surface: float
    mean: float


@lru_cache(maxsize=4096)
def series_term(shape: str, biot: float, index: int = 0) -> Term:
    """A term of the series, counting from 0.

    >>> round(series_term("slab", 1.0).eigenvalue, 4)
    0.8603
    """
    order = order_of(shape)

    def surface_balance(x: float) -> float:
        value, fall = modes(shape, x)
        return x * fall / (order * biot) - value

    # Whatever the Biot number, one root lies in each stretch of π, once the stretches are moved clear of its limits.
    shift = -0.25 if shape == "slab" else 0.5
    x = root(surface_balance, index * math.pi + shift if index else 0.0, (index + 1) * math.pi + shift)
    value, fall = modes(shape, x)
    centre = 2 * fall / (x * (value**2 + fall**2) - (order - 2) * value * fall)
    return Term(x, (x / order) ** 2, centre, centre * value, centre * order * fall / x)


def order_of(shape: str) -> int:
    if shape not in SHAPES:
        raise ValueError(f"the shape is 'slab', 'cylinder' or 'sphere', not {shape!r}")
    return SHAPES[shape]


def modes(shape: str, x: float) -> tuple[float, float]:
    """The profile of one term, and minus its slope."""
    if shape == "slab":
        return math.cos(x), math.sin(x)
    if shape == "cylinder":
        from scipy.special import j0, j1

        return float(j0(x)), float(j1(x))
    if x < 1e-2:
        return 1 - x**2 / 6 + x**4 / 120, x / 3 - x**3 / 30 + x**5 / 840
    return math.sin(x) / x, (math.sin(x) / x - math.cos(x)) / x
