"""Bringing an issued assignment up to date with corrected solvers and marking rules. Givens never change."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from grader.bank.solving.solver import StepError
from grader.bank.solving.variant import Variant
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.course.issued.assignment import Assignment
from grader.course.issued.manifest import Manifest, same_keys
from grader.course.issued.plan import Item, Plan, check_entries
from grader.errors import InputError
from grader.files.text import read_text
from grader.files.yamltext import Document


def bank_of(manifest: Manifest, more: tuple[Path, ...] = ()) -> Bank:
    """The banks that it was issued from, where they still exist, and any others."""
    return Bank([*(path for path in map(Path, manifest.banks) if path.is_dir()), *more])


def changed_specs(manifest: Manifest, bank: Bank) -> Iterator[str]:
    for problem_id, texts in manifest.plan.specs.items():
        if path := bank.paths.get(problem_id):
            # A bundled spec that was corrected stays so, even if the folder with the correction has gone.
            known = texts if bank.is_bundled(problem_id) else texts[-1:]
            if read_text(path) not in known:
                yield problem_id


def with_rules(manifest: Manifest, assignment: Assignment, document: Document) -> Manifest:
    """Take the points, tolerances, marking and dates of an edited assignment file."""

    def what_is_set(of: Assignment) -> object:
        return of.title, of.course, [(entry.id, entry.pick, entry.topic, entry.difficulty) for entry in of.problems]

    assignment = manifest.plan.reading_of(assignment)
    if what_is_set(assignment) != what_is_set(manifest.plan.assignment):
        raise InputError(
            f"{document.name}: its title, course or problems are not those issued. A regrade can change only "
            "points, tolerances, marking and dates. Put the rest back."
        )
    plan = replace(manifest.plan, assignment=assignment)
    check_entries(plan, document)
    return replace(manifest, plan=plan)


def with_corrections(manifest: Manifest, bank: Bank) -> tuple[Manifest, list[str]]:
    """The manifest with today's specs and keys, and a note on each spec that cannot be taken."""
    plan, notes = manifest.plan, []
    items = [item for sheet in manifest.by_code.values() for item in sheet.items]
    for problem_id in changed_specs(manifest, bank):
        try:
            problem = bank.problem(problem_id)
            _check_compatible(plan, problem, [item for item in items if item.problem == problem_id])
        except (InputError, ValueError) as error:
            notes.append(f"{problem_id} has changed, but stays as issued: {error}")
        else:
            plan = replace(plan, specs={**plan.specs, problem_id: (*plan.specs[problem_id], problem.text)})

    def rekeyed(item: Item) -> Item:
        try:
            keys = plan.variant(item).keys
        except StepError as error:
            raise InputError(
                f"{item.problem}: step {error.step} fails on issued givens ({error.reason}). Mend the spec."
            ) from None
        return item if same_keys(item.keys, keys) else replace(item, keys=keys)

    sheets, unnamed = (
        {name: replace(sheet, items=tuple(map(rekeyed, sheet.items))) for name, sheet in some.items()}
        for some in (manifest.sheets, manifest.unnamed)
    )
    banks = tuple(dict.fromkeys(manifest.banks + bank.own_locations))
    return replace(manifest, plan=plan, sheets=sheets, unnamed=unnamed, banks=banks), notes


def _check_compatible(plan: Plan, problem: Problem, items: list[Item]) -> None:
    """A correction must ask the same parts, and need only what the students were shown."""

    def asked(of: Problem) -> object:
        return [(letter, part.kind, part.unit, list(part.spec.options)) for letter, part in of.parts.items()]

    issued = plan.problem(problem.id)
    if added := [name for name in problem.given_names if name not in issued.given_names]:
        raise ValueError(f"it now has the given {added[0]}, which the students were not given.")
    if asked(problem) != asked(issued):
        raise ValueError("its parts, their units or their options are no longer those on the sheets.")
    for item in items:
        variant = Variant(problem, item.givens, item.orders)
        if not variant.data.items() <= plan.variant(item).data.items():
            raise ValueError("the properties of its options are no longer those on the sheets.")
        try:
            variant.keys  # noqa: B018  (solving is the check)
        except StepError as error:
            raise ValueError(f"step {error.step} fails on givens that were issued ({error.reason}).") from None
