"""Tables of the properties of fluids, solids and surfaces."""

from collections.abc import Sequence

from grader.physics import properties
from grader.render.charts.model import Table


def _figures(value: float) -> str:
    return f"{float(f'{value:.3g}'):g}"


def _fluids(title: str, fluids: Sequence[properties.Fluid], unit: str, scale: float, note: str = "") -> Table:
    head = ["Fluid", "$T$, °C", r"$\rho$, kg/m³", "$C_p$, J/(kg·K)", rf"$\mu$, {unit}", "$k$, W/(m·K)", "$Pr$"]
    rows = []
    for fluid in fluids:
        values = (fluid.celsius, fluid.density, fluid.specific_heat, fluid.viscosity / scale, fluid.conductivity)
        rows.append([fluid.name, *(f"{value:g}" for value in values), _figures(fluid.prandtl)])
    return Table(title, head, rows, note)


def liquids() -> Table:
    note = "A liquid above its normal boiling point is at its own vapour pressure."
    return _fluids("Water and other liquids", properties.WATER + properties.LIQUIDS, "mPa·s", 1e-3, note)


def gases() -> Table:
    note = "Of these, only the density changes much with the pressure."
    return _fluids("Air and other gases at one atmosphere", properties.AIR + properties.GASES, "µPa·s", 1e-6, note)


def solids() -> Table:
    head = ["Solid", r"$\rho$, kg/m³", "$C$, J/(kg·K)", "$k$, W/(m·K)", r"$\alpha$, mm²/s"]
    rows = []
    for solid in properties.SOLIDS:
        values = (solid.density, solid.specific_heat, solid.conductivity)
        rows.append([solid.name, *(f"{value:g}" for value in values), _figures(solid.diffusivity * 1e6)])
    return Table("Solids near room temperature", head, rows)


def surfaces() -> Table:
    rows = [[each.name, f"{each.solar_absorptivity:.2f}", f"{each.emissivity:.2f}"] for each in properties.SURFACES]
    return Table("Typical surfaces near room temperature", ["Surface", "Absorptivity for sunlight", "Emissivity"], rows)


EXHIBITS = {"liquids": liquids, "gases": gases, "solids": solids, "surfaces": surfaces}
