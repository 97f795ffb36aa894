"""Faults that users of other grading systems have reported, each as an input with its right result."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

import grader
from grader.bank.solving import draws
from tests.support import asking, marks, problem, run, run_json, spec_text, verdicts


def verdict(value, unit, typed, **part):
    return marks(asking(value, unit, **part), {"a": typed})["a"].verdict


def test_a_key_of_zero():
    assert verdict(0, "W", "0") == verdict("3e-15", "W", "0") == "correct"
    assert {verdict(0.2, "degC", typed, tolerance="0.1 K") for typed in ("0.21", "273.36 K")} == {"correct"}


def test_givens_are_solved_with_as_printed():
    given = {
        "hot": {"is": 'qty("80.04 degC")', "unit": "degC", "round": "0.1"},
        "cold": {"is": 'qty("79.46 degC")', "unit": "degC", "round": "0.1"},
    }
    variant = draws.draw(problem(given, {"dT": ("hot - cold", "delta_degC")}), [1])
    assert variant.plain(variant.problem.spec.statement) == "Given 80.0 °C, 79.5 °C"
    assert variant.keys["a"].value == pytest.approx(0.5)


@pytest.mark.parametrize("typed", ["25 degC", "25 C", "77 F"])
def test_celsius_and_fahrenheit(typed):
    assert verdict(298.15, "K", typed, tolerance="0.1 K") == "correct"


def test_a_temperature_difference_has_no_offset():
    found = [verdict(15, "delta_degC", typed) for typed in ("15 °C", "15 K", "27 °F", "288.15 K")]
    assert found == ["correct", "correct", "correct", "wrong"]


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        (250, "W/(m^2*K)", "250 W/m2 °C"),
        (0.25, "K/W", "0.25 °C/W"),
        (0.05, "Pa*s", "0.05 Pa-s"),
        (0.6, "W/(m*K)", "0.6 W/mK"),
        (0.01, "m^3/s", "36 m3/h"),
        (54, "MJ", "15 kWh"),
        (45, "um", "45 \u00b5m"),
        (45, "um", "45 \u03bcm"),
        (0.72, "", "72%"),
        (21960, "s", "6 h 6 min"),
        (63.5, "mm", "2 1/2 in"),
        (12500, "Pa", "12 500 Pa"),
        (1.5, "", "1,5"),
        (1234.5, "", "1.234,5"),
        (-12.5, "kW", "\u221212.5 kW"),
    ],
)
def test_spellings(value, unit, typed):
    assert verdict(value, unit, typed, tolerance="0.001%") == "correct"


def test_a_lone_comma_and_a_pasted_minus():
    assert verdict(1234, "", "1,234") == "ambiguous"
    assert verdict(12.5, "kW", "\u221212.5 kW") == "wrong"


def test_case_is_read_alike_under_any_hash_seed():
    cases = [("35 kpa", "Pa"), ("2 km", "m"), ("2 mPa", "Pa"), ("2 MPa", "Pa")]
    expected = [grader.read_answer(*case) for case in cases]
    assert expected == pytest.approx([35e3, 2e3, 2e-3, 2e6])
    code = f"import grader; print([grader.read_answer(*case) for case in {cases}])"
    for seed in "12":
        printed = subprocess.check_output([sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": seed})
        assert printed.decode().strip() == str(expected)


def test_follow_through_cannot_be_gamed():
    found = problem({"Q": "2 m/s"}, {"u": ("Q", "m/s"), "Re": ('u / qty("1 mm/s")', "")})
    cases = [("0", "0"), ("2.2", "2200"), ("", "2000"), ("", "2200")]
    assert [marks(found, {"a": a, "b": b})["b"].verdict for a, b in cases] == [
        "wrong",
        "follow-through",
        "correct",
        "wrong",
    ]


def test_an_upgrade_cannot_move_a_variant():
    """Draws use no library's random stream. These are the numbers that format 1 gives; see also test_released.py."""
    given = {name: {"value": "1", "vary": "1 to 1000 by 1"} for name in "xy"}
    assert draws.draw(problem(given, {"z": ("x + y", "")}), ["secret", 7]).givens == {"x": "35", "y": "364"}


def test_editing_a_spec_never_redraws(course):
    course.set(["every-kind"]).generate()
    keys = course.keys()
    course.hand_in("00001", course.right("00001"))
    course.edit("every-kind", "vary: 0.5 to 9 by 0.05}", "vary: 20 to 30 by 1}\n  extra: 5 m")
    graded = course.grade()
    assert set(verdicts(graded["students"][0]).values()) == {"correct"}
    assert "marked as issued" in graded["warnings"][0]
    assert "the given extra" in run_json("regrade", course.out, "--write")["notes"][0]
    assert course.keys() == keys


def test_a_problem_set_twice_and_a_class_larger_than_the_variants(course):
    (course.bank / "sample.yaml").write_text(spec_text({"x": {"value": "1", "vary": "1 to 30 by 1"}}, {"y": ("x", "")}))
    result = course.set(["sample", "sample"]).enrol(200).generate()
    assert all(keys["1a"]["value"] != keys["2a"]["value"] for keys in course.keys().values())
    assert "share their variant of sample" in result.stderr


def test_fixing_a_key_changes_the_marks_when_asked(course):
    course.edit("goswami-25.2", "is: 2 * f * rho", "is: 8 * f * rho")
    course.generate()
    wrong_key = course.keys()["00001"]["1b"]["value"]
    course.hand_in("00001", course.right("00001") | {"1b": f"{wrong_key / 4:.4g}"})
    course.hand_in("00002", course.right("00002"))
    course.grade()
    run("feedback", course.out, "--format", "html")
    course.edit("goswami-25.2", "is: 8 * f * rho", "is: 2 * f * rho")

    assert "grader regrade" in course.grade()["warnings"][0]
    changes = run_json("regrade", course.out)["changes"]
    assert [(c["student"], c["before"], c["after"]) for c in changes if c["label"] == "1b"] == [
        ("00001", 0, 2),
        ("00002", 2, 0),
    ]
    assert "the key was" in changes[0]["why"]
    assert course.gradebook()["00001"]["score"] == "1"

    run("regrade", course.out, "--write")
    assert course.keys()["00001"]["1b"]["value"] == pytest.approx(wrong_key / 4)
    assert course.gradebook()["00001"]["score"] == "3"
    page = course.out / "results" / "feedback" / "00001.html"
    assert not page.exists()
    run("feedback", course.out, "--format", "html")
    assert "3 of 3 points" in page.read_text(encoding="utf-8")


def test_a_byte_order_mark_and_windows_line_ends(course):
    def as_excel_saves(path):
        path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))

    as_excel_saves(course.roster)
    course.generate()
    as_excel_saves(course.hand_in("00001", course.right("00001")))
    assert course.grade()["students"][0]["score"] == 3


def test_names_in_any_script(course):
    names = ["Zoë Müller", "李明", "O'Neil <Jr>"]
    course.roster.write_text("id,name\n" + "".join(f"{n},{name}\n" for n, name in enumerate(names)), encoding="utf-8")
    warnings = course.generate(form="pdf").stderr
    course.grade()
    assert [row["name"] for row in course.gradebook().values()] == names
    for number, name in enumerate(names):
        text = PdfReader(course.out / "handouts" / f"{number}.pdf").pages[0].extract_text()
        assert name in text or (name == "李明" and "Noto Sans CJK" in warnings)


def test_a_bad_file_never_stops_the_batch(course):
    course.generate()
    for student in course.students:
        course.hand_in(student, course.right(student))
    (course.inbox / "empty.txt").touch()
    (course.inbox / "broken.pdf").write_bytes(b"%PDF-1.7 and no more")
    graded = course.grade()
    assert [student["score"] for student in graded["students"]] == [3, 3, 3]
    assert [(entry["file"], bool(entry["reason"])) for entry in graded["unread"]] == [
        ("inbox/broken.pdf", True),
        ("inbox/empty.txt", True),
    ]


def test_another_assignments_file_is_not_scored(course):
    def filled(path):
        return path.read_text(encoding="utf-8").replace("1a: ", "1a: 1 m/s")

    course.generate()
    (course.inbox / "old.txt").write_text(filled(course.out / "answer-files" / "00001.txt"), encoding="utf-8")
    run("practice", "goswami-25.2", "--out", course.root / "set.html")
    (course.inbox / "00002.txt").write_text(filled(course.root / "set.txt"), encoding="utf-8")
    course.out = course.root / "hw2"
    course.set(["goswami-25.2"], title="Homework 2").generate()
    graded = course.grade()
    assert graded["students"] == []
    assert "practice" in graded["unread"][0]["reason"]
    assert "Homework" in graded["unread"][1]["reason"]
