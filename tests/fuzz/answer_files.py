"""Fuzz targets: files that are handed in."""

import contextlib
import io
import zipfile
from pathlib import Path

RETURNED = Path(__file__).parent.parent / "data" / "returned"


def _read(data, name):
    from grader.errors import InputError
    from grader.intake.formats import fit_labels, read_answers

    with contextlib.suppress(InputError):
        for sheet in read_answers(data, name).sheets:
            fit_labels(sheet, ["1a", "1b", "2a"])


def answer_file(data, _scratch):
    _read(data, f"answers.{['txt', 'csv', 'yaml', 'json'][len(data) % 4]}")


def document(data, _scratch):
    _read(data, f"answers.{['md', 'html', 'eml'][len(data) % 3]}")


def office_xml(data, _scratch):
    """Packed here, since a changed zip would seldom get past its checksum."""
    for kind, part in (("", "word/document.xml"), ("text", "content.xml"), ("spreadsheet", "content.xml")):
        with zipfile.ZipFile(out := io.BytesIO(), "w") as package:
            package.writestr("mimetype", f"application/vnd.oasis.opendocument.{kind}")
            package.writestr(part, data)
        _read(out.getvalue(), "answers")


TARGETS = {
    "answer-file": (answer_file, [b"student: 1\n1a: 2 m\n", b"student,1a\n1,2\n", b'{"student": "1", "1a": [2]}']),
    "document": (
        document,
        [
            b"## Problem 1\n(a) $10^{3}$\nAnswer: **2**\n|Part|Answer|\n|1b|3|",
            b"{\\rtf1 1a: 10{\\super 3}\\cell\\'b5\\par}",
            b'{"nbformat": 4, "cells": [{"cell_type": "code", "outputs": [{"data": {"text/plain": "1a: 2"}}]}]}',
            b"From: a@example.edu\nContent-Type: text/html\n\n<p>1a: 2<blockquote>1b: 3",
            b"1a  Find it. [1 point]  2 m  m\nSheet ABCD-EFGH",
        ],
    ),
    "office-xml": (
        office_xml,
        [
            b'<d><p><r><rPr><vertAlign val="superscript"/></rPr><t>1a: 2</t><sym char="2D"/></r></p></d>',
            b'<d><body><spreadsheet><table><table-row><table-cell value-type="float" value="2"><p>2</p>'
            b"</table-cell></table-row></table></spreadsheet></body></d>",
        ],
    ),
    "returned-file": (document, [(RETURNED / name).read_bytes() for name in ("ghostscript.pdf", "table.xls")]),
}
