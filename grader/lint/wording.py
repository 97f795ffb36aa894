"""What must hold of the text: the student is shown every given, and every formula can be typeset."""

from collections.abc import Iterator

from grader.bank.solving.variant import Variant
from grader.bank.specs.booklet import section_paths
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.bank.text import markup, tex_conversion
from grader.bank.text.working import symbol_tex
from grader.errors import did_you_mean
from grader.lint.proofs import Fault, warning

_FEWEST_HINTS = 2


def unshown_givens(problem: Problem) -> Iterator[Fault]:
    for name in problem.given_names:
        if name in problem.used and name not in problem.shown:
            message = f"the solver uses {name}, but the student is not shown it. Put {{{{ {name} }}}} in the statement."
            yield Fault(("given", name.partition(".")[0]), f"unshown {name}", message)


def missing_sections(bank: Bank, problem: Problem) -> Iterator[Fault]:
    known = section_paths(bank)
    for name in problem.spec.booklet:
        if name not in known:
            yield Fault(("booklet",), name, f'no booklet section "{name}".{did_you_mean(name, known)}')


def unknown_topics(bank: Bank, problem: Problem) -> Iterator[Fault]:
    """A topic with no booklet section, that no other problem has, is most likely misspelt."""
    sections = section_paths(bank)
    for topic in [topic for topic in problem.spec.topics if topic not in sections]:
        known = {*sections, *(other for entry in bank.listing[0] if entry.id != problem.id for other in entry.topics)}
        if topic not in known:
            advice = (
                did_you_mean(topic, sorted(known))
                or f" Use one that `grader list` shows, or write booklet/{topic}.yaml."
            )
            yield warning(
                ("topics",), topic, f'no booklet section, and no other problem, has the topic "{topic}".{advice}'
            )


def hints_are_placed(problem: Problem) -> Iterator[Fault]:
    spec = problem.spec
    if spec.hints and len(spec.parts) > 1:
        message = "these hints belong to no part, so they are offered at every one."
        yield warning(("hints",), "no part", f"{message} Move each into `hints` under the part that it helps with.")
    if len(spec.hints) + sum(len(part.hints) for part in spec.parts.values()) < _FEWEST_HINTS:
        message = (
            f"a problem needs at least {_FEWEST_HINTS} hints. Add `hints` under the parts where students get stuck."
        )
        yield warning(("parts",), "few hints", message)


def typesetting(variant: Variant) -> Iterator[Fault]:
    problem = variant.problem
    pieces = [(place, markup.spans(variant.text(text), "maths")) for place, text, _ in problem.texts()]
    for index, shape in enumerate(problem.shapes):
        pieces.append((("figure", "draw", index), [s.text for s in variant.line(shape.label) if s.kind == "maths"]))
    pieces += [(("symbols", name), [symbol_tex(variant, name)]) for name in problem.spec.symbols]
    for place, formulas in pieces:
        for tex in formulas:
            try:
                tex_conversion.mathml(tex)
            except ValueError as error:
                yield Fault(place, "maths", str(error))
