"""Bingham plastics, power-law fluids and general plastics. Every friction factor here is Fanning's."""

import math
from collections.abc import Sequence
from statistics import geometric_mean
from typing import Annotated

from grader.physics import pipes
from grader.physics.by_hand import Hand, HandLine, Let, Since, Trial, gives, hand
from grader.physics.quantities import Consistency, Length, Number, Pressure, Speed
from grader.physics.relation import holds, relation
from grader.physics.roots import root

_BUCKINGHAM = r"f = \frac{16}{Re} \left( 1 + \frac{He}{6 \, Re} - \frac{He^4}{3 f^3 Re^7} \right)"


def _bingham_by_hand(reynolds: float, hedstrom: float) -> list[HandLine]:
    if reynolds <= pipes.LAMINAR_LIMIT:
        return [Since("reynolds <= 2100", "the flow is laminar"), gives("rheology.buckingham(reynolds, hedstrom)")]
    smooth = "pipes.colebrook(reynolds)" if reynolds >= pipes.TURBULENT_LIMIT else "pipes.colebrook(4000)"
    return [
        Let("laminar", r"f_{\mathrm{laminar}}", "rheology.buckingham(reynolds, hedstrom)"),
        Let("smooth", r"f_{\mathrm{smooth}}", smooth),
        gives("laminar if laminar > smooth else smooth", "The greater of the two holds"),
    ]


def _laminar_by_hand(wall_stress: float, yield_stress: float, **_: float) -> list[HandLine]:
    if wall_stress <= yield_stress:
        return [Since("wall_stress <= yield_stress", "nothing flows"), gives("0")]
    profile = "(1 - m)**2 / (1 + 3 * n) + 2 * m * (1 - m) / (1 + 2 * n) + m**2 / (1 + n)"
    return [
        Let("m", "m", "yield_stress / wall_stress", "The plug's share of the bore"),
        Let("profile", r"\psi", profile, "Factor for the shape of the profile"),
        gives("n * diameter / 2 * (wall_stress / consistency)**(1 / n) * (1 - m)**(1 + 1 / n) * profile"),
    ]


@relation(
    _BUCKINGHAM,
    hand(
        "f",
        "Fanning factor in laminar flow",
        Trial(
            "result",
            "",
            "result == 16 / reynolds * (1 + hedstrom / (6 * reynolds) - hedstrom**4 / (3 * result**3 * reynolds**7))",
            "Buckingham's equation, by trial",
        ),
    ),
    reynolds=(1e-6, 1e7),
    hedstrom=(0, 1e10),
)
def buckingham(reynolds: Number, hedstrom: Number) -> Number:
    """Fanning friction factor of a Bingham plastic in laminar pipe flow (Buckingham's equation).

    Levenspiel, eq. 5.4, in dimensionless form.

    >>> round(buckingham(1e4, 1e6), 5)
    0.02475
    """
    if hedstrom == 0:
        return 16 / reynolds
    # The equation in f has a second, unphysical root. The plug's share of the bore has only one between 0 and 1.
    plug = root(lambda m: 1 - 4 * m / 3 + m**4 / 3 - 8 * m * reynolds / hedstrom, 0, 1)
    return 2 * hedstrom / (plug * reynolds**2)


@relation(
    r"f = f_{\mathrm{laminar}} \quad (Re < 2100) ;;"
    r"f = \max(f_{\mathrm{laminar}}, \, f_{\mathrm{smooth}}) \quad (Re > 4000)",
    Hand("f", "Fanning factor", _bingham_by_hand),
)
def bingham(reynolds: Number, hedstrom: Number) -> Number:
    """Fanning friction factor of a Bingham plastic, whose laminar curve runs into the smooth-pipe Newtonian line.

    Hedström, Ind. Eng. Chem. 44, 651 (1952); Levenspiel, fig. 5.11.

    >>> round(bingham(1e5, 1e4), 5)
    0.0045
    """
    laminar = buckingham(reynolds, hedstrom)
    if reynolds <= pipes.LAMINAR_LIMIT:
        return laminar
    turbulent = pipes.colebrook(max(reynolds, pipes.TURBULENT_LIMIT))
    holds(
        reynolds >= pipes.TURBULENT_LIMIT or laminar >= turbulent,
        f"Re = {reynolds:.0f} is in the transition, where friction is uncertain",
    )
    return max(laminar, turbulent)


@relation(
    r"\frac{1}{\sqrt{f}} = \frac{4}{n^{0.75}} \log_{10} \left( Re_{\mathrm{gen}} \, f^{1 - n/2} \right)"
    r" - \frac{0.4}{n^{1.2}}",
    hand(
        "f",
        "Fanning factor",
        Trial(
            "result",
            "",
            "result == (4 / n**0.75 * log10(reynolds * result**(1 - n / 2)) - 0.4 / n**1.2)**-2",
            "Dodge and Metzner's equation, by trial",
        ),
    ),
    reynolds=(pipes.TURBULENT_LIMIT, 1e6),
    n=(0.15, 1),
)
def dodge_metzner(reynolds: Number, n: Number) -> Number:
    """Fanning friction factor of a power-law fluid in turbulent flow through a smooth pipe (Dodge and Metzner).

    AIChE J. 5, 189 (1959); Levenspiel, fig. 5.13. The measurements reach down to n = 0.36; the range here includes
    the customary extrapolation to slurries.

    >>> round(dodge_metzner(21060, 0.2), 4)
    0.002
    """
    slope, offset = 4 / n**0.75, 0.4 / n**1.2
    return root(lambda x: x + offset - slope * math.log10(reynolds * x ** (n - 2)), 1e-3, 1e3) ** -2


@relation(
    r"m = \tau_0 / \tau_w ;;"
    r"u = \frac{n d}{2} \left( \frac{\tau_w}{K} \right)^{1/n} (1 - m)^{1 + 1/n}"
    r" \left[ \frac{(1 - m)^2}{1 + 3n} + \frac{2m(1 - m)}{1 + 2n} + \frac{m^2}{1 + n} \right]",
    Hand("u", "Mean velocity in laminar flow", _laminar_by_hand),
    n=(0.1, 3),
)
def laminar_velocity(
    wall_stress: Pressure, diameter: Length, yield_stress: Pressure, consistency: Consistency, n: Number
) -> Speed:
    """Mean velocity of a general (Herschel-Bulkley) plastic in laminar pipe flow.

    Levenspiel, eq. 5.11. It is zero until the stress at the wall passes the yield stress.

    >>> round(laminar_velocity(80, 0.1, 0, 1, 1), 6)
    1.0
    """
    if wall_stress <= yield_stress:
        return 0.0
    m = yield_stress / wall_stress
    profile = (1 - m) ** 2 / (1 + 3 * n) + 2 * m * (1 - m) / (1 + 2 * n) + m**2 / (1 + n)
    return n * diameter / 2 * (wall_stress / consistency) ** (1 / n) * (1 - m) ** (1 + 1 / n) * profile


@relation(
    r"\ln K = \mathrm{mean}(\ln \tau) - n \, \mathrm{mean}(\ln \dot{\gamma})",
    hand(
        "K",
        "Consistency",
        Let("x", "X", "ln(shear_rates / qty('1 1/s'))", "Logarithm of each shear rate"),
        Let("y", "Y", "ln(stresses / qty('1 Pa'))", "Logarithm of each stress"),
        gives("exp(mean(y) - n * mean(x))", "In SI units"),
    ),
)
def fitted_consistency(
    stresses: Annotated[Sequence[float], "Pa"], shear_rates: Annotated[Sequence[float], "1/s"], n: Number
) -> Consistency:
    """The consistency that best fits a flow curve, by least squares on logarithms, once its index is chosen.

    The line of slope n passes through the centre of the points on a log-log plot; Levenspiel, fig. 5.6.

    >>> round(fitted_consistency([6, 12], [4, 16], 0.5), 6)
    3.0
    """
    return geometric_mean(stresses) / geometric_mean(shear_rates) ** n
