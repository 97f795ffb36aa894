"""Shell-and-tube exchangers."""

import math

from grader.physics.by_hand import Hand, HandLine, Let, gives
from grader.physics.exchangers.simple import (
    EQUAL_FLOWS,
    IDEAL,
    POSITIVE,
    countercurrent,
    countercurrent_ntu,
    is_balanced,
)
from grader.physics.quantities import Number
from grader.physics.relation import holds, relation

_SHELLS = (1, 100)

_ONE_SHELL = r"P_1 = \frac{2}{1 + R + S \coth (S \, NTU_1 / 2)} \qquad S = \sqrt{1 + R^2}"
_SHELLS_IN_SERIES = r"\frac{1 - R P}{1 - P} = \left( \frac{1 - R P_1}{1 - P_1} \right)^n \qquad NTU_1 = \frac{NTU}{n}"
CORRECTION = r"F = \frac{NTU \text{ of a countercurrent exchanger with the same } P, R}{NTU}"
_S = Let("s", "S", "sqrt(1 + ratio**2)", "For short")


def _shells_by_hand(ratio: float, shells: float, **_: float) -> list[HandLine]:
    formula = "2 / (1 + ratio + s / tanh(s * ntu / (2 * shells)))"
    if shells == 1:
        return [_S, gives(formula)]
    one = Let("one", "P_1", formula, "Efficiency of one shell pass")
    if is_balanced(ratio):
        return [_S, one, gives("shells * one / (1 + (shells - 1) * one)", EQUAL_FLOWS)]
    ends = Let("x", "X", "((1 - ratio * one) / (1 - one))**shells", "Ratio of the two end differences")
    return [_S, one, ends, gives("(x - 1) / (x - ratio)")]


def _shell_correction_by_hand(efficiency: float, ratio: float, shells: float) -> list[HandLine]:
    if efficiency == 0:
        return [gives("1", "The stream's temperature does not change")]
    lines: list[HandLine] = [IDEAL, _S]
    if shells != 1 and is_balanced(ratio):
        lines.append(Let("one", "P_1", "efficiency / (shells - (shells - 1) * efficiency)", "Efficiency of one pass"))
    elif shells != 1:
        ends = "((1 - ratio * efficiency) / (1 - efficiency))**(1 / shells)"
        lines.append(Let("x", "X", ends, "Ratio of the end differences of one shell pass"))
        lines.append(Let("one", "P_1", "(x - 1) / (x - ratio)", "Efficiency of one pass"))
    one = "efficiency" if shells == 1 else "one"
    needed = f"shells / s * ln((2 - {one} * (1 + ratio - s)) / (2 - {one} * (1 + ratio + s)))"
    return [*lines, Let("ntu", "NTU", needed, "Transfer units that this exchanger needs"), gives("ideal / ntu")]


@relation(
    f"{_ONE_SHELL} ;; {_SHELLS_IN_SERIES}",
    Hand("P", "Efficiency of the stream", _shells_by_hand),
    ntu=POSITIVE,
    ratio=POSITIVE,
    shells=_SHELLS,
)
def shell_and_tube(ntu: Number, ratio: Number, shells: Number = 1) -> Number:
    """Efficiency of either stream in n shell passes that have two tube passes each.

    Bowman, Mueller and Nagle (1940); Levenspiel, figs. 13.5 to 13.10.

    >>> round(shell_and_tube(1, 2), 4)
    0.3465
    """
    s = math.hypot(1, ratio)
    tanh = math.tanh(s * ntu / shells / 2)
    one = 2 * tanh / ((1 + ratio) * tanh + s)
    total = 0.0
    for _ in range(round(shells)):
        total = (total + one - (1 + ratio) * total * one) / (1 - ratio * total * one)
    return total


@relation(
    f"{CORRECTION} ;; {_ONE_SHELL} ;; {_SHELLS_IN_SERIES}",
    Hand("F", "Correction to the log mean", _shell_correction_by_hand),
    efficiency=(0, 1),
    ratio=POSITIVE,
    shells=_SHELLS,
)
def shell_and_tube_correction(efficiency: Number, ratio: Number, shells: Number = 1) -> Number:
    """Correction to the countercurrent log mean for n shell passes that have two tube passes each.

    Bowman, Mueller and Nagle (1940); Levenspiel, figs. 13.5 to 13.10.

    >>> round(shell_and_tube_correction(0.8, 0.4), 3)
    0.483
    """
    if efficiency == 0:
        return 1.0
    ideal = countercurrent_ntu(efficiency, ratio) / shells
    one, s = countercurrent(ideal, ratio), math.hypot(1, ratio)
    tanh = s * one / (2 - (1 + ratio) * one)
    holds(tanh < 1, f"{shells:g} shell pass(es) of any size fall short of P = {efficiency:.3g} at R = {ratio:.3g}")
    return ideal * s / (2 * math.atanh(tanh))
