"""Reading a pile of scanned pages over a pool of processes or a cluster."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.jobs.pool import Pool, quietly

if TYPE_CHECKING:
    from grader.course.paper import Printed
    from grader.intake.scan.pictures import Page
    from grader.intake.scan.pile import Pile
    from grader.intake.scan.seen import SeenPage

_BATCH = 4
_SENT_AT_ONCE = 64
"""Pages held in memory on their way to a cluster, whose workers need no shared disk."""


@contextmanager
def pile(folder: Folder, manifest: Manifest, pool: Pool) -> Iterator["Pile | None"]:
    """None unless the assignment is on paper."""
    if manifest.plan.assignment.medium != "paper":
        yield None
        return
    from grader.course import paper
    from grader.intake.scan.pile import Pile

    printed = paper.load(folder)
    with TemporaryDirectory() as spool:
        yield Pile(manifest, printed, partial(_read, printed, pool), Path(spool))


def _read(printed: "Printed", pool: Pool, pages: Sequence["Page"]) -> Iterator[list["SeenPage"]]:
    from grader.intake.scan.page import read_page

    job, label = partial(read_page, printed), "Reading pages"
    if not pool.scheduler:
        return pool.map(job, pages, label, _BATCH)
    silent = replace(pool, progress=quietly)
    lots = (pages[start : start + _SENT_AT_ONCE] for start in range(0, len(pages), _SENT_AT_ONCE))
    results = (seen for lot in lots for seen in silent.map(job, [page.packed() for page in lot], label))
    return pool.progress(results, len(pages), label)
