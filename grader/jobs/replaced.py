"""Knowing answers that belong to a sheet which `generate --replace` set aside."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.course.folder import Folder
from grader.course.issued import manifest
from grader.course.issued.manifest import Manifest
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Entry
from grader.course.scoring.results import Result
from grader.course.scoring.standing import Standing, standing
from grader.course.students import Notice
from grader.errors import InputError
from grader.files import stored


def fitting_old_sheets(folder: Folder, given: Sequence[Attempt], now: Standing) -> Iterator[Notice]:
    """A file with no sheet code is marked against today's sheet. This says where an earlier one fits it better."""
    uncoded = [one for one in given if one.student in now.results and not one.fault and "code" not in one.evidence]
    for path in sorted(folder.private.glob("replaced-*/private/manifest.json")) if uncoded else ():
        try:
            old = stored.load(path, Manifest, manifest.FORMAT)
            attempts = [
                replace(one, sheet=sheet.code) for one in uncoded if (sheet := old.sheets.get(str(one.student)))
            ]
            then = standing(old, [Entry(one.number, one.student, "", "", one) for one in attempts]).results
        except InputError:
            continue
        for one in attempts:
            assert one.student
            if (right := _right(then[one.student])) > _right(now.results[one.student]):
                text = (
                    f"It seems to answer the sheet that was replaced, on which {right} of its numbers would be right. "
                    f"It was marked against the new sheet. The old one is in {path.parents[1]}."
                )
                yield Notice(one.file, text, one.student)


def _right(result: Result) -> int:
    return sum(part.mark.verdict == "correct" and part.mark.value is not None for part in result.parts)
