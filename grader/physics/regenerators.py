"""Heat recovery by a pair of regenerators, whose hot and cold gases carry equal heat flows.

An efficiency is the gas's mean change in temperature over the difference between the two inlets. A switching ratio is
the length of one blow over the bed's characteristic time, W C_s / (ṁ C_g). The spread M is σ over that time.
"""

import math

from grader.physics.by_hand import Hand, HandLine, Let, Read, Since, gives, hand
from grader.physics.quantities import Number
from grader.physics.relation import relation

# A regenerator is long while M is at most 0.4; a little more is let through for a bed on the edge.
_LONG = (0, 0.41)
# The step and the last entry of the booklet's table of erfc.
_ERFC_STEP, _ERFC_END = 0.02, 2.58


def _counterflow_by_hand(margin: float, **_: float) -> list[HandLine]:
    if margin == 0:
        return [gives("1 - sqrt(2 / pi) / blow")]
    start = [Let("across", "", "1 / blow", "For the chart"), Let("x", "x", "margin / sqrt(2)", "The argument of erfc")]
    row = math.floor(margin / math.sqrt(2) / _ERFC_STEP)
    low, high = round(row * _ERFC_STEP, 2), round((row + 1) * _ERFC_STEP, 2)
    if high > _ERFC_END:
        return [*start, Since(f"x >= {_ERFC_END}", "the tails of the front are negligible"), gives("1")]
    below, above = (
        Read(name, rf"\mathrm{{erfc}}({at:g})", round(math.erfc(at), 5), "From [[table:erfc]]")
        for name, at in (("below", low), ("above", high))
    )
    return [
        *start,
        below,
        above,
        Let("tail", r"\mathrm{erfc}(x)", f"below - (below - above) * (x - {low}) / {_ERFC_STEP}", "Between them"),
        gives("1 - (sqrt(2 / pi) * exp(-margin**2 / 2) - margin * tail) / blow"),
    ]


@relation(
    r"\eta = 2 - \frac{\hat{t}}{t_{sw}} \quad (\hat{t} / 2 \le t_{sw} \le \hat{t})"
    r";; \eta = \frac{\hat{t}}{t_{sw}} \quad (t_{sw} \ge \hat{t})",
    hand(r"\eta", "Efficiency", "2 - 1 / switching_ratio if switching_ratio < 1 else 1 / switching_ratio"),
    switching_ratio=(0.5, math.inf),
)
def flat_front_cocurrent(switching_ratio: Number) -> Number:
    """Efficiency of cocurrent packed beds whose temperature fronts stay sharp.

    Levenspiel, eqs. 15.7 to 15.9. The first form holds down to half the characteristic time, not only two thirds.

    >>> flat_front_cocurrent(0.8)
    0.75
    """
    return 2 - 1 / switching_ratio if switching_ratio < 1 else 1 / switching_ratio


@relation(
    r"\eta = 1 \quad (t_{sw} \le \hat{t}) ;; \eta = \frac{\hat{t}}{t_{sw}} \quad (t_{sw} \ge \hat{t})",
    hand(r"\eta", "Efficiency", "1 if switching_ratio <= 1 else 1 / switching_ratio"),
    switching_ratio=(0, math.inf),
)
def flat_front_counterflow(switching_ratio: Number) -> Number:
    """Efficiency of counterflow packed beds whose temperature fronts stay sharp.

    Levenspiel, eqs. 15.10 and 15.11.

    >>> flat_front_counterflow(2.0)
    0.5
    """
    return 1 / max(switching_ratio, 1.0)


@relation(r"\eta = 1 - 0.4 M", hand(r"\eta", "Efficiency", "1 - 0.4 * spread"), spread=_LONG)
def single_pass(spread: Number) -> Number:
    """Efficiency of one blow through a long packed bed, lasting its characteristic time (dispersion model).

    Levenspiel, eq. 15.16.

    >>> single_pass(0.25)
    0.9
    """
    return 1 - 0.4 * spread


@relation(r"\eta = 1 - 0.8 M", hand(r"\eta", "Efficiency", "1 - 0.8 * spread"), spread=_LONG)
def cocurrent(spread: Number) -> Number:
    """Efficiency of long cocurrent packed beds that are switched at their characteristic time (dispersion model).

    Levenspiel, eq. 15.17.

    >>> cocurrent(0.25)
    0.8
    """
    return 1 - 0.8 * spread


@relation(
    r"\eta = 1 - \frac{1}{Q} \left( \sqrt{\frac{2}{\pi}} \, e^{-P^2 / 2}"
    r" - P \, \text{erfc} \frac{P}{\sqrt{2}} \right)",
    Hand(r"\eta", "Efficiency", _counterflow_by_hand),
    margin=(0, math.inf),
    blow=(1.8, math.inf),
)
def counterflow(margin: Number, blow: Number) -> Number:
    """Efficiency of counterflow packed beds, from the tails of a Gaussian front (dispersion model).

    Levenspiel, eq. 15.20 and fig. 15.14, whose P is the margin and Q the blow, both in standard deviations of the
    front. Below Q = 2.5 it is only a rough, high estimate.

    >>> round(counterflow(0.7396, 1 / 0.2253), 2)
    0.94
    """
    tails = math.sqrt(2 / math.pi) * math.exp(-(margin**2) / 2) - margin * math.erfc(margin / math.sqrt(2))
    return 1 - tails / blow


@relation(
    r"\eta = \frac{\hat{t}}{t_{sw}} \tanh \frac{t_{sw}}{2 \hat{t}}",
    hand(r"\eta", "Efficiency", "1 / 2 if switching_ratio == 0 else tanh(switching_ratio / 2) / switching_ratio"),
    switching_ratio=(0, math.inf),
)
def well_mixed(switching_ratio: Number) -> Number:
    """Efficiency of a pair of beds, such as fluidized ones, whose gas leaves at the one temperature of all the solid.

    Levenspiel, eq. 15.25.

    >>> round(well_mixed(1.0), 3)
    0.462
    """
    return math.tanh(switching_ratio / 2) / switching_ratio if switching_ratio else 0.5
