"""The course secret, which keys every draw so that nobody can work out a classmate's numbers."""

import os
import secrets
from contextlib import suppress

from grader.files import userdata


def own_secret() -> str:
    """This user's secret, made on first use. Where it cannot be kept, a new one: the manifest holds it too."""
    path, fresh = userdata.folder() / "secret", secrets.token_hex(16)
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w", encoding="ascii") as file:
            file.write(fresh)
    with suppress(OSError, UnicodeError):
        return path.read_text(encoding="ascii").strip() or fresh
    return fresh
