"""One row of a table of slips."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grader.marking.mistakes.slip import CLASSIC

WRONG_REGIME = (
    "That uses the friction factor of the wrong regime. Let the Reynolds number decide between laminar and "
    "turbulent flow."
)
HOW_THEY_MEET = "Check how the two streams meet here."


class Entry(NamedTuple):
    name: str
    forms: str
    """Where it can be made, parted by ` | `: a relation's name; a formula whose names stand for any piece; or `it`, a
    step's whole formula."""
    instead: str
    """What the student works out, from `it` and the names or parameters of the form; or, for the same relation
    wrongly fed, `with parameter = formula`."""
    say: str
    where: str = ""
    """Conditions, such as `d: diameter`, `step: length or height`, `shape: not slab` and `searched`."""
    weight: float = CLASSIC
    is_method: bool = False
    """Whether lint must see it fail."""


def confused(models: Mapping[str, tuple[str, str]], advice: str, also: Mapping[str, str]) -> Iterator[Entry]:
    """Each relation of a family in the place of each other one. `also` holds models that are no relation."""
    for right in models:
        for words, formula in [*(model for name, model in models.items() if name != right), *also.items()]:
            yield Entry(words, right, formula, f"That finds {{step}} as for {words}. {advice}", weight=CLASSIC / 2)
