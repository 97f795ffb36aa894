"""One student's table, however it was fitted to the page, set out again with a row for each answer."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.files.headings import find_roles, role_of
from grader.files.tables import Row, Table
from grader.intake.formats.labels import FLAGS, TIGHT_LABEL, read_label, read_part
from grader.intake.formats.long import is_long_header
from grader.intake.formats.wide import IDENTITY

_MOST_ROWS, _MOST_COLUMNS = 200, 100
_HEADER = ("label", "answer", "unit")
_LABEL = re.compile(rf"{TIGHT_LABEL} ?[.:)=]?", FLAGS)
_LABELLED = re.compile(rf"{TIGHT_LABEL}(?: ?[:=)]|(?<=\))) *(?=[-+−.]?\d|\w+ ?=|[A-H]\b(?! [a-z]))", FLAGS)


def unfolded(table: Table, columns: Mapping[str, str]) -> Table:
    """The table itself, unless it has one of the layouts below."""
    if len(table.rows) > _MOST_ROWS or any(len(row.cells) > _MOST_COLUMNS for row in table.rows):
        return table
    layouts = _across, _grid, _turned_grid, _parted, _side_by_side, _in_cells
    for place, row in enumerate(table.rows):
        rest = table.rows[place:]
        if len(row.filled) > 2 and find_roles(row.cells, columns).keys() & {*IDENTITY, "time"} and _labels_in(row):
            break
        is_long = is_long_header(row, columns)
        rows = _repeated(rest) if is_long else next(filter(None, (layout(rest) for layout in layouts)), [])
        if rows:
            return replace(table, rows=(*table.rows[:place], *(row for row in rows if row.filled)))
        if is_long:
            break
    return table


def _like(row: Row, cells: Sequence[str]) -> Row:
    return Row(row.number, tuple(cells), tuple(cells))


def _labels_in(row: Row) -> list[int]:
    return [place for place, cell in enumerate(row.cells) if _LABEL.fullmatch(cell)]


def _repeated(rows: Sequence[Row]) -> list[Row]:
    """Part, Answer, Part, Answer."""
    header = rows[0]
    starts = [place for place, cell in enumerate(header.cells) if cell == header.filled[0]]
    spans = list(pairwise([*starts, _MOST_COLUMNS]))
    if len(spans) < 2 or len({tuple(filter(None, header.cells[start:end])) for start, end in spans}) > 1:
        return []
    return [_like(row, row.cells[start:end]) for start, end in spans for row in rows]


def _across(rows: Sequence[Row]) -> list[Row]:
    """Rows of labels, each above a row of answers and perhaps one of units."""
    heads = [place for place, row in enumerate(rows) if len(_labels_in(row)) >= max(1, len(row.filled) - 1)]
    heads = [place for place in heads if _LABEL.fullmatch(rows[place].filled[-1])]
    if heads[:1] != [0] or 1 in heads or len(_labels_in(rows[0])) < 2 or len(rows) < 3:
        return []
    found = [_like(rows[0], _HEADER)]
    for start, end in pairwise([*heads, len(rows)]):
        labels, *below = rows[start:end]
        units = [row for row in below if role_of(row.filled[0]) == "unit"]
        values = [row for row in below if row not in units]
        if len(values) > 1 or len(units) > 1 or any(_LABEL.fullmatch(row.filled[0]) for row in values):
            return []
        for row in values:
            for place in _labels_in(labels):
                found.append(_like(row, (labels.at(place), row.at(place), units[0].at(place) if units else "")))
    return found


def _grid(rows: Sequence[Row]) -> list[Row]:
    """A row for each problem and a column for each part."""
    header, *below = rows
    parts = {place: part for place, cell in enumerate(header.cells) if (part := read_part(cell))}
    if list(parts.values())[:2] != ["a", "b"] or len(header.filled) > len(parts) + 1 or not min(parts):
        return []
    corner, problems = header.at(min(parts) - 1), [read_label(row.at(min(parts) - 1)) or "" for row in below]
    if (corner and role_of(corner) != "label") or not all(map(str.isdigit, problems)):
        return []
    found = [_like(header, _HEADER)]
    for row, problem in zip(below, problems, strict=True):
        found += [_like(row, (problem + part, row.at(place))) for place, part in parts.items() if row.at(place)]
    return found


def _turned_grid(rows: Sequence[Row]) -> list[Row]:
    """A column for each problem and a row for each part."""
    if len(rows) < 3 or read_part(rows[1].filled[0]) != "a" or not all(map(read_label, rows[0].filled[1:])):
        return []
    width = max(len(row.cells) for row in rows)
    turned = (_like(rows[0], [row.at(place) for row in rows]) for place in range(width))
    return _grid([row for row in turned if row.filled]) if len(rows[0].filled) > 1 else []


def _parted(rows: Sequence[Row]) -> list[Row]:
    """With no header: a problem's number, and beside or below it each part's letter and answer."""
    found, problem = [], ""
    for row in rows:
        cells = row.filled
        if (number := read_label(cells[0]) or "").isdigit():
            problem, cells = number, cells[1:]
        if not problem or (cells and not (len(cells) > 1 and cells[0].islower() and read_part(cells[0]))):
            return []
        if cells:
            found.append(_like(row, (f"{problem}{read_part(cells[0])}", *cells[1:])))
    return found if found and found[0].cells[0].endswith("a") else []


def _side_by_side(rows: Sequence[Row]) -> list[Row]:
    """1a, its answer, 1b, its answer."""

    def pieces(row: Row) -> Iterator[Row]:
        starts = _labels_in(row)
        # The answer to 1a may be the formula 2a.
        starts = [place for place in starts if place - 1 not in starts]
        if not starts or any(row.cells[: starts[0]]):
            return iter([row])
        return (_like(row, row.cells[start:end]) for start, end in pairwise([*starts, len(row.cells)]))

    first = list(pieces(rows[0]))
    if len(first) < 2 or any(_LABEL.fullmatch(cell) for piece in first for cell in piece.filled[1:]):
        return []
    found = [piece for row in rows for piece in pieces(row)]
    labels = [read_label(row.filled[0]) for row in found if _LABEL.fullmatch(row.filled[0])]
    return found if any(row.filled[1:] for row in first) and len(set(labels)) == len(labels) else []


def _in_cells(rows: Sequence[Row]) -> list[Row]:
    """Each cell holds a line such as `1a: 5 m`."""
    if len(rows[0].filled) < 2 or not all(map(_LABELLED.match, rows[0].filled)):
        return []
    return [
        piece
        for row in rows
        for piece in ([_like(row, (cell,)) for cell in row.filled] if _LABEL.match(row.filled[0]) else [row])
    ]
