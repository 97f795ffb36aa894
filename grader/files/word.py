"""The text of a docx file as Word shows it with all changes accepted."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from grader.files.packages import Package
from grader.files.styled import PICTURE, Style, list_mark, plain

_SKIPPED = frozenset(("del", "moveFrom", "Fallback", "pPr", "rPr", "sdtPr", "rt", "instrText"))
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_MATHS = {
    "f": "({num})/({den})",
    "sSup": "{e}^({sup})",
    "sSub": "{e}_{sub}",
    "sSubSup": "{e}_{sub}^({sup})",
    "func": "{fName}({e})",
}


def word_text(package: Package) -> str:
    """A line a paragraph or a row of a table, with tabs between cells. The page header comes first."""
    document = _Document(package)
    headers = [name for name in package.names if re.fullmatch(r"word/header\d*\.xml", name)][:6]
    body = [name for name in package.names if re.fullmatch(r"word/document\d*\.xml", name)][:1]
    if not body:
        raise package.damaged()
    try:
        return "\n".join(line for part in headers + body for line in document.lines(package.xml(part)))
    except (RecursionError, ValueError, OverflowError):
        raise package.damaged() from None


def _value(node: Element | None, path: str) -> str:
    found = None if node is None else node.find(path)
    return "" if found is None else found.get("val", "true")


class _Document:
    def __init__(self, package: Package) -> None:
        self._styles = {style.get("styleId"): style for style in package.xml("word/styles.xml").iter("style")}
        numbering = package.xml("word/numbering.xml")
        self._kinds = {kind.get("abstractNumId"): kind for kind in numbering.iter("abstractNum")}
        self._lists = {one.get("numId"): one for one in numbering.iter("num")}
        self._counts: dict[str, dict[int, int]] = {}
        self._begun: set[tuple[str, int]] = set()

    def lines(self, node: Element) -> Iterator[str]:
        for child in node:
            if child.tag == "p":
                yield self._number(child) + plain(self._runs(child, Style()))
            elif child.tag == "tr" and child.find("trPr/del") is None:
                cells = [[line for line in self.lines(cell) if line.strip()] for cell in _cells(child)]
                # A table of one column is a frame round ordinary text.
                yield from cells[0] if len(cells) == 1 else ["\t".join(" ".join(" ".join(c).split()) for c in cells)]
            elif child.tag not in _SKIPPED and child.tag != "tr":
                yield from self.lines(child)

    def _number(self, paragraph: Element) -> str:
        """What automatic numbering puts before a paragraph."""
        holders = (paragraph, self._styles.get(_value(paragraph, "pPr/pStyle")))
        holder = next((one for one in holders if _value(one, "pPr/numPr/numId")), None)
        key, depth = _value(holder, "pPr/numPr/numId"), int(_value(holder, "pPr/numPr/ilvl") or 0)
        listed = self._lists.get(key)
        kind = self._kinds.get(series := _value(listed, "abstractNumId"))
        levels = [] if kind is None else kind.findall("lvl")
        if not 0 <= depth < len(levels) or _value(levels[depth], "numFmt") == "bullet":
            return ""
        counts = {level: count for level, count in self._counts.get(series, {}).items() if level <= depth}
        counts[depth] = counts.get(depth, int(_value(levels[depth], "start") or 1) - 1) + 1
        # Lists of one kind share a count, unless one says that it starts again.
        if (key, depth) not in self._begun and (start := _value(listed, f"lvlOverride[@ilvl='{depth}']/startOverride")):
            counts[depth] = int(start)
        self._begun.add((key, depth))
        self._counts[series] = counts

        def mark(match: re.Match[str]) -> str:
            level = min(int(match[1]) - 1, depth)
            return list_mark(counts.get(level, 1), lettered="Letter" in _value(levels[level], "numFmt"))

        return re.sub(r"%([1-9])", mark, _value(levels[depth], "lvlText")[:40]) + " "

    def _runs(self, node: Element, style: Style) -> Iterator[tuple[str, Style]]:
        for child in node:
            tag = child.tag
            if tag == "t":
                yield child.text or "", style
            elif tag == "r":
                named = self._styles.get(_value(child, "rPr/rStyle"))
                own = style
                for properties in (*(() if named is None else named.findall("rPr")), *child.findall("rPr")):
                    own = _styled(own, properties)
                yield from self._runs(child, own)
            elif tag in _SIGNS:
                yield _SIGNS[tag], Style()
            elif tag == "sym":
                known = child.get("font") == "Symbol"
                yield chr(0xF000 | int(child.get("char", "3F"), 16) & 0xFF) if known else "\ufffd", style
            elif tag in ("drawing", "pict", "object"):
                boxed = [line for box in child.iter("txbxContent") for line in self.lines(box)]
                yield "\n" + "\n".join(boxed) + "\n" if boxed else PICTURE, style
            elif tag in _MATHS or tag in ("rad", "d"):
                yield self._maths(child), style
            elif tag not in _SKIPPED:
                yield from self._runs(child, style)

    def _maths(self, node: Element) -> str:
        parts = dict.fromkeys(("num", "den", "e", "sup", "sub", "fName", "deg"), "")
        for child in node:
            if child.tag in parts:
                parts[child.tag] += "," * bool(parts[child.tag]) + plain(self._runs(child, Style()))
        if node.tag == "rad":
            return f"({parts['e']})^(1/({parts['deg']}))" if parts["deg"] else f"√({parts['e']})"
        if node.tag == "d":
            return f"{_value(node, 'dPr/begChr') or '('}{parts['e']}{_value(node, 'dPr/endChr') or ')'}"
        text = _MATHS[node.tag].format(**parts)
        # A fraction is one factor, whatever follows it; a plain number or name needs no brackets of its own.
        return re.sub(r"(?:(?<=[\^/])|^)\(([-−]?[\d.]+|\w)\)(?=/|$)", r"\1", text).join(
            "()" if node.tag == "f" else ("", "")
        )


def _cells(node: Element) -> Iterator[Element]:
    for child in node:
        yield from [child] if child.tag == "tc" else _cells(child)


def _styled(style: Style, properties: Element) -> Style:
    if level := _value(properties, "vertAlign"):
        style = replace(style, level={"superscript": 1, "subscript": -1}.get(level, 0))
    elif re.fullmatch(r"[4-9]|[1-9]\d", _value(properties, "position")):
        style = replace(style, level=1)
    if marks := list(filter(None, (_value(properties, tag) for tag in ("strike", "dstrike", "vanish", "del")))):
        style = replace(style, struck=any(mark not in ("0", "false", "off") for mark in marks))
    if (fonts := properties.find("rFonts")) is not None and fonts.get("ascii"):
        style = replace(style, symbol=fonts.get("ascii") == "Symbol")
    return style
