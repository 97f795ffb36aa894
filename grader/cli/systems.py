"""Files for course systems: gradefile, pack, export, autograder."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from grader.cli import options
from grader.cli.output import say, warn
from grader.errors import InputError
from grader.plurals import some_of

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
@click.option("--before-lateness", is_flag=True, help="Deduct nothing for lateness, as the course system will.")
@options.columns
@options.encoding
@_out
def gradefile_command(
    folder: Path,
    export: Path,
    column: str | None,
    before_lateness: bool,
    columns: Sequence[str],
    encoding: str | None,
    out: Path | None,
) -> None:
    """Fill your course system's own export with the scores.

    For Canvas, Moodle, Blackboard and Brightspace. EXPORT itself is not changed.

    \b
    Example:
      grader gradefile hw1 canvas-export.csv --into "Homework 1"
    """
    from grader.course.folder import Folder
    from grader.export.gradefiles import fill
    from grader.jobs.deliveries import awaiting_review

    if out and out.resolve() == export.resolve():
        raise InputError(f"{out}: that is the export itself. Give --out another name.")
    issued = Folder(folder)
    manifest = issued.manifest()
    results = issued.scores(manifest)
    possible = max(result.possible for result in results.values())
    # A part that was dropped from a picked problem lowers what only some students can earn.
    scores = {
        student: score * (possible / result.possible if result.possible else 1)
        for student, result in results.items()
        if (score := result.before_lateness if before_lateness else result.score) is not None
    }
    filled = fill(
        export,
        manifest.expected.students,
        scores,
        title=manifest.plan.assignment.title,
        possible=possible,
        column=column,
        columns=options.pairs("--column", columns),
        encoding=encoding,
        dropped=manifest.sheets.keys() - results.keys(),
    )
    notes = [*filled.notes, *awaiting_review(issued, results)]
    if fewer := [student for student in scores if results[student].possible != possible]:
        notes.append(f"These students could earn fewer points, and were scaled to {possible:g}: {', '.join(fewer)}.")
    late = [student for student, result in results.items() if result.late_share]
    if late and filled.system == "canvas" and not before_lateness:
        notes.append(
            f"Lateness is already deducted for {some_of(late)}. If the course has a late policy, Canvas will "
            "deduct it again: then add --before-lateness."
        )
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
@click.option("--worksheet", type=options.FILE, help="Moodle's grading worksheet for this very assignment.")
@options.columns
@_out
def pack_command(folder: Path, kind: str, worksheet: Path | None, columns: Sequence[str], out: Path | None) -> None:
    """Zip feedback or handouts for upload to Canvas or Moodle.

    \b
    Example:
      grader pack hw1 moodle-handouts
    """
    from grader.course.folder import Folder
    from grader.export import packs
    from grader.jobs import deliveries
    from grader.lms.rosters import with_participants

    issued = Folder(folder)
    manifest = issued.manifest()
    students = list(issued.enrolled(manifest).expected.students)
    if worksheet:
        students = with_participants(students, worksheet, options.pairs("--column", columns))
    if kind == "moodle-handouts":
        results = issued.standing(manifest).results if issued.has_record else {}
        sheets = {student: parcel.files for student, parcel in deliveries.handouts(issued, manifest).items()}
        sent = {student: result.files for student, result in results.items()}
        pack, notes = packs.handout_zip(students, sheets, sent, own_worksheet=bool(worksheet)), list[str]()
    else:
        results = issued.scores(manifest)
        parcels, notes = deliveries.feedback_pages(issued, manifest, results)
        pages = {student: parcel.files[0] for student, parcel in parcels.items() if parcel.files}
        # Canvas takes feedback only on a file of the attempt that it now holds, which is the last to come.
        sent = {student: result.files[::-1] for student, result in results.items()}
        pack = packs.feedback_zip("canvas" if kind == "canvas-feedback" else "moodle", students, sent, pages)
    _write(out or issued.results / f"{kind}.zip", pack.data, [*pack.notes, *notes], "upload it as it is.", folder)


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
    from grader.course.issued.assignment import Assignment, read_assignment, ready_made
    from grader.course.issued.plan import make_plan
    from grader.course.issued.secret import own_secret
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
    _write(path, quiz.data, [*written[1].notes, *quiz.notes, *picks], f"{quiz.questions} questions.")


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
