"""The instructor's own export with one column filled in, ready to import."""

import csv
import io
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.students import Student
from grader.errors import InputError, quote
from grader.export.gradecolumns import Column, find_column, read_number
from grader.files.headings import squash
from grader.files.tables import Row
from grader.lms.exports import Export, read_export
from grader.lms.matching import owners_of

_END_OF_LINE = "End-of-Line Indicator"
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_HARMLESS = re.compile(r"\s*[-+]?[\d.,]*%?\s*")
_MATCHED_BY = {
    "canvas": ("canvas_id",),
    "moodle": ("participant", "id", "email", "username"),
    "blackboard": ("username",),
    "brightspace": ("id", "username"),
}
_STALE = (
    "Moodle skips a row whose grade or feedback has changed since the worksheet was downloaded, and uploading handouts "
    'is such a change. Use a worksheet that is fresh, or tick "Allow updating records that have been modified more '
    'recently in Moodle" when you upload.'
)
_KEPT = ("ex", "n/a", "exempt")


@dataclass(frozen=True)
class Filled:
    data: bytes
    system: str
    column: str
    """The heading of the column that was filled."""
    suffix: str
    notes: tuple[str, ...]


def fill(
    export: Path,
    students: Sequence[Student],
    scores: Mapping[str, float],
    *,
    title: str,
    possible: float,
    column: str | None = None,
    columns: Mapping[str, str] = {},
    encoding: str | None = None,
    dropped: Collection[str] = (),
) -> Filled:
    """Put `scores` (by student id, out of `possible`) under `column`, or under the heading that `title` names."""
    source = read_export(export, columns, encoding)
    if source.system is None and not columns:
        raise InputError(
            f"{export}: is not an export from Canvas, Moodle, Blackboard or Brightspace. "
            "Use the file as it was downloaded, and name its columns if the headings are translated."
        )
    system = source.system or "moodle"
    if system == "blackboard" and "username" not in source.roles:
        raise InputError(f"{export}: has no Username column, which Blackboard matches by. Download it again.")
    target = find_column(source, system, title, column or columns.get("grade"), possible)
    width = len(source.header.raw)
    rows = {row.number: _padded(row, source) for row in source.table.rows if row.number >= source.header.number}
    notes = [*source.notes, *target.notes]
    place = target.place
    if place is None:
        place = next((at for at, cell in enumerate(source.header.cells) if squash(cell) == squash(_END_OF_LINE)), width)
        for row in source.table.rows:
            if row.number in rows:
                maximum = system == "canvas" and squash(row.at(0)) == "pointspossible"
                rows[row.number].insert(place, _written(possible, target) if maximum else "")
        rows[source.header.number][place] = target.heading

    factor = target.maximum / possible if target.maximum and possible else 1.0
    if abs(factor - 1) > 1e-9:
        notes.append(
            f"The column is out of {target.maximum:g} and the assignment out of {possible:g}: scores were scaled."
        )
    owners = owners_of(source, students, notes)
    remarks: dict[str, list[str]] = {}
    for row in source.students:
        student = owners.get(row.number)
        if student is None or student not in scores:
            remark = "Not on the roster" if student is None else "Dropped" if student in dropped else "No score"
            remarks.setdefault(f"{remark}, so the cell was left as it was", []).append(student or _called(source, row))
            continue
        old, new = rows[row.number][place].strip(), _written(scores[student] * factor, target)
        if old.lower() in _KEPT:
            remarks.setdefault("Excused or not assigned, so the cell was left as it was", []).append(student)
            continue
        rows[row.number][place] = new
        for remark in _warnings(source, row, old, new, target):
            remarks.setdefault(remark, []).append(student)
    if absent := sorted(scores.keys() - set(owners.values())):
        remarks["Not in the export, so the score is not in this file"] = absent
    notes += [f"{remark}: {', '.join(who)}." for remark, who in remarks.items()]
    if target.others:
        notes.append("The other grade columns go back as they were exported. Export afresh if they have changed since.")
    if system == "brightspace" and squash(_END_OF_LINE) not in map(squash, source.header.cells):
        for number, cells in rows.items():
            cells.append(_END_OF_LINE if number == source.header.number else "#")
    if "participant" in source.roles:
        kept = _before_comments(source, place)
        rows = {number: cells[:kept] for number, cells in rows.items()}
        notes.append(_STALE)
        if "markingworkflowstate" in map(squash, source.header.cells):
            notes.append("Under marking workflow, students see no grade until their state is Released.")
    notes += _defuse(rows, source, system)
    data, suffix = _encoded(list(rows.values()), source, system)
    return Filled(data, system, target.heading, suffix, tuple(notes))


def _padded(row: Row, source: Export) -> list[str]:
    """Moodle refuses rows of unequal length."""
    width = len(source.header.raw)
    if any(row.cells[width:]):
        raise InputError(f"{source.table.name}, row {row.number}: has more cells than headings. Download it again.")
    return [*row.raw[:width], *[""] * (width - len(row.raw))]


def _before_comments(source: Export, grade: int) -> int:
    """How many of a worksheet's columns to upload. Comments are exported as plain text, so sending them back would
    strip their links and undo later edits; Moodle leaves alone what has no column."""
    words = [squash(cell) for cell in source.header.cells]
    if "lastmodifiedgrade" in words[grade:]:
        return words.index("lastmodifiedgrade", grade) + 1
    # In any language they follow the last column of dates.
    dated = [
        place
        for place in range(grade + 1, len(words))
        if all(re.fullmatch(r"-|.{0,40}\d{4}.{0,20}\d[:.h]\d\d.{0,8}", row.at(place)) for row in source.students)
    ]
    return (
        dated[-1] + 1 if dated else words.index("feedbackcomments") if words[-1] == "feedbackcomments" else len(words)
    )


def _defuse(rows: Mapping[int, list[str]], source: Export, system: str) -> list[str]:
    """Put `'` before what a spreadsheet would run, but for what the system matches by; and say if any is left."""
    roles = ("participant",) if "participant" in source.roles else _MATCHED_BY[system]
    keys = {source.roles[role] for role in roles if role in source.roles}
    remarks = {at for at, cell in enumerate(source.header.cells) if re.search("feedback|notes", squash(cell))}
    left = []
    for number, cells in rows.items():
        for place, cell in enumerate(cells):
            if not _FORMULA.match(cell) or _HARMLESS.fullmatch(cell) or (place in remarks and cell.startswith("- ")):
                continue
            if place in keys or (system == "brightspace" and number == source.header.number):
                left.append(f"{quote(cell)} in row {number}")
            else:
                cells[place] = "'" + cell
    if not left:
        return []
    return [f"Upload it without opening it in a spreadsheet, which would take {', '.join(left[:5])} for a formula."]


def _called(source: Export, row: Row) -> str:
    return source.name(row) or source.value(row, "id") or f"row {row.number}"


def _written(score: float, target: Column) -> str:
    # Two places at most: three after a comma could pass for thousands.
    return f"{round(score, 2) + 0.0:.2f}".rstrip("0").rstrip(".").replace(".", target.decimal_mark)


def _warnings(source: Export, row: Row, old: str, new: str, target: Column) -> list[str]:
    score = read_number(new) or 0.0
    checks = {
        "An earlier grade was replaced": old not in ("", "-", "Needs Grading") and read_number(old) != score,
        "Above the maximum, which the system may cap or skip": bool(target.maximum and score > target.maximum),
        "Above 100, which makes Moodle refuse the whole import unless the site allows it": (
            source.system == "moodle" and "participant" not in source.roles and score > 100
        ),
        "Below zero, which the system may skip": score < 0,
        "The worksheet shows no submission, so it may be an old one or another assignment's": (
            "participant" in source.roles and score > 0 and source.under(row, "status").startswith("No submission")
        ),
        "Locked in Moodle, which will skip the grade": source.under(row, "gradecanbechanged") == "No",
    }
    return [remark for remark, holds in checks.items() if holds]


def _encoded(rows: list[list[str]], source: Export, system: str) -> tuple[bytes, str]:
    """In a form that the system reads, even if a spreadsheet has saved the export in another since."""
    tabs = system == "blackboard" and source.table.separator == "\t"
    separator = "\t" if tabs else ";" if system == "canvas" and source.table.separator == ";" else ","
    out = io.StringIO()
    quoting = csv.QUOTE_ALL if system == "blackboard" else csv.QUOTE_MINIMAL
    csv.writer(out, delimiter=separator, quoting=quoting).writerows(rows)  # type: ignore[arg-type,unused-ignore]
    return f"\ufeff{out.getvalue()}".encode("utf-16-le" if tabs else "utf-8"), ".xls" if tabs else ".csv"
