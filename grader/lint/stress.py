"""What must hold over many variants."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from grader.bank.solving import draws
from grader.bank.solving.variant import Variant
from grader.bank.specs.problem import Problem
from grader.lint import figures, guessing, methods, proofs, working
from grader.lint.proofs import Fault

MEAN_DRAWS = 12
"""Past this many draws a variant, a large class could meet the cap."""
COPYABLE_SHARE = 0.2
_ENOUGH = 20
"""Variants needed before a share, or the absence of something, is believed."""
_CLOSELY_CHECKED = 3
"""Variants whose dimensions and figure are checked; these hardly depend on the numbers."""


def over_variants(problem: Problem, count: int) -> Iterator[Fault]:
    variants: list[Variant] = []
    rejected: Counter[str] = Counter()
    seen_mistakes = set()
    for seed in range(1, count + 1):
        for found in draws.attempts(problem, [seed]):
            if isinstance(found, Variant):
                break
            rejected[found.reason] += 1
            if found.failed:
                place = ("given" if found.failed in problem.givens else "solver", found.failed)
                yield Fault(place, "fails", f"{found.reason}. Narrow the ranges, or add a requirement.", seed)
        else:
            reason = rejected.most_common(1)[0][0]
            yield Fault(("require",), "cap", f"no variant in {draws.MAX_DRAWS} draws; mostly, {reason}.", seed)
            return
        variants.append(found)
        faults = [
            *proofs.key_earns_full_marks(found),
            *proofs.three_figures_pass(found),
            *proofs.tolerances_are_tight(found),
        ]
        faults += (
            [*proofs.dimensions(found), *figures.labels_fit(found), *working.comes_out(found)]
            if seed <= _CLOSELY_CHECKED
            else []
        )
        for index, passes in proofs.mistake_outcomes(found):
            seen_mistakes.add(index)
            if passes:
                advice = "Narrow the ranges, add a requirement, or say `when` it is a mistake."
                faults.append(Fault(("mistakes", index), "passes", f"this mistake earns full marks. {advice}"))
        yield from (replace(fault, seed=seed) for fault in faults)
    if count < _ENOUGH:
        return
    yield from methods.wrong_methods_fail(variants)
    yield from methods.redundant_mistakes(variants)
    yield from guessing.parts_need_working(variants)
    if sum(rejected.values()) > MEAN_DRAWS * count:
        reason = rejected.most_common(1)[0][0]
        yield Fault(("require",), "rare", f"most draws are rejected ({reason}). Narrow the ranges, or derive a given.")
    for index, mistake in enumerate(problem.mistakes):
        if index not in seen_mistakes and not mistake.when:
            yield Fault(("mistakes", index), "idle", "this mistake never gives a wrong answer. Mend or remove it.")
    if (share := copyable_share(variants[:60])) > COPYABLE_SHARE:
        yield Fault(
            ("given",), "copyable", f"another variant's answers pass in {share:.0%} of pairs. Vary more widely."
        )


def copyable_share(variants: list[Variant]) -> float:
    """The share of pairs in which all of one variant's numbers pass for another's. Nothing where none varies."""
    numbers = [[key for key in variant.keys.values() if key.kind in ("number", "integer")] for variant in variants]
    if not numbers[0] or all(given.count == 1 for given in variants[0].problem.givens.values()):
        return 0.0
    pairs = list(permutations(numbers, 2))
    passes = sum(all(abs(a.value - b.value) <= b.tolerance for a, b in zip(*pair, strict=True)) for pair in pairs)
    return passes / len(pairs)
