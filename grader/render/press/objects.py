"""The objects of a PDF file, and the file that holds them."""

import hashlib
import struct
import zlib
from dataclasses import dataclass

HEADER = b"%PDF-1.7\n%\xe2\xe3\xcf\xd3 grader\n"
CATALOGUE, PAGES, FONTS, STRUCTURE, INFO = 1, 2, 3, 4, 5
"""Objects that have the same number in every file."""

_PACKED = 400
"""Objects in one compressed stream. A reader unpacks a whole stream to reach any of them."""


@dataclass(frozen=True, eq=False)
class Shared:
    """An object that is made once and written into many files: a font, a picture."""

    entries: bytes
    """Of its dictionary, with a `%d` for the number of each child."""
    children: tuple["Shared", ...] = ()
    packed: bytes | None = None
    """Its stream, compressed."""


def text(value: str) -> bytes:
    """A PDF string. In hexadecimal, nothing that a user wrote can be taken for syntax."""
    is_plain = value.isascii() and value.isprintable()
    return b"<%s>" % (value.encode() if is_plain else f"\ufeff{value}".encode("utf-16-be", "replace")).hex().encode()


def references(numbers: list[int]) -> bytes:
    return b"[%s]" % (b"%d 0 R " * len(numbers) % tuple(numbers))


def short_name(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest()[:12].encode()


class File:
    def __init__(self) -> None:
        self.count = INFO
        self.plain: dict[int, bytes] = {}
        self.streams: dict[int, tuple[bytes, bytes]] = {}
        self._shared: dict[Shared, int] = {}

    def reserve(self) -> int:
        self.count += 1
        return self.count

    def add(self, body: bytes) -> int:
        self.plain[self.reserve()] = body
        return self.count

    def add_stream(self, entries: bytes, packed: bytes) -> int:
        self.streams[self.reserve()] = entries, packed
        return self.count

    def share(self, shared: Shared) -> int:
        if shared not in self._shared:
            entries = shared.entries % tuple(map(self.share, shared.children)) if shared.children else shared.entries
            is_plain = shared.packed is None
            self._shared[shared] = (
                self.add(b"<<%s>>" % entries) if is_plain else self.add_stream(entries, shared.packed or b"")
            )
        return self._shared[shared]

    def finished(self) -> bytes:
        places: dict[int, tuple[int, int, int]] = {0: (0, 0, 65535)}
        numbers = list(self.plain)
        for start in range(0, len(numbers), _PACKED):
            group, index, offset = numbers[start : start + _PACKED], [], 0
            for place, number in enumerate(group):
                places[number] = 2, self.count + 1, place
                index.append(b"%d %d" % (number, offset))
                offset += len(self.plain[number]) + 1
            head = b" ".join(index)
            body = b"\n".join([head, *(self.plain[number] for number in group)])
            self.add_stream(b"/Type/ObjStm/N %d/First %d" % (len(group), len(head) + 1), zlib.compress(body, 2))
        out = bytearray(HEADER)

        def write(number: int, entries: bytes, packed: bytes) -> None:
            # XMP is left plain for programs that search a file for it, and a JPEG names its own filter.
            squeezed = b"" if entries.startswith(b"/Type/Metadata") or b"/Filter" in entries else b"/Filter/FlateDecode"
            out.extend(b"%d 0 obj\n<<%s%s/Length %d>>\nstream\n" % (number, entries, squeezed, len(packed)))
            out.extend(packed + b"\nendstream\nendobj\n")

        for number, stream in self.streams.items():
            places[number] = 1, len(out), 0
            write(number, *stream)
        places[self.reserve()] = 1, (table_at := len(out)), 0
        row = struct.Struct(">BIH").pack
        table = b"".join([row(*places.get(number, (0, 0, 0))) for number in range(self.count + 1)])
        mark = hashlib.sha256(out).hexdigest()[:32].encode()
        trailer = b"/Root %d 0 R/Info %d 0 R/ID[<%s><%s>]" % (CATALOGUE, INFO, mark, mark)
        write(self.count, b"/Type/XRef/W[1 4 2]/Size %d%s" % (self.count + 1, trailer), zlib.compress(table, 2))
        return bytes(out + b"startxref\n%d\n%%%%EOF\n" % table_at)
