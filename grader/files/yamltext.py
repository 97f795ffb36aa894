"""YAML read as text: every scalar stays a string, so `00123`, `2.10` and `no` arrive as they were written."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import yaml

from grader.errors import InputError
from grader.files.comments import doubtful_comments

MAX_DEPTH = 20
MAX_CHARACTERS = 1_000_000

Place = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Document:
    """Nested dicts, lists and strings, with the line of each."""

    name: str
    data: Any
    lines: dict[Place, int]
    text: str = ""

    @property
    def notes(self) -> list[str]:
        """On comments that may have been meant as text."""
        return doubtful_comments(self.text, self.name)

    def where(self, place: Sequence[str | int]) -> str:
        """`file, line 7, given.d`, with the line of the nearest enclosing field that exists."""
        known = tuple(place)
        while known and known not in self.lines:
            known = known[:-1]
        field = ".".join(str(key + 1 if isinstance(key, int) else key) for key in place)
        return ", ".join(filter(None, [self.name, f"line {self.lines[known]}" if known else "", field]))


def parse(text: str, name: str) -> Document:
    """Read one YAML document. Aliases, deep nesting and keys given twice are refused."""
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"{name}: longer than {MAX_CHARACTERS:,} characters. Is it the right file?")
    document = Document(name, None, {})
    # Word processors and web pages turn the space after a colon into one that YAML does not count.
    text = text.replace(":\u00a0", ": ")
    try:
        events = (event for event in yaml.parse(text, Loader=_LOADER) if not isinstance(event, _FRAMING))
        first = next(events, None)
        data = None if first is None else _build(first, events, (), document)
        if (extra := next(events, None)) is not None:
            raise InputError(f"{name}, line {_line(extra)}: a second document starts here. Remove the `---`.")
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(
            f"{name}{line}: not valid YAML ({error.problem}). Indent with spaces, and put quotes round "
            'text that holds a colon or " #", or starts with a bracket, brace or quote.'
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{name}: holds characters that are not text. Save it as UTF-8 plain text.") from None
    return Document(name, data, document.lines, text)


_FRAMING = (yaml.StreamStartEvent, yaml.StreamEndEvent, yaml.DocumentStartEvent, yaml.DocumentEndEvent)


def _line(event: Any) -> int:
    return event.start_mark.line + 1


def _build(event: Any, events: Iterator[Any], place: Place, document: Document) -> Any:
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    at = f"{document.name}, line {_line(event)}"
    if isinstance(event, yaml.AliasEvent):
        raise InputError(f"{at}: YAML aliases (*name) are not read. Write the value out, or quote the text.")
    if len(place) >= MAX_DEPTH:
        raise InputError(f"{at}: nested more than {MAX_DEPTH} deep. Flatten it.")
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            document.lines[(*place, len(items))] = _line(item)
            items.append(_build(item, events, (*place, len(items)), document))
        return items
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        at = f"{document.name}, line {_line(key)}"
        if not isinstance(key, yaml.ScalarEvent):
            raise InputError(f"{at}: a name was expected. Put quotes round text that starts with a brace.")
        if key.value in mapping:
            raise InputError(f'{at}: "{key.value}" is given twice. Remove one.')
        document.lines[(*place, key.value)] = _line(key)
        mapping[key.value] = _build(next(events), events, (*place, key.value), document)
    return mapping
