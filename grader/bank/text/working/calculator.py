"""Working a formula by hand: taking its branches, and writing out the steps of each relation that it calls."""

import ast
import math
import re
from collections.abc import Callable, Hashable

from grader.bank.solving.expressions import dotted, expression, literal
from grader.bank.specs.amounts import Amount
from grader.bank.text import markup
from grader.bank.text.notation import ROUNDINGS, Symbol, quantity_symbol
from grader.bank.text.tex_conversion import subscripted
from grader.bank.text.working import comparisons, equations, formulas
from grader.bank.text.working.board import EQUALS, Board, Piece, Quantity, equation, words
from grader.bank.text.working.hand_steps import Call, call_at, sides, try_out
from grader.bank.text.working.precision import Number
from grader.bank.text.working.scope import Scope
from grader.bank.text.working.symbols import Symbols
from grader.physics.by_hand import RESULT, HandLine, Let, Read, Since, Trial

READ_OFF = "From the booklet's relation"
"""How a line starts where hand steps cannot give a relation's value, as far outside its range."""

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


class Calculator:
    """Formulas are passed about as text in the keys of the board's quantities, which can be cached."""

    def __init__(self, board: Board, symbols: Symbols, constants: Scope) -> None:
        self.board, self._symbols, self._constants = board, symbols, constants
        self.mark, self.is_repeated = "", False
        """The subscript of the step in hand, and whether other steps call its relation too."""
        self.trials = 0
        """How many tables of trials the hand steps have needed."""
        self._known: dict[Hashable, Quantity] = {}

    def work(
        self, node: ast.expr, scope: Scope, result: Quantity, means: str = "", *, in_own_unit: bool = True
    ) -> None:
        """Write the lines that lead to a quantity."""
        node = self._branch(node, scope)
        call = call_at(node, scope)
        if call and (root := self._known.get((call.symbol, repr(call.value)))):
            formulas.write(self.board, root.key, result, "From the trials above")
        elif call and call.identity not in self._known:
            self._by_hand(call, scope, result, means, in_own_unit)
        else:
            formula = self.lower(node, scope)
            formulas.write(self.board, formula, result, means, in_own_unit=in_own_unit)
            self._known.setdefault(formula, result)

    def measure(
        self, node: ast.expr, scope: Scope, unit: str | None = None, means: str = "", symbol: str = ""
    ) -> Quantity:
        """A quantity for a formula. One that is new gets a line; without a symbol, it is known by its formula."""
        formula = self.lower(node, scope)
        if known := self.board.quantities.get(formula) or self._known.get(formula):
            return known
        symbol = symbol or "v" * isinstance(node, ast.List)
        value, unit = scope.value(node), scope.unit(node) if unit is None else unit
        self._known[formula] = self._new(symbol, value, unit) if symbol else self.board.quantity(None, value, unit)
        formulas.write(self.board, formula, self._known[formula], means, in_own_unit=False)
        return self._known[formula]

    def facts(self, tests: list[ast.expr], scope: Scope) -> list[Piece]:
        found = [fact for test in tests for fact in comparisons.facts(test, scope, self.measure)]
        return comparisons.stated(self.board, found)

    def _branch(self, node: ast.expr, scope: Scope) -> ast.expr:
        tests = []
        while isinstance(node, ast.IfExp):
            tests.append(node.test)
            node = node.body if scope.value(node.test) else node.orelse
        if tests and (facts := self.facts(tests, scope)):
            self.board.write(words("Here "), *facts, words("."))
        return node

    def lower(self, node: ast.expr, scope: Scope, calls: list[tuple[ast.expr, Quantity]] | None = None) -> str:
        """A formula that a calculator can take, after lines for whatever in it must be worked first.

        With `calls` it is a side of an equation: a relation of one line is written into it, and others are listed.
        """

        def inner(child: ast.expr) -> str:
            return self.lower(child, scope, calls)

        node = self._branch(node, scope)
        if name := dotted(node):
            return scope.formulas[name]
        match node:
            case ast.Constant(value=int() | float() as value):
                return f"{value:.12g}"
            case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
                return f"(-{inner(node.operand)})" if isinstance(node.op, ast.USub) else inner(node.operand)
            case ast.BinOp():
                left, right = inner(node.left), inner(node.right)
                # An exponent is set small, with no room for a unit or a power of its own.
                if isinstance(node.op, ast.Pow) and (
                    "**" in right or any(self.board.quantities[key].unit for key in _keys(right))
                ):
                    right = self.measure(node.right, scope).key
                elif isinstance(node.op, ast.Pow) and re.fullmatch(r"\(\d+ \+ \d+\)", right):
                    right = f"{scope.value(node.right):g}"
                elif isinstance(node.op, ast.Sub) and (rest := self._other_items(left, right)):
                    return rest
                return _simplest(left, _SIGNS[type(node.op)], right)
            case ast.List():
                return f"[{', '.join(map(inner, node.elts))}]"
            case ast.Subscript():
                whole = self.measure(node.value, scope)
                whole.is_numbered = True
                return f"{whole.key}[{int(scope.value(node.slice)) % len(whole.value)}]"
            case ast.Call() if dotted(node.func) != "apart":
                if amount := literal(node):
                    return self._literal(amount).key
                if call := call_at(node, scope):
                    if calls is not None and (line := call.in_one_line):
                        return self.lower(expression(line.formula).tree, self._bound(call, scope), [])
                    found = self._called(call, scope)
                    (calls if calls is not None else []).append((node, found))
                    return found.key
                # The sides of an equation must hold for every trial, and not only for the last.
                return (calls is None and self._chosen(node, scope)) or self._function(node, scope, inner)
        if facts := self.facts([node], scope):
            self.board.write(words("Here "), *facts, words("."))
        return f"{float(scope.value(node)):g}"

    def _other_items(self, total: str, item: str) -> str:
        """A sum less one of its own items, as the sum of the others. Empty for any other difference."""
        found = re.fullmatch(r"(q\d+)\[(\d+)\]", item)
        if not found or total != f"sum({found[1]})":
            return ""
        places = [place for place in range(len(self.board.quantities[found[1]].value)) if place != int(found[2])]
        return f"({' + '.join(f'{found[1]}[{place}]' for place in places)})" if len(places) > 1 else ""

    def _chosen(self, node: ast.Call, scope: Scope) -> str:
        """What a rounding, a `min` or a `max` comes to, after lines that show the values it is judged by."""
        name = dotted(node.func)
        if name not in (*ROUNDINGS, "min", "max") or not scope.has_quantities(node):
            return ""
        values = [scope.value(argument) for argument in node.args]
        if not all(isinstance(value, float | int) for value in values):
            return ""
        if name in ROUNDINGS:
            if math.isclose(values[0], scope.value(node)):
                return self.lower(node.args[0], scope)
            return f"{name}({self.measure(node.args[0], scope).key})"
        varying = [argument for argument in node.args if scope.has_quantities(argument) and not literal(argument)]
        if len(varying) == 1 and values.count(scope.value(node)) == 1 and scope.value(varying[0]) == scope.value(node):
            # A fixed limit that is not reached changes nothing.
            return self.lower(varying[0], scope)
        sides = [comparisons.side_of(argument, scope, self.measure) for argument in node.args]
        taken, sentence = comparisons.extreme(self.board, sides, greatest=name == "max")
        self.board.write(*sentence)
        return taken.key if isinstance(taken, Quantity) else f"{taken:.12g}"

    def _function(self, node: ast.Call, scope: Scope, inner: Callable[[ast.expr], str]) -> str:
        name = dotted(node.func)
        if name not in ("sum", "mean", "min", "max"):
            return f"{name}({', '.join(map(inner, node.args))})"
        nodes = [item for each in node.args for item in (each.elts if isinstance(each, ast.List) else [each])]
        terms, count = [], 0
        for item in nodes:
            size = getattr(scope.value(item), "size", None)
            count += size or 1
            term = self.measure(item, scope).key if size else inner(item)
            terms.append(f"sum({term})" if size and name in ("sum", "mean") else term)
        if name in ("min", "max"):
            return f"{name}({', '.join(terms)})"
        total = terms[0] if len(terms) == 1 else f"({' + '.join(terms)})"
        return total if name == "sum" else f"({total} / {count})"

    def _literal(self, amount: Amount) -> Quantity:
        if amount not in self._known:
            symbol = quantity_symbol(", ".join(Number(amount.si, amount.unit, amount).printed))
            self._known[amount] = self.board.quantity(symbol, amount.si, amount.unit, amount)
            self._known[amount].is_literal = True
        return self._known[amount]

    def _new(self, symbol: str, value: object, unit: str) -> Quantity:
        return self.board.quantity(Symbol(self._symbols.fresh(symbol, value, self.mark)), value, unit)

    def _called(self, call: Call, scope: Scope, symbol: str = "", means: str = "") -> Quantity:
        if call.identity not in self._known:
            usual = subscripted(call.symbol, self.mark) if self.is_repeated else call.symbol
            result = self._new(symbol or usual, call.value, call.unit)
            self._by_hand(call, scope, result, means or ("" if symbol else call.means), False)
        return self._known[call.identity]

    def _bound(self, call: Call, outer: Scope) -> Scope:
        """The scope of a relation's hand steps. An argument that is a formula gets a line, unless it is used once."""
        scope = Scope(dict(call.values), dict(self._constants.units), dict(self._constants.formulas))
        for name in call.used:
            node, unit = call.nodes.get(name), call.units[name]
            if node is None:
                formula = f"{call.values[name]:.12g}"
            elif call.uses(name) == 1 or isinstance(node, ast.Subscript) or not outer.has_quantities(node):
                formula = self.lower(node, outer)
            else:
                formula = self.measure(node, outer, unit, symbol=call.symbols.get(name, "")).key
            known = self.board.quantities.get(formula)
            scope.formulas[name], scope.units[name] = formula, known.unit if known else unit
        return scope

    def _by_hand(self, call: Call, outer: Scope, result: Quantity, means: str, in_own_unit: bool) -> None:
        if not call.lines:
            self._read_off(call, outer, result)
            self._known[call.identity] = result
            return
        scope = self._bound(call, outer)
        scope.formulas[RESULT], scope.units[RESULT] = result.key, result.unit

        def take(line: HandLine) -> None:
            if isinstance(line, Since):
                if facts := self.facts([expression(line.condition).tree], scope):
                    self.board.write(words("Here "), *facts, words(f", so {line.so}."))
                return
            said = _together(means if line.name == RESULT else "", line.means)
            if isinstance(line, Trial):
                self._trial(line, scope, result, said, take)
            elif isinstance(line, Read):
                self._read(line, scope)
            elif line.name == RESULT:
                self.work(expression(line.formula).tree, scope, result, said, in_own_unit=in_own_unit)
            else:
                scope.name(line.name, self._let(line, scope))

        for line in call.lines:
            take(line)
        self._known[call.identity] = result

    def _let(self, line: Let, scope: Scope) -> Quantity:
        node = expression(line.formula).tree
        if call := call_at(node, scope):
            return self._called(call, scope, line.symbol, line.means)
        return self.measure(node, scope, line.unit if line.symbol else None, line.means, line.symbol)

    def _read(self, line: Read, scope: Scope) -> None:
        symbol = re.sub(r"<(\w+)>", lambda name: self.board.quantities[scope.formulas[name[1]]].maths.text, line.symbol)
        identity = symbol, repr(line.value)
        if is_new := identity not in self._known:
            self._known[identity] = self._new(symbol, scope.values[line.name], line.unit)
        found = self._known[identity]
        scope.name(line.name, found)
        if not is_new:
            return
        self.board.form(found, line.unit)
        pieces: list[Piece] = [*markup.line(line.means)]
        if line.satisfies:
            both = [self.lower(expression(side).tree, scope) for side in sides(line.satisfies)]
            pieces += [words(" of "), equation(" = ".join(formulas.symbolic(self.board, each).tex for each in both))]
        pieces += [words(": "), found.maths, EQUALS, self.board.value(found)]
        if found.is_list:
            rest = [] if self.board.has_open_table else [words(" for the first; the table has the rest.")]
            self.board.write_list(found, *pieces, *rest)
        else:
            self.board.write(*pieces)
        if line.satisfies:
            self.measure(expression(sides(line.satisfies)[0]).tree, scope, "", "Check")

    def _trial(self, line: Trial, scope: Scope, result: Quantity, means: str, take: Callable[[Let], None]) -> None:
        identity = line.symbol, repr(line.root)
        if line.name == RESULT:
            unknown = result
        elif identity in self._known and not line.body:
            scope.name(line.name, self._known[identity])
            return
        else:
            unknown = self._known[identity] = self._new(line.symbol, scope.values[line.name], line.unit)
        scope.name(line.name, unknown)
        self.trials += 1
        left, right = (expression(side) for side in sides(line.equation))
        opened = equations.Equation(self.board, scope, line.name, (left, right), means)
        for inner in line.body:
            take(inner)
        opened.close(self.lower, [inner.name for inner in line.body], lambda guess: try_out(line, scope.values, guess))

    def _read_off(self, call: Call, scope: Scope, result: Quantity) -> None:
        pieces: list[Piece] = []
        for name, node in call.nodes.items():
            if scope.has_quantities(node) and not isinstance(call.values[name], str):
                pieces += [words(", "), self.measure(node, scope, call.units[name]).maths]
        self.board.form(result, result.unit)
        for node in call.nodes.values():
            for key in _keys(self.lower(node, scope)) if not isinstance(scope.value(node), str) else ():
                self.board.form(self.board.quantities[key], self.board.quantities[key].unit)
        line = [words(READ_OFF + " at " * bool(pieces)), *pieces[1:], words(": "), result.maths]
        if result.is_list:
            self.board.write_list(result, *line, words(" in the table."))
        else:
            self.board.write(*line, EQUALS, self.board.value(result))


def _together(what: str, how: str) -> str:
    if what and how.startswith(("With ", "In ", "By ", "For ")):
        return f"{what}, {how[0].lower()}{how[1:]}"
    return ". ".join(filter(None, [what, how]))


def _keys(formula: str) -> list[str]:
    return re.findall(r"\bq\d+", formula)


def _simplest(left: str, sign: str, right: str) -> str:
    """Without the ones and zeros that a relation's unused corrections leave."""
    if (sign in "+-" and right == "0") or (sign in ("*", "/", "**") and right == "1"):
        return left
    if (sign == "+" and left == "0") or (sign == "*" and left == "1"):
        return right
    if (left == "0" and sign in ("*", "/")) or (right == "0" and sign == "*"):
        return "0"
    if sign == "**" and (left == "1" or (left == "0" and right != "0")):
        return left
    if sign == "/" and (inverse := re.fullmatch(r"\(1 / (q\d+)\)", right)):
        return _simplest(left, "*", inverse[1])
    return f"({left} {sign} {right})"
