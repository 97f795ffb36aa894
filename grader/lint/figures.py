"""What must hold of a figure: every label lies inside it and clear of the others."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

from grader import bundled_files
from grader.bank.solving.variant import Variant
from grader.lint.proofs import Fault
from grader.render import figures

_SLACK = 2.0


@cache
def _widths() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    font = TTFont(bundled_files.TEMPLATES / "fonts" / "text-regular.woff2")
    return {chr(code): font["hmtx"][glyph][0] / font["head"].unitsPerEm for code, glyph in font.getBestCmap().items()}


def _box(label: figures.Label) -> tuple[float, float, float, float]:
    ems = sum(_widths().get(letter, 0.7) * (0.72 if run.shift else 1) for run in label.runs for letter in run.text)
    left = label.x - ems * figures.FONT_SIZE * label.align
    return left, label.top, left + ems * figures.FONT_SIZE, label.top + figures.LINE_HEIGHT


def labels_fit(variant: Variant) -> Iterator[Fault]:
    if (figure := variant.problem.spec.figure) is None:
        return
    boxes = [(label.shape, _box(label)) for label in figures.labels(variant)]
    for index, (left, top, right, bottom) in boxes:
        if min(left, top, figure.size[0] - right, figure.size[1] - bottom) < -_SLACK:
            yield Fault(
                ("figure", "draw", index), "outside", "the label runs off the figure. Move it, or enlarge `size`."
            )
    for (first, a), (second, b) in combinations(boxes, 2):
        if min(a[2], b[2]) - max(a[0], b[0]) > _SLACK and min(a[3], b[3]) - max(a[1], b[1]) > _SLACK:
            yield Fault(
                ("figure", "draw", second), "overlap", f"the label overlaps that of shape {first + 1}. Move one."
            )
