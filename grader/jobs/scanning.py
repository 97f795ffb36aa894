"""Reading a pile of scanned pages over a pool of processes or a cluster."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from grader import units
from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.record.attempts import Attempt
from grader.intake.answerset import AnswerSet
from grader.intake.scan.strokes import read_strokes
from grader.jobs.pool import Pool, quietly

if TYPE_CHECKING:
    from grader.course.issued.paper import Printed
    from grader.intake.scan.pictures import Page
    from grader.intake.scan.pile import Pile
    from grader.intake.scan.seen import SeenPage

_BATCH = 4
_SENT_AT_ONCE = 64
"""Pages held in memory on their way to a cluster, whose workers need no shared disk."""


@contextmanager
def pile(folder: Folder, manifest: Manifest, pool: Pool, keep: Callable[[bytes], str]) -> Iterator["Pile | None"]:
    """None unless the assignment is on paper."""
    if manifest.plan.assignment.medium != "paper":
        yield None
        return
    from grader.course.issued import paper
    from grader.intake.scan.pile import Pile

    printed, issued = paper.load(folder), {*manifest.by_code, *manifest.expected.withdrawn}
    printed = replace(printed, sheets={code: keys for code, keys in printed.sheets.items() if code in issued})
    with TemporaryDirectory() as spool:
        yield Pile(manifest, printed, partial(_read, printed, pool), Path(spool), keep)


def with_strokes_read(manifest: Manifest, answers: AnswerSet) -> AnswerSet:
    """For a handout that was written on with a tablet's pen."""
    if not answers.handwritten:
        return answers
    sheet = manifest.by_code.get(answers.sheet)
    parts = {
        label: manifest.plan.problem(item.problem).parts[letter]
        for label, item, letter in (sheet.parts() if sheet else ())
    }
    return read_strokes(answers, {label: (part.kind, units.pretty(part.unit)) for label, part in parts.items()})


def against_earlier(new: Attempt, earlier: Sequence[Attempt]) -> Attempt:
    """A later scan takes the place of an earlier one, but not unseen if it may be another student's photocopy."""

    def sure(attempt: Attempt) -> dict[str, str]:
        return {label: attempt.answers[label] for label, reading in attempt.readings.items() if reading.sure}

    mine = sure(new)
    for old in earlier:
        rival = (old.channel, old.sheet, old.account) == ("scan", new.sheet, new.account) and old.digest != new.digest
        if rival and not new.verified and any(mine.get(label, text) != text for label, text in sure(old).items()):
            why = f"Handwritten on a sheet that also came with different writing, as {old.file}."
            note = f"Doubled: this sheet came before with different writing, as {old.file}: it may be a photocopy."
            readings = {label: replace(reading, sure=False, why=why) for label, reading in new.readings.items()}
            return replace(new, readings=readings, file_notes=(*new.file_notes, note))
    return new


def _read(printed: "Printed", pool: Pool, pages: Sequence["Page"]) -> Iterator[list["SeenPage"]]:
    from grader.intake.scan.page import read_page

    job, label = partial(read_page, printed), "Reading pages"
    if not pool.scheduler:
        return pool.map(job, pages, label, _BATCH)
    silent = replace(pool, progress=quietly)
    lots = (pages[start : start + _SENT_AT_ONCE] for start in range(0, len(pages), _SENT_AT_ONCE))
    results = (seen for lot in lots for seen in silent.map(job, [page.packed() for page in lot], label))
    return pool.progress(results, len(pages), label)
