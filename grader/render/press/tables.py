"""Setting a table, with its borders collapsed. A page may end between rows, but not within one."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from grader.render.press import digits, lines
from grader.render.press.css import UnsupportedError
from grader.render.press.elements import Element
from grader.render.press.tags import Mark, Tag, tagged

if TYPE_CHECKING:
    from grader.render.press.galley import Galley

Border = tuple[float, bytes]

_NONE: Border = (0.0, b"")


class Head(NamedTuple):
    """A table's head, which starts each further page that the table runs over."""

    height: float
    ink: bytes


NO_HEAD = Head(0.0, b"")


class _Cell(NamedTuple):
    element: Element
    start: int
    end: int


class _Row(NamedTuple):
    element: Element
    cells: list[_Cell]


def content_widths(element: Element, room: float) -> tuple[float, float]:
    """The least width in which its content can be set, and that in which no line need break."""
    least = most = 0.0
    for child in element.children:
        if isinstance(child, str):
            low, high = digits.widths(element.style, child, room)
        elif child.style.tag == "table":
            raise UnsupportedError("a table in a box that shrinks to fit")
        elif child.style.floats:
            continue
        else:
            style, is_image = child.style, child.style.tag == "img"
            width = lines.image(style, child.attributes, room).lines[0].width if is_image else style.measure("width")
            around = sum(style.edges[1::2]) + sum(style.margin[1::2])
            low, high = (n + around for n in (content_widths(child, room) if width is None else (width, width)))
        least, most = max(least, low), max(most, high)
    return least, most


def set_table(galley: "Galley", table: Element, tag: Tag | None, x: float, room: float) -> tuple[float, float]:
    """Gives its left edge and its width."""
    rows, style, flow = list(_rows(table)), table.style, galley.flow
    if not rows:
        return x, 0.0
    upright = [_NONE] * (max(row.cells[-1].end for row in rows) + 1)
    upright[0], upright[-1] = style.borders[3], style.borders[1]
    for cell in (cell for row in rows for cell in row.cells):
        upright[cell.start] = max(upright[cell.start], cell.element.style.borders[3])
        upright[cell.end] = max(upright[cell.end], cell.element.style.borders[1])
    widths = _columns(table, rows, upright, room)
    width = sum(widths) + (upright[0][0] + upright[-1][0]) / 2
    x += max(0, room - width) * style.slack
    edges = list(accumulate(widths, initial=x + upright[0][0] / 2))
    for caption in table.children:
        if not isinstance(caption, str) and caption.style.tag == "caption":
            galley.block(caption, tagged(caption, tag), x, width)
            flow.ask("avoid")
    rules = [
        max(
            _border(rows[n - 1], 2) if n else style.borders[0],
            _border(rows[n], 0) if n < len(rows) else style.borders[2],
        )
        for n in range(len(rows) + 1)
    ]
    heads = sum(bool(row.element.style.parent and row.element.style.parent.tag == "thead") for row in rows)
    first_top, first_mark = len(flow.tops), len(galley.marks)
    for number, row in enumerate(rows):
        flow.begin()
        top, (above, _), (below, colour) = flow.y, rules[0] if not number else _NONE, rules[number + 1]
        row_tag = tagged(row.element, tag)
        bottom = _set_row(galley, row, row_tag, edges, upright, top + above)
        _rule(galley, x, top, width, above, rules[0][1])
        _rule(galley, x, bottom, width, below, colour)
        for edge, (thickness, colour) in zip(edges, upright, strict=True):
            _rule(galley, edge - thickness / 2, top, thickness, bottom - top, colour)
        is_head = all(cell.element.style.tag == "th" for cell in row.cells)
        flow.y, flow.harm = bottom + below, flow.depth + is_head
        if number + 1 == heads:
            start = flow.tops[first_top]
            ink = (lines.moved(mark.ink, mark.x, start - mark.y) for mark in galley.marks[first_mark:])
            flow.head = Head(flow.y - start, b" ".join(ink))
        for cell_tag in row_tag.kids if row_tag else ():
            if isinstance(cell_tag, Tag) and cell_tag.role == "TH":
                cell_tag.attributes += b"/Scope/Column" if is_head else b"/Scope/Row"
    flow.head = NO_HEAD
    return x, width


def _rows(parent: Element) -> Iterator[_Row]:
    for child in _elements(parent):
        if child.style.tag in ("thead", "tbody"):
            yield from _rows(child)
        elif child.style.tag == "tr" and (cells := _elements(child)):
            ends = list(accumulate((int(cell.attributes.get("colspan", 1)) for cell in cells), initial=0))
            yield _Row(child, list(map(_Cell, cells, ends, ends[1:])))


def _elements(parent: Element) -> list[Element]:
    elements = [child for child in parent.children if not isinstance(child, str)]
    if len(elements) < len(parent.children):
        raise UnsupportedError("text in a table but in no cell")
    return elements


def _border(row: _Row, side: int) -> Border:
    return max(row.element.style.borders[side], *(cell.element.style.borders[side] for cell in row.cells))


def _around(cell: _Cell, upright: Sequence[Border]) -> tuple[float, float]:
    """What lies between its content and the middle of the borders on its left and right."""
    padding = cell.element.style.padding
    return padding[3] + upright[cell.start][0] / 2, padding[1] + upright[cell.end][0] / 2


def _columns(table: Element, rows: Sequence[_Row], upright: Sequence[Border], room: float) -> list[float]:
    count, borders = len(upright) - 1, (upright[0][0] + upright[-1][0]) / 2
    wanted = table.style.measure("width", room)
    is_fixed = wanted is not None and table.style.words["table-layout"] == "fixed"
    least, most, given = [0.0] * count, [0.0] * count, [False] * count
    cells = rows[0].cells if is_fixed else [cell for row in rows for cell in row.cells]
    for cell in sorted(cells, key=lambda cell: cell.end - cell.start):
        around, span = sum(_around(cell, upright)), range(cell.start, cell.end)
        low, high = (0.0, 0.0) if is_fixed else content_widths(cell.element, room)
        if (width := cell.element.style.measure("width", wanted or room)) is not None:
            high, given[cell.start] = max(low, width - around * ("%" in cell.element.style.given["width"])), True
        elif given[cell.start]:
            high = low
        for sizes, needed in ((least, low + around), (most, high + around)):
            lacking = max(0, needed - sum(sizes[cell.start : cell.end]))
            for column in span:
                sizes[column] += lacking / len(span)
    total = (wanted or min(room, sum(most) + borders)) - borders
    if total >= sum(most):
        shares = [0.0 if given[n] and not all(given) else 1.0 if is_fixed else most[n] for n in range(count)]
        return [
            size + (total - sum(most)) * share / (sum(shares) or 1) for size, share in zip(most, shares, strict=True)
        ]
    if sum(kept := [most[n] if given[n] else least[n] for n in range(count)]) <= total:
        least = kept
    share = max(0, total - sum(least)) / (sum(most) - sum(least) or 1)
    return [low + (high - low) * share for low, high in zip(least, most, strict=True)]


def _set_row(
    galley: "Galley", row: _Row, tag: Tag | None, edges: Sequence[float], upright: Sequence[Border], top: float
) -> float:
    """Gives its bottom."""
    cells = []
    for cell in row.cells:
        style, (left, right), cell_tag = cell.element.style, _around(cell, upright), tagged(cell.element, tag)
        if cell_tag and cell.end - cell.start > 1:
            cell_tag.attributes = b"/ColSpan %d" % (cell.end - cell.start)
        with galley.aside() as marks:
            flow = galley.flow
            flow.y = style.padding[0]
            galley.inside(
                cell.element, cell_tag, edges[cell.start] + left, edges[cell.end] - edges[cell.start] - left - right
            )
        height = max(flow.y + flow.margin, style.padding[0] + (style.measure("height") or 0)) + style.padding[2]
        cells.append((cell, marks, height, flow.baseline if style.vertical_align == "baseline" else None))
    baseline = max((own for *_, own in cells if own is not None), default=0.0)
    tallest = max(height + (baseline - own if own is not None else 0) for _, _, height, own in cells)
    for cell, marks, height, own in cells:
        style = cell.element.style
        colour = style.background or row.element.style.background
        _rule(galley, edges[cell.start], top, edges[cell.end] - edges[cell.start], tallest, colour)
        spare = (tallest - height) * {"middle": 0.5, "bottom": 1}.get(style.vertical_align, 0)
        galley.put(marks, top + (spare if own is None else baseline - own), top)
    return top + tallest


def _rule(galley: "Galley", x: float, y: float, width: float, height: float, colour: bytes) -> None:
    if width and height and colour:
        galley.marks.append(Mark(x, y, y, b"%s rg 0 0 %.2f %.2f re f" % (colour, width, -height), None))
