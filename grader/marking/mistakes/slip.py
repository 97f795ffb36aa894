"""A slip: one wrong turn in a problem's steps, and how likely a student is to take it."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from grader.bank.solving.expressions import Expression, compiled, dotted
from grader.bank.solving.solver import Replacement, Step
from grader.bank.specs.problem import Problem
from grader.marking.mistakes import trees
from grader.marking.mistakes.quantities import Quantity, quantity

LISTED, CLASSIC, COMMON, OCCASIONAL, RARE = 30.0, 20.0, 5.0, 3.0, 1.0
"""Weights, in proportion to how often each sort of slip is expected."""


@dataclass(frozen=True)
class Edit:
    """A change to the formula of one step."""

    name: str
    """What an author calls it under `negligible`: the term left out, or a few words."""
    weight: float
    changes: Mapping[ast.expr, ast.expr]
    say: str
    """`{step}` stands for what the step finds, `{0}` and `{1}` for the pieces in `about`, `{why}` for its reason."""
    about: tuple[ast.expr, ...] = ()
    is_method: bool = False
    """Whether it is a wrong method that lint must see fail."""


@dataclass(frozen=True, eq=False)
class Slip:
    name: str
    """The same on every variant."""
    weight: float
    edits: tuple[tuple[Step, Edit], ...] = ()
    """Several where one slip is made wherever it can be."""
    fixed: Mapping[str, Replacement] = field(default_factory=dict)
    """For a mistake that the spec lists."""
    listed: int | None = None
    when: Expression | None = None

    @cached_property
    def changed(self) -> frozenset[str]:
        return frozenset((*self.fixed, *(step.name for step, _ in self.edits)))

    @property
    def has_own_words(self) -> bool:
        """Whether its sentence was written for it, and does not lean on the step's reason."""
        return "{why}" not in self.edits[0][1].say

    @cached_property
    def family(self) -> str:
        """Equal for one sort of slip, wherever it is made."""
        return self.edits[0][1].name.partition(" (")[0].partition(" [")[0].removesuffix(", throughout")

    @cached_property
    def replace(self) -> Mapping[str, Replacement]:
        return {**self.fixed, **{step.name: _replacement(step, edit) for step, edit in self.edits}}


def _replacement(step: Step, edit: Edit) -> Replacement:
    sides = [compiled(trees.changed(tree, edit.changes)) for tree in formulas(step)]
    if len(sides) == 1:
        return Replacement(sides[0], False)
    return Replacement(lambda values: values[step.name], True, (sides[0], sides[1]))


def formulas(step: Step) -> tuple[ast.expr, ...]:
    """A step's formula, or the two sides of its equation. None for a step that chooses."""
    return () if step.outcomes else tuple(part.tree for part in step.expressions[:2])


@dataclass(frozen=True)
class Site:
    """A step, as the place where slips are looked for."""

    problem: Problem
    step: Step

    @cached_property
    def pieces(self) -> list[tuple[ast.expr, ast.expr | None]]:
        return [pair for tree in formulas(self.step) for pair in trees.pieces(tree)]

    @cached_property
    def uses(self) -> dict[str, list[ast.expr]]:
        """Each place where each name stands."""
        found: dict[str, list[ast.expr]] = {}
        for piece, _ in self.pieces:
            if name := dotted(piece):
                found.setdefault(name, []).append(piece)
        return found

    @property
    def own(self) -> Quantity:
        return self.quantity(self.step.name)

    def quantity(self, name: str) -> Quantity:
        return quantity(name, self.problem.unit_of[name])

    def noun(self, node: ast.expr) -> str:
        """The kind of quantity that a bare name is; empty for any other piece."""
        name = dotted(node)
        return self.quantity(name).noun if name else ""

    def everywhere(self, name: str, template: str) -> dict[ast.expr, ast.expr]:
        """Changes that put a template, in which `x` is the name, wherever the name stands."""
        return {piece: trees.written(template, x=piece) for piece in self.uses[name]}
