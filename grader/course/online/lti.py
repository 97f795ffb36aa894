"""What an assignment knows of course systems: its courses, whose account is whose, and which marks were posted."""

import sqlite3
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import astuple, dataclass

from pydantic import ValidationError

from grader.course.folder import Folder
from grader.errors import InputError
from grader.files import database
from grader.files.stored import DamagedError, adapter

FORMAT = 1
FILE = "lti.sqlite"

_TABLES = (
    "CREATE TABLE courses (platform TEXT NOT NULL, course TEXT NOT NULL, UNIQUE (platform, course))",
    "CREATE TABLE accounts (number INTEGER PRIMARY KEY, platform TEXT NOT NULL, user TEXT NOT NULL, "
    "person TEXT NOT NULL, student TEXT, is_staff INTEGER NOT NULL, doubt TEXT NOT NULL, "
    "UNIQUE (platform, user), UNIQUE (platform, student))",
    "CREATE TABLE cells (account INTEGER NOT NULL, address TEXT NOT NULL, score REAL, possible REAL, "
    "is_sure INTEGER NOT NULL DEFAULT 1, sent INTEGER NOT NULL DEFAULT 0, failures INTEGER NOT NULL DEFAULT 0, "
    "retry REAL NOT NULL DEFAULT 0, fault TEXT NOT NULL DEFAULT '', UNIQUE (account, address))",
    f"PRAGMA user_version = {FORMAT}",
)
_MEND = "Restore it from a backup. Or remove it, choose the assignment again in the course, and have everyone open it."


@dataclass(frozen=True)
class Person:
    """As a course system describes them. All but `user` may be withheld."""

    user: str
    name: str = ""
    email: str = ""
    number: str = ""
    """The institution's student number."""
    username: str = ""
    canvas_id: str = ""

    def __str__(self) -> str:
        return ", ".join(filter(None, (self.name, self.number, self.username, self.email))) or f"user {self.user}"


@dataclass(frozen=True)
class Account:
    platform: str
    person: Person
    student: str | None = None
    is_staff: bool = False
    doubt: str = ""
    """Why the instructor must say whose it is."""
    number: int | None = None


@dataclass(frozen=True)
class Cell:
    """An account's place in a column of the course system's gradebook, and what was last put there."""

    account: int
    address: str
    score: float | None
    possible: float | None
    is_sure: bool
    """False from when a mark is sent until it is acknowledged: it may have arrived even if no reply did."""
    sent: int
    failures: int
    retry: float
    """Like `sent`, in seconds since 1970."""
    fault: str


@contextmanager
def register_of(folder: Folder) -> Iterator["Register"]:
    path = folder.private / FILE
    with database.connected(path, _MEND) as connection:
        register = Register(connection, str(path))
        if register.version == 0:
            with register.transaction():
                for statement in _TABLES if register.version == 0 else ():
                    connection.execute(statement)
        if (version := register.version) > FORMAT:
            raise InputError(f"{path}: written by a newer grader (format {version}). Upgrade grader to read it.")
        yield register


class Register:
    def __init__(self, connection: sqlite3.Connection, name: str) -> None:
        self._db, self._name = connection, name

    @property
    def version(self) -> int:
        return self._db.execute("PRAGMA user_version").fetchone()[0]

    def transaction(self) -> AbstractContextManager[None]:
        return database.transaction(self._db)

    def courses(self) -> list[tuple[str, str]]:
        """Each as its platform and that platform's id for it."""
        return self._db.execute("SELECT platform, course FROM courses").fetchall()

    def add_course(self, platform: str, course: str) -> None:
        self._db.execute("INSERT OR IGNORE INTO courses VALUES (?, ?)", (platform, course))

    def remove_course(self, platform: str, course: str) -> None:
        self._db.execute("DELETE FROM courses WHERE platform = ? AND course = ?", (platform, course))

    def accounts(self) -> list[Account]:
        return self._accounts("1")

    def account(self, platform: str, user: str) -> Account | None:
        return next(iter(self._accounts("platform = ? AND user = ?", platform, user)), None)

    def keep(self, account: Account) -> Account:
        """Gives it with its number."""
        person = adapter(Person).dump_json(account.person, exclude_defaults=True).decode()
        self._db.execute(
            "INSERT INTO accounts VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6) "
            "ON CONFLICT (platform, user) DO UPDATE SET person = ?3, student = ?4, is_staff = ?5, doubt = ?6",
            (account.platform, account.person.user, person, account.student, account.is_staff, account.doubt),
        )
        return self._accounts("platform = ? AND user = ?", account.platform, account.person.user)[0]

    def cells(self) -> list[Cell]:
        return [Cell(*row) for row in self._db.execute("SELECT * FROM cells ORDER BY rowid")]

    def add_cell(self, account: Account, address: str) -> None:
        self._db.execute("INSERT OR IGNORE INTO cells (account, address) VALUES (?, ?)", (account.number, address))

    def update(self, cell: Cell) -> bool:
        """False if it has been forgotten meanwhile."""
        fields = "score = ?3, possible = ?4, is_sure = ?5, sent = ?6, failures = ?7, retry = ?8, fault = ?9"
        query = f"UPDATE cells SET {fields} WHERE account = ?1 AND address = ?2"
        return bool(self._db.execute(query, astuple(cell)).rowcount)

    def forget_column(self, address: str) -> None:
        self._db.execute("DELETE FROM cells WHERE address = ?", [address])

    def forget_failed(self) -> int:
        return self._db.execute("DELETE FROM cells WHERE fault != ''").rowcount

    def _accounts(self, condition: str, *values: str) -> list[Account]:
        rows = self._db.execute(f"SELECT * FROM accounts WHERE {condition} ORDER BY number", values).fetchall()
        try:
            return [
                Account(platform, adapter(Person).validate_json(person), student, bool(is_staff), doubt, number)
                for number, platform, _, person, student, is_staff, doubt in rows
            ]
        except ValidationError:
            raise DamagedError(f"{self._name}: damaged. {_MEND}") from None
