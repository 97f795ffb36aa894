"""Turning words into glyphs, and embedding the glyphs that a file uses. HarfBuzz does both."""

import os
import subprocess
import unicodedata
import zlib
from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import uharfbuzz as harfbuzz

from grader import bundled_files
from grader.render.press.css import UnsupportedError
from grader.render.press.objects import Shared, short_name

ASCENT, DESCENT, X_HEIGHT = 0.762, 0.238, 0.473
"""Of the bundled text font, in ems."""

_BUNDLED = {
    "regular": ("text-regular", b"R", b"Grader-Text"),
    "italic": ("text-italic", b"I", b"Grader-Text-Italic"),
    "bold": ("text-bold", b"B", b"Grader-Text-Bold"),
    "symbols": ("symbols", b"S", b"Grader-Symbols"),
}
_UNSEEN = dict.fromkeys(map(ord, "\u00ad\u200b\u2060\ufeff"))
_UNUSED_TABLES = (b"GPOS", b"GSUB", b"GDEF", b"BASE", b"MATH", b"vhea", b"vmtx", b"VORG")
_WITHOUT_FONTCONFIG = (
    *("times.ttf", "msyh.ttc", "malgun.ttf", "Nirmala.ttf", "Nirmala.ttc", "LeelawUI.ttf", "seguisym.ttf"),
    *("Times New Roman.ttf", "Arial Unicode.ttf"),
)
"""Fonts that come with Windows and macOS, and between them hold most scripts."""


class NoGlyphError(UnsupportedError):
    """A character that is in no font that the press can use, or that is written from right to left."""

    def __init__(self, letter: str) -> None:
        super().__init__(f"the character U+{ord(letter):04X}")
        self.letter = letter


class Face:
    def __init__(self, path: Path, index: int, key: bytes, name: bytes) -> None:
        self.key, self.name = key, name
        self.source = harfbuzz.Face(harfbuzz.Blob.from_file_path(str(path)), index)
        self.font = harfbuzz.Font(self.source)
        self.font.scale = 1000, 1000
        self.letters = frozenset(map(chr, self.source.unicodes if len(key) == 1 else ())) - set(map(chr, _UNSEEN))
        """Those that a bundled face shows by itself."""
        # With these always embedded, most files of a class have the very same fonts, whatever their names and digits.
        always = map(chr, range(32, 127)) if key in (b"R", b"B") else ()
        self.always: dict[int, str] = {self.font.get_nominal_glyph(ord(letter)): letter for letter in always}

    def has(self, letter: str) -> bool:
        return bool(self.font.get_nominal_glyph(ord(letter)))


Glyphs = frozenset[tuple[Face, int, str]]
"""Those used beyond the ones always embedded, each with the text that it stands for."""


class Word(NamedTuple):
    width: float
    ink: bytes
    """What goes between `[` and `]TJ`, with its own face chosen."""
    glyphs: Glyphs


@cache
def face(name: str) -> Face:
    file, key, font_name = _BUNDLED[name]
    return Face(bundled_files.TEMPLATES / "fonts" / f"{file}.ttf", 0, key, font_name)


@cache
def zeros() -> dict[bytes, bytes]:
    """The glyph of 0 in each text face, as ink names it, by the face's key."""
    faces = map(face, ("regular", "italic", "bold"))
    return {found.key: b"%04x" % found.font.get_nominal_glyph(ord("0")) for found in faces}


@cache
def _system_fonts(is_bold: bool) -> list[list[str]]:
    """The file, index and name of each, in the order in which Pango would try them."""
    form = "%{file}\t%{index}\t%{postscriptname}\n"
    try:
        found = subprocess.run(["fc-match", "-s", "-f", form, "serif" + ":bold" * is_bold], capture_output=True)
    except OSError:
        folders = (Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"), Path("/System/Library/Fonts/Supplemental"))
        paths = (folder / name for name in _WITHOUT_FONTCONFIG for folder in folders)
        return [[str(path), "0", path.stem] for path in paths if path.is_file()]
    return [line.split("\t") for line in found.stdout.decode(errors="replace").splitlines()]


@cache
def _system_face(file: str, index: str, name: str) -> Face:
    letters = "".join(letter for letter in name if letter.isascii() and letter.isalnum()) or "Font"
    return Face(Path(file), int(index) & 0xFFFF, b"F" + short_name(f"{file}{index}".encode()), letters.encode())


@lru_cache(maxsize=8192)
def _face_for(letter: str, name: str) -> Face:
    for bundled in (name, "symbols"):
        if face(bundled).has(letter):
            return face(bundled)
    if unicodedata.category(letter) == "Zs":
        return face(name)  # HarfBuzz makes any space out of the plain one.
    if unicodedata.bidirectional(letter) not in ("R", "AL", "AN") and unicodedata.category(letter)[0] != "C":
        for entry in _system_fonts(name == "bold"):
            if (found := _system_face(*entry)).has(letter):
                is_outlined = {"glyf", "CFF "} & set(found.source.table_tags)
                if is_outlined and not (found.source.has_var_data or found.source.has_color_layers):
                    return found
                break
    raise NoGlyphError(letter)


@lru_cache(maxsize=16384)
def shaped(text: str, name: str, size: float) -> Word:
    own = face(name)
    if own.letters.issuperset(text):
        width, ink, glyphs = _in_face(own, text, size)
        return Word(width * size / 1000, ink, frozenset(glyphs))
    width, ink, glyphs = 0, b"", [(own, own.font.get_nominal_glyph(32), " ")]
    for found, letters in groupby(text.translate(_UNSEEN), lambda letter: _face_for(letter, name)):
        more, shown, used = _in_face(found, "".join(letters), size)
        width, glyphs = width + more, glyphs + used
        ink += shown if found is own else b"]TJ/%s %g Tf[%s]TJ/%s %g Tf[" % (found.key, size, shown, own.key, size)
    return Word(width * size / 1000, ink, frozenset(glyphs))


def _in_face(found: Face, text: str, size: float) -> tuple[int, bytes, list[tuple[Face, int, str]]]:
    """Its width in thousandths of an em, its ink and its glyphs."""
    if not text:
        return 0, b"", []
    buffer = harfbuzz.Buffer()
    buffer.add_codepoints([*map(ord, text)])
    buffer.cluster_level = harfbuzz.BufferClusterLevel.MONOTONE_CHARACTERS
    buffer.guess_segment_properties()
    harfbuzz.shape(found.font, buffer)
    infos, width, ink, glyphs = buffer.glyph_infos, 0, b"", []
    for after, (info, place) in enumerate(zip(infos, buffer.glyph_positions, strict=True), 1):
        glyph, (right, up, advance, _) = info.codepoint, place.position
        if glyph not in found.always:
            end = infos[after].cluster if after < len(infos) else None
            glyphs.append((found, glyph, text[info.cluster : end] or "\u200b"))
        shown = b"%d<%04x>" % (-right, glyph) if right else b"<%04x>" % glyph
        ink += b"]TJ %.2f Ts[%s]TJ 0 Ts[" % (up * size / 1000, shown) if up else shown
        if kerning := found.font.get_glyph_h_advance(glyph) + right - advance:
            ink += b"%d " % kerning
        width += advance
    return width, ink.replace(b"><", b""), glyphs


@lru_cache(maxsize=64)
def embedded(glyphs: Glyphs) -> dict[bytes, Shared]:
    """The fonts of a file that uses these glyphs, by their keys."""
    used = {face(name): dict(face(name).always) for name in ("regular", "bold")}
    for found, glyph, text in sorted(glyphs, key=lambda entry: (entry[0].key, *entry[1:])):
        used.setdefault(found, {}).setdefault(glyph, text)
    return {found.key: _font(found, tuple(sorted(texts.items()))) for found, texts in used.items()}


@lru_cache(maxsize=128)
def _font(found: Face, texts: tuple[tuple[int, str], ...]) -> Shared:
    request = harfbuzz.SubsetInput()
    request.glyph_set.update(glyph for glyph, _ in texts)
    request.drop_table_tag_set.update(int.from_bytes(tag, "big") for tag in _UNUSED_TABLES)
    request.flags = harfbuzz.SubsetFlags.RETAIN_GIDS | harfbuzz.SubsetFlags.NO_HINTING
    try:
        program = harfbuzz.subset(found.source, request).blob.data
    except RuntimeError:
        raise UnsupportedError(f"the font {found.name.decode()}") from None
    name = bytes(65 + digit % 26 for digit in short_name(program)[:6]) + b"+" + found.name
    widths = b"".join(b"%d[%d]" % (glyph, found.font.get_glyph_h_advance(glyph)) for glyph, _ in texts)
    kind = b"CIDFontType0" if program.startswith(b"OTTO") else b"CIDFontType2/CIDToGIDMap/Identity"
    glyphs = Shared(
        b"/Type/Font/Subtype/%s/BaseFont/%s/W[%s]/FontDescriptor %%d 0 R" % (kind, name, widths)
        + b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>",
        (descriptor(name, program, 68 if found.key == b"I" else 4),),
    )
    entries = b"/Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H" % name
    return Shared(entries + b"/DescendantFonts[%d 0 R]/ToUnicode %d 0 R", (glyphs, to_unicode(dict(texts), 4)))


def descriptor(name: bytes, program: bytes, flags: int) -> Shared:
    is_cff = program.startswith(b"OTTO")
    file = Shared(b"/Subtype/OpenType" if is_cff else b"/Length1 %d" % len(program), (), zlib.compress(program))
    return Shared(
        b"/Type/FontDescriptor/FontName/%s/Flags %d/FontBBox[0 -238 1000 762]/ItalicAngle 0/Ascent 762/Descent -238"
        b"/CapHeight 657/StemV %d/FontFile%d %%d 0 R" % (name, flags, 140 if b"Bold" in name else 80, 2 + is_cff),
        (file,),
    )


def to_unicode(texts: Mapping[int, str], digits: int) -> Shared:
    """What lets a reader turn codes of so many hexadecimal digits back into text."""
    rows = [f"<{code:0{digits}x}> <{text.encode('utf-16-be').hex()}>\n" for code, text in texts.items()]
    groups = (rows[start : start + 100] for start in range(0, len(rows), 100))
    program = (
        "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
        "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
        f"1 begincodespacerange\n<{'0' * digits}> <{'f' * digits}>\nendcodespacerange\n"
        + "".join(f"{len(group)} beginbfchar\n{''.join(group)}endbfchar\n" for group in groups)
        + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"
    )
    return Shared(b"", (), zlib.compress(program.encode()))
