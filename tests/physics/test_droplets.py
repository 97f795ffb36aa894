"""Falling and freezing drops against numerical integration."""

import math

import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp

from grader.physics import droplets
from grader.physics.constants import GRAVITY
from grader.physics.relation import OutOfRangeError


@pytest.mark.parametrize(("time", "terminal"), [(0.1, 30.0), (3.6, 35.0), (10.0, 2.0)])
def test_a_fall_follows_newtons_law(time, terminal):
    def rates(_, state):
        speed = state[0]
        return [GRAVITY * (1 - (speed / terminal) ** 2), speed, math.sqrt(abs(speed) / terminal)]

    _, distance, root_speed = solve_ivp(rates, (0, time), [0, 0, 0], rtol=1e-9, atol=1e-12).y[:, -1]
    assert droplets.fall_distance(time, terminal) == approx(distance, rel=1e-6)
    assert droplets.mean_root_speed(GRAVITY * time / terminal) == approx(root_speed / time, rel=1e-6)


def test_a_long_fall_is_at_the_terminal_velocity():
    assert droplets.fall_distance(1e4, 2.0) == approx(2e4, rel=1e-4)
    assert droplets.mean_root_speed(1e5) == approx(1, rel=1e-4)


def test_a_fall_takes_some_time():
    with pytest.raises(OutOfRangeError):
        droplets.mean_root_speed(0)


@pytest.mark.parametrize("conductivity", [0.2, 1.0, 400.0])
def test_freezing_draws_each_layers_heat_through_the_shell_and_the_film(conductivity):
    radius, density, latent_heat, difference, film = 5e-4, 2300.0, 1.1e6, 1300.0, 1200.0

    def time_per_depth(front):
        resistance = (1 / front - 1 / radius) / conductivity + 1 / (film * radius**2)
        return density * latent_heat * front**2 * resistance / difference

    time = droplets.freezing_time(2 * radius, density, latent_heat, difference, film, conductivity)
    assert time == approx(quad(time_per_depth, 0, radius)[0])
