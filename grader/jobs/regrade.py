"""Regrading: working out what corrected solvers or rules would change, and writing it only when asked."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from grader.course import copying, corrections
from grader.course.assignment import read_assignment
from grader.course.folder import Folder
from grader.course.manifest import Manifest
from grader.course.results import Result, results
from grader.jobs import printing
from grader.jobs.grade import mark_all, publish
from grader.jobs.pool import Pool
from grader.render.issued import key_text


@dataclass(frozen=True)
class Change:
    student: str
    label: str
    """A part, or `total`."""
    before: float
    after: float
    why: str


@dataclass(frozen=True)
class Proposal:
    changes: tuple[Change, ...]
    rekeyed: tuple[str, ...]
    """The students whose keys change."""
    updates: tuple[str, ...]
    """The specs and assignment fields that are taken up."""
    notes: tuple[str, ...]


def regrade(
    folder: Folder, assignment: Path | None, banks: tuple[Path, ...], pool: Pool, decide: Callable[[Proposal], bool]
) -> tuple[Proposal, bool]:
    """`decide` is shown the proposal and says whether to write it."""
    with folder.writing():
        old, ledger, adjustments = folder.manifest(), folder.ledger(), folder.adjustments()
        ruled = corrections.with_rules(old, *read_assignment(assignment)) if assignment else old
        new, notes = corrections.with_corrections(ruled, corrections.bank_of(old, banks))
        current = [marked.submission for marked in map(ledger.marks_for, new.sheets.values()) if marked]
        marked = {**ledger.marked, **mark_all(new, current, pool)}
        remarked = replace(ledger, marked=marked)
        before, after = results(old, ledger, adjustments), results(new, remarked, adjustments)
        proposal = Proposal(
            tuple(change for student in after for change in _changes(old, new, before[student], after[student])),
            tuple(student for student, sheet in new.sheets.items() if sheet != old.sheets[student]),
            (
                *(name for name, texts in new.plan.specs.items() if texts != old.plan.specs[name]),
                *old.plan.assignment.differences(new.plan.assignment),
            ),
            tuple(notes),
        )
        if not decide(proposal):
            return proposal, False
        if stale := list(new.sheets) if proposal.updates else proposal.rekeyed:
            printing.discard(folder, stale, handouts=False)
            notes.append(
                "The key is now in key.csv and key.html. `grader generate` makes its PDF and any solutions again."
            )
        if old.plan.assignment != new.plan.assignment:
            notes.append("The handouts stay as they were issued, so tell the class of new points, rules or dates.")
        # Marks go first: after a kill between the two, the correction is still pending and is offered again.
        remarked = replace(remarked, flags=tuple(copying.flags(new, marked)))
        folder.save(remarked)
        folder.save(new)
        published = publish(folder, new, remarked)
        printing.print_key(folder, new, printing.Style("html"), pool)
        return replace(proposal, notes=(*notes, *published.notes)), True


def _changes(old: Manifest, new: Manifest, before: Result, after: Result) -> Iterator[Change]:
    student = after.student.id
    if before.score is None or after.score is None:
        return
    items = zip(old.sheets[student].parts(), new.sheets[student].parts(), strict=True)
    for was, now, ((label, old_item, letter), (_, new_item, _)) in zip(before.parts, after.parts, items, strict=True):
        if (was.verdict, round(was.score, 4)) != (now.verdict, round(now.score, 4)):
            keys = key_text(old.plan, old_item, letter), key_text(new.plan, new_item, letter)
            reasons = [
                f"the key was {keys[0]} and is {keys[1]}" if keys[0] != keys[1] and was.mark != now.mark else "",
                f"it was worth {was.possible:.4g} and is worth {now.possible:.4g}"
                if was.possible != now.possible
                else "",
            ]
            why = "; ".join(filter(None, reasons)) or "the marking rules or an earlier part's key changed"
            why = why if was.verdict == now.verdict else f"{was.verdict} to {now.verdict}: {why}"
            yield Change(student, label, round(was.score, 4), round(now.score, 4), why)
    if before.score != after.score:
        late = f"the late penalty goes from {before.late_share:.0%} to {after.late_share:.0%}"
        yield Change(student, "total", before.score, after.score, late if before.late_share != after.late_share else "")
