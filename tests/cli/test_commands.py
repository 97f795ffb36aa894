import json
import re
import subprocess
import sys

import click
import pytest

from grader.cli import main
from tests.support import refusal, run, run_json


@pytest.mark.parametrize("command", main.list_commands(click.Context(main)))
def test_each_command_has_an_example(command):
    assert re.search(rf"Example:\n    grader {command}\s", run(command, "--help").output)


def test_help_and_list_import_nothing_slow():
    code = (
        "import sys; from grader.cli import main\n"
        "for args in (['--help'], ['list']): main(args, standalone_mode=False)\n"
        "assert not {'numpy', 'pint', 'pydantic', 'weasyprint', 'jinja2'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True, capture_output=True)


def test_list_filters():
    found = run_json("list", "--topic", "pipe-flow", "--source", "goswami", "--difficulty", 1, "MILK")
    assert [entry["id"] for entry in found] == ["goswami-25.2"]
    assert found[0].keys() >= {"id", "title", "topics", "difficulty"}


def test_a_broken_spec_is_left_out_of_a_listing_with_a_note(tmp_path):
    (tmp_path / "broken.yaml").write_text("title: [")
    result = run("list", "--bank", tmp_path, "--json")
    assert "broken.yaml" in result.stderr
    assert json.loads(result.stdout)


def test_solve_with_a_given_set():
    (solved,) = run_json("solve", "goswami-25.2", "--set", "d=2 cm")
    assert solved["given"]["d"] == {"value": 2, "unit": "cm"}
    assert "2 cm" in solved["statement"]
    assert solved["answers"][0].keys() == {"part", "ask", "kind", "value", "unit", "tolerance"}
    assert solved["answers"][0]["value"] == pytest.approx(5000 * 2.12e-3 / (1030 * 0.02))


def test_show_hides_what_solve_shows():
    assert "1.029" in run("solve", "goswami-25.2").output
    assert "1.029" not in run("show", "goswami-25.2").output


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["solve", "levenspiel-ex2.22"], "Did you mean levenspiel-ex2.2?"),
        (["solve"], "--all"),
        (["solve", "goswami-25.2", "--set", "d"], "NAME=VALUE"),
        (["solve", "goswami-25.2", "--set", "d=0"], "no value with these givens"),
        (["show", "goswami-25.2", "--out", "x.docx"], ".pdf or .html"),
        (["list", "--bank", "nowhere"], "no such folder"),
        (["generate", "none.yaml", "--roster", "r.csv", "--out", "x"], "none.yaml"),
    ],
)
def test_bad_input(args, message):
    assert message in refusal(*args)


@pytest.mark.parametrize(("kind", "field"), [("problem", "solver"), ("assignment", "problems")])
def test_schema(kind, field):
    assert field in json.loads(run("schema", kind).output)["properties"]
