"""Reading a stylesheet into rules, and CSS values into numbers. Lengths are in points."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

Declarations = tuple[tuple[str, str], ...]

SIDES = ("top", "right", "bottom", "left")

_UNITS = {"pt": 1.0, "px": 0.75, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72.0}
_LENGTH = re.compile(r"(-?(?:\d+\.?\d*|\.\d+))(pt|px|mm|cm|in|em|%|)")
_COLOURS = {"black": "#000", "white": "#fff", "gray": "#808080", "grey": "#808080"}
_COMPOUND = re.compile(r"(\*|[a-z][a-z0-9]*|)((?:\.[\w-]+)*)(.*)")
_NEVER_ON_PAPER = re.compile(r":(hover|focus|target|active|visited)|\.page::after$")
_BORDER_STYLES = ("none", "solid", "dashed", "dotted", "double")


class UnsupportedError(Exception):
    """The page holds something that only WeasyPrint can set."""


@dataclass(frozen=True)
class Step:
    """One compound of a selector."""

    tag: str
    classes: frozenset[str]
    is_child: bool
    """Whether the step before it must be its parent, not just an ancestor."""


@dataclass(frozen=True)
class Rule:
    steps: tuple[Step, ...]
    declarations: Declarations

    @property
    def specificity(self) -> tuple[int, int]:
        return sum(len(step.classes) for step in self.steps), sum(bool(step.tag) for step in self.steps)


@dataclass(frozen=True, eq=False)
class Stylesheet:
    rules: tuple[Rule, ...]
    """From the weakest to the strongest."""
    page: Declarations
    margin_boxes: tuple[tuple[str, Declarations], ...]


@lru_cache(maxsize=32)
def stylesheet(*origins: str) -> Stylesheet:
    """Each text outranks those before it."""
    rules: list[Rule] = []
    page: Declarations = ()
    boxes: dict[str, Declarations] = {}
    for text in origins:
        found: list[Rule] = []
        for head, body in _printed(re.sub(r"/\*.*?\*/", "", text, flags=re.DOTALL)):
            if head == "@page":
                for name, inside in re.findall(r"@([\w-]+)\s*\{([^}]*)\}", body):
                    boxes[name] = boxes.get(name, ()) + declarations(inside)
                page += declarations(re.sub(r"@[\w-]+\s*\{[^}]*\}", "", body))
            elif head.startswith("@"):
                raise UnsupportedError(head)
            else:
                selectors = (selector.strip() for selector in head.split(","))
                found += [_rule(selector, body) for selector in selectors if not _NEVER_ON_PAPER.search(selector)]
        rules += sorted(found, key=lambda rule: rule.specificity)
    return Stylesheet(tuple(rules), page, tuple(boxes.items()))


def _printed(text: str) -> Iterator[tuple[str, str]]:
    """The head and body of each rule that applies on paper."""
    depth = start = opened = 0
    for brace in re.finditer(r"[{}]", text):
        if brace[0] == "{":
            opened = opened if depth else brace.start()
            depth += 1
        elif not (depth := depth - 1):
            head, body, start = text[start:opened].strip(), text[opened + 1 : brace.start()], brace.end()
            if head == "@media print":
                yield from _printed(body)
            elif not head.startswith(("@media screen", "@font-face")):
                yield head, body


def _rule(selector: str, body: str) -> Rule:
    steps, is_child, understood = list[Step](), False, True
    for word in re.sub(r"([>+~])", r" \1 ", re.sub(r"\(.*?\)|\[.*?\]", ":", selector)).split():
        if word == ">":
            is_child = True
        elif word in "+~":
            del steps[-1:]
            understood = False
        else:
            tag, classes, rest = _COMPOUND.findall(word)[0]
            steps.append(Step(tag.strip("*"), frozenset(classes.split(".")[1:]), is_child))
            is_child, understood = False, understood and not rest
    # A selector that is half understood matches too much, and whatever it matches is refused.
    return Rule(tuple(steps), declarations(body) if understood else ((f"selector {selector}", ""),))


def declarations(text: str) -> Declarations:
    """With shorthands written out."""
    pairs = (declaration.partition(":") for declaration in text.split(";"))
    return tuple(long for name, _, value in pairs if value for long in _longhands(name.strip(), value.strip()))


def _longhands(name: str, value: str) -> Iterator[tuple[str, str]]:
    words = value.split()
    if name in ("margin", "padding"):
        top, right, bottom, left = (words * 4)[:4] if len(words) != 3 else [*words, words[1]]
        yield from zip((f"{name}-{side}" for side in SIDES), (top, right, bottom, left), strict=True)
    elif name == "border":
        yield from ((f"border-{side}", value) for side in SIDES)
    elif name == "font" and value != "inherit":
        sizes = next((word for word in words if word[0] in "0123456789."), "").partition("/")
        yield "font-style", "italic" if "italic" in words else "normal"
        yield "font-weight", "bold" if "bold" in words else "normal"
        yield "font-size", sizes[0]
        yield "line-height", sizes[2] or "normal"
    elif name != "font":
        yield {"background": "background-color"}.get(name, name), value


@lru_cache(maxsize=4096)
def length(value: str, em: float, whole: float | None = None) -> float:
    """`whole` is what a percentage is of."""
    if not (found := _LENGTH.fullmatch(value)) or (found[2] == "%" and whole is None):
        raise UnsupportedError(f"the length {value}")
    return float(found[1]) * {**_UNITS, "em": em, "%": (whole or 0) / 100, "": 0.75}[found[2]]


@lru_cache(maxsize=256)
def colour(value: str) -> bytes:
    """Red, green and blue as PDF writes them; empty for none."""
    if value in ("none", "transparent"):
        return b""
    if not re.fullmatch(r"#(?:[0-9a-fA-F]{3}){1,2}", code := _COLOURS.get(value, value)):
        raise UnsupportedError(f"the colour {value}")
    digits = code[1:] if len(code) == 7 else "".join(digit * 2 for digit in code[1:])
    return b"%.3g %.3g %.3g" % tuple(level / 255 for level in bytes.fromhex(digits))


def border(value: str, em: float, ink: bytes) -> tuple[float, bytes]:
    """Its width and colour."""
    width, kind = 2.25, "none"
    for word in value.split():
        if word in _BORDER_STYLES:
            kind = word
        elif word[0] in "0123456789.":
            width = length(word, em)
        else:
            ink = colour(word)
    if kind not in ("none", "solid"):
        raise UnsupportedError(f"a {kind} border")
    return width * (kind == "solid"), ink
