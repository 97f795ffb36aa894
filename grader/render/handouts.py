"""The pages about one set of problems: a handout, its blank answer file, and its worked solution."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.bank.text import markup
from grader.intake.answerset import FORMAT as ANSWER_FILE_FORMAT
from grader.render import views
from grader.render.pages import Format, Pages

_TOKENS = ("checkcode", "practice")


@dataclass(frozen=True)
class Heading:
    """What a page says of itself and of its owner. All of it is plain text."""

    title: str
    course: str = ""
    due: str = ""
    instructions: str = ""
    paper: str = "A4"
    name: str = ""
    student: str = ""
    sheet: str = ""
    rules: str = ""
    """How answers are to be written."""
    large_print: bool = False


@dataclass(frozen=True)
class SetProblem:
    variant: Variant
    points: Mapping[str, float] = field(default_factory=dict)
    extra_credit: bool = False

    def view(self, number: int, *, on_screen: bool = False) -> views.ProblemView:
        view = views.problem_view(self.variant, str(number), self.points, on_screen=on_screen)
        return replace(view, points=f"{view.points} of extra credit") if self.extra_credit else view


def problem_views(problems: Sequence[SetProblem]) -> list[views.ProblemView]:
    return [item.view(number) for number, item in enumerate(problems, 1)]


def handout(
    pages: Pages, form: Format, heading: Heading, problems: Sequence[SetProblem], fields: dict[str, str]
) -> bytes:
    total = sum(
        sum(item.points.values()) or sum(p.spec.points for p in item.variant.problem.parts.values())
        for item in problems
        if not item.extra_credit
    )
    return pages.make(
        "handout.html",
        form,
        fields,
        heading=heading,
        problems=problem_views(problems),
        total=views.points_text(total),
        tooltips=tooltips(problems),
        form_kind=form,
    )


def tooltips(problems: Sequence[SetProblem]) -> dict[str, str]:
    """What a screen reader says on reaching each box, by label."""
    said = {}
    for number, item in enumerate(problems, 1):
        for letter, part in item.variant.problem.parts.items():
            unit = f" Unit: {views.printed_unit(part)}." if views.printed_unit(part) else ""
            said[f"{number}{letter}"] = f"Answer to {number}{letter}. {_question(item.variant, part)}{unit}"
    return said


def _question(variant: Variant, part: Part) -> str:
    return " ".join(map(markup.plain_line, (views.ask_line(variant, part), views.directions(variant, part)))).rstrip()


def solution(pages: Pages, form: Format, heading: Heading, problems: Sequence[SetProblem]) -> bytes:
    steps = [views.solution_view(item.variant, str(number)) for number, item in enumerate(problems, 1)]
    return pages.make(
        "solution.html", form, heading=heading, problems=list(zip(problem_views(problems), steps, strict=True))
    )


def answer_file(heading: Heading, problems: Sequence[SetProblem], fields: Mapping[str, str]) -> str:
    owner = f": answers of {heading.name}" if heading.name else ""
    lines = [
        f"# {heading.title}{owner}",
        "# Write each answer after its label's colon. Leave the other lines as they are.",
    ]
    lines += [f"format: {ANSWER_FILE_FORMAT}", *(f"{name}: {fields[name]}" for name in fields if name not in _TOKENS)]
    for number, item in enumerate(problems, 1):
        variant = item.variant
        lines += ["", f"# Problem {number}: {variant.problem.title}"]
        for letter, part in variant.problem.parts.items():
            unit = f" ({views.printed_unit(part)})" if views.printed_unit(part) else ""
            lines.append(f"# {number}{letter}{unit}: {_question(variant, part)}".rstrip())
            lines += [f"#   {name}. {markup.plain_line(line)}" for name, line in views.option_lines(variant, part)]
            lines.append(f"{number}{letter}: ")
    lines += [
        "",
        "# For `grader check`. Leave it as it is.",
        *(f"{name}: {fields[name]}" for name in _TOKENS if name in fields),
    ]
    # A name or title with a line break in it must not start a line of its own.
    return "".join(" ".join(line.splitlines()) + "\n" for line in lines)
