"""Rows written for a spreadsheet, so that text stays text and never runs as a formula."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping, Sequence

Cell = str | float | int | None

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?([eE][+-]?\d+)?")
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767
_LONGEST_TITLE = 31


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """UTF-8 with the byte-order mark that Excel needs. Text that could start a formula gets a leading `'`."""
    out = io.StringIO()
    csv.writer(out).writerows([_defused(_writable(cell)) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def xlsx_bytes(sheets: Mapping[str, Iterable[Sequence[Cell]]]) -> bytes:
    """A workbook with one worksheet for each name. The first row of each is its header."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    bold = Font(bold=True)
    for title, given in (sheets or {"Sheet": []}).items():
        rows = [[_writable(value) for value in row] for row in given]
        sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", title)[:_LONGEST_TITLE].strip("' ") or "Sheet")
        sheet.freeze_panes = "A2"
        for column, width in _widths(rows).items():
            sheet.column_dimensions[get_column_letter(column)].width = width
        for number, row in enumerate(rows):
            cells = []
            for value in row:
                cell = value
                if isinstance(value, str) or number == 0:
                    styled = WriteOnlyCell(sheet, value[:_LONGEST_CELL] if isinstance(value, str) else value)
                    if isinstance(value, str):
                        # The type stops a formula now; the format stops one when the cell is edited.
                        styled.data_type, styled.number_format = "s", "@"
                    if number == 0:
                        styled.font = bold
                    cell = styled
                cells.append(cell)
            sheet.append(cells)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _writable(cell: Cell) -> Cell:
    if isinstance(cell, float) and not math.isfinite(cell):
        return None if math.isnan(cell) else str(cell)
    return _UNWRITABLE.sub("\ufffd", cell) if isinstance(cell, str) else cell


def _defused(cell: Cell) -> Cell:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return int(cell)
    return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) and not _NUMBER.fullmatch(cell) else cell


def _widths(rows: Sequence[Sequence[Cell]]) -> dict[int, int]:
    widths: dict[int, int] = {}
    for row in rows[:1000]:
        for column, cell in enumerate(row, 1):
            length = len(f"{cell:g}" if isinstance(cell, float) else str(cell or ""))
            widths[column] = max(widths.get(column, 8), min(length + 2, 60))
    return widths
