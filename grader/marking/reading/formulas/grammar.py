"""The grammar of typed formulas. Where custom allows two groupings, the parser notes a fork and can take either."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from grader.marking.reading.characters import MAX_NESTING
from grader.marking.reading.errors import AnswerError
from grader.marking.reading.formulas.terms import Step, Term
from grader.marking.reading.formulas.tokens import Token

Fork = tuple[int, str]
"""A token's place and what is in doubt there."""

_CLOSING = {"(": ")", "[": "]", "{": "}"}


@dataclass(frozen=True)
class _Factor:
    term: Term
    first: Token


class Parser:
    """Reads the tokens once, taking the likeliest branch of every fork that `taken` does not settle."""

    def __init__(self, tokens: tuple[Token, ...], taken: Mapping[Fork, int]) -> None:
        self.forks: dict[Fork, int] = {}
        """The forks that were met, each with its number of branches."""
        self._tokens = tokens
        self._taken = taken
        self._at = 0
        self._depth = 0
        self._in_bars = False

    def formula(self) -> Term:
        term = self._sum()
        if self._next.kind != "end":
            raise self._unexpected()
        return term

    @property
    def _next(self) -> Token:
        return self._tokens[self._at]

    def _accept(self, *signs: str) -> str:
        if self._next.kind != "sign" or self._next.text not in signs:
            return ""
        self._at += 1
        return self._tokens[self._at - 1].text

    def _branch(self, at: int, doubt: str, branches: list[int]) -> int:
        """One of `branches`, of which the first is the likeliest."""
        branches = list(dict.fromkeys(branches))
        self.forks[at, doubt] = len(branches)
        return branches[self._taken.get((at, doubt), 0) % len(branches)]

    def _unexpected(self) -> AnswerError:
        if self._next.kind == "end":
            return AnswerError("unreadable", "The formula ends too soon. Check its brackets and its last sign.")
        return AnswerError("unreadable", f'"{self._next.text}" is out of place. Check the brackets and signs near it.')

    def _sum(self) -> Term:
        term = self._product()
        while sign := self._accept("+", "-"):
            term = term.joined(sign, self._product())
        return term

    def _product(self) -> Term:
        run = self._run()
        term = _multiplied(run)
        while sign := self._accept("*", "/"):
            at, top, run = self._at, run, self._run()
            below = 0
            if sign == "/":
                below = self._branch(at, "denominator", [_denominator_length(top, run), *range(len(run), 0, -1)])
                term = term.joined("/", _multiplied(run[:below]))
            for factor in run[below:]:
                term = term.joined("*", factor.term)
        return term

    def _run(self) -> list[_Factor]:
        """Factors with no sign between them."""
        first = self._next
        run = [_Factor(self._signed(), first)]
        while self._factor_follows():
            first = self._next
            run.append(_Factor(self._power(), first))
        return run

    def _factor_follows(self) -> bool:
        token, before = self._next, self._tokens[self._at - 1]
        if token.kind == "number":
            is_raised = self._at > 1 and self._tokens[self._at - 2].text == "^"
            if before.kind == "number" and not is_raised:
                raise AnswerError("ambiguous", f'"{before.text} {token.text}" is two numbers. Put a sign between them.')
            if not token.spaced:
                raise AnswerError(
                    "ambiguous",
                    f'"{before.text}{token.text}" could be a power, a product or a subscript. Write ^ or * to say.',
                )
        if token.kind == "sign":
            return token.text in _CLOSING or (token.text == "|" and not self._in_bars)
        return token.kind != "end"

    def _signed(self) -> Term:
        sign = self._accept("+", "-")
        term = self._power()
        return term.negated() if sign == "-" else term

    def _power(self) -> Term:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise AnswerError("unreadable", f"The formula is nested more than {MAX_NESTING} deep. Simplify it.")
        first = self._next
        term = self._atom()
        if self._accept("^"):
            term = term.joined("^", self._exponent(of_e=first.kind == "constant" and first.text == "e"))
        self._depth -= 1
        return term

    def _exponent(self, *, of_e: bool) -> Term:
        at = self._at
        term = self._signed()
        if self._tokens[self._at - 1].kind == "sign":
            return term
        # `e^-kt` has both letters in the power; `R^2L` does not.
        is_joined = self._next.kind in ("symbol", "constant") and not self._next.spaced
        if is_joined and (of_e or term.number is None) and self._branch(at, "power", [of_e, not of_e]):
            while self._next.kind in ("symbol", "constant") and not self._next.spaced:
                term = term.joined("*", self._power())
        if self._next.text == "/" and not self._next.spaced:
            # Nobody writes a first power, so `x^1/2` is a root.
            below = self._tokens[self._at + 1]
            is_likely = term.number == 1 and below.kind in ("number", "symbol")
            is_possible = of_e or (below.kind == "number" and _is_usual_fraction(term.number, below.value))
            if (is_likely or is_possible) and self._branch(at, "root", [is_likely, not is_likely]):
                self._at += 1
                term = term.joined("/", _multiplied(self._run()) if of_e else self._power())
        # `x^n-1` may be a power of n - 1.
        if self._next.text in ("+", "-") and not self._next.spaced and term.number is None and not of_e:
            after = self._tokens[self._at + 1]
            if after.kind == "number" and not after.spaced and self._branch(at, "offset", [False, True]):
                term = term.joined(self._accept("+", "-"), self._atom())
        return term

    def _atom(self) -> Term:
        token = self._next
        if opening := self._accept(*_CLOSING, "|"):
            outer, self._in_bars = self._in_bars, opening == "|"
            term = self._sum()
            self._in_bars = outer
            if not self._accept(_CLOSING.get(opening, "|")):
                raise self._unexpected()
            return term.inside("abs") if opening == "|" else term
        if token.kind in ("sign", "end"):
            raise self._unexpected()
        self._at += 1
        if token.kind == "function":
            return self._call(token.text)
        return Term.of(Step("symbol" if token.kind == "symbol" else "number", token.text, token.value))

    def _call(self, function: str) -> Term:
        if function == "log":
            # Derivations give natural logarithms, and so does `log` in most programming languages.
            function = ("ln", "log10")[self._branch(0, "base", [0, 1])]
        power = None
        if self._accept("^"):
            power = self._atom() if self._next.kind != "function" and self._next.text != "-" else None
            if power is None or power.number is None or len(power.steps) > 1:
                raise AnswerError("ambiguous", f"Put the power after the bracket, as in {function}(x)^2.")
        term = (self._atom() if self._next.kind == "sign" else self._bare_argument(function)).inside(function)
        return term.joined("^", power) if power else term

    def _bare_argument(self, function: str) -> Term:
        """The argument of `sqrt 2gh` or `sin theta`, whose end the student has not marked."""
        at = self._at
        if function == "sqrt" and self._branch(at, "radical", [False, True]):
            return self._product()
        term = self._power()
        while self._next.kind in ("symbol", "constant"):
            is_likely = not self._next.spaced or term.number is not None or function == "sqrt"
            if not self._branch(self._at, "argument", [is_likely, not is_likely]):
                return term
            term = term.joined("*", self._power())
        is_likely = function in ("ln", "log10") and not self._next.spaced
        if self._next.text == "/" and self._branch(at, "ratio", [is_likely, not is_likely]):
            self._at += 1
            term = term.joined("/", self._power())
        return term


def _is_usual_fraction(top: float | None, bottom: float) -> bool:
    """Whether anyone would write it as a power: 3/2, but not the 2/4 of `d^2/4`."""
    if top is None or not (top.is_integer() and bottom.is_integer()):
        return False
    return bottom < 10 and math.gcd(int(top), int(bottom)) == 1


def _multiplied(run: list[_Factor]) -> Term:
    term = run[0].term
    for factor in run[1:]:
        term = term.joined("*", factor.term)
    return term


def _denominator_length(top: list[_Factor], run: list[_Factor]) -> int:
    """How many of the factors after a slash a careful reader would put below the line."""
    if len(run) == 1:
        return 1
    first, second = run[:2]
    is_numeric = len(top) == 1 and top[0].term.number is not None and first.term.number is not None
    if is_numeric and (second.first.spaced or len(run) > 2 or second.term.is_power or second.first.kind != "symbol"):
        return 1  # 1/2 rho v^2, but not 1/2g
    if first.first.text in _CLOSING and (second.first.spaced or not first.term.is_sum) and len(first.term.steps) > 1:
        return 1  # dp/(4 mu L) (R^2 - r^2)
    for place, factor in enumerate(run[1:], 1):
        if factor.first.spaced and not second.first.spaced and (place > 2 or factor.first.kind != "symbol"):
            return place  # dp/4μL (R^2 - r^2)
        if factor.first.spaced and factor.first.kind == "function" and first.term.number is None:
            return place  # q/k ln(r2/r1)
    return len(run)
