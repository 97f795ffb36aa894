"""The text of an odt file and the cells of an ods file, as LibreOffice shows them with all changes accepted."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from grader.errors import InputError
from grader.files import limits
from grader.files.packages import Package
from grader.files.styled import PICTURE, Style, list_mark, plain
from grader.files.workbooks import Grid, NativeNumber, check_cells

_SKIPPED = frozenset(("tracked-changes", "annotation", "note", "automatic-styles", "styles", "title", "desc"))
_CELLS = ("table-cell", "covered-table-cell")
_SIGNS = {"s": " ", "tab": "\t", "line-break": "\n"}


def odt_text(package: Package) -> str:
    """A line a paragraph or a row of a table, with tabs between cells. The page header comes first."""
    document = _Document(package)
    try:
        parts = (*document.shared.iter("header"), document.content)
        return "\n".join(line for part in parts for line in document.lines(part))
    except (RecursionError, ValueError):
        raise package.damaged() from None


def ods_grids(package: Package, name: str, *, keep_struck: bool) -> dict[str, Grid]:
    document = _Document(package, keep_struck=keep_struck)
    grids: dict[str, Grid] = {}
    count = 0
    try:
        for table in document.content.iterfind("body/spreadsheet/table"):
            number = 1
            for row in table.iter("table-row"):
                cells, times = document.cells(row), int(row.get("number-rows-repeated", 1))
                count += len(cells) * max(times, 1)
                check_cells(count, name)
                for copy in range(times if cells else 0):
                    grids.setdefault(table.get("name", ""), {})[number + copy] = cells
                number += times
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise package.damaged() from None
    return grids


class _Document:
    def __init__(self, package: Package, *, keep_struck: bool = False) -> None:
        self.content, self.shared = package.xml("content.xml"), package.xml("styles.xml")
        parts = (self.shared, self.content)
        self._styles = {style.get("name"): style for part in parts for style in part.iter("style")}
        self._lists = {style.get("name"): style for part in parts for style in part.iter("list-style")}
        self._counts: dict[str, list[int]] = {}
        self._keep_struck = keep_struck

    def lines(self, node: Element, style: Style = Style()) -> Iterator[str]:  # noqa: B008 (frozen)
        for child in node:
            if child.tag in ("p", "h"):
                yield plain(self._runs(child, style))
            elif child.tag == "list":
                yield from self._list(child, "", 0)
            elif child.tag == "table-row":
                cells = [[line for line in self.lines(cell) if line.strip()] for cell in child if cell.tag in _CELLS]
                # A table of one column is a frame round ordinary text.
                yield from cells[0] if len(cells) == 1 else ["\t".join(" ".join(" ".join(c).split()) for c in cells)]
            elif child.tag not in _SKIPPED:
                yield from self.lines(child, style)

    def cells(self, row: Element) -> list[str]:
        cells: list[str] = []
        column = 0
        for cell in (cell for cell in row if cell.tag in _CELLS):
            times = int(cell.get("number-columns-repeated", 1))
            if text := self._cell(cell):
                if column + times > limits.SHEET_COLUMNS:
                    raise ValueError("too wide")
                cells += [""] * (column - len(cells)) + [text] * times
            column += times
        return cells

    def _cell(self, cell: Element) -> str:
        shown = "\n".join(self.lines(cell, self._styled(cell, Style())))
        kind = cell.get("value-type")
        if kind == "date" and shown:
            return cell.get("date-value", "").replace("T", " ").partition(".")[0].removesuffix(" 00:00:00")
        if kind not in ("float", "percentage", "currency") or not shown:
            return shown
        value = float(cell.get("value", "nan"))
        if kind == "percentage":
            return NativeNumber(f"{value * 100:.15g}%")
        if re.fullmatch(r"0\d+", shown) and int(shown) == value:
            return NativeNumber(shown)
        unit = re.sub(r"^[-−]?[\d.,'\s]+(?:[eE][-+]\d+|/\d+)?", "", shown) if re.match(r"[-−]?\d", shown) else ""
        return NativeNumber(f"{value:.15g} {unit}".strip())

    def _list(self, node: Element, name: str, depth: int) -> Iterator[str]:
        name = node.get("style-name", name)
        levels = list(self._lists.get(name, ()))
        if not depth and "continue-numbering" not in node.attrib and "continue-list" not in node.attrib:
            self._counts[name] = []
        counts = self._counts.setdefault(name, [])
        for item in node:
            mark = ""
            if item.tag == "list-item" and len(item) and item[0].tag != "list" and depth < len(levels):
                level = levels[depth]
                counts[:] = [*counts, *[0] * 10][: depth + 1]
                counts[depth] = int(item.get("start-value", counts[depth] + 1))
                shown = range(max(0, depth + 1 - int(level.get("display-levels", 1))), depth + 1)
                marks = (list_mark(counts[at], lettered=levels[at].get("num-format") in ("a", "A")) for at in shown)
                if level.get("num-format"):
                    mark = f"{level.get('num-prefix', '')}{'.'.join(marks)}{level.get('num-suffix', '')} "[:40]
            for child in item:
                if child.tag == "list":
                    yield from self._list(child, name, depth + 1)
                elif child.tag in ("p", "h"):
                    yield mark + plain(self._runs(child, Style()))
                    mark = ""

    def _runs(self, node: Element, style: Style) -> Iterator[tuple[str, Style]]:
        style = self._styled(node, style)
        yield re.sub(r"[ \t\n]+", " ", node.text or ""), style
        for child in node:
            if child.tag in _SIGNS:
                yield _SIGNS[child.tag], Style()
            elif child.tag in ("frame", "custom-shape", "g"):
                boxed = "\n".join(self.lines(child))
                yield f"\n{boxed}\n" if boxed.strip() else PICTURE, style
            elif child.tag not in _SKIPPED:
                yield from self._runs(child, style)
            yield re.sub(r"[ \t\n]+", " ", child.tail or ""), style

    def _styled(self, node: Element, style: Style) -> Style:
        properties: dict[str, str] = {}
        named = self._styles.get(node.get("style-name", ""))
        for _ in range(10):
            if named is not None:
                own = named.find("text-properties")
                properties = properties if own is None else own.attrib | properties
                named = self._styles.get(named.get("parent-style-name", ""))
        if position := properties.get("text-position"):
            level = 0 if re.match(r"0%?( |$)", position) else -1 if position.startswith(("sub", "-")) else 1
            style = replace(style, level=level)
        if ("text-line-through-style" in properties or "display" in properties) and not self._keep_struck:
            struck = properties.get("text-line-through-style", "none") != "none"
            style = replace(style, struck=struck or properties.get("display") == "none")
        if font := properties.get("font-name"):
            style = replace(style, symbol=bool(re.fullmatch(r"Symbol\d*", font)))
        return style
