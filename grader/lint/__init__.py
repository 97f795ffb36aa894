"""Proving specs: each on its own terms, and over many variants."""

from collections.abc import Iterator
from itertools import chain

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.errors import InputError
from grader.lint import figures, proofs, stress, wording


def lint_problem(bank: Bank, problem_id: str, variants: int) -> list[str]:
    """Every fault found, each naming the file, the field and, where it has one, the seed."""
    try:
        problem = bank.problem(problem_id)
        return list(_once_each(problem, _faults(bank, problem, variants)))
    except InputError as error:
        return [str(error)]


def unfit_to_issue(problem: Problem) -> list[str]:
    """The faults that are quick to find and spoil every variant: wrong dimensions, and givens that are not shown."""
    faults = chain(wording.unshown_givens(problem), proofs.dimensions(draws.nominal(problem)))
    return list(_once_each(problem, faults))


def _faults(bank: Bank, problem: Problem, variants: int) -> Iterator[proofs.Fault]:
    yield from wording.unshown_givens(problem)
    yield from wording.missing_sections(bank, problem)
    source = draws.nominal(problem)
    yield from proofs.dimensions(source)
    yield from wording.typesetting(source)
    yield from figures.labels_fit(source)
    yield from proofs.published(source)
    yield from proofs.key_earns_full_marks(source)
    yield from stress.over_variants(problem, variants)


def _once_each(problem: Problem, faults: Iterator[proofs.Fault]) -> Iterator[str]:
    seen = set()
    for fault in faults:
        if (fault.place, fault.kind) not in seen:
            seen.add((fault.place, fault.kind))
            seed = "" if fault.seed is None else f", seed {fault.seed}"
            yield f"{problem.document.where(fault.place)}{seed}: {fault.message}"
