"""An issued assignment's folder: where each thing is kept."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from grader.course import adjustments, manifest, marked
from grader.course.adjustments import Adjustments
from grader.course.manifest import Manifest
from grader.course.marked import Ledger
from grader.course.results import Result, results
from grader.errors import InputError
from grader.files import atomic, stored
from grader.files.names import file_stem

_RECORDS = {
    Manifest: ("manifest.json", manifest.FORMAT),
    Ledger: ("marks.json", marked.FORMAT),
    Adjustments: ("adjustments.json", adjustments.FORMAT),
}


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

    def path_of(self, kind: type) -> Path:
        return self.private / _RECORDS[kind][0]

    @property
    def is_issued(self) -> bool:
        return stored.exists(self.path_of(Manifest))

    def manifest(self) -> Manifest:
        self._require_issued()
        try:
            return stored.load(self.path_of(Manifest), Manifest, manifest.FORMAT)
        except stored.DamagedError as error:
            advice = "Or run the same `grader generate` with --replace: the same secret draws the same numbers."
            advice += " Then repeat any --reissue."
            raise stored.DamagedError(f"{error} {advice}") from None

    def ledger(self) -> Ledger:
        path = self.path_of(Ledger)
        try:
            return stored.load(path, Ledger, marked.FORMAT) if stored.exists(path) else Ledger()
        except stored.DamagedError as error:
            raise stored.DamagedError(f"{error} Or grade all the submissions again with --fresh.") from None

    def adjustments(self) -> Adjustments:
        path = self.path_of(Adjustments)
        return stored.load(path, Adjustments, adjustments.FORMAT) if stored.exists(path) else Adjustments()

    def scores(self, issued: Manifest) -> dict[str, Result]:
        """Everyone's result, once something has been graded."""
        found = results(issued, self.ledger(), self.adjustments())
        if all(result.score is None for result in found.values()):
            raise InputError(f"{self.root}: nothing is graded yet. Run `grader grade {self.root} SUBMISSIONS` first.")
        return found

    def save(self, record: Manifest | Ledger | Adjustments) -> None:
        stored.save(self.path_of(type(record)), record, _RECORDS[type(record)][1])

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
