"""Choosing the reader for an answer file. Its content counts for more than its name."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError
from grader.files.tables import is_workbook, read_tables
from grader.files.text import examine, read_bytes
from grader.intake.answerset import AnswerSet, Reading
from grader.intake.formats.lines import read_lines
from grader.intake.formats.nested import read_json, read_yaml
from grader.intake.formats.pdf import read_pdf
from grader.intake.formats.tabular import has_header, read_answer_tables
from grader.intake.formats.webtext import html_text

_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF|....ftyp", re.DOTALL)
_HTML = re.compile(r"\s*<(!doctype html|html|head|body|p|div|span|meta|table)\b", re.IGNORECASE)


def read_file(path: Path, *, allow_bare_set: bool = False) -> list[AnswerSet]:
    """The sheets in one file. In a class sheet, a row that cannot be graded has its `fault` set."""
    reading = read_answers(read_bytes(path), str(path))
    first, *others = reading.sheets
    # A practice set that was worked on paper has no answers in it, and still has solutions.
    if allow_bare_set and not others and first.fields.get("practice") and not (first.answers or first.conflicts):
        return [replace(first, notes=(*reading.notes, *first.notes, "No answers could be read from it."))]
    if all(sheet.fault for sheet in reading.sheets):
        raise InputError(f"{first.file}: {first.fault}")
    return [replace(sheet, notes=reading.notes + sheet.notes) for sheet in reading.sheets]


def read_answers(data: bytes, name: str, columns: Mapping[str, str] = {}) -> Reading:
    """At least one sheet, perhaps with a fault; InputError where not even the file's form can be made out."""
    suffix = name.rpartition(".")[2].lower().partition(" (copy ")[0]
    if not data.strip():
        raise InputError(f"{name}: is empty. Ask for it again.")
    if b"%PDF-" in data[:1024]:
        return Reading((read_pdf(data, name),))
    if _PICTURE.match(data):
        raise InputError(f"{name}: is a picture, which cannot be read. Type the answers into a text file.")
    if data.startswith(b"{\\rtf"):
        raise InputError(f"{name}: is rich text (RTF). Save it as plain text.")
    if is_workbook(data) or data.startswith(b"\xd0\xcf\x11\xe0") or suffix in ("csv", "tsv", "tab", "xls", "xlsx"):
        return read_answer_tables(read_tables(data, name), name, columns)
    decoded = examine(data, name)
    text, notes = decoded.text, (decoded.doubt,) if decoded.doubt else ()
    if suffix in ("yaml", "yml"):
        return Reading(tuple(read_yaml(text, name)), notes)
    if re.match(r"\s*(\{|\[\s*\{)" if suffix != "json" else r"\s*[\[{]", text):
        return Reading(tuple(read_json(text, name)), notes)
    if suffix in ("html", "htm") or _HTML.match(text):
        return Reading((read_lines(html_text(text, name), name),), notes)
    if "\t" in text and (table := _as_table(data, name, columns, headed=True)):
        return table
    sheet = read_lines(text, name)
    if not sheet.answers and not sheet.conflicts and sheet.notes and (table := _as_table(data, name, columns)):
        return table
    return Reading((sheet,), notes)


def _as_table(data: bytes, name: str, columns: Mapping[str, str], *, headed: bool = False) -> Reading | None:
    """A spreadsheet saved as text, if that is what the file is."""
    try:
        tables = read_tables(data, name)
        if headed and not has_header(tables[0], columns):
            return None
        reading = read_answer_tables(tables, name, columns)
    except InputError:
        return None
    return reading if any(sheet.answers for sheet in reading.sheets) else None
