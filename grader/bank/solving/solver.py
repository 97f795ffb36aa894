"""Running a problem's steps, as they are or with some values replaced."""

import ast
import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy

from grader.bank.solving.expressions import FAILURES, Evaluate, Expression, Values, expression
from grader.bank.specs import amounts, spec
from grader.physics.relation import extrapolating
from grader.physics.roots import root

MAX_NESTED_SEARCHES = 3
_RESIDUAL = 1e-6


class StepError(Exception):
    """A step has no value for these givens."""

    def __init__(self, step: str, reason: str) -> None:
        super().__init__(step, reason)
        self.step, self.reason = step, reason


class UnmetError(Exception):
    """A requirement does not hold; the argument is its text."""


@dataclass(frozen=True)
class Replacement:
    evaluate: Evaluate
    uses_own_value: bool
    sides: tuple[Evaluate, Evaluate] | None = None
    """Another equation, for a step that solves one."""

    @staticmethod
    def by(value: Any) -> "Replacement":
        return Replacement(lambda _: value, False)


@dataclass(frozen=True)
class Step:
    name: str
    spec: spec.Step
    expressions: tuple[Expression, ...]
    """The formula; or the two sides and the two bounds of an equation; or one for each named case."""
    evaluate: Evaluate | None
    """None for an equation."""

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset().union(*(part.names for part in self.expressions))

    @property
    def outcomes(self) -> tuple[str, ...]:
        """The names that the step chooses among, if it does."""
        return tuple(self.spec.cases or self.spec.all_of or self.spec.rank or ())


def compile_step(name: str, written: spec.Step) -> Step:
    forms = [written.formula, written.solve, written.cases, written.all_of, written.rank]
    if sum(map(bool, forms)) != 1 or bool(written.solve) != bool(written.between):
        raise ValueError("a step needs just one of: is, solve (with between), cases, all_of, rank.")
    if written.formula:
        formula = expression(written.formula)
        return Step(name, written, (formula,), formula.evaluate)
    if written.solve and written.between:
        tree = expression(written.solve).tree
        if not (isinstance(tree, ast.Compare) and len(tree.ops) == 1 and isinstance(tree.ops[0], ast.Eq)):
            raise ValueError("write the equation as `left == right`.")
        sides = [expression(ast.unparse(side)) for side in (tree.left, tree.comparators[0])]
        return Step(name, written, (*sides, *map(quantity_or_expression, written.between)), None)
    texts = written.cases or written.all_of or written.rank or {}
    if written.cases and list(texts.values())[-1] != "otherwise":
        raise ValueError("the last case's condition must be `otherwise`.")
    named = {key: expression("True" if text == "otherwise" else text) for key, text in texts.items()}
    pick = _first if written.cases else _every if written.all_of else _ranked
    return Step(name, written, tuple(named.values()), lambda values: pick(named, values))


def quantity_or_expression(text: str) -> Expression:
    """Read `1 mm` as well as `d / 2`."""
    try:
        return expression(f"qty({text!r})" if amounts.amount(text).unit else text)
    except ValueError:
        return expression(text)


def _first(cases: Mapping[str, Expression], values: Values) -> str:
    return next(name for name, condition in cases.items() if condition.evaluate(values))


def _every(cases: Mapping[str, Expression], values: Values) -> tuple[str, ...]:
    return tuple(name for name, condition in cases.items() if condition.evaluate(values))


def _ranked(sizes: Mapping[str, Expression], values: Values) -> tuple[str, ...]:
    ordered = sorted((size.evaluate(values), name) for name, size in sizes.items())
    if any(math.isclose(a, b, rel_tol=1e-9) for (a, _), (b, _) in pairwise(ordered)):
        raise ValueError("two items tie, so the order has no one right answer")
    return tuple(name for _, name in ordered)


@dataclass(frozen=True)
class _Change:
    """How a run differs from an earlier one."""

    replace: Mapping[str, Replacement]
    live: Collection[str]
    """The steps to be run."""
    before: Values


@contextmanager
def exploring() -> Iterator[None]:
    """For following a slip, which may lead outside a correlation's range, or to no number at all."""
    with extrapolating(), numpy.errstate(all="ignore"):
        yield


class Solver:
    """Steps in order. An equation that uses later steps runs them again for each trial value."""

    def __init__(self, steps: Sequence[Step], requirements: Iterable[Expression]) -> None:
        self.steps = {step.name: step for step in steps}
        self._order = list(steps)
        place = {step.name: index for index, step in enumerate(steps)}
        self._loop_ends: dict[int, int] = {}
        for index in reversed(range(len(steps))):
            if steps[index].evaluate is None:
                end = max([index, *(place.get(name, 0) for name in steps[index].names)])
                for inner, inner_end in sorted(self._loop_ends.items()):
                    end = max(end, inner_end) if inner <= end else end
                self._loop_ends[index] = end
        for index in self._loop_ends:
            if sum(start <= index <= end for start, end in self._loop_ends.items()) > MAX_NESTED_SEARCHES:
                raise ValueError(f"equations may be nested {MAX_NESTED_SEARCHES} deep at most.")
        # Each requirement is tested as soon as its values exist, so that it guards the steps after it.
        self._requirements: dict[int, list[Expression]] = {}
        for requirement in requirements:
            after = max([-1, *(place.get(name, -1) for name in requirement.names)])
            self._requirements.setdefault(after, []).append(requirement)
        self._affected: dict[frozenset[str], frozenset[str]] = {}
        self._routes: dict[tuple[frozenset[str], frozenset[str]], tuple[list[str], list[tuple[int, Step]]]] = {}
        self._feeding: dict[tuple[str, frozenset[str]], frozenset[str]] = {}

    @cached_property
    def searched(self) -> set[str]:
        """The steps that are run again for each trial value of an equation."""
        return {step.name for start, end in self._loop_ends.items() for step in self._order[start + 1 : end + 1]}

    def run(self, givens: Values, *, requiring: bool = False) -> dict[str, Any]:
        """Every value, with each correlation held to its range."""
        values, change = dict(givens), _Change({}, self.steps, {})
        for index in range(-1, len(self._order)):
            if index >= 0 and self._order[index].spec.beyond_range:
                with extrapolating():
                    self._take(index, values, change)
            elif index >= 0:
                self._take(index, values, change)
            for requirement in self._requirements.get(index, ()) if requiring else ():
                try:
                    met = bool(requirement.evaluate(values))
                except FAILURES:
                    met = False
                if not met:
                    raise UnmetError(requirement.text)
        return values

    def rerun(self, solved: Values, replace: Mapping[str, Replacement]) -> dict[str, Any]:
        """The values that follow when some are replaced. Those that then have no value are left out."""
        values = dict(solved)
        affected = self.affected(replace)
        change = _Change(replace, affected, solved)
        with exploring():
            for name in affected:
                del values[name]
            for name in replace.keys() - self.steps.keys():
                try:
                    values[name] = replace[name].evaluate(solved)
                except FAILURES:
                    continue
            for index, step in enumerate(self._order):
                if step.name in affected:
                    try:
                        self._take(index, values, change)
                    except StepError:
                        values.pop(step.name, None)
        return values

    def follow(
        self, solved: Values, replace: Mapping[str, Replacement], changed: frozenset[str], wanted: frozenset[str]
    ) -> Iterator[tuple[str, Any]]:
        """Each wanted step that `changed` affects, with its new value or None, worked out only when asked for.

        Call it within `exploring`.
        """
        if (changed, wanted) not in self._routes:
            steps = [(index, step) for index, step in enumerate(self._order) if step.name in self.affected(changed)]
            while steps and steps[-1][1].name not in wanted:
                steps.pop()
            self._routes[changed, wanted] = list(changed - self.steps.keys()), steps
        givens, steps = self._routes[changed, wanted]
        values = dict(solved)
        for name in givens:
            try:
                values[name] = replace[name].evaluate(solved)
            except FAILURES:
                del values[name]
        for index, step in steps:
            name, replacement = step.name, replace.get(step.name)
            evaluate = step.evaluate if replacement is None else not replacement.uses_own_value and replacement.evaluate
            try:
                if evaluate:
                    values[name] = evaluate(values)
                else:
                    self._take(index, values, _Change(replace, self.affected(changed), solved))
            except (StepError, *FAILURES):
                values.pop(name, None)
            if name in wanted:
                yield name, values.get(name)

    def feeding(self, step: str, stopping: frozenset[str] = frozenset()) -> frozenset[str]:
        """A step and every name that it depends on, other than by way of those in `stopping`."""
        if (step, stopping) not in self._feeding:
            found, fresh = {step}, {step}
            while fresh := {n for name in fresh & self.steps.keys() for n in self.steps[name].names} - found - stopping:
                found |= fresh
            self._feeding[step, stopping] = frozenset(found)
        return self._feeding[step, stopping]

    def affected(self, names: Iterable[str]) -> frozenset[str]:
        """These names and every step that depends on them."""
        start = frozenset(names)
        if start not in self._affected:
            found = set(start)
            while more := {step.name for step in self._order if step.names & found} - found:
                found |= more
            self._affected[start] = frozenset(found)
        return self._affected[start]

    def _take(self, index: int, values: dict[str, Any], change: _Change) -> None:
        step = self._order[index]
        replacement = change.replace.get(step.name)
        try:
            if replacement is None or replacement.uses_own_value:
                values[step.name] = step.evaluate(values) if step.evaluate else self._search(index, values, change)
            if replacement is not None:
                values[step.name] = replacement.evaluate(values)
            value = values[step.name]
            if isinstance(value, float):
                finite = math.isfinite(value)
            else:
                finite = not isinstance(value, numpy.ndarray) or bool(numpy.isfinite(value).all())
        except FAILURES as error:
            raise StepError(step.name, str(error)) from None
        if not finite:
            raise StepError(step.name, "the result is not finite")

    def _search(self, index: int, values: Values, change: _Change) -> float:
        step = self._order[index]
        left, right, low, high = (part.evaluate for part in step.expressions)
        if (replacement := change.replace.get(step.name)) and replacement.sides:
            left, right = replacement.sides
        body = [
            inner for inner in range(index + 1, self._loop_ends[index] + 1) if self._order[inner].name in change.live
        ]
        trial = dict(values)

        def gap(guess: float) -> float:
            trial[step.name] = guess
            try:
                for inner in body:
                    self._take(inner, trial, change)
            except StepError as error:
                raise ValueError(error.reason) from None
            return float(left(trial) - right(trial))

        with extrapolating():
            found = root(gap, low(values), high(values), near=change.before.get(step.name))
            _refuse_jump(gap, found)
        return found


def _refuse_jump(gap: Callable[[float], float], found: float) -> None:
    """A change of sign across a jump, such as that from laminar to turbulent friction, is no solution."""
    residual = abs(gap(found))
    for shift in (1 + _RESIDUAL, 1 - _RESIDUAL):
        try:
            if residual > abs(gap(found * shift)) / 2 and residual > 0 and found != 0:
                raise ArithmeticError("the two sides jump past each other and are never equal")
        except ValueError:
            continue
