"""A class list or gradebook: which system wrote it, and which columns and rows are the students'."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, did_you_mean, quote
from grader.files import limits
from grader.files.headings import check_roles, find_roles, squash
from grader.files.tables import Row, Table, read_tables
from grader.files.text import offering_encoding, read_bytes, recoded

_IDENTIFYING = frozenset(("id", "email", "username", "participant"))
_PERSONAL = _IDENTIFYING | {"name", "first", "last"}
_NO_GROUP = re.compile(r"-|default group|(not a )?member of .*", re.IGNORECASE)
_PARTICIPANT = re.compile(r"\D+(\d+)")


@dataclass(frozen=True)
class Export:
    table: Table
    header: Row
    roles: Mapping[str, int]
    system: str | None
    students: tuple[Row, ...]
    notes: tuple[str, ...]

    def value(self, row: Row, role: str) -> str:
        text = str(row.at(self.roles.get(role)))
        if role == "participant":
            return re.split(r"\D", text)[-1]
        return text.removeprefix("#") if self.system == "brightspace" else text

    def name(self, row: Row) -> str:
        name = self.value(row, "name")
        if self.system == "canvas" and name.count(",") == 1:
            name = " ".join(reversed(name.split(",")))
        if not name or ("first" in self.roles and "last" not in self.roles):
            name = f"{self.value(row, 'first')} {name or self.value(row, 'last')}"
        elif "last" in self.roles and "first" not in self.roles and self.value(row, "last") not in name:
            name = f"{name} {self.value(row, 'last')}"
        return " ".join(name.split())

    def keys(self, row: Row) -> dict[str, str]:
        roles = {"canvas_id": "canvas_id", "username": "username", "moodle_participant": "participant"}
        return {key: value for key, role in roles.items() if (value := self.value(row, role))}

    def under(self, row: Row, *headings: str) -> str:
        """The cell under the first of these squashed headings that the table has."""
        words = [squash(cell) for cell in self.header.cells]
        return next((str(row.at(words.index(word))) for word in headings if word in words), "")

    def group(self, row: Row) -> str:
        group = self.value(row, "group") or self.under(row, "group", "groups", "groupname", "team", "teamname")
        return "" if _NO_GROUP.fullmatch(group) else group


def read_export(path: Path, columns: Mapping[str, str], encoding: str | None = None) -> Export:
    check_roles(columns)
    tables = read_tables(recoded(read_bytes(path), encoding, str(path)), str(path))
    found = [(table, header) for table in tables if (header := _header(table, columns))]
    if not found:
        raise _no_header(path, tables, columns)
    table, header = found[0]
    for role, heading in columns.items():
        if role in _PERSONAL and squash(heading) not in map(squash, header.cells):
            raise _no_column(table, header, heading)
    rows = [row for row in table.rows if row.number > header.number and row.cells != header.cells]
    system, roles = _recognise(header, rows, columns)
    notes = [f"{table.name}: {offering_encoding(table.doubt)}"] if table.doubt else []
    notes += [f"{other.name} was not read: only the first worksheet that lists students is." for other, _ in found[1:]]
    if system == "canvas":
        rows = [row for row in rows if not _is_canvas_setting(row, roles)]
        if tests := [row for row in rows if _is_test_student(row, roles)]:
            notes.append("Canvas's test student was left out.")
            rows = [row for row in rows if row not in tests]
    elif system is None:
        comments = [row for row in rows if row.filled[0].startswith("# ")]
        if hidden := [str(row.number) for row in comments if len(row.filled) > 1]:
            notes.append(
                f'{table.name}: rows that start with "# " are comments, and were left out: {", ".join(hidden)}.'
            )
        rows = [row for row in rows if not row.filled[0].startswith("# ")]
    return Export(table, header, roles, system, tuple(rows), tuple(notes))


def _roles(header: Row, columns: Mapping[str, str]) -> dict[str, int]:
    roles = find_roles(header.cells, columns)
    words = [squash(cell) for cell in header.cells]
    if "identifier" in words:
        worksheet = "gradecanbechanged" in words or "lastmodifiedgrade" in words or "maximumgrade" in words
        roles.setdefault("participant" if worksheet else "id", words.index("identifier"))
    return roles


def _header(table: Table, columns: Mapping[str, str]) -> Row | None:
    scored = [(row, _roles(row, columns).keys() & _PERSONAL) for row in table.rows[: limits.HEADER_ROWS]]
    fitting = [(row, len(roles)) for row, roles in scored if roles & _IDENTIFYING]
    return max(fitting, key=lambda pair: pair[1])[0] if fitting else None


def _no_column(table: Table, header: Row, heading: str) -> InputError:
    return InputError(
        f"{table.name}, row {header.number}: no column is headed {quote(heading)}."
        f"{did_you_mean(heading, header.filled)} The headings are {', '.join(map(quote, header.filled[:15]))}."
    )


def _no_header(path: Path, tables: list[Table], columns: Mapping[str, str]) -> InputError:
    if not tables or not tables[0].rows:
        return InputError(f'{path}: is empty. Write the heading "id,name" and a line for each student.')
    row = max(tables[0].rows[: limits.HEADER_ROWS], key=lambda row: len(row.filled))
    if "id" in columns:
        return _no_column(tables[0], row, columns["id"])
    return InputError(
        f"{tables[0].name}, row {row.number}: no column of student ids among {', '.join(map(quote, row.filled[:15]))}. "
        'Head that column "id", or name its heading as the id column.'
    )


def _recognise(header: Row, rows: list[Row], columns: Mapping[str, str]) -> tuple[str | None, dict[str, int]]:
    roles = _roles(header, columns)
    words = [squash(cell) for cell in header.cells]
    has = set(words)
    canvas_order = words[:2] == ["student", "id"] or words[:3] == ["lastname", "firstname", "id"]
    points_row = any(squash(row.at(0)) == "pointspossible" for row in rows[:3])
    if "id" in has and (has & {"sisuserid", "sisloginid"} or (canvas_order and points_row)):
        roles["canvas_id"] = words.index("id")
        if roles.get("id") == roles["canvas_id"] and "id" not in columns:
            del roles["id"]
        return "canvas", roles
    if has & {"orgdefinedid", "endoflineindicator"}:
        return "brightspace", roles
    numbered = any(re.search(r"\|\d+$", cell) for cell in header.cells)
    if "username" in roles and (numbered or has & {"lastaccess", "availability"}):
        return "blackboard", roles
    # A translated worksheet still starts with one word and a number in every row, and has a fixed run of columns.
    firsts = [_PARTICIPANT.fullmatch(row.at(0)) for row in rows]
    if len(words) >= 8 and rows and 0 not in roles.values() and all(firsts):
        roles.setdefault("participant", 0)
    own = has & {"groups", "lastdownloadedfromthiscourse"} or has >= {"idnumber", "emailaddress"}
    if "participant" in roles or (own and roles.keys() >= {"first", "last"}):
        return "moodle", roles
    return None, roles


def _is_canvas_setting(row: Row, roles: Mapping[str, int]) -> bool:
    """The rows of posting policies and of points possible."""
    anonymous = not any(row.at(roles.get(role)) for role in ("canvas_id", "id", "username"))
    return anonymous and squash(row.at(0)) in ("", "pointspossible")


def _is_test_student(row: Row, roles: Mapping[str, int]) -> bool:
    if row.at(roles.get("id")):
        return False
    named = squash(row.at(0) if "name" in roles else row.at(0) + row.at(1)) in ("studenttest", "teststudent")
    return named or bool(re.fullmatch(r"[0-9a-f]{40}", row.at(roles.get("username"))))
