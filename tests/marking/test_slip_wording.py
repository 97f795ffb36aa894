"""The place at which a slip is named."""

from grader.bank.solving import draws
from grader.marking.mistakes import derive, wording
from tests.support import problem


def test_a_slip_made_throughout_is_named_where_it_moves_the_answer():
    column = problem(
        {"d": "40 mm", "u": "2 m/s", "nu": "1 mm^2/s"},
        {"Re": ("d * u / nu", ""), "A": ("pi * d**2 / 4", "m^2"), "Q": ("u * A", "m^3/s")},
        parts={"a": {"ask": "Find the flow.", "answer": "Q"}},
    )
    variant = draws.nominal(column)
    throughout = next(slip for slip in derive.slips(column) if slip.name == "Re, A: radius for diameter (d)")
    assert wording.sentence(variant, throughout).endswith("in finding the area.")
