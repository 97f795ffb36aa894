"""The lines of a solution as they are drafted. Their numbers are printed last, when it is known what each must bear."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import Any

import numpy

from grader import units
from grader.bank.specs import amounts
from grader.bank.specs.amounts import Amount
from grader.bank.text import markup
from grader.bank.text.markup import Block, Line, Span, Text
from grader.bank.text.notation import Symbol, arithmetic
from grader.bank.text.working.precision import Claim, Number, printed_unit

Piece = Span | Callable[[], Line]
"""Part of a line: as it stands, or to be printed when the figures are settled."""
Draft = list[Callable[[], Text]]

BREAK = Span("text", " ")
"""Where a long line is parted, between a formula and its numbers."""
EQUALS = Span("arithmetic", " = ")

WIDTH = 102
"""The characters that fit on a line."""


@dataclass(eq=False)
class Quantity:
    key: str
    """Its name in the formulas that the calculator writes."""
    symbol: Symbol | None
    """None until the formula that it is known by has been written."""
    value: Any
    """In SI."""
    unit: str
    stated: Amount | None = None
    """For a given or a constant: as the reader has it."""
    forms: list[Number] = field(default_factory=list)
    """Its value in each unit that the solution uses. Each is converted from the one before."""
    is_literal: bool = False
    """Whether it stands in formulas as itself, like 1 m."""
    is_passing: bool = False
    """Whether it only serves later lines, so that nobody needs it in kilowatts as well as in watts."""
    is_numbered: bool = False
    """Whether a formula picks an item of this list by its place, which its table must then show."""

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, numpy.ndarray)

    @property
    def maths(self) -> Span:
        assert self.symbol is not None
        return Span("maths", self.symbol.tex)


def words(text: str) -> Span:
    return Span("text", text)


def equation(tex: str) -> Span:
    return Span("formula" if r"\frac" in tex else "maths", tex)


def heading(name: Line, unit: str) -> Line:
    """The head of a row or column of a table."""
    return (*name, words(" "), Span("quantity", f"({units.pretty(printed_unit(unit))})")) if unit else name


def differ_by_tens(first: str, second: str) -> bool:
    """Whether going from one unit to the other only moves the decimal point."""
    one, other = units.sized(first), units.sized(second)
    return one.offset == other.offset and _is_round(one.scale / other.scale, 0)


def _is_round(ratio: float, decimals: int) -> bool:
    """Whether a number is a power of ten or, given decimals, is exact with that many after its first figure."""
    nearest = float(f"{ratio:.{decimals}e}") if decimals else 10 ** round(math.log10(ratio))
    return math.isclose(nearest, ratio)


def length(line: Line) -> int:
    return len(markup.plain_line(line))


class Board:
    def __init__(self) -> None:
        self.quantities: dict[str, Quantity] = {}
        self.claims: list[Claim] = []
        self.draft: Draft = []
        self._lists: list[Quantity] = []
        self._noted: set[frozenset[str]] = set()

    def quantity(self, symbol: Symbol | None, value: Any, unit: str, stated: Amount | None = None) -> Quantity:
        key = f"q{len(self.quantities)}"
        self.quantities[key] = Quantity(key, symbol, value, unit, stated)
        return self.quantities[key]

    def form(self, quantity: Quantity, unit: str) -> Number:
        """A quantity in some unit. The conversion will be shown where the quantity first appears."""
        forms = quantity.forms
        if quantity.stated and not forms:
            forms.append(Number(units.sized(quantity.unit).from_si(quantity.value), quantity.unit, quantity.stated))
        size = units.sized(unit)
        for known in forms:
            if units.pretty(known.unit) == units.pretty(unit):
                return known
        number = Number(size.from_si(quantity.value), unit, is_datum=quantity.stated is not None)
        if forms:
            before = units.sized(forms[-1].unit)
            is_shift = differ_by_tens(forms[-1].unit, unit)
            self.claims.append(
                Claim(lambda had: size.from_si(before.to_si(had["x"])), {"x": forms[-1]}, number, is_shift)
            )
        forms.append(number)
        return number

    def value(self, quantity: Quantity) -> Piece:
        """A quantity in each of its units in turn; of a list, its first item."""

        def printed() -> Line:
            chain = [span for form in quantity.forms for span in (EQUALS, Span("quantity", form.printed[0]))]
            return (*chain[1:], *self._factors(quantity))

        return printed

    def _factors(self, quantity: Quantity) -> Iterator[Span]:
        """The size of each conversion that is more than a shift of the decimal point, when first used."""
        notes = list(self._conversions(quantity))
        for place, note in enumerate(notes):
            yield from (words("; " if place else " ("), *note)
        if notes:
            yield words(")")

    def _conversions(self, quantity: Quantity) -> Iterator[Line]:
        for pair in pairwise(form.unit for form in quantity.forms):
            known, other = sorted(pair, key=lambda unit: (units.sized(unit).scale != 1, units.sized(unit).scale))
            ratio = units.sized(other).scale / units.sized(known).scale
            if math.isclose(1 / ratio, round(1 / ratio)) or (ratio < 1 and _is_round(1 / ratio, 3)):
                known, other, ratio = other, known, 1 / ratio
            if frozenset(pair) in self._noted or _is_round(ratio, 0):
                continue
            self._noted.add(frozenset(pair))
            if units.sized(other).offset != units.sized(known).offset:
                yield (words("32 °F = 0 °C = 273.15 K, and 1.8 °F make 1 K"),)
            elif {known, other} == {"USD/J", "USD/kWh"}:
                yield (
                    Span("quantity", "1\u00a0kWh"),
                    *arithmetic(" = "),
                    Span("quantity", "3\u202f600\u202f000\u00a0J"),
                )
            elif not any(form.unit == other and numpy.allclose(form.value, 1) for form in quantity.forms):
                one, many = (amounts.print_number(number, 6) for number in (1, ratio))
                sides = amounts.with_unit(one, printed_unit(other)), amounts.with_unit(many, printed_unit(known))
                yield (Span("quantity", sides[0]), *arithmetic(" = "), Span("quantity", sides[1]))

    def write(self, *pieces: Piece) -> None:
        self.close_table()
        self.draft.append(lambda: paragraphs(pieces))

    def write_list(self, quantity: Quantity, *pieces: Piece) -> None:
        """A line about a list, whose values join those of its neighbours in one table."""
        self.draft.append(lambda: paragraphs(pieces))
        self._lists.append(quantity)

    @property
    def has_open_table(self) -> bool:
        return bool(self._lists)

    def close_table(self) -> None:
        if lists := self._lists:
            self.draft.append(lambda: self.tables(lists))
            self._lists = []

    def tables(self, lists: Sequence[Quantity]) -> Text:
        blocks = []
        for count, alike in groupby(lists, lambda quantity: len(quantity.value)):
            quantities = list(alike)
            rows = [
                (heading((quantity.maths,), form.unit), *((Span("quantity", number),) for number in form.bare))
                for quantity in quantities
                for form in quantity.forms
            ]
            if any(quantity.is_numbered for quantity in quantities):
                rows.insert(0, ((words("Entry"),), *((words(str(place)),) for place in range(1, count + 1))))
            is_wide = sum(max(map(length, column)) + 3 for column in zip(*rows, strict=True)) > WIDTH
            blocks.append(Block("table", tuple(zip(*rows, strict=True))) if is_wide else Block("data", tuple(rows)))
            if factors := tuple(span for quantity in quantities for span in self._factors(quantity)):
                blocks.append(Block("paragraph", ((factors,),)))
        return tuple(blocks)

    def start(self) -> Draft:
        """Begin the lines of another step."""
        self.close_table()
        self.draft = []
        return self.draft


def paragraphs(pieces: Sequence[Piece]) -> Text:
    spans = [span for piece in pieces for span in ((piece,) if isinstance(piece, Span) else piece())]
    at = next((index for index, span in enumerate(spans) if span is BREAK), None)
    lines = [spans]
    if at is not None:
        del spans[at]
        if length(tuple(spans)) > WIDTH:
            lines = [spans[:at], [Span(spans[at].kind, spans[at].text.lstrip()), *spans[at + 1 :]]]
    return tuple(Block("paragraph", ((tuple(line),),)) for line in lines)
