"""A problem's figure, labelled with a variant's own numbers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup, escape

from grader.bank.solving.variant import Variant
from grader.bank.specs import images
from grader.bank.specs.problem import Problem
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span
from grader.render import drawing, lettering, typesetting
from grader.render.text import line_html
from grader.render.typesetting import Run

FONT_SIZE = 9.0
LINE_HEIGHT = 11.0

_ALIGN = {0.0: "left", 0.5: "center", 1.0: "right"}
_BOX = 400.0
"""The width of the box in which a label is aligned."""


@dataclass(frozen=True)
class Label:
    """One line of a label."""

    shape: int
    line: Line
    x: float
    top: float
    align: float
    """The share of its width that lies left of `x`."""

    @property
    def runs(self) -> list[Run]:
        return lettering.runs_of(self.line)


def labels(variant: Variant) -> Iterator[Label]:
    for index, shape in enumerate(variant.problem.shapes):
        if shape.label:
            at, lines = drawing.anchor(shape), _split(variant.line(shape.label))
            top = at.y - LINE_HEIGHT * len(lines) * {"above": 1, "below": 0}.get(at.side, 0.5)
            for row, line in enumerate(lines):
                yield Label(index, line, at.x, top + row * LINE_HEIGHT, {"left": 1, "right": 0}.get(at.side, 0.5))


def _split(label: Line) -> list[Line]:
    lines: list[list[Span]] = [[]]
    for span in label:
        first, *rest = re.split(r" ?// ?", span.text) if span.kind == "text" else [span.text]
        lines[-1].append(Span(span.kind, first))
        lines += [[Span("text", text)] for text in rest]
    return list(map(tuple, lines))


def for_print(variant: Variant) -> Markup:
    """The strokes as an image that all variants share, under labels in HTML: WeasyPrint is slow at SVG text."""
    figure = variant.problem.spec.figure
    if figure is None:
        return Markup()
    placed = "".join(
        f'<div style="left:{label.x - _BOX * label.align:.1f}pt;top:{label.top:.1f}pt;'
        f'text-align:{_ALIGN[label.align]}">{line_html(label.line)}</div>'
        for label in labels(variant)
    )
    width, height = variant.problem.figure_size
    strokes = f'<img alt="{escape(figure.alt)}" src="{_strokes_uri(variant.problem)}">'
    return Markup(f'<figure style="width:{width}pt;height:{height}pt">{strokes}{placed}</figure>')


@lru_cache(maxsize=512)
def _strokes_uri(problem: Problem) -> str:
    return typesetting.svg_uri(_svg(problem, "").encode())


def as_svg(variant: Variant) -> Markup:
    """The whole figure as one SVG, for screens of any width and for other systems."""
    if variant.problem.spec.figure is None:
        return Markup()
    text = "".join(lettering.text(at.runs, at.x, at.top + 8.3, at.align, FONT_SIZE) for at in labels(variant))
    return Markup(_svg(variant.problem, f'<g {lettering.FONT} font-size="{FONT_SIZE:g}">{text}</g>'))


def description(variant: Variant) -> str:
    """The figure in words, with its labels; empty if there is none."""
    figure = variant.problem.spec.figure
    texts = [markup.plain_line(variant.line(shape.label)).replace(" // ", " ") for shape in variant.problem.shapes]
    shown = "; ".join(filter(None, texts))
    return f"{figure.alt.strip()}{f' Labels: {shown}.' if shown else ''}" if figure else ""


def _svg(problem: Problem, overlay: str) -> str:
    assert problem.spec.figure is not None
    width, height = problem.figure_size
    # Shown as an image, an author's SVG could not run or load anything even if it had not been cleaned.
    source = images.embedded(problem.spec.figure.image).uri if problem.spec.figure.image else ""
    picture = f'<image width="{width}" height="{height}" href="{source}"/>' if source else ""
    patterns = "".join(
        f'<pattern id="{name}" width="6" height="6" patternUnits="userSpaceOnUse">'
        f'<path d="M0 0h6v6H0z" fill="#fff"/>{strokes}</pattern>'
        for name, strokes in drawing.PATTERNS.items()
        if any(shape.fill == name for shape in problem.shapes)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" viewBox="0 0 {width} {height}">'
        f'<defs>{patterns}</defs>{picture}<g fill="none" stroke="#000" stroke-linejoin="round">'
        f"{''.join(map(drawing.strokes, problem.shapes))}</g>{overlay}</svg>"
    )
