"""The plot of each least-squares fit, and the flow curve of a fluid that is not Newtonian."""

import ast
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from grader import units
from grader.bank.solving.expressions import dotted
from grader.bank.solving.functions import BUILTINS
from grader.bank.solving.readings import NONE, Call, calls
from grader.bank.solving.variant import Variant
from grader.bank.text import markup
from grader.bank.text.markup import Line, Span
from grader.bank.text.notation import Symbol, in_symbols
from grader.bank.text.working.symbols import problem_symbols
from grader.render.charts import plotting, scales
from grader.render.charts.model import Point
from grader.render.charts.plotting import Plot
from grader.render.pictures.picture import HEIGHT, WIDTH, Picture, dot, equals, printed, unit_of, words

_FITS = {"slope": False, "intercept": False, "fit_exponent": True, "fit_coefficient": True}
"""Whether each is a fit to logarithms."""
_FITTED_CURVE = "rheology.fitted_consistency"
_MARKED_STRESSES = ("tau_w", "tau1", "tau_1")


@dataclass(frozen=True)
class _Column:
    """The values on one axis, in the unit that the problem gives them."""

    label: str
    unit: str
    si: Any

    def shown(self, value: float) -> float:
        return float(units.sized(self.unit).from_si(value))


@dataclass(frozen=True)
class _Fluid:
    yield_stress: float
    consistency: float
    index: float

    def stress(self, rate: float) -> float:
        return self.yield_stress + self.consistency * math.pow(rate, self.index)

    def rate(self, stress: float) -> float:
        return math.pow((stress - self.yield_stress) / self.consistency, 1 / self.index)


def plots(variant: Variant) -> Iterator[tuple[str, Picture]]:
    drawn = set()
    for name, step in variant.problem.solver.steps.items():
        for call in calls(step, variant.values) if step.spec.chart != NONE else ():
            if call.name in _FITS and (key := (_FITS[call.name], *map(ast.dump, call.nodes))) not in drawn:
                drawn.add(key)
                yield name, _fit(variant, call, log=_FITS[call.name])


def flow_curves(variant: Variant) -> Iterator[tuple[str, Picture]]:
    """Through the readings, where a step fits them; or else through the stress at the wall."""
    steps, values = variant.problem.solver.steps, variant.values
    if _FITTED_CURVE in variant.problem.relations:
        for name, step in steps.items():
            fitted = (call for call in calls(step, values) if call.name == _FITTED_CURVE and step.spec.chart != NONE)
            yield from ((name, _fitted_curve(variant, call)) for call in fitted)
        return
    marked = next((name for name in _MARKED_STRESSES if name in steps and isinstance(values[name], float)), None)
    if marked and "non-newtonian" in variant.problem.spec.topics and (fluid := _named_fluid(variant)):
        last = [name for name in steps if name in (marked, "K", "n", "eta", "tau0")][-1]
        if values[marked] > fluid.yield_stress and steps[last].spec.chart != NONE:
            point = (fluid.rate(values[marked]), values[marked])
            stress = equals(problem_symbols(variant.problem)[marked], point[1], "Pa")
            yield last, _flow_curve(fluid, [point], (words(". The point is at "), *stress, words(".")))


def _column(variant: Variant, node: ast.expr, values: Any) -> _Column:
    unit = unit_of(variant, dotted(node))
    symbols = problem_symbols(variant.problem)
    tex = in_symbols(node, lambda name: Symbol(symbols.get(name, name)), stacked=False).tex
    named = " (SI units)" if unit is None else f" ({units.pretty(unit)})" * bool(unit)
    return _Column(f"${tex}${named}", unit or "", values)


def _fit(variant: Variant, call: Call, *, log: bool) -> Picture:
    x, y = (_column(variant, node, values) for node, values in zip(call.nodes, call.inputs, strict=True))
    slope, level = (BUILTINS[name].function(x.si, y.si) for name, is_log in _FITS.items() if is_log == log)
    ends = [(end, level * end**slope if log else level + slope * end) for end in (x.si.min(), x.si.max())]
    line, points = ([(x.shown(a), y.shown(b)) for a, b in pairs] for pairs in (ends, zip(x.si, y.si, strict=True)))
    across = scales.spanning(x.label, [a for a, _ in points], log=log)
    plot = Plot(across, scales.spanning(y.label, [b for _, b in line + points], log=log), WIDTH, HEIGHT, fine=False)
    drawn = plot.axes() + plotting.stroke(plot.outline(line), 1) + "".join(dot(*plot.at(*point)) for point in points)
    ending = f", on log scales. Its slope is {printed(slope, '')}." if log else "."
    detail = f"{markup.plain_line(markup.line(f'{y.label} against {x.label}'))}: {_listed(points)}."
    return Picture(plot.svg(drawn), (words(f"The least-squares line through the readings{ending}"),), detail)


def _fitted_curve(variant: Variant, call: Call) -> Picture:
    stresses, rates, index = call.inputs
    # Where there is a yield stress, the power law is fitted to what is left after taking it away.
    source = variant.problem.solver.steps.get(dotted(call.nodes[0]) or "")
    tree = source.expressions[0].tree if source else call.nodes[0]
    is_excess = any(isinstance(node, ast.Sub) for node in ast.walk(tree))
    yielding = _scalar(variant, "tau0", "Pa") or _scalar(variant, "tau_0", "Pa")
    if is_excess and not yielding:
        return _fit(variant, Call(ast.Call(ast.Name("slope"), call.nodes[1::-1], []), call.values), log=True)
    fluid = _Fluid(yielding if is_excess else 0.0, call.result, index)
    points = list(zip(rates.tolist(), (stresses + fluid.yield_stress).tolist(), strict=True))
    return _flow_curve(fluid, points, (words(", through the readings."),))


def _named_fluid(variant: Variant) -> _Fluid | None:
    """The fluid that the booklet's names describe: `K` and `n`, or `eta`, and any `tau0`."""
    yielding, plastic = _scalar(variant, "tau0", "Pa"), _scalar(variant, "eta", "Pa*s")
    consistency, index = variant.values.get("K"), variant.values.get("n")
    if isinstance(consistency, float) and isinstance(index, float) and "Pa" in (unit_of(variant, "K") or ""):
        return _Fluid(yielding, consistency, index)
    return _Fluid(yielding, plastic, 1.0) if plastic and yielding else None


def _scalar(variant: Variant, name: str, like: str) -> float:
    """A name's one value, if it has this kind of unit; otherwise zero."""
    unit, value = unit_of(variant, name), variant.values.get(name)
    fits = unit is not None and units.sized(unit).dimension == units.sized(like).dimension
    return value if fits and isinstance(value, float) else 0.0


def _flow_curve(fluid: _Fluid, points: Sequence[Point], ending: Line) -> Picture:
    fastest = max(rate for rate, _ in points) * (1.05 if len(points) > 1 else 1.4)
    # The curve bends most near rest, so the points crowd there.
    curve = [(rate, fluid.stress(rate)) for rate in (fastest * (step / 24) ** 3 for step in range(25))]
    across = scales.spanning(r"Shear rate, $\dot{\gamma}$ (1/s)", [0, fastest])
    up = scales.spanning(r"Shear stress, $\tau$ (Pa)", [0, curve[-1][1], *(stress for _, stress in points)])
    plot = Plot(across, up, WIDTH, HEIGHT, fine=False, margin=14)
    dots = "".join(dot(*plot.at(*point), ringed=len(points) == 1) for point in points)
    power = r"\eta \dot{\gamma}" if fluid.index == 1 and fluid.yield_stress else r"K \dot{\gamma}^n"
    law = Span("maths", r"\tau = " + r"\tau_0 + " * bool(fluid.yield_stress) + power)
    start = f"a yield stress of {printed(fluid.yield_stress, 'Pa')}" if fluid.yield_stress else "the origin"
    bend = "is straight" if fluid.index == 1 else "flattens" if fluid.index < 1 else "steepens"
    return Picture(
        plot.svg(plot.axes(), plotting.stroke(plot.outline(curve), 1), dots),
        (words("The flow curve, "), law, *ending),
        f"It starts at {start} and {bend}. Shear rate in 1/s and stress in Pa: {_listed(points)}.",
    )


def _listed(points: Sequence[Point]) -> str:
    return ", ".join(f"({printed(x, '', 3)}, {printed(y, '', 3)})" for x, y in points[:12])
