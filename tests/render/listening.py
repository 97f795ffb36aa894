"""Reading a PDF as a screen reader does, by its tags, and checking the main rules of PDF/UA-1 on the way."""

import re
from html.parser import HTMLParser
from io import BytesIO
from typing import NamedTuple

from pypdf import PdfReader
from pypdf.generic import ContentStream, DictionaryObject

PAINTING = {b"TJ", b"Tj", b"Do", b"f", b"f*", b"S", b"s", b"B", b"B*", b"sh"}
PARENTS = {"/LI": "/L", "/LBody": "/LI", "/Lbl": "/LI", "/TD": "/TR", "/TH": "/TR"}


class Heard(NamedTuple):
    role: str
    text: str


def squeezed(text):
    return re.sub(r"[\s\u200b\u2060\u00ad]", "", text).replace("\u00b5", "μ").replace("\u2206", "Δ")


def listed(value):
    return [item.get_object() for item in value] if isinstance(value, list) else [value]


def marked_text(page):
    """By marked-content id. All ink must be tagged or be an artifact, and every font embedded."""
    letters, said, open_marks, font = {}, {}, [], None
    for name, entry in page["/Resources"]["/Font"].items():
        entry = entry.get_object()
        assert {"/FontFile2", "/FontFile3"} & entry["/DescendantFonts"][0]["/FontDescriptor"].keys()
        rows = entry["/ToUnicode"].get_data().decode().partition("endcodespacerange")[2]
        pairs = re.findall(r"<(\w{4})> <(\w*)>", rows)
        letters[name] = {bytes.fromhex(code): bytes.fromhex(text).decode("utf-16-be") for code, text in pairs}
    for operands, operator in ContentStream(page.get_contents(), page.pdf).operations:
        if operator in (b"BDC", b"BMC"):
            open_marks.append(operands[1]["/MCID"] if operands[0] != "/Artifact" else None)
            said[open_marks[-1]] = ""
        elif operator == b"EMC":
            open_marks.pop()
        elif operator == b"Tf":
            font = letters[operands[0]]
        elif operator in PAINTING:
            assert open_marks, "ink that is neither tagged nor an artifact"
            for codes in (
                (item.original_bytes for item in listed(operands[0]) if isinstance(item, str | bytes))
                if operator == b"TJ"
                else ()
            ):
                said[open_marks[-1]] += "".join(font[codes[n : n + 2]] for n in range(0, len(codes), 2))
    said.pop(None, None)
    return said


def heard(data, *, whole=True):
    """All that is read aloud, in order. With `whole`, no tagged ink may be left out of the tree."""
    reader = PdfReader(BytesIO(data), strict=True)
    root = reader.root_object
    assert root["/MarkInfo"]["/Marked"].value and root["/ViewerPreferences"]["/DisplayDocTitle"].value and root["/Lang"]
    assert reader.xmp_metadata.dc_title["x-default"]
    assert b"pdfuaid:part" in root["/Metadata"].get_data()
    numbers = root["/StructTreeRoot"]["/ParentTree"]["/Nums"]
    owners = dict(zip(numbers[::2], listed(numbers[1::2]), strict=True))
    unread = {page.indirect_reference.idnum: marked_text(page) for page in reader.pages}
    unmet = {note.idnum for page in reader.pages for note in page.get("/Annots", []) if not note["/F"] & 2}
    assert all(page["/Tabs"] == "/S" for page in reader.pages if "/Annots" in page)
    found, levels = [], [0]

    def read(tag, is_described):
        role = tag["/S"]
        assert role not in PARENTS or tag["/P"]["/S"] == PARENTS[role]
        if level := re.fullmatch(r"/H(\d)", role):
            assert int(level[1]) <= levels[-1] + 1, "a heading level is skipped"
            levels.append(int(level[1]))
        if role in ("/Figure", "/Formula"):
            found.append(Heard(role[1:], tag["/Alt"]))
            is_described = True
        for kid in listed(tag["/K"]):
            if isinstance(kid, DictionaryObject) and "/S" in kid:
                assert kid.raw_get("/P") == tag.indirect_reference
                read(kid, is_described)
            elif isinstance(kid, DictionaryObject) and "/Obj" in kid:
                note = kid["/Obj"]
                assert role == {"/Widget": "/Form", "/Link": "/Link"}[note["/Subtype"]]
                assert owners[note["/StructParent"]] is tag
                unmet.remove(kid.raw_get("/Obj").idnum)
                found.append(Heard(role[1:], note["/TU" if role == "/Form" else "/Contents"]))
            else:
                page, number = (tag["/Pg"], kid) if isinstance(kid, int) else (kid["/Pg"], kid["/MCID"])
                assert owners[page["/StructParents"]][number] == tag.indirect_reference
                text = unread[page.indirect_reference.idnum].pop(number)
                found.extend([] if is_described else [Heard("text", text)])

    (document,) = listed(root["/StructTreeRoot"]["/K"])
    read(document, False)
    assert not unmet
    assert not (whole and any(unread.values()))
    return found


def text_of(said):
    return squeezed("".join(text for role, text in said if role in ("text", "Figure", "Formula")))


class _Text(HTMLParser):
    def __init__(self):
        super().__init__()
        self.text, self.hidden = "", 0

    def handle_starttag(self, tag, attributes):
        self.hidden += tag in ("head", "style")
        self.text += dict(attributes).get("alt", "")

    def handle_endtag(self, tag):
        self.hidden -= tag in ("head", "style")

    def handle_data(self, data):
        self.text += "" if self.hidden else data


def written(html):
    """The text of a page of HTML, with its pictures in words."""
    parser = _Text()
    parser.feed(html)
    return squeezed(parser.text)
