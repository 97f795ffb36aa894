"""Fast flow of an ideal gas through nozzles and pipes.

A pipe's resistance is N = 4 f L / d, with Fanning's f. A flux ratio is the mass flux as a fraction of that through a
choked nozzle on the same tank, and a pressure ratio is the pressure downstream as a fraction of that in the tank.
"""

import math

from grader.physics.by_hand import Hand, HandLine, Let, Since, Trial, gives, hand
from grader.physics.constants import GAS_CONSTANT
from grader.physics.quantities import MassFlux, MolarMass, Number, Pressure, Temperature
from grader.physics.relation import holds, relation
from grader.physics.roots import root

_K = (1.05, 1.7)
_SLOWEST = 1e-6
"""The least Mach number that a search tries."""

_NOZZLE = r"\phi = Ma_1 \left( \frac{k + 1}{2 Y_1} \right)^{(k + 1)/(2k - 2)}"
_BETWEEN = r"N = N^*(Ma_1) - N^*(Ma_2)"
_DISCHARGE = _NOZZLE + ";;" + _BETWEEN

_FLUX_RATIO = "{0} * ((k + 1) / (2 * {1}))**((k + 1) / (2 * k - 2))"
_CRITICAL = Let("critical", "r^*", "compressible.critical_pressure_ratio(k)", "Critical pressure ratio")
_INLET_Y = Let("y1", "Y_1", "1 + (k - 1) / 2 * inlet**2", "Temperature ratio at the inlet")
_INLET_FLUX = gives(_FLUX_RATIO.format("inlet", "y1"), "Share of the choked flux")
_INLET_N = Let("n1", "N^*_1", "compressible.choking_resistance(inlet, k)", "Resistance from the inlet to choking")


def _outlet_by_hand(flux_ratio: str) -> tuple[Let, ...]:
    """From the pressure at an outlet that is not choked, to the resistance that would be left before it choked."""
    product = f"(k + 1) / 2 * ({flux_ratio} * critical / pressure_ratio)**2"
    return (
        Let("product", "Z", product, "The outlet's pressure fixes the product of its $Ma^2$ and $Y$"),
        Let("outlet", "Ma_2", "sqrt((sqrt(1 + 2 * (k - 1) * product) - 1) / (k - 1))", "Mach number at the outlet"),
        Let("n2", "N^*_2", "compressible.choking_resistance(outlet, k)", "Resistance from the outlet to choking"),
    )


def _nozzle_by_hand(pressure_ratio: float, k: float) -> list[HandLine]:
    if pressure_ratio <= critical_pressure_ratio(k):
        return [_CRITICAL, Since("pressure_ratio <= critical", "the nozzle is choked"), gives("1")]
    return [
        _CRITICAL,
        Since("pressure_ratio > critical", "the nozzle is not choked"),
        Let("y", "Y_t", "(1 / pressure_ratio)**((k - 1) / k)", "Temperature ratio at the throat"),
        Let("mach", "Ma_t", "sqrt(2 * (y - 1) / (k - 1))", "Mach number at the throat"),
        gives(_FLUX_RATIO.format("mach", "y")),
    ]


def _inlet_by_hand(flux_ratio: float, k: float) -> list[HandLine]:
    if flux_ratio == 1:
        return [gives("1", "The entrance is choked")]
    equation = "flux_ratio == " + _FLUX_RATIO.format("result", "y")
    y = Let("y", "Y_1", "1 + (k - 1) / 2 * result**2", "Temperature ratio at the inlet")
    return [Trial("result", "", equation, "Find by trial the Mach number that passes this flux", body=(y,))]


def _choked_by_hand(resistance: float, k: float, premise: str = "With the outlet choked,") -> list[HandLine]:
    if resistance == 0:
        return [gives("1", "A bare nozzle passes its whole choked flux")]
    inlet = inlet_mach(choked_discharge(resistance, k), k)
    means = f"{premise} guess the Mach number at the inlet"
    return [Trial("inlet", "Ma_1", "resistance == n1", means, inlet, (_INLET_N,)), _INLET_Y, _INLET_FLUX]


def _discharge_by_hand(pressure_ratio: float, resistance: float, k: float) -> list[HandLine]:
    if resistance == 0:
        return _nozzle_by_hand(pressure_ratio, k)
    flux_ratio = discharge(pressure_ratio, resistance, k)
    if pressure_ratio <= flux_ratio * critical_pressure_ratio(k):
        choked = Since("pressure_ratio <= result * critical", "the pipe is indeed choked")
        return [_CRITICAL, *_choked_by_hand(resistance, k, "Suppose that the pipe is choked, and"), choked]
    body = (_INLET_Y, _INLET_FLUX, _INLET_N, *_outlet_by_hand("result"))
    means = "Suppose that the pipe is not choked, and guess the Mach number at the inlet"
    return [
        _CRITICAL,
        Trial("inlet", "Ma_1", "resistance == n1 - n2", means, inlet_mach(flux_ratio, k), body, possible="outlet <= 1"),
        Since("pressure_ratio > result * critical", "the pipe is indeed not choked"),
    ]


def _resistance_by_hand(pressure_ratio: float, flux_ratio: float, k: float) -> list[HandLine]:
    start = [_CRITICAL, Let("inlet", "Ma_1", "compressible.inlet_mach(flux_ratio, k)")]
    if pressure_ratio <= flux_ratio * critical_pressure_ratio(k):
        choked = Since("pressure_ratio <= flux_ratio * critical", "the pipe is choked")
        return [*start, choked, gives(_INLET_N.formula, _INLET_N.means)]
    free = Since("pressure_ratio > flux_ratio * critical", "the pipe is not choked")
    return [*start, free, _INLET_N, *_outlet_by_hand("flux_ratio"), gives("n1 - n2")]


@relation(
    r"r^* = \left( \frac{2}{k + 1} \right)^{k/(k - 1)}",
    hand("r^*", "Critical pressure ratio", "(2 / (k + 1))**(k / (k - 1))"),
    k=_K,
)
def critical_pressure_ratio(k: Number) -> Number:
    """Pressure in the throat of a choked nozzle, as a fraction of that in the tank.

    Levenspiel, eq. 3.26.

    >>> round(critical_pressure_ratio(1.4), 3)
    0.528
    """
    return (2 / (k + 1)) ** (k / (k - 1))


@relation(
    r"Y_1 = \left( \frac{p_0}{p_1} \right)^{(k - 1)/k} ;;" + _NOZZLE,
    Hand(r"\phi", "Share of the choked flux", _nozzle_by_hand),
    pressure_ratio=(0, 1),
    k=_K,
)
def nozzle_flux_ratio(pressure_ratio: Number, k: Number) -> Number:
    """Flux through a rounded nozzle, as a fraction of its choked flux.

    Levenspiel, eqs. 3.23, 3.24 and 3.27.

    >>> round(nozzle_flux_ratio(0.8, 1.4), 3)
    0.819
    """
    return _flux_ratio_at(_throat_mach(pressure_ratio, k), k)


@relation(_NOZZLE, Hand("Ma_1", "Mach number at the inlet", _inlet_by_hand), flux_ratio=(1e-4, 1), k=_K)
def inlet_mach(flux_ratio: Number, k: Number) -> Number:
    """Mach number at the end of a rounded entrance that passes a given fraction of its choked flux.

    Levenspiel, eqs. 3.24 and 3.27.

    >>> round(inlet_mach(0.5, 1.4), 3)
    0.306
    """
    return root(lambda mach: _flux_ratio_at(mach, k) - flux_ratio, _SLOWEST, 1.0)


@relation(
    r"N^* = \frac{1 - Ma^2}{k \, Ma^2} + \frac{k + 1}{2k} \ln \frac{(k + 1) Ma^2}{2Y}",
    hand(
        "N^*",
        "Resistance to choking",
        "(1 - mach**2) / (k * mach**2) + (k + 1) / (2 * k) * ln((k + 1) * mach**2 / (2 + (k - 1) * mach**2))",
    ),
    mach=(_SLOWEST, 1),
    k=_K,
)
def choking_resistance(mach: Number, k: Number) -> Number:
    """Resistance of the insulated pipe that brings a gas from a given Mach number to the speed of sound.

    Levenspiel, eq. 3.10.

    >>> round(choking_resistance(0.5, 1.4), 3)
    1.069
    """
    return _choking_resistance(mach, k)


@relation(
    _DISCHARGE,
    Hand(r"\phi", "Share of the choked flux", _discharge_by_hand),
    pressure_ratio=(0, 0.999),
    resistance=(0, 1e6),
    k=_K,
)
def discharge(pressure_ratio: Number, resistance: Number, k: Number) -> Number:
    """Flux from a tank through a rounded entrance and an insulated pipe, as a fraction of a choked nozzle's.

    Levenspiel, figs. 3.9 and 3.10. The pipe may be choked or not.

    >>> round(discharge(0.1, 1, 1.4), 3)
    0.756
    """
    mach = _throat_mach(pressure_ratio, k)
    if resistance > 0:
        mach = root(lambda trial: _resistance_from(trial, pressure_ratio, k) - resistance, _SLOWEST, mach)
    return _flux_ratio_at(mach, k)


@relation(
    _NOZZLE + r";; N = N^*(Ma_1)", Hand(r"\phi", "Share of the choked flux", _choked_by_hand), resistance=(0, 1e6), k=_K
)
def choked_discharge(resistance: Number, k: Number) -> Number:
    """Greatest flux from a tank through a rounded entrance and an insulated pipe, as a fraction of a choked nozzle's.

    Levenspiel, eqs. 3.10 and 3.24.

    >>> round(choked_discharge(5, 1.4), 3)
    0.501
    """
    return discharge(0.0, resistance, k)


@relation(
    _DISCHARGE,
    Hand("N", "Resistance of the pipe", _resistance_by_hand),
    pressure_ratio=(0, 0.999),
    flux_ratio=(1e-4, 1),
    k=_K,
)
def pipe_resistance(pressure_ratio: Number, flux_ratio: Number, k: Number) -> Number:
    """Resistance of the insulated pipe that holds a tank's discharge to a given fraction of a choked nozzle's.

    Levenspiel, figs. 3.9 and 3.10.

    >>> round(pipe_resistance(0.1, 0.5, 1.4), 2)
    5.03
    """
    holds(flux_ratio <= nozzle_flux_ratio(pressure_ratio, k), "even a bare nozzle passes less than this flux")
    return _resistance_from(inlet_mach(flux_ratio, k), pressure_ratio, k)


@relation(
    r"\frac{M (p_1^2 - p_2^2)}{G^2 R T} = N + 2 \ln \frac{p_1}{p_2}",
    hand(
        "p_2",
        "Pressure at the outlet",
        Trial(
            "result",
            "",
            "result == sqrt(inlet_pressure**2"
            " - flux**2 * R_gas * temperature / molar_mass * (resistance + 2 * ln(inlet_pressure / result)))",
            "Solve the isothermal pipe equation by trial",
        ),
    ),
    resistance=(0, 1e6),
)
def isothermal_outlet_pressure(
    inlet_pressure: Pressure, flux: MassFlux, resistance: Number, temperature: Temperature, molar_mass: MolarMass
) -> Pressure:
    """Pressure at the end of an isothermal pipe that carries a given flux without choking.

    Levenspiel, eq. 3.21. Of its two roots, only that above the choking pressure of eq. 3.18 can be reached.

    >>> round(isothermal_outlet_pressure(600e3, 237.7, 20.7, 300, 0.028), -3)
    504000.0
    """
    choking = flux * math.sqrt(GAS_CONSTANT * temperature / molar_mass)

    def spare(outlet: float) -> float:
        return (inlet_pressure**2 - outlet**2) / choking**2 - 2 * math.log(inlet_pressure / outlet) - resistance

    if choking >= inlet_pressure or spare(choking) < 0:
        raise ValueError("the pipe chokes before it carries this flux")
    return root(spare, choking, inlet_pressure)


def _stagnation_ratio(mach: float, k: float) -> float:
    """Y: the temperature of the gas when brought to rest, over its own."""
    return 1 + (k - 1) / 2 * mach**2


def _flux_ratio_at(mach: float, k: float) -> float:
    if mach == 1:
        return 1.0
    return mach * ((k + 1) / (2 * _stagnation_ratio(mach, k))) ** ((k + 1) / (2 * k - 2))


def _throat_mach(pressure_ratio: float, k: float) -> float:
    if pressure_ratio <= critical_pressure_ratio(k):
        return 1.0
    return math.sqrt(2 / (k - 1) * (pressure_ratio ** ((1 - k) / k) - 1))


def _choking_resistance(mach: float, k: float) -> float:
    if mach == 1:
        return 0.0
    kinetic = math.log((k + 1) * mach**2 / (2 * _stagnation_ratio(mach, k)))
    return (1 - mach**2) / (k * mach**2) + (k + 1) / (2 * k) * kinetic


def _resistance_from(mach: float, pressure_ratio: float, k: float) -> float:
    """The resistance between an inlet at this Mach number and an outlet that is at this pressure, or choked."""
    sonic = _flux_ratio_at(mach, k) * critical_pressure_ratio(k)
    if pressure_ratio <= sonic:
        return _choking_resistance(mach, k)
    # p Ma √Y is the same all along the pipe, which gives a quadratic in Ma². This form of its root does not cancel.
    product = (k + 1) / 2 * (sonic / pressure_ratio) ** 2
    outlet = math.sqrt(2 * product / (1 + math.sqrt(1 + 2 * (k - 1) * product)))
    return _choking_resistance(mach, k) - _choking_resistance(outlet, k)
