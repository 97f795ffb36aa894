"""Two streams that exchange heat through a wall.

Pick either stream. Its efficiency P is its change of temperature over the gap between the two inlets, its NTU is
U A / (ṁ C), and R is its ṁ C over that of the other stream, whose efficiency is then R P.

`ht` holds most of these relations, but its forms divide by zero at R = 0 or lose their figures beside R = 1. The
forms here hold for every R from zero upwards.
"""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

from grader.physics.by_hand import Hand, HandLine, Let, Read, Trial, gives, hand
from grader.physics.quantities import Number, TemperatureDifference, Time
from grader.physics.relation import holds, relation
from grader.physics.roots import root

Mixing = Literal["neither", "own", "other", "both"]
"""Which streams of a crossflow exchanger are mixed across their paths; `own` is the stream that P belongs to."""

_POSITIVE = (0, math.inf)
_SHELLS = (1, 100)
_LONGEST_CROSSFLOW = 50.0
"""The most transfer units, for either stream, that a search for a crossflow exchanger tries."""

_ONE_SHELL = r"P_1 = \frac{2}{1 + R + S \coth (S \, NTU_1 / 2)} \qquad S = \sqrt{1 + R^2}"
_SHELLS_IN_SERIES = r"\frac{1 - R P}{1 - P} = \left( \frac{1 - R P_1}{1 - P_1} \right)^n \qquad NTU_1 = \frac{NTU}{n}"
_CORRECTION = r"F = \frac{NTU \text{ of a countercurrent exchanger with the same } P, R}{NTU}"


def _approach(units: float, rate: float) -> float:
    """(1 − exp(−rate × units)) / rate, which is `units` where the rate is zero."""
    return -math.expm1(-rate * units) / rate if rate else units


_EQUAL_FLOWS = "The two heat flows are equal"
_S = Let("s", "S", "sqrt(1 + ratio**2)", "For short")
_IDEAL = Let(
    "ideal",
    r"NTU_{\mathrm{counter}}",
    "exchangers.countercurrent_ntu(efficiency, ratio)",
    "Transfer units in countercurrent flow",
)


def _is_balanced(ratio: float) -> bool:
    """Whether a calculator does better with the form for R = 1."""
    return abs(ratio - 1) < 2e-5


def _countercurrent_by_hand(ratio: float, **_: float) -> list[HandLine]:
    if _is_balanced(ratio):
        return [gives("ntu / (1 + ntu)", _EQUAL_FLOWS)]
    return [Let("k", "K", "exp(-ntu * (1 - ratio))", "For short"), gives("(1 - k) / (1 - ratio * k)")]


def _ntu_by_hand(ratio: float, **_: float) -> list[HandLine]:
    if _is_balanced(ratio):
        return [gives("efficiency / (1 - efficiency)", _EQUAL_FLOWS)]
    return [gives("1 / (1 - ratio) * ln((1 - ratio * efficiency) / (1 - efficiency))")]


def _shells_by_hand(ratio: float, shells: float, **_: float) -> list[HandLine]:
    formula = "2 / (1 + ratio + s / tanh(s * ntu / (2 * shells)))"
    if shells == 1:
        return [_S, gives(formula)]
    one = Let("one", "P_1", formula, "Efficiency of one shell pass")
    if _is_balanced(ratio):
        return [_S, one, gives("shells * one / (1 + (shells - 1) * one)", _EQUAL_FLOWS)]
    ends = Let("x", "X", "((1 - ratio * one) / (1 - one))**shells", "Ratio of the two end differences")
    return [_S, one, ends, gives("(x - 1) / (x - ratio)")]


def _shell_correction_by_hand(efficiency: float, ratio: float, shells: float) -> list[HandLine]:
    if efficiency == 0:
        return [gives("1", "The stream's temperature does not change")]
    lines: list[HandLine] = [_IDEAL, _S]
    if shells != 1 and _is_balanced(ratio):
        lines.append(Let("one", "P_1", "efficiency / (shells - (shells - 1) * efficiency)", "Efficiency of one pass"))
    elif shells != 1:
        ends = "((1 - ratio * efficiency) / (1 - efficiency))**(1 / shells)"
        lines.append(Let("x", "X", ends, "Ratio of the end differences of one shell pass"))
        lines.append(Let("one", "P_1", "(x - 1) / (x - ratio)", "Efficiency of one pass"))
    one = "efficiency" if shells == 1 else "one"
    needed = f"shells / s * ln((2 - {one} * (1 + ratio - s)) / (2 - {one} * (1 + ratio + s)))"
    return [*lines, Let("ntu", "NTU", needed, "Transfer units that this exchanger needs"), gives("ideal / ntu")]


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
    series = r"Mason's series takes $s_n(x) = 1 - e^{-x} (1 + x + x^2/2 + \ldots + x^n/n!)$, from $n$ = 0"
    return [
        Let("theirs", "", "ratio * ntu", "The other stream's transfer units"),
        Read("own", "s_n", own, f"{series}. With $x$ this stream's transfer units"),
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
        needed = Trial("ntu", "NTU", equation, "Find by trial the transfer units that crossflow needs", found)
    return [_IDEAL, needed, gives("ideal / ntu")]


def _bayonet_by_hand(annulus: str, **_: float) -> list[HandLine]:
    sign = "-" if annulus == "against" else "+"
    return [
        Let("v", "V", f"sqrt((x {sign} 1)**2 + 4 * z)", f"The annulus runs {annulus} the outside stream"),
        gives("v * change / ln((y + v) / (y - v))"),
    ]


@relation(
    r"P = \frac{1 - K}{1 - R K} \qquad K = e^{-NTU (1 - R)} ;; P = \frac{NTU}{1 + NTU} \quad (R = 1)",
    Hand("P", "Efficiency of the stream", _countercurrent_by_hand),
    ntu=_POSITIVE,
    ratio=_POSITIVE,
)
def countercurrent(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream in countercurrent plug flow.

    Levenspiel, eqs. 13.6 to 13.9.

    >>> countercurrent(3, 1)
    0.75
    """
    reach = _approach(ntu, abs(1 - ratio))
    return reach / (1 + min(ratio, 1) * reach)


@relation(
    r"NTU = \frac{1}{1 - R} \ln \frac{1 - R P}{1 - P}",
    Hand(_IDEAL.symbol, _IDEAL.means, _ntu_by_hand),
    efficiency=(0, 1),
    ratio=_POSITIVE,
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
    ntu=_POSITIVE,
    ratio=_POSITIVE,
)
def cocurrent(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream in cocurrent plug flow.

    Levenspiel, eqs. 13.12 to 13.14.

    >>> round(cocurrent(1, 1), 3)
    0.432
    """
    return _approach(ntu, 1 + ratio)


@relation(
    r"P = \frac{1 - K}{1 + R (1 - K)} \qquad K = e^{-NTU}",
    hand("P", "Efficiency of the stream", Let("k", "K", "exp(-ntu)", "For short"), "(1 - k) / (1 + ratio * (1 - k))"),
    ntu=_POSITIVE,
    ratio=_POSITIVE,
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
    ntu=_POSITIVE,
    ratio=_POSITIVE,
)
def both_mixed(ntu: Number, ratio: Number) -> Number:
    """Efficiency of a stream when both streams are well mixed, as in a jacketed vat.

    Levenspiel, eqs. 13.33 and 13.34.

    >>> both_mixed(2, 1)
    0.4
    """
    return ntu / (1 + ntu * (1 + ratio))


@relation(
    f"{_ONE_SHELL} ;; {_SHELLS_IN_SERIES}",
    Hand("P", "Efficiency of the stream", _shells_by_hand),
    ntu=_POSITIVE,
    ratio=_POSITIVE,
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
    f"{_CORRECTION} ;; {_ONE_SHELL} ;; {_SHELLS_IN_SERIES}",
    Hand("F", "Correction to the log mean", _shell_correction_by_hand),
    efficiency=(0, 1),
    ratio=_POSITIVE,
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


@relation(
    r"P_{own} = 1 - e^{-K_R / R} \qquad P_{other} = \frac{1 - e^{-R K}}{R} ;;"
    r"\frac{1}{P_{both}} = \frac{1}{K} + \frac{R}{K_R} - \frac{1}{NTU} ;;"
    r"K = 1 - e^{-NTU} \qquad K_R = 1 - e^{-R \, NTU} ;;"
    r"P_{neither} = \frac{1}{R \, NTU} \sum_{n=0}^{\infty} s_n(NTU) \, s_n(R \, NTU) ;;"
    r"s_n(x) = 1 - e^{-x} \sum_{m=0}^{n} \frac{x^m}{m!}",
    Hand("P", "Efficiency of the stream", _crossflow_by_hand),
    ntu=(0, 500),
    ratio=_POSITIVE,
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
        return -math.expm1(-_approach(ntu, ratio))
    if mixed == "other":
        return _approach(-math.expm1(-ntu), ratio)
    if mixed == "both":
        return 1 / (1 / _approach(ntu, 1) + 1 / _approach(ntu, ratio) - 1 / ntu)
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
    _CORRECTION,
    Hand("F", "Correction to the log mean", _crossflow_correction_by_hand),
    efficiency=(0, 1),
    ratio=_POSITIVE,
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
