"""Lint's calculator finds a line that does not come out, and its warnings find what only a spec can mend."""

import re

import pytest

from grader.bank.solving import draws
from grader.bank.text.markup import Block, Span
from grader.bank.text.working import Worked
from grader.lint.working import reads_well
from grader.lint.working_lines import slips
from tests.support import problem


def faults(*lines):
    """Quantities are written in square brackets."""
    blocks = []
    for line in lines:
        pieces = [piece for piece in re.split(r"(\[.*?\]| [=<>] )", line) if piece]
        spans = (Span("quantity", p[1:-1]) if p[0] == "[" else Span("arithmetic", p) for p in pieces)
        blocks.append(Block("paragraph", ((tuple(spans),),)))
    return [fault for _, fault in slips([Worked("x", (), tuple(blocks))])]


def test_lines_that_come_out_pass():
    assert faults("[20 °C] = [293.15 K]", "[25 mm] = [0.025 m]", "√([0.025 m] / π) × 2 = [0.1784]") == []


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (["[9.09]", "[9.09] × 10 = [90.67]"], "gives 90.9 on a calculator"),
        (["[0.000202 USD/kg] = [0.000202 USD/t]"], "gives 0.202 when its units are counted"),
        (["[3 mm]", "[3 mm] × 2 = [6 m]"], "when its units are counted"),
        (["[20 °C] = [273.15 K]"], "when its units are counted"),
        (["[20 °C] = [20 K]"], "when its units are counted"),
        (["[20 °C]", "[20 °C] × [20 °C] = [400 K²]"], "when its units are counted"),
        (["[114300] < 2100"], "is not true as printed"),
        (["[3 m] × 2 = [6 m]"], "uses 3 m, which no line above gives"),
        (["particle(170.9, 0.6656) = [8.85]"], "cannot be keyed into a calculator"),
    ],
)
def test_a_line_that_does_not_come_out_is_found(lines, said):
    (fault,) = faults(*lines)
    assert said in fault


def test_symbols_that_a_spec_should_mend_are_warned_of():
    given = {"T1": "3", "T_1": "4", "n": {"value": "5", "symbol": "m"}}
    found = problem(
        given, {"share": ("T1 * T_1 * n", ""), "NTU": ("n", "")}, statement="{{ T1 }} {{ T_1 }} $N$ = {{ n }}"
    )
    assert [fault.kind for fault in reads_well(draws.nominal(found))] == ["clash T_1", "word share", "renamed n"]
