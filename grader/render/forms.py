"""The fields of a fillable PDF, as PDF dictionaries.

They have a font of their own. In Helvetica, which viewers would supply, a typed ⁻, √ or ρ is not shown.
"""

import zlib
from functools import cache

from fontTools.agl import UV2AGL

from grader import bundled_files
from grader.render.press import fonts
from grader.render.press.objects import Shared, references, text

_SIGNS = "⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿ⁽⁾₀₁₂₃₄₅₆₇₈₉−√≈≤≥∆∞⋅∙∗∕⁄÷′″–—‘’“”\u2126\u2009\u202fṁϵϕ"
_SPARE_CODES = [*range(1, 8), *range(14, 32), *range(127, 160)]
_GREEK = {letter.encode("cp1253")[0]: letter for letter in "αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"}
_CHANGED = dict(zip(_SPARE_CODES, _SIGNS, strict=False)) | _GREEK

TYPED = {code: chr(code) for code in (*range(32, 127), *range(160, 256))} | _CHANGED
"""What a box can show, by its one-byte code. Signs take the codes of controls and accented letters, so plain text
keeps the codes that every viewer assumes."""

_PRINTED, _HIDDEN, _READ_ONLY = 4, 2, 1
_SIZE = 10


def _field(name: str, value: str, tooltip: str, size: float) -> bytes:
    return b"/Type/Annot/Subtype/Widget/FT/Tx/T%s/V%s/TU%s/DA(/Typed %g Tf 0 g)" % (
        text(name),
        text(value) if value else b"()",
        text(tooltip),
        size,
    )


def box(label: str, tooltip: str, zoom: float, appearance: int) -> bytes:
    """The entries of an answer box, but for where it stands."""
    shown = b"/F %d/AP<</N %d 0 R>>" % (_PRINTED, appearance)
    return _field(label, "", tooltip or f"Answer to {label}", _SIZE * zoom) + shown


def blank(width: float, height: float, font: int) -> Shared:
    """How one empty box looks. A viewer draws the answer in its place, with its fonts."""
    # PDFium sets Greek in a font of its own. Where the system has none, that is `_A1`, coded as in Windows-1253.
    resources = b"/Resources<</Font<</Typed %d 0 R/_A1 %d 0 R>>>>" % (font, font)
    frame = b"/Type/XObject/Subtype/Form/BBox[0 0 %.2f %.2f]" % (width, height)
    return Shared(frame + resources, (), zlib.compress(b"/Tx BMC EMC"))


def hidden(name: str, value: str) -> bytes:
    """The entries of a field that says whose sheet this is."""
    return _field(name, value, name, _SIZE) + b"/Rect[0 0 1 1]/F %d/Ff %d" % (_HIDDEN, _READ_ONLY)


def form(fields: list[int], font: int) -> bytes:
    shared = b"/DR<</Font<</Typed %d 0 R>>>>/DA(/Typed %d Tf 0 g)" % (font, _SIZE)
    return b"<</Fields%s%s/NeedAppearances true>>" % (references(fields), shared)


@cache
def typing_font() -> Shared:
    path = bundled_files.TEMPLATES / "fonts" / "typing.ttf"
    face = fonts.Face(path, 0, b"Typed", b"Grader-Typing")
    glyphs = (face.font.get_nominal_glyph(ord(TYPED.get(code, " "))) for code in range(1, 256))
    widths = " ".join(str(face.font.get_glyph_h_advance(glyph)) for glyph in glyphs)
    names = (f"{code}/{UV2AGL.get(ord(sign), f'uni{ord(sign):04X}')}" for code, sign in _CHANGED.items())
    entries = (
        f"/Type/Font/Subtype/TrueType/BaseFont/Grader-Typing/FirstChar 1/LastChar 255/Widths[{widths}]"
        f"/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[{' '.join(names)}]>>"
        "/FontDescriptor %d 0 R/ToUnicode %d 0 R"
    )
    return Shared(entries.encode(), (fonts.descriptor(face.name, path.read_bytes(), 32), fonts.to_unicode(TYPED, 2)))
