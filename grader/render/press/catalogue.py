"""What a PDF says of itself as a whole: its title, its bookmarks, and that it is PDF/UA."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import NamedTuple

from grader.render.press.objects import CATALOGUE, INFO, PAGES, STRUCTURE, File, references, text

_XMP = (
    '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">'
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">'
    '<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt></dc:title>'
    '<pdfuaid:part>1</pdfuaid:part></rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="r"?>'
)


class Bookmark(NamedTuple):
    level: int
    entries: bytes
    """Its title and where it leads."""


def outlines(file: File, bookmarks: Sequence[Bookmark]) -> bytes:
    """Write the bookmarks, and give the catalogue's entry for them."""
    root = file.reserve()
    file.plain[root] = b"<</Type/Outlines%s>>" % _under(file, root, bookmarks)
    return b"/Outlines %d 0 R" % root


def _under(file: File, parent: int, bookmarks: Sequence[Bookmark]) -> bytes:
    families = list(_families(bookmarks))
    numbers = [file.reserve() for _ in families]
    for place, ((_, entries), *inner) in enumerate(families):
        entries += b"/Prev %d 0 R" % numbers[place - 1] if place else b""
        entries += b"/Next %d 0 R" % numbers[place + 1] if place + 1 < len(numbers) else b""
        file.plain[numbers[place]] = b"<<%s/Parent %d 0 R%s>>" % (entries, parent, _under(file, numbers[place], inner))
    return b"/First %d 0 R/Last %d 0 R/Count %d" % (numbers[0], numbers[-1], len(bookmarks)) if numbers else b""


def _families(bookmarks: Sequence[Bookmark]) -> Iterator[Sequence[Bookmark]]:
    """Each bookmark with the lower ones that follow it."""
    start = 0
    for end in range(1, len(bookmarks) + 1):
        if end == len(bookmarks) or bookmarks[end].level <= bookmarks[start].level:
            yield bookmarks[start:end]
            start = end


def finished(
    file: File, title: str, pages: list[int], root: int, parents: list[int], more: bytes = b"", info: bytes = b""
) -> bytes:
    """The file, given its pages and tags. `parents` lead back to the tags from each page and annotation."""
    title = "".join(filter(str.isprintable, title))
    metadata = file.add_stream(b"/Type/Metadata/Subtype/XML", _XMP.format(escape(title)).encode())
    tree = file.add(b"<</Nums[%s]>>" % b" ".join(b"%d %d 0 R" % entry for entry in enumerate(parents)))
    file.plain[STRUCTURE] = b"<</Type/StructTreeRoot/K[%d 0 R]/ParentTree %d 0 R/ParentTreeNextKey %d>>" % (
        root,
        tree,
        len(parents),
    )
    file.plain[PAGES] = b"<</Type/Pages/Kids%s/Count %d>>" % (references(pages), len(pages))
    file.plain[INFO] = b"<</Title%s/Producer(grader)%s>>" % (text(title), info)
    file.plain[CATALOGUE] = (
        b"<</Type/Catalog/Pages %d 0 R/StructTreeRoot %d 0 R/Metadata %d 0 R/Lang(en)/MarkInfo<</Marked true>>"
        b"/ViewerPreferences<</DisplayDocTitle true>>%s>>" % (PAGES, STRUCTURE, metadata, more)
    )
    return file.finished()
