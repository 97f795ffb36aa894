"""Each student's feedback page, kept in step with the gradebook."""

import hashlib
import shutil
from collections.abc import Collection, Mapping
from functools import partial
from pathlib import Path

from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.course.plan import Plan, Sheet
from grader.course.results import Result
from grader.files import atomic
from grader.jobs.pool import Pool
from grader.jobs.printing import PAGE_BATCH, Style
from grader.render.issued import Reveal, feedback_page


def write_feedback(
    folder: Folder, style: Style, reveal: Reveal, pool: Pool, only: Collection[str] = ()
) -> dict[str, Path]:
    """The page of each graded student, by id."""
    style.check()
    with folder.writing():
        manifest = folder.manifest()
        found = folder.scores(manifest)
        chosen = [manifest.sheet(student) for student in only or manifest.sheets]
        discard_stale(folder, manifest, found)
        atomic.write(_stamp_path(folder), _stamp(manifest, found))
        tasks = [(sheet, found[sheet.student.id]) for sheet in chosen if found[sheet.student.id].score is not None]
        paths = {sheet.student.id: folder.feedback(sheet.student.id, style.form) for sheet, _ in tasks}
        made = pool.map(partial(_page, manifest.plan, style, reveal), tasks, "Feedback", PAGE_BATCH)
        for page, path in zip(made, paths.values(), strict=True):
            atomic.write(path, page)
        return paths


def discard_stale(folder: Folder, manifest: Manifest, found: Mapping[str, Result]) -> bool:
    """Remove the pages if they were made from other marks or keys than these; true if so."""
    stamp = _stamp_path(folder)
    if not stamp.parent.is_dir() or (stamp.is_file() and stamp.read_bytes() == _stamp(manifest, found)):
        return False
    shutil.rmtree(stamp.parent)
    return True


def _stamp_path(folder: Folder) -> Path:
    return folder.results / "feedback" / ".marks"


def _stamp(manifest: Manifest, found: Mapping[str, Result]) -> bytes:
    digest = hashlib.sha256(repr(manifest.plan.specs).encode())
    for student, result in found.items():
        if result.score is not None:
            digest.update(repr((result, manifest.sheets[student].items)).encode())
    return digest.hexdigest().encode()


def _page(plan: Plan, style: Style, reveal: Reveal, task: tuple[Sheet, Result]) -> bytes:
    return feedback_page(style.pages, style.form, plan, *task, reveal)
