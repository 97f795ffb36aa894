"""A whole page of HTML as a PDF/UA-1 file."""

import re
import zlib
from collections.abc import Mapping
from html import unescape
from threading import Lock

from grader.render import forms
from grader.render.press import css, fonts, leaves, styles
from grader.render.press.catalogue import Bookmark, finished, outlines
from grader.render.press.css import UnsupportedError
from grader.render.press.elements import parsed, spoken
from grader.render.press.galley import Galley
from grader.render.press.objects import FONTS, PAGES, STRUCTURE, File, references, text
from grader.render.press.tags import BOX_PREFIX, HEADINGS, Mark, Tag

_PRESSING = Lock()
"""Fonts and pictures are known by identity, and two threads could each make their own copy of one."""
_STYLE = re.compile(r"<style>(.*?)</style>", re.DOTALL)
_PAGE_OF = re.compile(r'(<a class="page" href="#([^"]+)">)(?=</a>)')


def pdf(html: str, stylesheet: str, identity: Mapping[str, str] | None, zoom: float = 1) -> bytes:
    """With `identity`, the boxes are fields. `zoom` enlarges the paper and all that is on it."""
    with _PRESSING:
        return _pressed(html, stylesheet, identity, zoom)


def _pressed(html: str, stylesheet: str, identity: Mapping[str, str] | None, zoom: float) -> bytes:
    head, opens, body = html.partition("<body>")
    body, _, tail = body.rpartition("</body>")
    title = re.search(r"<title>(.*?)</title>", head, re.DOTALL)
    if not (opens and title and '<html lang="en">' in head) or "<link" in head or tail.split() != ["</html>"]:
        raise UnsupportedError("a page of another shape")
    sheet = css.stylesheet(styles.DEFAULTS, stylesheet, "".join(_STYLE.findall(html)))
    body = _STYLE.sub("", body)
    pages = _Pages(sheet, _PAGE_OF.sub(r"\g<1>00", body))
    if _PAGE_OF.search(body):
        numbers = {name: area.page + 1 for name, area in pages.targets.items()}
        pages = _Pages(sheet, _PAGE_OF.sub(lambda link: f"{link[1]}{numbers.get(unescape(link[2]), '')}", body))
    return _Writer(pages, zoom).written(" ".join(unescape(title[1]).split()), identity)


class _Pages:
    def __init__(self, sheet: css.Stylesheet, body: str) -> None:
        self.paper, self.galley, self.root = leaves.paper(sheet), Galley(), Tag("Document")
        self.galley.block(parsed(body, styles.child(styles.root(sheet), "body")), self.root, 0, self.paper.room[0])
        self.leaves = leaves.cut(self.galley, self.paper)
        self.areas: list[tuple[Mark, Tag]] = []
        values = {"pages": str(len(self.leaves))}
        for page, marks in enumerate(self.leaves):
            if self.galley.repeated:
                marks += leaves.repeated(self.galley, self.paper, page, self.root)
            areas = [(mark, mark.tag) for mark in marks if not mark.ink and mark.tag]
            for element in (tag.element for _, tag in areas if tag.element):
                for name, attribute in re.findall(r"(\w+) attr\(([\w-]+)\)", element.style.given.get("string-set", "")):
                    values[name] = element.attributes.get(attribute, "")
            marks += leaves.margins(self.galley, self.paper, values | {"page": str(page + 1)})
            self.areas += areas
        self.targets = {tag.element.attributes.get("id", ""): area for area, tag in self.areas if tag.element}


class _Writer:
    def __init__(self, pages: _Pages, zoom: float) -> None:
        self.pages, self.zoom, self.file = pages, zoom, File()
        self.numbers = [self.file.reserve() for _ in pages.leaves]
        self.annotations: list[list[int]] = [[] for _ in pages.leaves]
        self.annotated: dict[Tag, int] = {}
        """The annotation that each link or form tag stands for."""

    def written(self, title: str, identity: Mapping[str, str] | None) -> bytes:
        file, galley = self.file, self.pages.galley
        more = self._form(identity) if identity is not None else b""
        self._links()
        more += self._bookmarks()
        used = fonts.embedded(frozenset(galley.glyphs))
        file.plain[FONTS] = b"<<%s>>" % b"".join(b"/%s %d 0 R" % (key, file.share(font)) for key, font in used.items())
        drawn = b"".join(b"/%s %d 0 R" % (picture.name, file.share(picture.form)) for picture in galley.pictures)
        resources = file.add(b"<</Font %d 0 R/XObject<<%s>>>>" % (FONTS, drawn))
        owners = [self._page(page, resources) for page in range(len(self.numbers))]
        self._tag(self.pages.root, STRUCTURE)
        parents = [file.add(references([tag.number for tag in tags])) for tags in owners]
        parents += [tag.number for tag in self.annotated]
        hidden = b"".join(b"/grader%s%s" % (name.encode(), text(value)) for name, value in (identity or {}).items())
        return finished(file, title, self.numbers, self.pages.root.number, parents, more, hidden)

    def _page(self, page: int, resources: int) -> list[Tag]:
        """Gives the owner of each of its tagged marks."""
        ink, owners, paper = [b"q %g 0 0 %g 0 0 cm" % (self.zoom, self.zoom)], list[Tag](), self.pages.paper
        for mark in self.pages.leaves[page]:
            if not mark.ink:
                continue
            if mark.tag:
                mark.number = len(owners)
                owners.append(mark.tag)
                ink.append(
                    b"/Span<</MCID %d>>BDC q 1 0 0 1 %.2f %.2f cm %s Q EMC" % (mark.number, mark.x, mark.y, mark.ink)
                )
            else:
                ink.append(b"/Artifact BMC q 1 0 0 1 %.2f %.2f cm %s Q EMC" % (mark.x, mark.y, mark.ink))
        contents = self.file.add_stream(b"", zlib.compress(b"\n".join([*ink, b"Q"]), 2))
        size = paper.width * self.zoom, paper.height * self.zoom
        entries = b"/MediaBox[0 0 %.3f %.3f]/Resources %d 0 R/Contents %d 0 R" % (*size, resources, contents)
        entries += b"/StructParents %d/Tabs/S" % page
        if self.annotations[page]:
            entries += b"/Annots" + references(self.annotations[page])
        self.file.plain[self.numbers[page]] = b"<</Type/Page/Parent %d 0 R%s>>" % (PAGES, entries)
        return owners

    def _tag(self, tag: Tag, parent: int) -> int:
        tag.number = number = self.file.reserve()
        kids, page = [], None
        for kid in tag.kids:
            if isinstance(kid, Tag):
                if kid.kids or kid.role in ("TD", "TH") or kid in self.annotated:
                    kids.append(b"%d 0 R" % self._tag(kid, number))
            elif page is None or kid.page == page:
                kids.append(b"%d" % kid.number)
                page = kid.page
            else:
                kids.append(b"<</Type/MCR/Pg %d 0 R/MCID %d>>" % (self.numbers[kid.page], kid.number))
        more = b"/Alt" + text(tag.alt) if tag.alt else b""
        if tag.attributes:
            more += b"/A<</O/Table%s>>" % tag.attributes
        elif tag.area:
            page = tag.area.page if page is None else page
            if tag.role == "Figure":
                more += b"/A<</O/Layout/BBox%s>>" % self._corners(tag.area)
            elif tag in self.annotated:
                kids.append(b"<</Type/OBJR/Pg %d 0 R/Obj %d 0 R>>" % (self.numbers[tag.area.page], self.annotated[tag]))
        if page is not None:
            more += b"/Pg %d 0 R" % self.numbers[page]
        self.file.plain[number] = b"<</S/%s/P %d 0 R/K[%s]%s>>" % (tag.role.encode(), parent, b" ".join(kids), more)
        # Tags and marks refer to each other. Parted, they are freed at once, with no work for the garbage collector.
        tag.kids, tag.area = [], None
        return number

    def _corners(self, area: Mark) -> bytes:
        corners = area.x, area.y - area.height, area.x + area.width, area.y
        return b"[%.2f %.2f %.2f %.2f]" % tuple(self.zoom * corner for corner in corners)

    def _annotate(self, tag: Tag, area: Mark, entries: bytes) -> int:
        place = b"/Rect%s/P %d 0 R" % (self._corners(area), self.numbers[area.page])
        key = len(self.numbers) + len(self.annotated)
        tag.area, self.annotated[tag] = area, self.file.add(b"<<%s%s/StructParent %d>>" % (entries, place, key))
        self.annotations[area.page].append(self.annotated[tag])
        return self.annotated[tag]

    def _form(self, identity: Mapping[str, str]) -> bytes:
        fields, font = [], self.file.share(forms.typing_font())
        for area, tag in self.pages.areas:
            if tag.element and (name := tag.element.attributes.get("id", "")).startswith(BOX_PREFIX):
                blank = self.file.share(forms.blank(area.width * self.zoom, area.height * self.zoom, font))
                tooltip = tag.element.attributes.get("title", "")
                entries = forms.box(name.removeprefix(BOX_PREFIX), tooltip, self.zoom, blank)
                fields.append(self._annotate(tag.add("Form"), area, entries))
        for name, value in identity.items():
            fields.append(self.file.add(b"<<%s/P %d 0 R>>" % (forms.hidden(name, value), self.numbers[0])))
            self.annotations[0].append(fields[-1])
        return b"/AcroForm" + forms.form(fields, font)

    def _destination(self, area: Mark) -> bytes:
        return b"/Dest[%d 0 R/XYZ 0 %.2f null]" % (self.numbers[area.page], area.y * self.zoom)

    def _links(self) -> None:
        for area, tag in self.pages.areas:
            if tag.target and (target := self.pages.targets.get(unescape(tag.target))):
                entries = b"/Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Contents" + text(tag.title)
                self._annotate(tag, area, entries + self._destination(target))

    def _bookmarks(self) -> bytes:
        headings = [
            Bookmark(HEADINGS.index(tag.role), b"/Title" + text(spoken(tag.element)) + self._destination(area))
            for area, tag in self.pages.areas
            if tag.role in HEADINGS and tag.element and tag.element.style.given.get("bookmark-level") != "none"
        ]
        return outlines(self.file, headings)
