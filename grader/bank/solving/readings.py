"""Which of the booklet's charts a step reads, and at what point. A step is a reading if it has a `spread`."""

import ast
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any

from grader.bank.solving.expressions import FAILURES, Expression, Values, arguments, called, expression
from grader.bank.specs import citations
from grader.errors import did_you_mean
from grader.physics.constants import GRAVITY
from grader.physics.relation import extrapolating

if TYPE_CHECKING:
    from grader.bank.solving.solver import Step
    from grader.bank.solving.variant import Variant

NONE = "none"
"""As a step's `chart`: show no picture of it."""

_ROUGHNESS = r"\text{relative roughness}"
"""In words, because a problem may call its diameter D or d_e."""
_SHELL_CHARTS = {1: "one_shell", 2: "two_shells", 3: "three_shells", 4: "four_shells"}
_CORRECTIONS = (*_SHELL_CHARTS.values(), "crossflow_unmixed", "crossflow_one_mixed")

FRAMES: dict[str, tuple[float, float, float, float]] = {
    "pipes.friction": (500, 1e8, 0.0015, 0.03),
    "pipes.friction_from_loss": (80, 3e6, 0.0015, 0.03),
    "compressible.discharge": (0, 1, 0, 1.02),
    "compressible.discharge_at_low_k": (0, 1, 0, 1.02),
    "compressible.discharge_by_resistance": (1, 200, 0.03, 0.8),
    "rheology.bingham_friction": (100, 2e5, 0.003, 0.6),
    "rheology.power_law_friction": (80, 1e5, 0.001, 0.2),
    "particles.drag": (0.1, 2e6, 0.3, 300),
    "particles.terminal_velocity": (1, 3000, 0.04, 100),
    "radiation.facing_rectangles": (0.1, 10, 0.01, 1),
    "radiation.perpendicular_rectangles": (0.1, 10, 0, 0.5),
    "regenerators.counterflow": (0, 0.55, 55, 100),
    "exchangers.patterns": (0, 5, 0, 0.9),
    "exchangers.one_shell_efficiency": (0, 4, 0, 1),
    **{f"exchangers.{name}": (0, 1, 0.6, 1) for name in _CORRECTIONS},
    **{f"transient.{shape}_mean": (0.01, 100, 0, 1) for shape in ("slab", "cylinder", "sphere")},
    **{f"transient.{shape}_centre": (0.1, 100, 0, 1) for shape in ("cylinder", "sphere")},
    "transient.slab_centre": (0.01, 100, 0, 1),
}
"""What each chart spans: the ends of its x axis, then those of its y axis."""


@dataclass(frozen=True)
class Reading:
    chart: str
    x: float
    y: float
    curve: tuple[str, float] | None = None
    """The TeX of what names the chart's curves, and its value here."""
    place: str = ""
    """Words for the place across, where its value does not matter."""
    caution: str = ""
    """A sentence on how the chart falls short of this case."""
    is_worked: bool = True
    """Whether the working gives the value up. If not, only the mark shows it."""

    @property
    def is_on_chart(self) -> bool:
        left, right, bottom, top = FRAMES.get(self.chart, (1, 0, 1, 0))
        return left <= self.x <= right and bottom <= self.y <= top


@dataclass(frozen=True)
class Call:
    """A call of a library relation or a general function, in a variant."""

    node: ast.Call
    values: Values

    @property
    def name(self) -> str:
        return _source(self.node.func)

    @property
    def result(self) -> Any:
        return value_of(self.node, self.values)

    @property
    def nodes(self) -> list[ast.expr]:
        """The arguments given, in the order of the parameters."""
        relation = called(self.node)
        return list(arguments(self.node, relation).values()) if relation else self.node.args

    @property
    def inputs(self) -> list[Any]:
        """The values of all the parameters, in order, with their defaults."""
        if (relation := called(self.node)) is None:
            return [value_of(node, self.values) for node in self.node.args]
        given = arguments(self.node, relation)
        parameters = relation.signature.parameters.items()
        return [value_of(given[name], self.values) if name in given else p.default for name, p in parameters]


def value_of(node: ast.expr, values: Values) -> Any:
    with extrapolating():
        return expression(_source(node)).evaluate(values)


@lru_cache(maxsize=8192)
def _source(node: ast.expr) -> str:
    return ast.unparse(node)


def calls(step: "Step", values: Values) -> Iterator[Call]:
    """The calls that a step makes, in the branches that these values take."""

    def walk(node: ast.AST) -> Iterator[Call]:
        if isinstance(node, ast.IfExp):
            yield from walk(node.body if value_of(node.test, values) else node.orelse)
            return
        if isinstance(node, ast.Call):
            yield Call(node, values)
        for child in ast.iter_child_nodes(node):
            yield from walk(child)

    for part in () if step.outcomes else step.expressions[:2]:
        if "(" in part.text:
            yield from walk(part.tree)


def reading(variant: "Variant", name: str) -> Reading | None:
    step = variant.problem.solver.steps[name]
    if step.spec.chart == NONE or not (step.spec.spread or step.spec.chart):
        return None
    try:
        return next((found for found in _candidates(step, variant.values) if found.is_on_chart), None)
    except FAILURES:
        return None


def chart_of(variant: "Variant", name: str) -> str:
    """The chart that a step reads, as `Chart 2.1`; empty if it reads none, or its point lies off the chart."""
    found = reading(variant, name)
    return citations.of_chart(found.chart) if found else ""


def charts_read(step: "Step") -> set[str]:
    """Every chart that a step may read, in any variant."""
    if step.spec.chart:
        return set(step.spec.chart.split()[:1]) - {NONE}
    used = [relation.name for part in step.expressions for relation in part.relations] if step.spec.spread else []
    return {chart for name in used if name in _PLACES for chart in FRAMES if chart.startswith(_PLACES[name][0])}


def written_point(text: str) -> tuple[str, Expression, Expression]:
    """Read a step's `chart`: `pipes.friction at Re, f`."""
    chart, _, point = text.partition(" at ")
    if chart not in FRAMES:
        raise ValueError(f'no chart "{chart[:60]}".{did_you_mean(chart, FRAMES)} `grader library booklet` lists them.')
    if len(both := listed(point)) != 2:
        raise ValueError("give the chart and the point on it, across and then up: `pipes.friction at Re, f`.")
    return chart, both[0], both[1]


def listed(text: str) -> list[Expression]:
    """The expressions in `T_in, T_in + dT`."""
    tree = expression(f"max({text})").tree if text.strip() else None
    return [expression(ast.unparse(node)) for node in tree.args] if isinstance(tree, ast.Call) else []


def _candidates(step: "Step", values: Values) -> Iterator[Reading]:
    if step.spec.chart:
        chart, across, up = written_point(step.spec.chart)
        yield Reading(chart, float(across.evaluate(values)), float(up.evaluate(values)))
        return
    for call in calls(step, values):
        if call.name in _PLACES and isinstance(result := call.result, float):
            yield from _PLACES[call.name][1](result, *call.inputs)


def _pipe(f: float, reynolds: float, roughness: float) -> Iterator[Reading]:
    yield Reading("pipes.friction", reynolds, f, (_ROUGHNESS, roughness) if reynolds > 2100 else None)


def _fully_rough(f: float, roughness: float) -> Iterator[Reading]:
    yield Reading("pipes.friction", 5e7, f, (_ROUGHNESS, roughness), "where the curve lies flat")


def _discharge(flux: float, ratio: float, resistance: float, k: float, *, across: float = 10) -> Iterator[Reading]:
    """A long pipe's small flux is easier to read against N; so is N itself."""
    drawn_for = 1.2 if k < 1.3 else 1.4
    caution = f"The chart is for $k$ = {drawn_for}, so it only comes close for this gas." * (abs(k - drawn_for) > 0.005)
    if 1.3 <= k <= 1.45 and resistance >= across and ratio <= 0.98:
        curve = ("r", ratio) if ratio else None
        yield Reading("compressible.discharge_by_resistance", resistance, flux, curve, caution=caution)
    if k <= 1.45:
        yield Reading(
            f"compressible.discharge{'_at_low_k' * (k < 1.3)}",
            ratio,
            flux,
            ("N", resistance),
            "" if ratio else "where choked",
            caution,
        )


def _power_law(f: float, reynolds: float, index: float) -> Iterator[Reading]:
    caution = "For so low an index the curves are extrapolated, and $f$ is uncertain." * (index < 0.36)
    yield Reading("rheology.power_law_friction", reynolds, f, ("n", index), caution=caution)


def _terminal(speed: float, size: float, solid: float, fluid: float, mu: float, phi: float) -> Iterator[Reading]:
    weight = GRAVITY * abs(solid - fluid)
    across, up = size * math.pow(weight * fluid / mu**2, 1 / 3), speed / math.pow(weight * mu / fluid**2, 1 / 3)
    yield Reading("particles.terminal_velocity", across, up, (r"\phi", phi))


def _transient(where: str, share: float, shape: str, fourier: float, biot: float, at: float = 0) -> Iterator[Reading]:
    if at == 0:
        yield Reading(f"transient.{shape}_{where}", fourier, share, ("Bi", biot))


def _shell_correction(correction: float, efficiency: float, ratio: float, shells: float) -> Iterator[Reading]:
    yield Reading(f"exchangers.{_SHELL_CHARTS.get(round(shells))}", efficiency, correction, ("R", ratio))


def _shell_efficiency(efficiency: float, ntu: float, ratio: float, shells: float) -> Iterator[Reading]:
    from grader.physics.exchangers import countercurrent_ntu

    if shells == 1:
        yield Reading("exchangers.one_shell_efficiency", ntu, efficiency, ("R", ratio))
    else:
        found = _shell_correction(countercurrent_ntu(efficiency, ratio) / ntu, efficiency, ratio, shells)
        caution = "The height of the ring is the factor $F$, which the equations above do without."
        yield from (replace(point, is_worked=False, caution=caution) for point in found)


def _crossflow(correction: float, efficiency: float, ratio: float, mixed: str) -> Iterator[Reading]:
    if mixed == "other":
        efficiency, ratio = efficiency * ratio, 1 / ratio
    if mixed != "both":
        chart = "exchangers.crossflow_unmixed" if mixed == "neither" else "exchangers.crossflow_one_mixed"
        yield Reading(chart, efficiency, correction, ("R", ratio))


def _plain(chart: str, curve: str) -> tuple[str, Callable[..., Any]]:
    """For a relation whose chart has its first parameter across, and its second on the curves."""
    return chart, lambda result, x, parameter: [Reading(chart, x, result, (curve, parameter))]


_PLACES: dict[str, tuple[str, Callable[..., Any]]] = {
    "pipes.colebrook": ("pipes.", _pipe),
    "pipes.fanning": ("pipes.", _pipe),
    "pipes.fully_rough": ("pipes.", _fully_rough),
    "compressible.discharge": ("compressible.", _discharge),
    "compressible.choked_discharge": ("compressible.", lambda flux, n, k: _discharge(flux, 0, n, k, across=1)),
    "compressible.nozzle_flux_ratio": ("compressible.", lambda flux, r, k: _discharge(flux, r, 0, k)),
    "compressible.pipe_resistance": ("compressible.", lambda n, r, flux, k: _discharge(flux, r, n, k, across=1)),
    "rheology.buckingham": _plain("rheology.bingham_friction", "He"),
    "rheology.bingham": _plain("rheology.bingham_friction", "He"),
    "rheology.dodge_metzner": ("rheology.power_law_friction", _power_law),
    "particles.drag_coefficient": _plain("particles.drag", r"\phi"),
    "particles.dimensionless_velocity": _plain("particles.terminal_velocity", r"\phi"),
    "particles.terminal_velocity": ("particles.terminal_velocity", _terminal),
    "radiation.facing_rectangles": _plain("radiation.facing_rectangles", "C"),
    "radiation.perpendicular_rectangles": (
        "radiation.perpendicular_rectangles",
        lambda view, b, c: [Reading("radiation.perpendicular_rectangles", c, view, ("B", b))],
    ),
    "transient.temperature": ("transient.", partial(_transient, "centre")),
    "transient.mean_temperature": ("transient.", partial(_transient, "mean")),
    "transient.fourier_for_centre": (
        "transient.",
        lambda fo, shape, left, bi: _transient("centre", left, shape, fo, bi),
    ),
    "transient.fourier_for_mean": ("transient.", lambda fo, shape, left, bi: _transient("mean", left, shape, fo, bi)),
    "exchangers.shell_and_tube": ("exchangers.", _shell_efficiency),
    "exchangers.shell_and_tube_correction": ("exchangers.", _shell_correction),
    "exchangers.crossflow_correction": ("exchangers.crossflow", _crossflow),
    "regenerators.counterflow": (
        "regenerators.",
        lambda share, p, q: [Reading("regenerators.counterflow", 1 / q, 100 * share, ("P", p))],
    ),
}
"""For each charted relation: how its charts' names start, and the points for its result and its inputs."""
