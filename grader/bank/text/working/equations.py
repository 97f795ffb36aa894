"""An equation solved by trial: the equation, the table of trials, the last trial in full, and the check."""

import ast
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import itemgetter

from grader.bank.solving.expressions import FAILURES, Evaluate, Expression, Values, dotted, expression
from grader.bank.text.working import formulas, trials
from grader.bank.text.working.board import EQUALS, Board, Draft, Piece, Quantity, equation, paragraphs, words
from grader.bank.text.working.precision import FIGURES
from grader.bank.text.working.scope import Scope, compiled
from grader.bank.text.working.trials import Column, Search

Lower = Callable[[ast.expr, Scope, list[tuple[ast.expr, Quantity]]], str]

_SIDES = ("Left side", "Right side")


@dataclass(frozen=True)
class Guess:
    """A slowly varying step, such as a friction factor, that is guessed in place of the unknown and then corrected."""

    name: str
    start: float | None
    attempt: Callable[[float], Values]
    corrected: Evaluate
    is_direct: bool
    """Whether the lines of the last trial start from it. They then end with it too, and need no check."""


def _balanced(left: Expression, right: Expression) -> tuple[Expression, Expression]:
    """a − b = 0 as a = b, whose two sides a reader can watch coming together."""
    tree = left.tree
    if right.text in ("0", "0.0") and isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub):
        sign = "-" if isinstance(tree.op, ast.Add) else ""
        return compiled(tree.left), expression(f"{sign}({ast.unparse(tree.right)})")
    return left, right


class Equation:
    """Opened where the unknown is first met, and closed after the lines that each trial works through."""

    def __init__(self, board: Board, scope: Scope, name: str, sides: Sequence[Expression], means: str = "") -> None:
        self._board, self._scope, self._name, self._means = board, scope, name, means
        self._sides = _balanced(*sides)
        self._unknown = self._quantity(name)
        board.form(self._unknown, self._unknown.unit)
        board.close_table()
        self._head: Draft = []
        self._slot = lambda: tuple(block for entry in self._head for block in entry())
        board.draft.append(self._slot)

    def _quantity(self, name: str) -> Quantity:
        return self._board.quantities[self._scope.formulas[name]]

    def _column(self, name: str) -> Column:
        quantity = self._quantity(name)
        return Column((quantity.maths,), quantity.unit, itemgetter(name))

    def close(
        self,
        lower: Lower,
        body: Sequence[str],
        attempt: Callable[[float], Values],
        guess: Guess | None = None,
        nested: Sequence[str] = (),
    ) -> None:
        """`nested` names the steps of the body that are themselves found by trial."""
        board, unknown = self._board, self._unknown
        written, unit, columns, sides = self._state(lower, body)
        if not (guess and self._by_correcting(guess, body)):
            self._by_guessing(attempt, columns, list(sides.values()))

        verdict: list[Piece] = [words("So "), unknown.maths, EQUALS, board.value(unknown), words(".")]
        is_apart = not board.draft or board.draft[-1] is not self._slot
        if is_apart:
            ending = [*verdict, *self._onward(guess, nested)]
            self._head.append(lambda: paragraphs(ending))
        else:
            board.write(*verdict)
        if guess and guess.is_direct:
            return
        if is_apart and sides and not self._means:
            board.write(self._in_symbols(written))
        for index in sides:
            if isinstance(self._sides[index].tree, ast.Subscript):
                continue
            side = board.quantity(None, self._sides[index].evaluate(self._scope.values), unit)
            check = [formulas.numbers(board, written[index], side), EQUALS, board.value(side)]
            # A side that happens to be exact in five figures would ask as many of the root.
            for form in side.forms:
                form.figures = FIGURES
            if is_apart and (other := board.quantities.get(written[1 - index])) and not other.is_literal:
                board.form(other, unit)
                check += [words(", which matches "), other.maths, words(".")]
            board.write(words(f"{_SIDES[index]}: "), *check)

    def close_on_whole_numbers(self, lower: Lower, attempt: Callable[[float], Values]) -> bool:
        """Where the root is only to be rounded, try the whole numbers beside it. False if they cannot be tried."""
        low = math.floor(self._unknown.value)
        try:
            tried = [attempt(float(whole)) for whole in (low, low + 1)]
            below, above = (self._sides[0].evaluate(each) - self._sides[1].evaluate(each) for each in tried)
        except FAILURES:
            return False
        if low < 1 or below * above >= 0:
            return False
        written, unit, columns, sides = self._state(lower, ())
        for index in sides:
            # The cells are keyed in from the data, so these must be listed.
            formulas.numbers(
                self._board, written[index], self._board.quantity(None, sides[index].value(self._scope.values), unit)
            )
        self._head.append(lambda: trials.table(tried, [self._column(self._name), *columns, *sides.values()], None))
        self._board.write(words("So "), self._unknown.maths, words(f" lies between {low} and {low + 1}."))
        return True

    def _in_symbols(self, written: Sequence[str]) -> Piece:
        return equation(" = ".join(formulas.symbolic(self._board, formula).tex for formula in written))

    def _state(self, lower: Lower, body: Sequence[str]) -> tuple[list[str], str, list[Column], dict[int, Column]]:
        """Write the equation. Gives its sides and their unit, and the columns of the body and of the sides to work."""
        board, scope = self._board, self._scope
        calls: list[tuple[ast.expr, Quantity]] = []
        written = [lower(side.tree, scope, calls) for side in self._sides]
        plain = [board.quantities.get(formula) for formula in written]
        unit = next((quantity.unit for quantity in plain if quantity), None)
        unit = scope.familiar(scope.unit(self._sides[0].tree)) if unit is None else unit
        varies = [bool(side.names & {self._name, *body}) for side in self._sides]

        opening: list[Piece] = [*formulas.lead(self._means)]
        target = next((each for each, changes in zip(plain, varies, strict=True) if each and not changes), None)
        moving = next((each for each in plain if each is not target), None)
        if is_aim := bool(target and moving and not target.is_literal):
            assert moving is not None
            opening.append(moving.maths)
        else:
            opening.append(self._in_symbols(written))
        for quantity, changes in zip(plain, varies, strict=True):
            if quantity and not changes and not quantity.is_literal:
                number = board.form(quantity, unit)
                opening += [
                    words(" must come to " if is_aim else ", where "),
                    quantity.maths,
                    EQUALS,
                    formulas.printed(number),
                ]
        self._head.append(lambda: paragraphs(opening))

        columns = [self._column(name) for name in body if isinstance(scope.values[name], float)]
        columns += [Column((found.maths,), found.unit, compiled(node).evaluate) for node, found in calls]
        worked = [index for index, quantity in enumerate(plain) if quantity is None]
        worked = [index for index in worked if scope.has_quantities(self._sides[index].tree)]
        sides = {index: Column((words(_SIDES[index]),), unit, self._sides[index].evaluate) for index in worked}
        return written, unit, columns, sides

    def _onward(self, guess: Guess | None, nested: Sequence[str]) -> list[Piece]:
        """What leads from the table to the lines of its last row."""
        pieces: list[Piece] = [words(" The lines below work the last trial")]
        if guess and guess.is_direct:
            guessed = self._quantity(guess.name)
            pieces += [
                words(", from "),
                guessed.maths,
                EQUALS,
                formulas.printed(self._board.form(guessed, guessed.unit)),
            ]
        pieces.append(words("."))
        if nested:
            named = [piece for name in nested for piece in (words(" and "), self._quantity(name).maths)]
            pieces += [words(" Each earlier row finds "), *named[1:], words(" in the same way, by trials of its own.")]
        return pieces

    def _by_guessing(self, attempt: Callable[[float], Values], columns: list[Column], sides: list[Column]) -> None:
        left, right = (side.evaluate for side in self._sides)
        search = Search(self._column(self._name), self._scope.values, attempt)
        tried = []
        if dotted(self._sides[0].tree) == self._name:
            tried = search.repeated(Column((), self._unknown.unit, right))
        tried = tried or search.bracketed(lambda values: left(values) - right(values))
        root = self._board.form(self._unknown, self._unknown.unit)
        self._head.append(lambda: trials.table(tried, [search.guessed, *columns, *sides], root))

    def _by_correcting(self, guess: Guess, body: Sequence[str]) -> bool:
        quantity = self._quantity(guess.name)
        guessed = Column((quantity.maths, words(" guessed")), quantity.unit, itemgetter(guess.name))
        found = Column((quantity.maths, words(" found")), quantity.unit, guess.corrected)
        tried = Search(guessed, self._scope.values, guess.attempt).repeated(found, guess.start)
        at = body.index(guess.name)
        between = [*body[at + 1 :], self._name, *body[:at]]
        columns = [guessed, *(self._column(name) for name in between if isinstance(self._scope.values[name], float))]
        root = self._board.form(quantity, quantity.unit)
        if tried:
            self._head.append(lambda: trials.table(tried, [*columns, found], root))
        return bool(tried)
