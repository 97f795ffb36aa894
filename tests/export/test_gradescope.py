import json
import shlex
import shutil
import subprocess
import sys
import zipfile

import pytest

from tests.support import refusal, run


class Container:
    """A folder laid out as Gradescope's."""

    def __init__(self, course, *options):
        course.set(
            ["goswami-25.2", "every-kind"], due="2027-01-15 17:00", timezone="UTC", late={"per_day": "50%"}
        ).generate()
        run("autograder", course.out, "--out", course.root / "autograder.zip", *options)
        self.root, self.source = course.root / "autograder", course.root / "autograder" / "source"
        with zipfile.ZipFile(course.root / "autograder.zip") as archive:
            for entry in archive.infolist():
                archive.extract(entry, self.source)
                (self.source / entry.filename).chmod(entry.external_attr >> 16)
        shutil.copy(self.source / "run_autograder", self.root)

    def use_this_python(self):
        python = self.source / "venv" / "bin" / "python"
        python.parent.mkdir(parents=True)
        python.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} "$@"\n')
        python.chmod(0o755)
        return self

    def submit(self, text, email="S1@example.edu", when="2027-01-15T08:59:32.365935-08:00", users=None):
        (self.root / "submission").mkdir(exist_ok=True)
        (self.root / "submission" / "answers.txt").write_text(text, encoding="utf-8")
        metadata = {"created_at": when, "users": users or [{"email": email, "id": 1, "name": "Student"}]}
        (self.root / "submission_metadata.json").write_text(json.dumps(metadata))
        subprocess.run(["./run_autograder"], cwd=self.root, check=True)
        return json.loads((self.root / "results" / "results.json").read_text())


def lines(answers):
    return "".join(f"{label}: {text}\n" for label, text in answers.items())


def test_marks_are_given_and_the_key_is_hidden(course):
    container = Container(course).use_this_python()
    results = container.submit(lines(course.right("00001") | {"1b": "1e-3 Pa"}))
    assert results["score"] == sum(test["score"] for test in results["tests"]) == 10
    assert {test["visibility"] for test in results["tests"]} == {"after_published"}
    assert results["output_format"] == "text"
    assert f"{course.keys()['00001']['1b']['value']:.5g}"[:4] not in json.dumps(results)
    assert container.submit(lines(course.right("00001")), when="2027-01-15T09:01:00-08:00")["score"] == 6


def test_the_sender_outranks_the_file(course):
    results = Container(course).use_this_python().submit("student: 00002\n" + lines(course.right("00002")))
    assert "MISMATCH" in results["output"]
    assert (results["extra_data"]["student"], results["extra_data"]["claimed"]) == ("00001", "00002")
    assert results["score"] < 8


def test_an_instructors_test_a_group_and_an_extension(course):
    container = Container(course).use_this_python()
    text = "student: 00002\n" + lines(course.right("00002"))
    results = container.submit(text, email="teacher@example.edu")
    assert results["score"] == 12
    assert "taken as a test, and marked against the sheet that it names, that of 00002" in results["output"]
    first, second, third = ({"email": f"s{n}@example.edu"} for n in (1, 2, 3))
    assert "one member" in container.submit(text, users=[first, third])["output"]
    second["assignment"] = {"due_date": "2027-01-17T09:00:00.000000-08:00"}
    assert container.submit(text, users=[first, second], when="2027-01-17T08:00:00-08:00")["score"] == 12


def test_bad_input_still_gives_results(course):
    container = Container(course).use_this_python()
    assert "is empty" in container.submit("")["output"]
    assert "roster" in container.submit("1a: 1", email="other@example.edu")["output"]


def test_a_roster_with_no_emails_is_refused(course):
    course.roster.write_text("id,name\n1,Student One\n")
    course.generate()
    assert "email column" in refusal("autograder", course.out)


@pytest.mark.installs
def test_its_own_setup_installs_all_that_it_needs(course):
    container = Container(course, "--visibility", "visible")
    subprocess.run(["bash", container.source / "setup.sh"], cwd=container.root, check=True)
    assert container.submit(lines(course.right("00001")))["score"] == 12
