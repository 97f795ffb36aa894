"""Units that a file gives apart from the number: in a heading, a column or a row of their own."""

import re

from grader.intake.formats.labels import narrow

_NO_UNIT = re.compile(r"[-‐‑‒–—―−_/.∅]*|1|n/a|none|nil|no units?|unitless|(non-?)?dimension(less|al)", re.IGNORECASE)
_SPELT_OUT = re.compile(
    r"(kilo|mega|milli|centi|micro)?(met(er|re)|lit(er|re)|second|minute|hour|watt|joule|pascal|newton|gram|poise)s?"
    r"|kelvins?|celsius|fahrenheit|degrees?|percent|inch(es)?|tonnes?|pounds?|gallons?|years|moles|microns?",
    re.IGNORECASE,
)
_LEAD_IN = re.compile(r"^(?:[^()\[\]]*[=≈~]|[A-Za-z. ]+ ) ?")
_LETTERS_OF_NUMBERS = re.compile(
    r"(?<=[\d.]) ?[eE]{1,2} ?(?=[-+−–]?\d)|(?<=[\d.]) ?[xX] ?(?=\d)|\\(times|cdot)|\b(sqrt|exp|ln|log|pi)\b|π"
)
_FIGURES = re.compile(r"[-+−–]?[\d.,(√][-+−–±\d.,٫٬'’\s×*·⋅/^(){}√⁺⁻⁰¹²³⁴-⁹]*(?<!['’])")
_REMARK = re.compile(r" +(?:\([^()]*[A-Za-z]{5}[^()]*\)|approx(?:\.|imately)?|(?:from|by|using) .*)$")


def is_bare_number(text: str) -> bool:
    """Whether it is a number, however written, with no unit."""
    figures = _LETTERS_OF_NUMBERS.sub("", narrow(text).replace("。", ".")).strip()
    return any(map(str.isdecimal, figures)) and bool(_FIGURES.fullmatch(figures))


def stated_unit(cell: str) -> str:
    """The unit in a cell that is meant for one; nothing for a dash or the like."""
    unit = narrow(cell).strip()
    if match := re.fullmatch(r"\[(.*)\]|\(((?:[^()]|\([^()]*\))*)\)", unit[:100]):
        unit = (match[1] or match[2] or "").strip()
    return "" if _NO_UNIT.fullmatch(unit) else unit


def unit_hint(text: str) -> str:
    """`kPa` for the `(kPa)` or `in kPa` that may follow a label; nothing for `(2 points)` or `(velocity)`."""
    match = re.fullmatch(r"\((?:in )?(.{1,25})\)|\[(.{1,25})\]|(?:in |/ ?)(\S{1,25})", text.strip())
    inner = stated_unit(match[match.lastindex or 0]) if match else ""
    words = [word for word in re.findall(r"[A-Za-z]{5,}", inner) if not _SPELT_OUT.fullmatch(word)]
    return "" if words or re.search(r"^[\d.]+(?![/\d])|\bpts?\b", inner) else inner


def with_unit(value: str, unit: str) -> str:
    """A unit from a column of its own joins a value that is there and does not end in it already."""
    unit = unit and stated_unit(unit)
    if not value or not unit or re.search(rf"[\d\s]{re.escape(unit)}$", narrow(value[-100:])):
        return value
    return type(value)(f"{value} {unit}")


def under_unit(value: str, unit: str) -> str:
    """A heading's unit joins a number, perhaps after `u =` or before a remark, that has none of its own."""
    if not unit or len(value) > 200:
        return value
    remark = _REMARK.search(value)
    number = value[: remark.start()] if remark else value
    if not is_bare_number(_LEAD_IN.sub("", narrow(number))):
        return value
    if remark and (inner := unit_hint(remark[0])):
        return f"{number} {inner}"
    return with_unit(number, unit) + remark[0] if remark else with_unit(value, unit)
