"""Each student's personal link to the class site."""

import re
from urllib.parse import urlsplit

from grader.course.folder import Folder
from grader.course.online import links
from grader.errors import InputError, quote


def site_address(option: str, base: str) -> str:
    """Checked, and without a closing slash."""
    try:
        parts = urlsplit(base)
        is_address = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_address = False
    if not is_address or re.search(r"""[\x00-\x20\x7f?#@;,'"<>\\]""", base):
        raise InputError(f"{option}: {quote(base)} is not a site's address. Write it like https://hw.example.edu.")
    return base.rstrip("/")


def origin_of(option: str, url: str) -> str:
    parts = urlsplit(site_address(option, url))
    return f"{parts.scheme}://{parts.netloc}"


def personal_links(folder: Folder, base: str) -> dict[str, str]:
    """By student id, without dropped students. A link stays the same until it is revoked."""
    base = site_address("--base", base)
    with folder.record() as record:
        decisions = record.decisions()
    tokens = links.tokens(links.link_secret(folder), (student.id for student in folder.students()), decisions)
    return {student: f"{base}/{links.path_of(token)}" for student, token in tokens.items()}
