"""Wrong answers here are worked out afresh from the physics, not by running the slips."""

import math
import random
import re

import pytest

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.marking import forecast
from grader.marking.evidence import number_written
from grader.marking.mistakes import derive, library, wording
from grader.marking.verdicts import mark_problem
from grader.physics.relation import relations
from grader.practice import tracing
from tests.support import marks, problem

BANK = Bank()
COLEBROOK = 0.018514 / 4  # Fanning's factor at Re = 1e5 and a relative roughness of 1e-4
PUMP = problem(
    {"u": "2 m/s", "d": "50 mm", "L": "120 m", "h": "7 m", "eps": "0.005 mm", "eta": "70 percent"}
    | {"rho": "1000 kg/m^3", "mu": "1 mPa*s"},
    {
        "Re": ("d * u * rho / mu", ""),
        "f": {"is": "pipes.colebrook(Re, eps / d)", "spread": "3%"},
        "F": ("2 * f * L * u**2 / d", "J/kg"),
        "mdot": ("rho * u * pi * d**2 / 4", "kg/s"),
        "P": ("mdot * (g * h + F) / eta", "W"),
    },
    parts={"a": {"ask": "Find the frictional loss.", "answer": "F"}, "b": {"ask": "Find the power.", "answer": "P"}},
)


def pumping(f=COLEBROOK, lift=7, eta=0.7, figures=4):
    loss = 2 * f * 120 * 4 / 0.05
    power = 1000 * 2 * math.pi * 0.05**2 / 4 * (9.81 * lift + loss) / eta
    return {"a": f"{loss:.{figures}g}", "b": f"{power:.{figures}g}"}


@pytest.mark.parametrize("figures", [3, 5])
@pytest.mark.parametrize(
    ("slip", "letter", "said"),
    [
        ({"f": 4 * COLEBROOK}, "a", "Darcy's friction factor"),
        ({"f": 16 / 1e5}, "a", "wrong regime"),
        ({"lift": 0}, "b", "leaves out the effect of height in finding the power"),
        ({"lift": -7}, "b", "subtracts the effect of height"),
        ({"eta": 1}, "b", "leaves out the efficiency of 70%"),
        ({"eta": 1 / 0.7}, "b", "multiplies by the efficiency of 70% instead of dividing"),
    ],
)
def test_a_spec_that_lists_no_mistakes_has_them_all_the_same(slip, letter, said, figures):
    assert said in marks(PUMP, pumping(**slip, figures=figures))[letter].feedback


def test_a_chart_read_by_eye_does_not_hide_a_classic_slip():
    assert "Darcy" in marks(PUMP, pumping(f=0.0189, figures=3))["a"].feedback


def test_a_diagnosis_contradicts_no_other_answer():
    right, darcy = pumping(), pumping(f=4 * COLEBROOK)
    assert "Darcy" in marks(PUMP, {"b": darcy["b"]})["b"].feedback
    assert "Darcy" not in marks(PUMP, {"a": right["a"], "b": darcy["b"]})["b"].feedback
    assert "Darcy" not in marks(PUMP, {"a": darcy["a"], "b": right["b"]})["a"].feedback
    assert "Darcy" not in marks(PUMP, {"a": darcy["a"], "b": "4321"})["a"].feedback


def test_two_slips_in_two_parts_are_each_named():
    found = marks(PUMP, pumping(f=4 * COLEBROOK, eta=1))
    assert ("Darcy" in found["a"].feedback, "efficiency" in found["b"].feedback) == (True, True)


def test_where_two_fit_both_are_named():
    found = problem({"d": "2 m", "x": "0.25"}, {"A": ("x * pi * d**2 / 4", "m^2")})
    said = marks(found, {"a": "3.142"})["a"].feedback
    assert re.match(r"(Either|Any) of .*\(1\).*\(2\)", said)
    assert ("radius" in said, "0.25" in said) == (True, True)


@pytest.mark.parametrize(
    ("given", "step", "typed", "said"),
    [
        (
            {"T1": "500 degC", "T2": "20 degC"},
            ("sigma_sb * (T1**4 - T2**4)", "W/m^2"),
            5.67e-8 * (500**4 - 20**4),
            "°C",
        ),
        ({"a": "80 delta_degC", "b": "20 delta_degC"}, ("log_mean(a, b)", "delta_degC"), 50, "arithmetic mean"),
        ({"p": "0.6", "r": "0.8"}, ("12 / exchangers.shell_and_tube_correction(p, r)", ""), 12, "correction factor"),
        ({"D": "3 m", "L": "7 m"}, ("pi * D * L", "m^2"), math.pi * 1.5 * 7, "radius"),
        ({"p1": "7 bar", "p2": "3 bar"}, ("sqrt(p1 * p2)", "bar"), 7, "the pressure of 7 bar"),
    ],
)
def test_the_slips_of_a_relation_or_kind_of_quantity(given, step, typed, said):
    assert said in marks(problem(given, {"y": step}), {"a": f"{typed:.4g}"})["a"].feedback


def test_a_first_guess_that_is_never_corrected():
    steps = {
        "u": {"solve": "g * h == 2 * f * L * u**2 / d", "between": ["0.01 m/s", "50 m/s"], "unit": "m/s"},
        "f": ('pipes.colebrook(d * u / qty("1e-6 m^2/s"))', ""),
    }
    found = problem({"h": "5 m", "L": "9 m", "d": "10 mm"}, steps, hints=["Start with $f$ = 0.007."])
    assert "first guess" in marks(found, {"a": f"{math.sqrt(9.81 * 5 * 0.01 / (2 * 0.007 * 9)):.3g}"})["a"].feedback


def test_rounding_is_blamed_only_where_it_could_have_done_it():
    parts = {"a": {"ask": "?", "answer": "z"}}
    near = problem({"x": "1043 m", "w": "990 m"}, {"y": ("1.001 * x", "m"), "z": ("y - w", "m")}, parts=parts)
    assert marks(near, {"a": "50"})["a"].mistake == "near miss"
    assert marks(problem({"x": "54 m"}, {"z": ("1.001 * x", "m")}), {"a": "52.5"})["a"].feedback == ""
    assert marks(problem({"x": "1.04 m"}, {"z": ("1.001 * x", "m")}), {"a": "1.0"})["a"].mistake == "too few figures"


def test_a_slip_that_one_part_hides_is_named_at_the_part_that_magnifies_it():
    given = {"h": "10 m", "u": "1.7 m/s", "E": "90 J/kg"}
    found = problem(given, {"W": ("g * h + u**2 / 2", "J/kg"), "F": ("W - E", "J/kg")})
    first, second = marks(found, {"a": "98.1", "b": "8.10"}).values()
    assert (first.verdict, second.verdict) == ("correct", "follow-through")
    assert "leaves out the kinetic energy" in second.feedback


def test_the_allowance_for_rounding_carries_no_wrong_method():
    found = problem({"x": "5.004"}, {"r": ("x", ""), "y": ("r**8", "")})
    assert marks(found, {"a": "5.09", "b": f"{5.09**8:.4g}"})["b"].verdict == "follow-through"
    assert marks(found, {"a": "5.09", "b": f"{5.09**8:.4g}"}, follow_through=0)["b"].verdict == "wrong"


@pytest.mark.parametrize(
    ("name", "answers", "verdicts"),
    [
        ("goswami-11.1", {"a": "dp r/L", "b": "dp (R^2 - r^2)/(2 mu L)", "c": "dp R^2/(2 mu L)"}, "wff"),
        ("goswami-11.1", {"a": "dp r/(2L)", "b": "dp (R^2 - r^2)/(2 mu L)", "c": "dp R^2/(8 mu L)"}, "cww"),
        ("goswami-11.1", {"b": "dp (R - r)/(4 mu L)", "c": "dp R/(4 mu L)"}, "wf"),
        ("levenspiel-10.8", {"a": "h3 + h4 + h5", "b": "delta (h1 + h2) + (1 - delta)(h3 + h4 + h5)"}, "wf"),
    ],
)
def test_follow_through_between_formulas(name, answers, verdicts):
    found = marks(BANK.problem(name), answers)
    assert "".join(found[letter].verdict[0] for letter in answers) == verdicts


def test_a_number_may_follow_from_a_wrong_formula():
    variant = draws.nominal(BANK.problem("goswami-17.1"))
    n = variant.values["n"]
    assert mark_problem(variant, {"a": "n/(n+1)", "b": f"{n / (n + 1):.4g}"})["b"].verdict == "follow-through"


def test_find_my_slip_names_the_first_step_that_differs_and_no_value():
    variant = draws.nominal(PUMP)
    assert [point.step for point in tracing.waypoints(variant, "b")] == ["Re", "f", "F", "mdot"]
    found = tracing.find_slip(variant, "b", {"Re": "1.0e5", "f": "0.0047", "mdot": "15.7 kg/s"}, {})
    assert (found.step, "radius" in found.text, "3.9" in found.text) == ("mdot", True, False)
    assert tracing.find_slip(variant, "b", {"Re": "1e5", "mdot": "3.93"}, {}).step is None
    assert tracing.find_slip(variant, "b", {"Re": "1e5"}, {"b": "5"}).step == "P"
    assert list(tracing.find_slip(variant, "b", {"mdot": "4 m"}, {}).unread) == ["mdot"]


def test_in_trial_and_error_the_slip_is_the_value_that_the_others_do_not_account_for():
    variant = draws.nominal(BANK.problem("levenspiel-2.16"))
    values = variant.values
    bore = (32 * 0.006 * values["L"] * values["Q"] ** 2 / (math.pi**2 * values["F"])) ** 0.2
    reynolds = 4 * values["Q"] * values["rho"] / (math.pi * bore * values["mu"])
    assert tracing.find_slip(variant, "b", {"Re": f"{reynolds:.3g}", "f": "0.006"}, {"b": f"{bore:.3g} m"}).step == "f"


def test_the_tables_name_real_relations_and_parameters():
    for entry in library.ENTRIES:
        for form in entry.forms.split(" | "):
            if re.fullmatch(r"[a-z]+\.\w+", form):
                parameters = relations(form.partition(".")[0])[form].parameters
                used = set(re.findall(r"(?<![\w.'])[a-z]\w*(?![\w.('])", entry.instead)) - {
                    "with",
                    "it",
                    "g",
                    "pi",
                    "sigma_sb",
                }
                assert used <= set(parameters), entry


@pytest.mark.parametrize("name", list(BANK.paths)[::15])
def test_every_slip_compiles_and_reads_as_prose(name):
    variant = draws.nominal(BANK.problem(name))
    for slip in derive.slips(variant.problem):
        if slip.edits:
            assert slip.replace
            assert not re.search(r"[_{}]|\*\*| \* ", wording.sentence(variant, slip)), slip.name


def test_few_random_numbers_are_diagnosed():
    chance, diagnosed = random.Random(1), []
    for name in list(BANK.paths)[::15]:
        variant = draws.nominal(BANK.problem(name))
        for letter, key in [*variant.keys.items()] * 4:
            if key.kind == "number":
                mark = mark_problem(variant, {letter: f"{key.value * 10 ** chance.uniform(-0.7, 0.7):.4g}"})[letter]
                diagnosed += [bool(mark.feedback)] if mark.verdict == "wrong" else []
    assert len(diagnosed) > 150
    assert sum(diagnosed) < 0.12 * len(diagnosed)


@pytest.mark.parametrize("name", ["levenspiel-5.14", "levenspiel-13.7"])
def test_the_forecast_keeps_the_slips_that_fit(name):
    found, kept, tried = Bank().problem(name), 0, 0
    letter, part = [(letter, part) for letter, part in found.parts.items() if part.band][-1]
    for seed in range(4):
        variant = draws.draw(found, [seed])
        for slip in derive.slips(found):
            value = variant.answer(part, found.solver.rerun(variant.values, slip.replace))
            if value and value != variant.keys[letter].value:
                answer = number_written(variant, part, variant.keys[letter], value, 4, "wrong")
                near = forecast.within_reach(variant, answer)
                tried, kept = tried + (near is not None), kept + (slip in (near or ()))
    assert kept >= 0.99 * tried > 200


def test_a_biot_number_on_the_wrong_length_is_named():
    ball = problem(
        {"Bi": "1", "Fo": "4.5"},
        {"theta": ("transient.temperature('sphere', Fo, Bi)", "")},
        parts={"a": {"ask": "Find the share still to come at the centre.", "answer": "theta"}},
    )
    # On the radius Fo is 0.5, and a Biot number of 1 makes the first root π/2 and its coefficient 4/π.
    answer = 4 / math.pi * math.exp(-((math.pi / 2) ** 2) * 0.5)
    assert "two lengths in the Biot number" in marks(ball, {"a": f"{answer:.4f}"})["a"].feedback


@pytest.mark.parametrize(("efficiency", "said"), [(0.8, "arithmetic mean"), (2 / 3, "heat flows are equal")])
def test_an_exchanger_worked_without_its_log_mean_is_named(efficiency, said):
    cooler = problem(
        {"NTU": "2", "R": "0.5"},
        {"P": ("exchangers.countercurrent(NTU, R)", "")},
        parts={"a": {"ask": "Find the efficiency.", "answer": "P"}},
    )
    assert said in marks(cooler, {"a": f"{efficiency:.4f}"})["a"].feedback
