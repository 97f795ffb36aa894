"""Reading what a student typed: a quantity, a formula or a choice. Knows nothing of the key."""

from grader.marking.reading.characters import MAX_LENGTH
from grader.marking.reading.decimal_marks import decimal_mark_of
from grader.marking.reading.errors import AnswerError, Reason
from grader.marking.reading.formulas.equations import Equation
from grader.marking.reading.formulas.reader import read_formula
from grader.marking.reading.formulas.terms import Formula
from grader.marking.reading.numerals import DecimalMark
from grader.marking.reading.options import read_options
from grader.marking.reading.quantities.reader import Reading, read_answer, read_quantity
from grader.marking.reading.remarks import names_direction
from grader.units.basis import Basis

__all__ = [
    "MAX_LENGTH",
    "AnswerError",
    "Basis",
    "DecimalMark",
    "Equation",
    "Formula",
    "Reading",
    "Reason",
    "decimal_mark_of",
    "names_direction",
    "read_answer",
    "read_formula",
    "read_options",
    "read_quantity",
]
