"""A line of marked-up text as SVG text, for the labels of figures and charts."""

from collections.abc import Sequence
from html import escape

from grader.bank.text import tex_conversion
from grader.bank.text.markup import Line
from grader.render import typesetting
from grader.render.typesetting import Run

FONT = 'font-family="Grader Text, STIX Two Text, Times New Roman, Times, Liberation Serif, serif"'
SCRIPT = 0.72
"""The size of a subscript or superscript."""

_ANCHORS = {0.0: "", 0.5: ' text-anchor="middle"', 1.0: ' text-anchor="end"'}


def runs_of(line: Line) -> list[Run]:
    found: list[Run] = []
    for span in line:
        typeset = typesetting.runs(span.text) if span.kind == "maths" else (Run(span.text, span.kind == "emphasis"),)
        found += typeset or (Run(tex_conversion.plain(span.text)),)
    return found


def rough_width(runs: Sequence[Run], size: float) -> float:
    return size * sum(
        (0.26 if c in ".,il \u00a0" else 0.5) * (SCRIPT if run.shift else 1) for run in runs for c in run.text
    )


def text(runs: Sequence[Run], x: float, baseline: float, align: float, size: float) -> str:
    """`align` is the share of the text that lies left of `x`. The group round it must set the font and `size`."""
    spans, shift = "", 0
    for run in runs:
        style = f' dy="{0.3 * size * (shift - run.shift):.1f}"' * (shift != run.shift)
        style += ' font-style="italic"' * run.italic + f' font-size="{SCRIPT * size:.1f}"' * bool(run.shift)
        words = escape(run.text, quote=False)
        spans += f"<tspan{style}>{words}</tspan>" if style or len(runs) > 1 else words
        shift = run.shift
    return f'<text x="{x:.1f}" y="{baseline:.1f}"{_ANCHORS[align]}>{spans}</text>'
