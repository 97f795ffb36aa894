"""Equations, names, units and remarks in answers to the bank's own expression parts."""

import pytest

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.marking.verdicts import mark_problem

FALL = "exp(-g*M*h/(Z*R*T))"
HEADS = "g*(rho*(z4-z1) + (rho_m-rho)*(z3-z2))"
MEAN = "2n^2/((n+1)(2n+1))"

# Problem, part, outcome, and the ways of typing it.
CASES = [
    ("levenspiel-1.12", "a", "correct", f"p2/p1 = {FALL} | p2 = p1*{FALL} | p1*{FALL} = p2 | P2/P1 = {FALL}"),
    ("levenspiel-1.12", "a", "correct", "ln(p2/p1) = -gMh/(ZRT) | ln p2 - ln p1 = -gMh/(ZRT) | p1 = p2 e^(gMh/(ZRT))"),
    ("levenspiel-1.12", "a", "correct", f"p/p1 = {FALL} | (p2-p1)/p2 = 1 - 1/{FALL} | Answer: p2/p1 = {FALL}"),
    ("levenspiel-1.12", "a", "correct", f"p1*{FALL} Pa | p(h) = p1*{FALL} [Pa] | so the pressure p2 = p1*{FALL}"),
    ("levenspiel-1.12", "a", "correct", rf"\frac{{p_2}}{{p_1}} = {FALL} | p1*{FALL}, where R is the gas constant"),
    ("levenspiel-1.12", "a", "wrong", f"p2/p1 = p1*{FALL} | p1/p2 = {FALL} | p2 = {FALL} | -p2 = p1*{FALL}"),
    ("levenspiel-1.12", "a", "wrong", f"ln(p2) = p1*{FALL} | ln p2 = p1*{FALL} | p2 p1 = p1*{FALL} | 2p2 = p1*{FALL}"),
    ("levenspiel-1.12", "a", "wrong", f"Answer: p2/p1 = p1*{FALL} | p2/P1 = p1*{FALL} | p2p1 = p1*{FALL}"),
    ("levenspiel-1.12", "a", "review", f"p2 = p2 | p1 = p1*{FALL} | 0*p2 = 0 | p2/p1 = p2/p1 | p1*{FALL} kPa"),
    ("levenspiel-1.12", "a", "review", f"p2 = p1 = p1*{FALL} | (p2 - p1)(p2 - p1*{FALL}) = 0 | p2/p0 = p1*{FALL}"),
    ("levenspiel-1.12", "a", "review", f"sqrt(p2) = -sqrt(p1*{FALL}) | x = p2/p1 = p1*{FALL}"),
    ("levenspiel-1.5", "a", "correct", f"p1 - p4 = {HEADS} | p_1 = p_4 + {HEADS} | p4 - p1 = -{HEADS} | Δp = {HEADS}"),
    ("levenspiel-1.5", "a", "correct", f"P1-P4 = {HEADS} Pa | Δp = p1 - p4 = {HEADS} | (p₁ − p₄)/2 = {HEADS}/2"),
    ("levenspiel-1.5", "a", "wrong", f"p4 - p1 = {HEADS} | Δp = p4 - p1 = {HEADS}"),
    ("levenspiel-1.5", "a", "review", f"p1 = {HEADS} | p1 + p4 = {HEADS} | p1/p4 = {HEADS}"),
    ("levenspiel-1.6", "a", "correct", "u^2 = 2(pA-pB)/rho | pA - pB = rho u^2/2 | sqrt(2(pA-pB)/p) m/s"),
    ("levenspiel-1.6", "a", "wrong", "u^2 = sqrt(2(pA-pB)/rho)"),
    ("levenspiel-10.8", "a", "correct", "1/h = 1/(h3+h4) + 1/h5 | 1/(1/(h3+h4) + 1/h5) W/m2K"),
    ("levenspiel-16.9", "b", "correct", "d_max = 4 h L dT/(N H) m | D = 4hLΔT/(NH)"),
    ("goswami-11.1", "a", "correct", "2τL = Δp r | tau = mu dv/dr = dp r/(2L) | shear stress = dp r/(2L) (in size)"),
    ("goswami-11.1", "c", "correct", "dp R^2/(4 u L) | u = dpR^2/(4uL) | v(r=0) = dp R^2/(4 mu L) at r = 0"),
    ("goswami-11.1", "c", "correct", "v max = dp R^2/(4 mu L) | <v> = dp R^2/(4 mu L) | 4 u mu L = dp R^2"),
    ("goswami-11.1", "c", "review", "dp r^2/(4 mu L) | dp/L = dp R^2/(4 mu L)"),
    ("goswami-17.1", "a", "correct", f"v/v_max = {MEAN} | v_avg/vmax = {MEAN} | ratio = {MEAN}"),
    ("goswami-17.1", "a", "review", f"v_max/v = {MEAN}"),
    ("goswami-25.3", "c", "correct", "Re = 4 delta u rho/mu | N_Re = 4δvρ/μ"),
    ("goswami-25.3", "d", "correct", "24/N_Re | f = 24/NRe | f Re = 24 | fRe = 24 | Re = 24/f | 24/Re (laminar flow)"),
    ("goswami-25.3", "d", "correct", "24/Re for Re < 2100 | 24/Re, laminar | f(Re) = 24/Re"),
    ("goswami-25.3", "d", "wrong", "f Re = 24/Re | f/Re = 24/Re | 1/f = 24/Re"),
    ("goswami-25.3", "d", "review", "24/Re or 16/Re | 24/Re for a slit, 16/Re for a pipe | 24/Re (times two)"),
]
BANK = Bank()


@pytest.mark.parametrize(
    ("problem", "letter", "outcome", "typed"),
    [(*case, typed) for *case, texts in CASES for typed in texts.split(" | ")],
)
def test_equations(problem, letter, outcome, typed):
    mark = mark_problem(draws.nominal(BANK.problem(problem)), {letter: typed})[letter]
    assert ("review" if mark.review else mark.verdict) == outcome, mark
