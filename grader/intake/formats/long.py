"""Tables with a row for each answer."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from string import ascii_lowercase

from grader.course.record.attempts import MachineReading
from grader.errors import quote
from grader.files.headings import find_roles, role_of
from grader.files.tables import Row, Table
from grader.intake.answerset import Draft, Reading, field_name
from grader.intake.formats.labels import FLAGS, TIGHT_LABEL, read_heading, read_label, read_part
from grader.intake.formats.lines import LineReader
from grader.intake.formats.units import is_bare_number, under_unit, unit_hint, with_unit
from grader.intake.formats.wide import IDENTITY, row_fields


def is_long_header(row: Row, columns: Mapping[str, str]) -> bool:
    return find_roles(row.cells, columns).keys() >= {"label", "answer"}


def read_long(
    table: Table, header: Row, rows: Sequence[Row], fields: Mapping[str, str], columns: Mapping[str, str]
) -> Reading:
    roles = find_roles(header.cells, columns)
    naming = [place for place, heading in enumerate(header.cells) if role_of(heading) == "label"][:4]
    drafts: dict[tuple[str, ...], Draft] = {}
    who: tuple[str, ...] = ()
    problem = ""
    for row in rows:
        if row.cells == header.cells:
            continue
        own = row_fields(row, roles)
        stated = next(((role, row.at(roles[role])) for role in IDENTITY if row.at(roles.get(role))), None)
        inherited = not stated and bool(who)
        problem = problem if (stated or who) == who else ""
        who = stated or who
        if who not in drafts:
            drafts[who] = Draft(f"{table.name}, rows from {row.number}")
            drafts[who].fields = {name: text for name, text in fields.items() if name not in own}
        draft = drafts[who]
        if inherited:
            draft.note(f"Row {row.number} names no student, and was taken to belong with the row above.")
        for name, text in own.items():
            draft.header(name, text)
            if name == "assignment" and draft.fields[name] != text:
                draft.fault = "mixes the answers to several assignments. Keep the rows of one."
        names = [row.at(place) for place in naming]
        # A problem's number is often written once, beside the first of its parts.
        if problem and not _label(names) and any(map(read_part, names)):
            names.append(problem)
        problem = (_label(names) or "").rstrip(ascii_lowercase)
        _take(row, header, roles, names, table.separator, draft)
    if len(drafts) == 1:
        drafts[who].file = table.name
    return Reading(tuple(draft.finish() for draft in drafts.values()))


def read_pairs(table: Table, rows: Sequence[Row], draft: Draft) -> None:
    """Rows with no header: a label or a field's name, then its value."""
    lines = LineReader(draft)
    for row in rows:
        key, *rest = row.filled
        if key.startswith("#") or (not rest and read_label(key)):
            continue
        label, hint = _label_and_unit(key)
        if rest and label:
            for text in _alternatives(rest, table.separator):
                draft.answer(label, under_unit(text, hint))
        elif name := field_name(key):
            draft.header(name, ", ".join(rest))
        else:
            lines.read((table.separator or " ").join(row.filled), f"Row {row.number}")


def _label_and_unit(cell: str) -> tuple[str | None, str]:
    """`1b` and `Pa` for `1b (Pa)`."""
    found = None if (label := read_label(cell)) else read_heading(cell)
    unit = unit_hint(found[1]) if found else ""
    return (found[0], unit) if found and unit else (label, "")


def _take(row: Row, header: Row, roles: Mapping[str, int], names: Sequence[str], separator: str, draft: Draft) -> None:
    value, unit = row.at(roles["answer"]), row.at(roles.get("unit"))
    label = _label(names)
    if not label:
        if name := field_name(names[0]):
            draft.header(name, value)
        elif not re.match(r"#(?!\d)", row.filled[0]) and (
            value or not any(names) or any(map(str.isdigit, names[0][:1]))
        ):
            draft.note(f"Row {row.number}: {quote(' '.join(row.filled))} has no label such as 1a: not graded.")
        return
    beyond = (cell for cell in row.cells[roles["answer"] + 1 :] if re.fullmatch(TIGHT_LABEL, cell, FLAGS))
    for other in filter(None, map(read_label, beyond)):
        draft.reading(other, MachineReading(True, f"It may be answered in row {row.number}, beside {label}."))
    overflow = len(row.cells) > len(header.cells) and any(row.cells[len(header.cells) :])
    after = row.at(roles["answer"] + 1)
    split = separator == "," and _joins(value, after) and roles.get("unit") == roles["answer"] + 1
    if (overflow and separator) or split:
        for text in _alternatives([cell for cell in row.cells[roles["answer"] :] if cell], separator):
            draft.answer(label, text)
    else:
        hint = next(filter(None, (_label_and_unit(name)[1] for name in names)), "")
        draft.answer(label, under_unit(with_unit(value, unit), hint))
        if overflow:
            draft.note(f"Row {row.number}: the cells beyond the last heading were not read.")


def _label(names: Sequence[str]) -> str | None:
    """The label in one column, or in a column of problems and another of parts."""
    found = [heading[0] for heading in map(read_heading, names) if heading]
    lettered = next((label for label in found if not label.isdigit()), None)
    if lettered or not found:
        return lettered
    return found[0] + next(filter(None, map(read_part, names)), "")


def _joins(left: str, right: str) -> bool:
    """Whether a comma between two cells may well be part of one answer: `1,5 m` or `A,C`."""
    if len(left) == len(right) == 1 and (left + right).isalpha():
        return True
    return bool(re.fullmatch(r"[-+−]?\d[\d.,]*", left) and re.match(r"(?!1/)\d", right))


def _alternatives(cells: Sequence[str], separator: str) -> list[str]:
    """One answer where several cells plainly make one; otherwise each, so that they show as a conflict."""
    texts = list(cells[:1])
    for before, cell in pairwise(cells[:50]):
        if separator == "," and _joins(before, cell):
            texts[-1] += f",{cell}"
        elif is_bare_number(texts[-1]) and not re.match(r"[-+−.]?(?!1/)\d", cell):
            texts[-1] = with_unit(texts[-1], cell)
        else:
            texts.append(cell)
    return texts
