"""Every slip of a problem: those that its spec lists, and those that its steps invite."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import chain, combinations

from grader.bank.solving.solver import Step
from grader.bank.specs.problem import Problem
from grader.marking.mistakes import algebra, kinds, library, trees
from grader.marking.mistakes.slip import CLASSIC, COMMON, LISTED, Edit, Site, Slip, formulas

_SUBSCRIPT = re.compile(r"\b[a-z]\w*\.(?=[A-Za-z])|(?<=[A-Za-z])[_\d]\w*")
_FIRST_GUESS = re.compile(r"\$f\$? ?[=≈] ?(0\.0\d+)")


@lru_cache(maxsize=1024)
def slips(problem: Problem) -> tuple[Slip, ...]:
    """The likeliest first."""
    listed = [
        Slip(f"listed {index + 1}", LISTED, fixed=mistake.replace, listed=index, when=mistake.when)
        for index, mistake in enumerate(problem.mistakes)
        if mistake.replace
    ]
    edits = [(step, edit) for step in problem.solver.steps.values() for edit in _edits(Site(problem, step))]
    single = [Slip(f"{step.name}: {edit.name}", _alone(problem, step, edit), ((step, edit),)) for step, edit in edits]
    found = [*listed, *single, *_repeated(edits), *_exchanged(problem)]
    return tuple(sorted(found, key=lambda slip: -slip.weight))


@lru_cache(maxsize=1024)
def wrong_methods(problem: Problem) -> tuple[Slip, ...]:
    """Each made wherever it can be, as a student would make it; but for those that the spec calls negligible."""
    methods = [slip for slip in slips(problem) if slip.edits and all(edit.is_method for _, edit in slip.edits)]
    places = {slip: {id(edit) for _, edit in slip.edits} for slip in methods}
    return tuple(
        slip
        for slip in methods
        if not any(places[slip] < others for others in places.values())
        and not any(edit.name in step.spec.negligible for step, edit in slip.edits)
    )


def _alone(problem: Problem, step: Step, edit: Edit) -> float:
    """The weight of an edit made nowhere else. Few take the radius for a chart and the diameter for the rest."""
    is_for_chart = Site(problem, step).own.noun in ("Reynolds number", "Hedström number", "friction factor")
    is_asked = any(part.step == step.name for part in problem.parts.values())
    return min(edit.weight, COMMON) if "radius" in edit.name and is_for_chart and not is_asked else edit.weight


def _edits(site: Site) -> Iterator[Edit]:
    """A step's edits. Of those that give one formula, the first speaks for all."""
    if not site.pieces:
        return
    seen = {_text(site.step, {})}
    names: dict[str, int] = {}
    found = list(chain(_hinted(site, library.edits(site)), kinds.edits(site), algebra.edits(site)))
    for edit in found + list(_throughout(found)):
        text = _text(site.step, edit.changes)
        if text not in seen:
            seen.add(text)
            names[edit.name] = names.get(edit.name, 0) + 1
            yield edit if names[edit.name] == 1 else replace(edit, name=f"{edit.name} [{names[edit.name]}]")


def _text(step: Step, changes: Mapping[ast.expr, ast.expr]) -> tuple[object, ...]:
    return tuple(trees.outline(tree, changes) for tree in formulas(step))


def _hinted(site: Site, edits: Iterator[Edit]) -> Iterator[Edit]:
    """The first guess that a student keeps is the one that the problem suggests, where it suggests one."""
    for edit in edits:
        if edit.name == "first guess":
            texts = " ".join(text for _, text, public in site.problem.texts() if public)
            suggested = _FIRST_GUESS.search(texts)
            guess = ast.Constant(float(suggested[1]) if suggested else 0.005)
            yield replace(edit, changes=dict.fromkeys(edit.changes, guess), is_method=bool(suggested))
            yield replace(edit, name="first guess of 0.005", weight=COMMON, is_method=False)
        else:
            yield edit


def _throughout(edits: list[Edit]) -> Iterator[Edit]:
    """A slip that can be made at several places of one formula, made at all of them."""
    groups: dict[str, list[Edit]] = {}
    for edit in edits:
        if (edit.weight >= COMMON and " for " not in edit.name.partition("(")[0]) or edit.weight >= CLASSIC:
            groups.setdefault(_SUBSCRIPT.sub("", edit.name), []).append(edit)
    for group in groups.values():
        changes = {old: new for edit in group for old, new in edit.changes.items()}
        if len(group) > 1 and len(changes) == sum(len(edit.changes) for edit in group):
            yield replace(group[0], name=f"{group[0].name}, throughout", changes=changes, is_method=False)


def _repeated(edits: list[tuple[Step, Edit]]) -> Iterator[Slip]:
    """One slip made in every step that allows it: the very same, or the same but for subscripts."""
    groups: dict[tuple[str, ...], dict[str, tuple[Step, Edit]]] = {}
    for step, edit in edits:
        if edit.name not in ("twice", "half", "complement", "upside down"):
            groups.setdefault((edit.name,), {}).setdefault(step.name, (step, edit))
            if edit.weight >= CLASSIC and "(" in edit.name:
                groups.setdefault(("", _SUBSCRIPT.sub("", edit.name)), {}).setdefault(step.name, (step, edit))
        twins = _SUBSCRIPT.sub("", f"{step.name} {step.spec.formula or step.spec.solve} {edit.name}")
        groups.setdefault((twins, ""), {}).setdefault(step.name, (step, edit))
    seen = set()
    for group in groups.values():
        members = tuple(group.values())
        identity = tuple(id(edit) for _, edit in members)
        if len(members) > 1 and identity not in seen:
            seen.add(identity)
            yield Slip(f"{', '.join(group)}: {members[0][1].name}", min(edit.weight for _, edit in members), members)


def _exchanged(problem: Problem) -> Iterator[Slip]:
    """The answers to two parts of one kind, each given for the other."""
    solver = problem.solver
    asked = [solver.steps[part.spec.answer] for part in problem.parts.values() if part.kind == "number"]
    for first, second in combinations([step for step in asked if step.evaluate], 2):
        alike = first.spec.unit == second.spec.unit and Site(problem, first).own == Site(problem, second).own
        if (
            alike
            and first is not second
            and not solver.affected([first.name]) & solver.affected([second.name]) & {first.name, second.name}
        ):
            say = "That is the answer to another part. The two cases are the wrong way round."
            pairs = ((first, second), (second, first))
            edits = tuple(
                (
                    mine,
                    Edit(
                        f"exchanged with {theirs.name}",
                        COMMON,
                        {formulas(mine)[0]: formulas(theirs)[0]},
                        say,
                        is_method=True,
                    ),
                )
                for mine, theirs in pairs
            )
            yield Slip(f"{first.name}, {second.name}: exchanged", COMMON, edits)
