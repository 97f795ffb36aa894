"""SQLite files, with errors that say what to do."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import InputError
from grader.files.stored import DamagedError

_WAIT_SECONDS = 60


@contextmanager
def connected(path: Path, if_damaged: str) -> Iterator[sqlite3.Connection]:
    """A connection that commits each statement, outside `transaction`.

    It keeps SQLite's rollback journal: unlike a write-ahead log, that works on a network drive and leaves one file.
    """
    connection = None
    try:
        connection = sqlite3.connect(path, timeout=_WAIT_SECONDS, isolation_level=None)
        yield connection
    except sqlite3.OperationalError as error:
        raise InputError(f"{path}: {error}. Mend that and run the command again; nothing is lost.") from None
    except sqlite3.DatabaseError as error:
        if type(error) is not sqlite3.DatabaseError:
            raise
        raise DamagedError(f"{path}: damaged ({error}). {if_damaged}") from None
    finally:
        if connection:
            connection.close()


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    """All or nothing, with other writers kept out from the start. Inside another, it is part of that one."""
    if connection.in_transaction:
        yield
        return
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        yield
