"""Streams in plug flow or well mixed, bayonets and batches."""

import math
from typing import Annotated, Literal

from grader.physics.by_hand import Hand, HandLine, Let, gives, hand
from grader.physics.quantities import Number, TemperatureDifference, Time
from grader.physics.relation import holds, relation

POSITIVE = (0, math.inf)


def approach(units: float, rate: float) -> float:
    """(1 − exp(−rate × units)) / rate, which is `units` where the rate is zero."""
    return -math.expm1(-rate * units) / rate if rate else units


EQUAL_FLOWS = "The two heat flows are equal"
IDEAL = Let(
    "ideal",
    r"NTU_{\mathrm{counter}}",
    "exchangers.countercurrent_ntu(efficiency, ratio)",
    "Transfer units in countercurrent flow",
)


def is_balanced(ratio: float) -> bool:
    """Whether a calculator does better with the form for R = 1."""
    return abs(ratio - 1) < 2e-5


def _countercurrent_by_hand(ratio: float, **_: float) -> list[HandLine]:
    if is_balanced(ratio):
        return [gives("ntu / (1 + ntu)", EQUAL_FLOWS)]
    return [Let("k", "K", "exp(-ntu * (1 - ratio))", "For short"), gives("(1 - k) / (1 - ratio * k)")]


def _ntu_by_hand(ratio: float, **_: float) -> list[HandLine]:
    if is_balanced(ratio):
        return [gives("efficiency / (1 - efficiency)", EQUAL_FLOWS)]
    return [gives("1 / (1 - ratio) * ln((1 - ratio * efficiency) / (1 - efficiency))")]


def _bayonet_by_hand(annulus: str, **_: float) -> list[HandLine]:
    sign = "-" if annulus == "against" else "+"
    return [
        Let("v", "V", f"sqrt((x {sign} 1)**2 + 4 * z)", f"The annulus runs {annulus} the outside stream"),
        gives("v * change / ln((y + v) / (y - v))"),
    ]


@relation(
    r"P = \frac{1 - K}{1 - R K} \qquad K = e^{-NTU (1 - R)} ;; P = \frac{NTU}{1 + NTU} \quad (R = 1)",
    Hand("P", "Efficiency of the stream", _countercurrent_by_hand),
    ntu=POSITIVE,
    ratio=POSITIVE,
)
def countercurrent(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream in countercurrent plug flow.

    Levenspiel, eqs. 13.6 to 13.9.

    >>> countercurrent(3, 1)
    0.75
    """
    reach = approach(ntu, abs(1 - ratio))
    return reach / (1 + min(ratio, 1) * reach)


@relation(
    r"NTU = \frac{1}{1 - R} \ln \frac{1 - R P}{1 - P}",
    Hand(IDEAL.symbol, IDEAL.means, _ntu_by_hand),
    efficiency=(0, 1),
    ratio=POSITIVE,
)
def countercurrent_ntu(efficiency: Number, ratio: Number) -> Number:
    """Transfer units that a stream needs in countercurrent plug flow; P/(1 − P) where R = 1.

    Levenspiel, eqs. 13.4 and 13.5.

    >>> countercurrent_ntu(0.75, 1)
    3.0
    """
    holds(efficiency * max(ratio, 1) < 1, "no exchanger takes a stream as far as the other's inlet temperature")
    odds = efficiency / (1 - efficiency)
    return odds if ratio == 1 else math.log1p((1 - ratio) * odds) / (1 - ratio)


@relation(
    r"P = \frac{1 - e^{-NTU (1 + R)}}{1 + R}",
    hand("P", "Efficiency of the stream", "(1 - exp(-ntu * (1 + ratio))) / (1 + ratio)"),
    ntu=POSITIVE,
    ratio=POSITIVE,
)
def cocurrent(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream in cocurrent plug flow.

    Levenspiel, eqs. 13.12 to 13.14.

    >>> round(cocurrent(1, 1), 3)
    0.432
    """
    return approach(ntu, 1 + ratio)


@relation(
    r"P = \frac{1 - K}{1 + R (1 - K)} \qquad K = e^{-NTU}",
    hand("P", "Efficiency of the stream", Let("k", "K", "exp(-ntu)", "For short"), "(1 - k) / (1 + ratio * (1 - k))"),
    ntu=POSITIVE,
    ratio=POSITIVE,
)
def plug_through_mixed(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream in plug flow, as in a coil, when the other stream is well mixed.

    Levenspiel, eqs. 13.29 to 13.31.

    >>> round(plug_through_mixed(1, 1), 3)
    0.387
    """
    reach = -math.expm1(-ntu)
    return reach / (1 + ratio * reach)


@relation(
    r"P = \frac{NTU}{1 + NTU (1 + R)}",
    hand("P", "Efficiency of the stream", "ntu / (1 + ntu * (1 + ratio))"),
    ntu=POSITIVE,
    ratio=POSITIVE,
)
def both_mixed(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream when both streams are well mixed, as in a jacketed vat.

    Levenspiel, eqs. 13.33 and 13.34.

    >>> both_mixed(2, 1)
    0.4
    """
    return ntu / (1 + ntu * (1 + ratio))


@relation(
    r"\overline{\Delta T} = \frac{V \, \Delta T_b}{\ln \frac{Y + V}{Y - V}} \qquad V = \sqrt{(X \pm 1)^2 + 4 Z}",
    Hand(r"\Delta T_m", "Mean temperature difference", _bayonet_by_hand),
)
def bayonet_mean_difference(
    change: TemperatureDifference, x: Number, y: Number, z: Number, annulus: Literal["against", "with"]
) -> TemperatureDifference:
    """Mean temperature difference across the outer tube of a bayonet exchanger.

    Hurd (1946); Levenspiel, eqs. 13.23 to 13.26. `change` is that of the bayonet's stream. X is the outside stream's
    change over it, and Y the sum of the two end differences over it. Z is the inner tube's U A over the outer's.
    `annulus` says whether the flow there runs against the outside stream (the minus sign) or with it.

    >>> round(bayonet_mean_difference(40, 2, 3, 15 / 13, "against"), 1)
    44.2
    """
    if annulus not in ("against", "with"):
        raise ValueError(f'the annulus runs "against" or "with" the outside stream, not "{annulus}"')
    v = math.sqrt((x - 1 if annulus == "against" else x + 1) ** 2 + 4 * z)
    holds(v < y, "no length of bayonet reaches these temperatures")
    return change * (v / math.atanh(v / y) if v else y) / 2


@relation(
    r"t = \frac{W C}{G} \ln \frac{\Delta T_0}{\Delta T}",
    hand("t", "Time taken", "heat_capacity / conductance * ln(first_gap / last_gap)"),
)
def batch_time(
    heat_capacity: Annotated[float, "J/K"],
    conductance: Annotated[float, "W/K"],
    first_gap: TemperatureDifference,
    last_gap: TemperatureDifference,
) -> Time:
    """Time for a stirred batch to close the gap between itself and the inlet of the stream that heats or cools it.

    Levenspiel, eqs. 13.36, 13.38, 13.42, 13.47 and 13.53, which differ only in G: the heat rate for each kelvin of gap.

    >>> round(batch_time(3e6, 1000, 200, 20))
    6908
    """
    holds(last_gap != 0 and first_gap / last_gap >= 1, "a batch can only approach the stream's inlet temperature")
    return heat_capacity / conductance * math.log(first_gap / last_gap)
