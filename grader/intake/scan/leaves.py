"""Telling one piece of paper that was scanned twice from two copies of a page."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from io import BytesIO

import numpy
from PIL import Image, ImageFilter

from grader.course.issued.paper import NAME_BOX, NUMBER_BOX, PageId
from grader.intake.scan.pictures import png
from grader.intake.scan.seen import SeenBox, SeenPage

_SAME_INK = 0.9


@dataclass(frozen=True)
class ScanFile:
    name: str
    parts: tuple[str, ...]
    digest: str
    pages: int
    account: str = ""
    """Who uploaded it, where a course system says. Pages from different accounts are never joined."""


@dataclass(frozen=True)
class Leaf:
    """A page, and where in the pile it was."""

    file: ScanFile
    number: int
    """From 1; 0 in a file of one page."""
    seen: SeenPage

    @property
    def id(self) -> PageId:
        assert self.seen.page
        return self.seen.page

    @property
    def written_on(self) -> bool:
        return any(box.outline if is_owner_box(label) else box.inked for label, box in self.seen.boxes.items())

    @property
    def signature(self) -> tuple[str, str]:
        """The number and the name at its top, as read."""
        number, name = (self.seen.boxes.get(label) for label in (NUMBER_BOX, NAME_BOX))
        return number.text if number else "", name.text if name else ""


def is_owner_box(label: str) -> bool:
    return label in (NAME_BOX, NUMBER_BOX)


def places(leaves: Sequence[Leaf]) -> str:
    """Such as `pile.pdf, pages 3, 18; late.jpg`."""
    numbers: dict[str, list[int]] = {}
    for leaf in leaves:
        numbers.setdefault(leaf.file.name, []).extend([leaf.number] if leaf.number else [])
    return "; ".join(
        f"{name}, page{'s' * (len(found) > 1)} {', '.join(map(str, sorted(found)))}" if found else name
        for name, found in numbers.items()
    )


def distinct(leaves: Sequence[Leaf]) -> tuple[list[Leaf], list[tuple[Leaf, Leaf]]]:
    """Each piece of paper once, with the best of its scans; and each further scan with the one that it repeats."""
    kept: list[Leaf] = []
    repeats = []
    for leaf in leaves:
        place = next((n for n, other in enumerate(kept) if other.id == leaf.id and _same_ink(other, leaf)), None)
        if place is None:
            kept.append(leaf)
            continue
        first = kept[place]
        boxes = {label: _better(first.seen.boxes.get(label), box) for label, box in leaf.seen.boxes.items()}
        kept[place] = replace(first, seen=replace(first.seen, boxes={**first.seen.boxes, **boxes}))
        repeats.append((leaf, first))
    return kept, repeats


def _better(first: SeenBox | None, second: SeenBox) -> SeenBox:
    if not first or not first.reading or not first.outline:
        return second if second.reading or not first else first
    if first.reading.sure and second.outline and first.text != second.text:
        why = "Handwritten, and read differently in two scans."
        return replace(first, reading=replace(first.reading, sure=False, why=why))
    return second if second.reading and second.reading.sure and first.text == second.text else first


def _same_ink(first: Leaf, second: Leaf) -> bool:
    pairs = [(box, second.seen.boxes[label]) for label, box in first.seen.boxes.items() if label in second.seen.boxes]
    return all(_alike(mine.outline, theirs.outline) for mine, theirs in pairs if mine.found and theirs.found)


def _alike(first: bytes, second: bytes) -> bool:
    if not (first and second):
        return first == second
    pictures = [Image.open(BytesIO(data)).convert("L") for data in (first, second)]
    ink = [numpy.asarray(picture) < 128 for picture in pictures]
    near = [numpy.asarray(picture.filter(ImageFilter.MinFilter(3))) < 128 for picture in reversed(pictures)]
    return all((mine & theirs).sum() >= _SAME_INK * mine.sum() for mine, theirs in zip(ink, near, strict=True))


def collage(rows: Sequence[Sequence[bytes]]) -> bytes:
    """Pictures side by side, and row under row."""
    opened = [[Image.open(BytesIO(data)).convert("L") for data in row] for row in rows if row]
    if not opened:
        return b""
    heights = [max(picture.height for picture in row) for row in opened]
    whole = Image.new("L", (max(sum(picture.width for picture in row) for row in opened), sum(heights)), 255)
    for number, row in enumerate(opened):
        for place, picture in enumerate(row):
            whole.paste(picture, (sum(before.width for before in row[:place]), sum(heights[:number])))
    return png(numpy.asarray(whole))
