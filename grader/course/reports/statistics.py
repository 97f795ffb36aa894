"""How the class did on each part, and where the key or the statement may be at fault."""

import statistics
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from grader import units
from grader.bank.solving.variant import Key
from grader.bank.specs.catalogue import natural_order
from grader.course.issued.manifest import Manifest
from grader.course.scoring.results import PartResult, Result
from grader.marking.slips import GENERAL

SAME_RATIO = 0.04
"""Ratios within this share of each other count as the same."""
MANY_SHARE, MANY_AT_LEAST = 0.25, 3
_CORRELATED_AT_LEAST = 5


@dataclass(frozen=True)
class SharedRatio:
    ratio: float
    count: int
    mistake: str
    """The feedback that most of them got, if any."""


@dataclass(frozen=True)
class PartStatistics:
    problem: str
    letter: str
    label: str
    count: int
    facility: float
    """The mean share of its points earned: low is difficult."""
    discrimination: float | None
    """Its correlation with the score on the rest of the sheet."""
    mistakes: tuple[tuple[str, int], ...]
    shared_ratio: SharedRatio | None
    amend_as: str
    """What names it to `grader amend`."""

    def remedy(self, folder: str) -> str:
        """The command that accepts the answer that many gave."""
        assert self.shared_ratio
        return f'grader amend {folder} {self.amend_as} --accept "{self.shared_ratio.ratio:.3g} * key"'


def part_statistics(manifest: Manifest, results: Mapping[str, Result]) -> list[PartStatistics]:
    groups: dict[tuple[int, str, str], list[tuple[PartResult, Key, float]]] = defaultdict(list)
    for result in results.values():
        if result.score is not None:
            total = sum(part.score for part in result.parts)
            for part, (_, item, letter) in zip(result.parts, result.sheet.parts(), strict=True):
                if not part.amended:
                    groups[item.entry, item.problem, letter].append((part, item.keys[letter], total - part.score))
    found = []
    for (entry, problem, letter), rows in sorted(groups.items(), key=_in_order):
        shares = [part.score / part.possible for part, _, _ in rows]
        mistakes = Counter(part.mark.mistake for part, _, _ in rows if part.mark.mistake)
        said = {part.mark.mistake: GENERAL.get(part.mark.mistake, part.mark.feedback) for part, _, _ in reversed(rows)}
        label = "picked" if manifest.plan.assignment.problems[entry].pick else rows[0][0].label
        discrimination = _correlation(shares, [rest for _, _, rest in rows])
        ratio = _shared_ratio([(part, key) for part, key, _ in rows])
        found.append(
            PartStatistics(
                problem,
                letter,
                label,
                len(rows),
                statistics.fmean(shares),
                discrimination,
                tuple((said[name], count) for name, count in mistakes.most_common()),
                ratio,
                f"{rows[0][0].label} --problem {problem}" if label == "picked" else label,
            )
        )
    return found


def _in_order(group: tuple[tuple[int, str, str], object]) -> tuple[int, Any, str]:
    entry, problem, letter = group[0]
    return entry, natural_order(problem), letter


def _correlation(first: list[float], second: list[float]) -> float | None:
    varied = all(max(values) - min(values) > 1e-9 for values in (first, second))
    return statistics.correlation(first, second) if varied and len(first) >= _CORRELATED_AT_LEAST else None


def _shared_ratio(rows: list[tuple[PartResult, Key]]) -> SharedRatio | None:
    answered = [(part.mark, key) for part, key in rows if part.mark.value is not None and key.kind == "number"]
    misses = sorted(
        ((mark.value or 0) / key.value, mark.feedback if mark.mistake else "")
        for mark, key in answered
        if mark.verdict == "wrong" and key.value and not units.unit(key.unit).offset
    )
    ratios = [ratio for ratio, _ in misses]
    spans = [
        (start, bisect_right(ratios, ratio + SAME_RATIO * abs(ratio))) for start, ratio in enumerate(ratios) if ratio
    ]
    start, end = max(spans, key=lambda span: span[1] - span[0], default=(0, 0))
    if end - start < max(MANY_AT_LEAST, MANY_SHARE * len(answered)):
        return None
    feedback = Counter(said for _, said in misses[start:end]).most_common(1)[0][0]
    return SharedRatio(statistics.median(ratios[start:end]), end - start, feedback)
