import math
import pickle

import pytest

from grader.marking.reading import AnswerError, read_formula

SYMBOLS = ["dp", "mu", "rho", "rho_A", "z1", "v", "v_max", "R", "r", "L", "delta", "tau_w", "n", "g", "theta", "k", "t"]

# The echo, and the ways of typing it.
CASES = [
    ("dp*R^2/(8*mu*L)", "dp R^2/8 mu L | dpR^2/(8muL) | ΔpR²/8μL | ΔP*R**2/(8*µ*l) | delta p R^2/[8 mu L]"),
    ("dp*R^2/(8*mu*L)", r"w = deltaP R^2/{8 mu L} | w(r) = ∆p·R²/8μL. | $\frac{\Delta p R^{2}}{8\mu L}$"),
    ("(1/2)*rho*v^2", r"1/2 rho v^2 | ½ρv² | (1/2)(rho)(v^2) | 1/2ρv^2 | \frac12\rho v^2 | 1/2 x rho x v^2"),
    ("v^2/(2*g)", "v^2/2g | V²/2g | v^2 / 2 g"),
    ("1/(2*g)", "1/2g"),
    ("(dp/(4*mu*L))*(R^2 - r^2)", "dp/(4 mu L) (R^2 - r^2) | Δp/4μL (R²−r²) | dp/(4muL)(R^2-r^2)"),
    ("v_max*(1 - (r/R)^2)", r"vmax[1-(r/R)^2] | v_{max}\left(1-(r/R)^2\right) | vₘₐₓ(1 − (r/R)²) | Vmax(1-(r/R)**2)"),
    ("rho_A*g*z1", "rhoA g z_1 | ρ_A g z₁ | ρAgz1 | rho_a*g*Z1 | rho_A.g.z1"),
    ("tau_w*delta/mu", "τ_w δ/μ | tauw delta/mu | τwδ/μ"),
    ("sqrt(2*g*z1)", r"sqrt(2 g z1) | √(2gz1) | √2gz₁ | \sqrt{2gz_1} | SQRT(2*g*z1)"),
    ("e^(-k*t)", "e^(-kt) | e^-kt | e^{-k t}"),
    ("ln(R/r)", r"ln(R/r) | log(R/r) | ln R/r | \ln\frac{R}{r} | log_e(R/r)"),
    ("log10(R)", "log10(R) | log_{10} R | log₁₀(R)"),
    ("g*sin(theta)*L", "g sin θ L | g sin(theta) L"),
    ("sin(theta)^2", "sin^2 θ | sin²(θ) | sin(θ)^2"),
    ("pi*R^2*L", "πR²L | pi R^2L | PI*R^2*L"),
    ("R^(1/n)", "R^(1/n) | R^1/n"),
    ("-R^2", "-R^2 | −R²"),
    ("R^(r^n)", "R^r^n"),
    ("abs(R - r)", "|R-r| | abs(R-r)"),
    ("0.5*R", "0.5R | 0,5 R"),
    ("R - (r - L)", "R-(r-L)"),
]


@pytest.mark.parametrize(("text", "echo"), [(text, echo) for echo, texts in CASES for text in texts.split(" | ")])
def test_ways_of_typing(text, echo):
    assert read_formula(text, SYMBOLS).text == echo


@pytest.mark.parametrize(
    ("text", "alternatives"),
    [
        ("R/2L", ["(R/2)*L"]),
        ("1/2 rho v", ["1/(2*rho*v)", "(1/(2*rho))*v"]),
        ("log(R)", ["log10(R)"]),
        ("R^3/2", ["R^(3/2)"]),
        ("R/(2L)", []),
        ("R/2*L", []),
    ],
)
def test_alternatives(text, alternatives):
    assert [formula.text for formula in read_formula(text, SYMBOLS).alternatives] == alternatives


def test_symbol_that_could_be_a_product_has_both_readings():
    formula = read_formula("rhoA", ["rho", "A", "rho_A"])
    assert [formula.text, *(other.text for other in formula.alternatives)] == ["rho_A", "rho*A"]


def test_aliases():
    assert read_formula("2 η u_avg", ["mu", "v"], aliases={"eta": "mu", "u_avg": "v"}).text == "2*mu*v"


@pytest.mark.parametrize(
    ("reason", "text"),
    [
        *(("unreadable", text) for text in ("Re", "R +", "(R", "R)", "(R]", "x^2 = 2 g y", "R_x", "v =", "sqrt")),
        *(("unreadable", text) for text in ("__import__('os')", "(" * 50 + "R" + ")" * 50, "R+" * 300 + "R")),
        *(("ambiguous", text) for text in ("R2", "2 3", "R or r", "1,234 R", "sin^-1(R)", "±R", "v = R, t = L")),
        ("blank", " "),
    ],
)
def test_refusals(reason, text):
    with pytest.raises(AnswerError) as caught:
        read_formula(text, SYMBOLS)
    assert caught.value.reason == reason


def test_wrong_case_is_refused_where_two_symbols_fit():
    with pytest.raises(AnswerError, match="more than one way"):
        read_formula("DP", ["dp", "Dp"])


def test_unknown_symbol_lists_the_allowed_ones():
    with pytest.raises(AnswerError, match=r'"Q" is not a symbol here\. Use only mu, L\.'):
        read_formula("Q/mu", ["mu", "L"])


def test_evaluate():
    formula = pickle.loads(pickle.dumps(read_formula("-R^2 + 6/r/2 - sqrt(4) pi", ["R", "r"])))
    assert formula.evaluate({"R": 3, "r": 2}) == pytest.approx(-9 + 1.5 - 2 * math.pi)


@pytest.mark.parametrize("text", ["9**9**9", "1/(R-2)", "sqrt(-R)", "(-R)^0.5", "ln(0)", "exp(1e9)", "1/1e999"])
def test_undefined_is_nan(text):
    assert math.isnan(read_formula(text, ["R"]).evaluate({"R": 2}))
