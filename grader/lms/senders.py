"""Who sent a file, as each course system writes it into the names in its download."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from grader.course.directory import Directory
from grader.files.times import read_time
from grader.lms.gradescope import Upload
from grader.lms.groups import Groups, could_name, names_a_group
from grader.lms.worksheets import Listed

CANVAS = re.compile(
    r"(?P<name>[^ ]*?)(?P<late>_(?i:late))?_(?P<user>[1-9]\d*)_(?:(?P<attachment>[1-9]\d*)_|(?:text|link)\.html$)"
)
MOODLE = re.compile(r"(?P<name>[^_]*)_(?P<user>\d+)_assignsubmission_[a-z]+")
CANVAS_ANONYMOUS = re.compile(r"(?P<late>(?i:late)_)?anon_(?P<user>[A-Za-z0-9]{5})_(?:(?P<attachment>[1-9]\d*)_)?")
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
    name: str = ""
    """As the download gives it, where that may be a group's."""
    group: bool = False
    """`students` are then all its members, or none if they are not known."""


class Senders:
    def __init__(self, directory: Directory, listed: Mapping[str, Listed] = {}) -> None:
        self._directory = directory
        self._groups = Groups(directory.students.values(), listed)
        self._participants = {one.participant: student for student, one in listed.items() if one.participant}

    def find(self, parts: Sequence[str]) -> Sender | None:
        """The outermost, leftmost mark decides, because students choose every name after it."""
        for depth, part in enumerate(parts):
            # The first two names are the instructor's own, unless the path given is the submission itself.
            doubtful = depth < min(2, len(parts) - 1)
            part = part[:500]
            found = [
                self._canvas(part, doubtful),
                self._moodle(part),
                _blackboard(part, self._directory),
                _brightspace(part, self._directory),
            ]
            if marks := [mark for mark in found if mark]:
                return min(marks, key=lambda mark: mark[0])[1]
        return None

    def of_upload(self, key: str, upload: Upload) -> Sender:
        """The sender of a submission in Gradescope's download."""
        people = upload.submitters
        shown = " and ".join(one.name or one.email or one.sid for one in people)
        found = [one.on(self._directory) for one in people]
        if len(people) == 1:
            account = (people[0].email or people[0].sid or key).casefold()
            return Sender("Gradescope", account, shown, tuple(found[0]), sent=upload.sent)
        members = tuple(dict.fromkeys(fits[0] for fits in found if len(fits) == 1))
        account = "+".join(sorted((one.email or one.sid).casefold() for one in people))
        return Sender("Gradescope", account, shown, members, sent=upload.sent, group=True)

    def _canvas(self, part: str, doubtful: bool) -> tuple[int, Sender] | None:
        directory = self._directory
        if match := CANVAS_ANONYMOUS.match(part):
            sender = Sender("Canvas", match["user"], "an anonymous student", (), late=bool(match["late"]))
            return match.end("user"), sender
        if not (match := CANVAS.match(part)):
            return None
        name, late = match["name"], bool(match["late"])
        named = directory.having("name", name)
        students = directory.having("canvas_id", match["user"])
        members = () if named else self._groups.named(name)
        # "hw_1_2_final.txt" has the same shape, so small numbers count only beside a known name.
        least = 3 if students or not match["attachment"] else 5
        if not named and not members and len(match["attachment"] or match["user"]) < least:
            return None
        students = students or [one for one in named if "canvas_id" not in directory.students[one].keys]
        if doubtful and not students:
            return None
        # A group's file has the group's name and the number of one member.
        another = students and not could_name(name, directory.students[students[0]], run_together=True)
        if members or another or (not students and names_a_group(name)):
            if students and students[0] not in members:
                members = self._groups.around(students[0]) if names_a_group(name) else ()
            return match.end(), Sender("Canvas", f"group {name}", name, members, late=late, group=True)
        shown = f"{name} (user {match['user']})"
        return match.end(), Sender("Canvas", match["user"], shown, tuple(students), "canvas_id", late=late, name=name)

    def _moodle(self, part: str) -> tuple[int, Sender] | None:
        if not (match := MOODLE.match(part)):
            return None
        directory, name, number = self._directory, match["name"], match["user"]
        named = directory.having("name", name)
        # Participant numbers belong to one assignment, and the roster may be another's worksheet.
        listed = self._participants.get(number)
        numbered = [listed] if listed else directory.having("moodle_participant", number)
        # Groups are numbered from 1 too, so a number counts only beside its own name.
        numbered = [one for one in numbered if could_name(name, directory.students[one], any_script=False)]
        members = () if named else self._groups.named(name)
        if members or (not named and names_a_group(name)):
            return match.end(), Sender("Moodle", f"group {number}", name, members, group=True)
        students = [one for one in numbered if one in named] or named or numbered
        return match.end(), Sender("Moodle", number, f"{name} ({number})", tuple(students), name=name)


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
