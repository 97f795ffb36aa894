import re

import pytest

from tests.support import DATA, run, run_json, spec_text

X = {"x": {"value": "2 m", "vary": "1 to 90 by 1"}}
DOUBLE = {"y": ("2 * x", "m")}
SPAN = {"a": {"ask": "?", "answer": "y", "tolerance": "1 K"}}

FAULTS = {
    "solver.y: `x \\* x` is in m\\^2": (X, {"y": ("x * x", "m")}, {}),
    "`x` is in m, but `1` is in dimensionless": (X, {"y": ("x + 1", "m")}, {}),
    "pipes.fanning, reynolds": (X, {"y": ("pipes.fanning(x)", "")}, {}),
    "mixes temperatures": ({"a": "80 degC", "b": "20 degC"}, {"y": ("a - b", "K")}, {"parts": SPAN}),
    "given.x: the solver uses x": (X, DOUBLE, {"statement": "Nothing is shown."}),
    "published.y: the source prints 5 m but the solver gives 4": (X, DOUBLE, {"published": {"y": "5 m"}}),
    "remove the erratum": (X, DOUBLE, {"published": {"y": {"printed": "4 m", "erratum": "Wrong."}}}),
    "solver.y, seed \\d+: math domain": (X, {"y": ('sqrt(qty("50 m^2") - x**2)', "m")}, {}),
    "solver.y, seed \\d+: pipes.colebrook holds": (X, {"y": ('pipes.colebrook(qty("9e4 m") / x)', "")}, {}),
    "require, seed 1: no variant in 300 draws": (X, DOUBLE, {"require": ["x < 0"]}),
    "most draws are rejected": (X, DOUBLE, {"require": ['x < qty("4 m")']}),
    "mistakes.1, seed 1: this mistake earns full marks": (
        X,
        DOUBLE,
        {"mistakes": [{"with": {"x": "1.01 * x"}, "say": "."}]},
    ),
    "parts.a.*the key, typed as": (
        X,
        {"y": ("x / 7", "m")},
        {"parts": {"a": {"ask": "?", "answer": "y", "tolerance": "0.001%"}}},
    ),
    "g = 9.8": ({"a": "9.79 m/s^2"}, {"y": ("g - a", "m/s^2")}, {}),
    "needs an absolute tolerance": (X, {"y": ("x - x", "m")}, {}),
    "spreads widen": (X, {"y": {"is": "x", "unit": "m", "spread": "30%"}}, {}),
    "another variant's answers pass": (X, {"y": ('x + qty("9 km")', "m")}, {}),
    "cannot typeset": (X, DOUBLE, {"hints": [r"$\nosuchthing$"]}),
    "runs off the figure": (
        X,
        DOUBLE,
        {"figure": {"alt": ".", "size": [40, 40], "draw": ['text 30,20 "A very long label"']}},
    ),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_fault_is_found_with_its_file_and_field(tmp_path, message):
    given, steps, fields = FAULTS[message]
    (tmp_path / "sample.yaml").write_text(spec_text(given, steps, **fields))
    faults = run_json("lint", "sample", "--bank", tmp_path, status=1)["faults"]
    assert any(re.search(rf"sample\.yaml.*{message}", fault) for fault in faults), faults


def test_a_sound_spec_passes():
    assert "0 faults" in run("lint", "every-kind", "--bank", DATA / "bank", "--variants", 50).output


def test_the_starter_problem_passes(tmp_path):
    run("new", "problem", tmp_path / "my-jet.yaml")
    assert run_json("lint", "my-jet", "--bank", tmp_path)["faults"] == []
