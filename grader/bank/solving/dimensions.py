"""Proving the dimensions of an expression from the units of the names in it."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass

from grader import units
from grader.bank.solving.expressions import Values, arguments, called, dotted, expression, literal
from grader.bank.solving.functions import BUILTINS
from grader.physics.relation import Relation, extrapolating
from grader.units import DIMENSIONLESS, TEMPERATURE, Dimension


@dataclass(frozen=True)
class Measure:
    dimension: Dimension | None
    """None fits any: a bare zero, or a word."""
    level: int | None = None
    """For a temperature, where it is known: 1 for a point on the scale, 0 for a difference."""


_ANY, _PURE = Measure(None), Measure(DIMENSIONLESS)


def measure_of(unit: str, values: Values) -> Measure:
    size = units.unit(units.with_powers(unit, values))
    return Measure(size.dimension, int(size.is_temperature) if size.dimension == TEMPERATURE else None)


class Prover:
    """Raises ValueError where dimensions clash. Powers may be variables, so a proof holds for one set of values."""

    def __init__(self, unit_of: Mapping[str, str], values: Values) -> None:
        self._unit_of, self._values = unit_of, values

    def expect(self, node: ast.expr, unit: str) -> None:
        found, wanted = self.measure(node), measure_of(unit, self._values)
        if found.dimension is None or wanted.dimension is None:
            return
        if not units.same_dimension(found.dimension, wanted.dimension):
            raise ValueError(
                f"`{ast.unparse(node)[:70]}` is in {units.dimension_text(found.dimension)}, but "
                f"{unit or 'a pure number'} ({units.dimension_text(wanted.dimension)}) is wanted. "
                "Mend the formula or the `unit`."
            )
        if found.level is not None and found.level != wanted.level:
            raise ValueError(
                f"`{ast.unparse(node)[:70]}` mixes temperatures and differences. "
                "A temperature is in degC or K; a difference is in delta_degC."
            )

    def common(self, *nodes: ast.expr) -> Measure:
        """The dimension that several expressions must share."""
        known = [(node, found) for node in nodes if (found := self.measure(node)).dimension is not None]
        for node, found in known[1:]:
            first, other = known[0][1].dimension or DIMENSIONLESS, found.dimension or DIMENSIONLESS
            if not units.same_dimension(first, other):
                raise ValueError(
                    f"`{ast.unparse(known[0][0])[:60]}` is in {units.dimension_text(first)}, but "
                    f"`{ast.unparse(node)[:60]}` is in {units.dimension_text(other)}. "
                    'Look for a missing factor, such as g. A number that has a unit is written qty("2 m").'
                )
        levels = {found.level for _, found in known}
        return Measure(known[0][1].dimension, levels.pop() if len(levels) == 1 else None) if known else _ANY

    def measure(self, node: ast.expr) -> Measure:
        if name := dotted(node):
            is_word = isinstance(self._values.get(name), str | tuple | bool)
            return _ANY if is_word else measure_of(self._unit_of[name], self._values)
        match node:
            case ast.Constant(value=value):
                return _ANY if value == 0 or isinstance(value, str) else _PURE
            case ast.UnaryOp():
                found = self.measure(node.operand)
                return Measure(found.dimension, 0 if found.level == 0 else None)
            case ast.BinOp():
                return self._binary(node)
            case ast.Compare():
                self.common(node.left, *node.comparators)
            case ast.BoolOp():
                for term in node.values:
                    self.measure(term)
            case ast.IfExp():
                self.measure(node.test)
                return self.common(node.body, node.orelse)
            case ast.List():
                return self.common(*node.elts)
            case ast.Subscript():
                return self.measure(node.value)
            case ast.Call():
                if quantity := literal(node):
                    return measure_of(quantity.unit, self._values)
                relation = called(node)
                return self._relation(node, relation) if relation else self._builtin(node)
        return _ANY

    def _value(self, node: ast.expr) -> float:
        with extrapolating():
            return float(expression(ast.unparse(node)).evaluate(self._values))

    def _binary(self, node: ast.BinOp) -> Measure:
        left, right = self.measure(node.left), self.measure(node.right)
        sign = -1 if isinstance(node.op, ast.Sub | ast.Div) else 1
        if isinstance(node.op, ast.Add | ast.Sub):
            level = None if left.level is None or right.level is None else left.level + sign * right.level
            return Measure(self.common(node.left, node.right).dimension, level)
        if isinstance(node.op, ast.Pow):
            self.expect(node.right, "")
            is_pure = left.dimension is None or units.same_dimension(left.dimension, DIMENSIONLESS)
            return _PURE if is_pure else _product(_PURE, left, self._value(node.right))
        product = _product(left, right, sign)
        scales_a_difference = product.dimension == TEMPERATURE and 0 in (left.level, right.level)
        return Measure(product.dimension, 0 if scales_a_difference else None)

    def _relation(self, node: ast.Call, relation: Relation) -> Measure:
        given = arguments(node, relation)

        def filled(unit: str) -> str:
            return units.with_powers(unit, {name: self._value(given[name]) for name in units.named_powers(unit)})

        for name, argument in given.items():
            if (unit := relation.parameters[name].unit) is not None:
                try:
                    self.expect(argument, filled(unit))
                except ValueError as error:
                    raise ValueError(f"{relation.name}, {name}: {error}") from None
        return _ANY if relation.result.unit is None else measure_of(filled(relation.result.unit), {})

    def _builtin(self, node: ast.Call) -> Measure:
        first, last = self.measure(node.args[0]), self.measure(node.args[-1])
        match BUILTINS[str(dotted(node.func))].rule:
            case "pure":
                self.expect(node.args[0], "")
            case "same":
                found = self.common(*node.args)
                return Measure(found.dimension, 0 if found.level == 0 else None)
            case "root":
                return _product(_PURE, first, 0.5)
            case "slope":
                return _product(last, first, -1)
            case "last":
                self.common(*node.args[:-1])
                return last
            case "coefficient":
                exponent = self._value(ast.Call(ast.Name("fit_exponent"), node.args, []))
                return _product(last, first, -exponent)
            case "test":
                self.common(*node.args[:2])
        return _PURE


def _product(left: Measure, right: Measure, power: float) -> Measure:
    if left.dimension is None or right.dimension is None:
        return _ANY
    return Measure(tuple(round(a + power * b, 9) + 0.0 for a, b in zip(left.dimension, right.dimension, strict=True)))
