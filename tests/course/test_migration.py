"""A folder that release 1 graded over several runs, with corrections, a choice, late work and decisions."""

import csv
import json
import shutil
import signal
import subprocess
import sys

import pytest

from grader.course.scoring import marked
from tests.support import DATA, refusal, run, run_json

# Runs the command, and kills it outright just before its Nth statement to the record.
KILLED = """
import os, signal, sqlite3, sys
from grader.cli import main
left, connect = int(sys.argv.pop(1)), sqlite3.connect
def count(statement):
    global left
    left -= 1
    if not left:
        os.kill(os.getpid(), signal.SIGKILL)
def dying(*args, **options):
    connection = connect(*args, **options)
    connection.set_trace_callback(count)
    return connection
sqlite3.connect = dying
main()
"""


@pytest.fixture
def term(tmp_path):
    return shutil.copytree(DATA / "format-1-term", tmp_path / "term")


def as_then(term):
    """Every field that release 1 gave, against today's."""
    then, now = json.loads((term / "expected.json").read_bytes()), run_json("grade", term / "hw")
    students = [{name: new[name] for name in old} for old, new in zip(then["students"], now["students"], strict=True)]
    return (students, now["missing"]) == (then["students"], then["missing"])


def test_the_stored_marks_are_kept_whatever_marking_would_now_say(term, monkeypatch):
    monkeypatch.setattr(marked, "mark_problem", None)
    before = {path: path.read_bytes() for path in (term / "hw/private").iterdir()}
    assert as_then(term)
    assert before == {path: path.read_bytes() for path in before}
    assert [row["status"] for row in rows(term)][-2:] == ["not read", "no submission"]
    old = term / "hw/results/release-1/gradebook.csv"
    assert old.read_bytes() == (DATA / "format-1-term/hw/results/gradebook.csv").read_bytes()


def rows(term):
    return list(csv.DictReader((term / "hw/results/gradebook.csv").read_text("utf-8-sig").splitlines()))


def test_grading_the_old_files_again_undoes_nothing(term):
    run("grade", term / "hw")
    before = rows(term)
    for folder in ("second", "first", "third"):
        run("grade", term / "hw", term / folder)
        assert rows(term) == before


def test_old_decisions_can_be_undone(term):
    (extension,) = (entry for entry in run_json("history", term / "hw") if entry["kind"] == "extension")
    assert "00006: 1.2 of 3" in run("undo", term / "hw", extension["number"]).output


def test_a_title_that_was_cut_short_still_fits_its_file(term):
    (term / "hw/booklet.html").touch()
    files = ["--roster", term / "roster.csv", "--out", term / "hw", "--format", "html"]
    assert "0 new sheets" in run("generate", term / "hw.yaml", *files).output


@pytest.mark.parametrize("statement", [4, 14, 30])
def test_a_kill_during_migration_loses_nothing(term, statement):
    done = subprocess.run([sys.executable, "-c", KILLED, str(statement), "history", term / "hw"], check=False)
    assert done.returncode == -signal.SIGKILL
    assert as_then(term)
    assert [entry["kind"] for entry in run_json("history", term / "hw")].count("override") == 1


@pytest.mark.parametrize("damage", [b"", b"not a database" * 500])
def test_a_damaged_record_is_never_taken_for_an_empty_one(term, damage):
    run("override", term / "hw", "00001", "1a", "none", "--reason", "No working")
    record = term / "hw/private/record.sqlite"
    record.write_bytes(damage)
    assert "record.spare.sqlite" in refusal("grade", term / "hw")
    shutil.copy(record.with_suffix(".spare.sqlite"), record)
    assert run_json("grade", term / "hw")["students"][0]["score"] == 2


def test_use_of_release_1_after_the_upgrade_is_noticed(term):
    def is_warned():
        return any("Release 1 has changed" in text for text in run_json("grade", term / "hw")["warnings"])

    assert not is_warned()
    shutil.copy(DATA / "format-1/hw/private/adjustments.json", term / "hw/private")
    assert is_warned()


def test_choosing_an_old_file_keeps_its_lateness(term):
    (student,) = run_json("grade", term / "hw", term / "third", "--use", "00006.txt")["students"]
    assert student["days_late"] == 2
