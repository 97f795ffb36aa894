"""Writing a file whole or not at all."""

import os
from contextlib import suppress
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
        raise InputError(
            f"{path}: cannot be written ({error.strerror}). Mend that and run the command again; nothing is lost."
        ) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def sweep(folder: Path) -> None:
    """Remove what a killed run left half-written under `folder`."""
    for partial in folder.rglob(f".*{_PARTIAL}"):
        partial.unlink(missing_ok=True)
