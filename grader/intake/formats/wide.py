"""Tables with a row for each student and a column for each label, as web forms make them."""

import re
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from grader.errors import InputError, quote
from grader.files import limits
from grader.files.headings import find_roles, role_of, squash
from grader.files.tables import Row, Table
from grader.files.times import read_times, seconds
from grader.files.workbooks import check_cells
from grader.intake.answerset import Draft, Reading, Response, field_name
from grader.intake.formats.labels import narrow, read_heading, read_label
from grader.intake.formats.units import stated_unit, under_unit, unit_hint, with_unit

IDENTITY = ("id", "email", "username", "name", "sheet", "last")
_BOOKKEEPING = re.compile(
    r"(id|score|starttime|lastmodifiedtime|totalpoints|quizfeedback|gradepostedtime|name\d|section|groups?|no)?$"
    r"|points|feedback"
)


def is_wide_header(row: Row, below: Row | None, columns: Mapping[str, str]) -> bool:
    labels = [found[0] for found in map(read_heading, row.filled) if found]
    lettered = sum(not label.isdigit() for label in labels)
    if not labels or below is None:
        return False
    if find_roles(row.cells, columns).keys() & {*IDENTITY, "time"}:
        if len(row.filled) > 2:
            return lettered > 0 or any(len(label) < 3 for label in labels)
        # "student,123" and "sheet,123A-BCDE" are fields with their values.
        return lettered > 0 and not (field_name(below.filled[0]) or _is_lettered(below.filled[0]))
    if not read_heading(row.filled[0]):
        return lettered > 1
    # "1a,5 m" above "1b,6 m" is a list of answers.
    return lettered == len(row.filled) > 1 and not re.fullmatch(r"\d+[a-z]", below.filled[0]) and _tight(row)


def _is_lettered(cell: str) -> bool:
    return not (read_label(cell) or "0").isdigit()


def _tight(row: Row) -> bool:
    """Whether the labels cannot be values with units, as `5 m` or `2h` could."""
    return all(re.match(r"\D*\d+[.(]?[a-f]", cell, re.IGNORECASE) for cell in row.filled[:2])


def read_wide(
    table: Table, header: Row, rows: Sequence[Row], fields: Mapping[str, str], columns: Mapping[str, str]
) -> Reading:
    rows = [row for row in rows if row.cells != header.cells]
    check_cells(len(rows) * len(header.cells), table.name)
    roles = _roles(header, columns)
    if len(rows) > 1 and not roles.keys() & set(IDENTITY):
        raise InputError(
            f'{table.name}, row {header.number}: no column says whose each row is. Head the column of ids "student".'
        )
    answers, units, notes = _questions(header, rows, roles)
    if len(rows) > 1 and _states_units(rows[0], roles, answers):
        stated = {place: stated_unit(rows[0].at(place)) for place in answers}
        answers = {place: (label, stated[place] or hint) for place, (label, hint) in answers.items()}
        notes.append(f"Row {rows[0].number} names no student, and was taken to give each column's unit.")
        rows = rows[1:]
    responses = _responses(header, rows, roles, notes)
    even = len(rows) > 1 and len({len(row.cells) for row in rows}) == 1
    sheets = []
    for row, response in zip(rows, responses, strict=True):
        draft = Draft(f"{table.name}, row {row.number}" if len(rows) > 1 else table.name)
        draft.fields = {**fields, **row_fields(row, roles)}
        for place, (label, hint) in answers.items():
            draft.answer(label, under_unit(with_unit(row.at(place), row.at(units.get(label))), hint))
        if _shifted(row, header, table.separator, min(answers, default=0), even):
            draft.fault = (
                "has more cells than there are headings, so its answers may be under the wrong labels. "
                "Put quotes round any answer that holds a comma, or head the extra column."
            )
        sheets.append(draft.finish(response))
    return Reading(tuple(sheets), tuple(notes))


def row_fields(row: Row, roles: Mapping[str, int]) -> dict[str, str]:
    """The header fields that a row of a class sheet gives."""
    fields = {
        role: row.at(roles.get(role)) for role in ("sheet", "assignment", "practice", "format", "email", "username")
    }
    fields["student"] = row.at(roles.get("id"))
    fields["name"] = row.at(roles.get("name")) or f"{row.at(roles.get('first'))} {row.at(roles.get('last'))}".strip()
    return {name: str(text) for name, text in fields.items() if text and text.lower() != "anonymous"}


def _roles(header: Row, columns: Mapping[str, str]) -> dict[str, int]:
    headings = list(header.cells)
    words = [squash(heading) for heading in headings]
    if "id" in words and (
        "starttime" in words or "completiontime" in words or ("time" in columns and words[0] == "id")
    ):
        # Microsoft Forms numbers its responses under "ID".
        headings[words.index("id")] = ""
    return find_roles(headings, columns)


def _questions(
    header: Row, rows: Sequence[Row], roles: Mapping[str, int]
) -> tuple[dict[int, tuple[str, str]], dict[str, int], list[str]]:
    """The label and stated unit of each answer column, the unit column of each label, and notes on the rest."""
    answers: dict[int, tuple[str, str]] = {}
    units: dict[str, int] = {}
    unused = []
    for place, heading in enumerate(header.cells):
        found = read_heading(heading)
        if role_of(heading) == "unit" and place - 1 in answers:
            units[answers[place - 1][0]] = place
        elif place in roles.values() and role_of(heading) != "unit":
            continue
        elif found and role_of(found[1]) == "unit":
            units[found[0]] = place
        elif found and not re.search(r"\[(Score|Feedback)\]$", heading):
            answers[place] = (read_label(heading) or found[0], unit_hint(found[1]))
        elif not (found or (heading and _BOOKKEEPING.match(squash(heading)))) and any(row.at(place) for row in rows):
            unused.append(quote(heading) if heading else f"column {place + 1}")
    listed = ", ".join(unused[: limits.NOTES_PER_SHEET])
    return answers, units, [f"Not graded, as the heading starts with no label: {listed}."] if unused else []


def _states_units(row: Row, roles: Mapping[str, int], answers: Collection[int]) -> bool:
    names = (stated_unit(row.at(roles.get(role))) for role in (*IDENTITY, "time"))
    if any(name and role_of(name) != "unit" for name in names):
        return False
    return not any(re.match(r"[-+−.]?(?!1/|1$)\d", narrow(row.at(place))) for place in answers)


def _responses(header: Row, rows: Sequence[Row], roles: Mapping[str, int], notes: list[str]) -> list[Response | None]:
    if "time" not in roles:
        return [None] * len(rows)
    # Google's direct download heads the collected address "Username".
    collected = [roles[role] for role in ("email", "username") if role in roles]
    collected += [place for place, heading in enumerate(header.cells) if role_of(heading) == "email"]
    responses: list[Response | None] = []
    doubtful = []
    for row, times in zip(rows, read_times([row.at(roles["time"]) for row in rows]), strict=True):
        account = row.at(min(collected, default=None))
        sent = times[0] if times and times[0] == times[1] else None
        # The row parts responses sent within one second.
        order = tuple(seconds(time) * limits.SHEET_CELLS + row.number for time in times or ())
        responses.append(Response(account if "@" in account else "", sent, order))
        if sent is None:
            doubtful.append(row)
    if doubtful:
        notes.append(
            f"Row {doubtful[0].number}: the time {quote(doubtful[0].at(roles['time']))} could be month first or day "
            f"first, or is no date, so lateness is not judged for {len(doubtful)} of {len(rows)} rows. "
            "Download the sheet as xlsx, or write times as 2026-03-09 14:05."
        )
    return responses


def _shifted(row: Row, header: Row, separator: str, first: int, even: bool) -> bool:
    """Whether a separator inside an answer may have pushed the later ones along."""
    if not separator or len(row.cells) <= len(header.cells):
        return any(row.cells[len(header.cells) :])
    cells = row.cells[first:]
    split = any(
        (re.fullmatch(r"[-+]?\d+", left) and right[:1].isdigit()) or (len(left) == len(right) == 1)
        for left, right in pairwise(cells)
    )
    return any(row.cells[len(header.cells) :]) or (split and not even)
