"""What each student is to be given, by mail or through a course system: a handout, a link or feedback."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.record.originals import digest_of
from grader.course.scoring.results import Result
from grader.errors import InputError
from grader.jobs import feedback
from grader.jobs.results_folder import ResultsFolder
from grader.plurals import counted, some_of

_FORMS = ("pdf", "html")


@dataclass(frozen=True)
class Parcel:
    files: tuple[Path, ...] = ()
    delivers: str = ""
    """The link; or text that changes when the files say something new, and not when they are only made again."""
    lacking: str = ""
    """Why there is nothing to give."""


def handouts(folder: Folder, manifest: Manifest) -> dict[str, Parcel]:
    parcels = {}
    for student, sheet in manifest.sheets.items():
        booklet = _first(folder.root / f"booklet{'-large-print' * sheet.large_print}.{form}" for form in _FORMS)
        if handout := _first(folder.handout(student, form) for form in _FORMS):
            parcels[student] = Parcel((*handout, *_first([folder.answer_file(student)]), *booklet), sheet.code)
        else:
            parcels[student] = Parcel(lacking="The handout is missing. Run `grader generate` again.")
    return parcels


def feedback_pages(
    folder: Folder, manifest: Manifest, found: Mapping[str, Result]
) -> tuple[dict[str, Parcel], list[str]]:
    """Only pages that fit today's marks; and notes."""
    again = f"Run `grader feedback {folder.typed}`."
    parcels = {}
    with folder.record() as record:
        results = ResultsFolder(folder, record)
        notes = feedback.discard_stale(folder, results, manifest.plan, found, found)
        for student, result in found.items():
            if result.score is None:
                parcels[student] = Parcel(lacking=f"There is no feedback: {result.status}.")
            elif pages := feedback.pages_of(folder, student):
                marks = [(part.verdict, part.score, part.possible, part.given, part.feedback) for part in result.parts]
                # After its hash, a page's stamp says how much of the solution it shows.
                shown = (results.stamp(pages[0]) or "").partition(" ")[2]
                edits = "" if results.is_ours(pages[0]) else digest_of(pages[0].read_bytes())
                parcels[student] = Parcel((pages[0],), repr((result.sheet.code, result.score, marks, shown, edits)))
            else:
                parcels[student] = Parcel(lacking=f"There is no feedback page. {again}")
        notes += results.notes
    if not any(parcel.files for parcel in parcels.values()):
        raise InputError(f"{folder.root}: there are no feedback pages for these marks yet. {again}")
    return parcels, [*notes, *awaiting_review(folder, found)]


def awaiting_review(folder: Folder, found: Mapping[str, Result]) -> list[str]:
    """A note, if any of the marks that are about to leave may yet change."""
    waiting = {student: sum(bool(part.review) for part in result.parts) for student, result in found.items()}
    students = [student for student, count in waiting.items() if count]
    if not students:
        return []
    return [
        f"These marks are not final: {counted(sum(waiting.values()), 'answer')} of {counted(len(students), 'student')} "
        f"still await review ({some_of(students)}). Settle them first, with `grader review {folder.typed}`."
    ]


def _first(paths: Iterable[Path]) -> list[Path]:
    return [path for path in paths if path.exists()][:1]
