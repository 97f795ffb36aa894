"""Files for course systems: gradefile, pack, export, autograder."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from grader.cli import options
from grader.cli.output import say, warn
from grader.errors import InputError

_out = click.option("--out", type=options.FILE, help="Where to write it.")

SECTION = "Course systems"


def _write(path: Path, data: bytes, notes: Iterable[str], what: str, folder: Path | None = None) -> None:
    """`folder` is the assignment whose marks the file was made from."""
    if folder:
        from grader.course.folder import Folder
        from grader.jobs.publishing import write_upload

        notes = [*notes, *write_upload(Folder(folder), path, data)]
    else:
        from grader.files import atomic

        atomic.write(path, data)
    for note in notes:
        warn(note)
    say(f"Wrote {path}: {what}")


@click.command("gradefile")
@options.issued
@click.argument("export", type=options.FILE)
@click.option("--into", "column", metavar="HEADING", help="The column to fill.  [default: the assignment's title]")
@options.columns
@_out
def gradefile_command(folder: Path, export: Path, column: str | None, columns: Sequence[str], out: Path | None) -> None:
    """Fill your course system's own export with the scores.

    For Canvas, Moodle, Blackboard and Brightspace. EXPORT itself is not changed.

    \b
    Example:
      grader gradefile hw1 canvas-export.csv --into "Homework 1"
    """
    from grader.course.folder import Folder
    from grader.export.gradefiles import fill

    if out and out.resolve() == export.resolve():
        raise InputError(f"{out}: that is the export itself. Give --out another name.")
    issued = Folder(folder)
    manifest = issued.manifest()
    results = issued.scores(manifest).values()
    filled = fill(
        export,
        [result.student for result in results],
        {result.student.id: result.score for result in results if result.score is not None},
        title=manifest.plan.assignment.title,
        possible=max(result.possible for result in results),
        column=column,
        columns=options.pairs("--column", columns),
    )
    waiting = sum(bool(part.review) for result in results for part in result.parts)
    notes = [*filled.notes, *([f"{waiting} answers still await review, and earn nothing."] if waiting else [])]
    _write(
        out or issued.results / f"upload{filled.suffix}",
        filled.data,
        notes,
        f'scores are under "{filled.column}".',
        folder,
    )


@click.command("pack")
@options.issued
@click.argument("kind", type=click.Choice(["canvas-feedback", "moodle-feedback", "moodle-handouts"]))
@_out
def pack_command(folder: Path, kind: str, out: Path | None) -> None:
    """Zip feedback or handouts for upload to Canvas or Moodle.

    \b
    Example:
      grader pack hw1 moodle-handouts
    """
    from grader.course.folder import Folder
    from grader.export import packs

    issued = Folder(folder)
    manifest = issued.manifest()
    students = [sheet.student for sheet in manifest.sheets.values()]

    def first(paths: Iterable[Path]) -> list[Path]:
        return [path for path in paths if path.exists()][:1]

    forms = ("pdf", "html")
    if kind == "moodle-handouts":
        booklet = first(folder / f"booklet.{form}" for form in forms)
        sheets = {
            s: [*first(issued.handout(s, f) for f in forms), issued.answer_file(s), *booklet] for s in manifest.sheets
        }
        pack = packs.handout_zip(students, sheets)
    else:
        pages = {s: page for s in manifest.sheets for page in first(issued.feedback(s, form) for form in forms)}
        if not pages:
            raise InputError(f"{folder}: there are no feedback pages yet. Run `grader feedback {folder}` first.")
        submitted = {student: one.file for student, one in issued.scores(manifest).items()}
        pack = packs.feedback_zip("canvas" if kind == "canvas-feedback" else "moodle", students, submitted, pages)
    _write(out or issued.results / f"{kind}.zip", pack.data, pack.notes, "upload it as it is.", folder)


@click.command("export")
@click.argument("system", type=click.Choice(["moodle", "canvas"]))
@click.argument("sources", nargs=-1, required=True, metavar="ASSIGNMENT.yaml|ID...")
@click.option("--variants", type=click.IntRange(1, 1000), default=20, show_default=True, help="Of each problem.")
@_out
@options.bank
def export_command(system: str, sources: Sequence[str], variants: int, out: Path | None, banks: Sequence[Path]) -> None:
    """Write a quiz as Moodle XML or Canvas QTI.

    Parts that the system cannot mark are named.

    \b
    Example:
      grader export moodle hw1.yaml --variants 30 --out hw1.xml
    """
    from grader.bank.specs.catalogue import Bank
    from grader.course.assignment import Assignment, read_assignment, ready_made
    from grader.course.plan import make_plan
    from grader.course.secret import own_secret
    from grader.export.canvas_quiz import canvas_qti
    from grader.export.moodle_quiz import moodle_xml
    from grader.export.quizzes import families
    from grader.files.yamltext import Document

    bank = Bank(banks)
    if len(sources) == 1 and (sources[0].endswith((".yaml", ".yml")) or sources[0] in ready_made()):
        written = read_assignment(Path(sources[0]))
    else:
        written = (
            Assignment.model_validate({"title": "Quiz", "problems": bank.matching(sources)}),
            Document("", None, {}),
        )
    plan = make_plan(*written, bank, own_secret())
    quiz = (moodle_xml if system == "moodle" else canvas_qti)(plan.assignment.title, list(families(plan, variants)))
    if not quiz.questions:
        raise InputError("\n".join([*quiz.notes, "Nothing is left to export. Choose other problems."]))
    picks = [
        f"Entry {number} picks {entry.pick} from {entry.topic}: all {len(pool)} are exported, for you to choose from."
        for number, (entry, pool) in enumerate(zip(plan.assignment.problems, plan.pools, strict=True), 1)
        if entry.pick
    ]
    path = out or Path("quiz.xml" if system == "moodle" else "quiz.zip")
    _write(path, quiz.data, [*quiz.notes, *picks], f"{quiz.questions} questions.")


@click.command("autograder")
@options.issued
@click.option(
    "--visibility",
    type=click.Choice(["after_published", "after_due_date", "visible"]),
    default="after_published",
    show_default=True,
    help="When students see their marks. They always see how their answers were read.",
)
@_out
def autograder_command(folder: Path, visibility: str, out: Path | None) -> None:
    """Make a Gradescope autograder for an issued assignment.

    \b
    Example:
      grader autograder hw1 --out autograder.zip
    """
    from grader.course.folder import Folder
    from grader.export.gradescope import autograder_zip

    issued = Folder(folder)
    with issued.record() as record:
        data, notes = autograder_zip(issued.manifest(), record.decisions(), visibility)
    _write(out or issued.private / "autograder.zip", data, notes, "it holds the key, so upload it to Gradescope alone.")
