"""Arithmetic, asides, roundings, US units and decimal marks; and the look-alikes of each that must go to review."""

import math

import pytest

from grader import units
from grader.bank.solving import draws
from grader.bank.specs import amounts
from grader.bank.specs.catalogue import Bank
from grader.course.issued.checkcode import FORMAT, CheckCode
from grader.files import tokens
from grader.marking.reading import AnswerError, decimal_mark_of, read_options, read_quantity
from grader.marking.responses import Prompt, prompt_for, respond

POUND, FOOT, PSI, GALLON = 0.45359237, 0.3048, 6894.757293, 3.785411784e-3

# Asked unit, the value or "review", and the ways of typing it.
CASES = [
    ("", 6, "2*3 | 2 x 3 | 2×3 | 2 * 3 | (2)(3) | 2(1+2) | 3+3 | 12/2 | sqrt(36) | √36 | 2^3-2 | 1.5·4 | N = 2*3"),
    ("", 6, "(1+2)/(1/2) | 2*3 (approx) | 2*3 = 6 | 2**2*1.5 | 12 sin(30°) | 6*ln(e^1) | 1,5*4 | 3*log10(100)"),
    ("K", 77, "350-273 | 350 - 273 K | (350−273) K"),
    ("m/s", math.sqrt(58.86), r"sqrt(2*9.81*3) m/s | v = (2*9.81*3)^0.5 | \sqrt{2 \times 9.81 \times 3} m/s"),
    ("m^2", math.pi / 400, "pi*0.1^2/4 | π/400 m2 | pi*5^2 cm^2"),
    ("1/s", 6, "2*3 1/s | 2*3/s"),
    ("percent", 75, "3/4*100 | 3/4*100% | (1-0.25)*100 %"),
    ("percent", "review", "1-0.25 | 100-25%"),
    ("m", "review", "3-4 m | 3 - 4 | 1.2-3 | 8.5-3 m | 8.5+3 | 2 x 10 3 | 12/10/2026 | 2026-10-20 | 5 -3 | 10--12"),
    ("m", "review", "9^9^9 | 10^400 | 2^(1e308) | 1/(2-2) | sqrt(-1) | log(100) | sin(30) | 6/2(1+2) | 2.3*105 | 4·5"),
    ("m", "review", "1.2e^-3 | 1.8exp-3 | 4.5 x 10 | 3/2*10^3 | 1.23(4) | 2*3 or 7 | 2* | 1,234*2 | 2 m * 3 | -5-10"),
    ("m", "review", "3-4 x 10^3 | 5e-3-6e-3 | 2*3 (4) | 1) 5"),
    ("m", "wrong-dimension", "2*3 kg"),
    ("", 0.0018, "1.8EE-3 | 1.8 EE -3 | 1.8ee-03 | 1.8ᴇ⁻3 | 0·0018 | 1·8×10⁻³ | 1.8⏨-3"),
    ("", 0.0062, "0.0062 from Moody chart | 0.0062 (Moody chart) | f = 0.0062 at Re = 2.1e4 | 0.0062, from Fig. 2.4"),
    ("", 0.0062, "0.0062 (using Colebrook, after 3 iterations) | 0.0062 by eq. 2.7 | 0.0062 since the pipe is smooth"),
    ("", 0.00771, "7.71 x 10^-3 (< 0.1 so OK) | Bi = 0.00771 < 0.1 | 0.00771 < 0.1, so lumped | 0.00771 -> lumped"),
    ("", 1, "1 (same) | 1 (no change) | 1, unchanged | 1 - they are the same"),
    ("", "review", "0.0062 from chart, 0.0065 from Colebrook | 0.0062 (chart) or 0.0065 | 4000 < 12500 | 3 (dozen)"),
    ("", "review", "f = 0.0062 with f = 0.007 | r = 2 so d = 4 | 3 by 4 | 5 (in thousands) | 72 as a percentage"),
    ("", "review", "2100 < Re < 4000 | 3 (squared) | 12 at the inlet and 14 at the outlet | 3 at most | 72 (percnt)"),
    ("kW", 12, "12 kW from the steam tables | 12 kW, assuming no losses | 12 at 20 °C | 12 kW in the first pass"),
    ("kW", "review", "12 kW with 14 kW | 12 as watts | 12 kW for each tube | 12, MW | 12 kW (at first, then 14)"),
    ("", 12, "11.3 -> 12 tubes | 11.3 → 12 | 11.3, so 12 | N = 11.3 ≈ 12 | 11.3 rounded up to 12 | 11.3 (say 12)"),
    ("", 12, "12 (11.3 rounded up) | 12 tubes (rounded up from 11.3) | 11.3 => use 12 tubes | 12.4 -> 12"),
    ("m", 0.05, "47.3 mm -> 50 mm | 47.3 -> 50 mm"),
    ("", "review", "11.3 -> 14 | 10 -> 12 | 11.3 or 12 | 11.3, 12 | 11 -> 12 | none of these"),
    ("kW", 0, "none | None. | nothing | none (it is insulated) | nought"),
    ("ton", 40, "40 tons | 40 Tons | 40 short tons | 80000 lb | 36.28739 tonnes"),
    ("ton/h", 40, "40 tons/hr | 40 tons per hour"),
    ("kg", 40000, "40 tons"),
    ("lb", "review", "40 tons"),
    ("kW", 35.16853, "10 tons | 10 RT"),
    ("imperial_gallon", 5, "5 gallons | 5 gal"),
    ("barrel", 5, "5 bbl | 5 barrels"),
    ("kg/m^3", 55 * POUND / FOOT**3, "55 pcf | 55 PCF | 55 lbm/cu ft"),
    ("m^3/s", 850 * FOOT**3 / 60, "850 ACFM | 850 cfm | 850 actual cubic feet per minute"),
    ("m^3/s", "review", "850 SCFM | 850 cfm (standard)"),
    ("m^3/day", 2e6 * GALLON, "2 MGD | 2000000 gpd"),
    ("Pa/m", 1.8 * PSI / 100 / FOOT, "1.8 psi/100 ft | 1.8 psi per 100 ft | 18 psi/1000ft | 1.8 psi/(100 ft)"),
    ("m", 85 * FOOT, "85 ft lbf/lbm | 85 ft-lbf/lb | 85 ft·lb_f/lb_m | 85 ft-lb/lb"),
    ("J/kg", 85 * FOOT * 9.80665, "85 ft lbf/lbm"),
    ("m", "wrong-dimension", "85 J/kg | 85 lbf/lbm"),
    ("USD/m^3", 2.5 / 1000 / GALLON, "$2.50/1000 gal | 0.25 cents/gal"),
    ("W", 50000, "50 (in kW) | 5.0D+4 | 50 kW, taking g = 9.81 | 50 kW (from 20 to 80 °C)"),
    ("m", "review", "12 in the pipe | 6.02x1023"),
    ("", "review", "0.005 (Fanning; Darcy = 0.02)"),
    ("kUSD", 118, "118 thousand | 118k | $118,000"),
]


@pytest.mark.parametrize(("unit", "expected", "texts"), CASES)
def test_ways_of_typing(unit, expected, texts):
    for text in texts.split(" | "):
        try:
            outcome = read_quantity(text, unit).value
        except AnswerError as error:
            outcome = "review" if error.reason in ("ambiguous", "unreadable") else error.reason
        assert outcome == (expected if isinstance(expected, str) else pytest.approx(expected, rel=2e-6)), text


def test_a_rounding_keeps_the_value_before_it():
    assert read_quantity("47.3 -> 50 mm", "m").unrounded == pytest.approx(0.0473)


@pytest.mark.parametrize("text", ["2*3", "12/2", "sqrt(36) from the chart"])
def test_arithmetic_can_be_forbidden(text):
    with pytest.raises(AnswerError, match="not worked out"):
        respond(Prompt("number"), text, None, arithmetic=False)


@pytest.mark.parametrize("text", ["2*3 = 6", "0.6 x 10^1", "6"])
def test_a_finished_number_is_no_arithmetic(text):
    assert respond(Prompt("number"), text, None, arithmetic=False).reading.value == 6


def test_check_code_carries_the_ban_on_arithmetic():
    code = CheckCode({"1a": Prompt("number", "kPa")}, arithmetic=False)
    assert tokens.unpack(tokens.pack(code, FORMAT), CheckCode, FORMAT) == code


def test_a_ratio_may_be_given_in_the_unit_that_the_question_counts():
    variant = draws.nominal(Bank().problem("levenspiel-13.8"))
    prompt = next(prompt for part in variant.problem.parts.values() if (prompt := prompt_for(variant, part)).counted)
    for text in ("18.0 mol", "18 moles of air", "18 mol/mol", "18 mol air per mol steam"):
        assert respond(prompt, text, None).reading.value == 18
    with pytest.raises(AnswerError):
        respond(prompt, "18 kg", None)


@pytest.mark.parametrize(
    ("answers", "mark"),
    [
        ("11,548 Pa | 3.2 m/s", "."),
        ("11,548 | f = 0.006 | B", "."),
        ("11,548 | 1,250,000", "."),
        ("11,548 | 3,2 m/s", ","),
        ("11,548 | 0,125", ","),
        ("11,548 | 1.234,5 | 1.5e-3", ","),
        ("11,548 | 3.2 | 4,5 m", None),
        ("11,548 | 3.2 | 4,5", None),
        ("11,548 | 2.345 | 1.5e-3 | 12", None),
        ("11,548 | 12 from Fig. 2.4 | 2 Pa s^0.5 | 1,2 | A,C | 1.2a: 7", None),
    ],
)
def test_a_students_answers_settle_their_decimal_mark(answers, mark):
    assert decimal_mark_of(answers.split(" | ")) == mark


@pytest.mark.parametrize(
    ("text", "index"), [("pseudo-plastic", 0), ("non Newtonian", 1), ("countercurrent", 2), ("cocurrent", 3)]
)
def test_hyphens_in_options_do_not_matter(text, index):
    assert read_options(text, ["Pseudoplastic", "Non-Newtonian", "Counter-current", "Co-current"]) == (index,)


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("2 lbm", 2 * POUND),
        ("2 psia", 2 * PSI),
        ("60 gpm", GALLON),
        ("60 cfm", FOOT**3),
        ("25 °C", 298.15),
        ("2 lbm/ft3", 2 * POUND / FOOT**3),
        ("1 Btu/hr-ft2-F", 5.678263),
        ("1 ton", 2000 * POUND),
    ],
)
def test_specs_take_students_spellings(text, si):
    assert amounts.amount(text).si == pytest.approx(si, rel=1e-6)


def test_a_spelling_that_pint_reads_keeps_its_meaning():
    assert units.unit("W/m-K") == units.unit("W/mK") == units.unit("W/(m*K)")
    assert units.unit("W/m K") == units.unit("W*K/m")


@pytest.mark.parametrize("text", ["mpa", "kpa", "lbm/ft*s", "tons/ft3", "SCFM"])
def test_a_spec_may_leave_no_doubt(text):
    with pytest.raises(units.UnitError):
        units.unit(text)


@pytest.mark.parametrize(("text", "value"), [("30", 30), ("30 psig", 30), ("44.695949 psia", 30), ("2.068427 bar", 30)])
def test_a_part_may_ask_in_psig(text, value):
    assert respond(Prompt("number", "psig", basis="gauge"), text, None).reading.value == pytest.approx(value)
