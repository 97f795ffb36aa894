"""Single-pass crossflow exchangers."""

import math
from collections.abc import Iterator
from typing import Literal

from grader.physics.by_hand import Hand, HandLine, Let, Read, Trial, gives
from grader.physics.exchangers.shells import CORRECTION
from grader.physics.exchangers.simple import IDEAL, POSITIVE, approach, countercurrent_ntu
from grader.physics.quantities import Number
from grader.physics.relation import relation
from grader.physics.roots import root

Mixing = Literal["neither", "own", "other", "both"]
"""Which streams of a crossflow exchanger are mixed across their paths; `own` is the stream that P belongs to."""
_LONGEST_CROSSFLOW = 50.0
"""The most transfer units, for either stream, that a search for a crossflow exchanger tries."""
_MASON = (
    r"Mason's series gives the efficiency as $\sum s_n(NTU) \, s_n(R \, NTU) / (R \, NTU)$, "
    r"where $s_n(x) = 1 - e^{-x} (1 + x + x^2/2! + \ldots + x^n/n!)$."
)


def _crossflow_by_hand(ntu: float, ratio: float, mixed: str) -> list[HandLine]:
    if ntu * ratio == 0:
        return [gives("1 - exp(-ntu)", "The other stream's temperature does not change")]
    if mixed != "neither":
        k = Let("k", "K", "1 - exp(-ntu)", "For short")
        kr = Let("kr", "K_R", "1 - exp(-ratio * ntu)", "For short")
        forms: dict[str, list[HandLine]] = {
            "own": [kr, gives("1 - exp(-kr / ratio)", "With this stream mixed")],
            "other": [k, gives("(1 - exp(-ratio * k)) / ratio", "With the other stream mixed")],
            "both": [k, kr, gives("1 / (1 / k + ratio / kr - 1 / ntu)", "With both streams mixed")],
        }
        return forms[mixed]
    terms = list(_unmixed_terms(ntu, ratio * ntu))
    own, other = zip(*(pair for pair in terms if math.prod(pair) > 2e-5 * math.prod(terms[0])), strict=True)
    return [
        Let("theirs", "", "ratio * ntu", "The other stream's transfer units"),
        Read("term", "n", [float(n) for n in range(len(own))], "Number the terms of the series"),
        Read("own", "s_n", own, "With $x$ this stream's transfer units"),
        Read("other", "s'_n", other, "With $x$ the other stream's"),
        gives("sum(own * other) / theirs"),
    ]


def _crossflow_correction_by_hand(efficiency: float, ratio: float, mixed: Mixing) -> list[HandLine]:
    if efficiency * ratio == 0:
        return [gives("1", "One stream's temperature does not change")]
    inverses = {
        "own": "-ln(1 + ratio * ln(1 - efficiency)) / ratio",
        "other": "-ln(1 + ln(1 - ratio * efficiency) / ratio)",
    }
    needed: HandLine
    if mixed in inverses:
        needed = Let("ntu", "NTU", inverses[mixed], "Transfer units in crossflow with one stream mixed")
    else:
        found = countercurrent_ntu(efficiency, ratio) / crossflow_correction(efficiency, ratio, mixed)
        equation = "efficiency == exchangers.crossflow(ntu, ratio, mixed)"
        means = "Find by trial the transfer units that crossflow needs"
        needed = Trial("ntu", "NTU", equation, f"{_MASON} {means}" if mixed == "neither" else means, found)
    return [IDEAL, needed, gives("ideal / ntu")]


@relation(
    r"P_{own} = 1 - e^{-K_R / R} \qquad P_{other} = \frac{1 - e^{-R K}}{R} ;;"
    r"\frac{1}{P_{both}} = \frac{1}{K} + \frac{R}{K_R} - \frac{1}{NTU} ;;"
    r"K = 1 - e^{-NTU} \qquad K_R = 1 - e^{-R \, NTU} ;;"
    r"P_{neither} = \frac{1}{R \, NTU} \sum_{n=0}^{\infty} s_n(NTU) \, s_n(R \, NTU) ;;"
    r"s_n(x) = 1 - e^{-x} \sum_{m=0}^{n} \frac{x^m}{m!}",
    Hand("P", "Efficiency of the stream", _crossflow_by_hand),
    ntu=(0, 500),
    ratio=POSITIVE,
)
def crossflow(ntu: Number, ratio: Number, mixed: Mixing = "neither") -> Number:
    """Efficiency of a stream in single-pass crossflow, with neither stream, its own, the other or both mixed.

    Kays and London (1963), and Mason's series (1955) where neither is mixed; Levenspiel, figs. 13.14 to 13.16.

    >>> round(crossflow(1, 1), 4)
    0.4762
    """
    if mixed not in ("neither", "own", "other", "both"):
        raise ValueError(f'the mixed stream is "neither", "own", "other" or "both", not "{mixed}"')
    if ntu * ratio == 0:
        return -math.expm1(-ntu)
    if mixed == "own":
        return -math.expm1(-approach(ntu, ratio))
    if mixed == "other":
        return approach(-math.expm1(-ntu), ratio)
    if mixed == "both":
        return 1 / (1 / approach(ntu, 1) + 1 / approach(ntu, ratio) - 1 / ntu)
    return sum(map(math.prod, _unmixed_terms(ntu, ratio * ntu))) / (ratio * ntu)


def _unmixed_terms(first: float, second: float) -> Iterator[tuple[float, float]]:
    """For each n, the chances that two Poisson variables with these means exceed n."""
    low = min(first, second)
    term_first, term_second = math.exp(-first), math.exp(-second)
    tail_first, tail_second = -math.expm1(-first), -math.expm1(-second)
    for n in range(1, min(math.ceil(low + 8 * math.sqrt(low)) + 12, 1000)):
        yield tail_first, tail_second
        term_first, term_second = term_first * first / n, term_second * second / n
        tail_first, tail_second = tail_first - term_first, tail_second - term_second


@relation(
    CORRECTION,
    Hand("F", "Correction to the log mean", _crossflow_correction_by_hand, {"efficiency": "P", "ratio": "R"}),
    efficiency=(0, 1),
    ratio=POSITIVE,
)
def crossflow_correction(efficiency: Number, ratio: Number, mixed: Mixing = "neither") -> Number:
    """Correction to the countercurrent log mean for single-pass crossflow.

    Levenspiel, figs. 13.14 to 13.16. With both streams mixed two sizes can do one duty, and the smaller is taken.

    >>> round(crossflow_correction(0.5, 1), 3)
    0.895
    """
    if efficiency * ratio == 0:
        return 1.0
    ideal = countercurrent_ntu(efficiency, ratio)
    try:
        needed = root(
            lambda ntu: crossflow(ntu, ratio, mixed) - efficiency, ideal / 2, _LONGEST_CROSSFLOW / max(ratio, 1)
        )
    except ValueError:
        raise ValueError(
            f'crossflow with "{mixed}" mixed does not reach P = {efficiency:.3g} at R = {ratio:.3g}'
        ) from None
    return ideal / needed
