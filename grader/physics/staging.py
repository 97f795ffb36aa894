"""Direct contact of a gas with particles so fine that the two reach one temperature wherever they meet.

The heat flow ratio φ is ṁ C of the whole gas stream over that of the solids. Every efficiency here is the solids':
their change of temperature over the gap between the two inlets. That of the gas is this divided by φ.
"""

import math

from grader.physics.by_hand import Hand, HandLine, gives, hand
from grader.physics.quantities import Number
from grader.physics.relation import holds, relation

_POSITIVE = (0, math.inf)
_STAGES = (1, math.inf)

_EQUAL_FLOWS = "The two heat flows are equal"


def _counterflow_by_hand(phi: float, **_: float) -> list[HandLine]:
    if abs(phi - 1) < 2e-5:
        return [gives("stages / (stages + 1)", _EQUAL_FLOWS)]
    return [gives("(phi - phi**(stages + 1)) / (1 - phi**(stages + 1))")]


def _stages_by_hand(phi: float, **_: float) -> list[HandLine]:
    if abs(phi - 1) < 2e-6:
        return [gives("efficiency / (1 - efficiency)", _EQUAL_FLOWS)]
    return [gives("ln((1 - efficiency / phi) / (1 - efficiency)) / ln(phi)")]


@relation(
    r"\eta_s = \frac{\phi + \phi^2 + \ldots + \phi^N}{1 + \phi + \phi^2 + \ldots + \phi^N}"
    r" = \frac{\phi - \phi^{N+1}}{1 - \phi^{N+1}}",
    Hand(r"\eta_s", "Efficiency of the solids", _counterflow_by_hand),
    phi=_POSITIVE,
    stages=_STAGES,
)
def counterflow(phi: Number, stages: Number) -> Number:
    """Efficiency of the solids in N well-mixed beds, through which the gas passes in the opposite order.

    Levenspiel, eqs. 14.6 and 14.7.

    >>> counterflow(1, 3)
    0.75
    """
    if phi == 0:
        return 0.0
    if phi == 1:
        return stages / (stages + 1)
    # Summed in powers of the smaller of φ and 1/φ, which cannot overflow.
    decay = -abs(math.log(phi))
    return min(phi, 1) * math.expm1(stages * decay) / math.expm1((stages + 1) * decay)


@relation(
    r"N = \frac{\ln \frac{1 - \eta_s / \phi}{1 - \eta_s}}{\ln \phi} ;; N = \frac{\eta_s}{1 - \eta_s} \quad (\phi = 1)",
    Hand("N", "Number of beds", _stages_by_hand),
    phi=_POSITIVE,
    efficiency=(0, 1),
)
def counterflow_stages(phi: Number, efficiency: Number) -> Number:
    """Number of counterflow beds that give the solids a stated efficiency, before rounding up.

    Levenspiel, eqs. 14.6 and 14.7, solved for N.

    >>> counterflow_stages(1, 0.75)
    3.0
    """
    holds(efficiency < min(phi, 1), "no number of beds takes a stream as far as the other's inlet temperature")
    odds = efficiency / (1 - efficiency)
    return odds if phi == 1 else math.log1p(odds * (phi - 1) / phi) / math.log(phi)


@relation(
    r"\eta_s = 1 - \frac{1}{(1 + \phi / N)^N}",
    hand(r"\eta_s", "Efficiency of the solids", "1 - 1 / (1 + phi / stages)**stages"),
    phi=_POSITIVE,
    stages=_STAGES,
)
def crossflow(phi: Number, stages: Number) -> Number:
    """Efficiency of the solids in a row of N well-mixed beds, each fed with an equal share of fresh gas.

    Levenspiel, eq. 14.12.

    >>> round(crossflow(1, 4), 4)
    0.5904
    """
    return -math.expm1(-stages * math.log1p(phi / stages))


@relation(r"\eta_s = 1 - e^{-\phi}", hand(r"\eta_s", "Efficiency of the solids", "1 - exp(-phi)"), phi=_POSITIVE)
def thin_layer(phi: Number) -> Number:
    """Efficiency of a moving layer of solids, mixed through its depth but not along its path, with gas blown across it.

    Levenspiel, eq. 14.15.

    >>> round(thin_layer(1), 3)
    0.632
    """
    return -math.expm1(-phi)


@relation(
    r"\eta_s = \min (\phi, 1)", hand(r"\eta_s", "Efficiency of the solids", "phi if phi < 1 else 1"), phi=_POSITIVE
)
def sharp_front(phi: Number) -> Number:
    """Efficiency of unmixed solids in plug flow, with the gas in plug flow against or across them.

    Levenspiel, eqs. 14.13 and 14.16.

    >>> sharp_front(0.8)
    0.8
    """
    return min(phi, 1.0)
