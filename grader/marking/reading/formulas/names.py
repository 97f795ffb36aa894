"""The name on the left of a formula, where it is the name of something other than what is asked."""

import re
from functools import lru_cache

from grader.marking.reading.quantities.asked import asked_unit

# Names that every textbook uses, and the units of all that each can stand for.
_CUSTOMARY = {
    "rho ρ density": "kg/m^3",
    "tau τ": "Pa s N*m percent",
    "stress pressure": "Pa Pa/m",
    "mu μ viscosity": "Pa*s m^2/s",
    "velocity speed": "m/s 1/s kg/(m^2*s)",
    "u v": "m/s m^3 m^3/s m^3/kg m^2/s J/kg W/(m^2*K) Pa*s",
    "p": "Pa W m kg*m/s",
    "Re Nu Pr Bi Fo": "percent",
    "F force": "N N/m J/kg m kg/s mol/s m^3/s percent",
    "Q": "m^3/s m^2/s W J J/kg W/m^2 W/m W/m^3 Pa*m^3/s percent",
    "q": "m^3/s m^2/s m/s Pa W J J/kg W/m^2 W/m W/m^3 percent",
}
_UNITS = {name: kinds.split() for names, kinds in _CUSTOMARY.items() for name in names.split()}
# What a question asks for, as it words it, and the names of other quantities that have the same unit.
_CONFUSED = {
    "diameter": ("diameter", r"[rR](?:_?max|_?min)?|.*radius"),
    "radius": ("radius", r"[dD](?:_?max|_?min)?|.*diameter"),
    "mean velocity": ("(?:mean|average) velocity", r"[uvUV][_ ]?max|max.* velocity"),
    "greatest velocity": ("(?:greatest|maximum) velocity", r"[uvUV][_ ]?(?:avg?|mean)|(?:mean|average) velocity"),
    "friction factor": ("friction factor", r"(?:N_?)?Re|Reynolds.*|τ|tau"),
    "stress": ("stress", r"(?:Δ|d|[Dd]elta ?)?[pP]|pressure.*"),
    "Reynolds number": ("Reynolds number", r"f|.*friction factor"),
    "pressure": (r"\b(?:the|absolute) pressure (?=\$|at\b)", r".*(?:drop|difference|ratio|gradient|change).*"),
    "absolute pressure": ("absolute pressure", r".*(?:gauge|drop|difference|ratio|gradient|change).*"),
}
_NAME = re.compile(
    r"(?P<change>Δ ?|[Dd]elta[ _]?|d(?=[pPTuvz](?![a-z])))?"
    r"(?P<base>[^\W\d_]+?)(?:_?(?P<place>\d+)|_\w+|max|min|avg)?(?: ?\(\w+\))?"
)
_DERIVATIVE = re.compile(r"\(?[d∂]([^\W\d]\w*) ?/ ?[d∂][^\W\d]\w*\)?")


@lru_cache(maxsize=1024)
def noun_of(asked: str) -> str:
    """The first quantity in these words of a question that is easily confused with another, if there is one."""
    found = [(match.start(), noun) for noun, (words, _) in _CONFUSED.items() if (match := re.search(words, asked))]
    return min(found)[1] if found else ""


def names_another(side: str, unit: str, unknown: str, noun: str, symbols: tuple[str, ...]) -> bool:
    """Whether `side = ...` is a statement about another quantity, however right its formula is for the asked one."""
    asked, name = _NAME.fullmatch(unknown), _NAME.fullmatch(side)
    if side == unknown:
        return False
    if noun in _CONFUSED and re.fullmatch(_CONFUSED[noun][1], side):
        return True
    if derivative := _DERIVATIVE.fullmatch(side):
        is_asked = asked is not None and derivative[1] in (unknown, asked["base"]) and not asked["change"]
        return is_asked or (derivative[1] in ("u", "v") and _is_in(unit, ["m/s"]))
    if not name:
        return False
    if asked and asked["place"] and name["place"] and asked["place"] != name["place"]:
        return True
    if asked and asked["base"].lower() == name["base"].lower():
        return bool(name["change"] and not asked["change"])
    if asked and name["place"] and name["base"] in symbols:
        return True
    kinds = _UNITS.get(name["base"])
    return bool(kinds and unit and not _is_in(unit, kinds))


def _is_in(unit: str, kinds: list[str]) -> bool:
    return any(asked_unit(unit).measures(kind) for kind in kinds)
