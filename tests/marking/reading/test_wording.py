"""Answers in a student's own words and names, beside the look-alikes that must not pass for them."""

import pytest

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.marking.marks import Rules
from grader.marking.reading import AnswerError, read_quantity
from grader.marking.verdicts import mark_problem

FALL = "p1 exp(-Mgh/(ZRT))"
VENTURI = "sqrt(2(p1-p2)/(ρ(α^4-1)))"
BANK = Bank()

ANSWERS = [
    ("levenspiel-1.12 a", "review", f"Δp = {FALL} | rho = {FALL} | p3 = {FALL} | dp/dz = {FALL} | T2 = {FALL}"),
    ("levenspiel-1.12 a", "review", f"pressure drop = {FALL} | p2 = p1 => p2 = {FALL} | {FALL}, in the denominator"),
    ("levenspiel-1.12 a", "correct", f"p_top = {FALL} | pressure = {FALL} | ln(p2/p1) = -Mgh/(ZRT), so p2 = {FALL}"),
    ("levenspiel-1.12 a", "correct", f"p1 e^(-h/H), where H = ZRT/(Mg) | {FALL} where R = 8.314 J/mol K"),
    ("levenspiel-1.12 a", "correct", "р1*ехр(-g*М*h/(Z*R*Т)) | p1 times np.exp(-Mgh/(ZRT))"),
    ("levenspiel-1.12 a", "wrong", "p1 e^(-k h), where k = ZRT/(Mg)"),
    ("levenspiel-1.7 a", "correct", f"v1 = {VENTURI} | u1 squared = 2(p1-p2)/(roh(alfa^4-1))"),
    ("levenspiel-1.7 a", "review", f"u2 = {VENTURI} | v2 = {VENTURI} | Q = {VENTURI}"),
    ("levenspiel-1.8 a", "correct", "h1:h2 | f = h1 : h2 | h1 over h2 | h1/h2 of the feed"),
    ("levenspiel-1.8 a", "review", "h1 + h2 over h2"),
    ("levenspiel-16.9 b", "review", "r = 4hLΔT/(NH)"),
    ("goswami-11.1 b", "correct", "v = delP(R^2-r^2)/(4 mu L), 0 ≤ r ≤ R"),
    ("goswami-11.1 b", "review", "tau = dp(R^2-r^2)/(4 mu L) | dv/dr = dp(R^2-r^2)/(4 mu L)"),
    ("goswami-11.1 d", "review", "v_max = dp D^2/(32 mu L)"),
    ("goswami-25.3 b", "correct", "6u/(p v δ) | 6μ/(ρuδ)"),
    ("goswami-25.3 b", "wrong", "3u/(ρvδ)"),
    ("goswami-25.3 c", "correct", "Re = ρ v De/μ, where De = 4δ"),
    ("goswami-25.3 c", "review", "f = 4δvρ/μ"),
    ("levenspiel-1.5 c", "correct", "upwards | It flows up the pipe | A (dp = 15 kPa)"),
    ("levenspiel-1.5 c", "review", "Up, I mean down | A, it sinks instead | Up (if the pump is on) | not A"),
    ("levenspiel-1.5 c", "review", "A (down the pipe) | down the pipe (A) | A, as p1 is high, no, down the pipe"),
    ("levenspiel-2.11 b", "correct", "N | no, the pressure is enough | B, not A"),
    ("levenspiel-2.11 b", "review", "Yes, it is not needed | No, I would now say A"),
    ("levenspiel-2.18 c", "correct", "No, too long | too long"),
    ("levenspiel-2.18 c", "review", "not too long | A. too long | Yes, too long"),
    ("levenspiel-11.6 c", "correct", "A as well as B | A and B, not C or D"),
    ("levenspiel-11.6 c", "review", "A because it is slow, and B because it mixes | A, B, not B"),
    ("levenspiel-4.6 d", "correct", "B < A < C | B -> A -> C | first B, then A, finally C"),
    ("levenspiel-4.6 d", "review", "B > A > C | C > A > B | finally B, A, C"),
    ("levenspiel-5.30 a", "correct", "C > B > A > D"),
    ("levenspiel-14.1 b", "correct", "four beds | 4 fluidised beds | 3.4, so 4 beds"),
]
QUANTITIES = [
    ("Pa", 12300, "12.3 in kPa | 12.3 (answer in kPa) | 10 kPa + 2.3 kPa | 10*1230 Pa = 12.3 kPa | I got 12.3 kPa ✓"),
    ("Pa", None, "10*1230 Pa = 15 kPa | 10 kPa - 12 kPa | 10 kPa + 2 psi"),
    ("m/s", 0.127, "5 in/s | 1.27 m per 10 s | 7.62 m every minute"),
    ("kPa", 98.0665, "1 ksc"),
    ("W", 735.49875, "1 PS | 1 CV"),
    ("kg", -150, "-ve 1.5 quintals | minus one and a half quintals"),
    ("N", None, "12 in lb"),
]


@pytest.mark.parametrize(("part", "outcome", "texts"), ANSWERS)
def test_whole_answers(part, outcome, texts):
    problem, letter = part.split()
    variant = draws.nominal(BANK.problem(problem))
    for typed in texts.split(" | "):
        mark = mark_problem(variant, {letter: typed})[letter]
        assert ("review" if mark.review else mark.verdict) == outcome, typed


@pytest.mark.parametrize(("unit", "value", "texts"), QUANTITIES)
def test_quantities(unit, value, texts):
    for typed in texts.split(" | "):
        if value is None:
            with pytest.raises(AnswerError):
                read_quantity(typed, unit)
        else:
            assert read_quantity(typed, unit).value == pytest.approx(value), typed


@pytest.mark.parametrize(("decimal_mark", "review"), [(None, True), (".", False)])
def test_a_point_may_mark_thousands_until_the_sheet_shows_otherwise(decimal_mark, review):
    variant = draws.nominal(BANK.problem("goswami-25.2"))
    typed = f"{variant.keys['b'].value:.3f} Pa"
    mark = mark_problem(variant, {"b": typed}, Rules(decimal_mark=decimal_mark))["b"]
    assert (mark.verdict, mark.review) == ("wrong", review)
