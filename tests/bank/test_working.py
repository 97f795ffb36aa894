"""What a worked solution says, held against working done apart from the program."""

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.text import markup
from grader.bank.text.working import Worked, working
from grader.lint.cited_numbers import not_in_tables
from grader.lint.working import comes_out, reads_well
from grader.render.pictures import pictures
from tests.support import problem

ONE_PART = {"a": {"ask": "Find it.", "answer": "y", "tolerance": {"abs": "1"}}}


def solution(given, steps, **fields):
    """The lines of a solution that lint has proved, as one text."""
    variant = draws.nominal(problem(given, steps, **fields))
    assert [fault.message for fault in comes_out(variant)] == []
    return "\n".join(markup.plain(step.work) for step in working(variant)).replace("\n\n", "\n")


def test_a_line_has_formula_numbers_and_result_and_the_data_show_each_conversion():
    text = solution({"rho": "1000 kg/m^3", "h": "250 cm"}, {"p": ("rho * g * h", "kPa")})
    assert "h = 250 cm = 2.5 m" in text
    assert "p = ρ g h = 1000 kg/m³ × 9.81 m/s² × 2.5 m = 24 525 Pa = 24.525 kPa" in text


def test_units_that_cancel_or_carry_through_are_kept():
    given = {"eps": "0.05 mm", "d": "25 mm", "m": "2 kg/s", "lam": "2257 kJ/kg"}
    text = solution(given, {"r": ("eps / d", ""), "q": ("m * lam", "kW")})
    assert "0.05 mm / 25 mm = 0.002" in text
    assert "2 kg/s × 2257 kJ/kg = 4514 kW" in text


def test_celsius_is_kept_unless_a_law_needs_kelvin():
    given = {"T1": "180 degC", "T2": "24 degC"}
    assert "= 180 °C − 24 °C = 156 K" in (text := solution(given, {"dT": ("T1 - T2", "delta_degC")}))
    assert "453.15" not in text
    text = solution(given, {"q": ("sigma_sb * (T1**4 - T2**4)", "W/m^2")})
    assert "T₁ = 180 °C = 453.15 K" in text
    assert "((453.15 K)⁴ − (297.15 K)⁴)" in text


def test_customary_units_are_kept():
    given = {"U": "50 Btu/(h*ft^2*delta_degF)", "A": "12 ft^2", "T1": "200 degF", "T2": "70 degF", "d": "3 in"}
    steps = {"q": ("U * A * (T1 - T2)", "Btu/h"), "L": ("A / (pi * d)", "ft")}
    text = solution(given, steps)
    assert "× 12 ft² × (200 °F − 70 °F) = 78 000 Btu/h" in text
    assert "d = 3 in = 0.25 ft (1 ft = 12 in)" in text
    assert "12 ft² / (π × 0.25 ft) = 15.28 ft" in text


def test_a_conversion_that_is_no_power_of_ten_gives_its_factor():
    text = solution({"p": "5 psi", "A": "2 m^2", "T": "68 degF"}, {"F": ("p * A", "N"), "y": ("R_gas * T", "J/mol")})
    assert "(1 psi = 6894.76 Pa)" in text
    assert "T = 68 °F = 293.15 K" in text


def test_a_law_whose_numbers_hide_units_is_worked_in_si():
    text = solution({"d": "2 mm", "L": "1 m"}, {"C": ("vacuum.molecular_pipe(d, L)", "mm^3/s")})
    assert "121.3 × (0.002 m)³ / 1 m" in text


def test_near_numbers_get_the_figures_that_their_difference_needs():
    steps = {"a": ("sqrt(x)", ""), "b": ("sqrt(x + 0.01)", ""), "y": ("b - a", "")}
    assert "1.41774 − 1.41421 = 0.003531" in solution({"x": "2"}, steps)


def test_a_comparison_says_what_is_true_and_is_true_as_printed():
    def said(x):
        cases = {"laminar": "Re < 2100", "between": "Re < 4000", "turbulent": "otherwise"}
        return solution({"x": x}, {"Re": ("x / 3", ""), "kind": {"cases": cases}, "y": ("x", "")}, parts=ONE_PART)

    assert "Here Re = 114 300 > 4000:" in said("342900")
    assert "Here 2100 < Re = 3000 < 4000:" in said("9000")
    assert "Here Re = 2099.97 < 2100:" in said("6299.9")


def test_trial_and_error_shows_trials_on_both_sides_and_checks_the_root():
    steps = {"x": {"solve": "x * w == c", "between": ["0.1", "9"]}, "w": ("x**2", "")}
    text = solution({"c": "50"}, steps)
    assert "Trial | x | w | Left side\n1 | 3 | 9 | 27\n2 | 4 | 16 | 64\n" in text
    assert "So x = 3.684." in text
    assert "Left side: 3.684 × 13.57 = 50" in text


def test_the_step_that_a_reason_says_to_guess_leads_the_table():
    steps = {
        "u": {"why": "Start from $f$ = 0.005.", "solve": "E == 2000 * f * u**2", "between": ["0.1", "90"]},
        "f": ("0.079 / (50000 * u)**0.25", ""),
    }
    assert "Trial | f guessed | u | f found\n1 | 0.005 | 2 | 0.004442\n2 | 0.004442 |" in solution({"E": "40"}, steps)


def test_a_fit_shows_its_table_and_sums():
    given = {"x": "1, 2, 3 s", "z": "2, 4, 7 m"}
    text = solution(
        given, {"b": ("slope(x, z)", "m/s"), "a": ("intercept(x, z)", "m"), "m": ("fit_exponent(x, z)", "")}
    )
    assert "x z (m·s) | 2 | 8 | 21" in text
    assert "Σx² = 1 s² + 4 s² + 9 s² = 14 s²" in text
    assert "= 2.5 m/s" in text
    assert "= −0.6667 m" in text


def test_hand_steps_take_the_problems_symbols_and_never_reuse_one():
    given = {"S": "3", "N": "1.5", "r": "0.5"}
    text = solution(given, {"E": ("exchangers.shell_and_tube(N, r)", ""), "y": ("S * E", "")})
    assert "S′ = √(1 + r²) = √(1 + 0.5²) = 1.118" in text
    assert "y = S E = 3 ×" in text


def test_two_names_with_one_symbol_are_told_apart():
    text = solution({"R": "2 m", "T": "300 K"}, {"y": ("R_gas * T / R", "J/(mol*m)")})
    assert "y = R_gas T/R =" in text


def test_steps_follow_the_order_of_the_parts():
    parts = {"a": {"ask": "Find it.", "answer": "w"}, "b": {"ask": "Find it.", "answer": "u"}}
    found = problem({"x": "2"}, {"u": ("2 * x", ""), "v": ("3 * x", ""), "w": ("v + 1", "")}, parts=parts)
    assert [step.step for step in working(draws.nominal(found))] == ["", "v", "w", "u"]


def test_the_rarer_forms_of_expression_come_out():
    given = {"x": "1, 2, 4 m", "t": "30 degree", "k": "2.6", "T1": "50 degF", "T2": "104 degF"}
    steps = {
        "xs": ("[x[0], 2 * x[-1]] / k", "mm"),
        "big": ("k > 2 and not apart(k, 2.5, 0.1)", ""),
        "word": ("'far' if max(x) > qty('3 m') else 'near'", ""),
        "a": ("mean(xs) + mean(x, qty('5 m')) + sum([x[0], x[1]]) * cos(t) if big else abs(-x[0])", "ft"),
        "b": ("floor(k) + ceil(k * 2) - nearest(k) + (k > 1)", ""),
        "c": ("fit_coefficient(x / qty('1 m'), x * x) * atan(k)", "m^2"),
        "T": ("(T1 + T2) / 2", "degC"),
        "dT": ("log_mean(T2 - T1, T - T1)", "delta_degF"),
        "y": ("pipes.colebrook(1e5) * exchangers.countercurrent(x / qty('1 m'), 0.5)[1]", ""),
    }
    assert "= 25 °C" in solution(given, steps, parts=ONE_PART)


def test_the_worked_examples_of_the_bank_come_out():
    bank = Bank()
    for name in ("2.16", "3.26", "5.27", "7.13", "ex11.2", "13.10", "16.8", "16.16"):
        assert list(comes_out(draws.draw(bank.problem(f"levenspiel-{name}"), [7]))) == []


def test_a_given_takes_the_symbol_that_the_statement_gives_it():
    assert "y = 2 N = 2 × 5" in solution({"count": "5"}, {"y": ("2 * count", "")}, statement="$N$ = {{ count }}")


def test_an_equation_set_to_zero_is_shown_with_two_sides():
    text = solution({"k": "2.6"}, {"y": {"solve": "y**2 - k == 0", "between": ["0", "9"]}, "z": ("y * y - k + 0", "")})
    assert "y² = k, where k = 2.6" in text
    assert "So y = 1.612" in text


def test_a_value_that_hand_steps_cannot_reach_is_stated_and_warned_of():
    given, steps = {"Fo": "1e-5", "Bi": "50"}, {"y": ("transient.mean_temperature('sphere', Fo, Bi)", "")}
    assert "From the booklet's relation at Fo, Bi: y = 0.9996" in solution(given, steps)
    assert [fault.kind for fault in reads_well(draws.nominal(problem(given, steps)))] == ["unshown steps"]


def test_equal_values_share_one_number():
    steps = {"r": ("a / b", ""), "y": ("staging.sharp_front(r)", ""), "z": ("y if a >= b else r", "")}
    text = solution({"a": "13 kg/s", "b": "13 kg/s"}, steps)
    assert "Here r = 1." in text
    assert "Here a = b = 13 kg/s." in text


def test_the_larger_of_two_and_a_rounding_show_what_they_are_judged_by():
    given = {"a": "7 m", "b": "4 m"}
    steps = {"w": ("max(b - a, qty('0 m'))", "m"), "y": ("ceil((a + w) / b)", "")}
    text = solution(given, steps)
    assert "Take the larger: 0 m > b − a = −3 m.\nw = 0 m\n" in text
    assert "= 1.75\ny = 1.75 rounded up = 2" in text


def test_a_leading_minus_needs_no_brackets():
    text = solution({"a": "2", "b": "4"}, {"y": ("exp(-a / b) + -a * b", "")})
    assert "exp(−a/b) + (−a b) = exp(−2 / 4) + (−2 × 4) = −7.393" in text


def test_electricity_is_priced_by_the_kilowatt_hour():
    text = solution({"P": "2 MW", "t": "10 h", "c": "0.1 USD/kWh"}, {"y": ("P * t * c", "USD")})
    assert "2000 kW × 10 h × 0.1 USD/kWh = 2000 USD" in text


def test_a_passing_result_is_not_converted_for_nothing():
    steps = {"P": ("F * u", "kW"), "y": ("P / w", "")}
    text = solution({"F": "2500 N", "u": "2 m/s", "w": "4 W"}, steps, parts=ONE_PART)
    assert "= 5000 W\n" in text
    assert "kW" not in text


def test_a_series_takes_only_the_terms_that_count():
    # The first root of a slab at Bi = 1 is 0.8603 and the second 3.4256, as in every table of them.
    def worked(fourier):
        return solution({"Fo": fourier, "Bi": "1"}, {"y": ("transient.temperature('slab', Fo, Bi)", "")})

    assert "So λ₁ = 0.8603" in worked("1")
    assert "λ₂" not in worked("1")
    assert "λ₂ = 3.4256" in worked("0.3")


def test_the_sides_of_an_equation_are_in_units_that_the_problem_uses():
    steps = {"y": {"solve": "y * S == Q + y * S / 2", "between": ["0.1 Pa", "90 Pa"], "unit": "Pa"}}
    assert "Left side (Pa·m³/s)" in solution({"S": "2 m^3/s", "Q": "7 Pa*m^3/s"}, steps)


def test_a_root_is_not_found_twice():
    steps = {"phi": ("compressible.discharge(0.8, N, 1.4)", ""), "Ma1": ("compressible.inlet_mach(phi, 1.4)", "")}
    text = solution({"N": "5"}, steps)
    assert text.count("Trial |") == 1
    assert "From the trials above: Ma₁ = 0.2" in text


def test_the_last_trial_is_worked_from_its_guess_and_each_guess_is_the_value_just_found():
    steps = {
        "u": {"why": "Start from $f$ = 0.005.", "solve": "u == sqrt(E / (2000 * f))", "between": ["0.1", "90"]},
        "f": ("0.079 / (50000 * u)**0.25", ""),
    }
    text = solution({"E": "40"}, steps)
    rows = [line.split(" | ") for line in text.splitlines() if line[:1].isdigit()]
    assert [float(row[1]) for row in rows[1:]] == [float(row[-1]) for row in rows[:-1]]
    assert text.index("from f = 0.004368") < text.index("√(40 / (2000 × 0.004368))") < text.index("f = 0.079")


def test_a_root_that_is_only_rounded_is_bracketed_by_whole_numbers():
    steps = {"x": {"solve": "c == 2**x", "between": ["0.1", "9"]}, "y": ("ceil(x)", "")}
    text = solution({"c": "50"}, steps, parts=ONE_PART)
    assert text.endswith("1 | 5 | 32\n2 | 6 | 64\nSo x lies between 5 and 6.\ny = 6")


def test_a_step_that_serves_only_the_branch_not_taken_is_left_out():
    steps = {"w": ("3 * x", ""), "y": ("w + 1 if x < 5 else x", "")}
    assert "w = 3 x" in solution({"x": "2"}, steps, parts=ONE_PART)
    assert "w" not in solution({"x": "7"}, steps, parts=ONE_PART)


def test_an_angle_stays_in_degrees_and_a_limit_not_reached_is_not_mentioned():
    text = solution({"t": "30 degree"}, {"y": ("min(sin(t), 1)", "")})
    assert text.endswith("y = sin(t) = sin(30°) = 0.5")
    assert "rad" not in text


def test_erfc_is_interpolated_between_entries_of_the_booklets_table():
    # Published tables give erf 0.52 = 0.53790 and erf 0.54 = 0.55494.
    text = solution({"P": "0.7428", "Q": "4"}, {"y": ("regenerators.counterflow(P, Q)", "")})
    assert "0.4621 − (0.4621 − 0.44506) × (0.5252 − 0.52) / 0.02 = 0.4576" in text
    for margin in ("0.01", "1.9", "3.6", "3.7", "9"):
        solution({"P": margin, "Q": "1.9"}, {"y": ("regenerators.counterflow(P, Q)", "")})


def test_lint_finds_a_value_that_its_table_does_not_hold():
    def cited(value):
        line = (markup.Span("text", "From Table 15.1: "), markup.Span("quantity", value))
        return list(not_in_tables([Worked("y", (), (markup.Block("paragraph", ((line,),)),))]))

    assert cited("0.4795") == []
    assert "does not hold" in cited("0.4576")[0][1]


def test_a_picture_shows_only_numbers_that_the_working_gives():
    steps = {
        "P": ("exchangers.cocurrent(N, R)", ""),
        "y": ("T1 - P * (T1 - T2)", "degC"),
    }
    parts = {"a": {"ask": "Find it.", "answer": "y", "tolerance": "0.5 K"}}
    variant = draws.nominal(problem({"N": "1", "R": "0.5", "T1": "100 degC", "T2": "20 degC"}, steps, parts=parts))
    assert pictures(variant)["y"][0].detail.endswith(
        "to 58.57\xa0°C. The cold stream goes from 20\xa0°C to its outlet."
    )
    marked = {"y": {"is": "16 / x", "chart": "pipes.friction at 1.5 * x, y"}}
    (warning,) = reads_well(draws.nominal(problem({"x": "1000"}, marked)))
    assert "shows 1500, which no line gives" in warning.message


def test_a_list_whose_items_are_picked_is_numbered_and_a_sum_leaves_out_what_it_would_take_away():
    text = solution({"t": "2, 3, 7 s"}, {"y": ("sum(t) - t[2]", "s")})
    assert "Entry | 1 | 2 | 3" in text
    assert "y = t₁ + t₂ = 2 s + 3 s = 5 s" in text


def test_a_result_that_is_exact_in_six_figures_is_rounded_like_any_other():
    assert "= 622.1 m" in solution({"a": "0.875", "b": "711 m"}, {"y": ("a * b", "m")})


def test_a_line_does_not_miss_its_result_by_two_in_the_last_place():
    text = solution({"a": "3119 Pa"}, {"b": ("a / 3", "Pa"), "y": ("700 * b", "Pa")})
    assert "700 × 1039.7 Pa = 727 800 Pa" in text
