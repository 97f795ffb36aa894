"""Setting an assignment: generate, key, demo."""

from collections.abc import Sequence
from pathlib import Path

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError
from grader.plurals import counted

SECTION = "Set an assignment"


def _versions(_context: click.Context, _option: click.Parameter, text: str | None) -> int | str | None:
    if text is None:
        return None
    if text.lower() in ("seats", "seat", "each", "all"):
        return "seats"
    if text.isascii() and text.isdigit() and len(text) < 3 and 1 <= int(text) <= 26:
        return int(text)
    raise click.BadParameter("give a number from 1 to 26, or `seats` for a different sheet at every seat.")


@click.command("generate")
@click.argument("assignment", type=click.Path(path_type=Path), metavar="ASSIGNMENT.yaml")
@click.option("--roster", type=options.FILE, help="CSV, TSV, xlsx, or your course system's export.")
@click.option("--no-roster", is_flag=True, help="Draw no sheets yet: each student gets theirs on coming in by LTI.")
@click.option("--out", type=options.FOLDER, required=True, metavar="DIR")
@options.form
@click.option("--solutions", is_flag=True, help="Write each student's worked solution too; this can be done later.")
@click.option("--reissue", multiple=True, metavar="STUDENT", help="Give this student new numbers.")
@click.option("--replace", is_flag=True, help="Set aside what DIR holds, and issue this assignment instead.")
@click.option("--secret", envvar="GRADER_SECRET", help="Key the draws with this, not with your own stored secret.")
@click.option(
    "--versions",
    callback=_versions,
    metavar="N|seats",
    help="On paper: unnamed sheets, in N versions or a different one for every seat.",
)
@click.option("--copies", type=click.IntRange(min=1), help="Unnamed sheets to print.  [default: the class, and spares]")
@click.option("--bind-booklet/--no-bind-booklet", default=None, help="On paper: put the booklet after each sheet.")
@click.option("--large-print", multiple=True, metavar="STUDENT", help="Enlarge this student's pages, now and later.")
@click.option("--normal-print", multiple=True, metavar="STUDENT", help="Undo --large-print.")
@click.option("--leave-out", multiple=True, metavar="WHO", help="Give no sheet to this person on the roster.")
@options.columns
@options.encoding
@options.bank
@options.templates
@options.workers
@options.scheduler
def generate_command(
    assignment: Path,
    roster: Path | None,
    no_roster: bool,
    out: Path,
    form: str,
    solutions: bool,
    reissue: Sequence[str],
    replace: bool,
    secret: str | None,
    versions: int | str | None,
    copies: int | None,
    bind_booklet: bool | None,
    large_print: Sequence[str],
    normal_print: Sequence[str],
    leave_out: Sequence[str],
    columns: Sequence[str],
    encoding: str | None,
    banks: Sequence[Path],
    templates: Path | None,
    workers: int | None,
    scheduler: str | None,
) -> None:
    """Make each student a handout with their own numbers.

    Run it again when students join: it adds their sheets and changes nobody else's.

    \b
    Example:
      grader generate hw1.yaml --roster class.csv --out hw1
    """
    from grader.bank.specs.catalogue import Bank
    from grader.course.folder import Folder
    from grader.course.issued.assignment import read_assignment
    from grader.jobs.generate import Request, generate
    from grader.jobs.paper import Order
    from grader.jobs.printing import Style
    from grader.lms.rosters import Roster, read_roster

    if no_roster == bool(roster):
        raise click.UsageError("Give --roster or --no-roster, not both." if roster else "Missing option '--roster'.")
    written = read_assignment(assignment)
    headings = options.pairs("--column", columns)
    people = read_roster(roster, headings, encoding, leave_out) if roster else Roster((), None, ())
    order = Order(versions, copies, bind_booklet)
    sizes = dict.fromkeys(large_print, True) | dict.fromkeys(normal_print, False)
    request = Request(*written, people.students, Bank(banks), secret, reissue, replace, order, sizes)
    style = Style("pdf" if form == "pdf" else "html", templates, solutions)
    done = generate(Folder(out), request, style, options.pool(workers, scheduler))
    for note in (*people.notes, *done.notes):
        warn(note)
    size = counted(len(done.manifest.sheets), "student")
    unnamed = len(done.manifest.unnamed)
    sheets = f"unnamed sheets in {counted(unnamed, 'version')}" if unnamed else counted(done.drawn, "new sheet")
    say(f"{done.manifest.plan.assignment.title}: {size}, {sheets}.")
    private = "the key and solutions" if solutions else "the key (add --solutions for worked solutions)"
    uses = {
        "handouts": "numbered copies: print each once, and photocopy none" if unnamed else "one for each student",
        "answer-files": "a blank text file for each, if they prefer it",
        f"booklet.{form}": "equations and charts, for everyone",
        **{path.name: "the handouts in one file, for two-sided printing" for path in sorted(out.glob("print*.pdf"))},
        "private": f"{private}; keep it, and keep it to yourself",
    }
    print_table(["Wrote", ""], ([out / name, use] for name, use in uses.items() if (out / name).exists()))


@click.command("key")
@options.issued
@click.option("--student", "students", multiple=True, help="Only this student.")
@options.as_json
def key_command(folder: Path, students: Sequence[str], as_json: bool) -> None:
    """Print each student's answers and tolerances.

    \b
    Example:
      grader key hw1 --student 00123
    """
    from grader.bank.solving.summary import key_fields
    from grader.course.folder import Folder
    from grader.render.issued import key_text

    manifest = Folder(folder).manifest()
    sheets = [manifest.sheet(student) for student in students or manifest.sheets]
    if manifest.unnamed:
        if students and not all(sheet.large_print for sheet in sheets):
            raise InputError(f"{folder}: its sheets are unnamed. Leave out --student to see the key of each version.")
        sheets = [*(() if students else manifest.unnamed.values()), *(sheet for sheet in sheets if sheet.large_print)]
    if as_json:
        print_json(
            [
                {
                    "student": sheet.student.id,
                    "answers": [
                        {"label": label, "problem": item.problem, **key_fields(item.keys[letter])}
                        for label, item, letter in sheet.parts()
                    ],
                }
                for sheet in sheets
            ]
        )
    else:
        rows = (
            [sheet.student.id, label, item.problem, key_text(manifest.plan, item, letter)]
            for sheet in sheets
            for label, item, letter in sheet.parts()
        )
        print_table(["Student", "Part", "Problem", "Key"], rows)


@click.command("demo")
@click.option("--out", type=options.FOLDER, default="demo", show_default=True, metavar="DIR")
@click.option("--format", "form", type=click.Choice(["pdf", "html"]), help="[default: pdf, or html without Pango]")
@click.option("--paper", is_flag=True, help="Show a paper quiz: sheets, a scanned pile and its grading.")
def demo_command(out: Path, form: str | None, paper: bool) -> None:
    """Issue and grade a small sample class.

    \b
    Example:
      grader demo --out demo
      grader demo --paper --out quiz-demo
    """
    from grader.cli.grading import print_summary
    from grader.jobs import demo
    from grader.jobs.printing import Style

    style = Style("html" if form == "html" else "pdf", solutions=True)
    try:
        style.check()
    except InputError as error:
        if form or paper:
            raise
        warn(f"{error} The demo goes on in HTML.")
        style = Style("html", solutions=True)
    graded, files = (demo.run_on_paper if paper else demo.run)(out, style, options.pool(None))
    print_summary(graded)
    say()
    print_table(["Open", ""], files.items())
