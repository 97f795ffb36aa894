"""The cascade: the style of an element, from its tag, its classes and those of its ancestors."""

from collections.abc import Sequence
from functools import lru_cache

from grader.render.press import css
from grader.render.press.css import SIDES, Step, Stylesheet, UnsupportedError
from grader.render.press.fonts import ASCENT, DESCENT, X_HEIGHT

DEFAULTS = """
html, body, div, p, h1, h2, h3, h4, section, header, footer, main, nav, article, figure, figcaption, ul, ol, li,
table, caption, thead, tbody, tr, th, td { display: block }
h1, h2, h3, h4, b, strong, th { font-weight: bold }
i, em, var, cite { font-style: italic }
p, ul, ol, figure { margin: 1em 0 }
h4 { margin: 1.33em 0 }
h1, h2, h3, h4 { break-after: avoid; break-inside: avoid }
ul, ol { padding-left: 40px }
ul { list-style: disc }
ol { list-style: decimal }
caption { text-align: center }
table { box-sizing: border-box; text-indent: 0 }
"""
"""What a browser assumes."""

_INHERITED = {
    "font-style": ("normal", "italic"),
    "font-weight": ("normal", "bold", "400", "600", "700"),
    "text-align": ("left", "center", "right", "start"),
    "white-space": ("normal", "nowrap", "pre-line"),
    "overflow-wrap": ("normal", "anywhere", "break-word"),
    "list-style": ("none", "disc", "decimal"),
}
_OWN = {
    "display": ("inline", "block", "inline-block", "flow-root", "none"),
    "position": ("static", "relative", "absolute", "fixed"),
    "break-inside": ("auto", "avoid"),
    "break-before": ("auto", "avoid", "page"),
    "break-after": ("auto", "avoid", "page"),
    "box-sizing": ("content-box", "border-box"),
    "table-layout": ("auto", "fixed"),
    "border-collapse": ("collapse",),
    "text-decoration": ("none",),
    "min-width": ("0",),
    "font-variant-numeric": ("tabular-nums",),
}
"""The words that each property may be. The first is its default."""

_SIZES = ("width", "height", "min-height", "max-width", "max-height", *SIDES)
_KNOWN = {
    *(
        *_INHERITED,
        *_OWN,
        *_SIZES,
        "font-size",
        "line-height",
        "color",
        "word-spacing",
        "text-indent",
        "background-color",
    ),
    *("vertical-align", "string-set", "content", "bookmark-level", "size"),
    *(f"{edge}-{side}" for edge in ("margin", "padding", "border") for side in SIDES),
}


class Style:
    """Computed values. It never changes, and elements that are styled alike share one."""

    def __init__(self, sheet: Stylesheet, parent: "Style | None", tag: str, classes: str, own: css.Declarations):
        self.sheet, self.parent, self.tag, self.classes = sheet, parent, tag, frozenset(classes.split())
        self.given = {name: value for rule in sheet.rules if self._is(rule.steps) for name, value in rule.declarations}
        self.given.update(own)
        if self.given.get("color") == "inherit":
            del self.given["color"]
        if unknown := self.given.keys() - _KNOWN:
            raise UnsupportedError(min(unknown))
        self.words: dict[str, str] = {}
        for name, allowed in (_INHERITED | _OWN).items():
            self.words[name] = self.given.get(name, parent.words[name] if parent and name in _INHERITED else allowed[0])
            if self.words[name] not in allowed:
                raise UnsupportedError(f"{name}: {self.words[name]}")
        self.display, self.position = self.words["display"], self.words["position"]
        self.floats = self.position in ("absolute", "fixed")
        self.display = "block" if self.floats and self.display != "none" else self.display
        self._set_text(parent)
        self._set_box()

    def _is(self, steps: Sequence[Step]) -> bool:
        last = steps[-1]
        if (last.tag and last.tag != self.tag) or not last.classes <= self.classes:
            return False
        ancestor = self.parent
        while ancestor and len(steps) > 1:
            if ancestor._is(steps[:-1]):
                return True
            ancestor = None if last.is_child else ancestor.parent
        return len(steps) == 1

    def _set_text(self, parent: "Style | None") -> None:
        given, outer = self.given, parent.size if parent else 12.0
        self.size: float = css.length(given.get("font-size", "1em"), outer, outer)
        self.colour: bytes = css.colour(given["color"]) if "color" in given else parent.colour if parent else b"0 0 0"
        self.indent: float = self.length("text-indent") if "text-indent" in given or not parent else parent.indent
        self.gap: float = self.length("word-spacing") if "word-spacing" in given or not parent else parent.gap
        is_bold = self.words["font-weight"] not in ("normal", "400")
        self.face = "italic" if self.words["font-style"] == "italic" else "bold" if is_bold else "regular"
        self.align = {"center": 0.5, "right": 1.0}.get(self.words["text-align"], 0.0)
        self.leading: str = given.get("line-height", parent.leading if parent else "normal").replace("normal", "1.25")
        if self.leading[-1].isdigit():
            height = float(self.leading) * self.size
        else:
            height = css.length(self.leading, self.size, self.size)
            self.leading = f"{height}pt"
        self.vertical_align = given.get("vertical-align", "baseline")
        self.lift: float = parent.rise if parent and not self.floats else 0.0
        """How far it stands above its line's baseline."""
        if self.vertical_align[0] in "-.0123456789":
            self.lift += self.length("vertical-align")
        self.rise: float = self.lift if self.display == "inline" else 0.0
        """The same, for the text inside it."""
        self.above = self.rise + height / 2 + (ASCENT - DESCENT) * self.size / 2
        self.below = height - self.above
        self.middle = X_HEIGHT * outer / 2

    def _set_box(self) -> None:
        margins = [self.given.get(f"margin-{side}", "0") for side in SIDES]
        self.margin = [0.0 if margin == "auto" else css.length(margin, self.size) for margin in margins]
        self.slack = 0.0 if margins[3] != "auto" else 0.5 if margins[1] == "auto" else 1.0
        """The share of any spare width that goes on its left."""
        self.padding = [self.length(f"padding-{side}") for side in SIDES]
        self.borders = [css.border(self.given.get(f"border-{side}", "none"), self.size, self.colour) for side in SIDES]
        self.edges = [padding + width for padding, (width, _) in zip(self.padding, self.borders, strict=True)]
        self.background = css.colour(self.given.get("background-color", "none"))
        self.is_painted = bool(self.background or any(width for width, _ in self.borders))
        self.is_sized = any(name in self.given for name in _SIZES[:5])
        self.is_whole = self.words["break-inside"] == "avoid"
        self.break_before, self.break_after = self.words["break-before"], self.words["break-after"]

    def length(self, name: str) -> float:
        return css.length(self.given.get(name, "0"), self.size)

    def measure(self, name: str, whole: float | None = None) -> float | None:
        """A size or an offset; None where it is automatic. A size is of the content alone."""
        if (value := self.given.get(name, "auto")) in ("auto", "none"):
            return None
        points = css.length(value, self.size, whole)
        if self.words["box-sizing"] == "border-box" and name not in SIDES and self.tag != "table":
            return points - sum(self.edges[name.endswith("width") :: 2])
        return points


@lru_cache(maxsize=32)
def root(sheet: Stylesheet) -> Style:
    return Style(sheet, None, "html", "", ())


@lru_cache(maxsize=4096)
def child(parent: Style, tag: str, classes: str = "", own: str = "") -> Style:
    return Style(parent.sheet, parent, tag, classes, css.declarations(own))
