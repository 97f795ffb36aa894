"""Reading what a student typed: a quantity, a formula or a choice. Knows nothing of the key."""

from grader.marking.reading.characters import MAX_LENGTH
from grader.marking.reading.errors import AnswerError, Reason
from grader.marking.reading.expression import read_expression
from grader.marking.reading.formula import Formula
from grader.marking.reading.numerals import DecimalMark
from grader.marking.reading.options import read_options
from grader.marking.reading.quantity import Reading, read_answer, read_quantity

__all__ = [
    "MAX_LENGTH",
    "AnswerError",
    "DecimalMark",
    "Formula",
    "Reading",
    "Reason",
    "read_answer",
    "read_expression",
    "read_options",
    "read_quantity",
]
