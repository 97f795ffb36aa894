import math

import pytest

from grader.bank.solving import draws
from grader.bank.solving.expressions import expression
from grader.bank.solving.solver import Replacement
from grader.errors import InputError
from tests.support import EVERY_KIND, problem


def test_every_kind_of_part_gives_the_key_worked_by_hand():
    keys = draws.nominal(EVERY_KIND).keys
    assert keys["a"].value == pytest.approx(19.62)
    assert keys["b"].value == pytest.approx(math.sqrt(2 * 9.81 * 2))
    assert (keys["c"].value, keys["c"].tolerance) == pytest.approx((27.5, 0.15))
    assert [keys[letter].value for letter in "defgh"] == [2, "B", "A, C", "B, A, C", "rho * u^2 / 2"]


def test_a_value_replaced_inside_a_search_moves_its_root():
    variant = draws.nominal(EVERY_KIND)
    doubled = Replacement(lambda values: 2 * values["dynamic"], True)
    assert EVERY_KIND.solver.rerun(variant.values, {"dynamic": doubled})["u"] == pytest.approx(math.sqrt(9.81 * 2))


def test_nested_equations():
    steps = {
        "x": {"solve": "x + y == total", "between": ["0.1", "100"]},
        "y": {"solve": "y**2 == x", "between": ["0.01", "100"]},
    }
    values = draws.nominal(problem({"total": "12"}, steps)).values
    assert (values["x"], values["y"]) == pytest.approx((9, 3))


def test_a_jump_across_zero_is_not_a_root():
    step = {"solve": "(1 if x > edge else -1) == 0", "between": ["1", "10"]}
    with pytest.raises(InputError, match="jump"):
        draws.nominal(problem({"edge": "3"}, {"x": step}))


def test_a_spread_widens_the_tolerance_by_its_effect():
    steps = {"f": {"is": "x", "spread": "10%"}, "y": ("f**2", "")}
    assert draws.nominal(problem({"x": "10"}, steps)).keys["b"].tolerance == pytest.approx(2 + 21)


def test_a_correlation_is_held_to_its_range():
    with pytest.raises(InputError, match=r"line \d+, solver.f: .*reynolds from 4000"):
        draws.nominal(problem({"Re": "3000"}, {"f": ("pipes.colebrook(Re)", "")}))


def test_a_fit_recovers_a_power_law_with_its_unit():
    given = {"rate": "1, 4, 9 1/s", "tau": "3, 6, 9 Pa"}
    steps = {"n": ("fit_exponent(rate, tau)", ""), "K": ("fit_coefficient(rate, tau)", "Pa*s^n")}
    key = draws.nominal(problem(given, steps)).keys["b"]
    assert (key.value, key.unit) == (pytest.approx(3), "Pa*s^0.5")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("log_mean(5, 5)", 5),
        ("log_mean(100, 10)", 90 / math.log(10)),
        ("ceil(0.1 * 3 * 10)", 3),
        ("0.1 + 0.2 - 0.3", 0),
        ("interpolate(1.5, [2, 1], [30, 10])", 20),
        ("slope([1, 2, 3], [5, 7, 9]) + intercept([1, 2, 3], [5, 7, 9])", 5),
        ("sum([1, 2] * 2) + max(1, [7, 3])", 13),
        ('qty("25 degC")', 298.15),
    ],
)
def test_general_functions(text, expected):
    assert expression(text).evaluate({}) == pytest.approx(expected, abs=1e-30)
