"""Files stored by each format. Every later version must open them and mark them alike, so none is made again."""

import json
import shutil

import pytest

from grader.course.folder import Folder
from grader.course.issued import paper
from grader.course.online.lti import register_of
from grader.export.mail.letters import Letter
from grader.export.mail.log import Log
from grader.practice import progress
from tests.support import DATA, run, run_json, verdicts


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(DATA / "format-1", tmp_path / "stored")


def marks(graded):
    return {s["student"]: [s["score"], s["possible"], verdicts(s)] for s in graded["students"]}


@pytest.mark.parametrize("again", [False, True], ids=["stored marks", "marked afresh"])
def test_an_issued_assignment_is_graded_alike(stored, again):
    graded = run_json("grade", stored / "hw", *([stored / "submissions", "--fresh"] if again else []))
    assert marks(graded) == json.loads((stored / "expected.json").read_bytes())
    assert len(graded["students"]) == 4


def test_its_variants_are_drawn_alike(stored):
    manifest = Folder(stored / "hw").manifest()
    for sheet in manifest.sheets.values():
        drawn = manifest.plan.draw(sheet.student)
        assert drawn.code == sheet.code
        assert [(i.problem, i.givens, i.orders) for i in drawn.items] == [
            (i.problem, i.givens, i.orders) for i in sheet.items
        ]


def test_its_assignment_file_still_fits_and_its_pages_can_be_made(stored):
    (stored / "hw" / "booklet.html").touch()
    files = ["--roster", stored / "roster.csv", "--out", stored / "hw"]
    assert "0 new sheets" in run("generate", stored / "hw.yaml", *files, "--format", "html", "--solutions").output


def test_a_handout_and_a_practice_set_can_be_checked(stored):
    assert {part["status"] for part in run_json("check", stored / "submissions" / "00001.pdf")["parts"]} == {"read"}
    assert {part["verdict"] for part in run_json("check", stored / "practice.txt")["parts"]} == {"correct"}


def test_practice_progress_opens(stored, monkeypatch):
    monkeypatch.setenv("GRADER_HOME", str(stored))
    assert [(t.problem, t.seed, t.attempted, t.right) for t in progress.load().tries] == [("goswami-25.2", 1, 2, 1)]


@pytest.fixture
def second(tmp_path):
    return shutil.copytree(DATA / "format-2", tmp_path / "stored")


def holds(now, then):
    """Whether today's JSON has all that was there then."""
    if isinstance(then, dict):
        return all(holds(now[name], value) for name, value in then.items())
    return len(now) == len(then) and all(map(holds, now, then)) if isinstance(then, list) else now == then


def test_format_2_gives_the_same_marks_history_links_and_key(second):
    then = json.loads((second / "expected.json").read_bytes())
    assert holds(run_json("grade", second / "hw")["students"], then["grade"])
    assert holds(run_json("history", second / "hw"), then["history"])
    assert holds(run_json("links", second / "hw", "--base", "https://hw.example.edu"), then["links"])
    assert holds(run_json("key", second / "quiz"), then["key"])
    run("grade", second / "hw", second / "submissions")
    assert holds(run_json("grade", second / "hw")["students"], then["grade"])


def test_format_2_keeps_its_accounts_mail_log_pictures_and_boxes(second):
    folder = Folder(second / "hw")
    with register_of(folder) as register, folder.originals() as originals:
        assert [account.student for account in register.accounts()] == ["00001"]
        assert originals.get(folder.results_of(["00006"])["00006"].parts[0].reading.picture_id) == b"picture"
    letter = Letter(folder.manifest().student("00001"), "handout", "", "", (), "edition")
    assert Log(folder.private / "mail.jsonl").state(letter) == "sent"
    assert paper.load(Folder(second / "quiz")).layouts
