"""Friction of Newtonian fluids in pipes. Every friction factor here is Fanning's: a quarter of Darcy's."""

import math

from fluids.friction import Clamond

from grader.physics.by_hand import Hand, HandLine, Let, Since, Trial, gives, hand
from grader.physics.quantities import Number
from grader.physics.relation import holds, relation

LAMINAR_LIMIT = 2100.0
TURBULENT_LIMIT = 4000.0

_COLEBROOK = r"\frac{1}{\sqrt{f}} = -4 \log_{10} \left( \frac{\epsilon / d}{3.7} + \frac{1.255}{Re \sqrt{f}} \right)"

_COLEBROOK_BY_HAND = Trial(
    "result",
    "",
    "result == (-4 * log10(relative_roughness / 3.7 + 1.255 / (reynolds * sqrt(result))))**-2",
    "Colebrook's equation, by trial",
)


def _fanning_by_hand(reynolds: float, **_: float) -> list[HandLine]:
    if reynolds <= LAMINAR_LIMIT:
        return [Since("reynolds <= 2100", "the flow is laminar"), gives("16 / reynolds")]
    return [Since("reynolds > 2100", "the flow is not laminar"), _COLEBROOK_BY_HAND]


@relation(
    _COLEBROOK,
    hand("f", "Fanning factor", _COLEBROOK_BY_HAND),
    reynolds=(TURBULENT_LIMIT, 1e8),
    relative_roughness=(0, 0.05),
)
def colebrook(reynolds: Number, relative_roughness: Number = 0.0) -> Number:
    """Fanning friction factor of turbulent pipe flow (Colebrook's equation).

    Levenspiel, eq. 2.6.

    >>> round(colebrook(1e5), 5)
    0.0045
    """
    # Clamond's solution is exact to round-off, but breaks down at the creeping flows that a search may try.
    return Clamond(max(reynolds, 10.0), relative_roughness) / 4


@relation(
    r"f = \frac{16}{Re} \quad (Re < 2100) ;;" + _COLEBROOK + r"\quad (Re > 4000)",
    Hand("f", "Fanning factor", _fanning_by_hand),
)
def fanning(reynolds: Number, relative_roughness: Number = 0.0) -> Number:
    """Fanning friction factor of laminar or turbulent pipe flow.

    Levenspiel, eqs. 2.5 and 2.6. Nothing holds in the transition between them.

    >>> fanning(1600)
    0.01
    """
    if reynolds <= LAMINAR_LIMIT:
        return 16 / reynolds
    holds(reynolds >= TURBULENT_LIMIT, f"Re = {reynolds:.0f} is in the transition, where friction is uncertain")
    return colebrook(reynolds, relative_roughness)


@relation(
    r"\frac{1}{\sqrt{f}} = 4 \log_{10} \frac{3.7}{\epsilon / d}",
    hand("f", "Fanning factor", Let("ratio", "", "relative_roughness"), "(4 * log10(3.7 / ratio))**-2"),
    relative_roughness=(1e-7, 0.05),
)
def fully_rough(relative_roughness: Number) -> Number:
    """Fanning friction factor in complete turbulence, where the Reynolds number no longer matters.

    Levenspiel, eq. 2.9.

    >>> round(fully_rough(0.01), 5)
    0.00948
    """
    return (4 * math.log10(3.7 / relative_roughness)) ** -2
