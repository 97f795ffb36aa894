"""Every `grader` command in the manual runs, page by page, in a folder that holds the files that it names."""

import re
import shlex
import shutil
import socket
import zipfile
from pathlib import Path

import click
import pytest
import yaml

from grader.cli import main
from grader.course.issued.assignment import read_assignment
from grader.jobs.demo import filled_pdf
from tests.support import DATA, ROOT, run, run_json, typed

PAGES = {path.name: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]}
ROSTER = (
    "id,name,email,section\n00123,Student One,one@example.edu,A\n00124,Student Two,two@example.edu,B\n"
    "00042,Student Three,three@example.edu,B\n"
)
ASSIGNMENT = (
    "title: Homework 1\ndue: 2020-01-15 17:00\nlate: {per_day: 10%}\nproblems: [goswami-25.2, levenspiel-ex2.1]\n"
)
EXPORT = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Email,Homework 1 (7)\nPoints Possible,,,,,,3\n"
    '"One, Student",4101,00123,one,A,one@example.edu,\n"Two, Student",4102,00124,two,B,two@example.edu,\n'
)
# These wait for a person, or need a server or a system of the reader's. They have tests of their own, and here only
# their arguments are checked.
WAITING = re.compile(
    r"^(serve|host|review)\b|^accounts .* --|^practice(?!.*--out)|--host |^demo|^doctor|--times scores"
)


def blocks(page, language):
    found = re.findall(r"(?ms)^```(\w*)\n(.*?)^```", PAGES[page])
    return [text for named, text in found if named in language]


def commands(page):
    lines = (line for text in blocks(page, ("", "sh")) for line in text.replace("\\\n", " ").splitlines())
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("grader ")]


def issue(name):
    if not Path(name, "private").exists():
        Path(name).mkdir(exist_ok=True)
        Path(name, "booklet.pdf").touch()
        Path("issued.yaml").write_text(ASSIGNMENT)
        run("generate", "issued.yaml", "--roster", "class.csv", "--out", name)
        run("grade", name, hand_in(name, f"{name}.zip"))


def hand_in(folder, name):
    """Right answers from everyone, as a zip or a folder."""
    files = {
        f"{row['student']}.txt": "".join(f"{key['label']}: {typed(key)}\n" for key in row["answers"])
        for row in run_json("key", folder)
    }
    if name.endswith(".zip"):
        with zipfile.ZipFile(name, "w") as archive:
            for file, text in files.items():
                archive.writestr(file, text)
    else:
        Path(name).mkdir()
        for file, text in files.items():
            Path(name, file).write_text(text, encoding="utf-8")
    return name


def prepare(command, words):
    """Put in place what a reader would have by now."""
    if command == "new":
        Path(words[1]).unlink(missing_ok=True)
    elif command == "check":
        Path(words[0]).write_bytes(filled_pdf(Path(words[0]), {"1a": "1"}))
    elif command != "generate":
        for word in filter(re.compile(r"(hw|quiz)\d").fullmatch, words):
            issue(word)
    if command == "grade":
        for word in words[1:]:
            if word.startswith("--"):
                break
            if not Path(word).exists():
                hand_in(words[0], word)


@pytest.mark.parametrize("page", [page for page in sorted(PAGES) if commands(page)])
def test_its_commands_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(socket, "create_connection", None)
    files = {"class.csv": ROSTER, "EXPORT": EXPORT, "extensions.csv": "student,until\n00124,2027-01-19\n"}
    files |= dict.fromkeys(["hw1.yaml", "assignment.yaml"], ASSIGNMENT)
    files["quiz1.yaml"] = next((text for text in blocks(page, ["yaml"]) if "medium: paper" in text), ASSIGNMENT)
    for name, text in files.items():
        Path(name).write_text(text, encoding="utf-8")
    shutil.copytree(DATA / "bank", "my-bank")
    for command, *words in commands(page):
        if WAITING.search(" ".join([command, *words])):
            found = main.get_command(click.Context(main), command)
            while isinstance(found, click.Group):
                found = found.commands[words.pop(0)]
            assert found.make_context(command, words).params is not None
        else:
            prepare(command, words)
            # `check` finds the answers that are left blank here.
            run(command, *words, status=int(command == "check"))


@pytest.mark.parametrize("page", sorted(PAGES))
def test_its_assignment_files_are_valid_and_its_links_lead_somewhere(page, tmp_path):
    for text in blocks(page, ["yaml"]):
        if re.search(r"(?m)^problems:", text):
            (tmp_path / "hw.yaml").write_text(text, encoding="utf-8")
            assert read_assignment(tmp_path / "hw.yaml")[0].title == yaml.safe_load(text)["title"]
    home = ROOT if page == "README.md" else ROOT / "docs"
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)(?:#([^)]+))?\)", PAGES[page]):
        assert (home / file).exists(), f"links to {file}"
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", PAGES[Path(file).name or page])
            assert anchor in [re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in headings], (
                f"{file}#{anchor}"
            )
