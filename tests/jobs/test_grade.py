import random
import re
import zipfile

import openpyxl
import pytest
from pypdf import PdfReader

from grader.jobs.demo import filled_pdf
from grader.render.merging import merged
from tests.support import refusal, run, run_json, typed, verdicts

LATE = {"due": "2027-01-15 17:00", "late": {"per_day": "10%", "at_most": "30%", "grace_minutes": 10}}


def test_filled_pdfs_and_text_files_in_a_zip(course):
    course.set(["every-kind"]).generate(form="pdf")
    blank = (course.out / "answer-files" / "00002.txt").read_text(encoding="utf-8")
    for label, text in course.right("00002").items():
        blank = blank.replace(f"\n{label}: ", f"\n{label}: {text}")
    flattened = merged([filled_pdf(course.out / "handouts" / "00003.pdf", course.right("00003"))], duplex=False)
    with zipfile.ZipFile(course.root / "all.zip", "w") as archive:
        archive.writestr("x.pdf", filled_pdf(course.out / "handouts" / "00001.pdf", course.right("00001")))
        archive.writestr("y.txt", blank)
        archive.writestr("z.pdf", flattened)
    graded = course.grade(course.root / "all.zip")
    assert [(row["student"], row["score"], row["possible"]) for row in graded["students"]] == [
        ("00001", 9, 9),
        ("00002", 9, 9),
    ]
    assert graded["notices"] == []
    assert "flattened" in graded["unread"][0]["reason"]
    assert (course.gradebook()["00003"]["score"], course.gradebook()["00003"]["status"]) == ("", "not read")
    sheet = openpyxl.load_workbook(course.out / "results" / "gradebook.xlsx")["Gradebook"]
    assert [cell.value for cell in sheet[2]][:4] == ["00001", "Student 1", 9, 9]


def test_later_runs_add_to_the_gradebook(course):
    course.generate()
    course.grade(course.hand_in("00001", course.right("00001", 3)))
    second = course.grade(course.hand_in("00002", course.right("00002")))
    assert ([row["student"] for row in second["students"]], second["missing"]) == (["00002"], ["00003"])
    third = course.grade(course.hand_in("00001", course.right("00001"), "better.txt"))
    assert "takes the place of" in third["notices"][0]["text"]
    assert [row["score"] for row in course.gradebook().values()] == ["3", "3", ""]
    course.grade(course.inbox / "better.txt", "--fresh")
    assert [row["score"] for row in course.gradebook().values()] == ["3", "", ""]


def test_what_cannot_be_read_goes_to_review(course):
    course.generate()
    course.hand_in("00001", {"1b": "1,234"}, header="1a: 1\n1a: 2\n")
    assert verdicts(course.grade()["students"][0]) == {"1a": "ambiguous", "1b": "ambiguous"}
    assert course.gradebook()["00001"]["to review"] == "1a 1b"
    assert "1,234" in (course.out / "results" / "review.csv").read_text(encoding="utf-8")


def test_a_spreadsheets_own_number_ignores_the_decimal_comma(course):
    course.set(["goswami-25.2"], marking={"decimal_mark": "comma"}).generate()
    book = openpyxl.Workbook()
    book.active.append(["student", "1a"])
    book.active.append(["00001", round(course.keys()["00001"]["1a"]["value"], 3)])
    book.save(course.inbox / "class.xlsx")
    assert verdicts(course.grade()["students"][0])["1a"] == "correct"


@pytest.mark.parametrize(
    ("received", "score"),
    [
        ("2027-01-15 17:10", 3),
        ("2027-01-15 17:11", 2.7),
        ("2027-01-16 17:01", 2.4),
        ("2027-03-01", 2.1),
        ("2027-01-15 22:30+05:30", 3),
    ],
)
def test_the_late_rule(course, received, score):
    course.set(["goswami-25.2"], timezone="Europe/London", **LATE).generate()
    path = course.hand_in("00001", course.right("00001"))
    assert course.grade(path, "--received", received)["students"][0]["score"] == score


def test_overrides_and_extensions_survive_a_regrade(course):
    course.set(["goswami-25.2"], **LATE).generate()
    course.hand_in("00001", course.right("00001", 1.04) | {"1b": "see over"})
    course.grade(course.inbox, "--received", "2027-01-16 09:00")
    run("override", course.out, "00001", "1(b)", 1.5, "--reason", "Right on paper")
    assert course.gradebook()["00001"]["score"] == "1.35"
    run("extend", course.out, "00001", "2027-01-20")
    course.set([{"id": "goswami-25.2", "tolerance": "5%"}], **LATE)
    proposal = run_json("regrade", course.out, "--assignment", course.assignment, "--write")
    assert [(c["label"], c["before"], c["after"]) for c in proposal["changes"]] == [("1a", 0, 1), ("total", 1.5, 2.5)]
    student = course.grade()["students"][0]
    assert (student["score"], student["parts"][1]["feedback"], student["parts"][1]["review"]) == (
        2.5,
        "Right on paper",
        False,
    )
    run("override", course.out, "00001", "1b", "--remove")
    run("extend", course.out, "00001", "--remove")
    assert course.gradebook()["00001"]["score"] == "0.9"
    assert "0 new sheets" in course.generate().output


def test_bad_adjustments_are_refused(course):
    course.generate()
    assert "worth 1" in refusal("override", course.out, "00001", "1a", 5, "--reason", "x")
    assert "no part" in refusal("override", course.out, "00001", "7a", 1, "--reason", "x")
    assert "--reason" in refusal("override", course.out, "00001", "1a", 1)
    assert "no student" in refusal("extend", course.out, "9", "2027-01-20")
    assert "not those issued" in refusal("regrade", course.out, "--assignment", course.set(["every-kind"]).assignment)
    assert "no assignment was issued" in refusal("grade", course.inbox, course.inbox)


def test_a_changed_library_never_changes_marks_silently(course, monkeypatch):
    from grader.physics import pipes

    course.generate()
    course.hand_in("00001", course.right("00001"))
    monkeypatch.setattr(pipes, "Clamond", lambda *_: 0.2)
    graded = course.grade()
    assert graded["students"][0]["score"] == 3
    assert "has changed" in graded["warnings"][0]
    assert "regrade" in refusal("feedback", course.out, "--key", "--format", "html")
    assert run_json("regrade", course.out)["rekeyed"] == ["00001", "00002", "00003"]


def test_feedback_shows_the_key_only_when_asked(course):
    course.generate()
    key = course.keys()["00001"]["1b"]
    course.hand_in("00001", {"1a": "<script>", "1b": typed(key, 4)})
    course.grade()
    pages = []
    for flags in ([], ["--key"], ["--solutions"]):
        run("feedback", course.out, *flags)
        pages.append(
            " ".join(
                " ".join(p.extract_text() for p in PdfReader(course.out / "results/feedback/00001.pdf").pages).split()
            )
        )
    assert all("Darcy" in page and "<script>" in page for page in pages)
    assert [(f"{key['value']:.4g}" in page, "Colebrook" in page) for page in pages] == [
        (False, False),
        (True, False),
        (True, True),
    ]


def test_the_report_warns_of_a_shared_ratio(course):
    course.enrol(12).generate()
    for number, (student, keys) in enumerate(course.keys().items()):
        course.hand_in(
            student,
            {
                "1a": typed(keys["1a"], 1 if number < 6 else 2 + number),
                "1b": typed(keys["1b"], 1 if number < 6 else 1.7),
            },
        )
    (course.inbox / "<img src=x>.txt").touch()
    assert course.grade()["warnings"] == [
        "6 of 12 students gave 1.7 times the key in goswami-25.2, part b. The key or the statement may be at fault. "
        f'If so: `grader amend {course.out} 1b --accept "1.7 * key"`.'
    ]
    report = (course.out / "results" / "report.html").read_text(encoding="utf-8")
    assert "Check 1b" in report
    assert re.findall(r"</svg>\s+([\d.]+%?)</td>", report)[:4] == ["50%", "1.00"] * 2
    assert "<img" not in report
    assert "http" not in report


def test_copying_is_flagged_without_changing_a_mark_and_honest_slips_are_not(course):
    course.set(["goswami-25.2", "every-kind", "levenspiel-ex2.1"]).enrol(60).generate()
    keys, chance = course.keys(), random.Random(1)
    for student, own in keys.items():
        course.hand_in(
            student,
            {k: typed(key, chance.lognormvariate(0, 0.5) if chance.random() < 0.3 else 1) for k, key in own.items()},
        )
    course.hand_in("00007", {label: typed(key) for label, key in keys["00031"].items()})
    graded = course.grade()
    assert [(flag["student"], flag["classmate"]) for flag in graded["flags"]] == [("00007", "00031")]
    assert graded["flags"][0]["chance"] < 0.001
    alone = course.grade(course.inbox / "00007.txt", "--fresh")["students"][0]
    assert alone["score"] == graded["students"][6]["score"] > 0


def test_copying_is_flagged_though_the_classmate_slipped_in_every_problem(course):
    course.set(["levenspiel-ex2.1", "goswami-25.2", "goswami-25.2", "goswami-25.2"]).enrol(20).generate()
    theirs = course.keys()["00003"]
    course.hand_in("00007", {label: typed(key, 1e4 if label[1] == "b" else 1) for label, key in theirs.items()})
    [flag] = course.grade()["flags"]
    assert (flag["student"], flag["classmate"]) == ("00007", "00003")
    assert {"2a", "3a", "4a"} <= set(flag["labels"])
    assert not [label for label in flag["labels"] if label[1] == "b"]


def test_a_students_own_sheet_settles_the_decimal_mark_but_never_against_them(course):
    course.set(["goswami-25.2"]).generate()
    for student, factor in (("00001", 1000), ("00002", 1)):
        keys = course.keys()[student]
        drop = f"{factor * keys['1b']['value']:,.{3 * (factor == 1)}f}".replace(".", ",")
        assert re.fullmatch(r"\d+,\d{3}", drop)
        course.hand_in(student, {"1a": f"{keys['1a']['value']:.4f}", "1b": f"{drop} {'kPa' if factor == 1 else 'Pa'}"})
    assert [verdicts(student)["1b"] for student in course.grade()["students"]] == ["correct", "ambiguous"]
