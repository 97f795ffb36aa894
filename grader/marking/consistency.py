"""The power in a typed Pa·sⁿ. Where n is to be found, the reader takes any power, so as not to give n away."""

from collections.abc import Mapping

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.marking.reading.quantities.asked import asked_unit
from grader.marking.reading.quantities.conversion import FLOW_INDEX_SPREAD
from grader.marking.responses import Response


def has_other_index(variant: Variant, part: Part, response: Response, earlier: Mapping[str, Response]) -> bool:
    """Whether the power is near neither the right n nor the student's own, among the `earlier` answers by letter."""
    if not response.reading or (typed := response.reading.flow_index) is None:
        return False
    names, parts = units.named_powers(part.unit), variant.problem.parts
    right = asked_unit(units.with_powers(part.unit, variant.values)).flow_index
    own = [one.reading.value for letter, one in earlier.items() if one.reading and parts[letter].step in names]
    return right is not None and all(abs(typed - index) > FLOW_INDEX_SPREAD + 1e-9 for index in (right, *own))
