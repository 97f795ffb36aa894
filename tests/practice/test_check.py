import re
import shutil

from pypdf import PdfWriter

from grader.jobs.demo import filled_pdf
from tests.support import refusal, run, run_json


def test_a_paper_set_is_marked_from_its_file_alone(course):
    sheet, blank = course.root / "set.pdf", course.root / "set.txt"
    run("practice", "every-kind", "--bank", course.bank, "--seed", 1, "--out", sheet)
    assert "exists already" in refusal("practice", "--out", sheet)
    shutil.rmtree(course.bank)
    answers = {"1a": "1e9", "1h": "rho u^2/2"}
    (course.root / "filled.pdf").write_bytes(filled_pdf(sheet, answers))
    blank.write_text(re.sub(r"(?m)^(1\w): ", lambda m: m[0] + answers.get(m[1], ""), blank.read_text("utf-8")), "utf-8")
    for path in (course.root / "filled.pdf", blank):
        assert [part["verdict"] for part in run_json("check", path, status=1)["parts"]] == [
            "wrong",
            *["blank"] * 6,
            "correct",
        ]
    assert "The weight of the column" in run("check", blank, "--solution", status=1).output
    blank.write_text(blank.read_text("utf-8")[:-40], "utf-8")
    assert "has been changed" in refusal("check", blank)


def test_a_set_with_no_answers_is_reported_but_still_gives_its_solutions(tmp_path):
    sheet, flat = tmp_path / "set.pdf", tmp_path / "flat.pdf"
    run("practice", "goswami-25.2", "--out", sheet)
    writer = PdfWriter(clone_from=sheet)
    writer.remove_annotations("/Widget")
    del writer.root_object["/AcroForm"]
    writer.write(flat)
    assert "flattened" in refusal("check", flat)
    assert "boxes empty" in refusal("check", sheet)
    shown = run("check", sheet, "--solution", status=1)
    assert "fixes the mean velocity" in shown.stdout
    assert "No answers could be read" in shown.stderr


def test_homework_is_read_back_with_no_word_of_right_or_wrong(course):
    course.set(["every-kind"], marking={"decimal_mark": "comma"}).generate(form="pdf")
    handout = course.out / "handouts" / "00001.pdf"
    (course.root / "mine.pdf").write_bytes(
        filled_pdf(handout, {"1a": "1,234 bar", "1b": "3 kg", "1c": "hot", "1e": "deeper"})
    )
    parts = run_json("check", course.root / "mine.pdf", status=1)["parts"]
    assert [part["status"] for part in parts[:5]] == ["read", "wrong-dimension", "unreadable", "blank", "read"]
    assert parts[0]["text"] == "123.4\u00a0kPa"

    own = course.hand_in("00001", {label: text.replace(".", ",") for label, text in course.right("00001").items()})
    assert "--handout" in refusal("check", own)
    printed = run("check", own, "--handout", handout).output
    assert "Every answer can be read" in printed
    assert not re.search("right|wrong|correct", printed, re.IGNORECASE)
