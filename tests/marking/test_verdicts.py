import pytest

from tests.support import EVERY_KIND, asking, marks, problem


@pytest.mark.parametrize(
    ("letter", "typed", "verdict", "mistake"),
    [
        ("a", "19.62 kPa", "correct", ""),
        ("a", "0.2 bar", "correct", ""),
        ("a", "20.1", "wrong", ""),
        ("a", "-19.6", "wrong", "sign"),
        ("a", "19.6 Pa", "wrong", "power of ten"),
        ("a", "120.9 kPa", "wrong", "gauge for absolute"),
        ("a", "19.6 kW", "wrong-dimension", "wrong dimension"),
        ("a", "55", "wrong", ""),
        ("a", "", "blank", ""),
        ("a", "see over", "unreadable", ""),
        ("a", "19,620 Pa", "ambiguous", ""),
        ("b", "4.43 m/s", "wrong", "listed 1"),
        ("c", "300.6 K", "correct", ""),
        ("c", "300.65", "wrong", "Celsius for kelvin"),
        ("d", "2 rungs", "correct", ""),
        ("d", "2 tenths", "unreadable", ""),
        ("d", "2.01", "wrong", ""),
        ("e", "shallower", "correct", ""),
        ("e", "A", "wrong", "listed 3"),
        ("e", "A, B", "ambiguous", ""),
        ("f", "C and A", "correct", ""),
        ("f", "A", "wrong", ""),
        ("g", "BAC", "correct", ""),
        ("g", "A, B, C", "wrong", ""),
        ("g", "B, A", "unreadable", ""),
        ("h", "½ρu²", "correct", ""),
        ("h", "0.5 rho u^2", "correct", ""),
        ("h", "rho u/2", "wrong", "listed 2"),
        ("h", "rho u^2", "wrong", "constant factor"),
        ("h", "-rho u^2/2", "wrong", "sign"),
        ("h", "9**9**9", "wrong", ""),
        ("h", "rho v^2/2", "unreadable", ""),
    ],
)
def test_verdicts(letter, typed, verdict, mistake):
    mark = marks(EVERY_KIND, {letter: typed})[letter]
    assert (mark.verdict, mark.mistake, mark.typed) == (verdict, mistake, typed)
    assert mark.share == (verdict == "correct")
    assert mark.review or verdict not in ("unreadable", "ambiguous")


@pytest.mark.parametrize(
    ("value", "unit", "typed", "mistake"),
    [(0.72, "", "72", "percent for fraction"), (72, "percent", "0.72", "fraction for percent")],
)
def test_percent_and_fraction(value, unit, typed, mistake):
    assert marks(asking(value, unit), {"a": typed})["a"].mistake == mistake


def test_follow_through_passes_through_a_search_and_earns_its_share():
    found = marks(EVERY_KIND, {"a": "50 kPa", "b": "10 m/s"}, follow_through=0.75)
    assert [(found[k].verdict, found[k].share) for k in "ab"] == [("wrong", 0), ("follow-through", 0.75)]
    assert marks(EVERY_KIND, {"a": "50 kPa", "b": "10 m/s"}, follow_through=0)["b"].verdict == "wrong"
    assert marks(EVERY_KIND, {"a": "50 kPa", "b": "6.26 m/s"})["b"].verdict == "correct"


@pytest.mark.parametrize(("first", "second"), [("-2", "4"), ("1.5", "2.25"), ("1e-12", "1e-24")])
def test_an_unphysical_answer_earns_no_follow_through(first, second):
    parts = {"a": {"ask": "?", "answer": "e", "physical": "0 to 1"}, "b": {"ask": "?", "answer": "y"}}
    found = problem({"x": "0.5"}, {"e": ("x", ""), "y": ("e**2", "")}, parts=parts)
    assert marks(found, {"a": first, "b": second})["b"].verdict == "wrong"


def test_a_right_but_rounded_answer_may_be_carried_forward():
    found = problem({"x": "1.014"}, {"r": ("x", ""), "y": ("r**8", "")})
    assert marks(found, {"a": "1.01", "b": "1.083"})["b"].verdict == "correct"
    assert marks(found, {"b": "1.083"})["b"].verdict == "wrong"


@pytest.mark.parametrize(
    ("typed", "share"), [("19.62 kPa", 1), ("19.62", 0.9), ("19.620001 kPa", 0.8), ("19.620001", 0.7), ("30", 0)]
)
def test_penalties(typed, share):
    assert marks(EVERY_KIND, {"a": typed}, missing_unit=0.1, excess_figures=0.2)["a"].share == pytest.approx(share)


def test_the_decimal_mark_settles_a_comma():
    assert marks(EVERY_KIND, {"a": "19,620 Pa"}, decimal_mark=".")["a"].verdict == "correct"
    assert marks(EVERY_KIND, {"a": "19,620 kPa"}, decimal_mark=",")["a"].verdict == "correct"
