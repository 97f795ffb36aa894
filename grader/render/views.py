"""What templates are given. They hold text and HTML alone, so a template reaches nothing else through them."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from string import ascii_uppercase
from typing import ClassVar

from markupsafe import Markup

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.parts import Part
from grader.bank.text import markup
from grader.bank.text.working import Worked, key_line, symbol_tex
from grader.render import figures, solutions
from grader.render.pictures import pictures
from grader.render.text import line_html, text_html, unit_html

_DIRECTIONS = {
    "integer": "A whole number.",
    "choice": "Give one letter.",
    "choices": "Give the letters of all that apply.",
    "order": "Give all the letters, in order.",
}


@dataclass(frozen=True)
class PartView:
    label: str
    letter: str
    kind: str
    ask: Markup
    options: tuple[tuple[str, Markup], ...]
    directions: Markup
    unit: Markup
    points: str


@dataclass(frozen=True)
class ProblemView:
    number: str
    id: str
    title: str
    statement: Markup
    figure: Markup
    parts: tuple[PartView, ...]
    points: str


@dataclass(frozen=True)
class StepView:
    html: Markup
    """The whole step: its reason, its lines and tables, and its answer in a box."""
    pictures: Markup
    answers: tuple[str, ...]
    _step: Worked

    # A template may lay a step out for itself, from these pieces.
    formulas: ClassVar[tuple[Markup, ...]] = ()

    @property
    def why(self) -> Markup:
        return text_html(self._step.why)

    @property
    def numbers(self) -> tuple[Markup, ...]:
        return self._lines[:-1]

    @property
    def result(self) -> Markup:
        return self._lines[-1] if self._lines else Markup()

    @cached_property
    def _lines(self) -> tuple[Markup, ...]:
        work, result = self._step.work, self._step.result
        lines = [line_html(block.line) if block.kind == "paragraph" else text_html((block,)) for block in work]
        return (*lines, line_html(result)) if result else tuple(lines)


@lru_cache(maxsize=256)
def points_text(points: float) -> str:
    """A share that no two decimals can give is a fraction, so that the parts add up to the whole."""
    share = Fraction(points).limit_denominator(100)
    whole, rest = divmod(share, 1)
    if abs(points - round(points, 2)) < 1e-6:
        return f"{round(points, 2):g} point{'' if round(points, 2) == 1 else 's'}"
    if abs(share - points) < 1e-6:
        return f"{whole}\u00a0{rest} points" if whole else f"{rest} point"
    return f"about {round(points, 2):g} points"


def ask_line(variant: Variant, part: Part) -> markup.Line:
    return variant.line(markup.line(" ".join(part.spec.ask.split())))


def option_lines(variant: Variant, part: Part) -> list[tuple[str, markup.Line]]:
    names = zip(ascii_uppercase, variant.options(part), strict=False)
    return [(letter, variant.line(markup.line(part.spec.options[name]))) for letter, name in names]


def directions(variant: Variant, part: Part) -> markup.Line:
    """How to answer, where the question itself does not say."""
    if part.formula:
        line: markup.Line = ()
        for name in part.spec.symbols:
            line += (
                markup.Span("text", ", " if line else "An expression in "),
                markup.Span("maths", symbol_tex(variant, name)),
            )
        return (
            *line,
            markup.Span("text", f"; type {'them' if len(line) > 2 else 'it'} as {', '.join(part.spec.symbols)}."),
        )
    more_figures = f"Give {part.spec.figures} significant figures." if part.spec.figures > 3 else ""
    return markup.line(_DIRECTIONS.get(part.kind, more_figures))


def printed_unit(part: Part) -> str:
    return "" if part.formula else units.pretty(part.unit)


def problem_view(
    variant: Variant, number: str = "", points: Mapping[str, float] | None = None, *, on_screen: bool = False
) -> ProblemView:
    problem = variant.problem
    points = points or {letter: part.spec.points for letter, part in problem.parts.items()}
    parts = tuple(
        PartView(
            number + letter,
            letter,
            part.kind,
            line_html(ask_line(variant, part)),
            tuple((name, line_html(line)) for name, line in option_lines(variant, part)),
            line_html(directions(variant, part)),
            unit_html(printed_unit(part)),
            points_text(points[letter]),
        )
        for letter, part in problem.parts.items()
    )
    statement = text_html(variant.text(problem.spec.statement))
    figure = figures.as_svg(variant) if on_screen else figures.for_print(variant)
    return ProblemView(number, problem.id, problem.title, statement, figure, parts, points_text(sum(points.values())))


def solution_view(variant: Variant, number: str = "") -> tuple[StepView, ...]:
    views, drawn = [], pictures(variant)
    for laid in solutions.laid_out(variant):
        labels = tuple(number + letter for letter in laid.step.answers)
        shown = Markup().join(picture.html for picture in drawn.get(laid.step.step, ()))
        views.append(StepView(solutions.page_html(laid, ", ".join(labels)), shown, labels, laid.step))
    return tuple(views)


def key_with_tolerance(variant: Variant, letter: str) -> markup.Line:
    key, line = variant.keys[letter], key_line(variant, letter)
    if key.kind != "number":
        return line
    return (
        *line,
        markup.Span("text", " "),
        markup.Span("quantity", f"(±\u00a0{amounts.print_number(key.tolerance, 2)})"),
    )
