"""Records that grader keeps: versioned JSON with a checksum, and a spare copy in case one is damaged."""

import hashlib
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from grader.errors import InputError
from grader.files import atomic

Record = TypeVar("Record")

_HEAD = re.compile(rb'\{"format": (\d{1,6}), "sha256": "([0-9a-f]{64})", "content": ')


class DamagedError(InputError):
    """Neither a record nor its spare copy can be read."""


class BusyError(InputError):
    """Another run holds the lock."""


adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


def spare(path: Path) -> Path:
    return path.with_suffix(".spare.json")


def exists(path: Path) -> bool:
    return path.exists() or spare(path).exists()


def encode(record: object, version: int) -> bytes:
    body = adapter(type(record)).dump_json(record, by_alias=True)
    return b'{"format": %d, "sha256": "%s", "content": %s}\n' % (
        version,
        hashlib.sha256(body).hexdigest().encode(),
        body,
    )


def save(path: Path, record: object, version: int) -> None:
    data = encode(record, version)
    # The spare goes first, so that it is never the older of the two.
    atomic.write(spare(path), data, durable=True)
    atomic.write(path, data, durable=True)


def checksum(path: Path) -> str:
    """What a record's first line claims, which tells cheaply whether it has been saved again."""
    with suppress(OSError), path.open("rb") as file:
        if head := _HEAD.match(file.read(200)):
            return head[2].decode()
    return ""


def load(path: Path, kind: type[Record], version: int) -> Record:
    """Read a record, from its spare copy if need be."""
    for copy in (path, spare(path)):
        data = copy.read_bytes() if copy.is_file() else b""
        if not (head := _HEAD.match(data)):
            continue
        body = data[head.end() :].rstrip()[:-1]
        if hashlib.sha256(body).hexdigest().encode() != head[2]:
            continue
        if int(head[1]) > version:
            raise InputError(f"{copy}: written by a newer grader (format {int(head[1])}). Upgrade grader to read it.")
        try:
            return adapter(kind).validate_json(body)
        except ValidationError as error:
            # Its checksum is right, so the file is as it was written.
            first = error.errors()[0]
            raise InputError(
                f"{copy}: is whole, but this installation cannot take its {'.'.join(map(str, first['loc']))} "
                f"({first['msg']}). Leave the file as it is, and upgrade grader."
            ) from None
    raise DamagedError(f"{path}: damaged or edited, and so is {spare(path).name}. Restore either from a backup.")


@contextmanager
def locked(lock: Path, busy: str, wait: float = 0) -> Iterator[None]:
    """Keep other runs out. The system frees the lock when its holder dies."""
    from filelock import FileLock, Timeout

    lock.parent.mkdir(parents=True, exist_ok=True)
    try:
        held = FileLock(lock).acquire(timeout=wait)
    except Timeout:
        raise BusyError(busy) from None
    with held:
        yield
