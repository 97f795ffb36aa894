"""Records that grader keeps: versioned JSON with a checksum, and a spare copy in case one is damaged."""

import hashlib
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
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


adapter: Callable[[type], TypeAdapter[Any]] = cache(TypeAdapter)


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
        except ValidationError:
            continue
    raise DamagedError(f"{path}: damaged or edited, and so is {spare(path).name}. Restore either from a backup.")


@contextmanager
def locked(lock: Path, busy: str, wait: float = 0) -> Iterator[None]:
    """Keep other runs out. The system frees the lock when its holder dies."""
    from filelock import FileLock, Timeout

    lock.parent.mkdir(parents=True, exist_ok=True)
    try:
        held = FileLock(lock).acquire(timeout=wait)
    except Timeout:
        raise InputError(busy) from None
    with held:
        yield
