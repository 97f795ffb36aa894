import math

import numpy
import pytest
from fluids.compressible import P_critical_flow, T_critical_flow
from scipy.integrate import quad

from grader.physics import vacuum
from grader.physics.relation import OutOfRangeError

TEMPERATURE = 293.15
SPECIFIC_GAS_CONSTANT = 8.314 / 0.0289
VISCOSITY = 1.8e-5
MEAN_SPEED = math.sqrt(8 * SPECIFIC_GAS_CONSTANT * TEMPERATURE / math.pi)


def test_an_orifice_passes_the_molecules_that_strike_it() -> None:
    area = math.pi * 0.04**2 / 4
    assert vacuum.molecular_orifice(0.04) == pytest.approx(MEAN_SPEED / 4 * area, rel=1e-3)


def test_a_long_pipe_passes_knudsen_diffusion() -> None:
    diffusivity, area = MEAN_SPEED * 0.04 / 3, math.pi * 0.04**2 / 4
    assert vacuum.molecular_pipe(0.04, 7) == pytest.approx(diffusivity * area / 7, rel=1e-3)


def test_laminar_conductance_is_poiseuille_flow_integrated_along_the_pipe() -> None:
    diameter, length, inlet, outlet = 0.02, 3.0, 400.0, 50.0
    throughput = vacuum.laminar_pipe(diameter, length, (inlet + outlet) / 2) * (inlet - outlet)

    def gradient(pressure: float) -> float:
        velocity = throughput / pressure / (math.pi * diameter**2 / 4)
        return 32 * VISCOSITY * velocity / diameter**2

    assert quad(lambda pressure: 1 / gradient(pressure), outlet, inlet)[0] == pytest.approx(length, rel=1e-3)


def test_a_critical_leak_is_sonic_at_its_throat() -> None:
    pressure, temperature = P_critical_flow(7e5, 1.4), T_critical_flow(TEMPERATURE, 1.4)
    flow = math.sqrt(1.4 * SPECIFIC_GAS_CONSTANT * temperature) * math.pi * 1e-4**2 / 4
    assert vacuum.critical_leak(1e-4, 7e5, 1e5) == pytest.approx(pressure * flow * TEMPERATURE / temperature, rel=1e-3)
    assert 7e5 / pressure == pytest.approx(vacuum.CRITICAL_RATIO, rel=1e-3)


def test_a_leak_that_is_not_choked_is_refused() -> None:
    with pytest.raises(OutOfRangeError):
        vacuum.critical_leak(1e-4, 1.5e5, 1e5)


def test_interval_times_match_quadrature() -> None:
    pressures, speeds = [0.1, 2.0, 50.0, 1e5], [0.018, 0.032, 0.032, 0.001]
    logs = numpy.log(pressures)
    times = [quad(lambda x: 12 / numpy.interp(x, logs, speeds), logs[i], logs[i + 1])[0] for i in range(3)]
    assert vacuum.interval_times(12, pressures, speeds) == pytest.approx(times)


@pytest.mark.parametrize(("pressures", "speeds"), [([0.8, 0.2], [1, 2]), ([0, 1], [1, 2]), ([1, 2], [1, 0])])
def test_a_table_that_makes_no_sense_is_refused(pressures: list[float], speeds: list[float]) -> None:
    with pytest.raises(OutOfRangeError):
        vacuum.interval_times(12, pressures, speeds)
