"""Regrading: working out what corrected solvers or rules would change, and writing it only when asked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from grader.course.folder import Folder
from grader.course.issued import corrections
from grader.course.issued.assignment import read_assignment
from grader.course.issued.plan import Plan
from grader.course.record.decisions import Regrade
from grader.course.scoring.changes import Change, changes
from grader.course.scoring.marked import Marked, Task
from grader.course.scoring.results import PartResult, Result
from grader.course.scoring.standing import standing
from grader.jobs import printing
from grader.jobs.grade import shared_among
from grader.jobs.pool import Pool
from grader.jobs.publishing import publish
from grader.render.issued import key_text


@dataclass(frozen=True)
class Proposal:
    changes: tuple[Change, ...]
    rekeyed: tuple[str, ...]
    """The students whose keys change."""
    updates: tuple[str, ...]
    """The specs and assignment fields that are taken up."""
    notes: tuple[str, ...]


def regrade(
    folder: Folder,
    assignment: Path | None,
    banks: tuple[Path, ...],
    pool: Pool,
    decide: Callable[[Proposal], bool],
    by: str,
) -> tuple[Proposal, bool]:
    """`decide` is shown the proposal and says whether to write it."""
    with folder.writing(), folder.record() as record:
        old, entries = folder.manifest(), record.entries()
        ruled = corrections.with_rules(old, *read_assignment(assignment)) if assignment else old
        new, notes = corrections.with_corrections(ruled, corrections.bank_of(old, banks))
        marks: dict[bytes, Marked] = {}

        def afresh(plan: Plan, tasks: Sequence[Task]) -> Sequence[Marked]:
            done = shared_among(pool)(plan, tasks)
            marks.update(zip((task.id(plan) for task in tasks), done, strict=True))
            return done

        before = standing(old, entries, record.marker(shared_among(pool))).results
        after = standing(new, entries, afresh).results
        proposal = Proposal(
            tuple(changes(before, after, partial(_why, old.plan, new.plan))),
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
            notes += printing.keep_edited_key(folder, old)
            printing.discard(folder, stale, handouts=False)
            notes.append(
                "The key is now in key.csv and key.html. `grader generate` makes its PDF and any solutions again."
            )
        if old.plan.assignment != new.plan.assignment:
            notes.append("The handouts stay as they were issued, so tell the class of new points, rules or dates.")
        # Marks go first: after a kill between the two, the correction is still pending and is offered again.
        record.keep_marks(marks)
        folder.save(new)
        record.keep_marks(marks, only=True)
        if proposal.changes or proposal.updates or proposal.rekeyed:
            record.append([(None, Regrade(proposal.updates, len({one.student for one in proposal.changes})))], by)
        published = publish(folder, new)
        printing.print_key(folder, new, printing.Style("html"), pool)
        return replace(proposal, notes=(*notes, *published.notes)), True


def _why(old: Plan, new: Plan, before: Result, after: Result, was: PartResult, now: PartResult) -> str:
    place = int(was.label[:-1]) - 1
    keys = key_text(old, before.sheet.items[place], was.letter), key_text(new, after.sheet.items[place], now.letter)
    reasons = [
        f"the key was {keys[0]} and is {keys[1]}" if keys[0] != keys[1] and was.mark != now.mark else "",
        f"it was worth {was.possible:.4g} and is worth {now.possible:.4g}" if was.possible != now.possible else "",
    ]
    return "; ".join(filter(None, reasons)) or "the marking rules or an earlier part's key changed"
