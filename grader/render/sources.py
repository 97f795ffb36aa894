"""Which of the booklet's equations a step cites: those that hold for the calls that this variant makes."""

import math
from collections.abc import Callable

import numpy

from grader.bank.solving.readings import Call, calls
from grader.bank.solving.variant import Variant
from grader.bank.specs import citations
from grader.bank.specs.citations import Item


def _is_balanced(call: Call) -> bool:
    return bool(numpy.allclose(call.inputs[1], 1))


def _has_film(call: Call) -> bool:
    return not math.isinf(call.inputs[2])


_HOLDS: dict[str, Callable[[Call], bool]] = {
    "laminar-friction": lambda call: call.inputs[0] < 2100,
    "colebrook": lambda call: call.name != "pipes.fanning" or call.inputs[0] >= 2100,
    "countercurrent": lambda call: not _is_balanced(call),
    "countercurrent-balanced": _is_balanced,
    "several-shells": lambda call: call.inputs[2] != 1,
    "crossflow": lambda call: call.inputs[2] in ("own", "other"),
    "crossflow-unmixed": lambda call: call.inputs[2] == "neither",
    "crossflow-mixed": lambda call: call.inputs[2] == "both",
    "surface-coefficient": lambda call: _has_film(call) and call.inputs[3:] in ([], [1]),
    "mean-coefficient": _has_film,
}
"""For an equation that is only one case of its relations: whether a call is that case."""


def source(variant: Variant, name: str, relation: str) -> str:
    """Such as `Eq. 13.3`, for one relation of a step; empty if that lies on a branch which is not taken."""
    step, items = variant.problem.solver.steps[name], citations.for_relation(relation)
    has_cases = any(item.names[0] in _HOLDS for item in items) or any(" if " in each.text for each in step.expressions)
    if step.outcomes or not has_cases:
        return citations.words(items)
    made = [call for call in calls(step, variant.values) if call.name == relation]
    return citations.words([item for item in items if any(_holds(item, call) for call in made)])


def _holds(item: Item, call: Call) -> bool:
    test = _HOLDS.get(item.names[0])
    # A call on a list may meet every case.
    return test is None or any(isinstance(each, numpy.ndarray) for each in call.inputs) or test(call)
