"""Wrong methods must fail, and a spec need not list those that its steps already give."""

import math
from collections.abc import Iterator, Sequence
from statistics import median

from grader.bank.solving.solver import exploring
from grader.bank.solving.variant import Variant
from grader.bank.specs.problem import Problem
from grader.errors import did_you_mean
from grader.lint.proofs import Fault, warning
from grader.marking import diagnosis
from grader.marking.mistakes import derive, wording
from grader.marking.mistakes.slip import CLASSIC, Slip

PASSING_SHARE = 0.1
"""A wrong method may pass on this share of variants, as where two curves happen to cross."""
UNSEEN = 0.15
"""A slip that never moves an answer by this share of its tolerance is negligible, and needs nobody to say so."""
_FAR, _FIRST_FEW = 6.0, 4
"""A slip that misses by so many tolerances on the first few variants is not tried on the rest."""
_MOST_TRIED = 60


def wrong_methods_fail(variants: Sequence[Variant]) -> Iterator[Fault]:
    variants = variants[:_MOST_TRIED]
    for slip in derive.wrong_methods(variants[0].problem):
        if all(_miss(variant, slip) > _FAR for variant in variants[:_FIRST_FEW]):
            continue
        misses = [_miss(variant, slip) for variant in variants]
        # Where a slip changes no answer at all, as when a flow is choked anyway, it is no slip.
        passing = [index for index, miss in enumerate(misses) if 1e-6 < miss <= 1]
        if len(passing) > PASSING_SHARE * len(variants) and max(misses) >= UNSEEN:
            step, edit = slip.edits[0]
            yield warning(
                ("solver", step.name),
                f"passes {edit.name}",
                f"a wrong method earns full marks on {len(passing)} of {len(variants)} variants, missing by "
                f"{median(misses):.2g} of the tolerance at the median: "
                f"“{wording.sentence(variants[passing[0]], slip, with_reason=False)}” Move the ranges or add a "
                "requirement so that it matters, or add a part that shows it. If it truly is negligible, give the step "
                f'`negligible: {{"{edit.name}": REASON}}`.',
                passing[0] + 1,
            )


def _answers(variant: Variant, slip: Slip) -> Iterator[tuple[str, object]]:
    """What a slip makes of each part that it reaches, by letter."""
    parts = [part for part in variant.problem.parts.values() if part.step]
    asked = frozenset(part.spec.answer for part in parts)
    with exploring():
        run = dict(variant.problem.solver.follow(variant.values, slip.replace, slip.changed, asked))
    return ((part.letter, variant.answer(part, run)) for part in parts if part.step in run)


def _miss(variant: Variant, slip: Slip) -> float:
    """By how many tolerances a slip misses the part that it misses most."""
    worst = 0.0
    for letter, answer in _answers(variant, slip):
        key = variant.keys[letter]
        if key.kind == "number" and isinstance(answer, float) and not math.isnan(answer):
            worst = max(worst, abs(answer - key.value) / key.tolerance)
        elif answer != key.value:
            return math.inf
    return worst


def negligible_names(problem: Problem) -> Iterator[Fault]:
    for name, step in problem.spec.solver.items():
        for written in step.negligible:
            edits = (edit for slip in derive.slips(problem) for each, edit in slip.edits if each.name == name)
            known = {edit.name: edit.is_method for edit in edits}
            if written not in known:
                tried = [other for other, is_method in known.items() if is_method]
                advice = did_you_mean(written, tried) or f" Lint tries: {'; '.join(tried) or 'none'}."
                yield Fault(("solver", name, "negligible"), written, f'this step has no slip "{written}".{advice}')


def redundant_mistakes(variants: Sequence[Variant]) -> Iterator[Fault]:
    problem = variants[0].problem
    slips = derive.slips(problem)
    named = [slip for slip in slips if slip.edits and slip.weight >= CLASSIC / 2 and slip.has_own_words]
    for listed in slips:
        if listed.listed is not None and not problem.mistakes[listed.listed].spec.keep:
            twin = next((slip for slip in named if _gives_the_same(variants[:3], listed, slip)), None)
            if twin:
                yield warning(
                    ("mistakes", listed.listed),
                    "redundant",
                    f"the steps give this mistake already: “{wording.sentence(variants[0], twin)}” Remove it; or, if "
                    "its words teach clearly more, add `keep: true`.",
                )


def _gives_the_same(variants: Sequence[Variant], listed: Slip, slip: Slip) -> bool:
    solver = variants[0].problem.solver
    if solver.affected(listed.changed) & solver.steps.keys() != solver.affected(slip.changed):
        return False
    for variant in variants:
        for (_, mine), (_, theirs) in zip(_answers(variant, listed), _answers(variant, slip), strict=True):
            is_number = isinstance(mine, float) and isinstance(theirs, float)
            if not (math.isclose(mine, theirs, rel_tol=2e-4) if is_number else mine == theirs):  # type: ignore[arg-type]
                return False
    return diagnosis.is_same(variants[0], listed, slip)
