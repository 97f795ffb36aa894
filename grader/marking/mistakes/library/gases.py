"""Slips in the flow and compression of gases."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_DISCHARGE = "compressible.discharge"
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
    Entry(
        "taken as choked",
        _DISCHARGE,
        "compressible.choked_discharge(resistance, k)",
        "That takes the pipe as choked without checking. Compare the pressure at its exit with that outside.",
    ),
    Entry(
        "liquid in a pipe",
        _DISCHARGE,
        "sqrt(2 * (1 - pressure_ratio) / (1 + resistance) / k / (2 / (k + 1))**((k + 1) / (k - 1)))",
        "That treats the gas as incompressible at the density in the tank, but it thins along the pipe.",
    ),
    Entry(
        "long pipe",
        _DISCHARGE,
        "sqrt((1 - pressure_ratio**2) / resistance / k / (2 / (k + 1))**((k + 1) / (k - 1)))",
        "That uses the equation for a long isothermal pipe, which leaves out the gas's acceleration.",
    ),
    Entry(
        "isothermal pipe",
        _DISCHARGE,
        "sqrt((1 - pressure_ratio**2) / (resistance - 2 * ln(pressure_ratio)) / k / (2 / (k + 1))**((k + 1) / (k - "
        "1)))",
        "That uses the isothermal pipe equation right from the tank, which leaves out the entrance and any choking.",
        weight=COMMON,
    ),
    Entry(
        "nozzle taken as choked",
        "compressible.nozzle_flux_ratio",
        "1",
        "That takes the opening as choked without checking. Compare the ratio of pressures with the critical one.",
    ),
    Entry(
        "liquid in a nozzle",
        "compressible.nozzle_flux_ratio",
        "sqrt(2 * (1 - pressure_ratio) / k / (2 / (k + 1))**((k + 1) / (k - 1)))",
        "That treats the gas as incompressible, but it expands through the opening.",
    ),
    Entry(
        "choking overlooked",
        "compressible.nozzle_flux_ratio",
        "sqrt(2 / (k - 1) * (pressure_ratio**(2 / k) - pressure_ratio**((k + 1) / k)) / (2 / (k + 1))**((k + 1) / "
        "(k - 1)))",
        "That lets the throat fall to the pressure outside. Compare the ratio of pressures with the critical one.",
    ),
)
