"""Looking through the bank: list, show, solve, booklet."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError

if TYPE_CHECKING:
    from grader.jobs.preview import Preview

_set = click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help='Fix a given: --set "d=12 mm".')
_out = click.option("--out", type=options.FILE, help="Write a .pdf or .html page instead.")

_MOST_CONCEPTS = 4

SECTION = "Browse the bank"


@click.command("list")
@click.argument("words", nargs=-1)
@options.topics
@click.option("--source", default="", help="Only this work, such as levenspiel.")
@options.difficulties
@click.option("--topics", "count_topics", is_flag=True, help="List the topics instead.")
@click.option("--concepts", "count_concepts", is_flag=True, help="List the concepts instead.")
@options.bank
@options.as_json
def list_command(
    words: Sequence[str],
    topics: Sequence[str],
    source: str,
    difficulties: Sequence[int],
    count_topics: bool,
    count_concepts: bool,
    banks: Sequence[Path],
    as_json: bool,
) -> None:
    """List problems, by topic, source, difficulty or words.

    Words are looked for in the title, the statement and the concepts, such as LMTD, Moody or Biot. The minutes are a
    rough guess from the number and kind of steps.

    \b
    Example:
      grader list LMTD
      grader list --topic pipe-flow --difficulty 2 pump
    """
    from collections import Counter

    from grader.bank.specs.catalogue import Bank

    bank = Bank(banks)
    entries = bank.search(topics, source, difficulties, words)
    for fault in bank.listing[1]:
        warn(f"left out: {fault}")
    if count_topics or count_concepts:
        counts = Counter(name for entry in entries for name in (entry.topics if count_topics else entry.concepts))
        head = ["Topic" if count_topics else "Concept", "Problems"]
        print_json(counts) if as_json else print_table(head, counts.items())
    elif as_json:
        print_json([vars(entry) for entry in entries])
    elif entries:
        rows = (
            [
                e.id,
                e.difficulty,
                e.parts,
                e.minutes,
                e.title,
                ", ".join(e.topics),
                ", ".join(e.concepts[:_MOST_CONCEPTS]),
            ]
            for e in entries
        )
        print_table(["Id", "Level", "Parts", "Minutes", "Title", "Topics", "Concepts"], rows)
    else:
        say("No problem fits. `grader list --topics` shows the topics, and `grader list --concepts` the concepts.")


@click.command("show")
@click.argument("ids", nargs=-1, required=True, metavar="IDS...|ASSIGNMENT.yaml")
@options.seed
@_set
@_out
@options.bank
@options.templates
def show_command(
    ids: Sequence[str],
    seed: int | None,
    settings: Sequence[str],
    out: Path | None,
    banks: Sequence[Path],
    templates: Path | None,
) -> None:
    """Show problems, or a whole assignment, as a student sees them.

    \b
    Example:
      grader show hw1.yaml
      grader show levenspiel-ex2.2 --seed 7 --out preview.pdf
    """
    _present(_preview(banks, ids, seed, settings), out, templates, solved=False)


@click.command("solve")
@click.argument("ids", nargs=-1)
@click.option("--all", "everything", is_flag=True, help="Every problem in the bank.")
@options.seed
@_set
@_out
@options.bank
@options.templates
@options.as_json
def solve_command(
    ids: Sequence[str],
    everything: bool,
    seed: int | None,
    settings: Sequence[str],
    out: Path | None,
    banks: Sequence[Path],
    templates: Path | None,
    as_json: bool,
) -> None:
    """Solve problems or an assignment, with the worked solution.

    \b
    Example:
      grader solve goswami-25.2 --set "d=12 mm" --set Re=8000
    """
    if bool(ids) == everything:
        raise InputError("Name some problems, or give --all: for example, grader solve goswami-25.2")
    preview = _preview(banks, ids, seed, settings)
    if as_json:
        from grader.bank.solving.summary import summary

        print_json([summary(item.variant) for item in preview.problems])
    else:
        _present(preview, out, templates, solved=True)


@click.command("booklet")
@click.argument("source", required=False, type=click.Path(path_type=Path), metavar="[ASSIGNMENT.yaml|DIR]")
@options.topics
@click.option("--out", type=options.FILE, default="booklet.pdf", show_default=True, help="A .pdf or .html file.")
@options.paper
@options.bank
@options.templates
def booklet_command(
    source: Path | None, topics: Sequence[str], out: Path, paper: str, banks: Sequence[Path], templates: Path | None
) -> None:
    """Print the equations, tables and charts that problems need.

    For an assignment, some topics, or with neither, the whole bank.

    \b
    Example:
      grader booklet --topic pipe-flow --out pipes.pdf
    """
    from grader.bank.specs.booklet import booklet_for, section_paths
    from grader.bank.specs.catalogue import Bank
    from grader.course.folder import Folder
    from grader.course.issued.assignment import read_assignment
    from grader.course.issued.plan import make_plan
    from grader.files import atomic
    from grader.render import issued
    from grader.render.booklet import booklet_page
    from grader.render.handouts import Heading
    from grader.render.pages import format_of, pages

    bank = Bank(banks)
    # A section such as `properties` is no problem's topic, but can be asked for as one.
    sections = set(topics) & section_paths(bank).keys() - set(bank.topics)
    asked = [topic for topic in topics if topic not in sections]
    problems = [bank.problem(entry.id) for entry in bank.search(asked)] if asked or not (source or topics) else []
    heading = Heading("Flow and heat exchange", paper=paper)
    if source:
        plan = Folder(source).manifest().plan if source.is_dir() else make_plan(*read_assignment(source), bank)
        problems += map(plan.problem, plan.specs)
        heading = issued.heading(plan.assignment)
    atomic.write(out, booklet_page(pages(templates), format_of(out), heading, booklet_for(bank, problems, sections)))
    say(f"Wrote {out}")


def _preview(banks: Sequence[Path], ids: Sequence[str], seed: int | None, settings: Sequence[str]) -> "Preview":
    from grader.bank.specs.catalogue import Bank
    from grader.jobs.preview import preview

    return preview(Bank(banks), ids, seed, options.pairs("--set", settings))


def _present(preview: "Preview", out: Path | None, templates: Path | None, *, solved: bool) -> None:
    if out is None:
        from grader.cli.terminal.problem_text import print_problem, print_solution

        if preview.summary:
            say(preview.heading.title, bold=True)
            say("\n".join([*filter(None, [preview.summary, preview.heading.instructions]), ""]))
        for item, note in zip(preview.problems, preview.notes, strict=True):
            if note:
                say(note)
            print_problem(item.variant)
            if solved:
                print_solution(item.variant)
            say()
        return
    from grader.files import atomic
    from grader.render import handouts
    from grader.render.pages import format_of, pages

    page = (pages(templates), format_of(out), preview.heading, preview.problems)
    atomic.write(out, handouts.solution(*page) if solved else handouts.handout(*page, {}))
    say(f"Wrote {out}")
