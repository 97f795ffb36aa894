"""What kind of quantity a name stands for, judged from its unit and the letter that custom gives it."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from grader import units

_NOUNS = {
    "m": {
        "d|D|bore|diameter": "diameter",
        "r|R|radius": "radius",
        "h|H|z|dz|dh": "height",
        "eps": "roughness",
        "gap": "gap",
        "t|dx|delta": "thickness",
        "": "length",
    },
    "m^2": {"": "area"},
    "m^3": {"": "volume"},
    "s": {"": "time"},
    "kg": {"": "mass"},
    "K": {"": "temperature"},
    "delta_degC": {"": "temperature difference"},
    "Pa": {"tau|excess": "stress", "dp": "pressure difference", "": "pressure"},
    "m/s": {"": "velocity"},
    "kg/m^3": {"": "density"},
    "Pa*s": {"K": "consistency", "": "viscosity"},
    "kg/s": {"": "mass flow"},
    "mol/s": {"": "molar flow"},
    "m^3/s": {"S": "pumping speed", "C": "conductance", "": "flow"},
    "kg/(m^2*s)": {"": "mass flux"},
    "kg/mol": {"": "molar mass"},
    "J/(kg*K)": {"": "specific heat"},
    "J/(mol*K)": {"": "molar heat capacity"},
    "J/K": {"": "heat capacity"},
    "W/K": {"mC": "heat-capacity flow", "": "conductance"},
    "W/(m^2*K)": {"U": "overall coefficient", "": "heat transfer coefficient"},
    "W/(m*K)": {"": "conductivity"},
    "m^2/s": {"": "diffusivity"},
    "W": {"q": "heat rate", "Q": "throughput", "": "power"},
    "W/m^2": {"": "heat flux"},
    "W/m": {"": "heat rate per metre"},
    "J": {"T": "torque", "Q|q": "heat", "": "energy"},
    "J/kg": {"F": "friction loss", "W": "work", "lam": "latent heat", "H|h|dh": "enthalpy", "": "energy per kilogram"},
    "J/mol": {"": "energy per mole"},
    "N": {"": "force"},
    "1/s": {"gammadot|Gamma": "shear rate", "N|omega": "speed of rotation", "": "rate"},
    "K/W": {"": "resistance"},
    "s/m^3": {"": "resistance"},
    "": {
        "Re": "Reynolds number",
        "Pr": "Prandtl number",
        "Nu": "Nusselt number",
        "Bi": "Biot number",
        "Fo": "Fourier number",
        "Ar": "Archimedes number",
        "He": "Hedström number",
        "Ma": "Mach number",
        "NTU": "number of transfer units",
        "f": "friction factor",
        "eta|eff|efficiency|P": "efficiency",
        "Z": "compressibility factor",
        "k": "ratio of heat capacities",
        "theta|thetabar": "share of the temperature change",
        "r|R|ratio|gain": "ratio",
        "x|X|w|share": "fraction",
        "N|n": "number",
        "": "factor",
    },
}
NOUNS = frozenset(noun for nouns in _NOUNS.values() for noun in nouns.values())
_MONEY = list(units.BASES).index("[currency]")


@dataclass(frozen=True)
class Quantity:
    noun: str
    stem: str
    """The name without its subscripts: `T` of `T_in`, `rho` of `water.rho`."""
    kind: tuple[units.Dimension, bool]
    """Equal for two quantities that could take each other's place."""

    @property
    def is_pure(self) -> bool:
        return self.kind[0] == units.DIMENSIONLESS


def stem(name: str) -> str:
    return re.split(r"[_\d]", name.rpartition(".")[2])[0]


@cache
def _nouns() -> dict[tuple[units.Dimension, bool], dict[str, str]]:
    return {_kind(unit): nouns for unit, nouns in _NOUNS.items()}


def _kind(unit: str) -> tuple[units.Dimension, bool]:
    size = units.sized(unit)
    return size.dimension, size.is_temperature


@lru_cache(maxsize=8192)
def quantity(name: str, unit: str) -> Quantity:
    kind, letter = _kind(unit), stem(name)
    if unit in ("degree", "deg", "rad", "radian"):
        return Quantity("angle", letter, kind)
    nouns = _nouns().get(kind) or {"": ("price" if letter == "price" else "cost") if kind[0][_MONEY] else "quantity"}
    return Quantity(
        next(noun for stems, noun in nouns.items() if not stems or letter in stems.split("|")), letter, kind
    )
