"""Copying an issued assignment while the site and other commands write to it."""

import shutil
import sqlite3
from contextlib import closing
from datetime import datetime, timezone
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.folder import Folder
from grader.course.online import lti
from grader.errors import InputError
from grader.files import database

_REMADE = shutil.ignore_patterns(".*", "*.sqlite*", "solutions", "replaced-*", "autograder.zip")


def back_up(folder: Folder, home: Path) -> Path:
    """Copy private/, from which all else can be made again, to a new dated folder in `home`."""
    if home.resolve().is_relative_to(folder.root.resolve()):
        raise InputError(f"--to: {home} is inside {folder.root}. Give a folder elsewhere, at best on another disk.")
    with folder.record():
        home.mkdir(parents=True, exist_ok=True)
    target = home / f"{folder.root.resolve().name}-{datetime.now(timezone.utc):%Y%m%dT%H%M%SZ}"
    with TemporaryDirectory(prefix=".", dir=home) as scratch:
        private = Path(scratch, "copy", "private")
        private.mkdir(mode=0o700, parents=True)
        # The record goes first, so that the copy has every file and sheet that it names.
        for name in ("record.sqlite", "originals.sqlite", lti.FILE):
            if (folder.private / name).exists():
                _copy_database(folder.private / name, private / name)
        shutil.copytree(folder.private, private, ignore=_REMADE, dirs_exist_ok=True)
        private.parent.rename(target)
    return target


def _copy_database(source: Path, target: Path) -> None:
    """By SQLite's online backup: a plain copy of a file that is being written can be damaged."""
    with (
        database.connected(source, "Restore it from an earlier backup.") as live,
        closing(sqlite3.connect(target)) as copy,
    ):
        live.backup(copy)
