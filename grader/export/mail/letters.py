"""What each student is sent, and its form as a mail message."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from email import policy
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import parseaddr
from pathlib import Path
from typing import Literal

from grader.course.issued.assignment import Assignment
from grader.course.students import Student
from grader.errors import InputError, quote
from grader.files.text import read_bytes

What = Literal["handout", "link", "feedback"]

_ADDRESS = re.compile(r"([\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*)@([\w-]+(?:\.[\w-]+)*)")
_TYPES = {".pdf": "application/pdf", ".html": "text/html", ".txt": "text/plain"}
_SUBJECTS = {"handout": "your problems", "link": "your link", "feedback": "your feedback"}
_BODIES = {
    "handout": "Your own sheet for {} is attached. Its numbers are yours alone, so work from no other.",
    "link": "This link leads to your own sheet for {}. Whoever has it can answer as you, so keep it to yourself.",
    "feedback": "Your marks and feedback for {} are attached.",
}


@dataclass(frozen=True)
class Letter:
    student: Student
    what: What
    subject: str
    body: str
    attachments: tuple[Path, ...]
    edition: str
    """A hash of the address and of what the letter delivers. It changes when there is reason to send again."""
    link: str = ""


def write_letter(
    assignment: Assignment,
    student: Student,
    what: What,
    *,
    delivers: str,
    attachments: Sequence[Path] = (),
    message: str = "",
) -> Letter:
    """`delivers` is the sheet's code, the link, or the marks. `message` is the instructor's own paragraph."""
    title = one_line(assignment.title)
    link = delivers if what == "link" else ""
    due = f"{assignment.due} {assignment.timezone}".strip() if assignment.due and what != "feedback" else ""
    paragraphs = [
        f"Dear {one_line(student.name) or 'student'},",
        _BODIES[what].format(title),
        link,
        f"The class's due time is {due}." if due else "",
        message.strip(),
    ]
    subject = f"{one_line(assignment.course)}, {title}" if assignment.course else title
    return Letter(
        student,
        what,
        f"{subject}: {_SUBJECTS[what]}",
        "\n\n".join(filter(None, paragraphs)) + "\n",
        tuple(attachments),
        hashlib.sha256(f"{student.email.casefold()}\n{delivers}".encode()).hexdigest()[:32],
        link,
    )


def one_line(text: str) -> str:
    """Safe in a header: with no line break, and nothing that a mail program would decode into one."""
    return " ".join("".join(char if char.isprintable() else " " for char in text).split()).replace("=?", "= ?")


def address(email: str, name: str = "") -> Address | None:
    """None unless it is exactly one address."""
    if len(email) > 254 or "=?" in email or not (match := _ADDRESS.fullmatch(email)):
        return None
    try:
        return Address(one_line(name)[:200], match[1], match[2].encode("idna").decode())
    except UnicodeError:
        return None


def named_address(option: str, text: str) -> Address:
    """`name@example.edu` or `A Name <name@example.edu>`."""
    name, email = parseaddr(text) if "<" in text else ("", text.strip())
    if not (found := address(email, name)):
        raise InputError(f'{option}: {quote(text)} is not one address. Write it like "A Name <name@example.edu>".')
    return found


def as_message(letter: Letter, sender: Address | None, to: Address) -> EmailMessage:
    """The same bytes for the same letter: a date and a message id are added on sending."""
    wide = any(not one.addr_spec.isascii() for one in (sender, to) if one)
    message = EmailMessage((policy.SMTPUTF8 if wide else policy.SMTP).clone(cte_type="7bit"))
    if sender:
        message["From"] = sender
    message["To"] = to
    message["Subject"] = letter.subject
    message.set_content(letter.body)
    for path in letter.attachments:
        main, sub = _TYPES[path.suffix].split("/")
        charset = {"charset": "utf-8"} if main == "text" else None
        message.add_attachment(read_bytes(path), main, sub, filename=path.name, params=charset)
    if letter.attachments:
        message.set_boundary(f"=_{letter.edition}")
    return message
