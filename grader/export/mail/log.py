"""What was sent: a line of JSON for each step, on the disk before the next step is taken."""

import json
import os
from dataclasses import dataclass
from datetime import datetime, timezone
from pathlib import Path
from typing import Literal

from pydantic import ValidationError

from grader.errors import InputError
from grader.export.mail.letters import Letter
from grader.files import stored

FORMAT = 1

State = Literal["sending", "sent", "refused"]


@dataclass(frozen=True)
class Entry:
    """It holds neither a link nor a password."""

    format: int
    student: str
    what: str
    edition: str
    state: State
    """A last entry of `sending` means that the server may have taken the letter."""
    to: str
    when: datetime


class Log:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._entries: dict[tuple[str, str], list[Entry]] = {}
        data = path.read_bytes() if path.exists() else b""
        # A line that a kill cut short records a step that was never taken, or leaves the one before it in doubt.
        self._whole = data.rfind(b"\n") + 1
        for number, line in enumerate(data[: self._whole].splitlines(), 1):
            if line.strip():
                self._keep(_entry(line, f"{path}, line {number}"))

    @property
    def size(self) -> int:
        """Rises with each entry."""
        return self._whole

    def state(self, letter: Letter) -> State | None:
        """What became of this letter, unless another has gone since."""
        entries = self._entries.get((letter.student.id, letter.what))
        return entries[-1].state if entries and entries[-1].edition == letter.edition else None

    def add(self, letter: Letter, state: State) -> None:
        now = datetime.now(timezone.utc).replace(microsecond=0)
        entry = Entry(FORMAT, letter.student.id, letter.what, letter.edition, state, letter.student.email, now)
        with self._path.open("ab") as file:
            file.truncate(self._whole)
            self._whole += file.write(stored.adapter(Entry).dump_json(entry) + b"\n")
            file.flush()
            os.fsync(file.fileno())
        self._keep(entry)

    def _keep(self, entry: Entry) -> None:
        entries = self._entries.setdefault((entry.student, entry.what), [])
        if entry.state != "sending" and entries and entries[-1].state == "sending":
            entries.pop()
        # After a refusal, the student still has whatever went before.
        if entry.state != "refused":
            entries.append(entry)


def _entry(line: bytes, where: str) -> Entry:
    try:
        if (version := json.loads(line)["format"]) > FORMAT:
            raise InputError(f"{where}: written by a newer grader (format {version}). Upgrade grader to read it.")
        entry: Entry = stored.adapter(Entry).validate_json(line)
    except (ValueError, LookupError, TypeError, RecursionError, ValidationError):
        raise InputError(
            f"{where}: damaged, so who has had their mail is not known. Restore the file from a backup, or delete "
            "that line, in which case one student may be sent theirs again."
        ) from None
    return entry
