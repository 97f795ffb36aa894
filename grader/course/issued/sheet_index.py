"""A large class's manifest in a form that gives one sheet without reading the rest. It is a cache."""

import json
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from sqlite3 import Connection

from grader.course.issued.manifest import Manifest
from grader.course.issued.plan import Sheet
from grader.course.students import Student
from grader.files import database
from grader.files.stored import adapter

_IN = "IN (SELECT value FROM json_each(?))"


@contextmanager
def _opened(path: Path) -> Iterator[Connection]:
    with database.connected(path, "Remove it: it is only a cache.") as db:
        db.execute("CREATE TABLE IF NOT EXISTS head (checksum TEXT, manifest BLOB, students BLOB)")
        db.execute("CREATE TABLE IF NOT EXISTS sheets (student TEXT PRIMARY KEY, code TEXT, body BLOB)")
        db.execute("CREATE INDEX IF NOT EXISTS sheets_by_code ON sheets (code)")
        yield db


def is_current(path: Path, checksum: str) -> bool:
    if not (checksum and path.exists()):
        return False
    with _opened(path) as db:
        return db.execute("SELECT checksum FROM head").fetchone() == (checksum,)


def write(path: Path, manifest: Manifest, checksum: str) -> None:
    head = adapter(Manifest).dump_json(replace(manifest, sheets={}), by_alias=True)
    everyone = adapter(list[Student]).dump_json([sheet.student for sheet in manifest.sheets.values()])
    rows = ((student, sheet.code, adapter(Sheet).dump_json(sheet)) for student, sheet in manifest.sheets.items())
    with _opened(path) as db, database.transaction(db):
        db.execute("DELETE FROM head")
        db.execute("DELETE FROM sheets")
        db.execute("INSERT INTO head VALUES (?, ?, ?)", (checksum, head, everyone))
        db.executemany("INSERT INTO sheets VALUES (?, ?, ?)", rows)


def students(path: Path) -> list[Student]:
    with _opened(path) as db:
        return adapter(list[Student]).validate_json(db.execute("SELECT students FROM head").fetchone()[0])


def part(path: Path, ids: Collection[str], codes: Collection[str]) -> Manifest:
    """The manifest with only these students' sheets, and those that have these codes."""
    return _read(path, f"student {_IN} OR code {_IN}", json.dumps(list(ids)), json.dumps(list(codes)))


def whole(path: Path) -> Manifest:
    """Read a sheet at a time, it takes half the memory that parsing the one file does."""
    return _read(path, "1")


def _read(path: Path, condition: str, *values: str) -> Manifest:
    with _opened(path) as db:
        manifest = adapter(Manifest).validate_json(db.execute("SELECT manifest FROM head").fetchone()[0])
        rows = db.execute(f"SELECT student, body FROM sheets WHERE {condition} ORDER BY rowid", values)
        return replace(manifest, sheets={student: adapter(Sheet).validate_json(body) for student, body in rows})
