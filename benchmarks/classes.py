"""Whole commands, on classes of several sizes."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measuring import Cost, Figure, cost, hand_in, issue
from grader.course.reports import copying

ROUNDS, COPIERS = 4, 25


def commands(_: Path) -> Iterator[Figure]:
    for command, limit in (("--help", 0.2), ("list", 0.6), ("solve goswami-25.2", 1.5), ("solve levenspiel-11.3", 1.5)):
        yield Figure(
            f"{command} (median of 7)", statistics.median(cost(*command.split()).seconds for _ in range(7)), "s", limit
        )
    yield Figure("lint, whole bank, 20 variants each", cost("lint").seconds, "s", 60)


def _issue_and_grade(root: Path, students: int, form: str) -> tuple[Cost, Cost]:
    folder, issuing = issue(root, students, form)
    hand_in(folder.root, root / "in")
    return issuing, cost("grade", folder.root, root / "in")


def flags(scratch: Path) -> Iterator[Figure]:
    folder, _ = issue(scratch, 500, "html")

    def flagged(seed: int, copiers: int) -> list[int]:
        hand_in(folder.root, scratch / "in", seed, copiers)
        cost("grade", folder.root, scratch / "in", "--fresh")
        manifest = folder.manifest()
        return [int(flag.student) for flag in copying.flags(manifest.plan, folder.standing(manifest).results)]

    honest = sum(len(flagged(seed, 0)) for seed in range(ROUNDS))
    yield Figure(
        f"Honest students flagged, class of 500 ({honest} in {ROUNDS} rounds)", 100 * honest / (500 * ROUNDS), "%"
    )
    caught = sum(student < COPIERS for student in flagged(0, COPIERS))
    yield Figure(
        f"Copiers flagged, who also slip one time in three ({caught} of {COPIERS})", 100 * caught / COPIERS, "%"
    )


def scale(scratch: Path, form: str = "pdf") -> Iterator[Figure]:
    small, large = (_issue_and_grade(scratch / str(size), size, form) for size in (1000, 10_000))
    for name, few, many in zip(("generate", "grade"), small, large, strict=True):
        yield Figure(f"{name}, 1,000 students", few.seconds, "s")
        yield Figure(f"{name}, 10,000 students, over the time for 1,000", many.seconds / few.seconds, "times", 10)
        yield Figure("  the same, in CPU time", many.cpu / few.cpu, "times", 10)
        yield Figure("  its largest process", many.megabytes, "MB", 500)
