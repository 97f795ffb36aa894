"""Giving each wrong answer to a problem the best account of it that all the answers bear out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader import units
from grader.bank.solving.variant import Variant
from grader.marking import diagnosis, rounding
from grader.marking.evidence import BY_HAND, UNROUNDED, Written
from grader.marking.mistakes import wording
from grader.marking.mistakes.quantities import quantity
from grader.marking.mistakes.slip import CLASSIC
from grader.marking.slips import GENERAL, general_slip

_ABSURD = 1e100


@dataclass(frozen=True)
class Account:
    feedback: str
    mistake: str


def accounts(variant: Variant, written: Sequence[Written]) -> Mapping[str, Account]:
    """By step, for those wrong values that can be accounted for."""
    if any(isinstance(each.value, float) and abs(each.value) > _ABSURD for each in written):
        return {}
    diagnosed = diagnosis.diagnose(variant, written)
    found = {}
    for each in written:
        if each.standing == "wrong" and (account := _account(variant, each, diagnosed.get(each.step, []), written)):
            found[each.step] = account
    return found


def _account(
    variant: Variant, answer: Written, fits: list[diagnosis.Fit], written: Sequence[Written]
) -> Account | None:
    general = ""
    if answer.kind == "number":
        unit = variant.problem.unit_of[answer.step]
        size = units.sized(unit)
        width = (BY_HAND * answer.band + answer.chart) / size.scale
        general = general_slip(size.from_si(answer.value), size.from_si(answer.right), unit, width, answer.figures)
    if fits and (not general or (fits[0].slip.weight >= CLASSIC / 2 and fits[0].is_close)):
        is_rival = general in ("power of ten", "unit of time") or fits[0].slip.weight < CLASSIC
        also = GENERAL[general] if general and is_rival and fits[0].slip.listed is None else ""
        return Account(diagnosis.feedback(variant, fits, also), fits[0].slip.name)
    if not general and answer.kind == "number" and (given := _given_back(variant, answer)):
        return Account(
            f"That is just {wording.name_words(variant, given)}, which is not what is asked.",
            f"{answer.step}: {given} given back",
        )
    if not general and answer.kind == "number" and _is_first_wrong(variant, answer, written):
        general = "near miss" if rounding.could_give(variant, answer) else ""
    return Account(GENERAL[general], general) if general else None


def _given_back(variant: Variant, answer: Written) -> str | None:
    """The printed given that an answer merely repeats."""
    unit_of = variant.problem.unit_of
    for name in variant.problem.given_names:
        value = variant.values[name]
        if (
            isinstance(value, float)
            and abs(value - answer.value) <= answer.window(UNROUNDED)
            and name in variant.problem.shown
        ):
            mine, its = (quantity(each, unit_of[each]) for each in (answer.step, name))
            if mine.kind == its.kind and not mine.is_pure:
                return name
    return None


def _is_first_wrong(variant: Variant, answer: Written, written: Sequence[Written]) -> bool:
    feeding = variant.problem.solver.feeding(answer.step)
    return not any(each is not answer and each.standing != "right" and each.step in feeding for each in written)
