"""An expression written for a reader: as TeX in symbols, or as a line of text with the numbers put in."""

import ast
from collections.abc import Callable, Iterable
from decimal import Decimal

from grader.bank.solving.expressions import Values, called, dotted, expression, literal
from grader.bank.specs import amounts
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span
from grader.physics.relation import extrapolating

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_COMPARED = {
    ast.Lt: ("<", "<"),
    ast.LtE: (r"\le", "≤"),
    ast.Gt: (">", ">"),
    ast.GtE: (r"\ge", "≥"),
    ast.Eq: ("=", "="),
    ast.NotEq: (r"\ne", "≠"),
}
_FENCES = {"abs": ("|", "|"), "ceil": (r"\lceil", r"\rceil"), "floor": (r"\lfloor", r"\rfloor")}


def value_of(node: ast.expr, values: Values) -> object:
    with extrapolating():
        return expression(ast.unparse(node)).evaluate(values)


def taken(node: ast.expr, values: Values) -> ast.expr:
    """The branch of a conditional that these values take."""
    while isinstance(node, ast.IfExp):
        node = node.body if value_of(node.test, values) else node.orelse
    return node


def _binding(node: ast.expr) -> int:
    match node:
        case ast.BinOp(op=ast.Pow()):
            return _POWER
        case ast.BinOp(op=ast.Mult() | ast.Div()):
            return _PRODUCT
        case ast.BinOp() | ast.UnaryOp() | ast.Compare() | ast.BoolOp():
            return _SUM
    return _ATOM


def _call_name(node: ast.Call) -> str:
    return str(dotted(node.func)).rpartition(".")[2].replace("_", " ")


def _call_arguments(node: ast.Call) -> list[ast.expr]:
    return [*node.args, *(keyword.value for keyword in node.keywords)]


def _number(value: float) -> str:
    return amounts.print_decimal(Decimal(repr(value)))


class Symbolic:
    """TeX."""

    def __init__(self, symbol: Callable[[str], str], values: Values) -> None:
        self._symbol, self._values = symbol, values

    def write(self, node: ast.expr, at_least: int = _SUM) -> str:
        node = taken(node, self._values)
        text = self._write(node)
        return rf"\left( {text} \right)" if _binding(node) < at_least else text

    def _write(self, node: ast.expr) -> str:
        if name := dotted(node):
            return self._symbol(name)
        match node:
            case ast.Constant(value=int() | float() as value):
                mantissa, _, power = f"{value:.10g}".partition("e")
                return rf"{mantissa} \times 10^{{{int(power)}}}" if power else mantissa
            case ast.Constant(value=value):
                return _upright(str(value))
            case ast.UnaryOp():
                return (_upright("not ") if isinstance(node.op, ast.Not) else "-") + self.write(node.operand, _PRODUCT)
            case ast.BinOp():
                return self._binary(node)
            case ast.Compare():
                rest = zip(node.ops, node.comparators, strict=True)
                return self.write(node.left) + "".join(f" {_COMPARED[type(op)][0]} {self.write(n)}" for op, n in rest)
            case ast.BoolOp():
                return rf"\;{_upright(type(node.op).__name__.lower())}\;".join(map(self.write, node.values))
            case ast.List():
                return rf"\left[ {self._listed(node.elts)} \right]"
            case ast.Subscript():
                index = int(float(str(value_of(node.slice, self._values))))
                return rf"\left( {self.write(node.value)} \right)_{{{index + 1 if index >= 0 else _upright('last')}}}"
        assert isinstance(node, ast.Call)
        return self._call(node)

    def _binary(self, node: ast.BinOp) -> str:
        match node.op:
            case ast.Div():
                return rf"\frac{{{self.write(node.left)}}}{{{self.write(node.right)}}}"
            case ast.Pow():
                power = self.write(node.right)
                if isinstance(node.right, ast.BinOp) and isinstance(node.right.op, ast.Div):
                    power = f"{self.write(node.right.left, _PRODUCT)}/{self.write(node.right.right, _POWER)}"
                return f"{{{self.write(node.left, _ATOM)}}}^{{{power}}}"
            case ast.Mult():
                right = self.write(node.right, _PRODUCT)
                times = r" \times " if right.lstrip("{")[0].isdigit() or right.startswith(r"\frac{1}") else r" \, "
                return self.write(node.left, _SUM if isinstance(node.left, ast.UnaryOp) else _PRODUCT) + times + right
        sign = "+" if isinstance(node.op, ast.Add) else "-"
        return f"{self.write(node.left)} {sign} {self.write(node.right, _PRODUCT)}"

    def _call(self, node: ast.Call) -> str:
        if quantity := literal(node):
            return f"({_upright(quantity.printed)})"
        name, inside = _call_name(node), self._listed(_call_arguments(node))
        if name == "sqrt":
            return rf"\sqrt{{{inside}}}"
        if name in _FENCES:
            return rf"\left{_FENCES[name][0]} {inside} \right{_FENCES[name][1]}"
        head = r"\log_{10}" if name == "log10" else _upright(name)
        return rf"{head} \left( {inside} \right)"

    def _listed(self, nodes: Iterable[ast.expr]) -> str:
        return r", \, ".join(map(self.write, nodes))


def _upright(text: str) -> str:
    return r"\text{" + "".join(c for c in text.replace("_", " ") if c not in "\\{}$<>&").replace("\u202f", "") + "}"


class Numeric:
    """A line of text in which each name is replaced by its value."""

    def __init__(self, shown: Callable[[str, int | None], str], values: Values) -> None:
        self._shown, self._values = shown, values

    def write(self, node: ast.expr, at_least: int = _SUM) -> Line:
        node = taken(node, self._values)
        text = self._write(node)
        # A quantity binds as a product does: (2 m)² needs its brackets.
        is_compound = len(text) == 1 and not text[0].text.replace(".", "").replace("\u202f", "").isalnum()
        binding = (_SUM if text[0].text.startswith("−") else _PRODUCT) if is_compound else _binding(node)
        return (*_text("("), *text, *_text(")")) if binding < at_least else text

    def _write(self, node: ast.expr) -> Line:
        if name := dotted(node):
            shown = self._shown(name, None)
            return (Span("text" if shown.startswith("[") else "quantity", shown),)
        match node:
            case ast.Constant(value=value):
                return (Span("quantity", _number(value) if isinstance(value, int | float) else str(value) or "''"),)
            case ast.UnaryOp():
                return (*_text("not " if isinstance(node.op, ast.Not) else "−"), *self.write(node.operand, _PRODUCT))
            case ast.BinOp(op=ast.Pow()):
                return (*self.write(node.left, _ATOM), Span("raised", markup.plain_line(self.write(node.right))))
            case ast.BinOp(op=ast.Mult()):
                return (*self.write(node.left, _PRODUCT), *_text(" × "), *self.write(node.right, _PRODUCT))
            case ast.BinOp(op=ast.Div()):
                return (*self.write(node.left, _PRODUCT), *_text(" / "), *self.write(node.right, _POWER))
            case ast.BinOp():
                sign = " + " if isinstance(node.op, ast.Add) else " − "
                return (*self.write(node.left), *_text(sign), *self.write(node.right, _PRODUCT))
            case ast.Compare():
                line = self.write(node.left)
                for op, side in zip(node.ops, node.comparators, strict=True):
                    line += (*_text(f" {_COMPARED[type(op)][1]} "), *self.write(side))
                return line
            case ast.BoolOp():
                return self._joined(node.values, f" {type(node.op).__name__.lower()} ")
            case ast.List():
                return (*_text("["), *self._joined(node.elts, ", "), *_text("]"))
            case ast.Subscript():
                index = int(float(str(value_of(node.slice, self._values))))
                if name := dotted(node.value):
                    return (Span("quantity", self._shown(name, index)),)
                lead = f"(item {index + 1} of " if index >= 0 else "(last of "
                return (*_text(lead), *self.write(node.value), *_text(")"))
        assert isinstance(node, ast.Call)
        if quantity := literal(node):
            return (Span("quantity", self._shown(str(quantity), None)),)
        name = "√" if not called(node) and _call_name(node) == "sqrt" else _call_name(node)
        return (*_text(f"{name}("), *self._joined(_call_arguments(node), ", "), *_text(")"))

    def _joined(self, nodes: Iterable[ast.expr], between: str) -> Line:
        return tuple(span for node in nodes for span in (*_text(between), *self.write(node)))[1:]


def _text(text: str) -> Line:
    return (Span("text", text),)
