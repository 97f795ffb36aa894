import io

from openpyxl import load_workbook

from grader.files.spreadsheets import csv_bytes, xlsx_bytes

ROWS = [["id", "name", "score"], ["00123", "=1+1", -1.5], ["7", "李明 O'Neil <Jr>", None]]


def test_csv_is_marked_as_utf8_and_holds_no_formula():
    assert csv_bytes(ROWS).decode() == "\ufeffid,name,score\r\n00123,'=1+1,-1.5\r\n7,李明 O'Neil <Jr>,\r\n"


def test_xlsx_keeps_text_as_text():
    sheet = load_workbook(io.BytesIO(xlsx_bytes({"Marks: 1/2": [*ROWS, ["\x01", "#N/A", float("nan")]]}))).active
    assert [list(row) for row in sheet.values][:3] == ROWS
    assert sheet["B2"].data_type == sheet["B4"].data_type == "s"
    assert sheet["A1"].font.bold
    assert sheet.freeze_panes == "A2"
