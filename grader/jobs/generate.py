"""Issuing an assignment: drawing sheets into the manifest. Pages are made from the manifest afterwards."""

import shutil
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import count
from pathlib import Path

from grader.bank.specs.catalogue import Bank
from grader.course.folder import Folder
from grader.course.issued.assignment import Assignment
from grader.course.issued.corrections import changed_specs
from grader.course.issued.manifest import Manifest, members
from grader.course.issued.plan import Plan, Sheet, make_plan
from grader.course.issued.secret import own_secret
from grader.course.record.decisions import Extension, facts, in_force
from grader.course.record.store import own_name
from grader.course.students import Student
from grader.errors import InputError, did_you_mean
from grader.files import stored
from grader.files.yamltext import Document
from grader.jobs import paper, printing
from grader.jobs.pool import Pool
from grader.jobs.printing import Style
from grader.jobs.publishing import publish
from grader.lint import unfit_to_issue
from grader.lms.matching import as_issued
from grader.plurals import some_of

_DRAW_BATCH = 100


@dataclass(frozen=True)
class Request:
    assignment: Assignment
    document: Document
    students: Sequence[Student]
    bank: Bank
    secret: str | None = None
    reissue: Collection[str] = ()
    replace: bool = False
    order: paper.Order = field(default_factory=paper.Order)
    large_print: Mapping[str, bool] = field(default_factory=dict)
    """The students whose pages are to change size, and whether to the large one."""


@dataclass(frozen=True)
class Generated:
    manifest: Manifest
    drawn: int
    """Sheets that are new or reissued."""
    notes: tuple[str, ...]


def generate(folder: Folder, request: Request, style: Style, pool: Pool) -> Generated:
    request.order.check(request.assignment.medium, style, request.document.name)
    style.check()
    on_paper = request.assignment.medium == "paper"
    fresh = None if folder.is_issued and not request.replace else _new_manifest(request)
    with folder.writing(new=True):
        if fresh and request.replace:
            before, reissues, notes = _replacing(folder, request, fresh)
        else:
            before, reissues, notes = _issued(folder, request, fresh), {}, []
        if request.reissue and before.unnamed:
            raise InputError("--reissue: these sheets are unnamed. Give the student a spare copy.")
        students, renamed = as_issued(before.expected.students, request.students)
        request = replace(request, students=students)
        notes += renamed
        manifest, drawn = _with_students(before, request, reissues, pool)
        if on_paper:
            manifest, printed = paper.with_unnamed(folder, manifest, request.order, new=not before.sheets)
        changed = [student for student, sheet in manifest.sheets.items() if before.sheets.get(student) != sheet]
        # Pages go before the manifest changes, so that after a kill none is left that disagrees with it.
        notes += printing.keep_edited_key(folder, before) if changed else []
        printing.discard(folder, changed)
        if manifest.unnamed != before.unnamed:
            printing.discard(folder, [s.student.id for s in manifest.unnamed.values()], handouts=False)
        folder.save(manifest)
        notes += _notes(manifest, request)
        if changed and folder.has_record:
            graded = folder.standing(before).results if request.reissue else {}
            withdrawn = {before.sheets[one].code for one in request.reissue}
            if lapsed := [s for s, one in graded.items() if one.score is not None and one.sheet.code in withdrawn]:
                notes.append(f"The marks and overrides of {', '.join(lapsed)} were for the old sheet, and lapse.")
            notes += _section_extensions(folder, before, manifest)
            if folder.results.exists():
                notes += publish(folder, manifest, templates=style.templates).notes
        notes += printing.print_missing(folder, folder.enrolled(manifest), request.bank, style, pool)
        if on_paper:
            notes += paper.print_missing(folder, folder.enrolled(manifest), printed, style, pool)
    return Generated(manifest, drawn, tuple(notes))


def _section_extensions(folder: Folder, before: Manifest, manifest: Manifest) -> list[str]:
    """Give those who join a section the extension that it has. Gives notes."""
    joined: list[tuple[str, Extension]] = []
    with folder.record() as record:
        for extension in dict.fromkeys(facts(in_force(record.decisions()), Extension)):
            if (section := extension.granted_in.removeprefix("section ")) != extension.granted_in:
                had, has = (members(one.expected.students, section) for one in (before, manifest))
                joined += [(student, extension) for student in has if student not in had]
        record.append(joined, own_name())
    return [f"{student} gets an extension: {extension.what()}." for student, extension in joined]


def _new_manifest(request: Request) -> Manifest:
    plan = make_plan(request.assignment, request.document, request.bank, request.secret or own_secret())
    own = (request.bank.problem(name) for name in plan.specs if not request.bank.is_bundled(name))
    if faults := [fault for problem in own for fault in unfit_to_issue(problem)]:
        raise InputError("\n".join([*faults, "Nothing was issued. Mend that; `grader lint --bank` checks more."]))
    return Manifest(plan, {}, request.bank.own_locations)


def _replacing(folder: Folder, request: Request, fresh: Manifest) -> tuple[Manifest, dict[str, int], list[str]]:
    """The new manifest with the old secret; how often each student had been reissued; and notes."""
    reissues = {}
    if folder.is_issued:
        with suppress(stored.DamagedError):
            old = folder.manifest()
            fresh = replace(fresh, plan=replace(fresh.plan, secret=request.secret or old.plan.secret))
            reissues = {student: len(sheet.withdrawn) for student, sheet in old.sheets.items()}
    aside = _set_aside(folder)
    note = f"What was issued before is now in {aside}, with any marks, overrides and extensions."
    return fresh, reissues, [note] if aside.exists() else []


def _issued(folder: Folder, request: Request, fresh: Manifest | None) -> Manifest:
    if fresh and not folder.is_issued:
        if any((folder.root / "handouts").glob("*")):
            raise InputError(f"{folder.root}: has handouts but no manifest. Restore private/, or add --replace.")
        return fresh
    manifest = folder.manifest()
    if differences := manifest.plan.assignment.differences(manifest.plan.reading_of(request.assignment)):
        raise InputError(
            f"{folder.root} holds an issued assignment that differs from {request.document.name} in: "
            f"{', '.join(differences)}. Choose another --out; or change its marking with `grader regrade {folder.root} "
            f"--assignment {request.document.name}`; or add --replace to set it aside and issue this one."
        )
    return manifest


def _set_aside(folder: Folder) -> Path:
    """Move what was issued and graded under private/. The manifest goes last, so a kill leaves the old one whole."""
    aside = next(path for n in count(1) if not (path := folder.private / f"replaced-{n}").exists())
    public = [folder.root / name for name in ("handouts", "answer-files", "results")]
    public += [path for pattern in ("print*.pdf", "booklet*.*") for path in folder.root.glob(pattern)]
    private = [path for path in folder.private.iterdir() if not path.name.startswith((".", "replaced-"))]
    for path in [*public, *sorted(private, key=lambda path: path.name.startswith("manifest"))]:
        if path.exists():
            target: Path = aside / path.relative_to(folder.root)
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(path, target)
    return aside


def _with_students(
    manifest: Manifest, request: Request, reissues: Mapping[str, int], pool: Pool
) -> tuple[Manifest, int]:
    sheets = dict(manifest.sheets)
    folded = {student.casefold(): student for student in sheets}
    for student in request.students:
        if folded.get(student.id.casefold(), student.id) != student.id:
            raise InputError(
                f'the roster has "{student.id}", who was issued as "{folded[student.id.casefold()]}". Spell it so.'
            )
        if student.id in sheets:
            sheets[student.id] = replace(sheets[student.id], student=student)
    for student_id in request.reissue:
        if student_id not in sheets:
            raise InputError(f'--reissue: no student "{student_id}" has a sheet yet.{did_you_mean(student_id, sheets)}')
    tasks: list[tuple[Student | Sheet, int]] = [
        (student, reissues.get(student.id, 0)) for student in request.students if student.id not in sheets
    ]
    tasks += [(sheets[student_id], 1) for student_id in dict.fromkeys(request.reissue)]
    for sheet in pool.map(partial(_draw, manifest.plan), tasks, "Drawing variants", _DRAW_BATCH):
        sheets[sheet.student.id] = sheet
    for name, is_large in request.large_print.items():
        student = replace(manifest, sheets=sheets).student(name)
        sheets[student.id] = replace(sheets[student.id], large_print=is_large)
    return replace(manifest, sheets=sheets), len(tasks)


def _draw(plan: Plan, task: tuple[Student | Sheet, int]) -> Sheet:
    """A new student's sheet or one already issued, after so many reissues."""
    start, reissues = task
    sheet = plan.draw(start) if isinstance(start, Student) else start
    for _ in range(reissues):
        drawn = plan.draw(sheet.student, (*sheet.withdrawn, sheet.code), sheet.items)
        sheet = replace(drawn, large_print=sheet.large_print)
    return sheet


def _notes(manifest: Manifest, request: Request) -> list[str]:
    notes = request.assignment.cautions()
    notes += [
        f"{sharing} students share their variant of {problem} with a classmate. Wider ranges would part them."
        for problem, sharing in manifest.sharing().items()
        if not manifest.unnamed
    ]
    notes += [
        f"{problem} has changed, but these sheets keep it as issued. Add --replace to issue it afresh."
        for problem in changed_specs(manifest, request.bank)
    ]
    notes += request.document.notes
    notes += [note for name in manifest.plan.specs for note in manifest.plan.problem(name).document.notes]
    if dropped := sorted(manifest.sheets.keys() - {student.id for student in request.students}):
        notes.append(
            f"These students are not on this roster and keep their sheets ({len(dropped)}): {some_of(dropped)}."
        )
    return notes
