import math

import pytest
from scipy.integrate import quad

from grader.physics import conduction
from grader.physics.relation import OutOfRangeError
from grader.physics.roots import root


def test_curved_walls_are_thin_flat_walls_in_series():
    tube = quad(lambda r: conduction.flat_wall(1, 0.4, 2 * math.pi * r * 3), 0.1, 0.25)[0]
    shell = quad(lambda r: conduction.flat_wall(1, 0.4, 4 * math.pi * r**2), 0.1, 0.25)[0]
    assert conduction.tube_wall(0.1, 0.25, 0.4, 3) == pytest.approx(tube)
    assert conduction.spherical_shell(0.1, 0.25, 0.4) == pytest.approx(shell)


def test_radii_in_the_wrong_order_are_refused():
    with pytest.raises(OutOfRangeError):
        conduction.tube_wall(0.25, 0.1, 0.4, 3)


def test_the_coefficient_of_a_bubbling_bed_balances_its_first_layer():
    bubbles, h1, h2, h3, h4, h5 = 0.3, 20, 60, 800, 70, 500
    layer = root(lambda level: h3 * (1 - level) + h4 * (1 - level) - h5 * level, 0, 1)
    flux = bubbles * h1 + bubbles * h2 + (1 - bubbles) * h5 * layer
    assert flux == pytest.approx(bubbles * (h1 + h2) + (1 - bubbles) / (1 / (h3 + h4) + 1 / h5))
