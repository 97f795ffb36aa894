"""Units: their size in SI, their dimensions and how they are printed. pint does the converting."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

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

# pint evaluates what it is given, so powers are held to short literals and cannot be stacked.
_POWER = r"(?:\^-?\d{1,2}(?:\.\d{1,12})?)?"
_UNIT = re.compile(rf"(?:1/)?\(*[A-Za-z_][A-Za-z_0-9]*{_POWER}(?:\){_POWER}|[*/]\(*[A-Za-z_][A-Za-z_0-9]*{_POWER})*")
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
    """Read a unit in pint's spelling, such as `W/(m^2*K)`. The empty text is dimensionless."""
    if text in ("", "dimensionless"):
        return Unit(1.0, 0.0, DIMENSIONLESS, False)
    spelled = re.sub(r" ?([*/^]) ?", r"\1", text.strip().replace("**", "^")).replace(" ", "*")
    advice = f'cannot read the unit "{text[:60]}". Write it like kg/m^3, W/(m^2*K), degC or delta_degC.'
    if len(text) > 80 or not _UNIT.fullmatch(spelled):
        raise UnitError(advice)
    units = registry()
    try:
        parsed = units.parse_units(spelled)
        offset = float(units.Quantity(0.0, parsed).to_base_units().magnitude)
        scale = float(units.get_base_units(parsed)[0] if offset == 0 else _degree(units, parsed))
    except Exception as error:  # pint raises many kinds, its tokenizer's among them
        raise UnitError(advice) from error
    powers = dict(parsed.dimensionality)
    if set(powers) - set(BASES) or not 0 < scale < float("inf"):
        raise UnitError(advice)
    dimension = tuple(float(powers.get(base, 0)) for base in BASES)
    return Unit(scale, offset, dimension, dimension == TEMPERATURE and spelled.isalpha())


def _degree(units: Any, scale: Any) -> float:
    return (units.Quantity(1.0, scale) - units.Quantity(0.0, scale)).to_base_units().magnitude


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
    return re.sub(r"\^(-?\d+|n)(?![\w.])", lambda power: superscript(power[1]), text).replace("*", "·")


def superscript(text: str) -> str:
    return text.translate(_SUPERSCRIPTS)
