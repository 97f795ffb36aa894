import io
import zipfile
from datetime import datetime

import pytest
from openpyxl import Workbook

from grader.errors import InputError
from grader.files.tables import read_tables


def cells(data):
    return [list(row.cells) for row in read_tables(data, "f")[0].rows]


def workbook(value, number_format="General"):
    book = Workbook()
    book.active["A1"] = value
    book.active["A1"].number_format = number_format
    book.save(out := io.BytesIO())
    return out.getvalue()


def edited(data, old, new):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if "sheet1" in name else source.read(name))
    return out.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        'a,b\n00123,"1,5"\n',
        "a;b\n\n;\n00123;1,5\n",
        "a\tb\n00123\t1,5",
        "sep=|\na|b\n00123|1,5",
        'a, b\n00123 , "1,5" \n',
        'a;b\n="00123";1,5\n',
    ],
)
def test_any_separator(text):
    assert cells(text.encode()) == [["a", "b"], ["00123", "1,5"]]


def test_an_open_quote_does_not_swallow_rows():
    with pytest.raises(InputError, match="row 2: a quote"):
        cells(b'a,b\n1,"x\n2,y\n3,"z\n')


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (1.234, "0.0", "1.234"),
        (0.1 + 0.2, "General", "0.3"),
        (0.725, "0%", "72.5%"),
        (72, '0"%"', "72 %"),
        (123, "00000", "00123"),
        (123456789012, "General", "123456789012"),
        (1.5, '0.00 "m/s"', "1.5 m/s"),
        (12500, "#,##0", "12500"),
        (datetime(2026, 3, 9, 14, 5), "d/m/yy h:mm", "2026-03-09 14:05:00"),
        ("=2*3", "General", "=2*3"),
    ],
)
def test_workbook_cells(value, number_format, text):
    assert cells(workbook(value, number_format)) == [[text]]


def test_a_formula_gives_its_saved_result():
    data = workbook("=2*3")
    assert cells(edited(edited(data, b"<v />", b"<v>6</v>"), b"<v></v>", b"<v>6</v>")) == [["6"]]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<sheetData>", b"<sheetData>" + b" " * 30_000_000, "far more"),
        (b'<row r="1"', b'<row r="99999999999"', "cells"),
        (b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "b">]><worksheet', "damaged"),
    ],
    ids=["padding", "far row", "entities"],
)
def test_workbook_bombs(old, new, message):
    with pytest.raises(InputError, match=message):
        cells(edited(workbook(1), old, new))
