"""Personal links to the class site. They come from a secret of their own, which never leaves private/."""

import hmac
import secrets
from base64 import b32encode
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.course.folder import Folder
from grader.course.record.decisions import Drop, Entry, Revocation, in_force
from grader.files import stored

FORMAT = 1
_TOKEN_BYTES = 20


@dataclass(frozen=True)
class LinkSecret:
    secret: str


def secret_file(folder: Folder) -> Path:
    return folder.private / "links.json"


def link_secret(folder: Folder) -> str:
    """Made on first use. It is not the course secret, which an instructor may choose, reuse or share."""
    path = secret_file(folder)
    if not stored.exists(path):
        with stored.locked(folder.private / ".links.lock", f"{path}: another grader is writing it. Try again.", 30):
            if not stored.exists(path):
                stored.save(path, LinkSecret(secrets.token_hex(32)), FORMAT)
    try:
        return stored.load(path, LinkSecret, FORMAT).secret
    except stored.DamagedError as error:
        raise stored.DamagedError(f"{error} Or remove both, and send everyone a new link.") from None


def tokens(secret: str, students: Iterable[str], decisions: Sequence[Entry]) -> dict[str, str]:
    """The token in each student's link. Dropped students have none."""
    current = in_force(decisions)
    dropped = {entry.student for entry in current if isinstance(entry.fact, Drop)}
    revoked = {entry.student: entry.number for entry in current if isinstance(entry.fact, Revocation)}

    def token(student: str) -> str:
        edition = max(revoked.get(student, 0), revoked.get(None, 0))
        digest = hmac.digest(secret.encode(), f"{edition} {student}".encode(), "sha256")
        return b32encode(digest[:_TOKEN_BYTES]).decode().lower()

    return {student: token(student) for student in students if student not in dropped}


def path_of(token: str) -> str:
    """From the site's root."""
    return f"s/{token}/"
