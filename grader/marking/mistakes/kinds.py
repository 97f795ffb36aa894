"""The slips that go with a kind of quantity, in whatever formula it stands."""

import ast
from collections.abc import Iterator

from grader import units
from grader.bank.solving.expressions import dotted
from grader.marking.mistakes import trees
from grader.marking.mistakes.slip import CLASSIC, COMMON, OCCASIONAL, RARE, Edit, Site
from grader.physics.constants import ICE_POINT

_HALVED = ("length", "height", "thickness", "time", "area", "mass")
"""Where it is easy to mistake a half for the whole: two faces, two passes, two halves of a cycle."""

_BY_NOUN: dict[str, tuple[tuple[str, float, str, str], ...]] = {
    "diameter": (
        ("radius for diameter", CLASSIC, "x / 2", "That uses a radius where {0} belongs, in finding {step}."),
        ("diameter for radius", CLASSIC, "x * 2", "That treats {0} as if it were a radius, in finding {step}."),
    ),
    "radius": (
        ("diameter for radius", CLASSIC, "x * 2", "That uses a diameter where {0} belongs, in finding {step}."),
        ("radius for diameter", COMMON, "x / 2", "That treats {0} as if it were a diameter, in finding {step}."),
    ),
    "gap": (
        ("twice the gap", COMMON, "x * 2", "That takes the whole gap where half of it belongs, in finding {step}."),
        ("half the gap", COMMON, "x / 2", "That takes half the gap where the whole belongs, in finding {step}."),
    ),
    "pressure": (
        (
            "gauge for absolute",
            OCCASIONAL,
            "x - p_atm",
            "That takes an atmosphere off {0} in finding {step}, where the absolute pressure is needed.",
        ),
        (
            "absolute for gauge",
            RARE,
            "x + p_atm",
            "That adds an atmosphere to {0} in finding {step}. Check which pressures are gauge and which absolute.",
        ),
    ),
    "pressure difference": (
        (
            "atmosphere added",
            RARE * 2,
            "x + p_atm",
            "That adds an atmosphere to {0} in finding {step}. In a difference of pressures the atmosphere cancels.",
        ),
        (
            "atmosphere taken off",
            RARE * 2,
            "x - p_atm",
            "That takes an atmosphere off {0} in finding {step}. In a difference of pressures the atmosphere cancels.",
        ),
    ),
    "density": (
        (
            "density of water",
            OCCASIONAL,
            "1000 + 0 * x",
            "That takes the round figure for fresh water in place of {0} in finding {step}.",
        ),
    ),
    "molar mass": (
        (
            "molar mass of air",
            COMMON,
            "0.0289 + 0 * x",
            "That uses the molar mass of air in finding {step}, but this gas has its own.",
        ),
    ),
    "ratio of heat capacities": (
        (
            "isothermal",
            CLASSIC,
            "1.00001 + 0 * x",
            "That treats the gas as staying at one temperature in finding {step}. Here it changes adiabatically.",
        ),
        (
            "incompressible",
            COMMON,
            "1e5 + 0 * x",
            "That treats the gas as incompressible in finding {step}, but its density changes with the pressure.",
        ),
        (
            "k of air",
            COMMON,
            "1.4 + 0 * x",
            "That uses the ratio of heat capacities of air in finding {step}, but this gas has its own.",
        ),
    ),
    "number": (
        (
            "one for many",
            COMMON,
            "1 + 0 * x",
            "That works as for just one in finding {step}, and takes no account of {0}.",
        ),
        ("one too few", RARE, "x - 1", "That counts one too few in finding {step}."),
    ),
    "number of transfer units": (
        (
            "unlimited surface",
            COMMON,
            "400 + 0 * x",
            "That takes the surface as unlimited in finding {step}. Allow for the transfer units that there are.",
        ),
    ),
    "speed of rotation": (
        (
            "turns for radians",
            CLASSIC,
            "x / (2 * pi)",
            "That leaves {0} in revolutions in finding {step}. Each revolution is 2π radians.",
        ),
    ),
    "angle": (
        (
            "other angle",
            CLASSIC,
            "pi / 2 - x",
            "That measures {0} from the wrong line, and so exchanges sine and cosine, in finding {step}.",
        ),
    ),
}


def edits(site: Site) -> Iterator[Edit]:
    for name, places in site.uses.items():
        if name != site.step.name:
            noun = site.quantity(name).noun
            is_count = name in site.problem.given_names and name not in site.problem.powers
            for label, weight, template, say in _BY_NOUN.get(noun, ()) if noun != "number" or is_count else ():
                if label == "isothermal" and site.step.spec.spread is not None:
                    # It moves a reading so little that, allowed the chart's spread too, it would fit any small error.
                    weight = min(weight, COMMON)
                yield Edit(f"{label} ({name})", weight, site.everywhere(name, template), say, (places[0],))
            if name in site.problem.given_names:
                yield from _unconverted(site, name)
            if name in site.problem.powers:
                say = "That treats the fluid as Newtonian in finding {step}, and so takes no account of its flow index."
                yield Edit("taken as Newtonian", COMMON, site.everywhere(name, "1"), say)
            if noun in _HALVED:
                for word, template in (("twice", "2 * x"), ("half", "x / 2")):
                    say = f"That takes {word} {{0}} in finding {{step}}. {{why}}"
                    yield Edit(f"{word} {name}", OCCASIONAL, site.everywhere(name, template), say, (places[0],))
    yield from _standard_state(site)
    yield from _celsius(site)
    if site.step.evaluate is not None:
        tree = site.pieces[0][0]
        if site.own.noun == "diameter":
            say = "That is the radius, where {step} is wanted."
            yield Edit("radius", COMMON, {tree: trees.written("x / 2", x=tree)}, say)
        elif site.own.noun == "angle":
            say = "That measures {step} from the wrong line."
            yield Edit("other angle", CLASSIC, {tree: trees.written("pi / 2 - x", x=tree)}, say)


def _unconverted(site: Site, name: str) -> Iterator[Edit]:
    unit = site.problem.unit_of[name]
    size = units.sized(unit)
    if size.scale != 1 and not size.offset:
        say = "That uses {0} without converting its unit, in finding {step}."
        if unit == "percent":
            say = "That uses {0} as a percentage in finding {step}, where the fraction is needed."
        changes = site.everywhere(name, f"x / {size.scale!r}")
        yield Edit(f"unit of {name}", OCCASIONAL, changes, say, (site.uses[name][0],))
        for word, seconds in (("min", 60), ("h", 3600), ("day", 86400)):
            if unit.endswith(f"/{word}") and abs(size.scale * seconds - 1) > 1e-9:
                say = "That does not bring {0} to a rate per second, in finding {step}."
                changes = site.everywhere(name, f"x * {seconds}")
                yield Edit(f"time in {name}", COMMON, changes, say, (site.uses[name][0],))


def _standard_state(site: Site) -> Iterator[Edit]:
    """The gas law at 0 °C or room temperature, and one atmosphere, whatever the state of the gas."""
    temperatures, pressures = (
        [n for n in site.uses if site.quantity(n).noun == k] for k in ("temperature", "pressure")
    )
    if "R_gas" not in site.uses or len(temperatures) != 1:
        return
    say = "That takes the gas at standard conditions in finding {step}. Use its own temperature and pressure."
    for label, kelvin, weight in (("0 °C", ICE_POINT, COMMON), ("20 °C", 293.15, RARE), ("25 °C", 298.15, RARE)):
        changes = site.everywhere(temperatures[0], str(kelvin))
        yield Edit(f"gas at {label}", weight, changes, say)
        if len(pressures) == 1:
            yield Edit(f"gas at {label} and 1 atm", weight, changes | site.everywhere(pressures[0], "p_atm"), say)


def _celsius(site: Site) -> Iterator[Edit]:
    """All the step's temperatures in °C, where they are used as more than differences."""
    own = site.step.name
    temperatures = [name for name in site.uses if site.quantity(name).noun == "temperature"]
    if not any(_needs_kelvin(site, node, parent) for node, parent in site.pieces):
        return
    changes = {old: new for name in temperatures for old, new in site.everywhere(name, f"x - {ICE_POINT}").items()}
    if site.own.noun == "temperature" and own not in site.uses and site.step.evaluate is not None:
        tree = site.pieces[0][0]
        changes = {tree: trees.written(f"x + {ICE_POINT}", x=trees.changed(tree, changes))}
    say = "That uses °C in finding {step}, where the law needs the absolute temperature, in kelvin."
    yield Edit("Celsius for kelvin", CLASSIC, changes, say, is_method=True)


def _needs_kelvin(site: Site, node: ast.expr, parent: ast.expr | None) -> bool:
    if parent is None or trees.is_sum(parent):
        return False
    return sum(sign for sign, term in trees.terms(node) if dotted(term) and site.noun(term) == "temperature") != 0
