"""The slips that can spoil any numerical answer, and what to say of each."""

import math
import re

from grader import units
from grader.bank.solving.variant import Key
from grader.marking.evidence import last_digit
from grader.physics.constants import ATMOSPHERE, ICE_POINT

_ATMOSPHERE_SHARE = 0.05
_TIME = list(units.BASES).index("[time]")
_TIMED = re.compile(r"\b(?:s|min|h|hour|rpm|rps)\b")

GENERAL = {
    "sign": "The size is right but the sign is not. Check which direction counts as positive.",
    "percent for fraction": "That is the percentage, but a fraction was asked for. Divide by 100, or write the % sign.",
    "fraction for percent": "That is the fraction, but a percentage was asked for. Multiply by 100.",
    "Celsius for kelvin": "That is off by 273: check whether the figure is in °C or in K.",
    "temperature for difference": "That is off by 273. A temperature difference is the same number in °C and in K.",
    "gauge for absolute": "That is off by one atmosphere: check whether a gauge or an absolute pressure is asked for.",
    "power of ten": "The digits are right but the power of ten is not. Check your prefixes and unit conversions.",
    "near miss": "Close, and rounding on the way could account for the gap. Keep more figures as you go.",
    "too few figures": "That is rounded too far. Give three significant figures.",
    "unit of time": "That is out by a factor of 60 or 3600. Check your seconds, minutes and hours.",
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


def general_slip(value: float, right: float, unit: str, width: float, figures: int = 0) -> str:
    """The name in GENERAL of the slip that turns the right number into this one, to within `width`; or nothing."""
    size, figures = units.sized(unit), figures or 6

    def is_right(mended: float, typed: float | None = None) -> bool:
        return abs(mended - right) <= width + last_digit(mended if typed is None else typed, max(figures, 3))

    def is_shifted(amount: float) -> bool:
        return width * size.scale < amount / 2 and any(
            is_right(value + by / size.scale, value) for by in (amount, -amount)
        )

    if figures < 3 and abs(value - right) <= last_digit(value, 2):
        return "too few figures"
    if is_right(-value):
        return "sign"
    if size.dimension == units.TEMPERATURE:
        if is_shifted(ICE_POINT) or is_shifted(round(ICE_POINT)):
            return "Celsius for kelvin" if size.is_temperature else "temperature for difference"
    elif unit == "" and is_right(value / 100):
        return "percent for fraction"
    elif unit == "percent" and is_right(value * 100):
        return "fraction for percent"
    if value * right > 0 and not size.is_temperature:
        power = round(math.log10(abs(value)) - math.log10(abs(right)))
        if 0 < abs(power) <= 12 and is_right(value / 10.0**power):
            return "power of ten"
        if (
            size.dimension[_TIME]
            and _TIMED.search(unit)
            and any(is_right(value * by) or is_right(value / by) for by in (60, 3600))
        ):
            return "unit of time"
    if size.dimension != units.unit("Pa").dimension or not is_shifted(ATMOSPHERE):
        return ""
    # At a few atmospheres a band is so wide that many another error would fall in it.
    beside = abs(abs(value - right) - ATMOSPHERE / size.scale) - last_digit(value, max(figures, 3))
    return "gauge for absolute" if beside <= _ATMOSPHERE_SHARE * ATMOSPHERE / size.scale else ""
