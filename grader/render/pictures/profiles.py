"""The temperatures along an exchanger, as far as a problem's steps tell them."""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from grader import units
from grader.bank.solving.expressions import dotted, expression
from grader.bank.solving.readings import NONE, Call, calls, listed
from grader.bank.solving.variant import Variant
from grader.bank.text.working.order import idle, in_order
from grader.render.pictures.picture import unit_of

FLOWS = {
    "countercurrent": "Countercurrent flow.",
    "cocurrent": "Cocurrent flow.",
    "crossflow": "This is crossflow, drawn like countercurrent flow only to compare the inlets and mean outlets.",
    "other": "The flow is not truly countercurrent, so the broken lines only join inlets to outlets.",
}
_BROKEN = ("crossflow", "other")
_PAIRED = "The ends are paired as in countercurrent flow."
_EFFICIENCIES = {
    "exchangers.countercurrent": "countercurrent",
    "exchangers.cocurrent": "cocurrent",
    "exchangers.shell_and_tube": "other",
    "exchangers.crossflow": "crossflow",
}


@dataclass(frozen=True)
class Profile:
    stations: tuple[tuple[float, float], ...]
    """The hot and the cold stream's temperatures, in kelvin, at each end and wherever two zones meet."""
    unit: str
    note: str
    ends_only: bool = False
    """Whether the temperatures between the stations are not those of straight lines."""
    subject: str = "the two streams"
    heat: tuple[float, str] | None = None
    """All the heat that passes, in SI, and its unit, where the axis is to have a scale."""

    @property
    def is_possible(self) -> bool:
        """Whether the streams never cross, and each only rises or only falls."""
        hot, cold = zip(*self.stations, strict=True)
        changes = [[b - a for a, b in pairwise(stream)] for stream in (hot, cold)]
        is_steady = all(min(change) > -1e-9 or max(change) < 1e-9 for change in changes)
        return is_steady and all(h > c - 1e-9 for h, c in self.stations) and len({*hot, *cold}) > 1


@dataclass(frozen=True)
class Batch:
    start: float
    end: float
    limit: float
    """The temperature that the batch tends to."""
    time: float
    unit: str


def profiles(variant: Variant) -> Iterator[tuple[str, Profile | Batch]]:
    """Each profile with the step that completes it: the last to give one of its temperatures."""
    found, order = list(_profiles(variant)), in_order(variant.problem)
    given = stated_temperatures(variant) if found else {}
    for name, profile in found:
        if isinstance(profile, Profile):
            shown = (value for station in profile.stations for value in station)
            sources = [source for value in shown if (source := source_of(value, given)) in order]
            letters = [letter for letter, part in variant.problem.parts.items() if part.step in (name, *sources)]
            if len(found) > 1 and letters and profile.subject == Profile.subject:
                yield (
                    max([name, *sources], key=order.index),
                    replace(profile, subject=f"the two streams in part ({letters[-1]})"),
                )
            else:
                yield max([name, *sources], key=order.index), profile
        else:
            yield name, profile


def stated_temperatures(variant: Variant) -> dict[str, float]:
    """The temperatures that are given or worked out, in that order. A diagram may print no others."""
    skipped = idle(variant.problem, variant.values)
    names = (*variant.data, *(name for name in in_order(variant.problem) if isinstance(name, str)))
    return {name: variant.values[name] for name in names if name not in skipped and _temperature_unit(variant, name)}


def source_of(kelvin: float, stated: Mapping[str, float]) -> str | None:
    return next((name for name, value in stated.items() if math.isclose(value, kelvin, rel_tol=1e-7)), None)


def _profiles(variant: Variant) -> Iterator[tuple[str, Profile | Batch]]:
    """A spec that asks for any gets those alone."""
    steps = variant.problem.solver.steps
    if asked := {name: step.spec.diagram for name, step in steps.items() if step.spec.diagram}:
        yield from ((name, written_profile(variant, written)) for name, written in asked.items())
        return
    found: list[tuple[str, Profile | Batch]] = []
    skipped = idle(variant.problem, variant.values)
    for name, step in steps.items():
        for call in calls(step, variant.values) if step.spec.chart != NONE and name not in skipped else ():
            if call.name == "log_mean" and (zone := _zone(variant, call)):
                _add_zone(found, name, zone)
            elif call.name in _EFFICIENCIES:
                found += _by_efficiency(variant, call, name)
            elif call.name == "exchangers.batch_time":
                found += ((name, batch) for batch in _batch(variant, call))
    yield from found


def written_profile(variant: Variant, written: Mapping[str, str]) -> Profile:
    """Read a step's `diagram`. Raises ValueError, saying what to mend."""
    flow = written.get("flow", "countercurrent")
    if set(written) - {"flow", "note", "of", "heat"} != {"hot", "cold"} or flow not in FLOWS:
        raise ValueError(
            "a diagram has `hot` and `cold`, each in quotes, and may have `of`, `heat`, a `note` and a `flow` "
            f"({', '.join(FLOWS)})."
        )
    streams = [listed(written[stream]) for stream in ("hot", "cold")]
    names = sorted(name for stream in streams for part in stream for name in part.names)
    if unknown := [name for name in names if name not in variant.values]:
        raise ValueError(f'"{unknown[0]}" is not a given or a step.')
    hot, cold = ([part.evaluate(variant.values) for part in stream] for stream in streams)
    hot, cold = (stream * max(len(hot), len(cold), 2) if len(stream) == 1 else stream for stream in (hot, cold))
    unit = next((unit for name in names if (unit := _temperature_unit(variant, name))), None)
    if len(hot) != len(cold) or unit is None or not all(isinstance(value, float) for value in hot + cold):
        raise ValueError(
            "list each stream's temperatures from inlet to outlet: as many for each, or one if it is steady."
        )
    note = written.get("note") or ("" if len(set(hot)) == 1 or len(set(cold)) == 1 else FLOWS[flow])
    subject = written.get("of", Profile.subject)
    stations = tuple(zip(hot, cold if flow == "cocurrent" else cold[::-1], strict=True))
    profile = Profile(stations, unit, note, flow in _BROKEN, subject, _heat(variant, written.get("heat")))
    if not profile.is_possible or hot[0] < hot[-1] or cold[0] > cold[-1]:
        raise ValueError(
            "the hot stream must cool, the cold one warm, and the two never cross. List each from its inlet."
        )
    return profile


def _heat(variant: Variant, written: str | None) -> tuple[float, str] | None:
    """A step, or a share of one such as `eta * Q_all`."""
    if written is None:
        return None
    formula = expression(written)
    own = [unit_of(variant, name) for name in formula.names]
    sized = [unit for unit in own if unit and units.sized(unit).dimension != units.DIMENSIONLESS]
    total = formula.evaluate(variant.values) if None not in own and len(sized) == 1 else None
    if not isinstance(total, float) or total <= 0:
        raise ValueError("`heat` is the step that gives all the heat passed, or a share of that step.")
    return total, sized[0]


def _temperature_unit(variant: Variant, name: str | None) -> str | None:
    unit = unit_of(variant, name)
    is_one = isinstance(variant.values.get(name or ""), float)
    return unit if unit and is_one and units.sized(unit).is_temperature else None


def _gap(variant: Variant, node: ast.AST) -> tuple[float, float, str] | None:
    """The two temperatures, and the first one's unit, in `T_a - T_b` or in a step that is only that."""
    step = variant.problem.solver.steps.get(dotted(node) or "")
    if step and step.spec.formula:
        node = step.expressions[0].tree
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Sub):
        first, second = dotted(node.left) or "", dotted(node.right) or ""
        if (unit := _temperature_unit(variant, first)) and _temperature_unit(variant, second):
            return variant.values[first], variant.values[second], unit
    return None


def _zone(variant: Variant, call: Call) -> Profile | None:
    first, second = (_gap(variant, node) for node in call.nodes)
    if not (first and second):
        return None
    stations = tuple((max(gap[:2]), min(gap[:2])) for gap in (first, second))
    (hot_a, cold_a), (hot_b, cold_b) = stations
    together = (hot_a - hot_b) * (cold_a - cold_b)
    note = "" if together == 0 else FLOWS["cocurrent"] if together < 0 else _PAIRED
    return zone if (zone := Profile(stations, first[2], note)).is_possible else None


def _add_zone(found: list[tuple[str, Profile | Batch]], step: str, zone: Profile) -> None:
    """A zone that starts where an earlier one ends is more of the same exchanger."""
    for place, (_, earlier) in enumerate(found):
        if isinstance(earlier, Profile):
            if set(zone.stations) <= set(earlier.stations):
                return
            for stations in _joined(earlier.stations, zone.stations):
                if (longer := replace(earlier, stations=stations, note="Dashed lines part the zones.")).is_possible:
                    found[place] = (step, longer)
                    return
    found.append((step, zone))


def _joined(
    first: Sequence[tuple[float, float]], second: Sequence[tuple[float, float]]
) -> Iterator[tuple[tuple[float, float], ...]]:
    for a in (first, first[::-1]):
        yield from ((*a, *b[1:]) for b in (second, second[::-1]) if a[-1] == b[0])


def _by_efficiency(variant: Variant, call: Call, source: str) -> list[tuple[str, Profile]]:
    """The inlets are the gap that a later step multiplies the efficiency by, if that step does give an outlet."""
    efficiency, ratio = call.result, call.inputs[1]
    for name, step in variant.problem.solver.steps.items() if isinstance(efficiency, float) else ():
        if (source in step.names or name == source) and _temperature_unit(variant, name) and step.spec.chart != NONE:
            for hot, cold, unit in filter(None, (_gap(variant, node) for node in ast.walk(step.expressions[0].tree))):
                own, other = efficiency * (hot - cold), efficiency * ratio * (hot - cold)
                for fall, rise in ((own, other), (other, own)) if hot > cold else ():
                    if _is_outlet(variant, name, (hot - fall, cold + rise)):
                        colds = (cold, cold + rise) if call.name.endswith(".cocurrent") else (cold + rise, cold)
                        stations = ((hot, colds[0]), (hot - fall, colds[1]))
                        flow = _EFFICIENCIES[call.name]
                        return [(name, Profile(stations, unit, FLOWS[flow], ends_only=flow in _BROKEN))]
    return []


def _is_outlet(variant: Variant, name: str, outlets: tuple[float, float]) -> bool:
    return any(math.isclose(variant.values[name], outlet, rel_tol=1e-9) for outlet in outlets)


def _batch(variant: Variant, call: Call) -> Iterator[Batch]:
    first, last = (_gap(variant, node) for node in call.nodes[2:])
    if first and last and call.result > 0:
        if first[0] == last[0]:
            yield Batch(first[1], last[1], first[0], call.result, first[2])
        elif first[1] == last[1]:
            yield Batch(first[0], last[0], first[1], call.result, first[2])
