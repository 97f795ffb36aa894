import math

import numpy
import pytest
from scipy.linalg import expm

from grader.physics import transient
from grader.physics.relation import OutOfRangeError

SHAPES = list(transient.SHAPES)


# Incropera and DeWitt, table 5.1, whose Biot number is based on the radius.
@pytest.mark.parametrize(
    ("shape", "biot", "eigenvalue", "centre"),
    [
        ("slab", 0.1, 0.3111, 1.0161),
        ("slab", 10, 1.4289, 1.2620),
        ("cylinder", 1, 1.2558, 1.2071),
        ("cylinder", math.inf, 2.4048, 1.6020),
        ("sphere", 1, 1.5708, 1.2732),
        ("sphere", 10, 2.8363, 1.9249),
        ("sphere", math.inf, 3.1416, 2.0),
    ],
)
def test_first_terms_match_the_published_table(shape, biot, eigenvalue, centre):
    term = transient.series_term(shape, biot / transient.SHAPES[shape])
    assert (term.eigenvalue, term.centre) == pytest.approx((eigenvalue, centre), abs=2e-4)


def finite_volumes(shape, fourier, biot, cells=80):
    order = transient.SHAPES[shape]
    faces = numpy.linspace(0, order, cells + 1)
    step, volumes = faces[1], numpy.diff(faces**order) / order
    links = faces[1:-1] ** (order - 1) / step
    losses = numpy.append(links, order ** (order - 1) / (step / 2 + 1 / biot)) + numpy.append(0, links)
    rates = (numpy.diag(links, 1) + numpy.diag(links, -1) - numpy.diag(losses)) / volumes[:, None]
    profile = expm(rates * fourier).sum(axis=1)
    return profile, profile @ volumes / volumes.sum()


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("biot", [0.05, 1 / 3, 4, math.inf])
@pytest.mark.parametrize("fourier", [0.03, 0.4, 3])
def test_against_finite_volumes(shape, biot, fourier):
    profile, mean = finite_volumes(shape, fourier, biot)
    assert transient.mean_temperature(shape, fourier, biot) == pytest.approx(mean, abs=1e-3)
    for cell in (0, 40, 75):
        assert transient.temperature(shape, fourier, biot, (cell + 0.5) / 80) == pytest.approx(profile[cell], abs=2e-3)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("biot", [1e-4, 0.5, 1e4, math.inf])
def test_the_short_time_method_meets_the_series(shape, biot):
    before, after = (0.01 * transient.SHAPES[shape] ** 2 * factor for factor in (1 - 1e-10, 1 + 1e-10))
    for place in (0, 0.8, 1):
        early = transient.temperature(shape, before, biot, place)
        assert early == pytest.approx(transient.temperature(shape, after, biot, place), abs=1e-8)
    early = transient.mean_temperature(shape, before, biot)
    assert early == pytest.approx(transient.mean_temperature(shape, after, biot), abs=1e-8)


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_starts_as_a_semi_infinite_solid(shape):
    assert transient.mean_temperature(shape, 0) == 1
    assert 1 - transient.mean_temperature(shape, 1e-8) == pytest.approx(2 * math.sqrt(1e-8 / math.pi), rel=1e-3)
    assert transient.temperature(shape, 1e-8, 1e4, 1) == pytest.approx(math.e * math.erfc(1), rel=1e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_small_biot_number_gives_one_lump(shape):
    assert transient.temperature(shape, 1e5, 1e-5) == pytest.approx(math.exp(-1), rel=1e-4)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("biot", [0.01, 2, math.inf])
@pytest.mark.parametrize("share", [1e-4, 0.5, 0.99])
def test_the_inverses(shape, biot, share):
    assert transient.temperature(shape, transient.fourier_for_centre(shape, share, biot), biot) == pytest.approx(share)
    fourier = transient.fourier_for_mean(shape, share, biot)
    assert transient.mean_temperature(shape, fourier, biot) == pytest.approx(share)


def test_what_makes_no_sense_is_refused():
    with pytest.raises(ValueError, match="cube"):
        transient.temperature("cube", 1)
    with pytest.raises(OutOfRangeError):
        transient.fourier_for_mean("slab", 1.2)


def test_a_scraped_wall_has_the_coefficient_of_surface_renewal():
    conductivity, capacity, stay, depth = 0.5, 1200 * 3600, 0.5, 0.01
    heat = capacity * depth * (1 - transient.mean_temperature("slab", conductivity / capacity * stay / depth**2))
    assert heat / stay == pytest.approx(2 * math.sqrt(conductivity * capacity / (math.pi * stay)))
