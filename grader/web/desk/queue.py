"""What is waiting at the desk, kept up with the record whoever writes to it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.course.folder import Folder
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Entry, Undo, facts
from grader.course.reports.review import Answer, like_answers
from grader.course.scoring.standing import standing
from grader.files.stored import BusyError
from grader.jobs.deciding import New
from grader.jobs.publishing import mark_out_of_date, publish


@dataclass(frozen=True)
class Item:
    """A file that was not graded, or answers that are alike."""

    id: str
    file: Attempt | None = None
    answers: Sequence[Answer] = ()


@dataclass(frozen=True)
class Done:
    entries: Sequence[Entry]
    said: str


class Queue:
    def __init__(self, folder: Folder, by: str) -> None:
        self.folder, self._by = folder, by
        self.done: list[Done] = []
        self._is_published = True
        self._load()

    def items(self) -> list[Item]:
        """Files come first, since their answers join the rest."""
        self._catch_up()
        files = [Item(f"file-{one.number}", one) for one in self._files.values()]
        return files + [Item(group[0].id, answers=group) for group in like_answers(self.results.values())]

    def decide(self, new: Sequence[New], said: str, marked: Answer | None = None) -> None:
        """If an answer is `marked` anew by this, what it earns is said too."""
        entries = self._append(new)
        self._catch_up()
        result = self.results.get(marked.result.student.id) if marked else None
        for part in result.parts if result and marked else ():
            if marked and part.label == marked.part.label:
                said += f": {part.verdict_words}, {round(part.score, 2):g} of {round(part.possible, 2):g}"
        self.done.append(Done(entries, said))

    def undo(self) -> Done:
        last = self.done.pop()
        self._append([(entry.student, Undo(entry.number)) for entry in last.entries])
        return last

    def finish(self) -> list[str]:
        """Write the gradebook and the report, if anything was decided since they were. Gives notes."""
        if self._is_published:
            return []
        try:
            with self.folder.writing():
                notes = publish(self.folder, self.folder.manifest()).notes
        except BusyError:
            return [f"The results are out of date. When the other run has ended: grader grade {self.folder.typed}"]
        self._is_published = True
        return list(notes)

    def _append(self, new: Sequence[New]) -> list[Entry]:
        with self.folder.record() as record:
            entries = record.append(new, self._by)
        self._is_published = False
        mark_out_of_date(self.folder, {entry.student for entry in entries if entry.student})
        return entries

    def _load(self) -> None:
        self._checksum, self.manifest = self.folder.checksum, self.folder.manifest()
        with self.folder.record() as record:
            entries = record.entries()
            now = standing(self.manifest, entries, record.marker())
        self.results, self._last = dict(now.results), now.last_entry
        waiting = {entry.number for entry in now.unread if not entry.routine}
        self._files = {one.number: one for one in facts(entries, Attempt) if one.number in waiting and one.fault}

    def _catch_up(self) -> None:
        with self.folder.record() as record:
            new = record.entries_after(self._last)
            is_simple = all(entry.student and not isinstance(entry.fact, Undo) for entry in new)
            arrived = any(not attempt.claims for attempt in facts(new, Attempt))
            if arrived or not is_simple or self._checksum != self.folder.checksum:
                self._load()
            elif new:
                # Only these students can have changed, which keeps a keystroke quick in any class.
                students = sorted({str(entry.student) for entry in new})
                entries = record.entries(students)
                some = replace(self.manifest, sheets={s: self.manifest.sheets[s] for s in students})
                now = standing(replace(some, unnamed=self.manifest.by_code), entries, record.marker())
                self.results = {
                    s: now.results.get(s, one)
                    for s, one in self.results.items()
                    if s in now.results or s not in students
                }
                for attempt in facts(new, Attempt):
                    self._files.pop(attempt.claims, None)
                self._last = new[-1].number
