"""What the names in a formula stand for: a problem's givens and steps, or a relation's parameters and hand steps."""

import ast
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from grader import units
from grader.bank.solving.dimensions import Prover
from grader.bank.solving.expressions import FAILURES, Expression, dotted, expression
from grader.bank.text.working.board import Quantity
from grader.bank.text.working.working_units import si_unit, unit_for


@lru_cache(maxsize=16384)
def compiled(node: ast.expr) -> Expression:
    """Part of an expression, ready to run."""
    return expression(ast.unparse(node))


@dataclass
class Scope:
    values: dict[str, Any]
    """In SI."""
    units: dict[str, str]
    formulas: dict[str, str]
    """Each name as it is written in terms of the board's quantities: a key, a number or a formula."""

    def value(self, node: ast.expr) -> Any:
        return compiled(node).evaluate(self.values)

    def name(self, name: str, quantity: Quantity) -> None:
        self.formulas[name], self.units[name] = quantity.key, quantity.unit

    def of(self, names: Iterable[str]) -> "Scope":
        values, units, formulas = (
            {name: had[name] for name in names} for had in (self.values, self.units, self.formulas)
        )
        return Scope(values, units, formulas)

    def has_quantities(self, node: ast.expr) -> bool:
        """Whether a formula holds anything but plain numbers."""
        found = compiled(node)
        return "qty(" in found.text or any(re.search(r"\bq\d", self.formulas.get(name, "")) for name in found.names)

    def familiar(self, unit: str) -> str:
        """An SI unit as these names spell it: a throughput in Pa·m³/s, though that is a watt."""
        dimension = units.sized(unit).dimension
        alike = [si_unit(own) for own in self.units.values() if units.sized(own).dimension == dimension]
        return (
            alike[0]
            if alike and unit not in alike and dimension not in (units.TEMPERATURE, units.DIMENSIONLESS)
            else unit
        )

    def unit(self, node: ast.expr, otherwise: str = "") -> str:
        """The unit of a name, or the SI unit of a formula."""
        if name := dotted(node):
            return self.units[name]
        try:
            measure = Prover(self.units, self.values).measure(node)
        except FAILURES:
            return otherwise
        if measure.dimension is None:
            return otherwise
        if measure.dimension == units.TEMPERATURE and measure.level == 0:
            return "delta_degC"
        return unit_for(measure.dimension)
