"""CSV, TSV and workbooks as rows of text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from grader.errors import InputError
from grader.files import limits
from grader.files.text import examine
from grader.files.workbooks import Grid, NativeNumber, read_old_workbook, read_workbook

# In order of preference: a comma is the likeliest to be part of a cell.
_SEPARATORS = "\t;|,"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_FORCED_TEXT = re.compile(r'="([^"]*)"')


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[str, ...]
    """Trimmed."""
    raw: tuple[str, ...]

    def at(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass(frozen=True)
class Table:
    """The rows that are not blank. Titles may come before the header, which only the caller can recognise."""

    name: str
    rows: tuple[Row, ...]
    separator: str = ""
    """Empty for a worksheet."""
    encoding: str = "utf-8"
    doubt: str = ""


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _OLD_OFFICE))


def read_tables(data: bytes, name: str, *, keep_struck: bool = True) -> list[Table]:
    """The table in a text file, or each worksheet in use. The content decides which, not the name."""
    if not is_workbook(data):
        return [_delimited(data, name)]
    grids = _grids(data, name, keep_struck)
    return [
        Table(f"{name}, worksheet {title}" if len(grids) > 1 else name, _rows(grid.items()))
        for title, grid in grids.items()
    ]


def _grids(data: bytes, name: str, keep_struck: bool) -> dict[str, Grid]:
    from grader.files.opendocument import ods_grids
    from grader.files.packages import Package

    if data.startswith(_OLD_OFFICE):
        return read_old_workbook(data, name, keep_struck=keep_struck)
    package = Package(data, name)
    if package.kind == "ods":
        return ods_grids(package, name, keep_struck=keep_struck)
    if package.kind != "xlsx":
        raise InputError(
            f"{name}: is a zip, or an office file of a kind that is not read here. "
            "Save it as plain text, CSV or xlsx; a zip's name must end in .zip."
        )
    return read_workbook(data, name, keep_struck=keep_struck)


def _rows(numbered: Iterable[tuple[int, Sequence[str]]]) -> tuple[Row, ...]:
    rows = (Row(number, tuple(map(_trimmed, cells)), tuple(cells)) for number, cells in numbered if any(cells))
    return tuple(row for row in rows if any(row.cells))


def _trimmed(cell: str) -> str:
    if isinstance(cell, NativeNumber):
        return cell
    cell = cell.strip()
    forced = _FORCED_TEXT.fullmatch(cell) if cell.startswith("=") else None
    return forced[1] if forced else cell


def _delimited(data: bytes, name: str) -> Table:
    decoded = examine(data, name)
    text = decoded.text
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
        if separator == '"':
            raise InputError(f'{name}, line 1: a quote cannot separate cells. Remove the "sep=" line.')
    else:
        separator = max(_SEPARATORS, key=lambda mark: _fit(text[:50_000], mark))
        separator = separator if separator in text else ","
    if text.count(separator) + text.count("\n") > limits.SHEET_CELLS:
        raise InputError(f"{name}: has more than {limits.SHEET_CELLS:,} cells. Delete those not in use.")
    return Table(name, _rows(enumerate(_split(text, separator, name), 1)), separator, decoded.encoding, decoded.doubt)


def _fit(text: str, separator: str) -> int:
    """How well `separator` cuts the first rows to one width. The first row of that width is likely the header."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [row for row in islice(filter(None, reader), limits.HEADER_ROWS) if not row[0].startswith("# ")]
    except csv.Error:
        return 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return widths.total() + max(widths.values(), default=0)


def _split(text: str, separator: str, name: str) -> list[list[str]]:
    padded = separator != " " and f'{separator} "' in text
    unpadded = re.sub(rf'" +(?={re.escape(separator)}|\n|$)', '"', text) if '" ' in text else text
    rows: list[list[str]] = []
    for attempt in (text, unpadded):
        rows = []
        try:
            # Strictly, or a quote left open would swallow the rows below it.
            for row in csv.reader(io.StringIO(attempt), delimiter=separator, strict=True, skipinitialspace=padded):
                rows.append(row)
        except csv.Error:
            continue
        return rows
    if separator == "\t" and not text.startswith('"'):
        # Google Sheets writes tab-separated cells with no quoting at all.
        return [line.split("\t") for line in text.split("\n")]
    raise InputError(
        f'{name}, row {len(rows) + 1}: a quote (") is not closed at the end of its cell, or the cell is far too long. '
        "Close or remove the quote."
    )
