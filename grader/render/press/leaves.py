"""Cutting the galley into pages, and adding what stands in their margins."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from grader.render.press import css, lines
from grader.render.press.css import Stylesheet, UnsupportedError
from grader.render.press.galley import FORCED, Break, Galley
from grader.render.press.styles import Style, root
from grader.render.press.tags import Mark, Tag

_PAPERS = {"a4": "210mm 297mm", "letter": "8.5in 11in"}
_CONTENT = re.compile(r'"([^"\\]*)"|(string|counter)\((\w+)\)|(\S)')
_ROUNDING = 0.001


@dataclass(frozen=True)
class Paper:
    width: float
    height: float
    margin: Sequence[float]
    boxes: Mapping[str, Style]
    """What stands in its margins, by place: `top-left`."""

    @property
    def room(self) -> tuple[float, float]:
        return self.width - self.margin[1] - self.margin[3], self.height - self.margin[0] - self.margin[2]


@lru_cache(maxsize=32)
def paper(sheet: Stylesheet) -> Paper:
    style = Style(sheet, root(sheet), "@page", "", sheet.page)
    size = style.given.get("size", "A4").lower()
    sides = [css.length(side, style.size) for side in _PAPERS.get(size, size).split()]
    if len(sides) != 2:
        raise UnsupportedError(f"size: {size}")
    boxes = {}
    for place, declarations in sheet.margin_boxes:
        if not (found := re.fullmatch(r"(?:top|bottom)-(left|center|right)", place)):
            raise UnsupportedError(f"@{place}")
        boxes[place] = Style(sheet, style, "@margin", "", (("text-align", found[1]), *declarations))
    return Paper(sides[0], sides[1], style.margin, boxes)


def _page_breaks(galley: Galley, height: float) -> list[Break]:
    """From the galley's start to its end. A page ends at the last break that fits, of those that do least harm."""
    found, first = [Break(0, 0, FORCED)], 0
    breaks = [*galley.flow.breaks, Break(galley.flow.y, galley.flow.y, FORCED)]
    while first < len(breaks):
        best, limit = None, found[-1].start + height - found[-1].head.height + _ROUNDING
        for place in range(first, len(breaks)):
            if breaks[place].end > limit:
                break
            if best is None or breaks[place].harm <= breaks[best].harm:
                best = place
            if breaks[place].harm == FORCED:
                break
        if best is None:
            raise UnsupportedError("something taller than a page")
        found.append(breaks[best])
        first = best + 1
    return found


def cut(galley: Galley, sheet: Paper) -> list[list[Mark]]:
    """The marks of each page, moved to their places on it. `y` now grows upwards, as in PDF."""
    breaks, left, top = _page_breaks(galley, sheet.room[1]), sheet.margin[3], sheet.height - sheet.margin[0]
    starts = [before.start - _ROUNDING for before in breaks[1:-1]]
    origins = [top + before.start - before.head.height for before in breaks]
    leaves = [[Mark(left, top, 0, before.head.ink, None)] for before in breaks[:-1]]
    for mark in galley.marks:
        mark.page = page = bisect_right(starts, mark.page_at)
        mark.x += left
        is_painted = mark.height and mark.ink and mark.page_at == mark.y
        if is_painted and (last := bisect_right(starts, mark.y + mark.height - 2 * _ROUNDING)) > page:
            # A background or border that runs over several pages shows its own stretch on each.
            for number in range(page, last + 1):
                start, end = breaks[number].start - breaks[number].head.height, breaks[number + 1].end
                window = b"0 %.2f %.2f %.2f re W n " % (mark.y - start, mark.width, start - end)
                leaves[number].append(Mark(mark.x, origins[number] - mark.y, 0, window + mark.ink, None))
        else:
            mark.y = origins[page] - mark.y
            leaves[page].append(mark)
    return leaves


def repeated(galley: Galley, sheet: Paper, page: int, tag: Tag | None) -> list[Mark]:
    """What is fixed on every page."""
    with galley.aside() as marks:
        for element in list(galley.repeated):
            galley.place(element, tag and tag.add("Div", "", element), (0, 0, *sheet.room), (0, 0))
    for mark in marks:
        mark.page, mark.x, mark.y = page, mark.x + sheet.margin[3], sheet.height - sheet.margin[0] - mark.y
    return marks


def margins(galley: Galley, sheet: Paper, values: Mapping[str, str]) -> Iterator[Mark]:
    """Running heads and feet. `values` are those of the strings and counters that they name."""
    across = sheet.room[0]
    for place, style in sheet.boxes.items():
        text = ""
        for literal, kind, name, other in _CONTENT.findall(style.given.get("content", "").removeprefix("none")):
            if other:
                raise UnsupportedError(f"content: {style.given['content']}")
            text += values.get(name, "") if kind else literal
        width = style.measure("width", across) or across
        paragraph = lines.paragraph(style, escape(text), width - style.padding[1] - style.padding[3])
        galley.glyphs |= paragraph.glyphs
        x = (
            sheet.margin[3]
            + style.padding[3]
            + (across - width) * {"left": 0, "center": 0.5, "right": 1}[place.partition("-")[2]]
        )
        height, is_top = sum(line.above + line.below for line in paragraph.lines), place.startswith("top")
        spare = sheet.margin[0 if is_top else 2] - height
        y = (sheet.height if is_top else sheet.margin[2]) - spare * {"top": 0, "bottom": 1}.get(
            style.vertical_align, 0.5
        )
        for line in paragraph.lines:
            yield from (Mark(x, y - line.above, 0, piece.ink, None) for piece in line.pieces)
            y -= line.above + line.below
