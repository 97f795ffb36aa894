"""Sorting a PDF's pages into each student's sheet."""

import re
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import Any

from grader.course.record.attempts import MachineReading
from grader.errors import quote
from grader.files.headings import squash
from grader.intake.answerset import AnswerSet, Draft, Reading, answered
from grader.intake.formats import own
from grader.intake.formats.labels import read_label
from grader.intake.formats.pdf.fields import HEADERS, Form, Note
from grader.intake.formats.pdf.handout import Filled, Handout
from grader.intake.formats.pdf.pages import Page
from grader.intake.formats.pdf.typed import read_typed
from grader.intake.formats.pictures import NEEDS_SCAN

_MEND = "Ask for the handout with the answers typed in its boxes and saved, or type them into a text file."
_OWNER = re.compile(r"· ?(\S+)\s+[\d.]+\s+points?\b")


@dataclass
class _Sheet:
    """The pages of one student."""

    code: str
    student: str = ""
    pages: list[int] = field(default_factory=list)
    boxes: list[tuple[int, Filled]] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    """Header fields, and writing that is in no box."""


@dataclass
class _Sorted:
    sheets: list[_Sheet] = field(default_factory=list)
    typed: list[int] = field(default_factory=list)
    """Pages of text that are no part of a handout."""
    pictures: list[int] = field(default_factory=list)
    text: str = ""
    """The start of the pages that have no boxes."""
    notes: list[str] = field(default_factory=list)

    def sheet(self, code: str, student: str, labels: set[str]) -> _Sheet:
        """A page with no code goes on from the one before it, unless it starts again."""
        found = next((sheet for sheet in self.sheets if code and sheet.code == code), None)
        if not found and self.sheets and not student and not (code and self.sheets[-1].code):
            found = None if labels & {box.label for _, box in self.sheets[-1].boxes} else self.sheets[-1]
        if not found:
            self.sheets.append(found := _Sheet(code, student))
        found.code = found.code or code
        return found


def read_sheets(document: Any, form: Form, name: str, columns: Mapping[str, str]) -> Reading:
    pages = _sort(document, form)
    pictures, notes = tuple(pages.pictures), tuple(pages.notes)
    sheets = [sheet for sheet in pages.sheets if sheet.boxes] or pages.sheets[:1] or [_Sheet("")]
    has_boxes = bool(sheets[0].boxes) or any(read_label(note.name) for note in form.loose)
    if not has_boxes and (what := own.in_text(pages.text)):
        return own.routine(name, what)
    if len(sheets) > 1:
        sources = [{box.field.source for _, box in sheet.boxes if box.field and box.text} for sheet in sheets]
        shared = {source for place, own_ in enumerate(sources) for other in sources[:place] for source in own_ & other}
        drafts = [_draft(sheet, form, f"{name}, {_span(sheet.pages)}", shared=shared) for sheet in sheets]
        return Reading(
            tuple(_finish(*pair, pictures) for pair in zip(drafts, sheets, strict=True)), notes, pictures=pictures
        )
    draft = _draft(sheets[0], form, name, loose=form.loose)
    if pages.typed and (not has_boxes or not draft.values or (draft.boxes or set()) - draft.values.keys()):
        typed = read_typed(document, pages.typed, name, columns)
        if not has_boxes and any(map(answered, typed.sheets)):
            return replace(typed, notes=notes + typed.notes, pictures=pictures)
        if has_boxes and len(typed.sheets) == 1:
            _fill_gaps(draft, typed.sheets[0])
    if not has_boxes:
        lost = f'shows no answer boxes, live or flattened, and no answers written as "1a: 1.03 m/s". {_MEND}'
        draft.fault = f"is a scan or a picture. {NEEDS_SCAN}" if pictures else lost
    return Reading((_finish(draft, sheets[0], pictures),), notes, pictures=pictures)


def _sort(document: Any, form: Form) -> _Sorted:
    pages = _Sorted()
    # The two libraries can disagree about a damaged list of pages, and then only the fields are safe to read.
    agreed = len(document) == len(form.pages)
    for number, held in enumerate(form.pages):
        headers = [note for note in held.notes if note.kind == "field" and note.name in HEADERS]
        stated = next((note.text for note in headers if note.name == "sheet"), "")
        if held.heavy or not agreed:
            fields = [note for note in held.notes if note.kind == "field" and read_label(note.name)]
            boxes, stray, code, student = [Filled(note.name, "", note.text, note) for note in fields], [], "", ""
            if held.heavy:
                pages.notes.append(f"Page {number + 1} is damaged, or holds too much drawing to be read. Look at it.")
        else:
            with closing(Page(document, number, held.has_light_fields)) as page:
                handout = Handout(page, [note for note in held.notes if note not in headers])
                boxes, stray, code = handout.read(), handout.stray, handout.code
                owner = None if code or stated else _OWNER.search(page.text[:1000])
                student = owner[1] if owner else ""
                if not boxes:
                    _sort_other(pages, handout, written=any(note.kind == "text" for note in stray))
                    stray = stray if handout.is_ours else []
        for printed in dict.fromkeys([box.code for box in boxes] or ([code] if code or headers or student else [])):
            mine = [box for box in boxes if box.code == printed]
            sheet = pages.sheet(printed or stated, student, {box.label for box in mine})
            sheet.pages.append(number)
            sheet.boxes += [(number, box) for box in mine]
            # A merging tool may have given every sheet the first one's hidden fields.
            sheet.notes += [*stray, *(headers if not printed or stated in ("", printed) else ())]
    return pages


def _sort_other(pages: _Sorted, handout: Handout, *, written: bool) -> None:
    page = handout.page
    if len(pages.text) < own.LOOKED_AT:
        pages.text += page.text.replace("\r\n", "\n") + "\n"
    if handout.is_ours:
        return
    drawing = handout.drawing
    has_text = any(page.glyph(match.start()) for match in re.finditer(r"\S+", page.text))
    if has_text:
        pages.typed.append(page.number)
    covered = drawing.pictured > 0.4 * page.bounds.width * page.bounds.height
    if covered or (not has_text and (drawing.strokes or handout.stray or written)):
        pages.pictures.append(page.number)


def _draft(
    sheet: _Sheet, form: Form, file: str, *, loose: Sequence[Note] = (), shared: set[int] | None = None
) -> Draft:
    draft = Draft(file)
    # Some tools drop a page's fields, answers and all, so a page with neither cannot be taken as left blank.
    kept = {number for number, box in sheet.boxes if box.field or box.text or box.reading}
    draft.boxes = {box.label for number, box in sheet.boxes if number in kept}
    for _, box in sheet.boxes:
        draft.answer(box.label, box.text)
        if box.field and box.text and box.field.source in (shared or ()):
            why = "Merging gave this box the same text on several students' sheets. See the student's own file."
            draft.reading(box.label, MachineReading(False, why))
        if box.reading:
            draft.reading(box.label, box.reading)
        if box.handwritten:
            draft.handwritten[box.label] = box.handwritten
    foreign = sheet.code and any(note.name == "sheet" and note.text not in ("", sheet.code) for note in loose)
    for note in (*sheet.notes, *(() if foreign else loose)):
        if note.name in HEADERS:
            draft.header(note.name, note.text)
        elif note.kind != "field":
            draft.notes += [text for text in ["It is also written on outside the boxes."] if text not in draft.notes]
        elif not read_label(note.name):
            draft.note(f"The box {quote(note.name)} has no label, so {quote(note.text)} in it was not graded.")
        elif note.text or not sheet.boxes:
            draft.boxes.add(note.name)
            draft.answer(note.name, note.text)
    code = draft.fields.get("sheet") or sheet.code
    # The metadata of a merged file is that of its first part.
    if squash(form.metadata["sheet"]) == squash(code) if code else shared is None:
        draft.fields = {name: text for name, text in form.metadata.items() if text} | draft.fields
    draft.fields = {name: text for name, text in (("sheet", code), ("student", sheet.student)) if text} | draft.fields
    return draft


def _fill_gaps(draft: Draft, typed: AnswerSet) -> None:
    """Where a box is empty, a page that was bound in may give the answer, or only the working for it."""
    alone = not draft.values
    for label in answered(typed):
        if label not in draft.values and (alone or label in (draft.boxes or ())):
            reading = typed.readings.get(label, MachineReading(False, ""))
            why = "The box is empty. This is from a page that was added to the handout."
            draft.readings.pop(label, None)
            draft.reading(label, MachineReading(alone and reading.sure, why, reading.picture))
            draft.absorb(typed, label, label)
            draft.boxes = (draft.boxes or set()) | {label}


def _finish(draft: Draft, sheet: _Sheet, pictures: Sequence[int]) -> AnswerSet:
    working = f"{_span(pictures).capitalize()} could not be read as text." if pictures else ""
    if not draft.values and not draft.readings and not draft.fault:
        flattened = "was flattened or merged without its form fields, and shows no answers"
        how = "has all its answer boxes empty" if any(box.field for _, box in sheet.boxes) else flattened
        draft.fault = " ".join(filter(None, [f"{how}.", working, _MEND]))
    elif working and not draft.fault:
        for label in sorted((draft.boxes or set()) - draft.values.keys()):
            draft.reading(label, MachineReading(False, f"The box is empty, but the answer may be elsewhere. {working}"))
    return draft.finish()


def _span(pages: Sequence[int]) -> str:
    numbers = [page + 1 for page in pages]
    if len(numbers) == 1:
        return f"page {numbers[0]}"
    whole = numbers == list(range(numbers[0], numbers[-1] + 1))
    return f"pages {numbers[0]}-{numbers[-1]}" if whole else "pages " + ", ".join(map(str, numbers[:20]))
