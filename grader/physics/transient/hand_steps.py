"""The series of unsteady conduction as a calculator works it: one or two terms in turn, or a table of more."""

import math
import re
from collections.abc import Callable, Sequence

from grader.physics.by_hand import HandLine, Let, Read, Trial, gives
from grader.physics.transient.terms import Term, modes, order_of, series_term

NEGLIGIBLE = 2.4e-4
"""The share of a result that the terms left out may come to. More would spoil the fourth figure."""
_MOST_TERMS = 20
_ROOTS = {"slab": "x * tan(x) == biot", "sphere": "1 - x / tan(x) == 3 * biot"}
_CENTRES = {
    "slab": "4 * sin(x) / (2 * x + sin(2 * x))",
    "cylinder": "2 * j1 / (x * (j0**2 + j1**2))",
    "sphere": "4 * (sin(x) - x * cos(x)) / (2 * x - sin(2 * x))",
}
_CENTRES_WITHOUT_FILM = {"slab": "2 * sin(x) / x", "cylinder": "2 / (x * j1)", "sphere": "-2 * cos(x)"}
_ROOTS_WITHOUT_FILM = {
    "slab": r"odd multiples of $\pi/2$",
    "cylinder": "zeros of $J_0$",
    "sphere": r"multiples of $\pi$",
}
_SURFACES = {
    "slab": "2 * biot / (x**2 + biot**2 + biot)",
    "cylinder": "4 * biot / (x**2 + 4 * biot**2)",
    "sphere": "6 * biot / (x**2 + 9 * biot**2 - 3 * biot)",
}
_MEANS = {
    "slab": "2 * biot**2 / (x**2 * (x**2 + biot**2 + biot))",
    "cylinder": "16 * biot**2 / (x**2 * (x**2 + 4 * biot**2))",
    "sphere": "54 * biot**2 / (x**2 * (x**2 + 9 * biot**2 - 3 * biot))",
}
_EARLY_MEANS = {
    "slab": (0.14, "1 - 2 * sqrt({0} / pi)"),
    "cylinder": (0.04, "1 - 2 * sqrt({0} / pi) + {0} / 4"),
    "sphere": (1.0, "1 - 2 * sqrt({0} / pi) + {0} / 3"),
}
"""With no film: the Fourier number up to which the short-time form holds, and that form."""
_ONE_TERM = {"slab": 0.2, "cylinder": 0.8, "sphere": 1.7}
"""The Fourier number beyond which the booklet says that one term serves."""


def _one_term(shape: str, fourier: float) -> str:
    if fourier > _ONE_TERM[shape]:
        return f"One term serves, as the Fourier number is above {_ONE_TERM[shape]} ([[table:lengths]])"
    return "One term serves, as the next is too small to reach the fourth figure"


def _leading(shape: str, fourier: float, biot: float, position: float | None) -> tuple[list[Term], list[float]]:
    """The terms that are not vanishingly small, and the amplitude of each. No position is the mean."""
    terms = [series_term(shape, biot)]
    while len(terms) < _MOST_TERMS and (terms[-1].decay - terms[0].decay) * fourier < 12:
        terms.append(series_term(shape, biot, len(terms)))
    if position is None:
        return terms, [term.mean for term in terms]
    return terms, [term.centre * modes(shape, term.eigenvalue * position)[0] for term in terms]


def _enough(terms: Sequence[Term], amplitudes: Sequence[float], fourier: float, leeway: float = 1.0) -> Sequence[Term]:
    sizes = [amplitude * math.exp(-term.decay * fourier) for term, amplitude in zip(terms, amplitudes, strict=True)]
    allowed = leeway * NEGLIGIBLE * abs(sum(sizes))
    return next(terms[:count] for count in range(1, len(terms) + 1) if abs(sum(sizes[count:])) <= allowed)


def _roots(shape: str, biot: float, i: str, value: float | list[float]) -> HandLine:
    name, symbol = f"x{i}", rf"\lambda_{i}"
    if math.isinf(biot):
        means = f"With no film, the roots for a {shape} are the {_ROOTS_WITHOUT_FILM[shape]}"
        return Read(
            name, symbol, value, {"1": f"{means}. The first", "2": "The second term counts too. Its root"}.get(i, means)
        )
    if shape == "cylinder":
        of = r"of $\lambda J_1(\lambda) / J_0(\lambda) = 2 \, Bi$"
        first = f"Trial, starting from [[table:transient.first_terms]], gives the first root {of}"
        others = {"1": first, "2": "The second term counts too. Trial gives its root"}
        return Read(name, symbol, value, others.get(i, f"Trial gives the first few roots {of}"))
    equation = _numbered(_ROOTS[shape], i)
    if i == "1" and isinstance(value, float):
        return Trial(name, symbol, equation, "Find the first root ([[table:roots]]) by trial, in radians", value)
    means = "The second term counts too. Trial gives the next root" if i == "2" else "Trial gives the first few roots"
    return Read(name, symbol, value, means, satisfies=equation)


def _numbered(formula: str, i: str) -> str:
    return re.sub(r"\b(x|j0|j1|j|centre)\b", rf"\g<1>{i}", formula)


def _term(shape: str, biot: float, position: float | None, i: str, terms: Sequence[Term]) -> list[HandLine]:
    """The lines that give `decay` and `amplitude`, with `i` after each name: of term 1 or 2, or of all as `i`."""

    def each(function: Callable[[float], float]) -> float | list[float]:
        values = [function(term.eigenvalue) for term in terms]
        return values if i == "i" else values[int(i) - 1]

    def let(name: str, letter: str, formula: str, means: str) -> Let:
        return Let(name + i, letter and f"{letter}_{i}", _numbered(formula, i), means * (i != "2" or not letter))

    order, has_film = order_of(shape), not math.isinf(biot)
    lines = [_roots(shape, biot, i, each(float))]
    if shape == "cylinder" and (has_film or position is not None):
        source = "By summing the series in [[eq:bessel]]"
        lines.append(Read(f"j1{i}", f"J_1(<x{i}>)", each(lambda x: modes(shape, x)[1]), source))
        if has_film:
            lines.append(Read(f"j0{i}", f"J_0(<x{i}>)", each(lambda x: modes(shape, x)[0]), "Likewise"))
            lines.append(let("check", "", "x * j1 / j0", "Check, against twice the Biot number"))
    lines.append(let("decay", r"\beta", f"x**2 / {order**2}", "Rate of decay"))
    if position is None:
        formula = _MEANS[shape] if has_film else f"{2 * order} / x**2"
        return [*lines, let("amplitude", "D", formula, "Coefficient for the mean")]
    if position == 1:
        return [*lines, let("amplitude", "S", _SURFACES[shape], "Coefficient for the surface")]
    formula = (_CENTRES if has_film else _CENTRES_WITHOUT_FILM)[shape]
    lines.append(let("centre" if position else "amplitude", "C", formula, "Coefficient for the centre"))
    if position:
        profile = {"slab": "cos(x * position)", "sphere": "sin(x * position) / (x * position)"}.get(shape, "j")
        if shape == "cylinder":
            values = each(lambda x: modes(shape, x * position)[0])
            lines.append(Read(f"j{i}", f"f_{i}", values, "$J_0$ at this radius"))
        lines.append(let("amplitude", "A", f"centre * {profile}", "Coefficient for this point"))
    return lines


def _series(
    shape: str, biot: float, position: float | None, terms: Sequence[Term], at: str
) -> tuple[list[HandLine], str]:
    """The lines for some terms, and the formula of their sum at a Fourier number."""
    marks = ["i"] if len(terms) > 2 else ["1", "2"][: len(terms)]
    lines = [line for i in marks for line in _term(shape, biot, position, i, terms)]
    total = " + ".join(f"amplitude{i} * exp(-decay{i} * {at})" for i in marks)
    return lines, f"sum({total})" if len(terms) > 2 else total


def share_lines(shape: str, fourier: float, biot: float, position: float | None) -> list[HandLine]:
    """The share of the change still to come at a position or, with none, in the mean."""
    if math.isinf(biot) and position == 1:
        return [gives("0", "With no film, the surface is at the fluid's temperature")]
    if math.isinf(biot) and position is None and fourier < _EARLY_MEANS[shape][0]:
        return [gives(_EARLY_MEANS[shape][1].format("fourier"), "So early, the short-time form serves")]
    terms = _enough(*_leading(shape, fourier, biot, position), fourier)
    lines, total = _series(shape, biot, position, terms, "fourier")
    return [*lines, gives(total, _one_term(shape, fourier) * (len(terms) == 1))]


def time_lines(shape: str, remaining: float, biot: float, position: float | None, fourier: float) -> list[HandLine]:
    """The lines that lead to the Fourier number at which a share is still to come."""
    means = "Find by trial when this share is left"
    if math.isinf(biot) and position is None and fourier < _EARLY_MEANS[shape][0]:
        if shape == "slab":
            return [gives("pi * (1 - remaining)**2 / 4", "So early, the short-time form serves")]
        early = _EARLY_MEANS[shape][1].format("result")
        return [Trial("result", "", f"remaining == {early}", f"{means}, by the short-time form")]
    leading, amplitudes = _leading(shape, fourier, biot, position)
    terms = _enough(leading, amplitudes, fourier, min(leading[0].decay * fourier, 3))
    lines, total = _series(shape, biot, position, terms, "result")
    alone = "ln(amplitude1 / remaining) / decay1"
    if len(terms) == 1:
        return [*lines, gives(alone, _one_term(shape, fourier))]
    second = amplitudes[1] * math.exp(-terms[1].decay * math.log(amplitudes[0] / remaining) / terms[0].decay)
    if len(terms) == 2 and abs(second) < remaining:
        corrected = math.log(amplitudes[0] / (remaining - second)) / terms[0].decay
        if math.isclose(corrected, fourier, rel_tol=NEGLIGIBLE):
            return [
                *lines,
                Let("rough", r"Fo_{\mathrm{est}}", alone, "The first term alone gives an estimate"),
                Let("second", r"\delta", "amplitude2 * exp(-decay2 * rough)", "The second term at that time"),
                gives("ln(amplitude1 / (remaining - second)) / decay1", "Allow for it"),
            ]
    return [*lines, Trial("result", "", f"remaining == {total}", means)]
