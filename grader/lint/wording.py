"""What must hold of the text: the student is shown every given, and every formula can be typeset."""

from collections.abc import Iterator

from grader.bank.solving.expressions import FAILURES
from grader.bank.solving.variant import Variant
from grader.bank.specs.booklet import section_paths
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.bank.text import markup, tex_conversion
from grader.bank.text.working import symbol_tex, working
from grader.errors import did_you_mean
from grader.lint.proofs import Fault


def unshown_givens(problem: Problem) -> Iterator[Fault]:
    spec = problem.spec
    printed = [spec.statement, *(text for part in spec.parts.values() for text in (part.ask, *part.options.values()))]
    shown = {name for text in printed for name in markup.spans(markup.parse(text), "name")}
    shown |= {span.text for shape in problem.shapes for span in shape.label if span.kind == "name"}
    for name in problem.given_names:
        if name in problem.used and name not in shown:
            message = f"the solver uses {name}, but the student is not shown it. Put {{{{ {name} }}}} in the statement."
            yield Fault(("given", name.partition(".")[0]), f"unshown {name}", message)


def missing_sections(bank: Bank, problem: Problem) -> Iterator[Fault]:
    known = section_paths(bank)
    for name in problem.spec.booklet:
        if name not in known:
            yield Fault(("booklet",), name, f'no booklet section "{name}".{did_you_mean(name, known)}')


def typesetting(variant: Variant) -> Iterator[Fault]:
    problem = variant.problem
    pieces = [(place, markup.spans(variant.text(text), "maths")) for place, text, _ in problem.texts()]
    for index, shape in enumerate(problem.shapes):
        pieces.append((("figure", "draw", index), [s.text for s in variant.line(shape.label) if s.kind == "maths"]))
    pieces += [(("symbols", name), [symbol_tex(variant, name)]) for name in problem.spec.symbols]
    try:
        for step in working(variant):
            inline = (
                span.text for line in (*step.numbers, step.result) for span in line if span.kind in ("maths", "formula")
            )
            pieces.append((("solver",), [*step.formulas, *inline]))
    except FAILURES as error:
        yield Fault(("solver",), "working", f"the worked solution cannot be written: {error}")
    for place, formulas in pieces:
        for tex in formulas:
            try:
                tex_conversion.mathml(tex)
            except ValueError as error:
                yield Fault(place, "maths", str(error))
