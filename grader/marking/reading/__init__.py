"""Reading what a student typed: a quantity, a formula or a choice. Knows nothing of the key."""

from grader.marking.reading.characters import MAX_LENGTH
from grader.marking.reading.errors import AnswerError, Reason
from grader.marking.reading.expression import read_expression
from grader.marking.reading.formula import Formula
from grader.marking.reading.numerals import DecimalMark
from grader.marking.reading.options import read_options
from grader.marking.reading.quantity import Reading, read_answer, read_quantity
from grader.marking.reading.remarks import Basis, names_direction

__all__ = [
    "MAX_LENGTH",
    "AnswerError",
    "Basis",
    "DecimalMark",
    "Formula",
    "Reading",
    "Reason",
    "names_direction",
    "read_answer",
    "read_expression",
    "read_options",
    "read_quantity",
]
