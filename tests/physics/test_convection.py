import ht
import pytest

from grader.physics import convection
from grader.physics.relation import OutOfRangeError

AIR = 0.71


@pytest.mark.parametrize("reynolds", [2, 20, 1000, 5000, 30_000])
def test_a_cylinder_in_gas_agrees_with_churchill_and_bernstein(reynolds):
    expected = ht.Nu_cylinder_Churchill_Bernstein(reynolds, AIR)
    assert convection.cylinder_in_gas(reynolds, AIR) == pytest.approx(expected, rel=0.15)


def test_the_last_band_of_a_cylinder_gives_hilperts_values_for_air():
    assert [convection.cylinder_in_gas(re, AIR) for re in (40_001, 250_000)] == pytest.approx([121, 528], rel=0.04)


@pytest.mark.parametrize("join", [4, 40, 4000, 40_000])
def test_the_bands_of_a_cylinder_meet(join):
    assert convection.cylinder_in_gas(join + 1e-6, AIR) == pytest.approx(
        convection.cylinder_in_gas(join, AIR), rel=0.03
    )


def test_neighbouring_correlations_meet():
    assert convection.sphere_in_gas(325, AIR) == pytest.approx(convection.single_particle(325, AIR), rel=0.03)
    assert convection.fine_bed_in_gas(100, AIR) == pytest.approx(convection.packed_bed(100, AIR), rel=0.08)
    assert convection.fine_bed_in_liquid(10, 7) == pytest.approx(convection.packed_bed(10, 7), rel=0.08)
    assert convection.pipe_transition(1e4, 5) == pytest.approx(convection.pipe_turbulent(1e4, 5), rel=0.1)
    assert convection.pipe_laminar(999, 5, 0.02) == pytest.approx(convection.pipe_laminar(1001, 5, 0.02), rel=0.2)
    assert convection.annulus(1e5, 5, 1.3) == pytest.approx(convection.pipe_turbulent(1e5, 5), rel=0.01)


def test_the_two_laws_of_an_immersed_surface_meet_for_sand_in_air():
    size = 7e-4
    archimedes = size**3 * 1.2 * 2600 * 9.81 / 1.8e-5**2
    coarse = convection.immersed_in_coarse_bed(size, archimedes) * 0.026 / size
    assert convection.immersed_in_fine_bed(size, 2600, 0.026) == pytest.approx(coarse, rel=0.15)


def test_the_worked_examples_of_the_source():
    assert convection.packed_bed(13_333, 0.7013) * 0.026 / 0.05 == pytest.approx(97.06, rel=1e-3)
    assert convection.single_particle(4.145, 0.6885) * 0.05745 / 6e-4 == pytest.approx(295, rel=2e-3)


def test_condensation_agrees_with_ht():
    expected = ht.Nusselt_laminar(373, 363, 0, 958, 0.68, 2.82e-4, 2.257e6, 1.0)
    assert convection.condensing_film(1.0, 10, 0.68, 958, 2.82e-4, 2.257e6) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("rayleigh", [1e6, 1e8, 1e10])
def test_natural_convection_agrees_with_ht(rayleigh):
    grashof = rayleigh / AIR
    pairs = [
        (convection.natural_vertical, ht.Nu_vertical_plate_Churchill(AIR, grashof)),
        (convection.natural_round, ht.Nu_horizontal_cylinder_Churchill_Chu(AIR, grashof)),
        (convection.natural_hot_face_up, ht.Nu_horizontal_plate_McAdams(AIR, grashof)),
        (convection.natural_cold_face_up, ht.Nu_horizontal_plate_McAdams(AIR, grashof, buoyancy=False)),
    ]
    for ours, expected in pairs:
        assert ours(rayleigh) == pytest.approx(expected, rel=0.18)


def test_the_short_forms_for_air_follow_their_parents():
    def parent(law, size):
        return law(9.81 / 318 * 50 * size**3 * AIR / 1.75e-5**2) * 0.0275 / size

    assert convection.air_pipe_laminar(50, 0.1) == pytest.approx(parent(convection.natural_round, 0.1), rel=0.1)
    assert convection.air_cold_face_up(50, 1) == pytest.approx(parent(convection.natural_cold_face_up, 1), rel=0.1)
    assert convection.air_tall_wall(50) == pytest.approx(parent(convection.natural_vertical, 2), rel=0.2)
    assert convection.air_pipe_turbulent(50) == pytest.approx(parent(convection.natural_round, 1), rel=0.25)


def test_ranges_are_enforced():
    with pytest.raises(OutOfRangeError):
        convection.pipe_turbulent(3000, 5)
    with pytest.raises(OutOfRangeError):
        convection.packed_bed(50, AIR)
