"""Taking a formula apart into terms and factors, and putting it together with a piece changed."""

import ast
from collections.abc import Iterator, Mapping, Sequence
from copy import copy

from grader.bank.solving.expressions import dotted, expression

Signed = tuple[int, ast.expr]
"""A term with its sign, or a factor with its power: 1 or −1."""


def pieces(node: ast.expr, parent: ast.expr | None = None) -> Iterator[tuple[ast.expr, ast.expr | None]]:
    """Each piece of a formula that stands for a number, with the piece that holds it."""
    yield node, parent
    for child in _children(node):
        yield from pieces(child, node)


def _children(node: ast.expr) -> Sequence[ast.expr]:
    match node:
        case ast.BinOp():
            return node.left, node.right
        case ast.UnaryOp():
            return (node.operand,)
        case ast.IfExp():
            return node.body, node.orelse
        case ast.List():
            return node.elts
        case ast.Call() if dotted(node.func) != "qty":
            return *node.args, *(keyword.value for keyword in node.keywords)
    return ()


def names(node: ast.expr) -> list[str]:
    found = (dotted(piece.value if isinstance(piece, ast.Subscript) else piece) for piece, _ in pieces(node))
    return list(dict.fromkeys(filter(None, found)))


def is_sum(node: ast.expr | None) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


def is_product(node: ast.expr | None) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def number(node: ast.expr) -> float | None:
    return float(node.value) if isinstance(node, ast.Constant) and isinstance(node.value, int | float) else None


def terms(node: ast.expr, sign: int = 1) -> list[Signed]:
    if isinstance(node, ast.BinOp) and is_sum(node):
        return terms(node.left, sign) + terms(node.right, -sign if isinstance(node.op, ast.Sub) else sign)
    return [(sign, node)]


def factors(node: ast.expr, power: int = 1) -> list[Signed]:
    if isinstance(node, ast.BinOp) and is_product(node):
        return factors(node.left, power) + factors(node.right, -power if isinstance(node.op, ast.Div) else power)
    return [(power, node)]


def total(signed: Sequence[Signed]) -> ast.expr:
    sign, found = signed[0]
    found = found if sign > 0 else ast.UnaryOp(ast.USub(), found)
    for sign, term in signed[1:]:
        found = ast.BinOp(found, ast.Add() if sign > 0 else ast.Sub(), term)
    return found


def product(signed: Sequence[Signed]) -> ast.expr:
    starts_above = bool(signed) and signed[0][0] > 0
    found = signed[0][1] if starts_above else ast.Constant(1)
    for power, factor in signed[starts_above:]:
        found = ast.BinOp(found, ast.Mult() if power > 0 else ast.Div(), factor)
    return found


def changed(node: ast.expr, changes: Mapping[ast.expr, ast.expr]) -> ast.expr:
    """A formula with some of its pieces replaced. The rest is shared with the original, which stays as it is."""
    if node in changes:
        return changes[node]
    match node:
        case ast.BinOp():
            return ast.BinOp(changed(node.left, changes), node.op, changed(node.right, changes))
        case ast.UnaryOp():
            return ast.UnaryOp(node.op, changed(node.operand, changes))
        case ast.IfExp():
            return ast.IfExp(node.test, changed(node.body, changes), changed(node.orelse, changes))
        case ast.List():
            return ast.List([changed(item, changes) for item in node.elts])
        case ast.Call():
            call = copy(node)
            call.args = [changed(argument, changes) for argument in node.args]
            call.keywords = [ast.keyword(each.arg, changed(each.value, changes)) for each in node.keywords]
            return call
    return node


def written(template: str, **filling: ast.expr) -> ast.expr:
    """The formula of a template, with these pieces in the place of its names."""
    tree = expression(template).tree
    places = {piece: filling[piece.id] for piece, _ in pieces(tree) if getattr(piece, "id", None) in filling}  # type: ignore[attr-defined]
    return changed(tree, places)


def matched(pattern: ast.expr, node: ast.expr, found: dict[str, ast.expr]) -> bool:
    """Whether a piece has the form of a pattern. `found` gains the piece that each of its names stands for."""
    match pattern, node:
        case ast.Name(id=name), _ if name != "pi":
            return found.setdefault(name, node) is node or ast.dump(found[name]) == ast.dump(node)
        case ast.BinOp(), ast.BinOp() if type(pattern.op) is type(node.op):
            return matched(pattern.left, node.left, found) and matched(pattern.right, node.right, found)
        case ast.UnaryOp(), ast.UnaryOp():
            return matched(pattern.operand, node.operand, found)
        case ast.Call(), ast.Call() if dotted(pattern.func) == dotted(node.func):
            pairs = zip(pattern.args, node.args, strict=False)
            return len(pattern.args) == len(node.args) and all(matched(*pair, found) for pair in pairs)
        case ast.Constant(), ast.Constant():
            return pattern.value == node.value
        case ast.Name(), ast.Name():
            return pattern.id == node.id
    return False


def outline(node: ast.expr, changes: Mapping[ast.expr, ast.expr]) -> object:
    """What is equal for two formulas that are written alike, once their pieces are changed."""
    if node in changes:
        return outline(changes[node], {})
    if isinstance(node, ast.BinOp):
        return type(node.op), outline(node.left, changes), outline(node.right, changes)
    if isinstance(node, ast.Constant):
        return node.value
    if children := _children(node):
        return dotted(getattr(node, "func", node)) or type(node), *(outline(child, changes) for child in children)
    return dotted(node) or ast.dump(node)
