"""A problem and its worked solution, for a terminal."""

import unicodedata

from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.bank.text import markup
from grader.cli.output import say
from grader.render import figures, solutions, views
from grader.render.pictures import pictures


def print_statement(variant: Variant) -> None:
    problem = variant.problem
    say(f"{problem.id}: {problem.title}", bold=True)
    say(f"\n{variant.plain(problem.spec.statement)}\n")
    if problem.spec.figure:
        say(f"Figure: {figures.description(variant)}\n")


def print_part(variant: Variant, part: Part) -> None:
    unit = views.printed_unit(part)
    words = [markup.plain_line(views.ask_line(variant, part)), markup.plain_line(views.directions(variant, part))]
    say(" ".join(filter(None, [f"({part.letter})", *words, unit and f"[{unit}]"])))
    for letter, line in views.option_lines(variant, part):
        say(f"{letter}. {markup.plain_line(line)}", 6)


def print_problem(variant: Variant) -> None:
    print_statement(variant)
    for part in variant.problem.parts.values():
        print_part(variant, part)


def _width(text: str) -> int:
    return sum(not unicodedata.combining(character) for character in text)


def print_solution(variant: Variant) -> None:
    say("\nSolution", bold=True)
    drawn = pictures(variant)
    for laid in map(solutions.for_terminal, solutions.laid_out(variant)):
        say(f"\n{markup.plain(laid.why)}")
        for block in laid.work:
            cells = [[markup.plain_line(cell) for cell in row] for row in block.rows]
            widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
            for row in cells:
                say(
                    "".join(
                        cell + " " * (width + 3 - _width(cell)) for cell, width in zip(row, widths, strict=True)
                    ).rstrip(),
                    4 if block.kind == "paragraph" else 8,
                )
        for picture in drawn.get(laid.step.step, ()):
            say(f"Figure: {picture.alt}", 4)
    say("\nAnswers", bold=True)
    for letter in variant.problem.parts:
        say(f"({letter}) {markup.plain_line(views.key_with_tolerance(variant, letter))}")
