"""What the quiz formats share: the variants to export, and their text as HTML that needs none of our styles."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from grader.bank.solving import draws
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem
from grader.bank.text import markup
from grader.bank.text.working.order import needed
from grader.course.issued.plan import Item, Plan
from grader.render import figures, solutions, views
from grader.render.text import Typeset, line_html, text_html


@dataclass(frozen=True)
class Family:
    """The variants of one problem."""

    name: str
    variants: Sequence[Variant]
    points: Mapping[str, float]

    def parts(self, kinds: Sequence[str]) -> list[Part]:
        return [part for part in self.variants[0].problem.parts.values() if part.kind in kinds]


@dataclass(frozen=True)
class Quiz:
    data: bytes
    questions: int
    notes: tuple[str, ...]


def families(plan: Plan, count: int) -> Iterator[Family]:
    for entry, pool in enumerate(plan.pools):
        for problem in map(plan.problem, pool):
            items: list[Item] = []
            for number in range(count):
                seed: list[str | int] = [plan.secret, "quiz", plan.assignment.title, entry, number]
                drawn = draws.draw(problem, seed, unlike=[item.givens for item in items[-50:]])
                items.append(Item(entry, problem.id, drawn.givens, drawn.orders, {}))
            yield Family(f"{entry + 1:02} {problem.title}", list(map(plan.variant, items)), plan.points(items[0]))


def left_out(found: Sequence[Family], kinds: Sequence[str], system: str) -> list[str]:
    return [
        f"{family.variants[0].problem.id}, part {part.letter} is left out of the marks: {system} cannot mark an "
        f"{part.kind}."
        for family in found
        for part in family.variants[0].problem.parts.values()
        if part.kind not in kinds
    ]


def leading_to(problem: Problem, part: Part) -> list[Part]:
    """The other parts that one asked alone may lean on: those before it, and any that state a given that it needs."""
    steps = needed(problem, [part.spec.answer])
    unshown = set[str]().union(*(problem.solver.steps[step].names for step in steps))
    parts = list(problem.parts.values())
    place = parts.index(part)
    unshown -= _shown(problem.spec.statement).union(*(_shown(one.spec.ask) for one in parts[: place + 1]))
    return parts[:place] + [one for one in parts[place + 1 :] if unshown & _shown(one.spec.ask)]


def _shown(text: str) -> set[str]:
    return set(markup.spans(markup.parse(text), "name"))


@dataclass(frozen=True)
class Writer:
    """Writes a variant's text with one system's notation for maths."""

    inline: Typeset
    display: Typeset

    def statement(self, variant: Variant, figure_url: str) -> Markup:
        html = solutions.ruled(text_html(variant.text(variant.problem.spec.statement), self.inline, self.display))
        if variant.problem.spec.figure:
            html += Markup('<p><img src="{}" alt="{}"></p>').format(figure_url, figures.description(variant))
        return html

    def ask(self, variant: Variant, part: Part) -> Markup:
        # The other kinds' directions say how to type an answer that the system takes by buttons, or not at all.
        directions = views.directions(variant, part) if part.kind in ("number", "integer") else ()
        lines = (line_html(line, self.inline) for line in (views.ask_line(variant, part), directions) if line)
        return Markup("({}) {}").format(part.letter, Markup(" ").join(lines))

    def in_full(self, variant: Variant, part: Part) -> Markup:
        """The question with its options."""
        options = (Markup("<br>{}. {}").format(*option) for option in self.options(variant, part))
        return self.ask(variant, part) + Markup().join(options)

    def options(self, variant: Variant, part: Part) -> list[tuple[str, Markup]]:
        return [(letter, line_html(line, self.inline)) for letter, line in views.option_lines(variant, part)]

    def steps(self, variant: Variant, part: Part | None = None) -> list[tuple[tuple[str, ...], Markup]]:
        """Each step of the worked solution, or of one part's, after the letters of the parts that it answers."""
        only = needed(variant.problem, [part.spec.answer]) if part else None
        return solutions.plain_html(variant, self.inline, self.display, only)


TEX = Writer(Markup(r"\({}\)").format, Markup(r"\(\displaystyle {}\)").format)
