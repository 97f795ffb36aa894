"""What was printed for a paper assignment: the code in each page's corners, and where its boxes stand."""

import hashlib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from numpy import base_repr

from grader.course.folder import Folder
from grader.files import stored

FORMAT = 1

Rectangle = tuple[float, float, float, float]
"""Left, top, right and bottom, in millimetres from the page's top left corner."""

CODE_SIDE, CODE_INSET = 12.0, 8.0
MOST_PAGES, MOST_COPIES = 36**2 // 4, 36**3 - 1
"""What a code has room for."""

BOOKLET_CODE = "GRADER BOOKLET"
NAME_BOX, NUMBER_BOX = "name", "student"
"""The boxes in which a student says whose an unnamed sheet is."""

_CODE = re.compile(r"([2-9A-Z]{4})([2-9A-Z]{4})([0-9A-Z]{3})([0-9A-Z]{2})([0-9A-Z]{3})")


@dataclass(frozen=True, order=True)
class PageId:
    sheet: str
    copy: int
    """Counts the printed copies of unnamed sheets from 1. A named sheet has 0."""
    page: int
    """From 0."""
    layout: str
    """The start of its layout's key, so that a page is never read by the boxes of another printing."""

    def code(self, corner: int) -> str:
        """Sixteen characters: as many as the smallest QR code holds at error level Q."""
        numbers = base_repr(self.copy, 36).zfill(3) + base_repr(self.page * 4 + corner, 36).zfill(2)
        return self.sheet.replace("-", "") + numbers + self.layout


def parse_code(text: str) -> tuple[PageId, int] | None:
    """The page and the corner that a code names."""
    if not (match := _CODE.fullmatch(text)):
        return None
    page, corner = divmod(int(match[4], 36), 4)
    return PageId(f"{match[1]}-{match[2]}", int(match[3], 36), page, match[5]), corner


def code_place(width: float, height: float, corner: int) -> Rectangle:
    """Corners count clockwise from the top left."""
    left = width - CODE_INSET - CODE_SIDE if corner in (1, 2) else CODE_INSET
    top = height - CODE_INSET - CODE_SIDE if corner in (2, 3) else CODE_INSET
    return left, top, left + CODE_SIDE, top + CODE_SIDE


@dataclass(frozen=True)
class Box:
    label: str
    frame: Rectangle
    kind: str = "number"
    unit: str = ""
    """As printed beside it."""
    printed: tuple[Rectangle, ...] = ()
    """Print in its surroundings, which is no student's writing."""

    def surroundings(self, page_width: float) -> Rectangle:
        """The strip across the page in which an answer that missed the box is looked for.

        `printed` is stored for this strip alone, so widening it needs a new format.
        """
        return 17.0, self.frame[1] - 19, page_width - 10, self.frame[3] + 4


@dataclass(frozen=True)
class Layout:
    width: float
    height: float
    pages: tuple[tuple[Box, ...], ...]

    @property
    def key(self) -> str:
        digest = hashlib.sha256(repr(self).encode()).digest()
        return base_repr(int.from_bytes(digest[:16], "big"), 36)[-12:]


@dataclass(frozen=True)
class Printed:
    layouts: Mapping[str, Layout] = field(default_factory=dict)
    """By key. Most sheets of an assignment share one."""
    sheets: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each sheet code, the key of every layout that it has been printed in."""
    copies: int = 0
    """Of unnamed sheets."""
    booklet: bool = False
    """Whether the booklet is bound in."""

    def layout(self, page: PageId) -> Layout | None:
        layouts = (self.layouts[key] for key in self.sheets.get(page.sheet, ()) if key.startswith(page.layout))
        return next((layout for layout in layouts if page.page < len(layout.pages)), None)


def load(folder: Folder) -> Printed:
    try:
        return stored.load(_path(folder), Printed, FORMAT) if stored.exists(_path(folder)) else Printed()
    except stored.DamagedError as error:
        advice = "Or delete both, and run the same `grader generate` again."
        raise stored.DamagedError(f"{error} {advice}") from None


def save(folder: Folder, printed: Printed) -> None:
    stored.save(_path(folder), printed, FORMAT)


def _path(folder: Folder) -> Path:
    return folder.private / "paper.json"
