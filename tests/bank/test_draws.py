import hashlib

import pytest

from grader.bank.solving import draws
from grader.bank.solving.hashing import pick
from grader.errors import InputError
from tests.support import EVERY_KIND, problem

GRID = {"value": "1", "vary": "1 to 1000 by 1"}


def test_a_pick_is_a_plain_sha256_of_its_seed():
    assert pick(["a", 1], 1000) == int(hashlib.sha256(b'["a", 1]').hexdigest(), 16) % 1000


def test_adding_a_given_moves_no_other():
    one, two = problem({"x": GRID}, {"y": ("x", "")}), problem({"w": GRID, "x": GRID}, {"y": ("x + w", "")})
    assert all(draws.draw(one, [n]).givens["x"] == draws.draw(two, [n]).givens["x"] for n in range(20))


def test_requirements_hold_and_options_are_shuffled():
    variants = [draws.draw(EVERY_KIND, [seed]) for seed in range(100)]
    assert all(abs(variant.values["h"] - 4) > 0.2 for variant in variants)
    assert len({variant.keys["g"].value for variant in variants}) == 6


def test_the_number_of_draws_is_capped():
    with pytest.raises(InputError, match="no usable variant in 300 draws"):
        draws.draw(problem({"x": GRID}, {"y": ("x", "")}, require=["x < 0"]), [1])


def test_a_draw_is_rejected_where_a_chart_reading_could_change_a_whole_number():
    parts = {"a": {"ask": "?", "answer": "n", "kind": "integer"}}
    steps = {"f": {"is": "x / 100", "spread": "0.2"}, "n": ("ceil(f)", "")}
    found = problem({"x": GRID}, steps, parts=parts)
    assert all(0.19 < draws.draw(found, [seed]).values["f"] % 1 < 0.81 for seed in range(50))


def test_setting_a_given_derives_the_others_again():
    variant = draws.nominal(EVERY_KIND, {"T1": "50", "h": "300 cm", "liquid": "oil"})
    assert variant.givens["T2"] == "65 degC"
    assert variant.keys["a"].value == pytest.approx(0.85 * 9.81 * 3)


@pytest.mark.parametrize(
    ("fixed", "message"),
    [({"hh": "1"}, "Did you mean h"), ({"h": "2 kg"}, "measured in m"), ({"liquid": "tea"}, "oil")],
)
def test_a_bad_setting_is_refused(fixed, message):
    with pytest.raises(InputError, match=message):
        draws.nominal(EVERY_KIND, fixed)
