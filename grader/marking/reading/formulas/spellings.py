"""The ways in which the symbols of a formula may be typed."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from grader.marking.reading.characters import folded
from grader.marking.reading.formulas.terms import FUNCTIONS
from grader.marking.reading.latex import without_latex

_GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
_SHORT_NAMES = {"eps": "epsilon", "lam": "lambda"}
_MISSPELT = {"rho": "roh", "mu": "mew meu miu", "alpha": "alfa", "tau": "tao", "lambda": "lamda", "delta": "∂"}
_PARTS = re.compile(rf"{'|'.join(sorted([*_GREEK, *_SHORT_NAMES], key=len, reverse=True))}|[A-Za-z]|\d+|[^_]")
_OTHER_NAMES = {"π": "pi", "arcsin": "asin", "arccos": "acos", "arctan": "atan", "lg": "log10", "log_10": "log10"}
BUILT_IN = {name: name for name in (*FUNCTIONS, "log", "pi")} | _OTHER_NAMES | {"log_e": "ln", "loge": "ln"}
# A Greek letter, the Latin one that is typed for it, and the symbols that the Latin one could be meant for instead.
_LOOK_ALIKES = {"μ": ("u", "v"), "ρ": ("p", ""), "ν": ("v", "u"), "ω": ("w", ""), "α": ("a", ""), "τ": ("t", "")}
_GROUPS = ("Re", "Pr", "Nu", "Gr", "Ra", "Bi", "Fo", "Pe", "St", "Sc", "Sh", "Ma", "Fr", "We", "He", "Ar", "Kn", "Gz")
_GROUP_FORMS = ("N_{}", "N{}", "{}_D", "{}_d", "{}_gen", "{}'", "N_{}'", "N_{},gen")


@dataclass(frozen=True)
class Spellings:
    """Spellings, each with the symbols that it can stand for."""

    exact: dict[str, set[str]]
    any_case: dict[str, set[str]]
    """In lower case, with Latin letters that look like Greek ones. They count only where no exact spelling fits."""
    longest: int


@lru_cache(maxsize=512)
def spellings_of(
    symbols: tuple[str, ...], aliases: tuple[tuple[str, str], ...], others: tuple[str, ...], *, loose: bool
) -> Spellings:
    """`loose` admits the spellings that could also be products: `rhoA` for `rho_A`, `delta p` for `dp`."""
    named = {without_latex(folded(alias)).replace("{", "").replace("}", ""): symbol for alias, symbol in aliases}
    named |= {symbol: symbol for symbol in symbols}
    exact: dict[str, set[str]] = {}
    for name, symbol in named.items():
        for spelling in _variants(name, loose):
            exact.setdefault(spelling, set()).add(symbol)
        if name in _GROUPS:
            forms = (form.format(name) for form in _GROUP_FORMS if "N" not in named or form != "N{}")
            exact |= {form: {symbol} for form in forms if form not in exact and form not in others}
    exact |= {name: {symbol} for name, symbol in named.items()}
    any_case: dict[str, set[str]] = {}
    for spelling, meant in exact.items():
        any_case.setdefault(spelling.lower(), set()).update(meant)
    in_use = {*any_case, *(name.lower() for name in others)}
    for spelling, meant in exact.items():
        latin, rival = _LOOK_ALIKES.get(spelling[:1], ("", ""))
        if latin and not {(latin + spelling[1:]).lower(), rival} & in_use:
            any_case.setdefault((latin + spelling[1:]).lower(), set()).update(meant)
    return Spellings(exact, any_case, max(map(len, [*exact, *BUILT_IN])))


def rival_look_alikes(symbols: tuple[str, ...]) -> Iterator[tuple[str, str, str]]:
    """Each Greek symbol whose Latin look-alike could also be meant for another symbol, that letter and that symbol."""
    for symbol in symbols:
        latin, rival = _LOOK_ALIKES.get(_GREEK.get(symbol, ""), ("", ""))
        if rival in symbols and latin not in symbols:
            yield symbol, latin, rival


def _variants(name: str, loose: bool) -> Iterator[str]:
    parts = _PARTS.match(name)
    if not parts:
        return
    base, tail = parts[0], name[parts.end() :]
    subscript = tail.lstrip("_")
    if not subscript:
        yield from _letters(base)
        return
    tails = {*_letters(subscript), *(_variants(subscript, loose) if len(name) < 12 else ())}
    joins = ["_"] if tail[0] == "_" and not loose and not subscript.isdigit() else ["_", ""]
    yield from map("".join, product(_letters(base), joins, tails))
    if (base == "d" and tail[0].isalpha()) or base in ("delta", "Delta"):
        heads = ["Δ", "Δ ", "Δ_", "Delta", "Delta ", "Delta_", "delta_"]
        heads += ["delta", "delta ", "δ", "δ ", "d", "del", "del_", "del "] if loose else []
        yield from map("".join, product(heads, tails))
        yield from (f"{head}({subscript})" for head in ("Δ", "Delta"))


def _letters(name: str) -> list[str]:
    full = _SHORT_NAMES.get(name, name)
    return [name, full, _GREEK[full], *_MISSPELT.get(full, "").split()] if full in _GREEK else [name]
