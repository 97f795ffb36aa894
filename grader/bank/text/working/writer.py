"""A variant's steps in turn, each with its reason, its lines and its answer."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy

from grader.bank.solving.expressions import Values
from grader.bank.solving.functions import CONSTANTS
from grader.bank.solving.solver import Replacement, Step
from grader.bank.solving.variant import Variant
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.specs.parts import Part
from grader.bank.specs.problem import Problem
from grader.bank.text import markup
from grader.bank.text.markup import Block, Line, Span, Text
from grader.bank.text.notation import Symbol
from grader.bank.text.working import comparisons, formulas
from grader.bank.text.working.board import Board, Draft, Piece, paragraphs, words
from grader.bank.text.working.calculator import Calculator
from grader.bank.text.working.equations import Equation, Guess
from grader.bank.text.working.keys import derived_line, key_line, unit_of
from grader.bank.text.working.loops import Loop, as_worked, loop
from grader.bank.text.working.order import idle
from grader.bank.text.working.precision import settle
from grader.bank.text.working.scope import Scope
from grader.bank.text.working.symbols import Symbols, problem_symbols, shown_names
from grader.physics.relation import extrapolating


@dataclass(frozen=True)
class Worked:
    """One step of a solution."""

    step: str
    """Its name in the spec; empty for the list of data, a derivation, and the check of a trial."""
    why: Text
    work: Text
    """A paragraph for each line, and tables."""
    result: Line = ()
    """The answer, where the step answers a part or picks a case."""
    answers: tuple[str, ...] = ()
    """The letters of the parts that this step answers."""


def working(variant: Variant) -> list[Worked]:
    with extrapolating():
        return _Writer(variant).solution()


@lru_cache(maxsize=512)
def _marks(problem: Problem) -> dict[str, tuple[str, bool]]:
    """Each step's subscript, and whether it calls a relation that another step calls too."""
    called = {
        name: {relation.name for part in step.expressions for relation in part.relations}
        | {"log_mean" for part in step.expressions if "log_mean" in part.text}
        for name, step in problem.solver.steps.items()
    }
    uses = Counter(relation for relations in called.values() for relation in relations)
    subscripts = {name: re.search(r"_(?:\{(.*)\}|(\w))$", problem.symbol(name)) for name in called}
    return {
        name: (below[1] or below[2], any(uses[relation] > 1 for relation in relations))
        for name, relations in called.items()
        if (below := subscripts[name])
    }


@lru_cache(maxsize=512)
def _built_on(problem: Problem) -> frozenset[str]:
    return frozenset().union(*(step.names for step in problem.solver.steps.values()))


class _Writer:
    def __init__(self, variant: Variant) -> None:
        self._variant, self._problem, self._values = variant, variant.problem, variant.values
        self._board = Board()
        self._scope = Scope(dict(self._values), {name: unit_of(variant, name) for name in self._values}, {"pi": "pi"})
        symbols = problem_symbols(self._problem)
        for name, value in self._values.items():
            if name in symbols and name != "pi" and isinstance(value, float | numpy.ndarray):
                quantity = self._board.quantity(
                    Symbol(symbols[name]), value, self._scope.units[name], self._stated(name)
                )
                self._scope.formulas[name] = quantity.key
            elif isinstance(value, bool):
                self._scope.formulas[name] = str(int(value))
        taken = {
            symbols[name]: self._values[name] if name in self._scope.formulas else ()
            for name in (*CONSTANTS.keys() & self._problem.used, *shown_names(self._problem))
        }
        self._calculator = Calculator(self._board, Symbols(taken), self._scope.of(CONSTANTS))
        self._steps: list[Callable[[], Worked]] = []
        self._open: dict[str, Equation] = {}
        self._idle = idle(self._problem, self._values)
        self._by_trial: set[str] = set()
        """The steps whose hand steps hold a trial."""
        self._counted: set[str] = set()
        """The whole numbers that a table of trials has settled."""

    def _stated(self, name: str) -> Amount | None:
        if name in CONSTANTS:
            return Amount((amounts.to_figures(CONSTANTS[name].value, 9).normalize(),), CONSTANTS[name].unit)
        datum = self._variant.data.get(name)
        return datum if isinstance(datum, Amount) else None

    def solution(self) -> list[Worked]:
        done = set(self._idle)
        for entry in as_worked(self._problem):
            if isinstance(entry, Loop):
                if entry.unknown in self._open:
                    self._solved_for(entry.unknown)
                continue
            if isinstance(entry, Part):
                answer = derived_line(self._variant, entry.letter)
                self._steps.append(partial(Worked, "", self._variant.text(entry.spec.why), (), answer, (entry.letter,)))
                continue
            if entry not in self._idle:
                self._step(self._problem.solver.steps[entry])
            done.add(entry)
            for name in [name for name in reversed(self._open) if done.issuperset(loop(self._problem, name).body)]:
                self._close(name)
        self._board.close_table()
        settle(self._board.claims)
        return [*self._data(), *(step() for step in self._steps)]

    def _data(self) -> list[Worked]:
        """The symbol of each given and constant that the working uses, with any conversion."""
        stated = [each for each in self._board.quantities.values() if each.stated and len(each.forms) > each.is_literal]
        stated = [each for each in stated if not each.is_literal or numpy.any(each.value)]
        constants = {self._scope.formulas[name] for name in CONSTANTS}
        pieces: list[Piece] = []
        for quantity in sorted(stated, key=lambda each: each.is_literal or each.key in constants):
            if not quantity.is_list:
                name = [] if quantity.is_literal else [quantity.maths, Span("arithmetic", "\u00a0= ")]
                pieces += [words(";\u00a0 "), *name, self._board.value(quantity)]
        work = (paragraphs(pieces[1:]) if pieces else ()) + self._board.tables(
            [each for each in stated if each.is_list]
        )
        return [Worked("", markup.parse("The data, in symbols:"), work)] if work else []

    def _step(self, step: Step) -> None:
        draft = self._board.start()
        self._calculator.mark, self._calculator.is_repeated = _marks(self._problem).get(step.name, ("", False))
        answers = tuple(letter for letter, part in self._problem.parts.items() if part.step == step.name)
        if isinstance(self._values[step.name], str | tuple | bool):
            result = self._decision(step, answers)
        else:
            result = self._calculation(step, answers)
        why = self._variant.text(step.spec.why)
        self._steps.append(lambda: Worked(step.name, why, _printed(draft), result(), answers))

    def _calculation(self, step: Step, answers: tuple[str, ...]) -> Callable[[], Line]:
        quantity = self._board.quantities[self._scope.formulas[step.name]]
        quantity.is_passing = not answers and not self._open and step.name in _built_on(self._problem)
        if step.evaluate is None:
            self._open[step.name] = Equation(self._board, self._scope, step.name, step.expressions[:2])
        elif step.name in self._counted:
            formulas.write(self._board, f"{quantity.value:g}", quantity)
        else:
            before = self._calculator.trials
            self._calculator.work(step.expressions[0].tree, self._scope, quantity)
            if self._calculator.trials > before:
                self._by_trial.add(step.name)
        if quantity.is_passing and quantity.forms:
            return tuple
        number = self._board.form(quantity, quantity.unit)
        number.figures = max([number.figures, *(self._problem.parts[letter].spec.figures + 1 for letter in answers)])
        return lambda: (quantity.maths, words(" = "), Span("quantity", number.printed[0])) if answers else ()

    def _decision(self, step: Step, answers: tuple[str, ...]) -> Callable[[], Line]:
        value, calculator = self._values[step.name], self._calculator
        tests = dict(zip(step.outcomes, (part.tree for part in step.expressions), strict=False))
        if step.spec.rank:
            ranked = [calculator.measure(tests[name], self._scope) for name in value]
            facts = comparisons.chain(self._board, ranked, ranked[0])
        elif step.spec.cases:
            facts = calculator.facts(list(tests.values())[: step.outcomes.index(value) + 1], self._scope)
        else:
            facts = calculator.facts([part.tree for part in step.expressions], self._scope)
        if facts:
            self._board.write(words("Here "), *facts, words(", so" if answers else ":"))
        said = ("yes" if value else "no") if isinstance(value, bool) else self._variant.result(step.name)
        line = key_line(self._variant, answers[0]) if answers else (words(f"{said or 'none'}."),)
        return lambda: line

    def _solved_for(self, name: str) -> None:
        """The equation's own line in a trial that starts from a guessed step."""
        draft, unknown = self._board.start(), self._board.quantities[self._scope.formulas[name]]
        # A copy, because this line may reach it in another unit than the table did.
        quantity = self._board.quantity(unknown.symbol, unknown.value, unknown.unit)
        found = loop(self._problem, name)
        self._calculator.work(self._problem.solver.steps[name].expressions[1].tree, self._scope, quantity)
        why = markup.parse(
            "Put this into the equation." if found.in_turn[0] != name else "Put the guess into the equation."
        )
        self._steps.append(lambda: Worked("", why, _printed(draft)))

    def _close(self, name: str) -> None:
        found, steps = loop(self._problem, name), self._problem.solver.steps
        body = [step for step in found.body if step not in self._idle]
        draft = self._board.start() if body and not found.is_direct else []
        guess = None
        if found.guessed in body and (corrected := steps[found.guessed].evaluate):
            guess = Guess(found.guessed, found.start, partial(self._attempt, found.guessed), corrected, found.is_direct)
        nested = [step for step in (found.in_turn if found.is_direct else body) if step in self._by_trial]
        attempt, opened = partial(self._attempt, name), self._open.pop(name)
        if found.rounded and opened.close_on_whole_numbers(self._calculator.lower, attempt):
            self._counted.add(found.rounded)
        else:
            opened.close(self._calculator.lower, body, attempt, guess, nested)
        self._board.close_table()
        if guess and guess.is_direct:
            self._board.write(words("That is the value which this trial started from, so no more trials are needed."))
        elif draft:
            why = markup.parse("Check the last trial in the equation. Its two sides agree.")
            self._steps.append(lambda: Worked("", why, _printed(draft)))

    def _attempt(self, name: str, guess: float) -> Values:
        return self._problem.solver.rerun(self._values, {name: Replacement.by(guess)})


def _printed(draft: Draft) -> tuple[Block, ...]:
    return tuple(block for entry in draft for block in entry())
