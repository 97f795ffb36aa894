"""Who sent each submission in Gradescope's download, and when, from the `submission_metadata.yml` beside them."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

import yaml

from grader.course.directory import Directory
from grader.errors import InputError
from grader.files.text import decode
from grader.files.times import read_time

METADATA = "submission_metadata.yml"

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 100


@dataclass(frozen=True)
class Submitter:
    name: str
    sid: str
    email: str

    def on(self, directory: Directory) -> list[str]:
        """Who on the roster this can be."""
        by_email = directory.having("email", self.email) or directory.having("id", self.email)
        by_number = directory.having("id", self.sid) or directory.having("digits", self.sid.lstrip("0"))
        return [one for one in by_email if one in by_number] or by_email or by_number


@dataclass(frozen=True)
class Upload:
    submitters: tuple[Submitter, ...]
    """Several for a group; none for a scan that has not been matched to a student."""
    sent: datetime | None


def read_metadata(data: bytes, name: str) -> dict[str, Upload]:
    """By the name of each submission's folder or PDF."""
    people: dict[str, dict[str, dict[str, str]]] = {}
    times = {}
    try:
        for path, value in _values(decode(data, name)):
            people.setdefault(path[0], {})
            if path[1:] == ("created_at",):
                times[path[0]] = read_time(value)
            elif len(path) == 4 and path[1] == "submitters":
                people[path[0]].setdefault(path[2], {})[path[3]] = value
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{name}: is damaged. Export the submissions from Gradescope again.") from None
    if not any(people.values()):
        raise InputError(f"{name}: names no submitters. Export the submissions from Gradescope again.")
    return {
        key: Upload(
            tuple(Submitter(one.get("name", ""), one.get("sid", ""), one.get("email", "")) for one in found.values()),
            times.get(key),
        )
        for key, found in people.items()
    }


def _values(text: str) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each value with the keys above it. The file is large, may hold aliases, and may be several documents."""
    lists: list[bool] = []
    keys: list[str | None] = []
    anchored: dict[str | None, str] = {}
    # A document that ends with "..." is not always followed by the "---" that YAML wants.
    for event in yaml.parse(text.replace("\n...\n", "\n"), Loader=_LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            lists.append(isinstance(event, yaml.SequenceStartEvent))
            keys.append("0" if lists[-1] else None)
            if len(keys) > _DEEPEST:
                raise yaml.YAMLError
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            del lists[-1], keys[-1]
        elif isinstance(event, yaml.ScalarEvent | yaml.AliasEvent) and keys:
            if isinstance(event, yaml.ScalarEvent):
                anchored[event.anchor] = event.value
            value = anchored.get(event.anchor, "")
            if keys[-1] is None:
                keys[-1] = value.removeprefix(":")
                continue
            if len(keys) <= 4:
                yield tuple(key or "" for key in keys), value
        if keys:
            keys[-1] = str(int(keys[-1] or 0) + 1) if lists[-1] else None
