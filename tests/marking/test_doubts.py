"""Answers that could pass for something they are not."""

import pytest

import grader
from grader.bank.specs.catalogue import Bank
from tests.support import EVERY_KIND, asking, marks, problem

BANK = Bank()
CHAIN = problem(
    {"x": "0.4"},
    {"share": ("x", ""), "rest": ("100 * (0.9 - share)", ""), "twice": ("2 * share", "")},
    parts={
        "a": {"ask": "?", "answer": "share", "physical": "0 to 1"},
        "b": {"ask": "?", "answer": "rest"},
        "c": {"ask": "?", "answer": "twice"},
    },
)


@pytest.mark.parametrize(
    ("typed", "verdict", "review"),
    [
        ("130 kPa", "correct", False),
        ("1.3 bar abs", "correct", False),
        ("28.7 kPa gauge", "correct", False),
        ("4.16 psig", "correct", False),
        ("130 kPa (gauge)", "wrong", True),
        ("28.7 kPa", "wrong", False),
    ],
)
def test_a_pressure_on_the_other_basis_is_converted(typed, verdict, review):
    mark = marks(asking(130, "kPa", basis="absolute"), {"a": typed})["a"]
    assert (mark.verdict, mark.review) == (verdict, review)


@pytest.mark.parametrize(
    ("key", "unit", "typed", "review"),
    [
        (-13.4, "kW", "13.4 kW removed", True),
        (-13.4, "kW", "13.4 kW", False),
        (30.7e6, "USD", "$30,700,000 per year", True),
        (0.216, "kg/s", "0,216 kg", True),
        (0.216, "kg/s", "5 kg", False),
    ],
)
def test_a_right_number_with_odd_words_goes_to_review(key, unit, typed, review):
    mark = marks(asking(key, unit), {"a": typed})["a"]
    assert (mark.share, mark.review) == (0, review)


def test_an_order_given_backwards_with_signs_goes_to_review():
    found = BANK.problem("levenspiel-4.6")
    assert [marks(found, {"d": typed})["d"].review for typed in ("C > A > B", "C, A, B")] == [True, False]
    assert marks(found, {"d": "1. B 2. A 3. C"})["d"].verdict == "correct"


@pytest.mark.parametrize(
    ("answers", "verdicts"),
    [
        ({"a": "0.3", "b": "60", "c": "0.6"}, ["follow-through", "follow-through"]),
        ({"a": "0.95", "b": "-5", "c": "1.9"}, ["wrong", "follow-through"]),
        ({"a": "1.5", "b": "-60", "c": "3"}, ["wrong", "wrong"]),
    ],
)
def test_follow_through_needs_both_answers_to_be_physical(answers, verdicts):
    assert [marks(CHAIN, answers)[letter].verdict for letter in "bc"] == verdicts


@pytest.mark.parametrize(("name", "guess"), [("levenspiel-13.16", "0"), ("levenspiel-16.17", "1")])
def test_one_number_in_every_box_earns_nothing(name, guess):
    found = BANK.problem(name)
    assert "follow-through" not in [m.verdict for m in marks(found, dict.fromkeys(found.parts, guess)).values()]


def test_follow_through_pays_the_same_penalties():
    mark = marks(CHAIN, {"a": "0.3", "b": "60.0000001"}, follow_through=1, excess_figures=0.25)["b"]
    assert (mark.verdict, mark.share) == ("follow-through", 0.75)


def test_a_miss_after_an_answer_that_could_not_be_read_goes_to_review():
    assert marks(CHAIN, {"a": "0.3 or so", "b": "60"})["b"].review
    assert not marks(CHAIN, {"b": "60"})["b"].review
    assert not marks(EVERY_KIND, {"a": "55"})["a"].review


@pytest.mark.parametrize(
    ("name", "letter", "typed", "verdict"),
    [
        ("goswami-11.1", "c", "v = dp R^2/(4 mu L) when r=0", "correct"),
        ("goswami-11.1", "c", "△p R²/(4ηL);", "correct"),
        ("goswami-11.1", "a", "dp*R/(2L)", "ambiguous"),
        ("goswami-11.1", "a", "DP*r/(2l)", "correct"),
        ("levenspiel-1.12", "a", "p1*exp(-9.81*M*h/(Z*R*T))", "correct"),
        ("levenspiel-1.12", "a", "p1*exp(-M*h/(Z*R*T))", "wrong"),
        ("levenspiel-1.12", "a", "p1*e^-Mgh/ZRT", "ambiguous"),
        ("levenspiel-1.6", "a", "√2(pA-pB)/ρ", "ambiguous"),
        ("goswami-46.2", "b", "K((2n+1)/3n)^n (3v/δ)^n-1", "ambiguous"),
    ],
)
def test_formulas(name, letter, typed, verdict):
    assert marks(BANK.problem(name), {letter: typed})[letter].verdict == verdict


def test_the_api_takes_its_own_words_and_values():
    assert [grader.read_answer("1,234", "W", decimal_mark=mark) for mark in ("point", "comma")] == [1234, 1.234]
    for unit, mark in (("blorp", None), ("m", "dot")):
        with pytest.raises(grader.InputError):
            grader.read_answer("1 m", unit, decimal_mark=mark)
    bank = grader.load_bank()
    drawn = bank.draw("goswami-25.2", seed=3)
    assert bank.draw("goswami-25.2", given=drawn.given).parts == drawn.parts
    assert drawn.mark({"a": None})["a"].verdict == "blank"
