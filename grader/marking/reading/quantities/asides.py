"""What a student adds after a value to say where it came from or what it shows: `from the chart`, `(< 0.1, so OK)`."""

import re
from collections.abc import Iterator
from difflib import get_close_matches

from grader.marking.reading.quantities.asked import Asked
from grader.marking.reading.quantities.conversion import Conversion, conversion
from grader.marking.reading.remarks import changes_the_value
from grader.units.names import COUNTED, UNIT_WORDS

_OPENERS = (
    "from|by|using|via|since|because|so|hence|thus|therefore|which|assuming|taking|with|without|for|at|after|when|"
    "if|as|based on|according to|see|read|found|in (?:the|this|that|both)|on the|off the|through|across|along|"
    "ignoring|neglecting|including|i\\.e|ok|per(?= (?:\\w+ ){0,2}(?:chart|diagram|table|equation))"
)
_START = re.compile(rf"(?<=[^\s=:(\[])(?: ?[(\[]|[,;.] | - | ?(?:->|=>|→|⇒|∴) ?| ?[<>≤≥]| (?=(?:{_OPENERS})\b))", re.I)
_NUMBER = r"-?\d+(?:[.,]\d+)*(?: \d{3})*(?:e[-+]?\d+| ?[*x] ?10\^\(?-?\d+\)?|\^\(?-?\d+\)?)?"
_COMPARISON = r"[<>≤≥]{1,2}=?|(?:less|more|greater|smaller|larger|lower|higher) than|below|above|under|over"
_GIVEN = "at|with|for|using|assuming|taking"
_REFERENCE = r"eqn?s?|equation|fig|figure|chart|table|page|p|section|part|step|example|problem|point|station|case"
# The numbers that are no rival to the answer: a limit, a reference, a condition and a count of trials.
_NO_RIVAL = re.compile(
    rf"(?:(?:{_COMPARISON}) ?|\b(?:{_REFERENCE})\.? ?\(?|\b(?:{_GIVEN}) "
    rf"|\b(?P<name>[^\W\d][\w/]*) ?[=≈] ?){_NUMBER}(?: ?[^\s\d,;()]*[°%/^][^\s,;()]*)?(?=[A-Za-z\s,;)\]]|$)"
    r"|\d+ (?:iterations?|trials?|tries)|\b[^\W\d]+\d\w*",
    re.I,
)
_CONDITION = re.compile(rf"\b({_GIVEN}) {_NUMBER} ?([^\s,;()]*)", re.I)
_QUANTITY = re.compile(
    rf"(?<![\w.^/*])(?P<condition>(?:{_GIVEN}) |\w+ ?= ?)?(?:{_NUMBER} (?:to|and) )?{_NUMBER}"
    r" ?(?P<unit>[^\s\d,;().][^\s,;()]*)"
)
_CONCLUSION = re.compile(
    r"(?:\b(?:so|hence|thus|therefore|and|then|giv\w+)\b|->|=>|[→⇒∴])[^<>]*[=≈]|^[,;.] \S+ ?[=≈]", re.I
)
_OTHER_CONVENTION = re.compile(r"\b(?:darcy|fanning|f_?[DF]|gauge|abs(?:olute)?)(?: f)? ?[=≈]", re.I)
"""Such a number is the answer again, for whoever wanted it the other way."""
_IDIOM = re.compile(
    r"\b(?:no|not) (?!more|less)(?=[a-z]{3})|\bper (?=(?:\w+ ){0,2}(?:chart|diagram|table|equation))", re.I
)
_TURNS_IT = re.compile(
    r"\b(?:small|low|slow|short|few)er\b|\b(?:less|more|inverse|reciprocal|squared|cubed|root|log|ln|pi|sqrt|dozens?|"
    r"\w+ths|thirds?|quarters?|percentage|plus|atmospheric|ambient|wrong|infinit\w+|std|standard|stp|ntp)\b|[%$°*^]",
    re.I,
)
_PLAIN_WORDS = {"in", "at", "as", "is", "a", "the", "for", "same", "chart", "from", "since", "than", "that", "found"}
_AFTER_BRACKET = re.compile(r"[)\]] ?(?!abs|gauge)[^\s(\[][^)\]]*$")
"""It may be the unit of a bare number."""
_MOST_CUTS = 4


def cuts(text: str) -> Iterator[tuple[str, str]]:
    """The ways to cut an answer into a value and an aside, the longest value first."""
    first = re.search(r"\d|\b(?:none|zero|nil|one)\b", text, re.I)
    starts = [found.start() for found in _START.finditer(text, first.start() + 1)] if first else []
    for start in reversed(starts[:_MOST_CUTS]):
        yield text[:start], text[start:].strip()


def is_harmless(aside: str, before: str, asked: Asked, *, has_unit: bool) -> bool:
    """Whether the value stands as it is, with no rival, whatever the aside says."""
    if _has_rival(aside, before, asked) or _is_unit(aside.strip(",;. "), asked):
        return False
    without_quantities = _QUANTITY.sub(lambda found: _less_quantity(found, asked), aside)
    prose = _IDIOM.sub("", _NO_RIVAL.sub(" ", re.sub("->|=>", " ", without_quantities)))
    if re.search(r"\d", prose) or changes_the_value(prose) or _TURNS_IT.search(prose):
        return False
    if not re.search(r"[A-Za-z]{3}|\b(?:ok|at|by)\b|[<>≤≥=]", aside, re.I):
        return False
    if has_unit:
        return True
    if (aside.startswith("in ") and asked.measures("m")) or _AFTER_BRACKET.search(aside):
        return False
    words = re.findall(r"[^\W\d]+", prose)
    return not any(_could_be_its_unit(word, asked, alone=len(words) == 1) for word in words)


def is_after_its_limit(aside: str, value: float, figures: int) -> bool:
    """In `4000 < 12500` the answer may be the second number. A limit is the rounder of the two."""
    limit = re.match(r"[<>≤≥]+=? ?-?([\d.,]+)", aside)
    return limit is not None and bool(value) and len(re.sub(r"\D", "", limit[1]).strip("0")) >= figures


def _is_unit(text: str, asked: Asked) -> bool:
    found = conversion(text, asked)
    return isinstance(found, Conversion) or found.reason != "unreadable"


def _less_quantity(found: re.Match[str], asked: Asked) -> str:
    """A quantity of another kind is no rival, and nor is one that is stated as a condition."""
    kind = conversion(found["unit"], asked)
    if isinstance(kind, Conversion):
        return " " if found["condition"] else found[0]
    return " " if kind.reason == "wrong-dimension" and found["unit"] not in ("%", "in", "x") else found[0]


def _has_rival(aside: str, before: str, asked: Asked) -> bool:
    """Whether it draws a conclusion, gives the same name another value, or could offer a second answer."""
    names = {found["name"] for found in _NO_RIVAL.finditer(aside) if found["name"]}
    if any(re.search(rf"\b{re.escape(name)} ?[=≈]", before) for name in names):
        return True
    if _CONCLUSION.search(aside) or _OTHER_CONVENTION.search(aside):
        return True
    # Brackets show `(with 14 kW)` to be a condition. Without them only `at` does, before a number with a unit.
    conditions = () if aside[0] in "([" else _CONDITION.finditer(aside)
    return any(
        not unit or (word.lower() != "at" and isinstance(conversion(unit, asked), Conversion))
        for word, unit in map(re.Match.groups, conditions)
    )


def _could_be_its_unit(word: str, asked: Asked, *, alone: bool) -> bool:
    """After a bare number a word may be the unit, even if it is misspelt."""
    if word.lower() in _PLAIN_WORDS or word.lower().removesuffix("s") in COUNTED.split():
        return False
    spellings = [word, *(get_close_matches(word.lower(), UNIT_WORDS, 3, 0.8) if len(word) > 3 else ())]
    found = [conversion(spelling, asked) for spelling in spellings]
    if any(isinstance(one, Conversion) and one != Conversion() for one in found):
        return True
    return alone and not asked.measures("") and len(spellings) > 1
