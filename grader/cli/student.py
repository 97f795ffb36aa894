"""For students: practice, check, serve."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError

if TYPE_CHECKING:
    from grader.practice.checking import MarkedSet, ReadBack

SECTION = "Practise"


@click.command("practice")
@click.argument("ids", nargs=-1)
@options.topics
@options.difficulties
@click.option("--seed", type=int, help="Start from this variant.")
@click.option("--progress", "show_progress", is_flag=True, help="Show your strong and weak topics, and stop.")
@click.option("--out", type=options.FILE, help="Write a set to work on paper (.pdf or .html), with an answer file.")
@click.option("--count", type=click.IntRange(1, 50), help="Problems in that set.  [default: 5, or those named]")
@options.paper
@options.bank
def practice_command(
    ids: Sequence[str],
    topics: Sequence[str],
    difficulties: Sequence[int],
    seed: int | None,
    show_progress: bool,
    out: Path | None,
    count: int | None,
    paper: str,
    banks: Sequence[Path],
) -> None:
    """Practise, with a verdict at once, hints and solutions.

    \b
    Example:
      grader practice --topic pipe-flow
      grader practice --topic recuperators --out set.pdf
    """
    import random

    from grader.bank.solving import draws
    from grader.bank.specs.catalogue import Bank
    from grader.cli.terminal import sitting
    from grader.practice import progress
    from grader.practice.exercise import SEEDS

    if show_progress:
        sitting.print_progress()
        return
    bank = Bank(banks)
    named = set(bank.matching(ids))
    entries = [entry for entry in bank.search(topics, "", difficulties) if entry.id in named]
    if not entries:
        raise InputError("No problem fits all of that. `grader list --topics` shows the topics.")
    if out is None:
        sitting.practise(bank, entries, seed)
        return
    from grader.practice.paper import write_set
    from grader.render.pages import pages

    for path in (out, out.with_suffix(".txt")):
        if path.exists():
            raise InputError(f"{path}: exists already, and may hold your answers. Give --out another name.")
    chance, record = random.Random(seed), progress.load()
    chosen: list[str] = []
    for _ in range(count or min(len(entries), 50 if ids else 5)):
        chosen.append(record.next_problem([e for e in entries if e.id not in chosen] or entries, chosen, chance))
    variants = [draws.draw(bank.problem(problem), [chance.randrange(SEEDS)]) for problem in chosen]
    blank = write_set(variants, out, pages(), paper)
    if out.suffix.lower() == ".pdf":
        say(f"Wrote {out} and {blank}. Fill in either, then run: grader check FILE")
    else:
        say(f"Wrote {out} to read, and {blank} for your answers. Fill that in, then run: grader check {blank}")


@click.command("check")
@click.argument("file", type=options.FILE)
@click.option("--handout", type=options.FILE, help="The sheet as issued, if FILE is one that you wrote yourself.")
@click.option("--solution", is_flag=True, help="For a practice set, print the worked solutions too.")
@options.as_json
def check_command(file: Path, handout: Path | None, solution: bool, as_json: bool) -> None:
    """Mark a practice set, or see how homework will be read.

    For graded work it says nothing of right or wrong. The exit status is 1 if an answer is blank or cannot be read.

    \b
    Example:
      grader check my-answers.pdf
    """
    from grader.practice.checking import ReadBack, check

    found = check(file, handout, for_solutions=solution)
    for note in found.notes:
        warn(note)
    all_read = _read_back(found, as_json) if isinstance(found, ReadBack) else _marked(found, solution, as_json)
    if not all_read:
        raise click.exceptions.Exit(options.FAULTS_FOUND)


def _read_back(found: "ReadBack", as_json: bool) -> bool:
    unread = [echo.label for echo in found.echoes if echo.status != "read"]
    if as_json:
        print_json({"practice": False, "parts": [vars(echo) for echo in found.echoes]})
    else:
        rows = (
            [e.label, e.typed[:40], e.text if e.status == "read" else f"{e.status.upper()} {e.text}"]
            for e in found.echoes
        )
        print_table(["Part", "You typed", "Will be read as"], rows)
        say(f"Look again at: {', '.join(unread)}." if unread else "Every answer can be read.")
    return not unread


def _marked(found: "MarkedSet", solution: bool, as_json: bool) -> bool:
    from grader.cli.terminal.problem_text import print_problem, print_solution

    marks = found.marks
    if as_json:
        parts = [{"label": k, "typed": m.typed, "verdict": m.verdict, "feedback": m.feedback} for k, m in marks.items()]
        print_json({"practice": True, "parts": parts})
    else:
        for variant in found.variants if solution else ():
            print_problem(variant)
            print_solution(variant)
            say()
        print_table(["Part", "You typed", "Marking"], ([label, m.typed[:40], m.sentence] for label, m in marks.items()))
        right = sum(mark.verdict == "correct" for mark in marks.values())
        say(f"{right} of {len(marks)} parts right.{'' if solution else ' Add --solution to see the working.'}")
    return all(mark.was_read for mark in marks.values())


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other machines in.")
@options.bank
def serve_command(port: int, host: str, banks: Sequence[Path]) -> None:
    """Practise in a browser.

    Anyone who can reach it can see the solutions of every problem served, those of --bank too.

    \b
    Example:
      grader serve --port 8000
    """
    from grader.bank.specs.catalogue import Bank
    from grader.web.practice import MAX_REQUEST_BYTES, create_app
    from grader.web.server import listen

    bank = Bank(banks)
    server = listen(lambda hosts: create_app(bank, hosts), host, port, MAX_REQUEST_BYTES)
    say(f"Open {server.url} in a browser. Ctrl-C stops it.")
    server.run()
