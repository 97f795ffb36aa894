"""Characters on a page as runs and lines of text."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from grader.files.styled import Style, plain
from grader.intake.formats.pdf.pages import Glyph, Rect


@dataclass(frozen=True, eq=False)
class Run:
    """Characters that follow one another along a line."""

    glyphs: tuple[Glyph, ...]

    @cached_property
    def body(self) -> Glyph:
        """A character of full size, which is on the baseline."""
        return max(self.glyphs, key=lambda glyph: round(glyph.size))

    @cached_property
    def area(self) -> Rect:
        """From the baseline to the top of a figure."""
        body = self.body
        return Rect(self.glyphs[0].left, body.baseline, self.glyphs[-1].right, body.baseline + 0.7 * body.size)

    @cached_property
    def text(self) -> str:
        return unicodedata.normalize("NFC", plain(self._styled())).strip()

    def _styled(self) -> Iterator[tuple[str, Style]]:
        body, edge = self.body, self.glyphs[0].left
        for glyph in self.glyphs:
            if glyph.left - edge > 0.2 * body.size:
                yield " ", Style()
            rise = (glyph.baseline - body.baseline) / (body.size or 1)
            yield glyph.character, Style(1 if rise > 0.18 else -1 if rise < -0.06 and glyph.size < body.size else 0)
            edge = max(edge, glyph.right)


def runs_of(glyphs: Iterable[Glyph]) -> list[Run]:
    groups: list[list[Glyph]] = []
    for glyph in glyphs:
        if groups and _follows(groups[-1][-1], glyph):
            groups[-1].append(glyph)
        elif glyph.character.strip():
            groups.append([glyph])
    for group in groups:
        while not group[-1].character.strip():
            group.pop()
    return [Run(tuple(group)) for group in groups]


def _follows(before: Glyph, glyph: Glyph) -> bool:
    size = max(before.size, glyph.size)
    along = before.left - 0.05 * size <= glyph.left < before.right + 0.9 * size
    return along and abs(glyph.baseline - before.baseline) < 0.6 * size


def lines_of(runs: Iterable[Run]) -> list[list[Run]]:
    """From the top of the page, and each from the left."""
    lines: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: -run.body.baseline):
        first = lines[-1][0].body if lines else None
        if first and first.baseline - run.body.baseline < 0.55 * max(first.size, run.body.size):
            lines[-1].append(run)
        else:
            lines.append([run])
    return [_joined(sorted(line, key=lambda run: run.area.left)) for line in lines]


def _joined(line: Sequence[Run]) -> list[Run]:
    """Engines may draw a sign from another font, or an exponent, apart from the text round it."""
    glyphs = sorted((glyph for run in line for glyph in run.glyphs), key=lambda glyph: glyph.left)
    seen = [glyph for glyph in glyphs if glyph.character.strip()]
    crowded = any(after.left < (before.left + before.right) / 2 for before, after in pairwise(seen))
    return list(line) if len(line) == 1 or crowded else runs_of(glyphs)
