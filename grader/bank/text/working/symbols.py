"""One symbol for one thing: the problem's own first, and then those that the hand steps of its relations bring."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import chain, count
from typing import Any

import numpy

from grader.bank.solving.functions import CONSTANTS
from grader.bank.specs.problem import Problem
from grader.bank.text.tex_conversion import subscripted, symbol_for

_NAMED = re.compile(r"\$([^$=]+)\$ = \{\{ *([\w.]+) *\}\}")
_PROPERTIES = ("rho", "mu", "eps", "M", "k", "C", "alpha")
_RESERVED = {"R_gas": r"R_{\mathrm{gas}}", "sigma_sb": r"\sigma_{\mathrm{SB}}", "g": "g_{0}"}
"""What a constant is called where the problem has another use for its symbol."""


@lru_cache(maxsize=8192)
def look(tex: str) -> str:
    """What is left of a symbol when the ways of spelling it in TeX are set aside."""
    return re.sub(r"\\(mathrm|text|,|;)|[{}\s,]", "", tex).replace(r"\varepsilon", r"\epsilon").replace(r"\ast", "*")


def shown_names(problem: Problem) -> list[str]:
    """The givens and steps that the working writes a symbol for."""
    givens = [name for name in problem.given_names if name in problem.used]
    words = {name for name, given in problem.givens.items() if given.spec.choose}
    steps = [name for name, step in problem.solver.steps.items() if not step.outcomes]
    return [name for name in (*givens, *steps) if name not in words]


def stated_symbols(problem: Problem) -> dict[str, str]:
    """What the statement, the questions and the figure call each given that they name, as in `$k$ = {{ gas.k }}`."""
    spec = problem.spec
    texts = spec.statement, *(part.ask for part in spec.parts.values()), *(spec.figure.draw if spec.figure else ())
    return {name: symbol for text in texts for symbol, name in _NAMED.findall(" ".join(text.split()))}


def own_symbols(problem: Problem) -> dict[str, str]:
    """The TeX of each name as the spec has it. A given with no `symbol` takes the statement's, if that is free."""
    own = {name: problem.symbol(name) for name in shown_names(problem)}
    stated = stated_symbols(problem)
    in_use = Counter(map(look, (*own.values(), *stated.values(), *map(problem.symbol, CONSTANTS))))
    for name, tex in stated.items():
        given = problem.spec.given.get(name)
        if name in own and not (given and given.symbol) and in_use[look(tex)] == 1 and _is_one_symbol(tex):
            own[name] = tex
    return own | _unmistakable(problem, own, stated)


def _unmistakable(problem: Problem, own: Mapping[str, str], stated: Mapping[str, str]) -> dict[str, str]:
    """Plain ρ and μ for an option's properties, not ρ_liquid and μ_liquid, where nothing else has those letters."""
    heads = Counter(_head(tex) for tex in own.values())
    spec = problem.spec
    texts = look(" ".join([spec.statement, *(step.why for step in spec.solver.values())]))
    bare = {name: symbol_for(name.partition(".")[2]) for name in own if name.partition(".")[2] in _PROPERTIES}
    needed = {
        name.partition(".")[0] for name, tex in bare.items() if heads[_head(tex)] > 1 or look(symbol_for(name)) in texts
    }
    return {name: tex for name, tex in bare.items() if name.partition(".")[0] not in needed and name not in stated}


def _head(tex: str) -> str:
    return look(tex).partition("_")[0]


def _is_one_symbol(tex: str) -> bool:
    return re.fullmatch(r"(\\?[A-Za-z]+)(_\w+)?", look(tex)) is not None


@lru_cache(maxsize=512)
def problem_symbols(problem: Problem) -> Mapping[str, str]:
    """The TeX of each name. Of two that a spec writes alike, the later gets a prime."""
    symbols: dict[str, str] = {}
    taken: set[str] = set()
    for name, own in (own_symbols(problem) | {name: problem.symbol(name) for name in CONSTANTS}).items():
        others = [own, _RESERVED[name]] if name in _RESERVED else []
        symbols[name] = next(tex for tex in chain(others, _primed(own)) if look(tex) not in taken)
        if name in problem.used or name not in CONSTANTS:
            taken.add(look(symbols[name]))
    return symbols


def _primed(tex: str) -> Iterator[str]:
    yield tex
    if "^" not in tex and "'" not in tex:
        yield from (tex + primes for primes in ("'", "''"))
    yield from (subscripted(tex, str(number)) for number in count(2))


def _slot(tex: str) -> str:
    """Beside a list C_i, a C_1 could only be its first item."""
    return look(tex).replace("_i", "_1")


class Symbols:
    """The symbols in use in one solution, and the value of each."""

    def __init__(self, taken: Mapping[str, Any]) -> None:
        self._taken = {_slot(tex): value for tex, value in taken.items()}
        self._marked: set[tuple[str, str]] = set()

    def fresh(self, tex: str, value: Any, mark: str) -> str:
        """A symbol like this one that means nothing else. If it is taken, `mark` is a subscript to tell it by.

        One that ends in `_#` takes the first free number.
        """
        # Beside C_1,z the next of its kind is C_2,z, even if C_2 is free.
        follows = tex.endswith("_2") and (f"{tex[:-1]}1", mark) in self._marked
        candidates = chain(
            [tex] * (not follows), _primed(subscripted(tex, mark) if mark and not tex.endswith(f"{mark}}}") else tex)
        )
        if tex.endswith("_#"):
            candidates = chain(subscripted(tex[:-2], str(number)) for number in count(1))
        found = next(each for each in candidates if self._is_free(each, value))
        self._taken[_slot(found)] = value
        if mark and found != tex:
            self._marked.add((tex, mark))
        return found

    def _is_free(self, tex: str, value: Any) -> bool:
        other = self._taken.get(_slot(tex))
        return other is None or (numpy.shape(other) == numpy.shape(value) and numpy.allclose(other, value, 1e-9, 0))
