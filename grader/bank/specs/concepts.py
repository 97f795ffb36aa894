"""What a problem is about, by the names that teachers use, told from the relations and sections that it uses.

Only the spec's text is looked at, so that listing the bank stays quick.
"""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

_BETWEEN_WORDS = str.maketrans(dict.fromkeys("()[]{}*/+-=<>,:;'\"$^\\", " "))


@dataclass(frozen=True)
class Concept:
    name: str
    also: str
    """Its other names, for search."""
    signs: str
    """Any of these shows it: a function called, a given, step or word of the solver, an item cited, or a #topic.
    A `*` ends a sign that need only start so, and `+` joins signs that must come together."""


# From the particular to the general, since a short list shows the first few.
CONCEPTS = (
    Concept(
        "LMTD",
        "log mean temperature difference logarithmic",
        "log_mean+U* log_mean+degC log_mean+#recuperators eq:lmtd",
    ),
    Concept("NTU", "effectiveness efficiency number of transfer units e-NTU P-NTU", "NTU* eq:ntu"),
    Concept("correction factor", "F factor multipass", "exchangers.shell_and_tube_c* exchangers.crossflow_c*"),
    Concept("shell and tube", "multipass", "exchangers.shell*"),
    Concept("crossflow", "cross flow", "exchangers.crossflow* staging.crossflow staging.thin_layer"),
    Concept("countercurrent", "counterflow counter current", "exchangers.counterc* staging.counterf* countercurrent"),
    Concept("cocurrent", "parallel flow co current", "exchangers.cocurrent regenerators.cocurrent cocurrent"),
    Concept("bayonet tube", "", "exchangers.bayonet*"),
    Concept("batch heating", "cooling stirred tank", "exchangers.batch_time eq:batch batch+#recuperators"),
    Concept("Biot number", "", "Bi Bi_* Biot eq:biot"),
    Concept("Fourier number", "", "Fo Fo_* Fo1"),
    Concept("Heisler charts", "Gurney Lurie one term series", "transient.*"),
    Concept("lumped capacitance", "capacity", "lump lumped eq:lumped"),
    Concept("semi-infinite solid", "error function erf", "erf erfc semi+infinite eq:semi-infinite"),
    Concept("Buckingham equation", "Reiner", "rheology.buckingham Buckingham eq:buckingham"),
    Concept("Hedström number", "", "He+tau0"),
    Concept("Dodge-Metzner", "", "rheology.dodge_metzner"),
    Concept("Bingham plastic", "", "tau0+eta+#non-newtonian rheology.bingham Bingham"),
    Concept("Herschel-Bulkley", "general plastic", "tau0+K+n rheology.laminar_velocity"),
    Concept("power-law fluid", "Ostwald pseudoplastic dilatant shear thinning thickening", "n+#non-newtonian"),
    Concept("yield stress", "", "tau0 tau_0"),
    Concept("viscometry", "viscometer rheometer flow curve", "rheology.fitted_consistency torque+#non-newtonian"),
    Concept("Rabinowitsch correction", "Mooney", "Gamma+gammadot_w"),
    Concept("least squares", "curve fit regression", "fit_exponent fit_coefficient intercept"),
    Concept("Fanno flow", "adiabatic pipe Lapple", "compressible.disch* compressible.chok* compressible.pipe_*"),
    Concept("isothermal gas flow", "", "compressible.isothermal* isothermal+#compressible-flow eq:isothermal-pipe"),
    Concept("choked flow", "choking critical sonic", "compressible.crit* compressible.chok* vacuum.crit* choke*"),
    Concept("nozzle flow", "isentropic", "compressible.nozzle* compressible.inlet_mach compressible.crit*"),
    Concept("Mach number", "speed of sound", "Ma Ma_* Ma1 Ma2 Mach"),
    Concept("Moody chart", "Colebrook roughness", "pipes.*"),
    Concept(
        "friction factor", "Fanning Darcy Weisbach head loss", "pipes.* rheology.b* rheology.d* f+Re* f+#pipe-flow"
    ),
    Concept(
        "Hagen-Poiseuille",
        "laminar pipe flow",
        "Poiseuille vacuum.laminar_pipe eq:laminar-friction #pipe-flow+laminar+32 #pipe-flow+laminar+16 "
        "#pipe-flow+laminar+128 #pipe-flow+#derivations+tube #pipe-flow+#derivations+pipe",
    ),
    Concept("fittings", "minor losses equivalent length", "fittings+#pipe-flow elbows L_eq* table:fittings"),
    Concept("equivalent diameter", "hydraulic diameter radius", "d_e+#pipe-flow perimeter+Re eq:equivalent-diameter"),
    Concept("Knudsen flow", "free molecular rarefied", "vacuum.molecular* molecular+#vacuum-flow"),
    Concept("conductance", "pumping speed throughput", "#vacuum-flow"),
    Concept("pump-down", "pumpdown evacuation", "vacuum.interval_times V+t+#vacuum-flow"),
    Concept("minimum fluidisation", "incipient", "beds.min* beds.chit* u_mf"),
    Concept("Ergun equation", "Kozeny Carman Blake Burke Plummer", "beds.ergun* beds.min* Ergun eq:ergun*"),
    Concept("Archimedes number", "Galileo", "Ar Ar_*"),
    Concept("sphericity", "shape factor", "sphericity"),
    Concept("Stokes's law", "creeping flow", "Stokes eq:stokes"),
    Concept("terminal velocity", "settling sedimentation", "particles.* u_t"),
    Concept("drag coefficient", "", "particles.drag* C_D* drag+#falling-particles"),
    Concept("Ranz-Marshall", "", "convection.single_particle Ranz eq:ranz-marshall"),
    Concept("Nusselt number", "Prandtl film coefficient", "Nu Nu_* convection.single* convection.pack*"),
    Concept("Dittus-Boelter", "Sieder Tate Colburn", "convection.pipe_t* eq:turbulent-film"),
    Concept("natural convection", "free Rayleigh Grashof", "convection.natural* convection.air_* Ra Gr"),
    Concept("view factor", "shape configuration", "radiation.facing* radiation.perp* radiation.patch* radiation.sph*"),
    Concept("radiation", "Stefan Boltzmann emissivity grey gray black body", "sigma_sb radiation.*"),
    Concept("Plank's equation", "freezing time", "droplets.freezing_time"),
    Concept("resistances in series", "thermal overall coefficient", "#combined-resistances conduction.*"),
    Concept(
        "adiabatic compression", "isentropic compressor expansion", "adiabatic+k+#energy-balances eq:adiabatic-work"
    ),
    Concept(
        "Bernoulli",
        "mechanical energy balance",
        "Bernoulli eq:bernoulli eq:mechanical-energy eq:pipe-balance mechanical+balance "
        "g+#energy-balances g+#pipe-flow",
    ),
    Concept("Reynolds number", "", "Re Re_* Re1"),
    Concept("heat exchanger", "recuperator", "#recuperators exchangers.* log_mean+U*"),
    Concept("regenerator", "heat exchanger thermal storage", "#regenerators regenerators.*"),
    Concept("direct-contact exchanger", "heat exchanger gas solid", "#gas-solid-exchangers staging.*"),
    Concept("transient conduction", "unsteady", "#unsteady-conduction transient.*"),
    Concept("rheology", "non-Newtonian", "#non-newtonian rheology.*"),
    Concept("compressible flow", "gas dynamics", "#compressible-flow compressible.*"),
    Concept("packed bed", "fixed porous media", "#packed-beds beds.ergun*"),
    Concept("fluidised bed", "fluidisation", "#fluidized-beds fluidised+#mixed-heat-problems convection.immersed*"),
    Concept("energy balance", "first law heat balance", "#energy-balances #mixed-heat-problems"),
)


def concepts_of(steps: str, topics: Sequence[str]) -> tuple[Concept, ...]:
    """`steps` is the text of a spec's givens, solver and hints, with what the hints of its parts cite."""
    words = set(steps.translate(_BETWEEN_WORDS).split())
    words |= {piece for word in words if "." in word for piece in word.split(".")}
    words |= {*re.findall(r"\[\[(\w+:[\w.-]+)", steps), *(f"#{topic}" for topic in topics)}
    words.update(*map(_starts_of, tuple(words)))
    return tuple(concept for concept, ways in _ways() if any(map(words.issuperset, ways)))


def folded(text: str) -> str:
    """Text as search compares it: without capitals, accents or hyphens, and with British -ise."""
    plain = text if text.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text))
    return " ".join(re.sub(r"['’]s\b|[-–'’]", " ", plain.casefold()).split()).replace("iz", "is")


def finds(word: str, text: str) -> bool:
    """Whether folded text holds a word. A concept's name must start a word, or NTU would find every venturi."""
    word = folded(word)
    name = next((name for name in (word, word.removesuffix("s")) if f" {name} " in _vocabulary()), None)
    return re.search(rf"\b{re.escape(name)}", text) is not None if name else word in text


@cache
def _vocabulary() -> str:
    return f" {folded(' '.join(f'{concept.name} {concept.also}' for concept in CONCEPTS))} "


@cache
def _ways() -> list[tuple[Concept, list[set[str]]]]:
    return [(concept, [set(way.split("+")) for way in concept.signs.split()]) for concept in CONCEPTS]


@cache
def _starts() -> tuple[str, ...]:
    return tuple({sign[:-1] for _, ways in _ways() for way in ways for sign in way if sign.endswith("*")})


@cache
def _starts_of(word: str) -> tuple[str, ...]:
    """The signs with a `*` that a word shows."""
    return tuple(f"{start}*" for start in _starts() if word.startswith(start)) if word.startswith(_starts()) else ()
