"""Gathering the scans among what was handed in, to be read together: one paper's pages may be in several files."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from grader.course.issued.manifest import Manifest
from grader.course.issued.paper import Printed
from grader.course.record.attempts import Attempt
from grader.course.record.originals import digest_of
from grader.errors import InputError
from grader.files import atomic
from grader.files.archives import Entry
from grader.intake.scan import extra
from grader.intake.scan.leaves import Leaf, ScanFile
from grader.intake.scan.pictures import PICTURE, Page, count_pages, head_of, holds_paper, is_pdf
from grader.intake.scan.seen import SeenPage
from grader.intake.scan.sorting import Scans, sort_pile

Reader = Callable[[Sequence[Page]], Iterable[list[SeenPage]]]


class Pile:
    """Holds no page: a loose file stays where it is, one from a zip waits in `spool`, and `keep` stores pictures."""

    def __init__(
        self, manifest: Manifest, printed: Printed, reader: Reader, spool: Path, keep: Callable[[bytes], str]
    ) -> None:
        self._manifest, self._printed, self._reader, self._spool, self._keep = manifest, printed, reader, spool, keep
        self._pages: list[tuple[ScanFile, Page]] = []
        self._unread: list[Attempt] = []

    def wants(self, source: Path | bytes) -> bool:
        try:
            head = head_of(source)
            return bool(PICTURE.match(head)) or (is_pdf(head) and holds_paper(source) and not _is_typed_in(source))
        except (InputError, OSError):
            return False

    def take(self, entry: Entry, account: str = "", student: str | None = None) -> bool:
        """Whether it is a scan, and so needs no other reader. A course system may say whose account sent it."""
        if entry.fault or not (entry.path or self.wants(entry.data)):
            return False
        digest = _digest_on_disk(entry.path) if entry.path else digest_of(entry.data)
        try:
            if not extra.installed():
                raise InputError(f"is a scan. {extra.advice()}")
            count = count_pages(entry.path or entry.data)
        except InputError as error:
            self._unread.append(Attempt(entry.name, student, channel="scan", digest=digest, fault=str(error)))
            return True
        if not (path := entry.path):
            atomic.write(path := self._spool / digest, entry.data)
        file = ScanFile(entry.name, entry.parts, digest, count, account)
        self._pages += [(file, Page(path, number)) for number in range(count)]
        return True

    def read(self) -> Scans:
        results = self._reader([page for _, page in self._pages]) if self._pages else ()
        leaves = (
            Leaf(file, page.number + 1 if file.pages > 1 else 0, self._without_picture(seen))
            for result, (file, page) in zip(results, self._pages, strict=True)
            for seen in result
        )
        scans = sort_pile(leaves, self._manifest, self._printed)
        return replace(scans, unread=(*self._unread, *scans.unread))

    def _without_picture(self, seen: SeenPage) -> SeenPage:
        kept = self._keep(seen.picture) if seen.picture else ""
        boxes = {
            label: replace(box, reading=box.reading and replace(box.reading, page_id=kept))
            for label, box in seen.boxes.items()
        }
        return replace(seen, boxes=boxes, picture=b"", picture_id=kept)


def _digest_on_disk(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while piece := file.read(1 << 20):
            digest.update(piece)
    return digest.hexdigest()


def _is_typed_in(source: Path | bytes) -> bool:
    """Whether its form fields hold answers, which are better read from there."""
    import pypdfium2
    from pypdf import PdfReader

    with pypdfium2.PdfDocument(source) as file:
        if not file.get_formtype():
            return False
    try:
        with source.open("rb") if isinstance(source, Path) else BytesIO(source) as stream:
            fields = PdfReader(stream).get_form_text_fields()
    except Exception:  # Damage shows as many kinds of error.
        return False
    return any(text and name[:1].isdigit() for name, text in fields.items())
