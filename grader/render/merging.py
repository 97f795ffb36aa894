"""Joining PDFs into one, for printing."""

import re
import zlib
from collections.abc import Iterable, Sequence
from io import BytesIO

from grader.render.press.catalogue import Bookmark, finished, outlines
from grader.render.press.objects import HEADER, INFO, PAGES, STRUCTURE, File, references

_STREAM = re.compile(rb"(\d+) 0 obj\n<<(.*?)(?:/Filter/FlateDecode)?/Length (\d+)>>\nstream\n")
_REFERENCE = re.compile(rb"(\d+) 0 R")


def merged(documents: Iterable[bytes], *, duplex: bool, title: str = "Handouts") -> bytes:
    """Without form fields. With `duplex`, each document starts on a new leaf.

    Files from the press keep their tags, and share their fonts and pictures. If any is from elsewhere, none has tags.
    """
    files = list(documents)
    if all(data.startswith(HEADER) and data.count(b"startxref") == 1 for data in files):
        try:
            return _Volume(files, duplex).finished(title)
        except (zlib.error, LookupError, ValueError):
            pass  # It was changed after it was made.
    return _untagged(files, duplex)


def _untagged(documents: Sequence[bytes], duplex: bool) -> bytes:
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    for data in documents:
        for page in PdfReader(BytesIO(data)).pages:
            writer.add_page(page, excluded_keys=["/Annots", "/StructParents"])
        if duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    out = BytesIO()
    writer.write(out)
    return out.getvalue()


def _opened(data: bytes) -> File:
    """The objects of a file that the press wrote."""
    file, place = File(), len(HEADER)
    while found := _STREAM.match(data, place):
        entries, packed = found[2], data[found.end() : found.end() + int(found[3])]
        place = found.end() + len(packed) + len(b"\nendstream\nendobj\n")
        if entries.startswith(b"/Type/ObjStm"):
            index, *bodies = zlib.decompress(packed).split(b"\n")
            file.plain.update(zip(map(int, index.split()[::2]), bodies, strict=True))
        else:
            file.streams[int(found[1])] = entries, packed
    return file


def _numbers(body: bytes, key: bytes) -> list[int]:
    """The objects that a dictionary's entry refers to."""
    return list(map(int, _REFERENCE.findall(re.findall(key + rb"(\[.*?\]| \d+ 0 R)", body)[0])))


class _Volume:
    def __init__(self, documents: Sequence[bytes], duplex: bool) -> None:
        self.file = File()
        self.root = self.file.reserve()
        self.pages: list[int] = []
        self.parts: list[int] = []
        self.parents: list[int] = []
        self.bookmarks: list[Bookmark] = []
        self._alike: dict[tuple[bytes, bytes | None], int] = {}
        for data in documents:
            self._add(_opened(data))
            if duplex and len(self.pages) % 2:
                size = re.findall(rb"/MediaBox\[.*?\]", self.file.plain[self.pages[-1]])[0]
                self.pages.append(self.file.add(b"<</Type/Page/Parent %d 0 R%s/Resources<<>>>>" % (PAGES, size)))

    def finished(self, title: str) -> bytes:
        self.file.plain[self.root] = b"<</S/Document/P %d 0 R/K%s>>" % (STRUCTURE, references(self.parts))
        return finished(self.file, title, self.pages, self.root, self.parents, outlines(self.file, self.bookmarks))

    def _add(self, source: File) -> None:
        pages = _numbers(source.plain[PAGES], b"/Kids")
        boxes = {b"%d" % number for number, body in source.plain.items() if body.startswith(b"<</S/Form/")}
        tags = [number for number, body in source.plain.items() if re.match(rb"<</S/(?!Form/)", body)]
        new = {PAGES: PAGES, STRUCTURE: self.root} | {number: self.file.reserve() for number in (*pages, *tags)}

        def renumbered(body: bytes) -> bytes:
            return _REFERENCE.sub(lambda found: b"" if found[1] in boxes else b"%d 0 R" % copied(int(found[1])), body)

        def copied(number: int) -> int:
            if number not in new:
                body, packed = source.streams.get(number) or (source.plain[number], None)
                if (key := (body := renumbered(body), packed)) not in self._alike:
                    self._alike[key] = self.file.add(body) if packed is None else self.file.add_stream(body, packed)
                new[number] = self._alike[key]
            return new[number]

        for number in tags:
            body = source.plain[number].replace(b"/S/Document/", b"/S/Part/")
            if b"/OBJR" in body:
                body = re.sub(rb"<</Type/OBJR.*?>>", b"", body.replace(b"/S/Link/", b"/S/Span/"))
            self.file.plain[new[number]] = renumbered(body)
        title = re.findall(rb"/Title<.*?>", source.plain[INFO])[0]
        self.bookmarks.append(Bookmark(0, title + b"/Dest[%d 0 R/Fit]" % new[pages[0]]))
        self.parts += map(copied, _numbers(source.plain[STRUCTURE], b"/K"))
        (tree,) = _numbers(source.plain[STRUCTURE], b"/ParentTree")
        for number, owners in zip(pages, _numbers(source.plain[tree], b"/Nums"), strict=False):
            body = re.sub(rb"/StructParents.*", b"/StructParents %d>>" % len(self.parents), source.plain[number])
            self.file.plain[new[number]] = renumbered(body)
            self.pages.append(new[number])
            self.parents.append(copied(owners))
