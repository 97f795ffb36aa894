"""Setting a paragraph: its words and pictures, broken into lines.

Ink is PDF operators, with the origin at the left of a baseline or at the top left of a box.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import unescape
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from grader.render.press import fonts
from grader.render.press.css import UnsupportedError
from grader.render.press.elements import Element, opened
from grader.render.press.pictures import Picture, picture
from grader.render.press.styles import Style

TEXT, ARTIFACT = "", "Artifact"

_INLINE = {"a", "b", "i", "em", "strong", "var", "cite", "span", "small", "sub", "sup", "abbr", "img", "br"}
_TAG = re.compile(r"<(/?)(\w+)([^>]*)>")
_SPACES = re.compile(r"[ \t\r\n]+")
_IDEOGRAPHS = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7a3"
_GAPS = " \u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u200b\u3000"
"""The spaces after which a line may end."""
_WORD = re.compile(rf".*?(?:[{_GAPS}]+|(?<=\w)[-–—](?=[^\W\d])|(?<=.)(?=[{_IDEOGRAPHS}]))|.+")
_SET_ALIKE = attrgetter("style", "box")
_ROUNDING = 0.01
_WIDE = 200
"""What overflows a line of this many points could run off the paper."""


class Piece(NamedTuple):
    ink: bytes
    role: str = TEXT
    alt: str = ""


class Line(NamedTuple):
    above: float
    below: float
    width: float
    pieces: tuple[Piece, ...]


class Paragraph(NamedTuple):
    lines: tuple[Line, ...]
    glyphs: fonts.Glyphs
    pictures: tuple[Picture, ...]
    floating: tuple[Element, ...] = ()
    """What it holds that is placed by offsets, outside its lines."""


@dataclass(slots=True)
class _Atom:
    """A word, a picture, a box, or the end of a line. Those that are kept are never changed."""

    style: Style
    width: float
    space: float = 0.0
    """The part of its width that may hang beyond the end of a line."""
    may_break: bool = False
    ink: bytes = b""
    glyphs: fonts.Glyphs = frozenset()
    text: str = ""
    box: Paragraph | None = None
    floating: Element | None = None


def moved(ink: bytes, x: float, y: float) -> bytes:
    return b"q 1 0 0 1 %.2f %.2f cm %s Q" % (x, y, ink)


@lru_cache(maxsize=1024)
def painted(style: Style, width: float, height: float) -> bytes:
    """The background and borders of a box."""
    ink = [b"%s rg 0 0 %.2f %.2f re f" % (style.background, width, -height)] if style.background else []
    top, right, bottom, left = (thickness for thickness, _ in style.borders)
    if top and len(set(style.borders)) == 1:
        outer, inner = (width, -height), (top, -top, width - 2 * top, 2 * top - height)
        return b" ".join(
            [*ink, b"%s rg 0 0 %.2f %.2f re %.2f %.2f %.2f %.2f re f*" % (style.borders[0][1], *outer, *inner)]
        )
    sides = (0, 0, width, -top), (width, 0, -right, -height), (0, -height, width, bottom), (0, 0, left, -height)
    for (thickness, colour), side in zip(style.borders, sides, strict=True):
        if thickness and colour:
            ink.append(b"%s rg %.2f %.2f %.2f %.2f re f" % (colour, *side))
    return b" ".join(ink)


def image(style: Style, attributes: dict[str, str], room: float) -> Paragraph:
    """A picture alone, standing on the baseline."""
    drawn = picture(attributes.get("src", ""))
    shape, width, height = drawn.height / drawn.width, style.measure("width", room), style.measure("height")
    if width is None:
        width = drawn.width if height is None else height / shape
    width = min(width, style.measure("max-width", room) or width, (style.measure("max-height") or 1e9) / shape)
    if any(style.edges) or (height is not None and abs(height - width * shape) > 1):
        raise UnsupportedError("an image that is framed or out of shape")
    alt = attributes.get("alt", "")
    role = ARTIFACT if not alt else "Formula" if "maths" in style.classes else "Figure"
    ink = b"q %.3f 0 0 %.3f 0 0 cm/%s Do Q" % (width, width * shape, drawn.name)
    return Paragraph((Line(width * shape, 0, width, (Piece(ink, role, alt),)),), drawn.glyphs, (drawn,))


@lru_cache(maxsize=4096)
def paragraph(style: Style, html: str, room: float) -> Paragraph:
    atoms = _atoms(style, html, room)
    if floating := tuple(atom.floating for atom in atoms if atom.floating):
        atoms = [atom for atom in atoms if not atom.floating]
    lines = [_line(style, row, room, style.indent * (not n)) for n, row in enumerate(_rows(atoms, room, style.indent))]
    boxes = [atom.box for atom in atoms if atom.box]
    glyphs = [atom.glyphs for atom in atoms if atom.glyphs] + [box.glyphs for box in boxes]
    pictures = tuple(drawn for box in boxes for drawn in box.pictures)
    return Paragraph(tuple(lines), frozenset().union(*glyphs), pictures, floating)


@lru_cache(maxsize=4096)
def widths(style: Style, html: str, room: float) -> tuple[float, float]:
    """The least in which it can be set, and that in which no line need break."""
    atoms = _atoms(style, html, room)
    least, most = (max(map(_width, _rows(atoms, limit, 0, splits=False)), default=0) for limit in (0, 1e9))
    return min(least, style.size) if style.words["overflow-wrap"] == "anywhere" else least, most


def _atoms(style: Style, html: str, room: float) -> list[_Atom]:
    pieces = _TAG.split(html)
    atoms, depth = list(_words(style, pieces[0], True)), 0
    remaining = zip(pieces[1::4], pieces[2::4], pieces[3::4], pieces[4::4], strict=True)
    for closes, tag, written, after in remaining:
        if tag not in _INLINE or (closes and (tag != style.tag or not depth)):
            raise UnsupportedError(f"<{closes}{tag}> in a paragraph")
        if closes and style.parent:
            atoms += [_Atom(style, style.margin[1])] * bool(style.margin[1])
            style, depth = style.parent, depth - 1
        elif tag == "br":
            atoms.append(_Atom(style, 0, text="\n"))
        else:
            inner, attributes = opened(style, tag, written)
            if inner.floats and tag != "img":
                content, after = _until_closed(after, remaining)
                atoms.append(_Atom(style, 0, floating=Element(inner, attributes, [content])))
            elif inner.floats or inner.display in ("block", "flow-root"):
                raise UnsupportedError(f"<{tag}> as a block")
            elif tag == "img":
                atoms += _standing(inner, image(inner, attributes, room))
            elif inner.display != "inline" or inner.is_painted or any(inner.padding):
                content, after = _until_closed(after, remaining)
                atoms += _standing(inner, _box(inner, content, room)) if inner.display != "none" else ()
            else:
                atoms += [_Atom(style, inner.margin[3])] * bool(inner.margin[3])
                style, depth = inner, depth + 1
        if after:
            atoms += _words(style, after, not atoms or atoms[-1].text.endswith((" ", "\n")))
    if depth:
        raise UnsupportedError(f"<{style.tag}> is not closed")
    return atoms


def _until_closed(html: str, remaining: Iterator[tuple[str, str, str, str]]) -> tuple[str, str]:
    """What is inside the element just opened, and the text after it."""
    depth = 1
    for closes, tag, written, after in remaining:
        depth += -1 if closes else tag not in ("img", "br")
        if not depth:
            return html, after
        html += f"<{closes}{tag}{written}>{after}"
    raise UnsupportedError("a box that is not closed")


@lru_cache(maxsize=8192)
def _words(style: Style, html: str, follows_space: bool) -> tuple[_Atom, ...]:
    atoms, spacing = [], style.words["white-space"]
    text = unescape(html)
    for number, row in enumerate(text.split("\n") if spacing == "pre-line" else [text]):
        atoms += [_Atom(style, 0, text="\n")] * bool(number)
        row = _SPACES.sub(" ", row)
        words = _WORD.findall(row.lstrip(" ") if follows_space or number else row)
        for place, word in enumerate(words, 1):
            may_break = spacing != "nowrap" and (place < len(words) or word[-1] in _GAPS)
            atoms.append(_word(style, word, may_break))
    return tuple(atoms)


@lru_cache(maxsize=16384)
def _word(style: Style, text: str, may_break: bool) -> _Atom:
    width, ink, glyphs = fonts.shaped(text, style.face, style.size)
    space = fonts.shaped(text[len(text.rstrip(_GAPS)) :], style.face, style.size).width
    if style.gap and text.endswith(" "):
        width, space, ink = width + style.gap, space + style.gap, ink + b" %d " % (-1000 * style.gap / style.size)
    return _Atom(style, width, space, may_break, ink, glyphs, text)


def _box(style: Style, html: str, room: float) -> Paragraph:
    """An inline block, as one line that stands on the baseline of its last."""
    top, right, bottom, left = style.edges
    room -= left + right
    unbroken = _rows(_atoms(style, html, room), 1e9, 0)
    width = style.measure("width", room + left + right) or min(room, max(map(_width, unbroken), default=0))
    if (inside := paragraph(style, html, width)).floating:
        raise UnsupportedError("something placed by offsets in an inline box")
    height = max(sum(line.above + line.below for line in inside.lines), style.measure("height") or 0) + top + bottom
    above = (
        top + sum(line.above + line.below for line in inside.lines) - inside.lines[-1].below if inside.lines else height
    )
    pieces = [Piece(moved(painted(style, width + left + right, height), 0, above), ARTIFACT)] * style.is_painted
    y = above - top
    for line in inside.lines:
        pieces += [piece._replace(ink=moved(piece.ink, left, y - line.above - style.rise)) for piece in line.pieces]
        y -= line.above + line.below
    return inside._replace(lines=(Line(above, height - above, width + left + right, tuple(pieces)),))


def _standing(style: Style, box: Paragraph) -> list[_Atom]:
    return [_Atom(style, box.lines[0].width + style.margin[1] + style.margin[3], box=box)]


def _rows(atoms: Sequence[_Atom], room: float, indent: float, *, splits: bool = True) -> Iterator[Sequence[_Atom]]:
    """As much on each line as fits."""
    start = place = last_break = 0
    used = indent
    while place < len(atoms):
        atom = atoms[place]
        place += 1
        used += atom.width
        if atom.text == "\n":
            yield atoms[start : place - 1]
            start, used = place, 0
        elif used - atom.space > room + _ROUNDING and last_break > start:
            yield atoms[start:last_break]
            start, place, used = last_break, last_break, 0
        elif used - atom.space > room + _ROUNDING and splits and _may_split(atom, room):
            letters = [_word(atom.style, letter, True) for letter in atom.text]
            atoms = [*atoms[: place - 1], *letters, *atoms[place:]]
            place, used = place - 1, used - atom.width
        elif atom.may_break:
            last_break = place
    if start < len(atoms):
        yield atoms[start:]


def _may_split(atom: _Atom, room: float) -> bool:
    """Whether a word that is too long for its line may break anywhere."""
    if atom.style.words["overflow-wrap"] != "normal":
        return len(atom.text) > 1
    if len(atom.text) > 40 and not atom.text.isascii() and atom.style.words["white-space"] != "nowrap":
        raise UnsupportedError("a script without spaces")
    return len(atom.text) > 1 and room > _WIDE and atom.style.words["white-space"] != "nowrap"


def _width(row: Sequence[_Atom]) -> float:
    return sum([atom.width for atom in row]) - row[-1].space if row else 0.0


def _line(block: Style, row: Sequence[_Atom], room: float, indent: float) -> Line:
    width, above, below = _width(row), block.above, block.below
    x = indent + max(0, room - indent - width) * block.align
    pieces: list[Piece] = []
    text: list[bytes] = []
    colour = b""

    def end_text() -> Iterable[Piece]:
        ink, text[:] = b"".join(text), []
        return [Piece(b"BT %sET" % ink)] if ink else []

    for (style, box), group in groupby(row, _SET_ALIKE):
        atoms = list(group)
        if box is None:
            above, below = max(above, style.above), max(below, style.below)
            if ink := b"".join([atom.ink for atom in atoms]).replace(b"><", b""):
                if style.colour != colour or not text:
                    text.append(b"%s rg" % (colour := style.colour))
                key = fonts.face(style.face).key
                text.append(b"/%s %g Tf 1 0 0 1 %.2f %.2f Tm[%s]TJ " % (key, style.size, x, style.rise, ink))
            x += sum([atom.width for atom in atoms])
            continue
        line, (top, _, bottom, left) = box.lines[0], style.margin
        lift = style.middle - (line.above - line.below) / 2 if style.vertical_align == "middle" else style.lift
        if style.display != "inline" or style.tag == "img":
            above, below = max(above, line.above + lift + top), max(below, line.below - lift + bottom)
        pieces += end_text()
        for atom in atoms:
            pieces += [piece._replace(ink=moved(piece.ink, x + left, lift)) for piece in line.pieces]
            x += atom.width
    return Line(above, below, width, (*pieces, *end_text()))
