"""The keys of the energy-balance derivations, each against a route that does not share its algebra."""

import math

import pytest
from fluids.flow_meter import flow_meter_discharge
from scipy.integrate import solve_ivp

from grader.bank.specs.catalogue import Bank

G = 9.81


def key(problem_id: str, **symbols: float) -> float:
    formula = Bank().problem(problem_id).parts["a"].formula
    assert formula is not None
    return float(formula.evaluate(symbols))


def test_both_legs_of_the_three_liquid_manometer_press_equally_on_its_bend() -> None:
    heights = {"z1": 1.6, "z2": 0.7, "z3": 0.4, "z4": 1.1}
    vat = key("levenspiel-ex1.1", p1=1e5, g=G, rho_A=1150, rho_B=13550, rho_C=860, **heights)
    assert vat + G * (1150 * 0.7 + 13550 * 0.4) == pytest.approx(1e5 + G * (860 * 0.9 + 13550 * 0.7))


@pytest.mark.parametrize(("z2", "z3"), [(0.4, 0.6), (0.6, 0.4), (0.5, 0.5)])
def test_both_legs_of_the_pipe_manometer_press_equally_on_its_bend(z2: float, z3: float) -> None:
    difference = key("levenspiel-1.5", g=G, rho=1000, rho_m=2960, z1=1.2, z2=z2, z3=z3, z4=3.2)
    assert difference + G * (1000 * (1.2 - z2) + 2960 * z2) == pytest.approx(G * (1000 * (3.2 - z3) + 2960 * z3))


def test_the_pitot_pressure_is_eulers_equation_integrated_to_rest() -> None:
    stagnation = solve_ivp(lambda speed, _: [-0.113 * speed], (50, 0), [8400]).y[0, -1]
    assert key("levenspiel-1.6", p_A=stagnation, p_B=8400, rho=0.113) == pytest.approx(50)


def test_the_venturi_is_a_flow_meter_with_no_losses() -> None:
    mass_flow = flow_meter_discharge(D=0.08, Do=0.05, P1=2e5, P2=1.9e5, rho=1050, C=1)
    velocity = key("levenspiel-1.7", p1=2e5, p2=1.9e5, rho=1050, alpha=1.6)
    assert 1050 * velocity * math.pi * 0.08**2 / 4 == pytest.approx(mass_flow)


def test_the_ram_lifts_above_the_pond_what_its_spill_gives_up_below_it() -> None:
    lifted = key("levenspiel-1.8", h1=3, h2=8)
    assert lifted * (8 - 3) == pytest.approx((1 - lifted) * 3)


def test_the_gas_column_is_the_weight_of_its_layers() -> None:
    top = solve_ivp(lambda _, p: -G * p * 0.016 / (0.95 * 8.314 * 300), (0, 5000), [2e6], rtol=1e-9).y[0, -1]
    assert key("levenspiel-1.12", p1=2e6, g=G, M=0.016, h=5000, Z=0.95, R=8.314, T=300) == pytest.approx(top)
