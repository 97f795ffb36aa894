"""The cells of an xlsx or xls file as the text that their author meant."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from typing import Any

from grader.errors import InputError
from grader.files import limits
from grader.files.packages import Package
from grader.files.styled import Style, plain

Grid = dict[int, list[str]]
"""The cells of each row that has any, by row number."""


class NativeNumber(str):
    """A number that a program stored, not one that a person spelled: its point is surely a decimal point."""

    __slots__ = ()


def read_workbook(data: bytes, name: str, *, keep_struck: bool = True) -> dict[str, Grid]:
    """Each worksheet by title. A formula gives its saved result, or its own text where none was saved."""
    try:
        inline = _inline_runs(data, name, _check_package(data, name))
        grids: dict[str, Grid] = {}
        formulas = set()
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            for title, number, column, cell in _cells(data, name, results=False):
                value = inline.get((cell.coordinate, cell.value), cell.value) if inline else cell.value
                if not keep_struck and cell.font and cell.font.strike and not isinstance(value, list):
                    continue
                if cell.data_type == "f":
                    formulas.add((title, number, column))
                if cell.value is not None:
                    row = grids.setdefault(title, {}).setdefault(number, [])
                    row += [""] * (column - len(row))
                    value = _rich(value, cell.font, keep_struck) if isinstance(value, list) else value
                    row.append(_text(getattr(value, "text", value), cell.number_format))
            for title, number, column, cell in _cells(data, name, results=True) if formulas else ():
                if (title, number, column) in formulas and (cell.value is not None or cell.data_type != "n"):
                    grids[title][number][column] = _text(cell.value, cell.number_format)
        return grids
    except InputError:
        raise
    except Exception:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(f"{name}: is a damaged workbook. Open it and save it again as xlsx or CSV.") from None


def read_old_workbook(data: bytes, name: str, *, keep_struck: bool = True) -> dict[str, Grid]:
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
        grids: dict[str, Grid] = {}
        count = 0
        for sheet in map(book.sheet_by_index, range(book.nsheets)):
            for number in range(sheet.nrows):
                count += sheet.row_len(number) or 1
                check_cells(count, name)
                row = [_old_cell(sheet, number, column, keep_struck) for column in range(sheet.row_len(number))]
                while row and not row[-1]:
                    row.pop()
                if row:
                    grids.setdefault(sheet.name, {})[number + 1] = row
        return grids
    except InputError:
        raise
    except Exception:  # Damage, and any other kind of old Office file, shows as many kinds of error.
        raise InputError(
            f"{name}: is an old Word or Outlook file, is damaged, or has a password. "
            "Save it as docx, eml, xlsx or CSV, with no password."
        ) from None


def _old_cell(sheet: Any, row: int, column: int, keep_struck: bool) -> str:
    import xlrd

    book, cell = sheet.book, sheet.cell(row, column)
    look = book.xf_list[cell.xf_index]
    if cell.ctype == xlrd.XL_CELL_TEXT:
        starts = [(0, look.font_index), *sheet.rich_text_runlist_map.get((row, column), ())]
        ends = [start for start, _ in starts[1:]] + [None]
        runs = []
        for (start, index), end in zip(starts, ends, strict=True):
            font = book.font_list[index]
            level = {1: 1, 2: -1}.get(font.escapement, 0)
            runs.append(
                (cell.value[start:end], Style(level, font.struck_out and not keep_struck, font.name == "Symbol"))
            )
        return _text(plain(runs), None)
    if book.font_list[look.font_index].struck_out and not keep_struck:
        return ""
    if cell.ctype == xlrd.XL_CELL_DATE:
        return _text(xlrd.xldate_as_datetime(cell.value, book.datemode), None)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
    return _text(value, book.format_map[look.format_key].format_str)


def _rich(text: Any, usual: Any, keep_struck: bool) -> str:
    """A cell whose text is in several styles."""
    runs = []
    for run in text:
        font = getattr(run, "font", usual)
        level = {"superscript": 1, "subscript": -1}.get(font.vertAlign, 0)
        symbol = getattr(font, "rFont", "") == "Symbol"
        runs.append((str(run), Style(level, bool(font.strike) and not keep_struck, symbol)))
    return plain(runs)


def _inline_runs(data: bytes, name: str, parts: set[str]) -> dict[tuple[str, str], Any]:
    """Styled text that is stored in the worksheet itself, by its cell and its bare text, which is all that
    openpyxl gives when it reads row by row."""
    from openpyxl.cell.rich_text import CellRichText

    package = Package(data, name)
    cells = (cell for part in sorted(parts) for cell in package.xml(part).iter("c") if cell.find("is/r") is not None)
    texts = ((cell.get("r", ""), CellRichText.from_tree(cell.find("is"))) for cell in cells)
    return {(place, str(text)): text for place, text in texts}


def _check_package(data: bytes, name: str) -> set[str]:
    """The worksheets that hold styled text of their own."""
    styled = set()
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        members = package.infolist()
        allowed = min(limits.WORKBOOK_BYTES, limits.ZIP_ALLOWANCE + limits.ZIP_RATIO * len(data))
        if len(members) > limits.ZIP_ENTRIES or sum(member.file_size for member in members) > allowed:
            raise InputError(f"{name}: unpacks to far more than a real workbook. Save the rows in use as CSV.")
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            # openpyxl inflates a part in one go, so a false size must be found first, a piece at a time.
            member.file_size += 1
            with package.open(member) as stream:
                size = 0
                while piece := stream.read(limits.MEGABYTE):
                    size += len(piece)
                    if size >= member.file_size or b"<!ENTITY" in piece:
                        raise zipfile.BadZipFile
                    if b"<rPr" in piece and member.filename.startswith("xl/worksheets/"):
                        styled.add(member.filename)
    return styled


def _cells(data: bytes, name: str, *, results: bool) -> Iterator[tuple[str, int, int, Any]]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False, rich_text=True)
    count = 0
    for sheet in book.worksheets:
        # Some programs state a size that leaves out rows.
        sheet.reset_dimensions()
        for number, row in enumerate(sheet.iter_rows(), 1):
            count += len(row) or 1
            check_cells(count, name)
            for column, cell in enumerate(row):
                if cell.value is not None or cell.data_type != "n":
                    yield sheet.title, number, column, cell


def _text(value: object, number_format: str | None) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ", "seconds")
    if isinstance(value, int | float):
        return NativeNumber(_number(value, (number_format or "").partition(";")[0]))
    return re.sub("(?:_x000D_|\r)\n?", "\n", str(value))


def _number(value: float, style: str) -> str:
    """Every stored digit, however few are shown, with the padding, percent sign or unit that the format adds."""
    literal = r'"[^"]*"|\\.'
    codes = re.sub(literal + r"|\[[^\]]*\]|_.", "", style)
    if "%" in codes:
        return f"{value * 100:.15g}%"
    text = f"{value:.15g}"
    if text.isdigit() and re.fullmatch(r"0[0\-]*", codes):
        digits = iter(text.zfill(codes.count("0")))
        if "-" in style and len(text) <= codes.count("0") and re.fullmatch(r"[0\\\-]+", style):
            return "".join(next(digits) if code == "0" else code for code in style.replace("\\", ""))
        text = "".join(digits)
    after = re.search(rf"(?:[0#?]|General)((?:{literal}| )+)$", style[:200])
    unit = re.sub(r'["\\]', "", after[1]).strip() if after else ""
    return f"{text} {unit}".strip()


def check_cells(count: int, name: str) -> None:
    if count > limits.SHEET_CELLS:
        raise InputError(f"{name}: spans more than {limits.SHEET_CELLS:,} cells. Delete those not in use.")
