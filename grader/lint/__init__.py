"""Proving specs: each on its own terms, and over many variants."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.errors import InputError
from grader.lint import figures, methods, proofs, stress, wording, working


@dataclass(frozen=True)
class Report:
    """Each line names the file, the field and, where it has one, the seed."""

    faults: tuple[str, ...]
    warnings: tuple[str, ...] = ()


def lint_problem(bank: Bank, problem_id: str, variants: int) -> Report:
    try:
        problem = bank.problem(problem_id)
    except InputError as error:
        return Report(tuple(str(error).splitlines()))
    faults, warnings = list[str](), list(problem.document.notes)
    try:
        for fault in _once_each(_faults(bank, problem, variants)):
            (warnings if fault.is_warning else faults).append(_line(problem, fault))
    except InputError as error:
        faults.append(str(error))
    return Report(tuple(faults), tuple(warnings))


def unfit_to_issue(problem: Problem) -> list[str]:
    """The faults that are quick to find and spoil every variant: wrong dimensions, and givens that are not shown."""
    faults = chain(wording.unshown_givens(problem), proofs.dimensions(draws.nominal(problem)))
    return [_line(problem, fault) for fault in _once_each(faults)]


def _faults(bank: Bank, problem: Problem, variants: int) -> Iterator[proofs.Fault]:
    yield from wording.unshown_givens(problem)
    yield from wording.missing_sections(bank, problem)
    yield from wording.unknown_topics(bank, problem)
    yield from wording.hints_are_placed(problem)
    yield from figures.citations_hold(problem, bank)
    yield from methods.negligible_names(problem)
    source = draws.nominal(problem)
    yield from proofs.dimensions(source)
    yield from wording.typesetting(source)
    yield from working.comes_out(source)
    yield from (replace(fault, is_warning=True) for fault in working.reads_well(source))
    yield from figures.labels_fit(source)
    yield from proofs.published(source)
    yield from proofs.key_earns_full_marks(source)
    yield from stress.over_variants(problem, variants)


def _once_each(faults: Iterator[proofs.Fault]) -> Iterator[proofs.Fault]:
    seen = set()
    for fault in faults:
        if (fault.place, fault.kind) not in seen:
            seen.add((fault.place, fault.kind))
            yield fault


def _line(problem: Problem, fault: proofs.Fault) -> str:
    seed = "" if fault.seed is None else f", seed {fault.seed}"
    return f"{problem.document.where(fault.place)}{seed}: {fault.message}"
