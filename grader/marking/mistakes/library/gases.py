"""Slips in the flow and compression of gases."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_DISCHARGE = "compressible.discharge"
_RESISTANCE = "compressible.pipe_resistance"
_CHOKED_SQUARED = "(k * (2 / (k + 1))**((k + 1) / (k - 1)))"
"""The square of a choked nozzle's flux, over the product of the tank's pressure and density."""
_OUTLET = f"max(pressure_ratio, flux_ratio * sqrt({_CHOKED_SQUARED}))"
"""The pressure at an isothermal pipe's outlet, choked or not, over that at its inlet."""
_AS_CHOKED = "That takes the pipe as choked without checking. Compare the pressure at its exit with that outside."
_AS_LIQUID = "That treats the gas as incompressible at the density in the tank, but it thins along the pipe."
_AS_LONG = "That uses the equation for a long isothermal pipe, which leaves out the gas's acceleration."
_ONE_DENSITY = "That keeps the density at one end all the way in finding {step}, but a gas thins as its pressure falls."

ENTRIES = (
    Entry("upstream density", "a**2 - b**2", "2 * a * (a - b)", _ONE_DENSITY, "a: pressure, b: pressure"),
    Entry("downstream density", "a**2 - b**2", "2 * b * (a - b)", _ONE_DENSITY, "a: pressure, b: pressure"),
    Entry(
        "isothermal work",
        "r**((k - 1) / k) - 1",
        "(k - 1) / k * ln(r)",
        "That treats the gas as staying at one temperature in finding {step}. Here it changes adiabatically.",
        weight=COMMON,
    ),
    Entry(
        "volume for flow work",
        "k / (k - 1)",
        "1 / (k - 1)",
        "That uses the heat capacity at constant volume in finding {step}. A flowing gas needs that at constant "
        "pressure.",
        "k: ratio of heat capacities",
        COMMON,
    ),
    Entry(
        "bare choked nozzle",
        f"{_DISCHARGE} | compressible.choked_discharge",
        "1",
        "That is the flow through a bare choked nozzle. Friction in the pipe cuts it down.",
        is_method=True,
    ),
    Entry(
        "no pipe friction",
        _DISCHARGE,
        "compressible.nozzle_flux_ratio(pressure_ratio, k)",
        "That is the flow through a bare nozzle. Friction in the pipe cuts it down.",
    ),
    # Entries of one name are also tried together, as by a student who holds to one wrong model throughout.
    Entry("taken as choked", _DISCHARGE, "compressible.choked_discharge(resistance, k)", _AS_CHOKED),
    Entry("taken as choked", _RESISTANCE, "with pressure_ratio = 0.001", _AS_CHOKED),
    Entry(
        "taken as choked",
        "compressible.nozzle_flux_ratio",
        "1",
        "That takes the opening as choked without checking. Compare the ratio of pressures with the critical one.",
    ),
    Entry(
        "taken as a liquid",
        _DISCHARGE,
        f"sqrt(2 * (1 - pressure_ratio) / (1 + resistance) / {_CHOKED_SQUARED})",
        _AS_LIQUID,
    ),
    Entry(
        "taken as a liquid",
        _RESISTANCE,
        f"2 * (1 - pressure_ratio) / flux_ratio**2 / {_CHOKED_SQUARED} - 1",
        _AS_LIQUID,
    ),
    Entry(
        "taken as a liquid",
        "compressible.nozzle_flux_ratio",
        f"sqrt(2 * (1 - pressure_ratio) / {_CHOKED_SQUARED})",
        "That treats the gas as incompressible, but it expands through the opening.",
    ),
    Entry(
        "liquid with friction alone",
        _DISCHARGE,
        f"sqrt(2 * (1 - pressure_ratio) / resistance / {_CHOKED_SQUARED})",
        _AS_LIQUID,
        weight=COMMON,
    ),
    Entry(
        "liquid with friction alone",
        _RESISTANCE,
        f"2 * (1 - pressure_ratio) / flux_ratio**2 / {_CHOKED_SQUARED}",
        _AS_LIQUID,
        weight=COMMON,
    ),
    Entry("long pipe", _DISCHARGE, f"sqrt((1 - pressure_ratio**2) / resistance / {_CHOKED_SQUARED})", _AS_LONG),
    Entry("long pipe", _RESISTANCE, f"(1 - pressure_ratio**2) / flux_ratio**2 / {_CHOKED_SQUARED}", _AS_LONG),
    Entry(
        "isothermal pipe",
        _DISCHARGE,
        f"sqrt((1 - pressure_ratio**2) / (resistance - 2 * ln(pressure_ratio)) / {_CHOKED_SQUARED})",
        "That uses the isothermal pipe equation right from the tank, which leaves out the entrance and any choking.",
        weight=COMMON,
    ),
    Entry(
        "isothermal pipe",
        _RESISTANCE,
        f"(1 - {_OUTLET}**2) / flux_ratio**2 / {_CHOKED_SQUARED} + 2 * ln({_OUTLET})",
        "That uses the isothermal pipe equation right from the tank, which leaves out the entrance.",
        weight=COMMON,
    ),
    Entry(
        "choking overlooked",
        "compressible.nozzle_flux_ratio",
        "sqrt(2 / (k - 1) * (pressure_ratio**(2 / k) - pressure_ratio**((k + 1) / k)) / (2 / (k + 1))**((k + 1) / "
        "(k - 1)))",
        "That lets the throat fall to the pressure outside. Compare the ratio of pressures with the critical one.",
    ),
)
