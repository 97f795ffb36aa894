"""The text of a filled handout, copied out of a viewer or converted by a word processor."""

import re
from itertools import pairwise

from grader.course.record.attempts import MachineReading
from grader.intake.answerset import AnswerSet, Draft

_CODE = re.compile(r"\bSheet\s+([A-Z0-9]{4}-[A-Z0-9]{4})\b")
_POINTS = re.compile(r"\[[\d.½]+\s+points?\]")
_PART = re.compile(r"^[ \t]*([1-9]\d?[a-z])(?:[ \t]+(?=\S)|$)", re.MULTILINE)
_WHY = "Taken from text that was copied from the handout, where a box cannot be told from what stands beside it."


def is_pasted_handout(text: str) -> bool:
    if "point" not in text or re.search(r"(?m)^[ \t]*\d+[a-z] ?[:=] *\S", text):
        return False
    return bool(_POINTS.search(text) and _CODE.search(text) and _PART.search(text))


def read_pasted(text: str, name: str) -> AnswerSet:
    draft = Draft(name)
    draft.boxes = set()
    for code in _CODE.findall(text):
        draft.header("sheet", code)
    parts = list(_PART.finditer(text))
    for part, following in pairwise([*parts, None]):
        assert part
        block = text[part.end() : following.start() if following else None][:2000]
        answer, sure = _answer(block)
        if answer:
            draft.boxes.add(part[1])
            draft.answer(part[1], answer)
            draft.reading(part[1], MachineReading(sure, _WHY))
    if not draft.values:
        draft.fault = "is the text of a handout, with no answers beside its questions. Ask for the PDF itself."
    return draft.finish()


def _answer(block: str) -> tuple[str, bool]:
    """The answer on a part's first line, and whether it stands clear of the unit that the handout prints."""
    line = block.partition("\n")[0].strip()
    points = _POINTS.search(line)
    cells = re.split(r"\s{2,}|\t", line[points.end() :].strip()) if points else re.split(r"\s{2,}|\t", line)[1:]
    if not cells or not cells[0]:
        return "", False
    question = " ".join(_POINTS.split(block)[0].split())
    if re.search(r"\b(letters?|expression)\b", question):
        return cells[0], len(cells) == 1
    if not re.search(r"(?<![A-Za-z^])(?!1/)\d", cells[0]):
        return "", False
    if len(cells) > 1:
        return cells[0], len(cells) == 2
    if doubled := re.fullmatch(r"(.*?(\S+)) \2", cells[0]):
        return doubled[1], True
    return cells[0], " " not in cells[0]
