"""What must hold of any one variant."""

import ast
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from grader import units
from grader.bank.solving import symbolic_parts
from grader.bank.solving.dimensions import Prover
from grader.bank.solving.expressions import FAILURES, Values, expression
from grader.bank.solving.solver import Replacement, Step
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.parts import DEFAULT_SHARE, Part
from grader.bank.specs.validation import at
from grader.files.yamltext import Place
from grader.marking import rounding
from grader.marking.slips import fits
from grader.marking.verdicts import mark_problem

WIDEST_SHARE = 0.2


@dataclass(frozen=True)
class Fault:
    place: Place
    kind: str
    message: str
    seed: int | None = None
    is_warning: bool = False
    """True of what makes a problem weaker, though every mark that it gives follows its key."""


def warning(place: Place, kind: str, message: str, seed: int | None = None) -> Fault:
    return Fault(place, kind, message, seed, is_warning=True)


def dimensions(variant: Variant) -> Iterator[Fault]:
    for place, proof in _dimension_proofs(variant):
        try:
            proof()
        except FAILURES as error:
            yield Fault(place, "dimensions", str(error))


def _dimension_proofs(variant: Variant) -> Iterator[tuple[Place, Callable[[], Any]]]:
    problem, values = variant.problem, variant.values
    unit = {name: _unit_of(variant, name) for name in values}
    prover = Prover(unit, values)
    for name, given in problem.givens.items():
        if given.formula:
            yield ("given", name), partial(prover.expect, given.formula.tree, given.unit)
    for name, step in problem.solver.steps.items():
        yield ("solver", name), partial(_prove_step, prover, step)
    for name, text in unit.items():
        if units.named_powers(text):
            yield ("solver" if name in problem.solver.steps else "given", name), partial(_prove_power, text)
    for index, text in enumerate(problem.spec.require):
        yield ("require", index), partial(prover.measure, expression(text).tree)
    for letter, part in problem.parts.items():
        if part.band and part.band.span:
            size = units.sized(part.unit)
            wanted = "delta_degC" if size.is_temperature else part.unit
            yield ("parts", letter, "tolerance"), partial(prover.expect, part.band.span.tree, wanted)
        if part.formula:
            symbols = {name: problem.spec.symbols[name].unit for name in part.spec.symbols}
            symbolic = Prover(unit | symbols, {**values, **symbolic_parts.points(problem, letter)[0]})
            yield ("parts", letter, "answer"), partial(symbolic.expect, part.formula.tree, part.unit)
    for index, mistake in enumerate(problem.mistakes):
        if mistake.when:
            yield ("mistakes", index, "when"), partial(prover.measure, mistake.when.tree)


def _unit_of(variant: Variant, name: str) -> str:
    datum = variant.data.get(name)
    return datum.unit if isinstance(datum, amounts.Amount) else variant.problem.unit_of[name]


def _prove_step(prover: Prover, step: Step) -> None:
    trees: list[ast.expr] = [part.tree for part in step.expressions]
    if step.spec.formula:
        prover.expect(trees[0], step.spec.unit)
    elif step.spec.solve:
        prover.common(*trees[:2])
        prover.common(ast.Name(step.name), *trees[2:])
    else:
        prover.common(*trees)


def _prove_power(unit: str) -> None:
    name = units.named_powers(unit)[0]
    if not math.isclose(units.unit(units.with_powers(unit, {name: 2})).scale, units.sized(unit).scale):
        raise ValueError("a named power may stand only on an SI unit, as in Pa*s^n.")


def published(variant: Variant) -> Iterator[Fault]:
    for name, entry in variant.problem.spec.published.items():
        place, ours = ("published", name), variant.values[name]
        try:
            agrees, exactly = _agreement(variant, name, entry.printed)
        except FAILURES as error:
            yield Fault(place, "published", str(error))
            continue
        if not agrees and not entry.erratum:
            message = f"the source prints {entry.printed} but the solver gives {variant.result(name)}."
            yield Fault(place, "published", f"{message} Mend the solver, or say in `erratum` why the source is wrong.")
        elif exactly and entry.erratum and not isinstance(ours, str):
            yield Fault(place, "published", "the solver gives the printed value, so remove the erratum.")


def _agreement(variant: Variant, name: str, printed: str) -> tuple[bool, bool]:
    """Whether a step agrees with a printed value: within the default tolerance, and to its last digit."""
    ours = variant.values[name]
    if isinstance(ours, str | tuple):
        return (printed == (ours if isinstance(ours, str) else ", ".join(ours)),) * 2
    written = amounts.amount(printed)
    size = units.sized(written.unit)
    if not units.same_dimension(size.dimension, units.sized(_unit_of(variant, name)).dimension):
        raise ValueError(f"{printed} is not of the dimension of this step.")
    gap = abs(ours - written.si)
    last_digit = 0.5 * 10.0 ** int(written.numbers[0].as_tuple().exponent) * size.scale
    return gap <= max(last_digit, 1.0 if size.is_temperature else DEFAULT_SHARE * abs(ours)), gap <= last_digit


def typed_back(variant: Variant, part: Part, values: Values) -> str:
    """What a student who reached these values would write, to the figures asked for."""
    answer = variant.keys[part.letter].value if part.formula else variant.answer(part, values)
    if part.kind in ("number", "integer") and answer is not None:
        return amounts.with_unit(amounts.print_number(answer, part.spec.figures if part.band else 12), part.unit)
    return answer or ""


def key_earns_full_marks(variant: Variant) -> Iterator[Fault]:
    """The printed key, and the answers of a student who takes g as 9.8 and keeps only four figures."""
    parts = variant.problem.parts
    marks = mark_problem(
        variant, {letter: typed_back(variant, part, variant.values) for letter, part in parts.items()}, explain=False
    )
    rounded = variant.problem.solver.rerun(variant.values, _by_hand(variant))
    for letter, part in parts.items():
        key, mark = variant.keys[letter], marks[letter]
        if mark.verdict != "correct":
            message = f'the key, typed as "{mark.typed}", is marked {mark.verdict}. {mark.feedback}'
            yield Fault(("parts", letter), "typed back", f"{message} Check its tolerance, figures or symbol ranges.")
        elif part.band and (by_hand := variant.answer(part, rounded)) is not None and not fits(by_hand, key):
            yield Fault(
                ("parts", letter),
                "rounding",
                f"with g = 9.8 and four-figure working the answer is {by_hand:.5g}, outside {key.value:.5g} ± "
                f"{key.tolerance:.2g}. Keep the variants away from this cancellation, or tie the tolerance to a span.",
            )


def three_figures_pass(variant: Variant) -> Iterator[Fault]:
    """The answers of a student who writes every step down to three figures, and goes on from what is written."""
    parts = variant.problem.parts
    figures = max(part.spec.figures for part in parts.values())
    run = variant.problem.solver.rerun(variant.values, rounding.worked_to(variant, figures))
    typed = {letter: typed_back(variant, part, run) for letter, part in parts.items() if part.step}
    for letter, mark in mark_problem(variant, typed, explain=False).items():
        if typed.get(letter) and mark.verdict != "correct":
            key = variant.keys[letter]
            right = f"{key.value:.5g} ± {key.tolerance:.2g}" if key.kind == "number" else key.value
            yield warning(
                ("parts", letter),
                "three figures",
                f"honest working to {figures} figures gives {mark.typed}, which fails against {right}. Keep the "
                "variants "
                "away from this cancellation or borderline with a range or `require`, or ask for more `figures`.",
            )


def _by_hand(variant: Variant) -> dict[str, Replacement]:
    def rounded(name: str, values: Values) -> float:
        size = units.sized(_unit_of(variant, name))
        figures = max([4, *(part.spec.figures + 1 for part in variant.problem.parts.values())])
        return size.to_si(float(f"{size.from_si(values[name]):.{figures + size.is_temperature}g}"))

    solver = variant.problem.solver
    searched = solver.searched
    plain = (name for name in solver.steps if name not in searched and isinstance(variant.values[name], float))
    return {"g": Replacement.by(9.8), **{name: Replacement(partial(rounded, name), True) for name in plain}}


def tolerances_are_tight(variant: Variant) -> Iterator[Fault]:
    for letter, part in variant.problem.parts.items():
        key = variant.keys[letter]
        if part.band and not part.band.span and not part.band.amount:
            if key.value == 0:
                yield Fault(("parts", letter), "zero", "the answer is zero, so it needs an absolute tolerance.")
            elif key.tolerance > WIDEST_SHARE * abs(key.value):
                message = f"the spreads widen the tolerance to {key.tolerance / abs(key.value):.0%} of the answer."
                yield Fault(("parts", letter), "wide", f"{message} Keep the variants where a chart can be read.")


def mistake_outcomes(variant: Variant) -> Iterator[tuple[int, bool]]:
    """For each listed mistake that applies and gives answers: its index, and whether they all pass."""
    problem, keys = variant.problem, variant.keys
    for index, run in variant.mistake_runs():
        answers = [(keys[letter], variant.answer(part, run)) for letter, part in problem.parts.items() if part.step]
        wrong = [
            not (fits(answer, key) if key.kind in ("number", "integer") else answer == key.value)
            for key, answer in answers
            if answer is not None
        ]
        if any(wrong) or len(wrong) == len(answers):
            yield index, not any(wrong)
    for index, mistake in enumerate(problem.mistakes):
        if mistake.spec.part and mistake.spec.gives and mistake.applies(variant.values):
            part = problem.parts[mistake.spec.part]
            if part.formula:
                with at(problem.document, "mistakes", index, "gives"):
                    typed = symbolic_parts.typed_form(expression(mistake.spec.gives), part, variant.values)
                yield (
                    index,
                    mark_problem(variant, {part.letter: typed}, explain=False)[part.letter].verdict == "correct",
                )
            elif variant.values[part.spec.answer] != mistake.spec.gives:
                yield index, False
