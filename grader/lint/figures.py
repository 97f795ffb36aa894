"""What must hold of figures, pictures and citations: labels fit, and all that is named exists."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import combinations

from grader import bundled_files
from grader.bank.solving import readings
from grader.bank.solving.expressions import FAILURES
from grader.bank.solving.variant import Variant
from grader.bank.specs import citations
from grader.bank.specs.booklet import own_index
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.errors import did_you_mean
from grader.lint.proofs import Fault
from grader.render import figures
from grader.render.pictures.profiles import written_profile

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
    yield from pictures_hold(variant)
    width, height = variant.problem.figure_size
    boxes = [(label.shape, _box(label)) for label in figures.labels(variant)]
    for index, (left, top, right, bottom) in boxes:
        if min(left, top, width - right, height - bottom) < -_SLACK:
            yield Fault(
                ("figure", "draw", index), "outside", "the label runs off the figure. Move it, or enlarge `size`."
            )
    for (first, a), (second, b) in combinations(boxes, 2):
        if min(a[2], b[2]) - max(a[0], b[0]) > _SLACK and min(a[3], b[3]) - max(a[1], b[1]) > _SLACK:
            yield Fault(
                ("figure", "draw", second), "overlap", f"the label overlaps that of shape {first + 1}. Move one."
            )


def citations_hold(problem: Problem, bank: Bank) -> Iterator[Fault]:
    for place, text, _ in problem.texts():
        for written in re.findall(r"\[\[([^\]]{1,80})\]\]", re.sub(r"\$[^$]*\$", "", text)):
            known, key = [*citations.bundled(), *own_index(bank)], written.partition("=")[0]
            if key not in known or not citations.CITATION.fullmatch(f"[[{written}]]"):
                named = [name for name in known if name.partition(":")[2] == key.rpartition(":")[2].strip()]
                advice = f" Did you mean {named[0]}?" if named else did_you_mean(key, known)
                message = f"the booklet has no [[{key}]].{advice} `grader library booklet` lists what can be cited."
                yield Fault(place, f"citation {key}", message)


def pictures_hold(variant: Variant) -> Iterator[Fault]:
    """Each picture that a step asks for can be drawn."""
    for name, step in variant.problem.spec.solver.items():
        try:
            field = "diagram"
            if step.diagram:
                written_profile(variant, step.diagram)
            field = "chart"
            if step.chart not in ("", readings.NONE):
                _, across, up = readings.written_point(step.chart)
                if unknown := sorted((across.names | up.names) - set(variant.values)):
                    raise ValueError(f'"{unknown[0]}" is not a given or a step.')
                if readings.reading(variant, name) is None:
                    raise ValueError("the point lies off the chart. Give the value across first, and then that up.")
        except FAILURES as error:
            yield Fault(("solver", name, field), field, str(error))
