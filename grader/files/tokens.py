"""A record packed into one line of text, to travel inside a PDF or an answer file."""

import binascii
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from typing import TypeVar

from grader.files.stored import adapter

Record = TypeVar("Record")

_MAX_BYTES = 5_000_000


def pack(record: object, version: int) -> str:
    data = zlib.compress(adapter(type(record)).dump_json(record, exclude_defaults=True), 9)
    return f"v{version}.{urlsafe_b64encode(data).decode().rstrip('=')}"


def unpack(token: str, kind: type[Record], version: int) -> Record:
    """Raises ValueError, with a sentence that follows the name of the line."""
    mark, _, body = "".join(token.split()).partition(".")
    if mark[1:].isdecimal() and len(mark) < 8 and int(mark[1:]) > version:
        raise ValueError("is from a newer grader. Upgrade grader to read it.")
    try:
        unpacker = zlib.decompressobj()
        data = unpacker.decompress(urlsafe_b64decode(body + "=="), _MAX_BYTES)
        if not unpacker.eof:
            raise ValueError
        return adapter(kind).validate_json(data)
    except (ValueError, zlib.error, binascii.Error):
        raise ValueError("has been changed. Copy it again from the file as it was issued.") from None
