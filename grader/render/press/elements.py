"""Reading a page into a tree of blocks. What is inside a paragraph stays as HTML, by which its layout is looked up."""

import re
from functools import lru_cache
from html import unescape
from typing import NamedTuple

from grader.render.press import styles
from grader.render.press.css import UnsupportedError
from grader.render.press.styles import Style

_BLOCKS = (
    "div|p|h[1-4]|section|header|footer|main|nav|article|figure|figcaption|ul|ol|li|table|caption|thead|tbody|t[rhd]"
)
_TAG = re.compile(rf"<(/?)({_BLOCKS}|img)( [^>]*|)>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')


class Element(NamedTuple):
    style: Style
    attributes: dict[str, str]
    children: list["Element | str"]


@lru_cache(maxsize=2048)
def opened(parent: Style, tag: str, written: str) -> tuple[Style, dict[str, str]]:
    """The style and attributes of a start tag."""
    attributes = {name: unescape(value) for name, value in _ATTRIBUTE.findall(written)}
    if {"rowspan", "dir", "start"} & attributes.keys() or "=" in _ATTRIBUTE.sub("", written):
        raise UnsupportedError(f"<{tag}{written[:80]}>")
    return styles.child(parent, tag, attributes.get("class", ""), attributes.get("style", "")), attributes


def parsed(html: str, style: Style) -> Element:
    """From what is inside `<body>`."""
    inside = Element(style, {}, [])
    outer: list[Element] = []
    pieces = _TAG.split(html)
    text = pieces[0]
    for closes, tag, written, after in zip(pieces[1::4], pieces[2::4], pieces[3::4], pieces[4::4], strict=True):
        if not closes:
            style, attributes = opened(inside.style, tag, written)
            if style.display.startswith("inline") and not style.floats:
                if tag != "img":
                    raise UnsupportedError(f"an inline <{tag}>")
                text += f"<img{written}>{after}"
                continue
        if text.strip(" \n"):
            inside.children.append(text)
        text = after
        if closes:
            if tag != inside.style.tag:
                raise UnsupportedError(f"</{tag}> in <{inside.style.tag}>")
            inside = outer.pop()
            continue
        element = Element(style, attributes, [])
        if style.display != "none":
            inside.children.append(element)
        if tag != "img":
            outer.append(inside)
            inside = element
    if outer:
        raise UnsupportedError(f"<{inside.style.tag}> is not closed")
    if text.strip(" \n"):
        inside.children.append(text)
    return inside


def spoken(item: Element | str) -> str:
    """Its text, with pictures in words."""
    if isinstance(item, str):
        return " ".join(unescape(re.sub(r'<img [^>]*?alt="([^"]*)"[^>]*>|<(b)r>|<[^>]*>', _said, item)).split())
    said = filter(None, [item.attributes.get("alt", ""), *map(spoken, item.children)])
    return " ".join(text if text[-1] in ".,:;?" else f"{text};" for text in said).removesuffix(";")


def _said(tag: re.Match[str]) -> str:
    return tag[1] or (" " if tag[2] else "")
