import pytest
from fluids.packed_bed import Ergun

from grader.physics import beds
from grader.physics.constants import GAS_CONSTANT, GRAVITY
from grader.physics.relation import OutOfRangeError


def test_pressure_drop_matches_the_published_water_column() -> None:
    # Levenspiel, Example 6.1: a head of 3 m drives 0.119 m/s.
    assert beds.ergun_pressure_drop(0.119, 0.01, 0.38, 1, 1000, 1e-3) == pytest.approx(29_400, rel=0.01)


@pytest.mark.parametrize("velocity", [1e-4, 0.02, 3.0])
def test_friction_factor_gives_the_pressure_drop_of_fluids(velocity: float) -> None:
    size, voidage, density, viscosity = 2e-3, 0.42, 900.0, 2e-3
    friction = beds.ergun_friction(size * velocity * density / viscosity, voidage)
    gradient = friction * (1 - voidage) / voidage**3 * density * velocity**2 / size
    assert gradient == pytest.approx(Ergun(size, voidage, velocity, density, viscosity))


def test_mean_density_is_exact_for_an_isothermal_gas() -> None:
    flux, inlet, per_pascal, slices = 2.4, 2e5, 0.0289 / (GAS_CONSTANT * 293), 5000

    def drop(pressure: float, length: float) -> float:
        density = pressure * per_pascal
        return beds.ergun_pressure_drop(flux / density, 1e-3, 0.4, length, density, 1.8e-5)

    outlet = inlet
    for _ in range(slices):
        outlet -= drop(outlet, 1 / slices)
    assert inlet - outlet == pytest.approx(drop((inlet + outlet) / 2, 1), rel=1e-3)


@pytest.mark.parametrize(
    ("size", "solid", "density", "viscosity"),
    [(2e-5, 1500, 1.2, 1.8e-5), (1e-3, 2200, 998, 1e-3), (5e-3, 600, 998, 1e-3), (0.1, 800, 1.2, 1.8e-5)],
)
def test_friction_carries_the_bed_at_minimum_fluidisation(
    size: float, solid: float, density: float, viscosity: float
) -> None:
    velocity = beds.minimum_fluidising_velocity(size, 0.45, solid, density, viscosity)
    assert Ergun(size, 0.45, velocity, density, viscosity) == pytest.approx(0.55 * abs(solid - density) * GRAVITY)


@pytest.mark.parametrize("archimedes", [1, 1e4, 1e8])
def test_chitester_is_ergun_with_typical_shape_and_voidage(archimedes: float) -> None:
    reynolds = beds.chitester_reynolds(archimedes)
    assert 1.75 * 11.57 * reynolds**2 + 150 * 7.74 * reynolds == pytest.approx(archimedes, rel=0.002)


def test_a_voidage_given_as_a_percentage_is_refused() -> None:
    with pytest.raises(OutOfRangeError):
        beds.minimum_fluidising_velocity(1e-3, 40, 2500, 1.2, 1.8e-5)
