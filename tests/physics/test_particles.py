import math

import pytest
from fluids.drag import Haider_Levenspiel, v_terminal

from grader.physics import particles
from grader.physics.constants import GRAVITY
from grader.physics.relation import OutOfRangeError


@pytest.mark.parametrize("reynolds", [0.01, 1, 100, 1e4, 2e5])
def test_drag_of_a_sphere_matches_fluids(reynolds: float) -> None:
    assert particles.drag_coefficient(reynolds) == pytest.approx(Haider_Levenspiel(reynolds), rel=0.06)


@pytest.mark.parametrize("sphericity", [0.67, 0.806, 0.846, 0.906])
def test_drag_of_isometric_solids_matches_pettyjohn_and_christiansen(sphericity: float) -> None:
    assert particles.drag_coefficient(2e4, sphericity) == pytest.approx(5.31 - 4.88 * sphericity, rel=0.12)


@pytest.mark.parametrize("sphericity", [0.5, 0.7, 0.85, 1])
@pytest.mark.parametrize("size", [1, 10, 100, 1000])
def test_the_two_fits_roughly_agree(size: float, sphericity: float) -> None:
    velocity = particles.dimensionless_velocity(size, sphericity)
    drag = particles.drag_coefficient(velocity * size, sphericity)
    assert velocity == pytest.approx(math.sqrt(4 * size / (3 * drag)), rel=0.25)


@pytest.mark.parametrize("solid", [500, 8000])
def test_tiny_spheres_rise_or_sink_by_stokes_law(solid: float) -> None:
    stokes = abs(solid - 1000) * GRAVITY * 1e-12 / (18 * 1e-3)
    assert particles.terminal_velocity(1e-6, solid, 1000, 1e-3) == pytest.approx(stokes, rel=1e-3)


def test_a_hailstone_falls_as_fluids_predicts() -> None:
    expected = v_terminal(D=0.02, rhop=900, rho=1.2, mu=1.8e-5)
    assert particles.terminal_velocity(0.02, 900, 1.2, 1.8e-5) == pytest.approx(expected, rel=0.05)


def test_the_drag_crisis_and_flat_shapes_are_refused() -> None:
    with pytest.raises(OutOfRangeError):
        particles.drag_coefficient(1e6)
    with pytest.raises(OutOfRangeError):
        particles.terminal_velocity(0.5, 1000, 1.2, 1.8e-5)
    with pytest.raises(OutOfRangeError):
        particles.dimensionless_velocity(100, 0.22)
