"""Issuing a paper assignment: drawing its unnamed sheets, and printing whichever sheets are missing."""

import math
from dataclasses import dataclass, replace
from functools import cache, partial

from grader.course.folder import Folder
from grader.course.issued import paper, versions
from grader.course.issued.manifest import Manifest
from grader.course.issued.paper import Layout, Printed
from grader.course.issued.plan import Plan
from grader.course.issued.versions import Copy
from grader.errors import InputError
from grader.files import atomic
from grader.jobs.pool import Pool
from grader.jobs.printing import PAGE_BATCH, VOLUME, Style
from grader.render.corners import bound
from grader.render.paper import paper_sheet

_SPARE_SHARE, _SPARE_LEAST = 0.05, 2


@dataclass(frozen=True)
class Order:
    """What to print. None keeps what an earlier run was told."""

    versions: int | str | None = None
    """A number of lettered versions, or `versions.SEATS`."""
    copies: int | None = None
    booklet: bool | None = None

    def check(self, medium: str, style: Style, name: str) -> None:
        if medium != "paper" and self != Order():
            raise InputError(f"{name}: --versions, --copies and --bind-booklet are for paper. Add `medium: paper`.")
        if medium == "paper" and style.form != "pdf":
            raise InputError(f"{name}: sheets for paper are PDFs. Leave out --format html.")


def with_unnamed(folder: Folder, manifest: Manifest, order: Order, *, new: bool) -> tuple[Manifest, Printed]:
    """The manifest with the unnamed sheets that the order needs, and the record of printing brought up to it."""
    printed = paper.load(folder)
    printed = replace(printed, booklet=printed.booklet if order.booklet is None else order.booklet)
    issued = versions.issued_as(manifest.unnamed)
    if not new and order.versions not in (None, issued):
        was = f"with --versions {issued}" if issued else "as named sheets"
        raise InputError(f"{folder.root} was issued {was}. Choose another --out, or add --replace.")
    if not (wanted := order.versions or issued):
        if order.copies:
            raise InputError("--copies counts unnamed sheets. Add --versions, or leave it out.")
        return manifest, printed
    students = len(manifest.sheets)
    enough = students + max(_SPARE_LEAST, math.ceil(students * _SPARE_SHARE))
    copies = max(printed.copies, order.copies or (0 if printed.copies >= students else enough))
    if copies > paper.MOST_COPIES:
        raise InputError(f"At most {paper.MOST_COPIES:,} copies can be numbered. Ask for fewer with --copies.")
    unnamed = versions.draw_unnamed(manifest.plan, wanted, copies, manifest.unnamed)
    return replace(manifest, unnamed=unnamed), replace(printed, copies=copies)


def copies(manifest: Manifest, printed: Printed) -> list[Copy]:
    """Whoever needs large print has a named sheet, even where the rest are unnamed."""
    named = [Copy(sheet) for sheet in manifest.sheets.values() if sheet.large_print or not manifest.unnamed]
    return [*versions.copies_of(manifest.unnamed, printed.copies), *named]


def print_missing(folder: Folder, manifest: Manifest, printed: Printed, style: Style, pool: Pool) -> list[str]:
    """Returns notes for the instructor. The booklet must have been made."""
    pile, notes = copies(manifest, printed), []
    todo = [c for c in pile if c.sheet.code not in printed.sheets or not folder.handout(c.name, "pdf").exists()]
    if todo or printed != paper.load(folder):
        for stale in folder.root.glob("print*.pdf"):
            stale.unlink()
    layouts, sheets = dict(printed.layouts), dict(printed.sheets)
    made = pool.map(partial(_sheet, manifest.plan, style), todo, "Sheets", PAGE_BATCH)
    for (pdf, layout, missing), copy in zip(made, todo, strict=True):
        key, known = layout.key, sheets.get(copy.sheet.code, ())
        if key not in known:
            layouts[key], sheets[copy.sheet.code] = layout, (key, *known)
            # A sheet with no layout on record is made again after a kill, but one with an older layout would not be.
            if known:
                paper.save(folder, replace(printed, layouts=layouts, sheets=sheets))
        atomic.write(folder.handout(copy.name, "pdf"), pdf)
        if missing:
            from grader.render.pdf import font_advice

            notes.append(f"The sheet {copy.name} cannot show {missing}. {font_advice(missing)}")
    paper.save(folder, replace(printed, layouts=layouts, sheets=sheets))
    bind(folder, manifest)
    if shared := versions.shared_answers(manifest.unnamed):
        notes.append(f"Some versions share an answer, for lack of different ones: {', '.join(shared)}.")
    return notes


def bind(folder: Folder, manifest: Manifest) -> None:
    """Make whichever of print.pdf's volumes are missing, from the sheets."""
    printed = paper.load(folder)
    pile = copies(manifest, printed)

    @cache
    def booklet(is_large: bool) -> bytes:
        return (folder.root / f"booklet{'-large-print' * is_large}.pdf").read_bytes() if printed.booklet else b""

    for number, start in enumerate(range(0, len(pile), VOLUME), 1):
        path = folder.root / (f"print-{number:02}.pdf" if len(pile) > VOLUME else "print.pdf")
        if not path.exists():
            volume = pile[start : start + VOLUME]
            sheets = ((folder.handout(c.name, "pdf").read_bytes(), booklet(c.sheet.large_print)) for c in volume)
            atomic.write(path, bound(sheets))


def _sheet(plan: Plan, style: Style, copy: Copy) -> tuple[bytes, Layout, str]:
    return *paper_sheet(style.pages, plan, copy), style.pages.printer.missing
