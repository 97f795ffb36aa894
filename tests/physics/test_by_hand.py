"""The hand steps of every relation give what its function gives, and come out as printed."""

import ast
import doctest
import math
import random
import re

import numpy
import pytest

from grader.bank.solving import draws
from grader.bank.text import markup
from grader.bank.text.working import working
from grader.bank.text.working.calculator import READ_OFF
from grader.bank.text.working.hand_steps import follow
from grader.lint.working import comes_out
from grader.physics.relation import modules, relations
from tests.support import problem

RELATIONS = {name: relation for module in modules() for name, relation in relations(module).items()}
SHAPES = ("slab", "cylinder", "sphere")
MIXINGS = ("neither", "own", "other", "both")
BRANCHES = {
    "pipes.fanning": [(1e5, 1e-3)],
    "rheology.bingham": [(1e3, 1e4), (1e4, 1e6)],
    "rheology.laminar_velocity": [(80, 0.1, 20, 2, 0.6), (10, 0.1, 20, 2, 0.6)],
    "compressible.nozzle_flux_ratio": [(0.3, 1.4)],
    "compressible.discharge": [(0.8, 5, 1.4), (0.8, 0, 1.4), (0.99, 500, 1.3)],
    "compressible.pipe_resistance": [(0.7, 0.4, 1.4)],
    "convection.pipe_turbulent": [(1e5, 5, 0.02, 0.1, 1.5)],
    "convection.pipe_laminar": [(1000, 5, 0.001, 1.2), (1000, 50, 0.01, 1.2)],
    "convection.natural_vertical": [(1e11,)],
    "convection.natural_round": [(1e11,)],
    "convection.natural_hot_face_up": [(1e6,)],
    "droplets.mean_root_speed": [(4.2,), (6,), (40,)],
    "particles.dimensionless_velocity": [(30, 0.7)],
    "exchangers.countercurrent": [(2, 0.4), (2, 3), (2, 1.001)],
    "exchangers.countercurrent_ntu": [(0.5, 0.4), (0.2, 3)],
    "exchangers.shell_and_tube": [(2, 0.5, 2), (2, 1, 3)],
    "exchangers.shell_and_tube_correction": [(0.6, 0.9, 2), (0.6, 1, 2)],
    "exchangers.crossflow": [(ntu, 0.7, mixed) for ntu in (0.3, 6) for mixed in MIXINGS],
    "exchangers.crossflow_correction": [(0.45, 0.8, mixed) for mixed in MIXINGS],
    "exchangers.bayonet_mean_difference": [(40, 0.5, 4, 1.2, "with")],
    "radiation.coefficient": [(600, 300, 0.8)],
    "regenerators.flat_front_cocurrent": [(1.5,)],
    "regenerators.flat_front_counterflow": [(0.5,)],
    "regenerators.counterflow": [(0, 4)],
    "staging.counterflow": [(0.7, 3), (1.4, 2)],
    "staging.counterflow_stages": [(1.2, 0.8)],
    "staging.sharp_front": [(1.5,)],
    "transient.temperature": [
        (shape, fourier, biot, position)
        for shape in SHAPES
        for fourier, biot, position in [(0.3, 2, 0), (3, 0.5, 1), (0.4, math.inf, 0), (0.5, 1, 0.5), (0.005, 1, 0)]
    ],
    "transient.mean_temperature": [
        (shape, fourier, biot) for shape in SHAPES for fourier, biot in [(0.03, math.inf), (1.5, math.inf), (0.2, 3)]
    ],
    "transient.fourier_for_centre": [(shape, left, 2) for shape in SHAPES for left in (0.1, 0.4, 0.9)],
    "transient.fourier_for_mean": [(shape, 0.85, biot) for shape in SHAPES for biot in (1, math.inf)],
}


def cases(name):
    """The arguments of a relation's own example, and others that take its other branches."""
    short = name.partition(".")[2]
    source = doctest.DocTestParser().get_examples(RELATIONS[name].function.__doc__)[0].source
    call = next(node for node in ast.walk(ast.parse(source)) if getattr(getattr(node, "func", 0), "id", "") == short)
    example = [eval(ast.unparse(argument)) for argument in call.args]
    return [example, *BRANCHES.get(name, ())]


@pytest.mark.parametrize("name", RELATIONS)
def test_a_solution_shows_hand_steps_that_come_out(name):
    relation = RELATIONS[name]
    for case in cases(name):
        given, written = {}, []
        for index, (parameter, value) in enumerate(zip(relation.parameters.values(), case, strict=False)):
            if isinstance(value, str):
                written.append(repr(value))
            elif value != math.inf:
                numbers = ", ".join(map(str, value)) if parameter.is_list else f"{value:.10g}"
                given["n" if parameter.name == "n" else f"x{index}"] = f"{numbers} {parameter.unit}".strip()
                written.append(f"{parameter.name}={list(given)[-1]}")
        written = [re.sub("^'", f"{key}='", text) for key, text in zip(relation.parameters, written, strict=False)]
        steps = {"y": {"is": f"{name}({', '.join(written)})", "unit": relation.result.unit}, "z": {"is": "1"}}
        variant = draws.nominal(problem(given, steps, parts={"a": {"ask": "Find it.", "answer": "z"}}))
        assert [fault.message for fault in comes_out(variant)] == []
        assert READ_OFF not in "".join(markup.plain(step.work) for step in working(variant)), case


@pytest.mark.parametrize("name", [name for name in RELATIONS if name != "vacuum.interval_times"])
def test_hand_steps_give_what_the_function_gives(name):
    relation, jitter, followed = RELATIONS[name], random.Random(name), 0
    for case in cases(name) * 10:
        bound = relation.signature.bind(*case)
        bound.apply_defaults()
        arguments = {
            key: value if key in ("shells", "position") or isinstance(value, str) else _near(value, jitter)
            for key, value in bound.arguments.items()
        }
        try:
            result = relation.function(**arguments)
        except ValueError:
            continue
        values = follow(relation.hand.lines(**arguments), arguments, result)
        assert values["result"] == pytest.approx(result, rel=3e-4, abs=1e-12)
        followed += 1
    assert followed


def _near(value, jitter):

    return (numpy.array(value) if isinstance(value, list) else value) * jitter.uniform(0.8, 1.1)


def test_hand_steps_that_miss_the_value_are_refused():
    with pytest.raises(ValueError, match="the hand steps give"):
        follow(RELATIONS["convection.packed_bed"].hand.lines(), {"reynolds": 400.0, "prandtl": 1.0}, 38.1)
