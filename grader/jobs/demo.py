"""A small sample class, issued and graded, with submissions that show what marking does."""

import shutil
from io import BytesIO
from pathlib import Path

from grader import bundled_files
from grader.bank.solving.solver import Replacement
from grader.bank.specs import amounts
from grader.bank.specs.catalogue import Bank
from grader.course.folder import Folder
from grader.course.issued.assignment import read_assignment
from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Plan, Sheet
from grader.errors import InputError
from grader.files import atomic
from grader.files.text import read_text
from grader.intake.scan import extra
from grader.jobs.feedback import write_feedback
from grader.jobs.generate import Request, generate
from grader.jobs.grade import Graded, GradeRequest, grade
from grader.jobs.pool import Pool
from grader.jobs.printing import Style
from grader.jobs.publishing import CONTACT_SHEET
from grader.lint.proofs import typed_back
from grader.lms.rosters import read_roster
from grader.marking.likely import likely_runs

_NAMES = ("One", "Two", "Three", "Four", "Five", "Six")
_MARKER = ".grader-demo"


def run(out: Path, style: Style, pool: Pool) -> tuple[Graded, dict[Path, str]]:
    """The grading, and the files worth opening."""
    folder, inbox, manifest = _issue(out, "hw1", "demo.yaml", style, pool)
    _hand_in(folder, inbox, manifest.plan, list(manifest.sheets.values()), style)
    graded = grade(folder, GradeRequest([inbox]), pool)
    write_feedback(folder, style, "solution", pool)
    return graded, {
        folder.handout("00001", style.form): "a handout",
        folder.feedback("00002", style.form): "feedback that names a mistake, with the worked solution",
        folder.results / "report.html": "the class report",
        folder.results / "gradebook.csv": "the gradebook",
        out / "hw1.yaml": "the assignment; copy it to start your own",
    }


def run_on_paper(out: Path, style: Style, pool: Pool) -> tuple[Graded, dict[Path, str]]:
    from grader.jobs.demo_paper import scanned_pile

    if not extra.installed():
        raise InputError(extra.advice())
    folder, inbox, manifest = _issue(out, "quiz1", "demo-paper.yaml", style, pool)
    atomic.write(inbox / "pile.pdf", scanned_pile(folder, list(manifest.sheets.values())))
    graded = grade(folder, GradeRequest([inbox / "pile.pdf"]), pool)
    write_feedback(folder, style, "solution", pool)
    return graded, {
        folder.root / "print.pdf": "the sheets, as they go to the printer",
        inbox / "pile.pdf": "a simulated scan of them, in made-up handwriting",
        folder.results / CONTACT_SHEET: "what was credited on the machine's reading",
        folder.feedback("00001", style.form): "feedback that shows what was read",
        out / "quiz1.yaml": "the assignment; copy it to start your own",
    }


def _issue(out: Path, name: str, starter: str, style: Style, pool: Pool) -> tuple[Folder, Path, Manifest]:
    """The issued folder, and an empty one for what is handed in."""
    folder, inbox, assignment = Folder(out / name), out / "submissions", out / f"{name}.yaml"
    if out.exists() and any(out.iterdir()) and not (out / _MARKER).exists():
        raise InputError(f"{out}: holds other files. Give --out a new folder.")
    for made in (folder.root, inbox):
        shutil.rmtree(made, ignore_errors=True)
    atomic.write(out / _MARKER, "")
    atomic.write(assignment, read_text(bundled_files.TEMPLATES / "starters" / starter))
    rows = (f"{number:05},Student {word}\n" for number, word in enumerate(_NAMES, 1))
    atomic.write(out / "roster.csv", "id,name\n" + "".join(rows))
    request = Request(*read_assignment(assignment), read_roster(out / "roster.csv").students, Bank(), "demo")
    return folder, inbox, generate(folder, request, style, pool).manifest


def _hand_in(folder: Folder, inbox: Path, plan: Plan, sheets: list[Sheet], style: Style) -> None:
    right, mistaken, slipped, copier, empty, _absent = sheets
    if style.form == "pdf":
        atomic.write(inbox / "00001.pdf", filled_pdf(folder.handout("00001", "pdf"), answers_of(plan, right)))
    else:
        _write(inbox, right, answers_of(plan, right))
    _write(inbox, mistaken, answers_of(plan, mistaken, mistake=True))
    variant = plan.variant(slipped.items[0])
    first, second = list(variant.problem.parts.values())[:2]
    slip = variant.problem.solver.rerun(
        variant.values, {first.spec.answer: Replacement.by(1.3 * variant.values[first.spec.answer])}
    )
    carried = {"1a": typed_back(variant, first, slip), "1b": typed_back(variant, second, slip)}
    _write(inbox, slipped, answers_of(plan, slipped) | carried | {"2a": "0.4 or 0.5 m"})
    _write(inbox, copier, answers_of(plan, right))
    atomic.write(inbox / f"{empty.student.id}.txt", "")


def answers_of(plan: Plan, sheet: Sheet, *, mistake: bool = False) -> dict[str, str]:
    """What a student would type who was right throughout, or made each problem's likeliest mistake."""
    answers = {}
    for number, variant in enumerate(map(plan.variant, sheet.items), 1):
        values = next((run for _, run in likely_runs(variant)), variant.values) if mistake else variant.values
        for letter, part in variant.problem.parts.items():
            answers[f"{number}{letter}"] = typed_back(variant, part, values).replace(amounts.NO_BREAK, " ")
    return answers


def filled_pdf(handout: Path, answers: dict[str, str]) -> bytes:
    from pypdf import PdfWriter

    writer, out = PdfWriter(clone_from=handout), BytesIO()
    writer.update_page_form_field_values(None, answers)
    writer.write(out)
    return out.getvalue()


def _write(inbox: Path, sheet: Sheet, answers: dict[str, str]) -> None:
    lines = [f"student: {sheet.student.id}", *(f"{label}: {text}" for label, text in answers.items())]
    atomic.write(inbox / f"{sheet.student.id}.txt", "\n".join(lines) + "\n")
