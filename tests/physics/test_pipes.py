"""Pipe friction against published figures, and the laminar-flow derivations against numerical integration."""

import math

import pytest
from scipy.integrate import quad

from grader.bank.solving.expressions import expression
from grader.bank.specs.catalogue import Bank
from grader.physics import pipes
from grader.physics.relation import OutOfRangeError, extrapolating
from grader.render.charts import pipes as charts

DP, LENGTH, MU, RHO = 900.0, 2.5, 0.7, 1200.0


def key(problem_id: str, letter: str, **symbols: float) -> float:
    return float(expression(Bank().problem(problem_id).spec.parts[letter].answer).evaluate(symbols))


@pytest.mark.parametrize(
    ("reynolds", "roughness", "darcy"),
    [(4e3, 0, 0.0399), (1e4, 0, 0.0309), (1e6, 0, 0.01165), (1e5, 1e-3, 0.0222), (1e6, 1e-4, 0.0134)],
)
def test_colebrook_is_a_quarter_of_moodys_factor(reynolds: float, roughness: float, darcy: float) -> None:
    assert pipes.colebrook(reynolds, roughness) == pytest.approx(darcy / 4, rel=0.005)


@pytest.mark.parametrize("reynolds", [4e3, 1e5, 1e8])
@pytest.mark.parametrize("roughness", [0, 1e-4, 0.05])
def test_colebrook_satisfies_the_printed_equation(reynolds: float, roughness: float) -> None:
    root = math.sqrt(pipes.colebrook(reynolds, roughness))
    assert 1 / root == pytest.approx(-4 * math.log10(roughness / 3.7 + 1.255 / (reynolds * root)), rel=1e-9)


@pytest.mark.parametrize("roughness", [1e-3, 0.01, 0.05])
def test_fully_rough_is_the_limit_of_colebrook(roughness: float) -> None:
    assert pipes.fully_rough(roughness) == pytest.approx(pipes.colebrook(1e8, roughness), rel=1e-3)


def test_laminar_friction_gives_poiseuilles_pressure_drop() -> None:
    bore, speed = 0.02, 0.3
    f = pipes.fanning(bore * speed * RHO / MU, 0.01)
    assert 2 * f * RHO * LENGTH * speed**2 / bore == pytest.approx(32 * MU * LENGTH * speed / bore**2)


def test_turbulent_friction_is_near_blasius() -> None:
    assert pipes.fanning(5e4) == pytest.approx(0.0791 * 5e4**-0.25, rel=0.02)


@pytest.mark.parametrize(("reynolds", "roughness"), [(3000, 0), (2e8, 0), (1e5, 0.06), (1e5, -0.001)])
def test_friction_is_refused_out_of_range(reynolds: float, roughness: float) -> None:
    with pytest.raises(OutOfRangeError):
        pipes.fanning(reynolds, roughness)


def test_a_search_may_try_a_creeping_flow() -> None:
    with extrapolating():
        assert 0 < pipes.colebrook(1e-3) < math.inf


def test_every_chart_curve_lies_within_its_frame() -> None:
    for chart in (charts.friction(), charts.friction_from_loss()):
        for curve in chart.curves:
            assert any(chart.x.low <= x <= chart.x.high and chart.y.low <= f <= chart.y.high for x, f in curve.points)


def test_tube_profile_and_mean_follow_from_the_stress() -> None:
    radius = 0.01

    def speed(r: float) -> float:
        return float(quad(lambda s: DP * math.pi * s**2 / (2 * math.pi * s * LENGTH) / MU, r, radius)[0])

    mean = quad(lambda r: speed(r) * 2 * r / radius**2, 0, radius)[0]
    assert key("goswami-11.1", "b", dp=DP, r=0.004, R=radius, mu=MU, L=LENGTH) == pytest.approx(speed(0.004))
    assert key("goswami-11.1", "c", dp=DP, R=radius, mu=MU, L=LENGTH) == pytest.approx(speed(0))
    assert key("goswami-11.1", "d", dp=DP, D=2 * radius, mu=MU, L=LENGTH) == pytest.approx(mean)


@pytest.mark.parametrize("n", [6.0, 7.0, 10.0])
def test_mean_of_the_turbulent_profile(n: float) -> None:
    assert key("goswami-17.1", "a", n=n) == pytest.approx(quad(lambda r: (1 - r) ** (1 / n) * 2 * r, 0, 1)[0])


def slit_speed(z: float, half_gap: float, n: float = 1.0) -> float:
    """The shear rate of a power-law liquid of consistency MU, added up from the plate."""
    return float(quad(lambda s: (DP * s / (LENGTH * MU)) ** (1 / n), z, half_gap)[0])


def slit_mean(half_gap: float, n: float = 1.0) -> float:
    return float(quad(slit_speed, 0, half_gap, args=(half_gap, n))[0] / half_gap)


def test_slit_profile_follows_from_the_stress() -> None:
    data = {"dp": DP, "z0": 0.005, "mu": MU, "L": LENGTH}
    assert key("goswami-17.3", "b", z=0.002, **data) == pytest.approx(slit_speed(0.002, 0.005))
    assert key("goswami-17.3", "c", **data) == pytest.approx(slit_speed(0, 0.005))


def test_newtonian_slit_friction_matches_its_definition() -> None:
    delta = 0.005
    v = slit_mean(delta)
    f = DP * delta / LENGTH / (RHO * v**2 / 2)
    data = {"mu": MU, "rho": RHO, "v": v, "delta": delta}
    assert key("goswami-25.3", "b", **data) == pytest.approx(f)
    assert key("goswami-25.3", "d", Re=key("goswami-25.3", "c", **data)) == pytest.approx(f)


@pytest.mark.parametrize("n", [0.4, 0.6, 1.0])
def test_power_law_slit_friction_matches_its_definition(n: float) -> None:
    delta = 0.005
    v, stress = slit_mean(delta, n), DP * delta / LENGTH
    data = {"K": MU, "n": n, "v": v, "delta": delta, "rho": RHO}
    assert key("goswami-46.2", "a", **data) == pytest.approx(stress)
    assert key("goswami-46.2", "b", **data) == pytest.approx(stress / (3 * v / delta))
    assert key("goswami-46.2", "d", Re=key("goswami-46.2", "c", **data)) == pytest.approx(2 * stress / (RHO * v**2))
