"""The slips that can spoil any numerical answer, and what to say of each."""

import math

from grader import units
from grader.bank.solving.variant import Key
from grader.marking.reading import Reading
from grader.physics.constants import ATMOSPHERE

_ICE_POINT = 273.15
_NEAR = 2.5
"""A near miss is within this many tolerances."""

GENERAL = {
    "sign": "The size is right but the sign is not. Check which direction counts as positive.",
    "percent for fraction": "That is the percentage, but a fraction was asked for. Divide by 100, or write the % sign.",
    "fraction for percent": "That is the fraction, but a percentage was asked for. Multiply by 100.",
    "Celsius for kelvin": "That is off by 273: check whether the figure is in °C or in K.",
    "temperature for difference": "That is off by 273. A temperature difference is the same number in °C and in K.",
    "gauge for absolute": "That is off by one atmosphere: check whether a gauge or an absolute pressure is asked for.",
    "power of ten": "The digits are right but the power of ten is not. Check your prefixes and unit conversions.",
    "near miss": "Close, but outside the tolerance. Keep more figures as you go, and check any chart reading.",
    "wrong dimension": "The unit is of the wrong kind.",
    "constant factor": "The form is right, but the numerical factor is not.",
}


def width_at(key: Key, target: float) -> float:
    """The key's tolerance, in proportion for another value where it is a share of the key."""
    in_proportion = key.tolerance < abs(key.value) / 2 and not units.unit(key.unit).is_temperature
    return key.tolerance * abs(target / key.value) if in_proportion else key.tolerance


def fits(value: float, key: Key, target: float | None = None) -> bool:
    """Whether a value is within tolerance of the key, or of another `target`."""
    target = key.value if target is None else target
    return abs(value - target) <= (width_at(key, target) * (1 + 1e-9) if key.kind == "number" else 1e-9)


def general_slip(reading: Reading, key: Key) -> str:
    """The name in GENERAL of the slip that explains a wrong answer; empty if none does."""
    value, unit = reading.value, units.unit(key.unit)
    if key.kind != "number":
        return ""
    if fits(-value, key):
        return "sign"
    if unit.dimension == units.TEMPERATURE:
        if any(fits(value + shift / unit.scale, key) for shift in (_ICE_POINT, -_ICE_POINT)):
            return "Celsius for kelvin" if unit.is_temperature else "temperature for difference"
    elif key.unit == "" and fits(value / 100, key):
        return "percent for fraction"
    elif key.unit == "percent" and fits(value * 100, key):
        return "fraction for percent"
    if abs(value - key.value) <= _NEAR * key.tolerance:
        return "near miss"
    if value * key.value > 0 and not unit.is_temperature:
        power = round(math.log10(abs(value)) - math.log10(abs(key.value)))
        if 0 < abs(power) <= 12 and fits(value / 10.0**power, key):
            return "power of ten"
    is_pressure = unit.dimension == units.unit("Pa").dimension
    if is_pressure and any(fits(value + shift / unit.scale, key) for shift in (ATMOSPHERE, -ATMOSPHERE)):
        return "gauge for absolute" if key.tolerance * unit.scale < ATMOSPHERE / 2 else ""
    return ""
