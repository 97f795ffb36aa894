"""Gathering the scans among what was handed in, to be read together: one paper's pages may be in several files."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from grader.course.manifest import Manifest
from grader.course.paper import Printed
from grader.course.records import Unread
from grader.errors import InputError
from grader.files.archives import Entry
from grader.intake.scan import extra
from grader.intake.scan.leaves import Leaf
from grader.intake.scan.pictures import PICTURE, Page, count_pages, head_of, holds_paper, is_pdf
from grader.intake.scan.seen import SeenPage
from grader.intake.scan.sorting import Scans, sort_pile

Reader = Callable[[Sequence[Page]], Iterable[list[SeenPage]]]


class Pile:
    """Holds no picture: a loose file stays where it is, and one from a zip waits in the folder `spool`."""

    def __init__(self, manifest: Manifest, printed: Printed, reader: Reader, spool: Path) -> None:
        self._manifest, self._printed, self._reader, self._spool = manifest, printed, reader, spool
        self._pages: list[tuple[Entry, int, Page]] = []
        self._unread: list[Unread] = []

    def wants(self, source: Path | bytes) -> bool:
        try:
            head = head_of(source)
            return bool(PICTURE.match(head)) or (is_pdf(head) and holds_paper(source) and not _is_typed_in(source))
        except (InputError, OSError):
            return False

    def take(self, entry: Entry) -> bool:
        """Whether it is a scan, and so needs no other reader."""
        if entry.fault or not (entry.path or self.wants(entry.data)):
            return False
        try:
            if not extra.installed():
                raise InputError(f"is a scan. {extra.ADVICE}")
            count = count_pages(entry.path or entry.data)
        except InputError as error:
            self._unread.append(Unread(entry.name, str(error)))
            return True
        if not (path := entry.path):
            path = self._spool / str(len(self._pages))
            path.write_bytes(entry.data)
        named = replace(entry, data=b"", path=path)
        self._pages += [(named, number + 1 if count > 1 else 0, Page(path, number)) for number in range(count)]
        return True

    def read(self) -> Scans:
        results = self._reader([page for _, _, page in self._pages]) if self._pages else ()
        found = zip(results, self._pages, strict=True)
        leaves = (Leaf(entry, number, seen) for result, (entry, number, _) in found for seen in result)
        scans = sort_pile(leaves, self._manifest, self._printed)
        return replace(scans, unread=(*self._unread, *scans.unread))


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
