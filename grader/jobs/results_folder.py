"""Writing and removing files in the results, without ever losing one that a person has changed."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from grader.course.folder import Folder
from grader.course.record import format1
from grader.course.record.originals import digest_of
from grader.course.record.store import Record
from grader.files import atomic

_NAMED = 5


class ResultsFolder:
    """The record holds the digest of all that grader wrote here. Any other content is a person's work."""

    def __init__(self, folder: Folder, record: Record) -> None:
        self._folder, self._record = folder, record
        self._kept: list[Path] = []
        self._from_release_1 = False

    def name(self, path: Path) -> str:
        return path.relative_to(self._folder.results).as_posix()

    def stamp(self, path: Path) -> str | None:
        """What the file was last made from; None if grader never wrote it."""
        return next(reversed(self._versions(path).values()), None)

    def stamped(self, stamp: str) -> list[Path]:
        return [self._folder.results / name for name in self._record.written_with(stamp)]

    def is_ours(self, path: Path) -> bool:
        return path.is_file() and digest_of(path.read_bytes()) in self._versions(path)

    def write(self, files: Sequence[tuple[Path, bytes, str]]) -> None:
        """Each path with its content, and a stamp of what that was made from."""
        for path, data, _ in files:
            if path.exists() and path.read_bytes() != data:
                self._make_way(path)
        # Noted first, so that after a kill a file of ours is not taken for a person's.
        self._record.note_written((self.name(path), digest_of(data), stamp) for path, data, stamp in files)
        for path, data, _ in files:
            atomic.write(path, data)

    def remove(self, paths: Iterable[Path]) -> list[Path]:
        """Gives those that were there."""
        present = [path for path in paths if path.exists()]
        for path in present:
            self._make_way(path)
            path.unlink(missing_ok=True)
        return present

    @property
    def notes(self) -> list[str]:
        notes = []
        if self._kept:
            more = f" and {len(self._kept) - _NAMED} more" if len(self._kept) > _NAMED else ""
            notes.append(
                f"Your changed copy is kept as {', '.join(map(str, self._kept[:_NAMED]))}{more}. Changes there do not "
                "reach the marks: use `grader override` for that."
            )
        if self._from_release_1:
            notes.append(
                f"What release 1 wrote, with any changes of yours, is in {self._folder.results / 'release-1'}."
            )
        return notes

    def _versions(self, path: Path) -> dict[str, str]:
        return self._record.written(self.name(path))

    def _make_way(self, path: Path) -> None:
        if self.is_ours(path):
            return
        # Release 1 noted no digests, so nobody can tell whether its files were changed.
        if not self._versions(path) and format1.exists(self._folder.private):
            atomic.set_aside(path, "", self._folder.results / "release-1" / self.name(path))
            self._from_release_1 = True
        else:
            self._kept.append(atomic.set_aside(path, "-edited"))
