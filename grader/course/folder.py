"""An issued assignment's folder: where each thing is kept."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from shlex import quote

from grader.course.issued import manifest, sheet_index
from grader.course.issued.manifest import Manifest
from grader.course.record import format1, originals, store
from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Drop, facts, in_force
from grader.course.record.originals import Originals
from grader.course.record.store import Record
from grader.course.scoring.marked import Marker, mark_here
from grader.course.scoring.results import Result
from grader.course.scoring.standing import Standing, standing
from grader.course.students import Student
from grader.errors import InputError
from grader.files import atomic, stored
from grader.files.names import file_stem

LARGE_CLASS = 500
"""Above this, one student's sheet is found through an index, and a decision does not wait for the gradebook."""


@dataclass(frozen=True)
class Folder:
    root: Path

    @property
    def private(self) -> Path:
        return self.root / "private"

    @property
    def results(self) -> Path:
        return self.root / "results"

    def handout(self, student: str, form: str) -> Path:
        return self.root / "handouts" / f"{file_stem(student)}.{form}"

    def answer_file(self, student: str) -> Path:
        return self.root / "answer-files" / f"{file_stem(student)}.txt"

    def solution(self, student: str, form: str) -> Path:
        return self.private / "solutions" / f"{file_stem(student)}.{form}"

    def feedback(self, student: str, form: str) -> Path:
        return self.results / "feedback" / f"{file_stem(student)}.{form}"

    @property
    def _manifest(self) -> Path:
        return self.private / "manifest.json"

    @property
    def _index(self) -> Path:
        return self.private / "index.sqlite"

    @property
    def typed(self) -> str:
        """As it would be typed in a command."""
        return quote(self.root.as_posix())

    @property
    def is_issued(self) -> bool:
        return stored.exists(self._manifest)

    @property
    def has_record(self) -> bool:
        return (self.private / "record.sqlite").exists() or format1.exists(self.private)

    def manifest(self) -> Manifest:
        self._require_issued()
        if self.is_indexed:
            return sheet_index.whole(self._index)
        try:
            return stored.load(self._manifest, Manifest, manifest.FORMAT)
        except stored.DamagedError as error:
            advice = "Or run the same `grader generate` with --replace: the same secret draws the same numbers."
            advice += " Then repeat any --reissue."
            raise stored.DamagedError(f"{error} {advice}") from None

    def save(self, issued: Manifest) -> None:
        stored.save(self._manifest, issued, manifest.FORMAT)
        self.index(issued)

    def index(self, issued: Manifest) -> None:
        if len(issued.sheets) > LARGE_CLASS and not self.is_indexed:
            sheet_index.write(self._index, issued, self.checksum)

    @property
    def checksum(self) -> str:
        """Changes when the manifest does."""
        return stored.checksum(self._manifest)

    @property
    def is_indexed(self) -> bool:
        return sheet_index.is_current(self._index, self.checksum)

    def students(self) -> list[Student]:
        if self.is_indexed:
            return sheet_index.students(self._index)
        return [sheet.student for sheet in self.manifest().sheets.values()]

    def manifest_for(self, students: Collection[str], codes: Collection[str] = ()) -> Manifest:
        """With only these students' sheets and those of these codes. It is quick however large the class."""
        if self.is_indexed:
            return sheet_index.part(self._index, students, codes)
        self.index(whole := self.manifest())
        return replace(whole, sheets={s: one for s, one in whole.sheets.items() if s in students or one.code in codes})

    def record(self, *, fresh: bool = False) -> AbstractContextManager[Record]:
        """Format 1 is migrated on first use. Any number of processes may have the record open."""
        self._require_issued()

        def begin(new: Record) -> None:
            if format1.exists(self.private):
                format1.migrate(self.private, self.manifest(), new, fresh=fresh)

        return store.opened(self.private / "record.sqlite", begin)

    def originals(self) -> AbstractContextManager[Originals]:
        return originals.opened(self.private / "originals.sqlite")

    def standing(self, issued: Manifest, mark: Marker = mark_here) -> Standing:
        with self.record() as kept:
            return standing(issued, kept.entries(), kept.marker(mark), self.typed)

    def results_of(self, students: Sequence[str]) -> dict[str, Result]:
        """Only these students' results, of those who are not dropped."""
        with self.record() as kept:
            entries = kept.entries(students)
            issued = self.manifest_for(students, {attempt.sheet for attempt in facts(entries, Attempt)})
            found = standing(issued, entries, kept.marker(), self.typed).results
        return {student: found[student] for student in students if student in found}

    def scores(self, issued: Manifest) -> dict[str, Result]:
        """Everyone's result, once something has been graded."""
        found = dict(self.standing(issued).results)
        if all(result.score is None for result in found.values()):
            raise InputError(f"{self.root}: nothing is graded yet. Run `grader grade {self.typed} SUBMISSIONS` first.")
        return found

    def enrolled(self, issued: Manifest) -> Manifest:
        """Without the students who were dropped."""
        if not self.has_record:
            return issued
        with self.record() as kept:
            dropped = {entry.student for entry in in_force(kept.decisions()) if isinstance(entry.fact, Drop)}
        return replace(issued, sheets={s: sheet for s, sheet in issued.sheets.items() if s not in dropped})

    @contextmanager
    def writing(self, *, new: bool = False) -> Iterator[None]:
        """Hold the folder against other runs, and clear what a killed one left."""
        if not new:
            self._require_issued()
        self.private.mkdir(mode=0o700, parents=True, exist_ok=True)
        with stored.locked(
            self.private / ".lock", f"{self.root}: another grader is working here. Wait for it to finish."
        ):
            atomic.sweep(self.root)
            yield

    def _require_issued(self) -> None:
        if not self.is_issued:
            raise InputError(f"{self.root}: no assignment was issued here. Name the --out folder of `grader generate`.")
