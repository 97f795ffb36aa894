"""Pen strokes made on a tablet, over the boxes of an ordinary handout."""

from collections.abc import Mapping
from dataclasses import replace

from grader.intake.answerset import AnswerSet
from grader.intake.scan import extra


def read_strokes(sheet: AnswerSet, asked: Mapping[str, tuple[str, str]] = {}) -> AnswerSet:
    """With a guess for each handwritten box. `asked` has the kind and printed unit by label, where they are known."""
    if not sheet.handwritten:
        return sheet
    answers, readings = dict(sheet.answers), dict(sheet.readings)
    for label, box in sheet.handwritten.items():
        if not extra.installed():
            readings[label] = replace(readings[label], why=f"Handwritten. {extra.advice()}")
            continue
        from grader.intake.scan.boxes import SURE
        from grader.intake.scan.tablet import read_ink

        if guess := read_ink(box, *asked.get(label, ("", ""))):
            readings[label] = replace(readings[label], sure=not guess.doubt, why=guess.doubt or SURE)
            if guess.text:
                answers[label] = guess.text
    return replace(sheet, answers=answers, readings=readings)
