"""The staging relations against heat balances made bed by bed."""

import numpy
import pytest
from pytest import approx

from grader.physics import staging
from grader.physics.relation import OutOfRangeError

RATIOS = [0.4, 1 - 1e-13, 1.0, 1 + 2e-16, 1.5, 3.0]


@pytest.mark.parametrize("phi", RATIOS)
@pytest.mark.parametrize("stages", [1, 2, 5])
def test_counterflow_meets_the_balance_of_every_bed(phi, stages):
    balances = (1 + phi) * numpy.eye(stages) - numpy.eye(stages, k=-1) - phi * numpy.eye(stages, k=1)
    last_bed = numpy.linalg.solve(balances, [0] * (stages - 1) + [phi])[-1]
    assert staging.counterflow(phi, stages) == approx(last_bed)
    assert staging.counterflow_stages(phi, last_bed) == approx(stages)


@pytest.mark.parametrize("phi", RATIOS)
@pytest.mark.parametrize("stages", [1, 2, 5])
def test_crossflow_meets_the_balance_of_every_bed(phi, stages):
    solids = 0.0
    for _ in range(stages):
        solids = (solids + phi / stages) / (1 + phi / stages)
    assert staging.crossflow(phi, stages) == approx(solids)


@pytest.mark.parametrize("phi", RATIOS)
def test_countless_beds_approach_plug_flow(phi):
    assert staging.crossflow(phi, 1e8) == approx(staging.thin_layer(phi))
    assert staging.counterflow(phi, 1e8) == approx(staging.sharp_front(phi))


def test_too_little_gas_is_refused():
    with pytest.raises(OutOfRangeError):
        staging.counterflow_stages(0.5, 0.6)
