"""Laying out each `<section>` once for a whole class.

Most of WeasyPrint's time goes on layout, and sheets differ mainly in their digits, which the bundled font sets at one
width. So a section that matches an earlier one but for its digits is replaced by an empty box of the same height.
WeasyPrint paginates; the earlier layout is then moved into the box and given this sheet's digits.

This reaches into WeasyPrint's boxes, which is why pyproject.toml holds it to one major version.
"""

import re
from collections import OrderedDict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

_KEPT = 200
_SECTION = re.compile(r"<section([^>]*)>(.*?)</section>", re.DOTALL)
_MARKUP_OR_DIGIT = re.compile(r"<[^>]*>|&#?\w+;|([0-9])")
_DIGIT = re.compile(r"[0-9]")

Shape = tuple[int, str]
"""A section's place in its page, and its HTML with each digit of its text made zero."""


@dataclass(frozen=True)
class _Layout:
    box: Any
    lines: tuple[Any, ...]
    """The Pango layouts that hold digits, in reading order."""


class Layouts:
    def __init__(self) -> None:
        self._kept: OrderedDict[Shape, _Layout] = OrderedDict()

    def render(self, html: str, lay_out: Callable[[str], Any]) -> Any:
        """The document that `lay_out(html)` gives. It must be written before the next call, which shares its boxes."""
        sections: list[tuple[Shape, str]] = []

        def stand_in(section: re.Match[str]) -> str:
            shape = len(sections), _MARKUP_OR_DIGIT.sub(lambda found: "0" if found[1] else found[0], section[0])
            sections.append((shape, "".join(_MARKUP_OR_DIGIT.findall(section[2]))))
            start = f'<section{section[1]} data-place="{shape[0]}"'
            if shape in self._kept:
                return f'{start} style="height:{self._kept[shape].box.height:.6f}px"></section>'
            return f"{start}>{section[2]}</section>"

        document = lay_out(_SECTION.sub(stand_in, html))
        boxes: dict[int, list[Any]] = {}
        for page in document.pages:
            for box in _sections(page._page_box):
                boxes.setdefault(int(box.element.get("data-place")), []).append(box)
        for place, (shape, digits) in enumerate(sections):
            if shape in self._kept:
                self._kept.move_to_end(shape)
                _put(self._kept[shape], boxes[place][0], digits)
            elif len(boxes.get(place, ())) == 1:
                self._keep(shape, boxes[place][0], digits)
        while len(self._kept) > _KEPT:
            self._kept.popitem(last=False)
        # A page gathers its anchors and bookmarks when it is made.
        return document.copy([type(page)(page._page_box) for page in document.pages])

    def _keep(self, shape: Shape, box: Any, digits: str) -> None:
        texts = (inner.pango_layout for inner in box.descendants(placeholders=True) if hasattr(inner, "pango_layout"))
        lines = tuple(line for line in texts if _DIGIT.search(line.text))
        # Unless the boxes hold just the section's digits, in order, new ones could land in the wrong places.
        if "".join(digit for line in lines for digit in _DIGIT.findall(line.text)) == digits:
            self._kept[shape] = _Layout(box, lines)


def _sections(box: Any) -> Iterator[Any]:
    if box.element_tag == "section":
        yield box
    else:
        for child in box.children:
            yield from _sections(child)


def _put(layout: _Layout, target: Any, digits: str) -> None:
    layout.box.translate(
        target.content_box_x() - layout.box.content_box_x(), target.content_box_y() - layout.box.content_box_y()
    )
    target.children = layout.box.children
    fresh = iter(digits)
    for line in layout.lines:
        line.text = _DIGIT.sub(lambda _: next(fresh), line.text)
