import math

import pytest
from ht import q_rad
from numpy.polynomial.legendre import leggauss

from grader.physics import radiation

PROPORTIONS = [(0.5, 0.6), (2.0, 0.7), (1.5, 3.0)]


def over_rectangle(function, length, width):
    rule = [((x + 1) / 2, weight / 2) for x, weight in zip(*leggauss(40), strict=True)]
    return length * width * sum(a * b * function(x * length, y * width) for x, a in rule for y, b in rule)


@pytest.mark.parametrize(("b", "c"), PROPORTIONS)
def test_view_factors_match_their_integrals(b, c):
    def facing(x, y):
        return 1 / (math.pi * (1 + x * x + y * y) ** 2)

    between = over_rectangle(lambda x, y: 4 * (b - x) * (c - y) * facing(x, y), b, c) / (b * c)
    sphere = over_rectangle(lambda x, y: (1 + x * x + y * y) ** -1.5 / (4 * math.pi), b, c)
    wall = over_rectangle(lambda x, z: b * z / (math.pi * (b * b + x * x + z * z) ** 2), 1, c)
    assert radiation.facing_rectangles(b, c) == pytest.approx(between)
    assert radiation.patch_facing_rectangle(b, c) == pytest.approx(over_rectangle(facing, b, c))
    assert radiation.sphere_facing_rectangle(b, c) == pytest.approx(sphere)
    assert radiation.patch_beside_wall(b, c) == pytest.approx(wall)


@pytest.mark.parametrize(("b", "c"), PROPORTIONS)
def test_the_floor_of_a_box_sees_only_its_lid_and_walls(b, c):
    walls = radiation.perpendicular_rectangles(c / b, 1 / b) + radiation.perpendicular_rectangles(b / c, 1 / c)
    assert radiation.facing_rectangles(b, c) + 2 * walls == pytest.approx(1)


def test_the_coefficient_carries_the_radiant_flux():
    assert radiation.coefficient(800, 300, 0.7) * 500 == pytest.approx(q_rad(0.7, 800, 300), rel=1e-3)


def test_insulated_walls_add_a_path_in_parallel():
    first, second, view = 2.0, 3.0, 0.3
    by_walls = 1 / (1 / (first - first * view) + 1 / (second - first * view))
    assert first * radiation.reradiating(view, first / second) == pytest.approx(first * view + by_walls)
    assert radiation.reradiating(1) == 1


def test_a_small_body_has_its_own_emissivity_for_a_factor():
    assert radiation.grey_factor(1, 0.3, 0.1, 0) == pytest.approx(0.3)


def test_shields_add_gaps_in_series():
    gaps = [(0.8, 0.05), (0.05, 0.05), (0.05, 0.6)]
    assert 1 / radiation.shielded(0.8, 0.6, 0.05, 2) == pytest.approx(sum(1 / a + 1 / b - 1 for a, b in gaps))
