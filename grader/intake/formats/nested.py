"""Answers in JSON or YAML."""

import json
import re
from dataclasses import dataclass, replace
from typing import Any

from grader.errors import InputError, quote
from grader.files import limits, yamltext
from grader.files.comments import with_hashes_kept, without_comment
from grader.files.headings import role_of, squash
from grader.files.workbooks import NativeNumber
from grader.intake.answerset import AnswerSet, Draft, field_name
from grader.intake.formats.labels import read_label, read_part
from grader.intake.formats.lines import read_lines
from grader.intake.formats.units import with_unit


@dataclass(frozen=True)
class _Object:
    """A mapping that keeps keys given twice."""

    pairs: list[tuple[str, Any]]


def read_json(text: str, name: str) -> list[AnswerSet]:
    if len(text) > limits.JSON_CHARACTERS:
        raise InputError(f"{name}: is longer than {limits.JSON_CHARACTERS:,} characters. Is it the right file?")
    try:
        data = json.loads(
            text, object_pairs_hook=_Object, parse_float=NativeNumber, parse_int=NativeNumber, parse_constant=str
        )
        return _sheets(data, name)
    except json.JSONDecodeError as error:
        raise InputError(
            f'{name}, line {error.lineno}: not valid JSON ({error.msg}). Write it as {{"1a": "1.03 m/s"}}.'
        ) from None
    except RecursionError:
        raise InputError(f"{name}: is nested far too deep. Flatten it.") from None


def read_yaml(text: str, name: str) -> list[AnswerSet]:
    try:
        data = yamltext.parse(with_hashes_kept(text), name).data
    except InputError:
        # A label given twice, or a stray indent, spoils YAML but not plain lines.
        sheet = read_lines(text, name)
        values = [sheet.student, *sheet.answers.values(), *(v for texts in sheet.conflicts.values() for v in texts)]
        if sheet.fault or sheet.notes or any(value.startswith(tuple("[{\"'*&|>!")) for value in values):
            raise
        return [sheet]
    if not isinstance(data, dict | list):
        return [read_lines(text, name)]
    first, *others = _sheets(_from_yaml(data), name)
    return [replace(first, notes=(*first.notes, *_cut_answers(text))), *others]


def _cut_answers(text: str) -> list[str]:
    """Notes on unquoted answers that YAML ends at a `#` that may be part of them."""
    notes = []
    for number, line in enumerate(text.split("\n") if "#" in text else (), 1):
        key, _, value = line.partition(":")
        if read_label(key) and re.search(r"\s#", value) and not value.lstrip().startswith(("'", '"')):
            kept, doubt = without_comment(line)
            if doubt or "#" in kept:
                notes.append(f'Line {number}: what follows "#" was taken as a comment. Put quotes round the answer.')
    return notes[: limits.NOTES_PER_SHEET]


def _from_yaml(data: Any) -> Any:
    if isinstance(data, dict):
        return _Object([(key, _from_yaml(value)) for key, value in data.items()])
    if isinstance(data, list):
        return [_from_yaml(item) for item in data]
    return None if data in ("~", "null", "Null", "NULL") else data


def _sheets(data: Any, name: str) -> list[AnswerSet]:
    shared: list[tuple[str, Any]] = []
    if isinstance(data, _Object):
        lists = [pair for pair in data.pairs if squash(pair[0]) in ("students", "submissions", "responses")]
        if len(lists) == 1 and isinstance(lists[0][1], list | _Object):
            shared, data = [pair for pair in data.pairs if pair is not lists[0]], lists[0][1]
    if isinstance(data, _Object) and data.pairs and all(_is_student(*pair) for pair in data.pairs):
        data = [_Object([("student", key), *value.pairs]) for key, value in data.pairs]
    several = isinstance(data, list) and data and all(isinstance(item, _Object) and _names(item) for item in data)
    items = data if several else [data]
    if len(items) * len(shared) > limits.SHEET_CELLS:
        raise InputError(f"{name}: holds far more entries than a class has. Is it the right file?")
    sheets = []
    for number, item in enumerate(items, 1):
        draft = Draft(f"{name}, entry {number}" if len(items) > 1 else name)
        _take(_Object(shared), draft)
        _take(item, draft)
        sheets.append(draft.finish())
    return sheets


def _is_student(key: str, value: Any) -> bool:
    """Whether a pair is an id with answers under it, as against a problem with its parts."""
    if not isinstance(value, _Object) or role_of(key) == "answer":
        return False
    return any(read_label(inner) or squash(inner) == "answers" for inner, _ in value.pairs)


def _names(item: _Object) -> bool:
    return any(field_name(key) in ("student", "sheet", "email") for key, _ in item.pairs)


def _take(data: Any, draft: Draft) -> None:
    if isinstance(data, list):
        for item in data:
            _take(item, draft)
    elif isinstance(data, _Object):
        _take_object(data, draft)
    elif text := _text(data):
        draft.note(f"{quote(text)} has no label, so it was not graded. Put its label before it.")


def _take_object(data: _Object, draft: Draft) -> None:
    pairs = data.pairs
    named = [pair for pair in pairs if role_of(pair[0]) == "label"]
    if named and (label := read_label("".join(_text(value) or "" for _, value in named))):
        _answer(label, _Object([pair for pair in pairs if role_of(pair[0]) in ("answer", "unit")]), draft)
        pairs = [pair for pair in pairs if role_of(pair[0]) not in ("label", "answer", "unit")]
    for key, value in pairs:
        if label := read_label(key):
            _answer(label, value, draft)
        elif (name := field_name(key)) and (text := _text(value)) is not None:
            draft.header(name, text)
        elif isinstance(value, list | _Object) and (name or squash(key) in ("answers", "problems", "parts")):
            _take(value, draft)
        else:
            draft.note(f"{quote(key)} is not a label, so it was not graded. Labels look like 1a.")


def _answer(label: str, value: Any, draft: Draft) -> None:
    if isinstance(value, _Object) and label.isdigit() and all(read_part(key) for key, _ in value.pairs):
        for key, inner in value.pairs:
            _answer(f"{label}{read_part(key)}", inner, draft)
        return
    text = _text(value)
    if isinstance(value, _Object):
        by_role = {role_of(key): _text(inner) for key, inner in value.pairs}
        if len(by_role) == len(value.pairs) and by_role.keys() <= {"answer", "unit"} and None not in by_role.values():
            text = with_unit(by_role.get("answer") or "", by_role.get("unit") or "")
    if text is None:
        draft.note(f'{label} is nested in a way that was not understood. Write it as one text, such as "1.03 m/s".')
    elif label.isdigit() and value == "":
        # YAML reads {1a: 1,5} as two keys.
        draft.note(f"{label} stands alone with no answer. If it follows a decimal comma, put the number in quotes.")
    else:
        draft.answer(label, text)


def _text(value: Any) -> str | None:
    """A scalar or a flat list as text; None for anything deeper."""
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    if isinstance(value, str):
        return type(value)(re.sub("[\ud800-\udfff]", "\ufffd", value))
    if isinstance(value, list) and not any(isinstance(item, list | _Object) for item in value):
        return ", ".join(_text(item) or "" for item in value)
    return None
