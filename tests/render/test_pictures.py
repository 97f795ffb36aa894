"""The pictures of a solution are true to its numbers."""

from xml.etree.ElementTree import fromstring

import numpy
import pytest

from grader.bank.solving import draws, readings
from grader.bank.specs.catalogue import Bank
from grader.lint.figures import pictures_hold
from grader.render import charts
from grader.render.charts import scales
from grader.render.pictures import fits, marked_charts, pictures, temperatures
from tests.support import problem

BANK = Bank()
STREAMS = {"T1": "150 degC", "T2": "90 degC", "t1": "20 degC", "t2": "60 degC"}


def only(given, steps, **fields):
    ((picture,),) = pictures(draws.nominal(problem(given, steps, **fields))).values()
    return picture


def dots(picture):
    return [(float(c.get("cx")), float(c.get("cy"))) for c in fromstring(picture.svg).findall(".//{*}circle")]


@pytest.mark.parametrize(
    "call",
    [
        "pipes.colebrook(2e5, 0.002)",
        "compressible.discharge(0.7, 3, 1.4)",
        "compressible.discharge(0.7, 3, 1.2)",
        "compressible.pipe_resistance(0.8, 0.2, 1.4)",
        "compressible.nozzle_flux_ratio(0.8, 1.4)",
        "rheology.buckingham(2000, 1e5)",
        "rheology.dodge_metzner(2e4, 0.5)",
        "particles.drag_coefficient(300, 0.7)",
        "particles.terminal_velocity(qty('1 mm'), qty('2600 kg/m^3'), qty('1.2 kg/m^3'), qty('0.018 mPa*s'), 0.7)",
        "radiation.facing_rectangles(2, 0.5)",
        "radiation.perpendicular_rectangles(2, 0.5)",
        "transient.temperature('cylinder', 2, 0.6)",
        "transient.fourier_for_mean('sphere', 0.3, 2)",
        "exchangers.shell_and_tube(1.5, 0.6)",
        "exchangers.shell_and_tube(3, 0.8, 2)",
        "exchangers.shell_and_tube_correction(0.4, 1.4)",
        "exchangers.crossflow_correction(0.3, 2, 'other')",
        "regenerators.counterflow(0.5, 4)",
    ],
)
def test_a_reading_lies_on_the_curve_that_it_names(call):
    variant = draws.nominal(problem({"n": "1"}, {"y": {"is": f"n * {call}", "spread": "3%"}}))
    found = readings.reading(variant, "y")
    chart = charts.exhibit(found.chart)
    label = {1e5: "$10^5$"}.get(found.curve[1], f"{found.curve[1]:g}")
    curve = next(curve for curve in chart.curves if curve.label == label)
    line = sorted((scales.share(chart.x, x), scales.share(chart.y, y)) for x, y in curve.points)
    height = numpy.interp(scales.share(chart.x, found.x), *zip(*line, strict=True))
    assert scales.share(chart.y, found.y) == pytest.approx(height, abs=0.003)
    assert pictures(variant)["y"][0].alt.startswith(readings.chart_of(variant, "y").replace("\u00a0", " "))


@pytest.mark.parametrize(
    "step",
    [
        {"is": "pipes.colebrook(2e5 * n)"},
        {"is": "pipes.colebrook(2e5 * n)", "spread": "3%", "chart": "none"},
        {"is": "compressible.discharge(0.7, 3 * n, 1.66)", "spread": "3%"},
        {"is": "transient.temperature('slab', 500 * n, 0.001)", "spread": "3%"},
        {"is": "transient.temperature('slab', n, 1, 1)", "spread": "3%"},
    ],
)
def test_no_chart_is_named_where_none_can_be_read(step):
    variant = draws.nominal(problem({"n": "1"}, {"y": step}))
    assert (readings.chart_of(variant, "y"), pictures(variant)) == ("", {})


def test_a_log_mean_is_drawn_to_scale():
    picture = only(STREAMS, {"dT": ("log_mean(T1 - t2, T2 - t1)", "delta_degC")})
    assert "hot stream goes from 150 °C to 90 °C" in picture.alt.replace("\u00a0", " ")
    (left, hot_in), (right, hot_out), (_, cold_out), (_, cold_in) = dots(picture)
    assert left < right
    assert (cold_out - hot_in) / (cold_in - hot_out) == pytest.approx(90 / 70, rel=1e-3)


def test_zones_are_as_wide_as_their_share_of_the_heat():
    given = {**STREAMS, "tm": "50 degC"}
    steps = {"a": ("log_mean(T2 - t1, T2 - tm)", "delta_degC"), "b": ("log_mean(T2 - tm, T1 - t2)", "delta_degC")}
    first, middle, last = (x for x, _ in dots(only(given, steps))[:3])
    assert (middle - first) / (last - first) == pytest.approx(10 / 40, rel=1e-3)


def test_an_efficiency_gives_both_outlets():
    # Equal heat flows and one transfer unit: each stream crosses half of the gap of 130 K.
    steps = {"P": ("exchangers.countercurrent(1, 1)", ""), "T": ("t1 + P * (T1 - t1)", "degC")}
    parts = {"a": {"ask": "Find it.", "answer": "P"}}
    assert "150 °C to 85 °C. The cold stream goes from 20 °C to 85 °C" in only(STREAMS, steps, parts=parts).alt.replace(
        "\u00a0", " "
    )


def test_a_fit_and_its_flow_curve_pass_through_exact_readings():
    given = {"rate": "1, 4, 16 1/s", "tau": "13, 16, 22 Pa", "tau0": "10 Pa"}
    steps = {
        "n": ("fit_exponent(rate, tau - tau0)", ""),
        "K": ("rheology.fitted_consistency(tau - tau0, rate, n)", "Pa*s^n"),
    }
    (plot,), (curve,) = pictures(draws.nominal(problem(given, steps))).values()
    assert "slope is 0.5." in plot.alt
    assert "(1, 13), (4, 16), (16, 22)" in curve.alt
    for picture in (plot, curve):
        outline = fromstring(picture.svg).findall(".//{*}path")[-1].get("d")
        xs, ys = zip(*(map(float, at.split()) for at in outline[1:].split("L")), strict=True)
        assert [numpy.interp(x, xs, ys) for x, _ in dots(picture)] == pytest.approx(
            [y for _, y in dots(picture)], abs=0.2
        )


@pytest.mark.parametrize(
    ("field", "reason"),
    [
        ({"diagram": {"hot": "T1, T2", "cold": "t1, t2", "flow": "cocurrent"}}, None),
        ({"diagram": {"hot": "T1", "cold": "t1, t2"}}, None),
        ({"diagram": {"hot": "T1", "cold": "t1"}}, None),
        ({"diagram": {"hot": "T1, T2", "cold": "t1, t2", "flow": "other"}}, None),
        ({"diagram": {"hot": "T2, T1", "cold": "t1, t2"}}, "must cool"),
        ({"diagram": {"hot": "T1, T3", "cold": "t1, t2"}}, "not a given"),
        ({"diagram": {"hot": "T1, T2"}}, "`hot` and `cold`"),
        ({"chart": "pipes.friction at 1e5 * x, 0.005"}, None),
        ({"chart": "pipes.friction at 0.005, 1e5"}, "off the chart"),
        ({"chart": "pipes.fiction at x, x"}, "pipes.friction"),
    ],
)
def test_a_picture_that_a_step_asks_for_is_drawn_or_reported(field, reason):
    variant = draws.nominal(problem(STREAMS, {"x": {"is": "T1 / T2", **field}}))
    faults = [fault.message for fault in pictures_hold(variant)]
    assert [reason in fault for fault in faults] == [True] * bool(reason)
    assert bool(pictures(variant)) == (not reason)


@pytest.mark.parametrize("name", BANK.matching(["*-13.*", "*-5.2*", "*-11.*", "*-3.1*"]))
def test_no_picture_of_a_bundled_problem_is_lost(name):
    """`pictures` leaves out one that fails, so each kind is called here itself."""
    variant = draws.nominal(BANK.problem(name))
    for kind in (temperatures.diagrams, fits.plots, fits.flow_curves, marked_charts.readings_marked):
        assert all(fromstring(picture.svg).tag.endswith("svg") and picture.alt for _, picture in kind(variant))
