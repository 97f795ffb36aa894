"""A PDF made from a document, with the answers as lines or a table."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any

from grader.course.record.attempts import MachineReading
from grader.files import limits
from grader.files.styled import PICTURE
from grader.intake.answerset import AnswerSet, Reading, answered
from grader.intake.formats.documents import read_document
from grader.intake.formats.labels import read_heading
from grader.intake.formats.pdf.drawing import survey
from grader.intake.formats.pdf.pages import Glyph, Page, Rect
from grader.intake.formats.pdf.runs import lines_of, runs_of

_WHY = "Read from the text of a PDF, where a character can be lost."
_MOST_PICTURES = 200
_MOST_RULES = 500


@dataclass(frozen=True)
class _Line:
    text: str
    page: int
    area: Rect


def read_typed(document: Any, numbers: Sequence[int], name: str, columns: Mapping[str, str]) -> Reading:
    lines: list[_Line] = []
    size = 0
    for number in numbers:
        with closing(Page(document, number)) as page:
            if (size := size + len(page.text)) > limits.ANSWER_FILE_CHARACTERS:
                return Reading((AnswerSet(name, fault="is far longer than answers could be. Is it the right file?"),))
            lines += _lines(page)
    reading = read_document("\n".join(line.text for line in lines), name, columns)
    pictured = sum(len(answered(sheet)) for sheet in reading.sheets) <= _MOST_PICTURES
    sheets = (_with_pictures(sheet, lines if pictured else (), document) for sheet in reading.sheets)
    return replace(reading, sheets=tuple(sheets))


def _lines(page: Page) -> list[_Line]:
    drawing = survey(page)
    rules = drawing.rules[:_MOST_RULES]
    kept = (glyph for glyph in page.glyphs if not any(_strikes(rule, glyph) for rule in rules))
    lines = []
    for runs in lines_of(runs_of(kept)):
        area = runs[0].area._replace(right=runs[-1].area.right)
        lines.append(_Line("\t".join(run.text for run in runs), page.number, area))
    if drawing.pictured or drawing.strokes:
        lines.append(_Line(PICTURE, page.number, page.bounds))
    return lines


def _strikes(rule: Rect, glyph: Glyph) -> bool:
    # The bar of a fraction is at the same height, but passes through no character.
    rise = (rule.bottom + rule.top) / 2 - glyph.baseline
    return 0.12 * glyph.size < rise < 0.5 * glyph.size and rule.left < (glyph.left + glyph.right) / 2 < rule.right


def _with_pictures(sheet: AnswerSet, lines: Sequence[_Line], document: Any) -> AnswerSet:
    readings = {}
    for label in answered(sheet):
        start = (sheet.answers.get(label, "").split() or [""])[0]
        headed = [line for line in lines if (read_heading(line.text) or [""])[0] == label]
        showing = [line for line in (*reversed(headed), *lines) if start and start in line.text]
        picture = b""
        if line := next(iter(showing + headed), None):
            with closing(Page(document, line.page)) as page:
                area = line.area.grown(min(2.5 * line.area.height, 30))
                picture = page.picture(area._replace(right=max(area.right, area.left + 300)))
        readings[label] = replace(sheet.readings.get(label, MachineReading(True, _WHY)), picture=picture)
    return replace(sheet, readings=readings)
