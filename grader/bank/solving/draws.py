"""Drawing variants. Each given comes from a hash of the seed and its own name, so no draw disturbs another."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from grader.bank.solving.expressions import FAILURES
from grader.bank.solving.hashing import Seed, pick, shuffled
from grader.bank.solving.solver import StepError, UnmetError
from grader.bank.solving.variant import CONSTANT_VALUES, Variant
from grader.bank.specs.givens import in_si
from grader.bank.specs.problem import Problem
from grader.errors import InputError, did_you_mean

MAX_DRAWS = 300


@dataclass(frozen=True)
class Rejected:
    reason: str
    failed: str | None = None
    """The given or step that had no value, where no requirement foresaw it."""


def attempts(problem: Problem, seed: Seed, fixed: Mapping[str, str] | None = None) -> Iterator[Variant | Rejected]:
    """Each try at a variant, up to the cap."""
    seed = [*seed, problem.id]
    parts = [part for part in problem.parts.values() if part.spec.options and part.spec.shuffle]
    orders = {part.letter: shuffled([*seed, "options", part.letter], part.spec.options) for part in parts}
    for attempt in range(MAX_DRAWS):
        try:
            givens, inputs = _givens(problem, [*seed, attempt], fixed or {})
            variant = Variant(problem, givens, orders)
            variant.__dict__["values"] = problem.solver.run(inputs, requiring=True)
            clear = variant.keys and variant.is_clear()
        except UnmetError as error:
            yield Rejected(f"`{error}` does not hold")
        except StepError as error:
            yield Rejected(error.reason, error.step)
        else:
            yield variant if clear else Rejected("a reading within its spread changes a choice or leaves no answer")


def draw(
    problem: Problem, seed: Seed, *, fixed: Mapping[str, str] | None = None, unlike: Collection[Mapping[str, str]] = ()
) -> Variant:
    """The variant for a seed. Its givens differ from those in `unlike`, where the problem has enough variants."""
    reason, repeat = "", None
    for found in attempts(problem, seed, _accepted(problem, fixed)):
        if isinstance(found, Rejected):
            reason = found.reason
        elif found.givens not in unlike:
            return found
        else:
            repeat = repeat or found
    if repeat:
        return repeat
    advice = "Set other values." if fixed else "Loosen `require` or narrow the ranges; `grader lint` shows more."
    raise InputError(f"{problem.document.name}: no usable variant in {MAX_DRAWS} draws ({reason}). {advice}")


def nominal(problem: Problem, fixed: Mapping[str, str] | None = None) -> Variant:
    """The variant with the source's own numbers, but for those in `fixed`."""
    try:
        variant = Variant(problem, _givens(problem, None, _accepted(problem, fixed))[0])
        variant.keys  # noqa: B018  (solved here, so that a failure is reported here)
    except StepError as error:
        raise failure(problem, error) from None
    return variant


def failure(problem: Problem, error: StepError) -> InputError:
    section = "given" if error.step in problem.givens else "solver"
    return InputError(f"{problem.document.where((section, error.step))}: no value with these givens: {error.reason}.")


def _accepted(problem: Problem, fixed: Mapping[str, str] | None) -> dict[str, str]:
    accepted = {}
    for name, typed in (fixed or {}).items():
        if name not in problem.givens:
            advice = did_you_mean(name, problem.givens)
            raise InputError(f'{problem.id} has no given "{name}".{advice} It has: {", ".join(problem.givens)}.')
        try:
            accepted[name] = problem.givens[name].accept(typed)
        except ValueError as error:
            raise InputError(f"{problem.id}, {name}={typed}: {error}") from None
    return accepted


def _givens(problem: Problem, seed: Seed | None, fixed: Mapping[str, str]) -> tuple[dict[str, str], dict[str, Any]]:
    """Each given as printed, and the same in SI."""
    printed: dict[str, str] = {}
    values: dict[str, Any] = dict(CONSTANT_VALUES)
    changed: set[str] = set()
    for name, given in problem.givens.items():
        try:
            if name in fixed:
                printed[name] = fixed[name]
            elif given.formula and (seed is not None or given.spec.value is None or given.formula.names & changed):
                printed[name] = given.derive(values)
            else:
                printed[name] = str(given.spec.value) if seed is None else given.draw(partial(pick, [*seed, name]))
            values |= in_si(given.expand(printed[name]))
        except FAILURES as error:
            raise StepError(name, str(error)) from None
        if name in fixed or (given.formula and given.formula.names & changed):
            changed.update(given.names)
    return printed, values
