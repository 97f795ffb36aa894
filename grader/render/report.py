"""The class report: one HTML file, with its plots drawn in it."""

import statistics
from collections.abc import Sequence

from grader.course.issued.manifest import Manifest
from grader.course.reports.copying import Flag
from grader.course.reports.gradebook import review_rows
from grader.course.reports.statistics import PartStatistics
from grader.course.scoring.standing import Standing
from grader.render.issued import heading
from grader.render.pages import Pages

_BINS = 10
_COMMONEST = 12


def chance_text(chance: float) -> str:
    return "under 1 in a million" if chance < 1e-6 else f"about 1 in {float(f'{1 / chance:.1g}'):,.0f}"


def report_page(
    pages: Pages, manifest: Manifest, now: Standing, parts: list[PartStatistics], flags: Sequence[Flag], folder: str
) -> bytes:
    results = now.results
    percents = [percent for result in results.values() if (percent := result.percent) is not None]
    bins = [0] * _BINS
    for percent in percents:
        bins[min(int(percent * _BINS / 100 + 1e-9), _BINS - 1)] += 1
    mistakes = sorted(((count, part, said) for part in parts for said, count in part.mistakes), key=lambda row: -row[0])
    return pages.make(
        "report.html",
        "html",
        heading=heading(manifest.plan.assignment),
        graded=len(percents),
        class_size=len(results),
        mean=statistics.fmean(percents or [0]),
        median=statistics.median(percents or [0]),
        bins=bins,
        parts=parts,
        mistakes=mistakes[:_COMMONEST],
        review=list(review_rows(results))[1:],
        flags=[(flag, chance_text(flag.chance)) for flag in flags],
        unread=now.unread,
        notices=now.notices,
        folder=folder,
        remedies=[part.remedy(folder) if part.shared_ratio else "" for part in parts],
        missing=[
            (result.student.id, result.student.name, result.status)
            for result in results.values()
            if result.score is None
        ],
    )
