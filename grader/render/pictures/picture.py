"""A picture with its caption, and what all kinds of picture share."""

from dataclasses import dataclass

from markupsafe import Markup

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span
from grader.render import typesetting
from grader.render.text import line_html

WIDTH, HEIGHT = 270, 150
"""In points."""


@dataclass(frozen=True)
class Picture:
    svg: bytes
    caption: Line
    detail: str
    """What the picture shows beyond its caption, in words."""

    @property
    def alt(self) -> str:
        return f"{markup.plain_line(self.caption)} {self.detail}".strip()

    @property
    def html(self) -> Markup:
        """With its own styles, so that it can stand in any page."""
        return Markup(
            '<div class="picture" style="margin:3pt 0;text-align:center;break-inside:avoid">'
            '<img alt="{}" style="width:{}pt;max-width:100%" src="{}"><br/><small>{}</small></div>'
        ).format(self.alt, WIDTH, typesetting.svg_uri(self.svg), line_html(self.caption))


def words(text: str) -> Span:
    return Span("text", text)


def equals(symbol: str, value: float, unit: str = "", figures: int = 3) -> Line:
    """Such as `Re = 4.9 × 10⁵`, for a value in SI."""
    return (Span("maths", symbol), words("\u00a0=\u00a0"), Span("quantity", printed(value, unit, figures)))


def printed(value: float, unit: str, figures: int = 4) -> str:
    if value == float("inf"):
        return "∞"
    return amounts.with_unit(amounts.print_number(units.sized(unit).from_si(value), figures), unit)


def unit_of(variant: Variant, name: str | None) -> str | None:
    """The unit of a given or step; None for anything else."""
    if step := variant.problem.spec.solver.get(name or ""):
        return step.unit
    datum = variant.data.get(name or "")
    return datum.unit if isinstance(datum, Amount) else None


def dot(x: float, y: float, *, ringed: bool = False) -> str:
    ring = f'<circle cx="{x:.2f}" cy="{y:.2f}" r="4" fill="none" stroke="#000" stroke-width="1.1"/>' * ringed
    return f'{ring}<circle cx="{x:.2f}" cy="{y:.2f}" r="{1.5 if ringed else 2}"/>'
