"""The wrong answers that a class is most likely to give, for quizzes that must hold their feedback in advance."""

from collections.abc import Iterator

from grader.bank.solving.expressions import Values
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.marking.mistakes import derive, wording
from grader.marking.mistakes.slip import Slip


def likely_runs(variant: Variant, part: Part | None = None) -> Iterator[tuple[str, Values]]:
    """The feedback and the values of each listed mistake, and then of each classic wrong method.

    With a part, only those that can change its answer.
    """
    solver = variant.problem.solver
    for slip in derive.slips(variant.problem):
        if _is_likely(variant, slip) and (part is None or part.step in solver.affected(slip.changed)):
            yield wording.sentence(variant, slip), solver.rerun(variant.values, slip.replace)


def _is_likely(variant: Variant, slip: Slip) -> bool:
    if slip.listed is not None:
        return variant.problem.mistakes[slip.listed].applies(variant.values)
    return slip.has_own_words and slip in derive.wrong_methods(variant.problem)
