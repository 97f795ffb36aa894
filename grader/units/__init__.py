"""Units: their size in SI, their dimensions and how they are printed. The size of each word comes from pint."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import accumulate, islice, product
from pathlib import Path
from typing import Any

from grader.units.basis import without_basis
from grader.units.names import WRONG_CASE, Name, word_readings
from grader.units.syntax import unit_factors

Dimension = tuple[float, ...]
"""Powers of the base units in `BASES`."""

BASES = {
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[temperature]": "K",
    "[substance]": "mol",
    "[current]": "A",
    "[currency]": "USD",
}
DIMENSIONLESS: Dimension = (0.0,) * len(BASES)
TEMPERATURE: Dimension = tuple(float(base == "[temperature]") for base in BASES)

KNOWN_WORDS = Path(__file__).parent.with_name("unit_words.json")

_TOKEN = re.compile(r"\^[-\d.]+|\w+|[*/()]")
_POWER = r"(?:\^-?\d{1,2}(?:\.\d{1,12})?)?"
_UNIT = re.compile(rf"(?:1/)?\(*[A-Za-z_][A-Za-z_0-9]*{_POWER}(?:\){_POWER}|[*/]\(*[A-Za-z_][A-Za-z_0-9]*{_POWER})*")
_MISREAD_BY_PINT = re.compile(r"\b(?:cfm|kmph|pct|TR|Nm|centigrade)\b|W/mK\b")
"""No author means a centifermi, a picocarat or watts per millikelvin."""
_MOST_READINGS = 256
_NAMED_POWER = re.compile(r"\^([A-Za-z]\w*)")
_PRINTED = {
    "degC": "°C",
    "degF": "°F",
    "degR": "°R",
    "delta_degC": "K",
    "delta_degF": "°F",
    "percent": "%",
    "dimensionless": "",
    "degree": "°",
    "micrometer": "µm",
    **{f"u{name}": f"µ{name}" for name in ("m", "s", "g", "L", "N", "Pa", "J", "W", "mol")},
    "liter": "L",
    "tonne": "t",
    "metric_ton": "t",
    "hour": "h",
    "inch": "in",
    "rps": "rev/s",
}
_SUPERSCRIPTS = str.maketrans("0123456789-n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_UNSETTLED = ("ton", "tons", "barrel", "barrels", "bbl", "gr", "mil", "mils", "c")
"""pint and students mean different things by these, so they are read in pint's spelling or not at all."""


class UnitError(ValueError):
    """A unit that cannot be read."""


@dataclass(frozen=True)
class Unit:
    """A unit's relation to SI: si = value × scale + offset."""

    scale: float
    offset: float
    dimension: Dimension
    is_temperature: bool
    """True of a point on a temperature scale (K, degC); false of a difference (delta_degC) and of all else."""

    def to_si(self, value: Any) -> Any:
        return value * self.scale + self.offset

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.scale


@cache
def registry() -> Any:
    """pint's registry, with money. Built on first use because that is slow."""
    import pint

    units: Any = pint.UnitRegistry()
    units.define("USD = [currency]")
    return units


@lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """Read a unit in pint's spelling, such as `W/(m^2*K)`, or else in a student's: `W/m2-K`, `lbm`, `psia`.

    The empty text is dimensionless.
    """
    if text in ("", "dimensionless"):
        return Unit(1.0, 0.0, DIMENSIONLESS, False)
    spelled = re.sub(r" ?([*/^]) ?", r"\1", text.strip().replace("**", "^")).replace(" ", "*")
    advice = f'cannot read the unit "{text[:60]}". Write it like kg/m^3, W/(m^2*K), degC or delta_degC.'
    found = None
    if len(text) <= 80:
        if _UNIT.fullmatch(spelled) and _is_balanced(spelled) and not _MISREAD_BY_PINT.search(spelled):
            with suppress(ValueError, ArithmeticError):
                found = _product(iter(_TOKEN.findall(spelled)))
        with suppress(ArithmeticError):
            found = found or _as_typed(text)
    if not found or not 0 < found.scale < math.inf:
        raise UnitError(advice)
    return found


def _as_typed(text: str) -> Unit | None:
    """The plainest reading in students' names. No asked unit can settle a doubt here, so there must be none."""
    groupings = unit_factors(without_basis(text.replace("µ", "μ").translate(_LOWERED))[0])
    if len(groupings) != 1 or any(factor.indexed or factor.word.lower() in _UNSETTLED for factor in groupings[0]):
        return None
    factors = groupings[0]
    by_cost: dict[int, set[Unit]] = {}
    for readings in islice(product(*(word_readings(factor.word) for factor in factors)), _MOST_READINGS):
        powers = [
            (_sized_name(name), factor.outer * (factor.power if place == len(reading.names) else 1))
            for factor, reading in zip(factors, readings, strict=True)
            for place, name in enumerate(reading.names, 1)
        ]
        by_cost.setdefault(sum(reading.cost for reading in readings), set()).add(_multiplied(powers))
    least = min(by_cost, default=WRONG_CASE)
    return by_cost[least].pop() if least < WRONG_CASE and len(by_cost[least]) == 1 else None


def _sized_name(name: Name) -> Unit:
    found = unit(name.unit)
    return replace(found, scale=found.scale * name.factor)


def _is_balanced(text: str) -> bool:
    depths = list(accumulate((character == "(") - (character == ")") for character in text))
    return min(depths) >= 0 and depths[-1] == 0


def _product(tokens: Iterator[str]) -> Unit:
    """Multiply out words up to a closing bracket. Inside a product, degC is a difference."""
    factors: list[tuple[Unit, float]] = []
    sign = 1.0
    for token in tokens:
        if token == ")":
            break
        if token in "*/":
            sign = 1.0 if token == "*" else -1.0
        elif token.startswith("^"):
            factors[-1] = factors[-1][0], factors[-1][1] * float(token[1:])
        elif token != "1":
            factors.append((_product(tokens) if token == "(" else _known().get(token) or from_pint(token), sign))
    return _multiplied(factors)


def _multiplied(factors: list[tuple[Unit, float]]) -> Unit:
    if len(factors) == 1 and factors[0][1] == 1:
        return factors[0][0]
    dimension = (sum(found.dimension[base] * power for found, power in factors) + 0.0 for base in range(len(BASES)))
    return Unit(math.prod(found.scale**power for found, power in factors), 0.0, tuple(dimension), False)


@cache
def _known() -> dict[str, Unit]:
    """What pint says of the commonest words, kept because starting pint takes most of a second."""
    sizes = json.loads(KNOWN_WORDS.read_bytes())
    return {word: Unit(scale, offset, tuple(powers), point) for word, (scale, offset, powers, point) in sizes.items()}


def from_pint(word: str) -> Unit:
    """Raises ValueError for a word that pint does not know."""
    units = registry()
    try:
        parsed = units.parse_units(word)
        offset = float(units.Quantity(0.0, parsed).to_base_units().magnitude)
        scale = float((units.Quantity(1.0, parsed) - units.Quantity(0.0, parsed)).to_base_units().magnitude)
    except Exception as error:  # pint raises many kinds, its tokenizer's among them
        raise ValueError(word) from error
    powers = dict(parsed.dimensionality)
    if set(powers) - set(BASES):
        raise ValueError(word)
    dimension = tuple(float(powers.get(base, 0)) for base in BASES)
    return Unit(scale, offset, dimension, dimension == TEMPERATURE and not word.startswith("delta_"))


def named_powers(text: str) -> list[str]:
    """The names that a unit uses as powers: `n` in `Pa*s^n`."""
    return _NAMED_POWER.findall(text)


def with_powers(text: str, values: Mapping[str, Any]) -> str:
    """A unit with its named powers filled in: `Pa*s^n` becomes `Pa*s^0.5`."""
    return _NAMED_POWER.sub(lambda match: "^" + f"{values[match[1]]:.10f}".rstrip("0").rstrip("."), text)


@lru_cache(maxsize=4096)
def sized(text: str) -> Unit:
    """A unit for converting values. A named power may stand only on an SI unit, so its value does not matter."""
    return unit(_NAMED_POWER.sub("", text))


def same_dimension(first: Dimension, second: Dimension) -> bool:
    return all(abs(a - b) < 1e-6 for a, b in zip(first, second, strict=True))


def dimension_text(dimension: Dimension) -> str:
    """A dimension as base units, in pint's spelling."""
    powers = zip(BASES.values(), dimension, strict=True)
    parts = [base if power == 1 else f"{base}^{power:.6g}" for base, power in powers if abs(power) > 1e-9]
    return "*".join(parts) or "dimensionless"


@lru_cache(maxsize=4096)
def pretty(text: str) -> str:
    """A unit as it is printed: `W/(m^2*K)` becomes `W/(m²·K)`."""
    text = re.sub(r"[A-Za-z_]+", lambda word: _PRINTED.get(word[0], word[0]), text.replace("**", "^"))
    text = re.sub(r"(?<![\w.])([cdkm]?m|ft|in|s)([234])(?![\w.])", r"\1^\2", text)
    return re.sub(r"\^(-?\d+|n)(?![\w.])", lambda power: superscript(power[1]), text).replace("*", "·")


def superscript(text: str) -> str:
    return text.translate(_SUPERSCRIPTS)
