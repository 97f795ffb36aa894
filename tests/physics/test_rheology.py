import math

import numpy
import pytest
from fluids.friction import Prandtl_von_Karman_Nikuradse
from scipy.integrate import quad

from grader.physics import rheology
from grader.physics.relation import OutOfRangeError


def integrated_velocity(wall: float, diameter: float, tau0: float, consistency: float, n: float) -> float:
    """Rabinowitsch's integral over the flow curve."""
    moment, _ = quad(lambda tau: tau**2 * ((tau - tau0) / consistency) ** (1 / n), tau0, wall)
    return float(diameter / 2 * moment / wall**3)


@pytest.mark.parametrize("tau0", [0, 20, 90])
@pytest.mark.parametrize("n", [0.2, 0.5, 1, 2])
def test_laminar_velocity_is_the_integral_of_the_flow_curve(tau0: float, n: float) -> None:
    assert rheology.laminar_velocity(100, 0.05, tau0, 8, n) == pytest.approx(integrated_velocity(100, 0.05, tau0, 8, n))


def test_a_plastic_stands_still_below_its_yield_stress() -> None:
    assert rheology.laminar_velocity(19, 0.1, 20, 2, 0.5) == 0


@pytest.mark.parametrize("wall", [30, 60, 200])
def test_the_booklets_local_index_is_the_slope_of_the_laminar_curve(wall: float) -> None:
    low, u, high = (rheology.laminar_velocity(wall * shift, 0.2, 20, 2, 0.5) for shift in (1 / 1.0001, 1, 1.0001))
    shear_rate = ((wall - 20) / 2) ** 2
    assert 2 * u / (shear_rate * 0.2 - 6 * u) == pytest.approx(2 * math.log(1.0001) / math.log(high / low), rel=1e-5)


@pytest.mark.parametrize("wall", [20.5, 25, 60, 2000])
def test_buckingham_returns_the_wall_stress_that_drives_the_flow(wall: float) -> None:
    diameter, density, tau0, eta = 0.1, 2000, 20, 0.5
    u = integrated_velocity(wall, diameter, tau0, eta, 1)
    f = rheology.buckingham(diameter * u * density / eta, tau0 * diameter**2 * density / eta**2)
    assert f * density * u**2 / 2 == pytest.approx(wall)


def test_a_plastic_with_no_yield_stress_is_newtonian() -> None:
    assert rheology.bingham(800, 0) == 16 / 800
    assert rheology.bingham(5e4, 0) == pytest.approx(Prandtl_von_Karman_Nikuradse(5e4) / 4)


def test_a_yield_stress_keeps_the_flow_laminar() -> None:
    assert rheology.bingham(1e4, 1e6) == pytest.approx(0.025, rel=0.02)  # Levenspiel, example 5.1
    assert rheology.bingham(3000, 1e6) == rheology.buckingham(3000, 1e6)


def test_the_transition_is_refused() -> None:
    with pytest.raises(OutOfRangeError):
        rheology.bingham(3000, 100)
    with pytest.raises(OutOfRangeError):
        rheology.dodge_metzner(3000, 0.5)


@pytest.mark.parametrize("reynolds", [4000, 3e4, 1e6])
def test_dodge_metzner_is_prandtls_law_for_a_newtonian_fluid(reynolds: float) -> None:
    assert rheology.dodge_metzner(reynolds, 1) == pytest.approx(Prandtl_von_Karman_Nikuradse(reynolds) / 4, rel=2e-3)


@pytest.mark.parametrize(("n", "a", "b"), [(0.3, 0.0685, 0.325), (0.4, 0.0712, 0.307), (0.6, 0.0740, 0.281)])
def test_dodge_metzner_agrees_with_its_authors_blasius_form(n: float, a: float, b: float) -> None:
    assert rheology.dodge_metzner(2e4, n) == pytest.approx(a / 2e4**b, rel=0.05)


def test_fitted_consistency_is_the_least_squares_intercept() -> None:
    rates, stresses = [2.0, 7.0, 30.0, 110.0], [4.1, 8.3, 15.9, 33.0]
    n, intercept = numpy.polyfit(numpy.log(rates), numpy.log(stresses), 1)
    assert rheology.fitted_consistency(stresses, rates, n) == pytest.approx(math.exp(intercept))
