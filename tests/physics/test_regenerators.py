import math

import numpy
import pytest
from scipy.integrate import quad

from grader.physics import regenerators
from grader.physics.relation import OutOfRangeError


@pytest.mark.parametrize("ratio", [0.5, 0.6, 0.9, 1, 1.7, 4])
def test_a_cocurrent_bed_delays_a_square_wave(ratio):
    hot_blow = (numpy.arange(10_000) + 0.5) / 10_000 * ratio
    leaves_cold = (hot_blow - 1) % (2 * ratio) > ratio
    assert regenerators.flat_front_cocurrent(ratio) == pytest.approx(leaves_cold.mean(), abs=1e-3)


def test_a_counterflow_bed_passes_all_that_it_can_store():
    assert [regenerators.flat_front_counterflow(ratio) for ratio in (0.3, 1, 4)] == [1, 1, 0.25]


@pytest.mark.parametrize("margin", [0, 0.5, 2])
def test_counterflow_loses_two_tails_of_the_front(margin):
    tail = quad(lambda x: math.erfc(x / math.sqrt(2)) / 2, margin, math.inf)[0]
    assert regenerators.counterflow(margin, 4) == pytest.approx(1 - 2 * tail / 4)


def test_the_worked_example_of_the_source():
    assert regenerators.single_pass(0.1952) == pytest.approx(0.9219, abs=1e-4)
    assert regenerators.cocurrent(0.1952) == pytest.approx(0.8438, abs=1e-4)
    assert regenerators.counterflow(0, 1 / 0.1952) == pytest.approx(0.8438, abs=1e-3)


@pytest.mark.parametrize("ratio", [0.2, 1, 3])
def test_a_mixed_bed_settles_into_its_cycle(ratio):
    cold = hot = 0.0
    for _ in range(100):
        hot = 1 - (1 - cold) * math.exp(-ratio)
        cold = hot * math.exp(-ratio)
    assert regenerators.well_mixed(ratio) == pytest.approx((hot - cold) / ratio)


def test_a_short_bed_is_refused():
    with pytest.raises(OutOfRangeError):
        regenerators.cocurrent(0.5)
