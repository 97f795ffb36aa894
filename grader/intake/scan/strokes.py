"""Pen strokes made on a tablet, over the boxes of an ordinary handout."""

from collections.abc import Mapping
from dataclasses import replace
from io import BytesIO

from grader.course.record.attempts import MachineReading
from grader.intake.answerset import AnswerSet
from grader.intake.scan import extra

_DPI, _MARGIN_POINTS = 200, 6
"""Of the pictures that come with `AnswerSet.handwritten`."""


def read_strokes(sheet: AnswerSet, asked: Mapping[str, tuple[str, str]] = {}) -> AnswerSet:
    """With a guess for each handwritten box. `asked` has the kind and printed unit by label, where they are known."""
    if not sheet.handwritten:
        return sheet
    answers, readings = dict(sheet.answers), dict(sheet.readings)
    for label in sheet.handwritten:
        if not extra.installed():
            readings[label] = replace(readings[label], why=f"Handwritten. {extra.advice()}")
            continue
        text, readings[label] = _read(readings[label], *asked.get(label, ("", "")))
        if text:
            answers[label] = text
    return replace(sheet, answers=answers, readings=readings)


def _read(shown: MachineReading, kind: str, unit: str) -> tuple[str, MachineReading]:
    import numpy
    from PIL import Image

    from grader.intake.scan.boxes import SURE
    from grader.intake.scan.handwriting import read_writing
    from grader.intake.scan.ink import SCALE, darkness, frame_of, marks, writing_in

    if not shown.picture:
        return "", shown
    picture, zoom = Image.open(BytesIO(shown.picture)).convert("L"), SCALE * 25.4 / _DPI
    dark = darkness(numpy.asarray(picture.resize((round(picture.width * zoom), round(picture.height * zoom)))))
    margin = round(_MARGIN_POINTS / 72 * 25.4 * SCALE)
    frame = (margin + 2, margin + 2, dark.shape[1] - margin - 2, len(dark) - margin - 2)
    sides, _ = frame_of(dark, frame)
    if not (writing := writing_in(dark, frame, sides)):
        return "", shown
    guess = read_writing(writing, kind, unit)
    # The printed unit begins just within the picture's right edge.
    level = slice(frame[1] + 4, frame[3] - 4), slice(-SCALE)
    apart = marks(numpy.where(numpy.logical_or.reduce([writing.ink > 0, *sides.values()]), 0, dark))[level]
    doubt = guess.doubt or ("Handwritten, with more writing beside the box." if apart.any() else "")
    return guess.text, replace(shown, sure=not doubt, why=doubt or SURE)
