"""Choosing the reader for an answer file. Its content counts for more than its name.

The readers of PDFs, documents and mail are imported late, so that a class of text files does not wait for them.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from grader.errors import InputError
from grader.files import limits
from grader.files.tables import Table, is_workbook, read_tables
from grader.files.text import examine, read_bytes
from grader.intake.answerset import AnswerSet, Reading, answered
from grader.intake.formats import own
from grader.intake.formats.documents import read_document
from grader.intake.formats.lines import read_lines
from grader.intake.formats.markdown import is_notebook, markdown_text, notebook_text
from grader.intake.formats.nested import read_json, read_yaml
from grader.intake.formats.pasted import is_pasted_handout, read_pasted
from grader.intake.formats.pictures import is_picture, unread_picture
from grader.intake.formats.tabular import has_header, read_answer_tables
from grader.intake.formats.webtext import html_text

_HTML = re.compile(r"\s*<(!doctype html|html|head|body|p|div|span|meta|table)\b", re.IGNORECASE)
_MAIL_HEADER = re.compile(rb"(?:From .*\n)?(?:[\w-]+:.*\n(?:[ \t].*\n)*){2,}\r?\n")
_MAIL_ONLY = re.compile(rb"^(?:MIME-Version|Message-ID|Received|Content-Type):", re.MULTILINE | re.IGNORECASE)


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
    return _read(data, name, columns, 0)


def _read(data: bytes, name: str, columns: Mapping[str, str], depth: int) -> Reading:
    suffix = name.rpartition(".")[2].lower().partition(" (copy ")[0]
    if not data.strip():
        raise InputError(f"{name}: is empty. Ask for it again.")
    if what := own.in_bytes(data):
        return own.routine(name, what)
    header = _MAIL_HEADER.match(data[:100_000])
    if header and (suffix == "eml" or _MAIL_ONLY.search(header[0])):
        from grader.intake.formats.mail import read_mail

        if depth >= limits.MAIL_NESTING:
            raise InputError(f"{name}: is mail within mail, over {limits.MAIL_NESTING} deep. Ask for the file alone.")
        return read_mail(data, name, columns, lambda inner, called: _read(inner, called, columns, depth + 1))
    if b"%PDF-" in data[:1024] and not data.startswith(b"PK"):
        from grader.intake.formats.pdf import read_pdf

        return read_pdf(data, name, columns)
    if is_picture(data):
        return unread_picture(name)
    if (text := _document_text(data, name)) is not None:
        return read_document(text, name, columns)
    if is_workbook(data):
        return _read_tables(read_tables(data, name, keep_struck=False), name, columns)
    return _read_text(data, name, suffix, columns)


def _document_text(data: bytes, name: str) -> str | None:
    if data.startswith(b"{\\rtf"):
        from grader.files.richtext import rtf_text

        return rtf_text(data, name)
    if not data.startswith(b"PK\x03\x04"):
        return None
    from grader.files.opendocument import odt_text
    from grader.files.packages import Package
    from grader.files.word import word_text

    package = Package(data, name)
    reader = {"docx": word_text, "odt": odt_text}.get(package.kind)
    return reader(package) if reader else None


def _read_tables(tables: list[Table], name: str, columns: Mapping[str, str]) -> Reading:
    what = own.in_tables(tables)
    return own.routine(name, what) if what else read_answer_tables(tables, name, columns)


def _read_text(data: bytes, name: str, suffix: str, columns: Mapping[str, str]) -> Reading:
    decoded = examine(data, name)
    text, notes = decoded.text, (decoded.doubt,) if decoded.doubt else ()
    if is_notebook(text):
        return read_document(notebook_text(text, name), name, columns)
    if what := own.in_text(text):
        return own.routine(name, what)
    if suffix in ("csv", "tsv", "tab", "xls", "xlsx") and not _HTML.match(text):
        return _read_tables(read_tables(data, name), name, columns)
    if suffix in ("yaml", "yml"):
        return Reading(tuple(read_yaml(text, name)), notes)
    if re.match(r"\s*(\{|\[\s*\{)" if suffix != "json" else r"\s*[\[{]", text):
        return Reading(tuple(read_json(text, name)), notes)
    if suffix in ("html", "htm") or _HTML.match(text):
        text = html_text(text, name)
        reading = read_document(text, name, columns)
        return reading if reading.routine or "\t" in text else Reading((read_lines(text, name),), notes)
    if suffix in ("md", "markdown"):
        return read_document(markdown_text(text[: limits.ANSWER_FILE_CHARACTERS + 1]), name, columns)
    if is_pasted_handout(text):
        return Reading((read_pasted(text, name),), notes)
    if "\t" in text and (table := _as_table(data, name, columns, headed=True)):
        return table
    sheet = read_lines(text, name)
    if sheet.notes and (table := _as_table(data, name, columns)) and (table.routine or not answered(sheet)):
        return table
    return Reading((sheet,), notes)


def _as_table(data: bytes, name: str, columns: Mapping[str, str], *, headed: bool = False) -> Reading | None:
    """A spreadsheet saved as text, if that is what the file is."""
    try:
        tables = read_tables(data, name)
        if headed and not has_header(tables[0], columns) and not own.in_tables(tables):
            return None
        reading = _read_tables(tables, name, columns)
    except InputError:
        return None
    return reading if reading.routine or any(sheet.answers for sheet in reading.sheets) else None
