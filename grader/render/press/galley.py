"""Setting blocks one under another in a single long column, and noting where a page may end. `y` grows downwards."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.render.press import digits, fonts, lines, tables
from grader.render.press.elements import Element, spoken
from grader.render.press.pictures import Picture
from grader.render.press.styles import Style
from grader.render.press.tags import Mark, Tag, tagged

FORCED = -1
_LINK = re.compile(r'<a [^>]*?href="#([^"]+)"')
_KEPT_LINES = 2
"""The fewest lines of a paragraph to leave on either side of a page break."""


class Break(NamedTuple):
    end: float
    """Of what is before it."""
    start: float
    """Of what is after it."""
    harm: int
    """How many requests not to break here it would ignore."""
    head: tables.Head = tables.NO_HEAD


class _Floating(NamedTuple):
    element: Element
    tag: Tag | None
    x: float
    y: float


@dataclass(slots=True)
class Flow:
    """How far down a column has been filled."""

    y: float = 0.0
    margin: float = 0.0
    """Owed before whatever comes next. Margins that meet overlap."""
    harm: int | None = None
    """Of a break before whatever comes next; None where there can be none."""
    depth: int = 0
    """How many of the open blocks ask to be kept whole."""
    tops: list[float] = field(default_factory=list)
    breaks: list[Break] = field(default_factory=list)
    baseline: float | None = None
    """Of the first line."""
    head: tables.Head = tables.NO_HEAD
    """Of the table that is open."""

    def begin(self) -> None:
        """Something visible starts here."""
        if self.harm is not None:
            self.breaks.append(Break(self.y, self.y + self.margin * (self.harm != FORCED), self.harm, self.head))
        self.y += self.margin
        self.margin, self.harm = 0.0, None
        self.tops.append(self.y)

    def owe(self, margin: float) -> None:
        self.margin = max(self.margin, margin) if margin >= 0 and self.margin >= 0 else self.margin + margin

    def ask(self, request: str) -> None:
        """Follow a `break-before` or `break-after`."""
        if self.harm is not None and self.harm != FORCED:
            self.harm = FORCED if request == "page" else self.harm + (request == "avoid")


class Galley:
    def __init__(self) -> None:
        self.flow = Flow()
        self.marks: list[Mark] = []
        self.glyphs: set[tuple[fonts.Face, int, str]] = set()
        self.pictures: dict[Picture, None] = {}
        self.repeated: list[Element] = []
        """What is fixed on every page."""
        self._floating: list[_Floating] = []

    @contextmanager
    def aside(self) -> Iterator[list[Mark]]:
        """Set something in a column of its own, which starts at 0. Gives its marks, to be moved into place."""
        flow, marks = self.flow, self.marks
        self.flow, self.marks = Flow(), []
        yield self.marks
        self.flow, self.marks = flow, marks

    def put(self, marks: list[Mark], down: float, page_at: float) -> None:
        for mark in marks:
            mark.y += down
            mark.page_at = page_at
        self.marks += marks

    def block(self, element: Element, tag: Tag | None, x: float, room: float, width: float | None = None) -> None:
        """Set an element whose own tag is `tag`. `width` is that of its content, where that is already settled."""
        style, flow = element.style, self.flow
        top, right, bottom, left = style.edges
        flow.owe(style.margin[0])
        if style.break_before != "auto":
            flow.ask(style.break_before)
        x, room = x + style.margin[3], room - style.margin[1] - style.margin[3]
        first_top, first_mark, floating = len(flow.tops), len(self.marks), self._floating
        if is_frame := style.position != "static" or style.tag == "body":
            self._floating = []
        flow.depth += style.is_whole
        if style.tag == "table":
            x, width = tables.set_table(self, element, tag, x, room)
        elif style.tag == "img":
            picture = lines.image(style, element.attributes, room)
            width = picture.lines[0].width
            x += max(0, room - width) * style.slack
            self._lines(picture, tag, x)
        else:
            if width is None:
                width = _width(style, room) if style.is_sized else room - left - right
            x += max(0, room - width - left - right) * style.slack if style.slack else 0
            is_closed = style.display == "flow-root" or style.is_sized or style.floats
            if top or is_closed:
                flow.begin()
                flow.y += top
            self.inside(element, tag, x + left, width)
            if bottom or is_closed:
                self._close(style, first_top)
            width += left + right
        flow.depth -= style.is_whole
        if len(flow.tops) > first_top:
            y = flow.tops[first_top]
            if style.is_painted and style.tag != "table":
                ink = lines.painted(style, width, flow.y - y)
                self.marks.insert(first_mark, Mark(x, y, y, ink, None, width, flow.y - y))
            if tag and (tag.element is element) and (tag.is_located or "id" in element.attributes):
                tag.area = Mark(x, y, y, b"", tag, width, flow.y - y)
                self.marks.append(tag.area)
            if style.tag == "li" and style.words["list-style"] != "none":
                self._bullet(style, tag, x + left, y + top, first_mark)
            flow.harm = flow.depth
        if is_frame:
            y = flow.tops[first_top] if len(flow.tops) > first_top else flow.y
            above, after, below, before = (thickness for thickness, _ in style.borders)
            frame = x + before, y + above, width - before - after, flow.y - y - above - below
            for waiting in self._floating:
                self.place(waiting.element, waiting.tag, frame, (waiting.x, waiting.y))
            self._floating = floating
        flow.owe(style.margin[2])
        if style.break_after != "auto":
            flow.ask(style.break_after)

    def inside(self, element: Element, tag: Tag | None, x: float, width: float) -> None:
        for child in element.children:
            if isinstance(child, str):
                self._text(element.style, child, tag, x, width)
            elif child.style.position == "fixed":
                self.repeated.append(child)
            elif child.style.floats:
                self._floating.append(_Floating(child, tagged(child, tag), x, self.flow.y + self.flow.margin))
            else:
                self.block(child, tagged(child, tag), x, width)

    def place(
        self, element: Element, tag: Tag | None, frame: tuple[float, float, float, float], at: tuple[float, float]
    ) -> None:
        """Place an element by its offsets from a frame. Where it has none, it stays `at` its place in the flow."""
        style, (x, y, across, down) = element.style, frame
        left, right = style.measure("left", across), style.measure("right", across)
        top, bottom = style.measure("top", down), style.measure("bottom", down)
        around = style.edges[1] + style.edges[3] + style.margin[1] + style.margin[3]
        room = across - (left or 0) - (right or 0) - around
        if style.tag == "img":
            width = lines.image(style, element.attributes, across).lines[0].width
        elif (given := style.measure("width", across)) is not None:
            width = given
        else:
            least, most = tables.content_widths(element, room)
            width = room if left is not None and right is not None else max(least, min(most, room))
        x = x + left if left is not None else at[0] if right is None else x + across - right - width - around
        with self.aside() as marks:
            self.block(element, tag, x, across if style.tag == "img" else width + around, width)
            height = self.flow.y + self.flow.margin
        lands = y + top if top is not None else at[1] if bottom is None else y + down - bottom - height
        self.put(marks, lands, max(y, min(lands, y + down - 1)))

    def _close(self, style: Style, first_top: int) -> None:
        flow = self.flow
        if len(flow.tops) == first_top:
            flow.begin()
        flow.y, flow.margin = flow.y + flow.margin, 0.0
        if style.is_sized:
            start = flow.tops[first_top] + style.edges[0]
            is_share = style.given.get("height", "").endswith("%")
            height = style.measure("height", style.parent.measure("height") if is_share and style.parent else None)
            flow.y = max(flow.y if height is None else start + height, start + (style.measure("min-height") or 0))
        flow.y += style.edges[2]

    def _text(self, style: Style, html: str, tag: Tag | None, x: float, width: float) -> None:
        tag = tag and tag.for_text()
        if tag and not tag.alt and 'href="#' in html and (link := _LINK.search(html)):
            tag = tag.add("Link")
            tag.target, tag.title, y = link[1], spoken(html), self.flow.y + self.flow.margin
            self._lines(digits.paragraph(style, html, width), tag, x)
            tag.area = Mark(x, y, y, b"", tag, width, self.flow.y - y)
            self.marks.append(tag.area)
        else:
            self._lines(digits.paragraph(style, html, width), tag, x)

    def _lines(self, paragraph: lines.Paragraph, tag: Tag | None, x: float) -> None:
        flow, count = self.flow, len(paragraph.lines)
        self.glyphs |= paragraph.glyphs
        top = flow.y + flow.margin
        for picture in paragraph.pictures:
            self.pictures[picture] = None
        for number, line in enumerate(paragraph.lines):
            if number:
                flow.harm = flow.depth + (min(number, count - number) < _KEPT_LINES)
            flow.begin()
            baseline = flow.y + line.above
            if flow.baseline is None:
                flow.baseline = baseline
            for ink, role, alt in line.pieces:
                owner = tag if not role else None if tag is None or role == lines.ARTIFACT else tag.add(role, alt)
                self.marks.append(mark := Mark(x, baseline, flow.y, ink, owner))
                if owner:
                    owner.kids.append(mark)
            flow.y, flow.harm = baseline + line.below, flow.depth
        for element in paragraph.floating:
            self._floating.append(_Floating(element, tag, x, top))

    def _bullet(self, style: Style, body: Tag | None, x: float, y: float, first_mark: int) -> None:
        label, number = body.label() if body else (None, 1)
        html = "•&nbsp;" if style.words["list-style"] == "disc" else f"{number}.&nbsp;"
        with self.aside() as marks:
            width = lines.widths(style, html, 0)[1]
            self._lines(lines.paragraph(style, html, width), label, x - width)
        baseline = next((mark.y for mark in self.marks[first_mark:] if mark.tag and mark.ink), y + style.above)
        for mark in marks:
            mark.y, mark.page_at = baseline, y
        self.marks[first_mark:first_mark] = marks


def _width(style: Style, room: float) -> float:
    whole = room + style.margin[1] + style.margin[3]
    width = style.measure("width", whole)
    width = room - style.edges[1] - style.edges[3] if width is None else width
    return min(width, style.measure("max-width", whole) or width)
