"""Keeping the gradebook, the review list, the report and the uploads in step with the record."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.record.originals import digest_of
from grader.course.reports import copying
from grader.course.reports.copying import Flag
from grader.course.reports.gradebook import gradebook_rows, review_rows
from grader.course.reports.statistics import PartStatistics, part_statistics
from grader.course.scoring.standing import Standing
from grader.files import atomic
from grader.files.spreadsheets import csv_bytes, xlsx_bytes
from grader.jobs import feedback
from grader.jobs.results_folder import ResultsFolder

CONTACT_SHEET = "contact-sheet.html"

_UPLOADS = ("upload.csv", "upload.xls", "canvas-feedback.zip", "moodle-feedback.zip")
"""What `gradefile` and `pack` write."""
_UPLOAD = "upload"
"""The stamp of those, under whatever name."""
_OUT_OF_DATE = "OUT-OF-DATE.txt"


@dataclass(frozen=True)
class Published:
    standing: Standing
    parts: list[PartStatistics]
    flags: tuple[Flag, ...]
    notes: tuple[str, ...]


def publish(
    folder: Folder, manifest: Manifest, now: Standing | None = None, templates: Path | None = None
) -> Published:
    """Write the views of the whole class. Feedback and uploads that disagree with them go."""
    from grader.render.contact import contact_page, credited_crops
    from grader.render.pages import pages
    from grader.render.report import report_page

    now = now or folder.standing(manifest)
    found, plan = now.results, manifest.plan
    gradebook, review = list(gradebook_rows(found, has_late_rule=bool(plan.assignment.late))), list(review_rows(found))
    unread = [["file", "reason"], *([entry.file, entry.reason] for entry in now.unread)]
    parts, flags = part_statistics(manifest, found), tuple(copying.flags(plan, found))
    scores = csv_bytes(gradebook)
    views = {
        "gradebook.csv": scores,
        "review.csv": csv_bytes(review),
        "gradebook.xlsx": xlsx_bytes({"Gradebook": gradebook, "Review": review, "Not graded": unread}),
        "report.html": report_page(pages(templates), manifest, now, parts, flags, folder.typed),
    }
    if (
        any(part.reading for result in found.values() for part in result.parts)
        or (folder.results / CONTACT_SHEET).exists()
    ):
        with folder.originals() as originals:
            crops = credited_crops(found, originals.get)
        views[CONTACT_SHEET] = contact_page(pages(templates), plan.assignment, crops, folder.typed)
    with folder.record() as record:
        results = ResultsFolder(folder, record)
        notes = feedback.discard_stale(folder, results, plan, found, manifest.sheets)
        if notes or results.stamp(folder.results / "gradebook.csv") != digest_of(scores):
            notes += _discard_uploads(folder, results)
        results.write([(folder.results / name, data, digest_of(scores)) for name, data in views.items()])
        with record.transaction():
            if record.last_entry == now.last_entry:
                (folder.results / _OUT_OF_DATE).unlink(missing_ok=True)
        record.back_up()
    folder.index(manifest)
    return Published(now, parts, flags, (*notes, *results.notes))


def mark_out_of_date(folder: Folder, students: Collection[str]) -> list[str]:
    """In place of `publish`, when there is no time for it: what is now wrong goes, or says so. Gives notes."""
    notes = []
    if any(folder.results.glob("gradebook.*")):
        text = f"The gradebook and the report are out of date. To write them again: grader grade {folder.typed}"
        if not (notice := folder.results / _OUT_OF_DATE).exists():
            atomic.write(notice, f"{text}\n")
        notes.append(text)
    with folder.record() as record:
        results = ResultsFolder(folder, record)
        if paged := [student for student in students if feedback.pages_of(folder, student)]:
            plan = folder.manifest_for(()).plan
            notes += feedback.discard_stale(folder, results, plan, folder.results_of(paged), paged)
        return [*notes, *_discard_uploads(folder, results), *results.notes]


def write_upload(folder: Folder, path: Path, data: bytes) -> list[str]:
    """Write a file that is made from the marks. In the results, it goes again when they change. Gives notes."""
    if path.parent.resolve() != folder.results.resolve():
        atomic.write(path, data)
        return []
    with folder.record() as record:
        results = ResultsFolder(folder, record)
        results.write([(folder.results / path.name, data, _UPLOAD)])
        return results.notes


def _discard_uploads(folder: Folder, results: ResultsFolder) -> list[str]:
    uploads = {*results.stamped(_UPLOAD), *(folder.results / name for name in _UPLOADS)}
    names = ", ".join(path.name for path in results.remove(sorted(uploads)))
    return [f"Removed, as the marks have changed: {names}. Make anew."] if names else []
