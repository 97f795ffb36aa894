"""Writing a file whole or not at all."""

import os
from contextlib import suppress
from itertools import count
from pathlib import Path

from grader.errors import InputError

_PARTIAL = ".grader-partial"


def write(path: Path, content: bytes | str, *, durable: bool = False) -> None:
    """Write beside `path` and rename into place, so that a kill or a full disk leaves the old file as it was.

    A `durable` file is on the disk before it is renamed, so it survives a power cut too.
    """
    partial = path.with_name(f".{path.name}.{os.getpid()}{_PARTIAL}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(content.encode() if isinstance(content, str) else content)
        if durable:
            with partial.open("r+b") as file:
                os.fsync(file.fileno())
        os.replace(partial, path)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def cannot_write(path: Path, error: OSError) -> InputError:
    # Windows lets no one replace a file that Excel or a PDF reader has open.
    is_open = isinstance(error, PermissionError) and path.is_file()
    mend = "If it is open in Excel or another program, close it" if is_open else "Mend that"
    return InputError(
        f"{path}: cannot be written ({error.strerror}). {mend} and run the command again; nothing is lost."
    )


def set_aside(path: Path, ending: str, home: Path | None = None) -> Path:
    """Rename a file to a free name with this ending, beside itself or beside `home`."""
    home = home or path
    names = (home.with_stem(f"{home.stem}{ending}{f'-{number}' if number > 1 else ''}") for number in count(1))
    target = next(name for name in names if not name.exists())
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        os.rename(path, target)
    except OSError as error:
        raise cannot_write(path, error) from None
    return target


def sweep(folder: Path) -> None:
    """Remove what a killed run left half-written under `folder`."""
    for partial in folder.rglob(f".*{_PARTIAL}"):
        partial.unlink(missing_ok=True)
