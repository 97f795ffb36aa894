"""Making whichever pages of an issued assignment are missing. Workers return bytes, so they need no shared disk."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from grader.bank.specs.booklet import booklet_for
from grader.bank.specs.catalogue import Bank
from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Plan, Sheet
from grader.files import atomic
from grader.files.spreadsheets import Cell, csv_bytes
from grader.jobs.pool import Pool
from grader.render import handouts, issued
from grader.render.booklet import booklet_page
from grader.render.merging import merged
from grader.render.pages import Format, Pages, pages

VOLUME = 500
"""Students in one merged file. A larger class gets several, which keeps memory flat."""

PAGE_BATCH = 10
_FORMS = ("pdf", "html")


@dataclass(frozen=True)
class Style:
    form: Format = "pdf"
    templates: Path | None = None
    solutions: bool = False

    @property
    def pages(self) -> Pages:
        return pages(self.templates)

    def check(self) -> None:
        """Fail before anything is written if these pages cannot be made."""
        pages(self.templates)
        if self.form == "pdf" and self.templates:
            from grader.render.weasy import engine

            engine()


def discard(folder: Folder, students: Collection[str], *, handouts: bool = True) -> None:
    """Remove the pages that a change to these students' sheets makes stale."""
    if not students:
        return
    stale = [*folder.private.glob("key*.*"), *(folder.solution(s, form) for s in students for form in _FORMS)]
    if handouts:
        stale += [*folder.root.glob("print*.pdf"), *map(folder.answer_file, students)]
        stale += [folder.handout(student, form) for student in students for form in _FORMS]
    for path in stale:
        path.unlink(missing_ok=True)


def keep_edited_key(folder: Folder, issued: Manifest) -> list[str]:
    """Before `discard`: set key.csv aside if it has a line that these sheets do not give. Gives notes."""
    path = folder.private / "key.csv"
    if not path.is_file() or set(path.read_bytes().splitlines()) <= set(
        csv_bytes(key_rows(_keyed(issued))).splitlines()
    ):
        return []
    kept = atomic.set_aside(path, "", path.with_name("edited-key.csv"))
    return [f"Your changed copy of the key is kept as {kept}. It changes no mark: see `grader amend` and `regrade`."]


def print_missing(folder: Folder, manifest: Manifest, bank: Bank, style: Style, pool: Pool) -> list[str]:
    """Returns notes for the instructor."""
    plan, form = manifest.plan, style.form
    notes = [] if plan.assignment.medium == "paper" else _print_handouts(folder, manifest, style, pool)
    for is_large in sorted({False, *(sheet.large_print for sheet in manifest.sheets.values())}):
        if not (path := folder.root / f"booklet{'-large-print' * is_large}.{form}").exists():
            heading = replace(issued.heading(plan.assignment), large_print=is_large)
            atomic.write(
                path, booklet_page(style.pages, form, heading, booklet_for(bank, map(plan.problem, plan.specs)))
            )
    everyone = _keyed(manifest).sheets.values()
    todo = [sheet for sheet in everyone if style.solutions and not folder.solution(sheet.student.id, form).exists()]
    for page, sheet in zip(pool.map(partial(_solution, plan, style), todo, "Solutions", PAGE_BATCH), todo, strict=True):
        atomic.write(folder.solution(sheet.student.id, form), page)
    print_key(folder, manifest, style, pool)
    return notes


def _keyed(manifest: Manifest) -> Manifest:
    """With the sheets that need a key and solutions: the students', or the versions of an unnamed quiz."""
    versions = {sheet.student.id: sheet for sheet in manifest.unnamed.values()}
    return replace(manifest, sheets=versions) if versions else manifest


def _print_handouts(folder: Folder, manifest: Manifest, style: Style, pool: Pool) -> list[str]:
    plan, everyone, form = manifest.plan, list(manifest.sheets.values()), style.form
    notes = []
    todo = [
        s
        for s in everyone
        if not (folder.handout(s.student.id, form).exists() and folder.answer_file(s.student.id).exists())
    ]
    made = pool.map(partial(_handout, plan, style), todo, "Handouts", PAGE_BATCH)
    for (page, blank, missing), sheet in zip(made, todo, strict=True):
        atomic.write(folder.handout(sheet.student.id, form), page)
        atomic.write(folder.answer_file(sheet.student.id), blank)
        if missing:
            from grader.render.pdf import font_advice

            shown = sheet.student.name if set(missing) <= set(sheet.student.name) else missing
            notes.append(f"The handout of {sheet.student.id} cannot show {shown}. {font_advice(missing)}")
    other = "html" if form == "pdf" else "pdf"
    if 0 < sum(folder.handout(s.student.id, other).exists() for s in everyone) < len(everyone):
        notes.append(f"The {other.upper()} files here no longer cover the class. Run this again with --format {other}.")
    if form == "pdf":
        print_volumes(folder, manifest, pool)
    return notes


def print_volumes(folder: Folder, manifest: Manifest, pool: Pool) -> None:
    """Make whichever of print.pdf's volumes are missing, from the PDF handouts of the manifest's students."""
    plan, volumes = manifest.plan, _volumes(folder.root / "print.pdf", list(manifest.sheets.values()))
    files = [[folder.handout(sheet.student.id, "pdf") for sheet in volume] for _, volume in volumes]
    # Merging reads the handouts, so it stays on this machine.
    joined = replace(pool, scheduler=None).map(partial(_merged, plan.assignment.title), files, "Merging")
    for data, (path, _) in zip(joined, volumes, strict=True):
        atomic.write(path, data)


def print_key(folder: Folder, manifest: Manifest, style: Style, pool: Pool) -> None:
    manifest = _keyed(manifest)
    if not (path := folder.private / "key.csv").exists():
        atomic.write(path, csv_bytes(key_rows(manifest)))
    volumes = _volumes(folder.private / f"key.{style.form}", list(manifest.sheets.values()))
    made = pool.map(partial(_key, manifest.plan, style), [volume for _, volume in volumes], "Key")
    for data, (path, _) in zip(made, volumes, strict=True):
        atomic.write(path, data)


def key_rows(manifest: Manifest) -> Iterator[list[Cell]]:
    yield ["student", "name", "label", "problem", "kind", "value", "unit", "tolerance"]
    for student, sheet in manifest.sheets.items():
        for label, item, letter in sheet.parts():
            key = item.keys[letter]
            value = float(f"{key.value:.8g}") if key.kind == "number" else key.value
            yield [
                student,
                sheet.student.name,
                label,
                item.problem,
                key.kind,
                value,
                key.unit,
                float(f"{key.tolerance:.3g}"),
            ]


def _volumes(path: Path, everyone: Sequence[Sheet]) -> list[tuple[Path, Sequence[Sheet]]]:
    """The missing volumes of a file that covers the class, each with its students."""
    volumes = [everyone[start : start + VOLUME] for start in range(0, len(everyone), VOLUME)]
    paths = [path.with_stem(f"{path.stem}-{n + 1:02}") for n in range(len(volumes))] if len(volumes) > 1 else [path]
    return [(path, volume) for path, volume in zip(paths, volumes, strict=False) if not path.exists()]


def _handout(plan: Plan, style: Style, sheet: Sheet) -> tuple[bytes, str, str]:
    heading = issued.heading(plan.assignment, sheet, plan.zone)
    content = heading, issued.set_problems(plan, sheet), issued.identity(plan, sheet)
    page = handouts.handout(style.pages, style.form, *content)
    return page, handouts.answer_file(*content), style.pages.printer.missing if style.form == "pdf" else ""


def _solution(plan: Plan, style: Style, sheet: Sheet) -> bytes:
    return handouts.solution(
        style.pages, style.form, issued.heading(plan.assignment, sheet), issued.solved_problems(plan, sheet)
    )


def _merged(title: str, handouts: Sequence[Path]) -> bytes:
    return merged((path.read_bytes() for path in handouts), duplex=True, title=title)


def _key(plan: Plan, style: Style, sheets: Sequence[Sheet]) -> bytes:
    return issued.key_page(style.pages, style.form, plan, sheets)
