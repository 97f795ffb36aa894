"""Asking which of two readings is meant, before any key is looked at.

Marking finds such an answer doubtful only if the other reading is right. Where verdicts are shown and tries are
counted, that would either cost a try or give the key away.
"""

import math
import re

from grader.course.issued.plan import Item, Plan
from grader.course.scoring import tries
from grader.course.scoring.given import Answer
from grader.marking.reading import AnswerError, Formula

_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])")
_MEND = "Type the one that you mean. This was no try."


def query(plan: Plan, item: Item, letter: str, answer: Answer) -> str:
    """Empty if the answer has one reading, or none."""
    try:
        response = tries.read(plan, item, letter, answer.text, answer.decimal_mark)
    except AnswerError:
        return ""
    is_inferred = answer.decimal_mark == "." and not plan.rules.decimal_mark
    if is_inferred and (number := _THOUSANDS.search(answer.text)):
        try:
            tries.read(plan, item, letter, answer.text, None)
        except AnswerError:
            return f'"{number[0]}" could be {number[0].replace(",", "")} or {number[0].replace(",", ".")}. {_MEND}'
    if formula := response.formula:
        for other in formula.alternatives:
            if _differ(formula, other):
                return f"This could be {formula.text} or {other.text}. {_MEND}"
    return ""


def _differ(one: Formula, other: Formula) -> bool:
    names = sorted({*one.symbols, *other.symbols})
    # Both ways round, so that a root or logarithm of a difference has a value at one of them.
    points = [{name: 1.13 + 0.37 * n**1.3 for n, name in enumerate(order)} for order in (names, names[::-1])]
    pairs = [(one.evaluate(point), other.evaluate(point)) for point in points]
    known = [pair for pair in pairs if not all(map(math.isnan, pair))]
    return not known or not all(math.isclose(*pair) for pair in known)
