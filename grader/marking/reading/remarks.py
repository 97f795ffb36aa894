"""The words around a value. Those that cannot change it are set aside; any others leave the answer for review."""

import re
from collections.abc import Callable

from grader.marking.reading.errors import AnswerError, quoted

_HEDGES = r"approx(?:imately|\.)?|appx\.?|about|around|roughly|nearly|almost|circa|ca?\.|ca|exactly|only|just|so|say"
_QUANTITIES = (
    "answer|ans|result|final|the|total|mean|average|maximum|minimum|max|min|net|required|outlet|inlet|exit|overall|"
    "velocity|speed|pressure|drop|loss|head|flow|rate|mass|heat|power|work|energy|temperature|difference|area|length|"
    "diameter|radius|height|depth|thickness|time|force|volume|density|viscosity|efficiency|ratio|coefficient|cost|"
    "friction|factor|reynolds|number|duty|flux|gauge|absolute|re|nu|pr|ntu|lmtd|npsh|mach"
)
_LEAD_IN = re.compile(
    rf"(?:[~≈=:∴→⇒] ?|-> ?|(?:{_HEDGES}|{_QUANTITIES}|by|of|a(?= factor))(?![a-z])[.,]? ?"
    r"|\(?\d{0,2}[a-z]\) ?|[a-z]\. (?=\d))+",
    re.I,
)
_SENTENCE = re.compile(
    r"[^\d=:]*?"
    r"(?:\b(?:is|are|equals|(?:will|would) be|takes|needs?|equal to|comes (?:out )?to|I (?:got|get|found))|'s) ",
    re.I,
)
_CHANGES_THE_VALUE = re.compile(
    r"[<>≤≥≠!?]|n't|\( ?[x*] ?10\^|"
    r"\b(?:not|no|never|or|either|maybe|than|least|most|between|negative|minus|half|twice|double|times|"
    r"per|each|hundreds?|thousands?|[mb]illions?|lakhs?|kilo|mega|milli|percent|vac|vacuum|zero|freezing|"
    r"denominator|numerator|inverted|metric|imperial|short ton|long ton|uk|"
    r"(?:below|under) atm\w*)\b",
    re.I,
)
_HARMLESS = (
    rf"{_HEDGES}|{_QUANTITIES}|rounded|estimated|needed|up|down|upwards?|downwards?|left|right|upstream|downstream|"
    "inwards?|outwards?|forwards?|backwards?|clockwise|anticlockwise|counterclockwise|horizontal(?:ly)?|"
    "vertical(?:ly)?|to|towards|from|into|out|of|at|on|by|for|is|it|and|as|above|below|high|long|deep|wide|thick|tall|"
    "lost|gained|gain|added|removed|absorbed|released|rejected|supplied|input|output|rise|fall|increase|decrease|"
    "reduction|greater|larger|higher|faster|more|cooling|heating|laminar|turbulent|transitional|choked|darcy|fanning|"
    "moody|water|air|oil|steam|fluid|liquid|gas|milk|pipe|tube|wall|tank|pump|surface|system|room|surroundings|"
    "efficient|dimensionless|unitless|hence|therefore|dia|id|od|hot|cold|same|unchanged|"
    "counterflow|countercurrent|cocurrent|crossflow|are|motor"
)
_HARMLESS_WORD = re.compile(_HARMLESS.replace("|min|", "|").replace(r"ca?\.|ca|", ""), re.I)
_PRECISION = r"(?:(?:rounded )?to )?\d ?(?:s\.? ?f|d\.? ?p|sig(?:nificant|\.)? ?fig(?:ure)?s?|decimal places?)\.?"
_STOCK_REMARK = re.compile(
    rf"[ ,]*(?:[(\[](?:{_PRECISION}|no units?|SI(?: units)?|-|\+ve|[<>] ?[\d ,]+)[)\]]|\bSI units|"
    rf"(?<![^ ]){_PRECISION}|\bno units?|\bin (?:total|diameter|length)"
    r"|(?:±|\+/?-) ?[\d.,]+ ?[^\d ]*|[↑↓←→✓✔]|\bI think)$",
    re.I,
)
_DIRECTION = re.compile(
    r"[↑↓←→]|\b(?:up|down|(?:up|down|in|out|back)wards?|into|out|from|by|above|below|lost|loss|gain(?:ed)?|added|"
    r"removed|absorbed|released|rejected|supplied|input|output|rise|fall|drop|(?:in|de)crease|cooling|heating)\b",
    re.I,
)
_AT_STANDARD_STATE = re.compile(r"\b(?:standard|normal|std|stp|ntp)\b", re.I)
_BRACKETED = re.compile(r" ?[(\[]([^()\[\]]+)[)\]]$")
_OPENING = re.compile(r"(?:(?:so|thus|hence|therefore|then),? |[∴⇒→] ?|=> ?|\d{0,2}[a-z]\) )", re.I)
_AFTER_FORMULA = re.compile(
    r"(?<=\S)(?: ?[(\[](?P<bracketed>[^()\[\]]+)[)\]]"
    r"|[,;]? (?P<clause>(?:at|when|where|with|for|if|from|by|since|because|assuming|using|taking|in the|of the|as) .+)"
    r"|[,;] (?P<limits>-?\w+(?: ?[<>≤≥]=? ?\w+){1,2})"
    r"|, (?P<words>[A-Za-z -]+))$"
)
_STATES_A_VALUE = re.compile(
    r"(?:-?\w+ ?[<≤]=? ?)?\b[^\W\d]\w* ?(?:[<>]=|[=<>≤≥]) ?"
    r"(?:[\d.]+ (?:k?J/\(?k?(?:mol|g)[ .·*/]?K\)?|k?g/m\^?\(?3\)?|m/s\^?\(?2\)?)|[\w.]+)"
)


def without_opening(text: str) -> str:
    """`so v = 2 g h` becomes `v = 2 g h`."""
    if (sentence := _SENTENCE.match(text)) and is_label(sentence[0]) and not re.search(r"[-+*/^']", sentence[0]):
        text = text[sentence.end() :]
    opening = _OPENING.match(text)
    return text[opening.end() :] if opening else text


def formula_without_remark(text: str, is_formula: Callable[[str], bool]) -> str:
    """`24/Re (laminar flow)` becomes `24/Re`. A remark has words or a condition, and no formula of its own."""
    while found := _AFTER_FORMULA.search(text):
        before, remark = (
            text[: found.start()],
            found["bracketed"] or found["clause"] or found["limits"] or found["words"],
        )
        prose = _STATES_A_VALUE.sub("", remark)
        has_words = prose != remark or re.search("[A-Za-z]{4}", prose) or found["clause"]
        is_attached = found["bracketed"] and not found[0].startswith(" ")
        if not has_words or is_attached or is_formula(remark) or not re.search(r"[\w)\]}|']$", before):
            break
        if re.search(r"[=+*/^]|\w - \w|(?<![\w.])(?<!\. )\d", prose) or _CHANGES_THE_VALUE.search(prose):
            break
        if not re.search(r"[-+*/^=(]", before) and not is_formula(before):
            break
        text = before
    return text


def without_lead_in(text: str) -> str:
    """`the velocity is about 3 m/s` becomes `3 m/s`."""
    if (sentence := _SENTENCE.match(text)) and is_label(sentence[0]):
        text = text[sentence.end() :]
    lead_in = _LEAD_IN.match(text)
    if lead_in and re.search("[A-Za-z] $", lead_in[0]) and text.startswith("- ", lead_in.end()):
        raise AnswerError("ambiguous", f"The dash in {quoted(text)} could be a minus sign. Give the value alone.")
    return text[lead_in.end() :] if lead_in else text


def is_label(text: str) -> bool:
    """Whether text before an equals sign leaves the value after it as it stands."""
    return not _CHANGES_THE_VALUE.search(re.sub(r"(?i)\b(?:per|each|half|double|no\.? of)\b", "", text))


def changes_the_value(text: str) -> bool:
    return _CHANGES_THE_VALUE.search(text) is not None


def names_direction(text: str) -> bool:
    """Whether it holds a word, set aside in reading, that the student may have meant for a sign."""
    return _DIRECTION.search(text) is not None


def without_last_remark(text: str) -> str | None:
    """What follows a number, less its last word or bracket; None if that might matter."""
    if stock := _STOCK_REMARK.search(text):
        return text[: stock.start()].strip()
    if bracketed := _BRACKETED.search(text):
        before, remark = text[: bracketed.start()], bracketed[1].strip()
        if _CHANGES_THE_VALUE.search(remark):
            return None
        # After a bare number an unknown word may be a misspelt unit, so only after a unit is free prose set aside.
        is_prose = bool(before) and re.fullmatch(r"[A-Za-z ,.'-]*[A-Za-z]{4}[A-Za-z ,.'-]*", remark) is not None
        is_prose = is_prose and not _AT_STANDARD_STATE.search(remark)
        is_harmless = all(_HARMLESS_WORD.fullmatch(word) for word in re.split("[ ,]+", remark))
        return before if is_prose or is_harmless else None
    before, _, word = text.rpartition(" ")
    if not before and word.lower() in ("below", "of", "to", "and"):
        return None
    return before.rstrip(" ,;:-") if _HARMLESS_WORD.fullmatch(word) else None


def last_bracket(text: str) -> str:
    bracketed = _BRACKETED.search(text)
    return bracketed[1] if bracketed else ""
