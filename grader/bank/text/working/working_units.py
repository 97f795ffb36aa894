"""The units in which a line is worked: the problem's own wherever its bare numbers then give the right result.

That is so when the words that are not SI cancel, or are left over as the result's unit: mm over mm, kPa less kPa, or
kg/s times kJ/kg. Of the ways to bring that about, the one with the fewest conversions is taken.
"""

import ast
import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice, product

from grader import units
from grader.bank.solving.expressions import dotted, expression

Words = frozenset[tuple[str, float]]
"""The words of a unit that are not SI, with their powers."""

_SI_UNITS = (
    "m m^2 m^3 s kg K mol m/s Pa N J W kg/s m^3/s kg/m^3 Pa*s J/kg m^2/s kg/mol mol/s W/K J/K J/(kg*K) J/(mol*K) J/mol "
    "W/(m*K) W/(m^2*K) W/m^2 W/m kg/(m^2*s) Pa/m 1/s K/W K/s USD USD/J USD/kg USD/s kg/m^2 mol/m^3 s/m^3 m/s^2 "
    "Pa^2"
)
_ANGLES = {"degree": "radian", "deg": "radian", "rpm": "radian/s", "rps": "radian/s"}
_ALIKE = {
    **{prefix + unit: (prefix,) for prefix in "kM" for unit in ("J", "W", "Pa", "N")},
    **dict.fromkeys(("degF", "delta_degF", "degR"), ("degR",)),
    "kWh": ("k", "h"),
    "MWh": ("M", "h"),
    "inch": ("in",),
    "foot": ("ft",),
    "pound": ("lb",),
    "hour": ("h",),
}
_CUSTOMARY = re.compile(r"\b(in|inch|ft|foot|lb|lbm|lbf|pound|psi|Btu|BTU|hp|gal|gallon|gpm|(delta_)?deg[FR])\b")
_METRIC = re.compile(r"\b([ukcmM]?(m|g|Pa|J|W|N|L)|K|t|bar|(delta_)?degC)\b")
_CUSTOMARY_BASES = {"kg": "lb", "m": "ft", "K": "delta_degF"}
_AS_BILLED = ("kW", "h", "kWh", "kWh/t", "kWh/m^3")
_WORD = re.compile(r"(?<![\^\w])[A-Za-z_]\w*")
_MOST_TRIED, _MOST_KEPT = 2000, 12


@dataclass(frozen=True)
class Plan:
    units: Mapping[str, str]
    """The unit in which each name is put in."""
    result: str
    """The unit of the number that then comes out."""
    costs: Mapping[str, float]
    """How much it is held against the plan that each name must be converted."""
    last_cost: float
    """And that the result must be."""


@lru_cache(maxsize=1024)
def si_unit(unit: str) -> str:
    size = units.sized(unit)
    if size.scale == 1 and size.offset == 0:
        return unit
    if unit in _ANGLES:
        return _ANGLES[unit]
    if size.dimension == units.TEMPERATURE:
        return "K" if size.is_temperature else "delta_degC"
    if (named := unit_for(size.dimension)) in ("", *_SI_UNITS.split()) and not re.search(r"(N|Pa)\*|(J|Wh)/", unit):
        return named
    # Word by word, so that a torque stays in N·m, a throughput in Pa·m³/s and an energy in J/m³.
    with suppress(units.UnitError):
        words = _WORD.sub(lambda word: unit_for(units.sized(word[0]).dimension), unit)
        if units.sized(words).dimension == size.dimension:
            return words
    return named


def unit_for(dimension: units.Dimension) -> str:
    """The usual SI unit of a dimension."""
    named = (name for name in ["", *_SI_UNITS.split()] if units.same_dimension(units.unit(name).dimension, dimension))
    return next(named, None) or _in_bases(dimension, {})


def _in_bases(dimension: units.Dimension, bases: Mapping[str, str]) -> str:
    powers = [(bases.get(base, base), power) for base, power in zip(units.BASES.values(), dimension, strict=True)]
    above, below = (
        [base if power * sign == 1 else f"{base}^{power * sign:.6g}" for base, power in powers if power * sign > 1e-9]
        for sign in (1, -1)
    )
    if not below:
        return "*".join(above)
    return f"{'*'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")


def _customary(unit: str) -> list[str]:
    """A unit in feet and pounds, by the second and by the hour."""
    size = units.sized(unit)
    if size.is_temperature:
        return ["degF", "degR"]
    if size.dimension == units.DIMENSIONLESS or units.named_powers(unit):
        return []
    return [_in_bases(size.dimension, _CUSTOMARY_BASES | {"s": time}) for time in ("s", "h")]


@lru_cache(maxsize=1024)
def _words(unit: str) -> Words:
    if units.sized(unit).scale == 1:
        return frozenset()
    try:
        spelled = _WORD.sub(lambda word: f"_{word[0]}", unit.replace("**", "^")).replace("^", "**")
        tree = ast.parse(spelled, mode="eval").body
        words = {f"_{word}": _alike(word) for word in _WORD.findall(unit)}
        return _left_over(tree, words) or frozenset({(unit, 1.0)})
    except (SyntaxError, ValueError, KeyError):
        return frozenset({(unit, 1.0)})


def _alike(word: str) -> Words:
    return frozenset((name, 1.0) for name in _ALIKE.get(word, (word,)) if units.sized(word).scale != 1)


def _times(left: Words | None, right: Words | None, power: float) -> Words | None:
    if left is None or right is None:
        return None
    total = dict(left)
    for word, own in right:
        total[word] = round(total.get(word, 0.0) + own * power, 9)
    return frozenset(item for item in total.items() if item[1])


def _left_over(node: ast.expr, words: Mapping[str, Words]) -> Words | None:
    """The words that a formula leaves, or None for a zero. Raises ValueError where they clash."""

    def common(*nodes: ast.expr, also: tuple[Words, ...] = ()) -> Words | None:
        found = {*also, *(_left_over(each, words) for each in nodes)} - {None}
        if len(found) > 1:
            raise ValueError("the units differ")
        return found.pop() if found else None

    pure: Words = frozenset()
    if name := dotted(node):
        return pure if name == "pi" else words[name]
    match node:
        case ast.Constant():
            return pure if node.value else None
        case ast.UnaryOp(operand=inner) | ast.Subscript(value=inner):
            return _left_over(inner, words)
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return common(node.left, node.right)
        case ast.BinOp(op=ast.Pow()):
            power = expression(ast.unparse(node.right))
            if power.names:
                return common(node.left, node.right, also=(pure,))
            return _times(pure, _left_over(node.left, words), power.evaluate({}))
        case ast.BinOp():
            sign = -1 if isinstance(node.op, ast.Div) else 1
            return _times(_left_over(node.left, words), _left_over(node.right, words), sign)
        case ast.List():
            return common(*node.elts)
    assert isinstance(node, ast.Call)
    function = dotted(node.func)
    if function == "sqrt":
        return _times(pure, _left_over(node.args[0], words), 0.5)
    keeps_unit = function in ("abs", "min", "max", "sum")
    return common(*node.args, also=() if keeps_unit else (pure,))


def _is_same_kind(first: str, second: str) -> bool:
    one, other = units.sized(first), units.sized(second)
    return units.same_dimension(one.dimension, other.dimension) and one.is_temperature == other.is_temperature


def _cost(own: str, new: str, is_customary: bool) -> float:
    """The problem's own system is the first choice. No kilometres become millimetres, and no price is by the joule."""
    if new == own:
        return 0.0
    if own.endswith("/kWh"):
        return 3.0
    if new == si_unit(own):
        return 1.5 if is_customary else 1.0
    if _CUSTOMARY.search(new):
        return 1.0 if is_customary else 2.6
    return 1.6 if abs(math.log10(units.sized(own).scale / units.sized(new).scale)) < 3.1 - _is_length(own) else 2.6


def _is_length(unit: str) -> bool:
    return units.sized(unit).dimension == units.unit("m").dimension


def _is_dimensional(tree: ast.expr, own: Mapping[str, str], target: str) -> bool:
    """Whether a formula's numbers hide units, as in 121.3 d³/L. It then holds in SI alone."""

    def bases(unit: str) -> Words:
        return frozenset(pair for pair in zip(units.BASES, units.sized(unit).dimension, strict=True) if pair[1])

    try:
        return _left_over(tree, {name: bases(unit) for name, unit in own.items()}) not in (None, bases(target))
    except (ValueError, ArithmeticError):
        return True


@lru_cache(maxsize=8192)
def plans(formula: str, own: tuple[tuple[str, str], ...], target: str, *, must_reach: bool) -> tuple[Plan, ...]:
    """The best ways to work a formula whose names have these units. The last is all in SI.

    A plan that keeps °C or °F holds only if the formula does not care where the scale starts, which the caller tries.
    """
    tree, present = expression(formula).tree, list(dict.fromkeys(unit for _, unit in own))
    metric = [unit for unit in present if _METRIC.search(unit) and unit != "m/s^2"]
    is_customary = sum(bool(_CUSTOMARY.search(unit)) for unit in present) > len(metric)

    def plan(new: Mapping[str, str], result: str) -> Plan:
        costs = {name: _cost(unit, new[unit], is_customary) for name, unit in own}
        last = _cost(target, result, is_customary) if must_reach else 0.0
        return Plan({name: new[unit] for name, unit in own}, result, costs, last)

    def choices(unit: str) -> list[str]:
        others = [other for other in (target, *present) if _is_same_kind(unit, other) and other not in _ANGLES]
        if any(re.search(r"\bk[JW]\b", other) for other in present):
            others.append(re.sub(r"^([JW])/", r"k\1/", unit))
        if any(other.endswith("/kWh") for other in present):
            others += [other for other in _AS_BILLED if _is_same_kind(unit, other)]
        return list(dict.fromkeys([unit, si_unit(unit), *others, *(_customary(unit) if is_customary else [])]))

    in_si_alone = _is_dimensional(tree, dict(own), target)
    options = [[unit for unit in choices(each) if not (in_si_alone and _words(unit))] for each in present]
    found = []
    for chosen in islice(product(*options), _MOST_TRIED):
        new = dict(zip(present, chosen, strict=True))
        try:
            left = _left_over(tree, {name: _words(new[unit]) for name, unit in own})
        except (ValueError, ArithmeticError):
            continue
        results = [target, si_unit(target), *(unit for unit in chosen if _is_same_kind(unit, target))]
        for result in dict.fromkeys([*results, *(_customary(target) if is_customary else [])]):
            if left is None or _words(result) == left:
                found.append(plan(new, result))
    found.sort(key=lambda each: sum(each.costs.values()) + each.last_cost)
    return (*found[:_MOST_KEPT], plan({unit: si_unit(unit) for unit in present}, si_unit(target)))
