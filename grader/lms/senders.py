"""Who sent a file, as each course system writes it into the names in its download."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.course.directory import Directory
from grader.files.times import read_time

CANVAS = re.compile(
    r"(?P<name>[^ ]*?)(?P<late>_LATE)?_(?P<user>[1-9]\d*)_(?:(?P<attachment>[1-9]\d*)_|(?:text|link)\.html$)"
)
MOODLE = re.compile(r"(?P<name>[^_]*)_(?P<user>\d+)_assignsubmission_[a-z]+")
_CANVAS_ANONYMOUS = re.compile(r"(?P<late>LATE_)?anon_(?P<user>[A-Za-z0-9]{5})_")
_BLACKBOARD = re.compile(r"(?P<front>.+?)_attempt_(?P<time>\d{4}(?:-\d\d){5})(?P<receipt>\.txt$)?")
_BRIGHTSPACE = re.compile(
    r"(?P<user>\d+)-\d+ - (?P<name>.+?) - (?P<time>[^-]{0,20}\d{4},? (?:at )?\d{1,2}[:_h]?\d\d(?: [AP]M)?)(?= - |$|\.)"
)


@dataclass(frozen=True)
class Sender:
    system: str
    account: str
    """The system's own key for the sender. Only attempts from one account can be put in order."""
    shown: str
    students: tuple[str, ...]
    """Who on the roster that can be."""
    key: str = ""
    """A key that never changes between assignments: a student who has another value for it is not the sender."""
    sent: datetime | None = None
    late: bool = False
    receipt: bool = False


def find_sender(parts: Sequence[str], directory: Directory) -> Sender | None:
    """The outermost, leftmost mark decides, because students choose every name after it."""
    for depth, part in enumerate(parts):
        # The first two names are the instructor's own, unless the path given is the submission itself.
        doubtful = depth < min(2, len(parts) - 1)
        part = part[:500]
        found = [
            _canvas(part, directory, doubtful),
            _moodle(part, directory),
            _blackboard(part, directory),
            _brightspace(part, directory),
        ]
        if marks := [mark for mark in found if mark]:
            return min(marks, key=lambda mark: mark[0])[1]
    return None


def _canvas(part: str, directory: Directory, doubtful: bool) -> tuple[int, Sender] | None:
    if match := _CANVAS_ANONYMOUS.match(part):
        return match.end(), Sender("Canvas", match["user"], "an anonymous student", (), late=bool(match["late"]))
    if not (match := CANVAS.match(part)):
        return None
    named = directory.having("name", match["name"])
    students = directory.having("canvas_id", match["user"])
    # "hw_1_2_final.txt" has the same shape, so small numbers count only beside a known name.
    if not named and len(match["attachment"] or match["user"]) < (3 if students or not match["attachment"] else 5):
        return None
    students = students or [one for one in named if "canvas_id" not in directory.students[one].keys]
    if doubtful and not students:
        return None
    shown = f"{match['name']} (user {match['user']})"
    return match.end(), Sender("Canvas", match["user"], shown, tuple(students), "canvas_id", late=bool(match["late"]))


def _moodle(part: str, directory: Directory) -> tuple[int, Sender] | None:
    if not (match := MOODLE.match(part)):
        return None
    # Participant numbers belong to one assignment, and the roster may be another's worksheet.
    students = directory.having("moodle_participant", match["user"]) or directory.having("name", match["name"])
    return match.end(), Sender("Moodle", match["user"], f"{match['name']} ({match['user']})", tuple(students))


def _blackboard(part: str, directory: Directory) -> tuple[int, Sender] | None:
    if not (match := _BLACKBOARD.match(part)):
        return None
    # Both the title and the username may hold "_": the longest username on the roster is meant.
    words = match["front"].split("_")
    logins = ["_".join(words[start:]) for start in range(1, len(words))] or words
    login = next((login for login in logins if directory.account(login)), logins[0])
    sent = read_time("{}-{}-{} {}:{}:{}".format(*match["time"].split("-")))
    students = tuple(directory.account(login))
    return match.end(), Sender("Blackboard", login, login, students, "username", sent, receipt=bool(match["receipt"]))


def _brightspace(part: str, directory: Directory) -> tuple[int, Sender] | None:
    if not (match := _BRIGHTSPACE.match(part)):
        return None
    # Some sites put a username or an id beside the name.
    fields = match["name"].split(" - ")
    found = [*map(directory.account, fields), *(directory.having("name", field) for field in fields)]
    students = next(filter(None, found), [])
    sent = read_time(re.sub(r"(?:at )?(\d\d?)[:_h]?(\d\d)(?=( [AP]M)?$)", r"\1:\2", match["time"]))
    return match.end(), Sender("Brightspace", match["user"], match["name"], tuple(students), sent=sent)
