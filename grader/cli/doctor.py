"""Checking an installation."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from typing import Literal

import click

from grader.cli import options
from grader.cli.output import print_json, say
from grader.errors import InputError

SECTION = "Set up"


@dataclass(frozen=True)
class Finding:
    name: str
    state: Literal["ok", "optional", "fault"]
    text: str


@click.command("doctor")
@options.as_json
def doctor_command(as_json: bool) -> None:
    """Say what is missing on this machine, and how to get it.

    The exit status is 1 if something that every user needs is at fault.

    \b
    Example:
      grader doctor
    """
    findings = list(_findings())
    if as_json:
        print_json(list(map(asdict, findings)))
    else:
        for one in findings:
            say(f"{({'ok': 'ok', 'optional': 'not here', 'fault': 'FAULT'})[one.state]:9}{one.name}: {one.text}")
    if any(one.state == "fault" for one in findings):
        sys.exit(options.FAULTS_FOUND)


def _findings() -> Iterator[Finding]:
    from grader import installation

    needed: dict[str, Callable[[], str]] = {
        "Installation": _installation,
        "Data folder": _data_folder,
        "Time zone": _time_zone,
        "SQLite": _sqlite,
        "Solving and marking": _marking,
        "Making and reading PDFs": _pdf,
    }
    for name, check in needed.items():
        try:
            yield Finding(name, "ok", check())
        except InputError as error:
            yield Finding(name, "fault", str(error))
        except Exception as error:  # A broken library may raise anything, and that is what is being looked for.
            yield Finding(name, "fault", f"{type(error).__name__}: {error}. Install grader again.")
    yield _pango()
    for extra, (purpose, modules) in installation.EXTRAS.items():
        name = f"Extra `{extra}`"
        if not installation.has_extra(extra):
            yield Finding(name, "optional", f"only for {purpose}. To add it: {installation.extra_command(extra)}")
            continue
        try:
            for module in modules:
                __import__(module)
            yield Finding(name, "ok", f"for {purpose}")
        except (ImportError, OSError) as error:
            yield Finding(name, "optional", f"is installed, but does not load ({error}). Install grader again.")


def _installation() -> str:
    import platform
    from importlib import metadata

    from grader.installation import DISTRIBUTION

    if next(iter(metadata.distributions(name="grader")), None):
        raise InputError(
            "a package named `grader` is installed too, as release 1 was, and the two share files. "
            "Run `pip uninstall grader`, and then install this one again with --force-reinstall."
        )
    return f"grader {metadata.version(DISTRIBUTION)}, Python {platform.python_version()}, {platform.system()}"


def _data_folder() -> str:
    from tempfile import TemporaryFile

    from grader.files import userdata

    folder = userdata.folder()
    try:
        TemporaryFile(dir=next(path for path in (folder, *folder.parents) if path.exists())).close()
    except OSError as error:
        raise InputError(f"{folder} cannot be written ({error.strerror}). Set GRADER_HOME to another folder.") from None
    return f"{folder}, for your secret and practice progress"


def _time_zone() -> str:
    from grader.course.issued.assignment import own_zone, time_zone

    time_zone("Europe/London")
    return own_zone() or "this machine's has no name, so give `timezone:` in assignments with a due time"


def _sqlite() -> str:
    import sqlite3
    from contextlib import closing

    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.execute("SELECT value FROM json_each('[]')")
    except sqlite3.OperationalError:
        raise InputError(
            f"this Python's SQLite ({sqlite3.sqlite_version}) lacks JSON. Install a newer Python."
        ) from None
    return sqlite3.sqlite_version


def _marking() -> str:
    from grader.api import load_bank

    bank = load_bank()
    variant = bank.draw("goswami-25.2", 1)
    marks = variant.mark({letter: f"{part.value:.4g} {part.unit}" for letter, part in variant.parts.items()})
    if any(mark.verdict != "correct" for mark in marks.values()):
        raise InputError("a right answer was not marked right. Install grader again.")
    return f"{len(bank.ids())} problems"


def _pdf() -> str:
    import pypdfium2

    from grader.bank.solving import draws
    from grader.bank.specs.catalogue import Bank
    from grader.render.handouts import Heading, SetProblem, solution
    from grader.render.pages import pages

    problem = Bank().problem("goswami-25.2")
    points = dict.fromkeys(problem.parts, 1.0)
    data = solution(pages(), "pdf", Heading("Trial"), [SetProblem(draws.nominal(problem), points)])
    if problem.title not in pypdfium2.PdfDocument(data)[0].get_textpage().get_text_range():
        raise InputError("a trial page came out without its text. Install grader again, or use --format html.")
    return "a trial page was made and read back"


def _pango() -> Finding:
    from grader.render.weasy import engine, pango_advice

    purpose = "PDFs with your own templates or pictures, or with names written from right to left"
    try:
        engine()
    except InputError:
        return Finding("Pango", "optional", f"only for {purpose}. {pango_advice()}")
    return Finding("Pango", "ok", f"for {purpose}")
