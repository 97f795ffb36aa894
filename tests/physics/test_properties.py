import pytest

from grader.physics import properties

MOLAR_MASSES = {
    "Air": 0.02896,
    "Carbon dioxide": 0.04401,
    "Flue gas": 0.029,
    "Hydrogen": 0.002016,
    "Nitrogen": 0.02801,
    "Oxygen": 0.032,
    "Steam": 0.01802,
}


@pytest.mark.parametrize("gas", properties.AIR + properties.GASES, ids=lambda gas: f"{gas.name} {gas.celsius}")
def test_gases_are_nearly_ideal_and_have_a_prandtl_number_of_a_gas(gas):
    assert gas.density == pytest.approx(101_325 * MOLAR_MASSES[gas.name] / (8.314 * (gas.celsius + 273.15)), rel=0.02)
    assert 0.55 < gas.prandtl < 1.1


@pytest.mark.parametrize("air", properties.AIR, ids=lambda air: str(air.celsius))
def test_air_follows_sutherlands_law(air):
    kelvin = air.celsius + 273.15
    assert air.viscosity == pytest.approx(1.458e-6 * kelvin**1.5 / (kelvin + 110.4), rel=0.04)


@pytest.mark.parametrize("water", properties.WATER, ids=lambda water: str(water.celsius))
def test_water_follows_vogels_law(water):
    assert water.viscosity == pytest.approx(2.414e-5 * 10 ** (247.8 / (water.celsius + 133.15)), rel=0.06)


@pytest.mark.parametrize(
    ("name", "diffusivity"), [("Aluminium", 84.2), ("Copper", 112), ("Stainless steel", 4.53), ("Chalk", 0.529)]
)
def test_solids_have_their_published_diffusivities(name, diffusivity):
    solid = next(solid for solid in properties.SOLIDS if solid.name == name)
    assert solid.diffusivity * 1e6 == pytest.approx(diffusivity, rel=0.01)
