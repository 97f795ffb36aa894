"""Finding the slip that accounts for what a student wrote."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy

from grader.bank.solving.expressions import FAILURES, Values
from grader.bank.solving.solver import Replacement, exploring
from grader.bank.solving.variant import Variant
from grader.bank.specs.problem import Problem
from grader.marking import forecast
from grader.marking.evidence import BY_HAND, CAREFUL, EXACT, UNROUNDED, Written
from grader.marking.mistakes import derive, wording
from grader.marking.mistakes.slip import CLASSIC, COMMON, OCCASIONAL, Slip

_CHART_SHARE = 0.7
"""Of a spread, which is the worst of honest readings and not the usual one."""
_RIVAL = 1 / 6.5
"""A slip at least this likely, beside the likeliest, is named too."""
_LOOSEST = 0.11
"""A rare slip is not believed on figures that leave more than this share of the band open: there are too many."""
_MOST_NAMED = 3
_MANY = 30
"""A count this large tells one slip from another as a measurement does."""


@dataclass(frozen=True)
class Fit:
    slip: Slip
    likelihood: float
    is_close: bool
    """Whether it fits without the help of a chart's spread."""


def diagnose(variant: Variant, written: Sequence[Written]) -> dict[str, list[Fit]]:
    """For each step whose value is wrong, the slips that account for it, likeliest first."""
    wrong = [each for each in written if each.standing != "right"]
    right = [each for each in written if each.standing == "right"]
    anchor = next((each for kind in ("number", "integer") for each in wrong if each.kind == kind), None)
    if anchor is None:
        return {}
    with exploring():
        if fits := _search(variant, anchor, [*right, *wrong], {}, 0.0):
            return {each.step: fits for each in wrong if each.standing == "wrong"}
        return _separately(variant, right, wrong) if len(wrong) > 1 else {}


def _separately(variant: Variant, right: list[Written], wrong: list[Written]) -> dict[str, list[Fit]]:
    """Where no one slip gives all the answers: a classic slip for each, worked from the student's earlier values."""
    solver, found = variant.problem.solver, dict[str, list[Fit]]()

    def search(answer: Written, if_touched: Sequence[Written] = ()) -> list[Fit]:
        feeding = solver.feeding(answer.step) - {answer.step}
        earlier = {other.step: Replacement.by(other.value) for other in wrong if other.step in feeding}
        return _search(variant, answer, [*right, answer], earlier, CLASSIC, if_touched)

    # An answer that nothing explains may come of a method that spoils its neighbours too.
    numbers = [each for each in wrong if each.standing == "wrong" and each.kind in ("number", "integer")]
    spoilt, explicable = set[str](), []
    for each in numbers:
        steps = solver.feeding(each.step) & solver.steps.keys()
        if not steps & spoilt and search(each):
            explicable.append(each)
        elif each.kind == "number":
            spoilt |= steps
    # Last first, since a slip may leave a later answer unexplained only if that has a slip of its own.
    for each in reversed(explicable):
        settled = solver.feeding(each.step).union(found)
        if fits := search(each, [other for other in wrong if other.standing == "wrong" and other.step not in settled]):
            found[each.step] = fits
    return found


def _search(
    variant: Variant,
    anchor: Written,
    explained: Sequence[Written],
    pinned: Mapping[str, Replacement],
    least: float,
    if_touched: Sequence[Written] = (),
) -> list[Fit]:
    """The slips that give `anchor` closely, and agree with `explained` and with whatever else they change."""
    problem, values = variant.problem, variant.values
    by_step = {each.step: each for each in (*if_touched, *explained)}
    wrong = frozenset(each.step for each in explained if each.standing != "right")
    settled = frozenset(each.step for each in explained if each.is_settled)
    watched, follow = frozenset(by_step), problem.solver.follow
    start = problem.solver.rerun(values, pinned) if pinned else values
    fits: list[Fit] = []
    best, narrowest = 0.0, anchor.window(UNROUNDED) or 1.0
    candidates = _candidates(problem, anchor.step, wrong, settled.union(pinned), least)
    near = None
    if candidates and not pinned and anchor.kind == "number":
        near = forecast.within_reach(variant, anchor)
    for slip in candidates if near is None else filter(candidates.__contains__, near):
        if slip.weight / narrowest < best * _RIVAL:
            break
        if slip.when and not problem.mistakes[slip.listed or 0].applies(values):
            continue
        fit = None
        replace = {**slip.replace, **pinned} if pinned else slip.replace
        for step, value in follow(start, replace, slip.changed, watched):
            if step == anchor.step:
                if (fit := _fit(slip, anchor, value)) is None:
                    break
            elif not by_step[step].agrees(value):
                break
        else:
            if fit:
                fits.append(fit)
                best = max(best, fit.likelihood)
    return _distinct(variant, sorted((fit for fit in fits if fit.likelihood >= best * _RIVAL), key=_unlikeliness))


def _unlikeliness(fit: Fit) -> tuple[float, int]:
    return -fit.likelihood, -len(fit.slip.edits)


@lru_cache(maxsize=4096)
def _candidates(
    problem: Problem, anchor: str, wrong: frozenset[str], settled: frozenset[str], least: float
) -> Collection[Slip]:
    """The slips that change every wrong answer, and reach the anchor other than through a settled value."""
    solver = problem.solver
    feeding = solver.feeding(anchor, stopping=settled)
    return dict.fromkeys(
        slip
        for slip in derive.slips(problem)
        if slip.weight >= least and slip.changed & feeding and wrong <= solver.affected(slip.changed)
    )


def _fit(slip: Slip, anchor: Written, value: object) -> Fit | None:
    """The rarer a slip, the more closely it must give the answer."""
    if not isinstance(value, float):
        return None
    gap = abs(value - anchor.value)
    if anchor.kind == "integer":
        is_rounding = "rounded" in slip.name
        is_telling = is_rounding or (slip.listed is not None and anchor.right >= _MANY / 3)
        is_telling = is_telling or (slip.weight >= CLASSIC and min(value, anchor.right) >= _MANY)
        return (
            Fit(slip, slip.weight / (anchor.window(UNROUNDED) or 1.0), is_rounding)
            if is_telling and anchor.agrees(value)
            else None
        )
    if gap > anchor.window(BY_HAND, _CHART_SHARE) or math.isclose(value, anchor.right, rel_tol=1e-9):
        return None
    for working, least in ((UNROUNDED, 0.0), (EXACT, 0.0), (CAREFUL, OCCASIONAL), (BY_HAND, CLASSIC / 2)):
        if gap <= (width := anchor.window(working)):
            is_telling = slip.weight >= least and (
                slip.weight >= COMMON or width <= slip.weight * _LOOSEST * anchor.band_here
            )
            return Fit(slip, slip.weight / (width or 1.0), True) if is_telling else None
    return Fit(slip, slip.weight / anchor.window(BY_HAND, _CHART_SHARE), False) if slip.weight >= CLASSIC else None


def _distinct(variant: Variant, fits: list[Fit]) -> list[Fit]:
    """Without those that are a likelier one in other words."""
    kept: list[Fit] = []
    for fit in fits:
        if len(kept) < _MOST_NAMED and not any(is_same(variant, other.slip, fit.slip) for other in kept):
            kept.append(fit)
    return kept


def is_same(variant: Variant, first: Slip, second: Slip) -> bool:
    """Whether two slips that give one answer are one mistake."""
    if first.edits and second.edits and first.family == second.family:
        return True
    is_radius = ["radius" in wording.sentence(variant, slip) for slip in (first, second)]
    if all(is_radius) or (any(is_radius) and second.weight >= CLASSIC):
        return all(is_radius)
    solver = variant.problem.solver
    runs = [solver.rerun(variant.values, slip.replace) for slip in (first, second)]
    return all(_equal(runs[0], runs[1], name) for name in solver.steps.keys() - (first.changed ^ second.changed))


def _equal(first: Values, second: Values, name: str) -> bool:
    mine, theirs = first.get(name), second.get(name)
    if isinstance(mine, float) and isinstance(theirs, float):
        return math.isclose(mine, theirs, rel_tol=1e-3)
    try:
        return bool(numpy.allclose(mine, theirs, rtol=1e-3, atol=0))  # type: ignore[arg-type]
    except FAILURES:
        return str(mine) == str(theirs)


def feedback(variant: Variant, fits: Sequence[Fit], also: str = "") -> str:
    """What to tell the student. `also` is one more possibility, already in words."""
    is_alone = len(fits) + bool(also) == 1
    said = list(dict.fromkeys(filter(None, [*_sentences(variant, fits, is_alone), also])))
    if len(said) == 1:
        return said[0] if fits[0].is_close else f"This is the likeliest slip. {said[0]}"
    listed = " ".join(f"({number}) {text}" for number, text in enumerate(said, 1))
    return f"{'Either of two' if len(said) == 2 else 'Any of these'} slips would give this. {listed}"


def _sentences(variant: Variant, fits: Sequence[Fit], with_reason: bool) -> Iterator[str]:
    return (wording.sentence(variant, fit.slip, with_reason=with_reason) for fit in fits)
