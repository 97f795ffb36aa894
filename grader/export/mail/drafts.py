"""Letters as files, for an instructor whose mail server takes no login from a program."""

from collections.abc import Sequence
from email.headerregistry import Address
from pathlib import Path

from grader.errors import InputError
from grader.export.mail.letters import Letter, as_message
from grader.files import atomic
from grader.files.names import file_stem
from grader.files.spreadsheets import csv_bytes

TABLE = "mail-merge.csv"


def write_drafts(folder: Path, letters: Sequence[tuple[Letter, Address]], sender: Address | None) -> None:
    """One `.eml` each and a table. Nothing is overwritten, and no earlier draft is left among them to be sent."""
    by_path = {folder / f"{file_stem(letter.student.id)}.eml": (letter, to) for letter, to in letters}

    def content(path: Path) -> bytes:
        if path not in by_path:
            return _table([letter for letter, _ in letters])
        message = as_message(by_path[path][0], sender, by_path[path][1])
        # This makes Outlook open it ready to send, and not as a message received.
        message["X-Unsent"] = "1"
        return message.as_bytes()

    paths = [*by_path, folder / TABLE]
    for path in sorted([*folder.glob("*.eml"), *folder.glob(TABLE)]):
        if path not in paths or path.read_bytes() != content(path):
            raise InputError(f"{path}: is an earlier draft, or has been edited. Name a new folder, or empty this one.")
    for path in paths:
        atomic.write(path, content(path))


def _table(letters: Sequence[Letter]) -> bytes:
    most = max(len(letter.attachments) for letter in letters)
    head = ["student", "name", "email", "subject", "body", "link", *(f"attachment {n + 1}" for n in range(most))]
    rows = []
    for letter in letters:
        student, files = letter.student, [str(path.resolve()) for path in letter.attachments]
        cells = [student.id, student.name, student.email, letter.subject, letter.body, letter.link, *files]
        rows.append(cells + [""] * (len(head) - len(cells)))
    return csv_bytes([head, *rows])
