import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import units
from grader.marking.reading import AnswerError, read_answer, read_formula, read_options
from grader.units.names import _SYMBOLS, _WORDS

SEEDED = settings(derandomize=True, deadline=None, max_examples=300, database=None)
FAMILIES = [
    ["m", "mm", "cm", "km", "um", "inch", "ft"],
    ["Pa", "kPa", "MPa", "mPa", "bar", "atm", "psi", "torr", "mmHg", "N/m^2"],
    ["K", "degC", "degF", "degR"],
    ["W", "kW", "MW", "hp", "Btu/hour", "kcal/hour"],
    ["m^3/s", "liter/min", "m^3/hour", "gallon/min", "ft^3/s"],
    ["Pa*s", "mPa*s", "cP", "poise", "kg/(m*s)", "lb/(ft*hour)"],
    ["W/(m^2*K)", "kW/(m^2*K)", "Btu/(hour*ft^2*delta_degF)"],
    ["s", "min", "hour", "day", "year"],
    ["USD/t", "USD/kg"],
    ["rpm", "rps", "rad/s"],
]
PAIRS = st.sampled_from(FAMILIES).flatmap(lambda family: st.tuples(st.sampled_from(family), st.sampled_from(family)))
PIECES = [*"0123456789.,+-*/^()[]{}|=:%$°²⁻½√_ \\eExRrmsK", "10^", "kPa", "mu", "sin", "log", " or ", "min", "\\frac"]
TEXTS = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
STYLES = [
    repr,
    lambda value: f"{value:.12E}".replace("-", "−"),
    lambda value: f"{value:.12e}".replace("e", " x 10^").replace(".", ","),
    lambda value: f"{value:,.16f}",
    lambda value: f"{value:,.16f}".replace(",", "\u202f"),
]


@SEEDED
@given(
    st.floats(1e-6, 1e9), st.sampled_from([1, -1]), PAIRS, st.sampled_from(STYLES), st.sampled_from([str, units.pretty])
)
def test_any_value_in_any_compatible_unit_reads_back(size, sign, pair, style, spelling):
    typed, asked = pair
    expected = units.unit(asked).from_si(units.unit(typed).to_si(sign * size))
    assert read_answer(f"{style(sign * size)} {spelling(typed)}", asked) == pytest.approx(expected, rel=1e-8)


def test_every_name_is_a_unit_that_pint_knows():
    for names in (*_SYMBOLS.values(), *_WORDS.values()):
        assert all(units.unit(name.unit).scale > 0 for name in names)


@SEEDED
@given(TEXTS, st.sampled_from(["", "m", "s", "degC", "kPa", "USD", "degree", "Pa*s^n"]))
def test_no_text_breaks_the_quantity_reader(text, unit):
    with suppress(AnswerError):
        assert math.isfinite(read_answer(text, unit))


@SEEDED
@given(TEXTS)
def test_no_text_breaks_the_formula_reader_and_its_echo_reads_the_same(text):
    values = {"R": 1.7, "r": 0.6, "mu": 2.3}
    try:
        formula = read_formula(text, list(values))
    except AnswerError:
        return
    again = read_formula(formula.text, list(values))
    assert again.evaluate(values) == pytest.approx(formula.evaluate(values), nan_ok=True)


@SEEDED
@given(TEXTS, st.lists(TEXTS, max_size=4))
def test_no_text_breaks_the_option_reader(text, options):
    with suppress(AnswerError):
        assert set(read_options(text, options)) <= set(range(len(options)))
