"""A part must need working: not be guessed, copied from a classmate, or read off the sheet."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.lint.proofs import Fault, warning
from grader.marking.mistakes.quantities import quantity
from grader.marking.slips import fits

USUAL_OPTION = 0.75
"""One option, or one whole number, may be right this often. Two that are equally likely seldom pass it by chance."""
HALF = 0.5
_MOST_TRIED = 60
_EXCUSE = "If it is the point of the part that the answer never changes, say so in `same_for_all`."


def parts_need_working(variants: Sequence[Variant]) -> Iterator[Fault]:
    problem, variants = variants[0].problem, variants[:_MOST_TRIED]
    is_varied = any(given.count > 1 for given in problem.givens.values())
    for letter, part in problem.parts.items():
        # A question of understanding has one answer whatever the numbers, and its options are shuffled.
        if (
            part.formula
            or part.spec.same_for_all
            or (part.spec.options and not problem.solver.steps[part.spec.answer].names)
        ):
            continue
        if found := _printed(variants, part) or (is_varied and _alike(variants, part)):
            yield warning(("parts", letter), "guessed", f"{found} {_EXCUSE}")


def _printed(variants: Sequence[Variant], part: Part) -> str:
    problem = variants[0].problem
    if part.kind not in ("number", "integer"):
        return ""
    size, kind = units.sized(part.unit), quantity(part.spec.answer, part.unit).kind
    for name in sorted(problem.shown & {*problem.given_names}):
        if isinstance(variants[0].values[name], float) and quantity(name, problem.unit_of[name]).kind == kind:
            count = sum(fits(size.from_si(each.values[name]), each.keys[part.letter]) for each in variants)
            if count > HALF * len(variants):
                return (
                    f"the answer is printed on the sheet: {name} passes for it on {count} of {len(variants)} variants. "
                    "Move the ranges so that the two differ, or do not show it."
                )
    return ""


def _alike(variants: Sequence[Variant], part: Part) -> str:
    keys = [variant.keys[part.letter] for variant in variants]
    if part.kind != "number":
        usual, count = Counter(variant.values[part.spec.answer] for variant in variants).most_common(1)[0]
        if count <= USUAL_OPTION * len(variants):
            return ""
        answer = f"{usual:g}" if isinstance(usual, float) else usual if isinstance(usual, str) else ", ".join(usual)
        return (
            f'the answer can be guessed: it is "{answer}" on {count} of {len(variants)} variants. '
            "Move the ranges so that it goes both ways."
        )
    usual, count = Counter(f"{key.value:.6g}" for key in keys).most_common(1)[0]
    if count > HALF * len(variants):
        return (
            f"the answer can be guessed: it is {usual} on {count} of {len(variants)} variants. "
            "Move the ranges so that it varies."
        )
    pairs = list(permutations(keys, 2))
    if (share := sum(fits(theirs.value, mine) for mine, theirs in pairs) / len(pairs)) > HALF:
        return (
            f"the answer can be copied: a classmate's passes {share:.0%} of the time. "
            "Widen the ranges of the givens that it depends on most."
        )
    return ""
