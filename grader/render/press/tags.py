"""The structure that a screen reader follows: a tree of tags, in the order of the HTML, over the marks on the page."""

from dataclasses import dataclass

from grader.render.press.elements import Element, spoken

BOX_PREFIX = "answer-"
"""An element whose id is `answer-1a` becomes the field `1a`."""

HEADINGS = ("H1", "H2", "H3", "H4")

_ROLES = {
    "p": "P",
    "figcaption": "P",
    "section": "Sect",
    "figure": "Figure",
    "ul": "L",
    "ol": "L",
    "li": "LI",
    "table": "Table",
    "caption": "Caption",
    "tr": "TR",
    "th": "TH",
    "td": "TD",
    **{role.lower(): role for role in HEADINGS},
}
_GROUPS = ("Document", "Sect", "Div")


@dataclass(slots=True, eq=False)
class Mark:
    """Ink at a place in the galley; or, with no ink, an area that must be found again on its page."""

    x: float
    y: float
    page_at: float
    """It goes on the page that holds this point of the galley."""
    ink: bytes
    tag: "Tag | None"
    """None for decoration."""
    width: float = 0.0
    height: float = 0.0
    page: int = 0
    number: int = 0
    """Its place among the tagged marks of its page."""


class Tag:
    __slots__ = (
        "alt",
        "area",
        "attributes",
        "element",
        "is_located",
        "kids",
        "number",
        "parent",
        "role",
        "target",
        "title",
    )

    def __init__(self, role: str, parent: "Tag | None" = None, alt: str = "", element: Element | None = None) -> None:
        self.role, self.parent, self.alt, self.element = role, parent, alt, element
        self.kids: list[Tag | Mark] = []
        self.is_located = role == "Figure" or role in HEADINGS
        self.area: Mark | None = None
        self.attributes, self.target, self.title, self.number = b"", "", "", 0

    def add(self, role: str, alt: str = "", element: Element | None = None) -> "Tag":
        """A new last child. Inside a figure there are none: its own words stand for all of it."""
        if self.alt:
            return self
        self.kids.append(tag := Tag(role, self, alt, element))
        return tag

    def for_text(self) -> "Tag":
        return self.add("P") if self.role in _GROUPS else self

    def label(self) -> tuple["Tag", int]:
        """For the body of a list item: the tag of its bullet, and its number."""
        item = self.parent
        if self.role != "LBody" or not (item and item.parent):
            return self, 1
        item.kids.insert(0, label := Tag("Lbl", item))
        return label, len(item.parent.kids)


def tagged(element: Element, parent: Tag | None) -> Tag | None:
    """The tag of an element. What is decoration has none."""
    style, attributes = element.style, element.attributes
    if parent is None or style.tag == "img":
        return parent
    if attributes:
        if attributes.get("aria-hidden") == "true":
            return None
        if attributes.get("id", "").startswith(BOX_PREFIX):
            return parent.add("Div", "", element)
    role = _ROLES.get(style.tag) or ("P" if len(element.children) == 1 and type(element.children[0]) is str else "Div")
    if role == "LI":
        return parent.add(role).add("LBody", "", element)
    return parent.add(role, (spoken(element) or "Figure") if role == "Figure" else "", element)
