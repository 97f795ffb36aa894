"""The slips of each relation and standard formula, written once for every problem that uses it."""

import ast
import math
from collections.abc import Iterator
from functools import cache

from grader.bank.solving.expressions import arguments, called, dotted, expression
from grader.marking.mistakes import trees
from grader.marking.mistakes.library import (
    beds,
    exchangers,
    films,
    functions,
    gases,
    means,
    particles,
    pipes,
    radiation,
    rheology,
    shapes,
    solids,
    transient,
    vacuum,
)
from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import Edit, Site

_SUBJECTS = (
    pipes,
    gases,
    vacuum,
    rheology,
    beds,
    particles,
    films,
    radiation,
    transient,
    exchangers,
    solids,
    functions,
    means,
    shapes,
)
"""The more particular first: where two entries give one formula, the first supplies the words."""
ENTRIES = tuple(entry for subject in _SUBJECTS for entry in subject.ENTRIES)


def edits(site: Site) -> Iterator[Edit]:
    for node, parent in site.pieces:
        for entry, filling in _fitting(node, parent is None and site.step.evaluate is not None):
            if _belongs(entry, site, filling):
                instead = _instead(entry, node, filling)
                yield Edit(entry.name, entry.weight, {node: instead}, entry.say, is_method=entry.is_method)


@cache
def _by_head() -> dict[object, list[Entry]]:
    found: dict[object, list[Entry]] = {}
    for entry in ENTRIES:
        for form in entry.forms.split(" | "):
            head = form if "." in form and "(" not in form and " " not in form else _head(expression(form).tree)
            found.setdefault(head, []).append(entry._replace(forms=form))
    return found


def _head(node: ast.expr) -> object:
    if isinstance(node, ast.Call):
        return dotted(node.func)
    return type(node.op) if isinstance(node, ast.BinOp) else type(node)


def _fitting(node: ast.expr, is_whole: bool) -> Iterator[tuple[Entry, dict[str, ast.expr]]]:
    """The entries whose form a piece has, each with what its names stand for."""
    if is_whole:
        yield from ((entry, {"it": node}) for entry in _by_head().get(ast.Name, ()))
    if isinstance(node, ast.Name):
        return
    if isinstance(node, ast.Call) and (relation := called(node)):
        given = {
            name: ast.Constant(1e12 if parameter.default == math.inf else parameter.default)
            for name, parameter in relation.signature.parameters.items()
        } | arguments(node, relation)
        yield from ((entry, {**given, "it": node}) for entry in _by_head().get(relation.name, ()))
        return
    for entry in _by_head().get(_head(node), ()):
        filling = {"it": node}
        if trees.matched(expression(entry.forms).tree, node, filling):
            yield entry, filling


def _belongs(entry: Entry, site: Site, filling: dict[str, ast.expr]) -> bool:
    for condition in filter(None, entry.where.split(", ")):
        name, _, wanted = condition.partition(": ")
        if name == "searched":
            found = "" if site.step.name in site.problem.solver.searched else "no"
        elif name == "step":
            found = site.own.noun
        else:
            node = filling[name]
            found = str(node.value) if isinstance(node, ast.Constant) else site.noun(node)
        if (found in wanted.removeprefix("not ").split(" or ")) == wanted.startswith("not "):
            return False
    return True


def _instead(entry: Entry, node: ast.expr, filling: dict[str, ast.expr]) -> ast.expr:
    if not entry.instead.startswith("with "):
        return trees.written(entry.instead, **filling)
    assert isinstance(node, ast.Call)
    settings = dict(setting.split(" = ") for setting in entry.instead.removeprefix("with ").split("; "))
    given = filling | {name: trees.written(text, **filling) for name, text in settings.items()}
    return ast.Call(node.func, [], [ast.keyword(name, value) for name, value in given.items() if name != "it"])
