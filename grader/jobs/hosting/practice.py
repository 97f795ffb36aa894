"""Practice on a sheet's problems with new numbers, once its solutions are out."""

from collections.abc import Iterable

from grader.bank.solving import draws
from grader.bank.solving.variant import Variant
from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Item, Plan


def new_numbers(plan: Plan, item: Item, seed: list[str | int], issued: Iterable[Manifest]) -> Variant | None:
    """A variant that is on no sheet of those issued; None if the problem has no other."""
    sheets = (sheet for manifest in issued for sheet in manifest.by_code.values())
    taken = [one.givens for sheet in sheets for one in sheet.items if one.problem == item.problem]
    drawn = draws.draw(plan.problem(item.problem), [plan.secret, "practice", *seed], unlike=taken)
    return None if drawn.givens in taken else drawn
