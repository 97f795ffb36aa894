"""What many tests share: a way to run commands, small specs, and a course to issue and grade."""

import csv
import json
import shutil
import sys
from pathlib import Path

import yaml
from click.testing import CliRunner

from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.problem import Problem
from grader.cli import main
from grader.marking.marks import Rules
from grader.marking.verdicts import mark_problem

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
GRADER = [sys.executable, "-m", "grader"]
EVERY_KIND = Bank([DATA / "bank"]).problem("every-kind")


def run(*args, status=0, stdin=None):
    result = CliRunner().invoke(main, list(map(str, args)), input=stdin, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def run_json(*args, status=0):
    return json.loads(run(*args, "--json", status=status).stdout)


def refusal(*args):
    return run(*args, status=2).stderr


def spec_text(given, steps, **fields):
    """A spec that shows every given and asks for every step. A step is (formula, unit) or its own mapping."""
    solver = {
        name: {"why": "Because.", **(step if isinstance(step, dict) else {"is": step[0], "unit": step[1]})}
        for name, step in steps.items()
    }
    parts = {letter: {"ask": "Find it.", "answer": name} for letter, name in zip("abcdefgh", steps, strict=False)}
    statement = "Given " + ", ".join(f"{{{{ {name} }}}}" for name in given)
    head = {"id": "sample", "title": "Sample", "topics": ["samples"], "difficulty": 1, "statement": statement}
    return as_yaml({**head, "given": given, "solver": solver, "parts": parts, **fields})


def as_yaml(data):
    # Going through JSON parts shared objects, which YAML would write as aliases.
    return yaml.safe_dump(json.loads(json.dumps(data)), sort_keys=False)


def problem(given, steps, **fields):
    return Problem(spec_text(given, steps, **fields), "sample.yaml")


def marks(found, answers, **rules):
    return mark_problem(draws.nominal(found), answers, Rules(**rules))


def asking(value, unit, **part):
    """A problem whose one answer is `value`."""
    return problem({"x": f"{value} {unit}"}, {"y": ("x", unit)}, parts={"a": {"ask": "?", "answer": "y", **part}})


class Course:
    """An instructor's folder, with a bank of its own."""

    def __init__(self, root):
        self.root, self.out, self.inbox, self.bank = root, root / "hw", root / "inbox", root / "bank"
        self.assignment, self.roster = root / "hw.yaml", root / "roster.csv"
        shutil.copytree(DATA / "bank", self.bank)
        self.inbox.mkdir()
        self.set(["goswami-25.2"])
        self.enrol(3)

    def set(self, problems, **fields):
        self.assignment.write_text(as_yaml({"title": "Homework 1", "problems": problems, **fields}))
        return self

    def enrol(self, count):
        rows = "".join(f"{n:05},Student {n},s{n}@example.edu\n" for n in range(1, count + 1))
        self.roster.write_text("id,name,email\n" + rows)
        return self

    def generating(self, form="html"):
        files = ["--roster", self.roster, "--out", self.out, "--bank", self.bank]
        return list(map(str, ["generate", self.assignment, *files, "--format", form]))

    def generate(self, *more, form="html", status=0):
        # Drawing the booklet's charts takes seconds, and has tests of its own.
        self.out.mkdir(exist_ok=True)
        (self.out / f"booklet.{form}").touch()
        return run(*self.generating(form), "--workers", 1, *more, status=status)

    def keys(self):
        return {row["student"]: {a["label"]: a for a in row["answers"]} for row in run_json("key", self.out)}

    @property
    def students(self):
        return list(self.keys())

    def right(self, student, factor=1):
        return {label: typed(key, factor) for label, key in self.keys()[student].items()}

    def hand_in(self, student, answers, name=None, header=""):
        lines = "".join(f"{label}: {text}\n" for label, text in answers.items())
        path = self.inbox / (name or f"{student}.txt")
        path.write_text(f"student: {student}\n{header}{lines}", encoding="utf-8")
        return path

    def grade(self, *args):
        return run_json("grade", self.out, *(args or [self.inbox]), "--workers", 1)

    def gradebook(self):
        with (self.out / "results" / "gradebook.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["student"]: row for row in csv.DictReader(file)}

    def edit(self, problem_id, old, new):
        """Change a problem in the course's own bank, copying a bundled one there first."""
        path = self.bank / f"{problem_id}.yaml"
        text = (path if path.exists() else Bank().path(problem_id)).read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")


def typed(key, factor=1):
    return f"{key['value'] * factor:.5g} {key['unit']}" if key["kind"] == "number" else str(key["value"])


def verdicts(student):
    return {part["label"]: part["verdict"] for part in student["parts"]}
