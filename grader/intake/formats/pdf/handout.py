"""What stands in or over each box on one page of a handout."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from grader.course.record.attempts import MachineReading
from grader.errors import quote
from grader.intake.answerset import Box
from grader.intake.formats.labels import read_label
from grader.intake.formats.pdf.boxes import LABEL, SHEET_CODE, Frame, find_boxes
from grader.intake.formats.pdf.drawing import Drawing, survey
from grader.intake.formats.pdf.fields import Note
from grader.intake.formats.pdf.pages import Glyph, Page, Rect, png, turned
from grader.intake.formats.pdf.runs import Run, lines_of, runs_of

if TYPE_CHECKING:
    from PIL.Image import Image

PAGE_NUMBER = re.compile(r"Page\s*\d+\s*of\s*\d+")

_POINTS = re.compile(r"\[[\d.½]+\s*points?\]")
_MARGIN = 6
_BESIDE = 40
_INK_PIXELS = 8
_MOST_RUNS = 6
_PRINTED = "Read from the page, not from a form field. Printing can drop a character."


@dataclass(frozen=True)
class Filled:
    """One box, with or without an answer."""

    label: str
    code: str
    """The sheet code that is printed below it."""
    text: str = ""
    field: Note | None = None
    reading: MachineReading | None = None
    handwritten: Box | None = None


class Handout:
    """A page is looked at only as closely as it needs: most hold typed fields and nothing else."""

    def __init__(self, page: Page, notes: Sequence[Note]) -> None:
        self.page = page
        self._fields = [note for note in notes if note.kind == "field" and read_label(note.name)]
        self._added = [note for note in notes if note not in self._fields and self._area(note).width > 2]
        self._codes = [(f"{match[1]}-{match[2]}", glyph) for match, glyph in page.find(SHEET_CODE)]
        self._footers = [glyph for match in PAGE_NUMBER.finditer(page.text) if (glyph := page.glyph(match.end() - 1))]
        self.code = self._codes[0][0] if self._codes else ""
        self.is_ours = bool(self._codes and self._footers)
        """It has the footer that grader prints."""
        self.stray: list[Note] = []
        """Writing that is in no box."""

    @cached_property
    def drawing(self) -> Drawing:
        return survey(self.page)

    def read(self) -> list[Filled]:
        if self._is_untouched():
            return [Filled(field.name, self.code, field.text, field) for field in self._fields]
        drawn = find_boxes(self.page, self.drawing) if self.is_ours or _POINTS.search(self.page.text) else []
        boxes: list[tuple[Frame, Note | None]] = []
        for widget in self._fields:
            area = self._area(widget)
            frame = next((frame for frame in drawn if frame.label == widget.name and frame.area.overlap(area)), None)
            drawn = [other for other in drawn if other is not frame]
            boxes.append((frame or Frame(widget.name, area, area.left), widget))
        boxes += [(frame, None) for frame in drawn]
        frames = [frame for frame, _ in boxes]
        homes = {note: _home(self._area(note), frames) for note in self._added}
        self.stray = [note for note, home in homes.items() if home is None]
        runs = {run: self._home_of(run, frames) for run in self._runs} if frames else {}
        found = []
        for frame, field in boxes:
            typed = [note for note, home in homes.items() if home is frame and note.text]
            filled = self._read_box(frame, field, typed, [run for run, home in runs.items() if home is frame])
            filled = self._with_ink(filled, frame, frames) if filled.handwritten else filled
            outside = [run for run, home in runs.items() if home is None]
            found.append(filled if filled.text or filled.reading else self._bypassed(filled, frame, frames, outside))
        return found

    def _is_untouched(self) -> bool:
        fields = self._fields
        if not fields or self._added or len(self._codes) > 1 or not any(map(self.page.ends_with, self._footers)):
            return False
        if set(LABEL.findall(self.page.text)) - {field.name for field in fields}:
            return False
        return not any(field.doubtful or self.page.has_text_in(self._area(field).grown(-1)) for field in fields)

    def _area(self, note: Note) -> Rect:
        return turned(note.corners, self.page.turns)

    @cached_property
    def _runs(self) -> list[Run]:
        return runs_of(self.page.glyphs)

    @cached_property
    def _last_issued(self) -> float:
        """The order of the last thing that the handout itself draws."""
        return max(map(self.drawing.order, self._footers), default=float("inf"))

    def _home_of(self, run: Run, frames: Sequence[Frame]) -> Frame | None:
        area, order = run.area, self.drawing.order(run.glyphs[0])
        for frame in frames:
            if frame.area.overlap(area) and frame.area.bottom < (area.bottom + area.top) / 2 < frame.area.top:
                # With another font, the question may run on into the box.
                asked = area.left < frame.area.left - 2 * frame.scale and order < min(frame.order, self._last_issued)
                return None if asked else frame
        return None

    def _read_box(self, frame: Frame, field: Note | None, typed: list[Note], runs: list[Run]) -> Filled:
        filled = Filled(frame.label, self._code_below(frame), field.text if field else "", field)
        inside = frame.area.grown(-2 * frame.scale)
        if inside.width < 1 or inside.height < 1:
            return filled
        shown = [run for run in runs if len(runs) > _MOST_RUNS or self._can_be_seen(run)]
        printed = [" ".join(dict.fromkeys(run.text for run in line)) for line in lines_of(shown)]
        texts = [note.text for note in reversed(typed)] + ([" ".join(printed)] if printed else [])
        texts = list({_likeness(text): text for text in reversed(texts)}.values())[::-1]
        texts = [text for text in texts if not filled.text or _likeness(text) != _likeness(filled.text)]
        marked = self._is_marked(frame, inside, [note for note in (*typed, field) if note and note.text])
        if not texts and not marked and (filled.text or not runs):
            return filled
        picture = self.page.picture(frame.area.grown(_MARGIN))
        if not texts and not filled.text:
            why = "The box is written in by hand, or holds a picture." if marked else "The box's text is covered over."
            place = Box(self.page.number, *turned(frame.area, -self.page.turns), self.page.turns) if marked else None
            return replace(filled, reading=MachineReading(False, why, picture), handwritten=place)
        rivals = [*texts, *filter(None, [filled.text])]
        if len(rivals) > 1:
            doubt = f"The box holds both {quote(rivals[0])} and {quote(rivals[1])}."
        elif marked or any(note.doubtful for note in typed):
            doubt = "The answer has marks on it, and may be struck out or changed."
        elif len(printed) > 1 or "\n" in rivals[0] or any(len(line) > 1 for line in lines_of(_distinct(shown))):
            doubt = "The box holds several pieces of text."
        else:
            doubt = "The answer is in a sticky note." if any(note.kind == "remark" for note in typed) else ""
        if any(run.area.right > frame.area.right for run in shown):
            picture = self.page.picture(_strip(frame, self.page))
        return replace(filled, text=rivals[0], reading=MachineReading(not doubt, doubt or _PRINTED, picture))

    def _can_be_seen(self, run: Run) -> bool:
        """Text that was whited out, or is white, is still in the file."""
        area = run.area.grown(1)
        return self.page.render(area).tobytes() != self.page.render(area, without=run.glyphs).tobytes()

    def _is_marked(self, frame: Frame, inside: Rect, typed: Sequence[Note]) -> bool:
        """Whether anything shows in the box once the text that was read, and any frame round it, is taken away."""
        near = frame.area.grown(_MARGIN)
        text = [glyph for run in self._runs if run.area.overlap(near) for glyph in run.glyphs]
        frames = [shape for area, shape in self.drawing.frames if area.overlap(near) and area.height > 6 * frame.scale]
        hidden = [
            note.place for note in (*typed, *self._added) if note.text and (note in typed or note not in self.stray)
        ]
        return _has_ink(self.page.render(inside, without=text, notes=hidden, frames=frames))

    def _with_ink(self, filled: Filled, frame: Frame, frames: Sequence[Frame]) -> Filled:
        """A pen does not keep to a box made for typing, so the scan reader gets the strokes round it too."""
        assert filled.handwritten and filled.reading
        reach = _BESIDE * frame.scale
        area = frame.area.grown(reach / 2)._replace(left=frame.area.left - reach, right=frame.area.right + 1.5 * reach)
        ends = sorted(map(self.drawing.order, self._footers))
        # Of two pages on one side, the first may be written on before the second is drawn.
        issued = next((end for end in ends if end > frame.order), ends[-1] if ends else -1)
        ink = self.page.render(
            area,
            without=() if ends else self.page.glyphs,
            notes=[field.place for field in self._fields],
            frames=[shape for box, shape in self.drawing.frames if box.overlap(area) and box.height > 6 * frame.scale],
            shapes=self.drawing.shapes[: issued + 1],
        )
        zoom = ink.width / area.width
        near = [frame.area, *(other.area for other in frames if other is not frame and other.area.overlap(area))]
        places = tuple(
            (zoom * (left - area.left), zoom * (area.top - top), zoom * (right - area.left), zoom * (area.top - bottom))
            for left, bottom, right, top in near
        )
        return replace(
            filled,
            reading=replace(filled.reading, picture=self.page.picture(area)),
            handwritten=replace(filled.handwritten, ink=png(ink), frames=places),
        )

    def _bypassed(self, filled: Filled, frame: Frame, frames: Sequence[Frame], outside: Sequence[Run]) -> Filled:
        """An empty box is not a blank answer if the answer may have been written somewhere else."""
        strip = _strip(frame, self.page)
        late = [run.area for run in outside if self.drawing.order(run.glyphs[0]) > self._last_issued]
        late += map(self._area, self.stray)
        strokes = [area for area, order in self.drawing.strokes if order > self._last_issued and area.overlap(strip)]
        late += [area for area in strokes if not any(other.area.grown(_MARGIN).overlap(area) for other in frames)]
        if not late:
            return filled
        picture = self.page.picture(strip if any(area.overlap(strip) for area in late) else self.page.bounds)
        why = "The box is empty, but the page is written on outside the boxes."
        return replace(filled, reading=MachineReading(False, why, picture))

    def _code_below(self, frame: Frame) -> str:
        """Two pages may be printed on one side, and need not be one student's."""

        def distance(found: tuple[str, Glyph]) -> float:
            glyph = found[1]
            drop = frame.area.bottom - glyph.baseline
            return 10 * abs(glyph.left - frame.margin) + (drop if drop > 0 else 1e6)

        return min(self._codes, key=distance)[0] if self._codes else ""


def _strip(frame: Frame, page: Page) -> Rect:
    """The question, its box and a little above and below."""
    room = 24 * frame.scale
    return Rect(page.bounds.left, frame.area.bottom - room, page.bounds.right, frame.area.top + room / 2)


def _home(area: Rect, frames: Sequence[Frame]) -> Frame | None:
    """The box that an annotation is over. Its text starts at its top, however far down it reaches."""
    first_line = area._replace(bottom=max(area.bottom, area.top - 20))
    for part in (first_line, area):
        best = max(frames, key=lambda frame: frame.area.overlap(part), default=None)
        if best and best.area.overlap(part) > 0.25 * min(part.width * part.height, best.area.width * best.area.height):
            return best
    return None


def _distinct(runs: Sequence[Run]) -> list[Run]:
    return list({run.text: run for run in runs}.values())


def _likeness(text: str) -> str:
    """Without the characters that a form's font cannot show."""
    return re.sub(r"[^!-\xff]", "", text) or text


def _has_ink(picture: "Image") -> bool:
    counts = picture.histogram()
    paper = max(range(256), key=counts.__getitem__)
    return paper < 128 or sum(counts[: paper - 40]) >= _INK_PIXELS
