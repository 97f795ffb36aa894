"""A formula written for a reader: as TeX in symbols, or as a line of text with the numbers put in.

The formula holds only arithmetic and the functions of a calculator. The working has already taken its branches and
written out its library relations.
"""

import ast
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from grader.bank.solving.expressions import dotted, literal
from grader.bank.specs import amounts
from grader.bank.text import markup, tex_conversion
from grader.bank.text.markup import Line, Span

SUM, QUOTIENT, PRODUCT, POWER, ATOM = range(5)
ROUNDINGS = {"ceil": "rounded up", "floor": "rounded down", "nearest": "rounded"}
FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log₁₀"}

_SHORT = 6
"""The most names and numbers in a formula that reads well with slashes."""


@dataclass(frozen=True)
class Symbol:
    tex: str
    binding: int = ATOM
    """How tightly it holds together, where a formula such as ε/d serves as a symbol."""


def _function(node: ast.expr) -> str:
    return str(dotted(node.func)) if isinstance(node, ast.Call) else ""


def _binding(node: ast.expr) -> int:
    match node:
        case ast.BinOp(op=ast.Pow()):
            return POWER
        case ast.BinOp(op=ast.Mult() | ast.Div()) if _is_negated(node.left):
            return SUM
        case ast.BinOp(op=ast.Mult()):
            return PRODUCT
        case ast.BinOp(op=ast.Div()):
            return QUOTIENT
        case ast.BinOp() | ast.UnaryOp():
            return SUM
    return SUM if _function(node) in ROUNDINGS else ATOM


def _is_negated(node: ast.expr) -> bool:
    """Whether a product starts with a minus sign, which then needs no brackets."""
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
        node = node.left
    return isinstance(node, ast.UnaryOp)


def _unsigned(node: ast.expr) -> ast.expr:
    """A product or quotient without the minus sign that starts it."""
    if isinstance(node, ast.BinOp):
        return ast.BinOp(_unsigned(node.left), node.op, node.right)
    assert isinstance(node, ast.UnaryOp)
    return node.operand


def _before_a_sign(node: ast.expr) -> int:
    return QUOTIENT if _function(node) in ROUNDINGS else SUM


def _index(node: ast.Subscript) -> int:
    return int(ast.literal_eval(node.slice))


def _is_long(tree: ast.expr) -> bool:
    return sum(isinstance(node, ast.Name | ast.Constant) for node in ast.walk(tree)) > _SHORT


def in_symbols(tree: ast.expr, symbol: Callable[[str], Symbol], *, stacked: bool | None = None) -> Symbol:
    """A long formula has its outermost fractions stacked, and all others are written with a slash."""
    return _Symbolic(symbol).write(tree, _is_long(tree) if stacked is None else stacked)


class _Symbolic:
    def __init__(self, symbol: Callable[[str], Symbol]) -> None:
        self._symbol = symbol

    def _held(self, node: ast.expr, at_least: int, stacked: bool) -> str:
        written = self.write(node, stacked)
        return _bracketed(written.tex) if written.binding < at_least else written.tex

    def write(self, node: ast.expr, stacked: bool) -> Symbol:
        if name := dotted(node):
            return Symbol(r"\pi") if name == "pi" else self._symbol(name)
        match node:
            case ast.Constant(value=int() | float() as value):
                mantissa, _, power = f"{value:.7g}".partition("e")
                if not power:
                    return Symbol(mantissa)
                return Symbol(rf"{mantissa} \times 10^{{{int(power)}}}".removeprefix(r"1 \times "), PRODUCT)
            case ast.UnaryOp():
                return Symbol("{-}" + self._held(node.operand, QUOTIENT, stacked), SUM)
            case ast.BinOp():
                return self._binary(node, stacked)
            case ast.Subscript():
                return Symbol(tex_conversion.subscripted(self._held(node.value, ATOM, False), str(_index(node) + 1)))
            case ast.List():
                return Symbol(r", \, ".join(self.write(item, False).tex for item in node.elts), SUM)
            case ast.Call():
                return self._call(node, stacked)
        raise ValueError(f"cannot write {ast.unparse(node)[:60]} as maths")

    def _binary(self, node: ast.BinOp, stacked: bool) -> Symbol:
        match node.op:
            case ast.Div() if _is_negated(node.left):
                return Symbol("{-}" + self.write(_unsigned(node), stacked).tex, SUM)
            case ast.Div() if stacked:
                top, bottom = self.write(node.left, False), self.write(node.right, False)
                return Symbol(rf"\frac{{{top.tex}}}{{{bottom.tex}}}", PRODUCT)
            case ast.Div():
                return Symbol(
                    f"{self._held(node.left, PRODUCT, False)}/{self._held(node.right, POWER, False)}", QUOTIENT
                )
            case ast.Pow():
                base = self._held(node.left, ATOM, stacked)
                if not base.endswith(")") and (re.search(r"[\^']", base) or isinstance(node.left, ast.Call)):
                    base = _bracketed(base)
                return Symbol(f"{base}^{{{self.write(node.right, False).tex}}}", POWER)
            case ast.Mult():
                is_negated = _is_negated(node.left)
                left = self._held(node.left, SUM if is_negated else PRODUCT, stacked)
                right = self._held(node.right, PRODUCT, stacked)
                words = left.startswith(r"\mathrm") or right.startswith(r"\mathrm")
                times = r" \times " if words or re.match(r"(\\frac\{)?\d", right) else r" \, "
                return Symbol(left + times + right, SUM if is_negated else PRODUCT)
        sign = "+" if isinstance(node.op, ast.Add) else "-"
        left = self._held(node.left, _before_a_sign(node.left), stacked)
        return Symbol(f"{left} {sign} {self._held(node.right, QUOTIENT, stacked)}", SUM)

    def _call(self, node: ast.Call, stacked: bool) -> Symbol:
        if quantity := literal(node):
            return quantity_symbol(quantity.printed)
        name = _function(node)
        if name in ROUNDINGS:
            return Symbol(rf"{self._held(node.args[0], ATOM, stacked)} \; \text{{{ROUNDINGS[name]}}}", SUM)
        if name == "sum":
            return Symbol(rf"\Sigma {self._held(node.args[0], POWER, stacked)}", PRODUCT)
        inside = r", \, ".join(self.write(argument, stacked and name != "abs").tex for argument in node.args)
        if name == "sqrt":
            return Symbol(rf"\sqrt{{{inside}}}", POWER)
        if name == "abs":
            return Symbol(f"|{inside}|")
        head = r"\log_{10}" if name == "log10" else _upright(FUNCTION_NAMES.get(name, name))
        return Symbol(head + _bracketed(inside), POWER)


def quantity_symbol(printed: str) -> Symbol:
    """A quantity that stands in a formula as itself."""
    return Symbol(f"({_upright(printed)})")


def _bracketed(tex: str) -> str:
    return rf"\left( {tex} \right)" if r"\frac" in tex else f"({tex})"


def _upright(text: str) -> str:
    return r"\text{" + "".join(c for c in text.replace("_", " ") if c not in "\\{}$<>&").replace("\u202f", "") + "}"


@lru_cache(maxsize=1024)
def arithmetic(text: str) -> Line:
    """Signs, brackets and a formula's own numbers: what lint reads, with the quantities, as a calculator would."""
    return (Span("arithmetic", text),)


def in_numbers(tree: ast.expr, printed: Mapping[str, tuple[str, ...]]) -> Line:
    """The formula with each name replaced by its printed value. A list gives its first item, unless it is summed."""
    return _Numeric(printed).write(tree, SUM)


class _Numeric:
    def __init__(self, printed: Mapping[str, tuple[str, ...]]) -> None:
        self._printed = printed

    def write(self, node: ast.expr, at_least: int) -> Line:
        if name := dotted(node):
            return arithmetic("π") if name == "pi" else _held(Span("quantity", self._printed[name][0]), at_least)
        match node:
            case ast.Constant(value=int() | float() as value):
                return _constant(value, at_least)
            case ast.Subscript():
                return _held(Span("quantity", self._printed[str(dotted(node.value))][_index(node)]), at_least)
        line = self._compound(node)
        binding = {"sum": SUM, "sqrt": POWER}.get(_function(node), _binding(node))
        return (*arithmetic("("), *line, *arithmetic(")")) if binding < at_least else line

    def _compound(self, node: ast.expr) -> Line:
        match node:
            case ast.UnaryOp():
                return (*arithmetic("−"), *self.write(node.operand, QUOTIENT))
            case ast.BinOp(op=ast.Pow()):
                power = markup.plain_line(self.write(node.right, SUM)).replace(" ", "")
                return (*self.write(node.left, ATOM), Span("raised", power))
            case ast.BinOp(op=ast.Mult()):
                left = self.write(node.left, SUM if _is_negated(node.left) else PRODUCT)
                return (*left, *arithmetic(" × "), *self.write(node.right, PRODUCT))
            case ast.BinOp(op=ast.Div()):
                left = self.write(node.left, SUM if _is_negated(node.left) else PRODUCT)
                return (*left, *arithmetic(" / "), *self.write(node.right, POWER))
            case ast.BinOp():
                sign = " + " if isinstance(node.op, ast.Add) else " − "
                return (
                    *self.write(node.left, _before_a_sign(node.left)),
                    *arithmetic(sign),
                    *self.write(node.right, QUOTIENT),
                )
            case ast.List():
                return self.write(node.elts[0], SUM)
        assert isinstance(node, ast.Call)
        name = _function(node)
        if name in ROUNDINGS:
            return (*self.write(node.args[0], POWER), *arithmetic(f" {ROUNDINGS[name]}"))
        if name == "sum":
            return self._items(node.args[0], " + ", QUOTIENT)
        if name == "abs":
            return (*arithmetic("|"), *self.write(node.args[0], SUM), *arithmetic("|"))
        inside = [self._items(arg, ", ", SUM) if name in ("min", "max") else self.write(arg, SUM) for arg in node.args]
        if name == "sqrt":
            return (*arithmetic("√"), *self.write(node.args[0], ATOM + isinstance(node.args[0], ast.Call)))
        return (*arithmetic(f"{FUNCTION_NAMES.get(name, name)}("), *_joined(inside, ", "), *arithmetic(")"))

    def _items(self, node: ast.expr, between: str, at_least: int) -> Line:
        if (name := dotted(node)) not in self._printed:
            return self.write(node, at_least)
        return _joined([_held(Span("quantity", item), at_least) for item in self._printed[str(name)]], between)


@lru_cache(maxsize=1024)
def _constant(value: float, at_least: int) -> Line:
    return _held(Span("arithmetic", amounts.print_decimal(Decimal(repr(value)).normalize())), at_least)


def _held(number: Span, at_least: int) -> Line:
    """A number with the brackets that it needs: (2 m)², 5 − (−3), and 1 / (2 m/s)."""
    if number.text.startswith("−"):
        binding = SUM
    elif re.search("[×/·]", number.text):
        binding = PRODUCT
    else:
        binding = ATOM if re.fullmatch(r"[\d.\u202f]+", number.text) else POWER
    return (*arithmetic("("), number, *arithmetic(")")) if binding < at_least else (number,)


def _joined(lines: list[Line], between: str) -> Line:
    return tuple(span for line in lines for span in (*arithmetic(between), *line))[1:]
