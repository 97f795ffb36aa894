"""Which way round a table of answers is laid out."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.files import limits
from grader.files.tables import Table
from grader.intake.answerset import AnswerSet, Draft, Reading
from grader.intake.formats.layouts import unfolded
from grader.intake.formats.long import is_long_header, read_long, read_pairs
from grader.intake.formats.wide import is_wide_header, read_wide


def read_answer_tables(tables: Sequence[Table], name: str, columns: Mapping[str, str]) -> Reading:
    readings = [(table, _read(unfolded(table, columns), columns)) for table in tables]
    answered = [(table, reading) for table, reading in readings if any(not sheet.fault for sheet in reading.sheets)]
    sheets: list[AnswerSet] = []
    notes = [table.doubt for table in tables if table.doubt]
    for table, reading in readings:
        empty = not any(sheet.answers or sheet.conflicts for sheet in reading.sheets)
        if answered and empty:
            notes.append(f"No answers were found in {table.name.removeprefix(name + ', ')}.")
        else:
            sheets += reading.sheets
            notes += reading.notes
    if len(sheets) == 1:
        sheets = [replace(sheets[0], file=name)]
    return Reading(tuple(sheets) or (Draft(name).finish(),), tuple(notes))


def has_header(table: Table, columns: Mapping[str, str]) -> bool:
    return _header_place(table, columns) is not None


def _header_place(table: Table, columns: Mapping[str, str]) -> int | None:
    for place, row in enumerate(table.rows[: limits.HEADER_ROWS]):
        below = table.rows[place + 1] if place + 1 < len(table.rows) else None
        if is_long_header(row, columns) or is_wide_header(row, below, columns):
            return place
    return None


def _read(table: Table, columns: Mapping[str, str]) -> Reading:
    place = _header_place(table, columns)
    above = Draft(table.name)
    read_pairs(table, table.rows[:place], above)
    if place is None:
        return Reading((above.finish(),))
    header = table.rows[place]
    read = read_long if is_long_header(header, columns) else read_wide
    reading = read(table, header, table.rows[place + 1 :], above.fields, columns)
    # A title above the header is no cause for a note, but answers there must not go unseen.
    stray = [f"The answers above the header ({', '.join(above.values)}) were not graded. Move them below it."]
    return replace(reading, notes=(*reading.notes, *(stray if above.values else ())))
