"""Telling a `#` that belongs to the text, as in `Homework #3`, from one that starts a comment."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from grader.errors import quote

_PROSE = frozenset(
    "title course instructions statement text ask why say hint hints options means label alt caption adapted erratum "  # noqa: SIM905
    "beyond_range work item assignment student id name".split()
)
"""Fields that hold words. After a number or a formula, a `#` is always a comment."""
_IDS = frozenset(("id", "student"))
_PART_OF_TEXT = re.compile(r" {1,2}#(?:\d|/| ?\d+[.,:;)]?(?:$|  )| of )")
_PLAINLY_A_COMMENT = re.compile(r"(?:\s{2,}|\t)#+(?:\s|$)")
_MAY_HOLD_ONE = re.compile(r"(?m)^ *[^\s#].*\s#|^ +#\S")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class _Cut:
    """Unquoted YAML text with a `#` after it."""

    start: int
    end: int
    tail: str
    """The rest of the line, or the next line where that carries the text on."""
    line: int
    is_text: bool


def with_hashes_kept(text: str) -> str:
    """The YAML with quotes put round any text that would lose its `#3`.

    The result means the same to any YAML reader, so a spec that is stored as text never changes its meaning.
    """
    for cut in reversed([cut for cut in _cuts(text) if cut.is_text]):
        own = cut.tail[:3] + re.split(r"\s{2,}#+(?:\s|$)", cut.tail[3:])[0].rstrip()
        whole = (text[cut.start : cut.end] + own).strip().replace("'", "''")
        text = f"{text[: cut.start]}{' ' * (cut.start == cut.end)}'{whole}'{text[cut.end + len(own) :]}"
    return text


def doubtful_comments(text: str, name: str) -> list[str]:
    """A note on each comment in the YAML that may have been meant as text."""
    return [
        f"{name}, line {cut.line}: {quote(cut.tail.strip())} is taken as a comment, and left out. If it is part of "
        'the text, put quotes round the whole. If it is a comment, put two spaces before the "#" and one after.'
        for cut in _cuts(text)
    ]


def without_comment(line: str) -> tuple[str, str]:
    """A line of an answer file up to its comment, and a note if that may have been part of the answer."""
    # "#/ft3" is pounds, and "#3" straight after the label is the answer.
    match = re.search(r"(?<![:=\s])\s+#(?!/)|\s#(?![\d/])", line)
    if not match:
        return line, ""
    kept, tail = line[: match.start()].rstrip(), line[match.start() :].strip()
    plain = re.match(r"#+\s+[^\d\s]", tail) and not tail.startswith("# of ")
    return kept, "" if plain else f"{quote(tail)} after {quote(kept)} was taken as a comment, and left out."


def _cuts(text: str) -> list[_Cut]:
    if not _MAY_HOLD_ONE.search(text):
        return []
    starts = [0, *(found.end() for found in re.finditer("\n", text))]
    cuts = []
    try:
        for event, keys, in_brackets in _plain_values(text):
            start, end = (starts[mark.line] + mark.column for mark in (event.start_mark, event.end_mark))
            tail, below = re.match(r"(.*)\n?(.*)", text[end : end + 2000]).groups()  # type: ignore[union-attr]
            prose = _is_prose(keys, event.value)
            line = event.end_mark.line + 1
            if re.match(r"\s+#", tail) and not _PLAINLY_A_COMMENT.match(tail):
                is_text = bool(_PART_OF_TEXT.match(tail)) and prose and not in_brackets
                if prose or tail.lstrip().startswith("#/"):
                    cuts.append(_Cut(start, end, tail, line, is_text))
            elif prose and event.value and not tail.strip() and re.match(r" +#\d", below):
                cuts.append(_Cut(start, end, below, line + 1, is_text=False))
    except (yaml.YAMLError, UnicodeError, IndexError):
        # Whoever parses the text reports its fault; what came before it still counts.
        pass
    return cuts


def _is_prose(keys: list[str], value: str) -> bool:
    if keys and keys[-1] in _IDS:
        # "student: #00123" is an id, but "id: levenspiel-2.5 #1" has a comment.
        return not value
    return bool(keys) and (keys[-1] in _PROSE or keys[-2:-1] in (["options"], ["hints"]))


def _plain_values(text: str) -> Iterator[tuple[Any, list[str], bool]]:
    """Each unquoted value, the keys that lead to it, and whether it is inside brackets."""
    levels: list[list[Any]] = []  # For each collection that is open: its start, and the key that awaits a value.
    for event in yaml.parse(text, Loader=_LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            levels.append([event, None])
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            levels.pop()
        elif isinstance(event, yaml.ScalarEvent) and levels:
            if isinstance(levels[-1][0], yaml.MappingStartEvent) and levels[-1][1] is None:
                levels[-1][1] = event.value
                continue
            if not event.style:
                yield event, [key for _, key in levels[-3:] if key is not None], bool(levels[-1][0].flow_style)
        if levels:
            levels[-1][1] = None
