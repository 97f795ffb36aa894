"""A wheel, and an install from git, each run the main job away from the checkout."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT

pytestmark = pytest.mark.installs

PIP = [sys.executable, "-m", "pip", "--quiet"]


def wheel(tmp_path):
    subprocess.run([*PIP, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
    return next(tmp_path.glob("flow_heat_grader-*.whl"))


@pytest.mark.parametrize("source", [wheel, lambda _: f"git+{ROOT.as_uri()}"], ids=["wheel", "git"])
def test_the_main_job(tmp_path, monkeypatch, source):
    subprocess.run([*PIP, "install", "--no-deps", "--target", tmp_path / "site", source(tmp_path)], check=True)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "site"))
    monkeypatch.chdir(tmp_path)

    def python(*args):
        return subprocess.check_output([sys.executable, *args], text=True)

    assert str(tmp_path) in python("-c", "from grader import bundled_files; print(bundled_files.PROBLEMS)")
    Path("roster.csv").write_text("id,name\n1,Student One\n")
    python("site/bin/grader", "generate", "chapter-04", "--roster", "roster.csv", "--out", "hw")
    (key,) = json.loads(python("site/bin/grader", "key", "hw", "--json"))
    Path("1.txt").write_text("".join(f"{answer['label']}: {answer['value']}\n" for answer in key["answers"]))
    (student,) = json.loads(python("site/bin/grader", "grade", "hw", "1.txt", "--json"))["students"]
    assert student["score"] == student["possible"] > 0
    assert Path("hw/handouts/1.pdf").read_bytes().startswith(b"%PDF")
