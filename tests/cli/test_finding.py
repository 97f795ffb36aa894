"""Finding problems by concept, previewing an assignment, and following the guide to writing a problem."""

import re
import subprocess
import sys

import pytest
import yaml

from grader.bank.specs.catalogue import Bank
from tests.support import ROOT, as_yaml, refusal, run, run_json, spec_text

BANK = Bank()


@pytest.mark.parametrize(
    ("words", "found", "missed"),
    [
        (["LMTD"], "levenspiel-13.2", "levenspiel-4.10"),
        (["Moody"], "goswami-25.2", "levenspiel-6.7"),
        (["Bernoulli's"], "levenspiel-1.7", "levenspiel-13.2"),
        (["biot"], "levenspiel-11.2", "levenspiel-13.2"),
        (["NTU"], "levenspiel-13.7", "levenspiel-1.7"),
        (["Hagen–Poiseuille"], "goswami-17.2", "goswami-25.2"),
        (["Knudsen"], "levenspiel-4.3", "levenspiel-3.3"),
        (["heat exchangers"], "levenspiel-13.7", "levenspiel-2.3"),
        (["fluidized", "Ergun"], "levenspiel-7.2", "levenspiel-13.2"),
        (["hedstrom"], "levenspiel-5.6", "levenspiel-5.16"),
    ],
)
def test_search_knows_concepts_by_their_usual_names(words, found, missed):
    ids = [entry.id for entry in BANK.search(words=words)]
    assert found in ids
    assert missed not in ids


def test_a_listing_counts_parts_as_the_spec_does():
    for entry in BANK.listing[0][::7]:
        assert entry.parts == len(yaml.load(BANK.path(entry.id).read_bytes(), yaml.CBaseLoader)["parts"])


def test_an_authors_problem_gets_concepts_however_it_is_laid_out(tmp_path):
    spec = yaml.safe_load(spec_text({"Re": "1e5"}, {"f": ("pipes.colebrook(Re)", ""), "F": ("4 * f", "")}))
    (tmp_path / "sample.yaml").write_text(yaml.safe_dump(spec, default_flow_style=True, sort_keys=False))
    (entry,) = run_json("list", "sample", "Colebrook", "--topic", "samples", "--bank", tmp_path)
    assert (entry["parts"], entry["concepts"][0]) == (2, "Moody chart")


def test_listing_loads_nothing_heavy():
    script = (
        "import sys; from grader.cli import main; main(['list', 'Biot'], standalone_mode=False); print(*sys.modules)"
    )
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "levenspiel-11.2" in loaded
    assert not {"numpy", "pydantic"} & set(loaded)


def test_show_previews_a_whole_assignment(tmp_path):
    problems = [{"id": "goswami-25.2", "points": 6}, {"pick": 1, "topic": "packed-beds", "points": 4}]
    (file := tmp_path / "hw.yaml").write_text(as_yaml({"title": "Week 3", "problems": problems}))
    shown = run("show", file).output
    assert re.search(r"Week 3\n2 problems, \d+ parts, 10 points, roughly \d+ minutes", shown)
    assert re.search(r"Problem 2 \(4 points, picked from \d+", shown)
    assert shown == run("show", file).output != run("show", file, "--seed", 5).output
    assert list(tmp_path.iterdir()) == [file]
    assert "shown alone" in refusal("show", file, "goswami-25.2")
    assert "--bank" in refusal("show", BANK.path("goswami-25.2"))


def test_the_guides_problem_and_its_variations_pass_lint(tmp_path):
    guide = (ROOT / "docs" / "writing-a-problem.md").read_text(encoding="utf-8")
    whole, in_units, implicit, section, pictured, _ = (
        yaml.load(block, yaml.BaseLoader) for block in re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)
    )
    (tmp_path / "booklet").mkdir()
    (tmp_path / "booklet" / "boiling.yaml").write_text(as_yaml(section))
    lint = ("lint", "warm-water", "--bank", tmp_path, "--workers", 1)
    (tmp_path / "warm-water.yaml").write_text(as_yaml(whole))
    run(*lint, "--strict")
    whole["solver"] |= {"h_air": in_units["h"], "f": implicit["f"] | pictured}
    whole["parts"]["a"]["hints"].append("See [[eq:zuber]].")
    (tmp_path / "warm-water.yaml").write_text(as_yaml(whole))
    run(*lint, "--variants", 2)


def test_the_starter_problem_draws_no_warning(tmp_path):
    run("new", "problem", tmp_path / "first.yaml")
    run("lint", "first", "--bank", tmp_path, "--workers", 1, "--strict")


def test_what_the_hint_of_a_part_cites_is_a_concept_of_the_problem(tmp_path):
    parts = {"a": {"ask": "Find it.", "answer": "y", "hints": ["Use [[eq:ergun]]."]}}
    spec = yaml.safe_load(spec_text({"x": "2"}, {"y": ("4 * x", "")}, parts=parts))
    (tmp_path / "sample.yaml").write_text(yaml.safe_dump(spec, sort_keys=False))
    (entry,) = run_json("list", "sample", "--topic", "samples", "--bank", tmp_path)
    assert any("Ergun" in concept for concept in entry["concepts"])
