"""Which decimal mark a student uses, as their own answers show it."""

import re
from collections.abc import Iterable

from grader.marking.reading.characters import MAX_LENGTH, folded
from grader.marking.reading.numerals import EITHER_WAY, DecimalMark

# The first number of an answer, and any that follows an equals sign. Others may be a chart's number or a list.
_VALUE = re.compile(
    r"(?:^(?:[~≈(\[$ ]|about|approx\.?)*|[=≈:] ?\$?)[-+]? ?"
    r"(?P<digits>\d{1,3}(?: \d{3})+[.,]\d+|[\d.,]*\d)(?P<calculator> ?[eE]{1,2}[-+]?\d)?(?P<label>[a-z]?\)? ?[:=])?",
    re.I,
)
_SHOWS: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"[\d ]*\.\d+|[1-9]\d{0,2}(?:,\d{3})+\.\d+|[1-9]\d{0,2}(?:,\d{3}){2,}"),
    ",": re.compile(r"[\d ]+,\d+|[1-9]\d{0,2}(?:\.\d{3})+,\d+|[1-9]\d{0,2}(?:\.\d{3}){2,}"),
}
_COULD_BE_A_LIST = re.compile(r"\d,\d")


def decimal_mark_of(answers: Iterable[str]) -> DecimalMark | None:
    """The mark that all of one student's answers agree on; None if they show both or neither.

    Only a number that can be read in one way shows anything: `12.5`, `0,125` and `1,250,000` do, and `1.250` does not.
    Nor does the point of `1.5e-3`, which a calculator prints in any country. A bare `1,2` may be a list, so it
    casts doubt on a point without settling on a comma.
    """
    shown: set[DecimalMark] = set()
    hinted: set[DecimalMark] = set()
    for answer in answers:
        text = folded(answer[:MAX_LENGTH])
        for value in _VALUE.finditer(text):
            if value["label"] or EITHER_WAY.fullmatch(value["digits"]):
                continue
            for mark, pattern in _SHOWS.items():
                if pattern.fullmatch(value["digits"]) and not (mark == "." and value["calculator"]):
                    (hinted if _COULD_BE_A_LIST.fullmatch(text) and text[0] != "0" else shown).add(mark)
    return shown.pop() if len(shown) == 1 and hinted <= shown else None
