"""What differs from one machine to the next."""

import json
import os
import subprocess
from pathlib import Path

import pytest

from grader import installation
from grader.cli.encodings import spelt_out
from grader.web import shared
from tests.support import GRADER, refusal, run


@pytest.mark.parametrize(
    ("text", "encoding", "shown"),
    [
        ("−130 °C", "cp1252", "-130 °C"),
        ("8.68 × 10⁻² m³/s", "cp1252", "8.68 × 10^-2 m³/s"),
        ("10¹⁰ and T₁", "cp1252", "10^10 and T_1"),
        ("Δp = √(ρ μ) ≥ 5 μm", "cp1252", "Deltap = sqrt(rho mu) >= 5 um"),
        ("14\u202f500 ṁ", "ascii", "14 500 mdot"),
    ],
)
def test_what_a_code_page_lacks_is_spelt_out(text, encoding, shown):
    assert spelt_out(text, encoding) == shown


def test_a_whole_solution_in_a_windows_code_page():
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    shown = subprocess.check_output([*GRADER, "solve", "levenspiel-2.16", "levenspiel-13.1"], env=env).decode("cp1252")
    assert "rho" in shown
    assert not [line for line in shown.splitlines() if "?" in line.rstrip("?").replace("? ", "")]


def test_with_no_time_zones_on_the_system(course):
    course.set(["goswami-25.2"], due="2027-01-15", timezone="Asia/Kolkata").generate()
    assert json.loads(
        subprocess.check_output([*GRADER, "key", course.out, "--json"], env=os.environ | {"PYTHONTZPATH": ""})
    )


def test_scripts_are_served_as_scripts_whatever_the_system_says(monkeypatch):
    monkeypatch.setattr("mimetypes.guess_type", lambda *_, **__: ("text/plain", None))
    assert shared.new_app("grader", 100, None).test_client().get("/static/desk.js").mimetype == "text/javascript"


def test_a_gradebook_that_excel_has_open(course, monkeypatch):
    course.generate()
    course.grade(course.hand_in("00001", course.right("00001")))
    replace = os.replace

    def as_on_windows(source, target):
        if Path(target).suffix == ".xlsx":
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", as_on_windows)
        assert "close it" in run("override", course.out, "00001", "1a", 0, "--reason", "x").stderr
        assert "gradebook.xlsx" in refusal("grade", course.out)
        assert (course.out / "results/OUT-OF-DATE.txt").exists()
    assert course.grade()["students"][0]["score"] == 2


def test_doctor_says_how_to_get_what_is_missing(monkeypatch):
    monkeypatch.setattr(installation, "has_extra", lambda extra: extra == "cluster")
    monkeypatch.setattr("importlib.metadata.distributions", lambda **_: [])
    found = {one["name"]: one for one in json.loads(run("doctor", "--json").stdout)}
    assert found["Making and reading PDFs"]["state"] == "ok"
    assert (found["Extra `scan`"]["state"], "[scan,cluster]" in found["Extra `scan`"]["text"]) == ("optional", True)
