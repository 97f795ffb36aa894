"""A typed unit as a list of words with powers: `W/m2 K` is W, m⁻² and K⁻¹."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from grader.units.names import PREFIX_WORDS

_MOST_WORDS = 10
_MOST_BRACKETS = 4
_LENGTH = r"(?<![A-Za-z])([μumc]?m|in(?:ch(?:es)?)?|ft|feet|foot|microns?|(?:milli|centi)?met(?:er|re)s?)\.? ?"
_SCALE = r"(?:([CFKR])|(C)el[sc]ius|(C)entigrade|(F)ah?renheit|(K)elvins?|(R)ankine)(?![a-z])"
_STUFF = (
    "water|h2o|steam|air|oil|milk|gas|liquid|fluid|solids?|vapou?r|condensate|juice|feed|product|fuel|ice|mercury|"
    "brine|slurry|sand"
)
_REWRITES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"h_\{?2\}?o", "H2O"),
    (r"\b(lb|kg)_\{?([mf])\b\}?", r"\1\2"),
    (r"\b(?:pounds?|lbs?)[ -]force", "lbf"),
    (r"\b(?:pounds?|lbs?)[ -]mass", "lbm"),
    (r"\b(?:kilograms?|kg)(?:[ -]force|-f\b)", "kgf"),
    (r"\b(?-i:([kMG]W)(?:e|th|_e|_th|\((?:e|th)\)))(?![a-z])", r"\1"),
    (r"\b(?:wt|vol|mass|mol)\.? ?(?=%)|(?<=%) ?(?:w/w|v/v|by (?:weight|mass|volume))", ""),
    (r"\b(?:mu|micro) ?(?=m\b)", "μ"),
    (r"\b(kg|lb|g)[ -](mol)", r"\1\2"),
    (r"\bmetric[ _]ton(?:ne)?s?", "tonne"),
    (r"\btons? (?:of )?(?:refrigeration|cooling)|\brefrigeration tons?", "TR"),
    (r"\b(?:short|u\.?s\.?)[ _]tons?\b|\btons? \((?:short|us)\)", "shortton"),
    (r"\b(?:long|imperial|uk)[ _]tons?\b|\btons? \((?:long|uk)\)", "longton"),
    (r"\bfl(?:uid|\.)? ?(?:oz|ounces?)", "floz"),
    (r"\bactual (?=cu|cf|ft|m)", ""),
    (r"\bmm ?btu", "mmbtu"),
    (r"\blb ?\(([mf])\)", r"lb\1"),
    (r"\bu\.?s\.? ?(?=gal|gpm|dollar|\$)", ""),
    (r"\b(?:imp(?:erial)?\.?|uk)[ _]?gal(?:lon)?s?", "impgal"),
    (r"\bhorse[ -]power", "hp"),
    (r"\b(r\.p\.m|k\.w|h\.p|p\.s\.i|c\.c|b\.t\.u)\b", lambda match: match[0].replace(".", "")),
    (r"\bt?r/(?=min|s\b)", "rev/"),
    (r"\bp\.a\.?$|/a$|\b(?:a year|annually|yearly)$", "/year"),
    (r"\b(?:an?|each|every) (second|minute|hour|day|week|month|year)$", r"/\1"),
    (r"^#(?= ?/)", "lb"),
    (r"\bper[ -]cent\b|%(?:age\b)?", " percent "),
    (r"‰", " permille "),
    (r"\$", " USD "),
    (r"¢", " cent "),
    (r"\^[({]?[o0°][)}]?(?= ?[CF]\b)|^[*'](?=[CF]$)|^o(?=F$)", "°"),
    (r"(?:(?<![A-Za-z])(?!(?-i:of|OF))o ?|(?-i:o(?=[CF])))(?=[CFK]\b)", "°"),
    (r"\b([CF])°", r"°\1"),
    (rf"(?:°|deg(?:ree)?s?\.?)[ _]?{_SCALE}", lambda match: f" deg{''.join(match.groups('')).upper()} "),
    (r"(?:\bdelta_?|Δ) ?(?=deg)", "delta"),
    (r"°", " degree "),
    (r"^(?:\"|'')", "in "),
    (r"^'", "ft "),
    (rf"\b({'|'.join(PREFIX_WORDS)})[ -](?!per\b)(?=[a-z]{{3}})", r"\1"),
    (rf"{_LENGTH}(?:of )?(?:hg|mercury)\b(?: column)?", r"\1 mercurycolumn"),
    (rf"{_LENGTH}(?:of )?(?:h2o|water|w\.?[cg]|aq)\b(?: column)?\.?", r"\1 watercolumn"),
    (rf"(?<=\S) (?:of )?(?:dry )?(?:{_STUFF})\b| (?:of )?(?:(?:pipe|tube) )?length\b| of (?:pipe|tube)\b", ""),
    (r"\b(?:square(?!d\b)|sq(?!uare))\.? ?([a-zμ]+)", r"\1^2"),
    (r"\b(?:cubic ?|cu[. ] ?|cu(?=ft|in))([a-zμ]+)", r"\1^3"),
    (r" squared?\b", "^2"),
    (r" cubed?\b", "^3"),
    (r"\bper\b", "/"),
    (r"/ ?(\(?)10 ?(?=[a-z])", r"/\1tenof "),
    (r"/ ?(\(?)(?:100|hundred) ?-?(?=[a-z])", r"/\1hundredof "),
    (r"/ ?(\(?)(?:1,?000|thousand) ?-?(?=[a-z])", r"/\1thousandof "),
    (r"\b(Pa[ .·]?s|s)n\b", r"\1^n"),
    (r"\*\*", "^"),
    (r"(?<=\S) x (?=[a-z])", "*"),
)
_RESPELLINGS = tuple((re.compile(pattern, re.I | re.A), spelling) for pattern, spelling in _REWRITES)
_NUMBER = r"\d{1,2}(?:[.,]\d{1,12})?(?!\d)"
_EXPONENT = rf"(?:[+-] ?)?(?:{_NUMBER}(?: ?- ?n\b)?|n\b'?(?: ?- ?\d)?)"
_POWER = re.compile(
    rf" ?\^ ?(?:[(\[{{] ?({_EXPONENT}|-?\d/[1-9]) ?[)\]}}]|({_EXPONENT}))"
    rf"|(-?{_NUMBER})|\((-\d|2-n|n-2)\)| (-\d|[23])(?![\d.,])"
)
_TOKEN = re.compile(r" ?(?:([^\W\d_]+)|([(\[{])|([)\]}])|(/)|([*·])|[.-]|,(?=[^\W\d_])|(1)(?= ?/))")


@dataclass(frozen=True)
class Factor:
    word: str
    power: float = 1.0
    """The power typed after the word. In a joined word it belongs to the last unit alone, as in `ms-1`."""
    indexed: float = 0.0
    """How many times the flow index n is added to `power`."""
    outer: float = 1.0
    """The power that slashes and brackets give to the whole word."""


def unit_factors(text: str) -> list[tuple[Factor, ...]]:
    """The ways to group a unit, likeliest first; none if it is not written like a unit."""
    for pattern, spelling in _RESPELLINGS:
        text = pattern.sub(spelling, text).replace("  ", " ")
    text = " ".join(text.split())
    groupings = []
    for star_ends_denominator in (False, True):
        group = _group(text, 0, 0, star_ends_denominator)
        if group and 0 < len(group[0]) <= _MOST_WORDS and group[0] not in groupings:
            groupings.append(group[0])
    return groupings


def _group(text: str, at: int, depth: int, star_ends_denominator: bool) -> tuple[tuple[Factor, ...], int] | None:
    """The factors from `at` to the closing bracket or the end."""
    factors: list[Factor] = []
    side, awaited = 1.0, False
    while at < len(text):
        token = _TOKEN.match(text, at)
        if not token:
            return None
        word, opening, closing, slash, star, one = token.groups()
        at = token.end()
        if closing:
            return (tuple(factors), at) if depth and factors and not awaited else None
        if word:
            power, indexed, at = _power(text, at)
            factors.append(Factor(word, power, indexed, side))
        elif opening:
            inner = _group(text, at, depth + 1, star_ends_denominator) if depth < _MOST_BRACKETS else None
            if not inner:
                return None
            power, indexed, at = _power(text, inner[1])
            if indexed:
                return None
            factors += [replace(factor, outer=factor.outer * power * side) for factor in inner[0]]
        elif awaited or (one and side < 0):
            return None
        elif slash:
            side = -1.0
        elif star and star_ends_denominator:
            side = 1.0
        awaited = bool(slash or star)
    return None if depth or awaited else (tuple(factors), at)


def _power(text: str, at: int) -> tuple[float, float, int]:
    """The power at `at`, as a number and a multiple of n, and where it ends."""
    match = _POWER.match(text, at)
    if not match:
        return 1.0, 0.0, at
    typed = "".join(match.groups("")).replace(" ", "").replace(",", ".").replace("'", "")
    if "/" in typed:
        top, bottom = typed.split("/")
        return int(top) / int(bottom), 0.0, match.end()
    indexed = -1.0 if "-n" in typed else float("n" in typed)
    return float(re.sub("[+-]?n", "", typed) or 0), indexed, match.end()
