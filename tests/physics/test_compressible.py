import math

import pytest
from fluids.compressible import P_critical_flow, isothermal_gas
from scipy.integrate import quad

from grader.physics import compressible
from grader.physics.relation import OutOfRangeError

KS = [1.2, 1.32, 1.4, 1.66]


def choked_flux(k):
    """In units that make the tank's pressure and density 1."""
    return math.sqrt(k * (2 / (k + 1)) ** ((k + 1) / (k - 1)))


def nozzle_flux(pressure, k):
    """The equation of Saint-Venant and Wantzel, in the same units."""
    return math.sqrt(2 * k / (k - 1) * (pressure ** (2 / k) - pressure ** ((k + 1) / k)))


@pytest.mark.parametrize("k", KS)
def test_critical_pressure_agrees_with_fluids(k):
    assert compressible.critical_pressure_ratio(k) == pytest.approx(P_critical_flow(1, k))


@pytest.mark.parametrize("k", KS)
@pytest.mark.parametrize("ratio", [0.6, 0.8, 0.99])
def test_nozzle_agrees_with_saint_venant(ratio, k):
    assert compressible.nozzle_flux_ratio(ratio, k) == pytest.approx(nozzle_flux(ratio, k) / choked_flux(k))


def test_a_choked_nozzle_ignores_the_pressure_outside():
    assert compressible.nozzle_flux_ratio(0.5, 1.4) == compressible.nozzle_flux_ratio(0, 1.4) == 1


@pytest.mark.parametrize(
    ("mach", "area_ratio", "resistance"), [(0.1, 5.8218, 66.922), (0.3, 2.0351, 5.2993), (0.7, 1.0944, 0.20814)]
)
def test_isentropic_and_fanno_tables(mach, area_ratio, resistance):
    """Shapiro, The Dynamics and Thermodynamics of Compressible Fluid Flow, tables B.2 and B.4."""
    assert compressible.inlet_mach(1 / area_ratio, 1.4) == pytest.approx(mach, rel=2e-4)
    assert compressible.choking_resistance(mach, 1.4) == pytest.approx(resistance, rel=1e-4)
    assert compressible.choked_discharge(resistance, 1.4) == pytest.approx(1 / area_ratio, rel=1e-4)


@pytest.mark.parametrize("k", KS)
@pytest.mark.parametrize(("inlet", "outlet"), [(0.99, 0.9), (0.97, 0.3), (0.9, 0.5), (0.9, 0.05), (0.7, 0.1)])
def test_discharge_agrees_with_integrating_the_momentum_balance(inlet, outlet, k):
    flux = nozzle_flux(inlet, k)
    enthalpy = k / (k - 1)

    def volume(pressure):
        """From the energy balance: enthalpy and kinetic energy add up to the tank's enthalpy."""
        return (math.sqrt((enthalpy * pressure) ** 2 + 2 * flux**2 * enthalpy) - enthalpy * pressure) / flux**2

    end = max(outlet, flux * math.sqrt(2 / (k * (k + 1))))
    resistance = 2 * quad(lambda p: 1 / volume(p), end, inlet)[0] / flux**2 - 2 * math.log(volume(end) / volume(inlet))
    assert compressible.discharge(outlet, resistance, k) == pytest.approx(flux / choked_flux(k))
    assert compressible.pipe_resistance(outlet, flux / choked_flux(k), k) == pytest.approx(resistance)


def test_a_small_pressure_drop_is_incompressible():
    flux = compressible.discharge(0.999, 9, 1.4) * choked_flux(1.4)
    assert flux == pytest.approx(math.sqrt(2 * 0.001 / (1 + 9)), rel=1e-3)


@pytest.mark.parametrize("ratio", [0.1, 0.7])
def test_no_pipe_is_a_nozzle(ratio):
    assert compressible.discharge(ratio, 0, 1.4) == compressible.nozzle_flux_ratio(ratio, 1.4)


def test_no_pipe_passes_more_than_a_nozzle():
    with pytest.raises(OutOfRangeError):
        compressible.pipe_resistance(0.9, 0.8, 1.4)


@pytest.mark.parametrize("resistance", [0, 1, 10, 200])
def test_the_booklet_is_right_about_where_its_charts_serve(resistance):
    for ratio in (0, 0.5, 0.98):
        charted = compressible.discharge(ratio, resistance, 1.4)
        assert charted == pytest.approx(compressible.discharge(ratio, resistance, 1.3), rel=0.03)
    choked = compressible.choked_discharge(resistance, 1.4)
    assert choked == pytest.approx(compressible.discharge(0.2, resistance, 1.4), rel=0.02)


def test_isothermal_pipe_agrees_with_fluids():
    density = 1e6 * 0.016 / (8.314 * 290)
    flux = isothermal_gas(rho=density, fd=0.02, P1=1e6, P2=6e5, L=100, D=0.1) / (math.pi * 0.1**2 / 4)
    assert compressible.isothermal_outlet_pressure(1e6, flux, 20, 290, 0.016) == pytest.approx(6e5)


def test_an_isothermal_pipe_cannot_carry_more_than_its_choked_flux():
    with pytest.raises(ValueError, match="chokes"):
        compressible.isothermal_outlet_pressure(600e3, 475, 20.4, 300, 0.028)


def test_the_greatest_flux_of_an_isothermal_nozzle():
    """Bernoulli's equation at one temperature gives u² = -2 ln p, in units of the tank's pressure and density."""
    greatest = max(p / 1000 * math.sqrt(-2 * math.log(p / 1000)) for p in range(1, 1000))
    assert greatest == pytest.approx(math.sqrt(1 / math.e), rel=1e-5)
