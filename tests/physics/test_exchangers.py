"""The exchanger relations against `ht`, and against the differential balances from which they come."""

import math
from functools import partial

import ht
import numpy
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.linalg import expm

from grader.physics import exchangers
from grader.physics.relation import OutOfRangeError

SIZES = [(0.3, 0.2), (1.0, 2.0), (2.5, 0.7), (4.0, 1.0), (0.6, 5.0)]
PATTERNS = {
    "counterflow": exchangers.countercurrent,
    "parallel": exchangers.cocurrent,
    "crossflow": exchangers.crossflow,
    "crossflow, mixed 1": partial(exchangers.crossflow, mixed="own"),
    "crossflow, mixed 2": partial(exchangers.crossflow, mixed="other"),
    "crossflow, mixed 1&2": partial(exchangers.crossflow, mixed="both"),
}
PLUG_FLOWS = [*PATTERNS.values(), exchangers.shell_and_tube, partial(exchangers.shell_and_tube, shells=3)]


@pytest.mark.parametrize("name", PATTERNS)
@pytest.mark.parametrize(("ntu", "ratio"), SIZES)
def test_efficiency_agrees_with_ht(name, ntu, ratio):
    assert PATTERNS[name](ntu, ratio) == approx(ht.temperature_effectiveness_basic(ratio, ntu, name))


@pytest.mark.parametrize("shells", [1, 2, 3, 4])
def test_shell_and_tube_agrees_with_ht(shells):
    assert exchangers.shell_and_tube(2, 0.4, shells) == approx(ht.effectiveness_from_NTU(2, 0.4, "S&T", shells))
    for hot_out, cold_out in [(60, 30), (50, 50), (75, 60)]:
        found = exchangers.shell_and_tube_correction(cold_out / 100, (100 - hot_out) / cold_out, shells)
        assert found == approx(ht.F_LMTD_Fakheri(100, hot_out, 0, cold_out, shells))


@pytest.mark.parametrize("pattern", [*PLUG_FLOWS, exchangers.plug_through_mixed, exchangers.both_mixed])
@pytest.mark.parametrize("offset", [-1e-12, -2e-16, 2e-16, 1e-12])
def test_nothing_happens_at_equal_heat_flows(pattern, offset):
    assert pattern(1.7, 1 + offset) == approx(pattern(1.7, 1), rel=1e-10)


@pytest.mark.parametrize("pattern", [*PLUG_FLOWS, exchangers.plug_through_mixed])
def test_the_pattern_does_not_matter_beside_an_isothermal_stream(pattern):
    assert pattern(1.3, 0) == approx(1 - math.exp(-1.3))
    assert pattern(0, 0.5) == 0


@pytest.mark.parametrize("shells", [1, 3])
def test_the_streams_of_a_shell_and_tube_exchanger_may_be_swapped(shells):
    assert exchangers.shell_and_tube(0.8, 2.5, shells) * 2.5 == approx(exchangers.shell_and_tube(2, 0.4, shells))


@pytest.mark.parametrize("mixed", ["neither", "own", "other", "both"])
@pytest.mark.parametrize("ratio", [0.3, 1, 1 + 2e-16, 2])
def test_a_corrected_countercurrent_exchanger_does_the_same_duty(mixed, ratio):
    efficiency = exchangers.crossflow(1.2, ratio, mixed)
    correction = exchangers.crossflow_correction(efficiency, ratio, mixed)
    assert exchangers.countercurrent(1.2 * correction, ratio) == approx(efficiency)


def test_countercurrent_units_follow_from_the_log_mean():
    assert exchangers.countercurrent_ntu(0.6, 0.5) == approx(60 / ht.LMTD(100, 70, 0, 60))


def test_a_very_long_exchanger_exhausts_the_weaker_stream():
    assert exchangers.countercurrent(5000, 4) == approx(0.25)
    assert exchangers.countercurrent(5000, 0.25) == approx(1)


def test_mixed_streams_are_driven_by_their_outlet_temperatures():
    vat = exchangers.both_mixed(2, 0.6)
    assert vat == approx(2 * (1 - 0.6 * vat - vat))
    coil = exchangers.plug_through_mixed(2, 0.6)
    pool = 1 - 0.6 * coil
    assert coil == approx(2 * ht.LMTD(pool, pool, 0, coil))


@pytest.mark.parametrize("annulus_first", [True, False])
@pytest.mark.parametrize("outside_towards_tip", [True, False])
def test_bayonet_agrees_with_the_three_stream_balances(annulus_first, outside_towards_tip):
    ntu, x, z = 0.9, 2.0, 1.2
    annulus, outside = (1 if annulus_first else -1), (1 if outside_towards_tip else -1)
    # The outside, annulus and inner temperatures, from the open end to the tip.
    gains = numpy.array([[-1, 1, 0], [1, -1 - z, z], [0, z, -z]]) * ntu
    along = expm(numpy.diag([outside * x, annulus, -annulus]) @ gains)
    here = numpy.eye(3)
    hot_in, hot_out = (here[0], along[0]) if outside_towards_tip else (along[0], here[0])
    cold_in, cold_out = (here[1], here[2]) if annulus_first else (here[2], here[1])
    start = numpy.linalg.solve([hot_in, cold_in, along[1] - along[2]], [1, 0, 0])
    rise = cold_out @ start
    y = (1 + hot_out @ start - rise) / rise
    found = exchangers.bayonet_mean_difference(rise, x, y, z, "with" if annulus == outside else "against")
    assert found == approx(rise / ntu)


def test_a_bayonet_with_an_insulated_inner_tube_is_a_double_pipe():
    assert exchangers.bayonet_mean_difference(40, 1, 3, 0, "against") == approx(60)


def test_batch_time_agrees_with_quadrature():
    seconds = quad(lambda temperature: 3e6 / (900 * (200 - temperature)), 10, 150)[0]
    assert exchangers.batch_time(3e6, 900, 190, 50) == approx(seconds)


@pytest.mark.parametrize(
    "duty",
    [
        partial(exchangers.countercurrent_ntu, 0.6, 2),
        partial(exchangers.shell_and_tube_correction, 0.6, 1),
        partial(exchangers.bayonet_mean_difference, 40, 2, 3, 15 / 13, "with"),
        partial(exchangers.batch_time, 3e6, 900, 190, -5),
    ],
)
def test_an_impossible_duty_is_refused(duty):
    with pytest.raises(OutOfRangeError):
        duty()


def test_an_impossible_crossflow_duty_is_refused():
    with pytest.raises(ValueError, match="does not reach"):
        exchangers.crossflow_correction(0.7, 1, "own")


@pytest.mark.parametrize(("ntu", "ratio"), [(0.4, 0.3), (1.0, 0.75), (3.0, 0.5)])
def test_in_crossflow_it_costs_less_to_mix_the_stream_that_changes_more(ntu, ratio):
    assert exchangers.crossflow(ntu, ratio, "own") > exchangers.crossflow(ntu, ratio, "other")


@pytest.mark.parametrize(("drop", "rise"), [(90, 50), (50, 90), (30, 40), (110, 30)])
def test_a_cocurrent_third_of_the_duty_costs_less_where_the_difference_is_large(drop, rise):
    hot, cold = numpy.linspace(180, 180 - drop, 4), numpy.linspace(20 + rise, 20, 4)

    def area(cocurrent_third):
        ends = [(hot[i], hot[i + 1], cold[i + 1], cold[i]) for i in range(3)]
        return sum(1 / ht.LMTD(*four, counterflow=i != cocurrent_third) for i, four in enumerate(ends))

    assert (area(0) < area(2)) == (hot[0] - cold[0] > hot[3] - cold[3])
