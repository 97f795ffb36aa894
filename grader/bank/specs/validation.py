"""Checking a YAML document against a pydantic model, with errors that name the line."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from grader.errors import InputError, did_you_mean
from grader.files.yamltext import Document

Checked = TypeVar("Checked", bound=BaseModel)

_MOST_SHOWN = 60
_UNION_BRANCH = re.compile(r"\[key\]|(list|dict|function)\S*\[.*|constrained-\w+")
"""What pydantic puts in a location that is no key of the file."""


def validate(model: type[Checked], document: Document) -> Checked:
    if not isinstance(document.data, dict):
        raise InputError(f"{document.name}: expected lines of the form `name: value`. `grader new` writes an example.")
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        # A value that may also be a mapping fails as both, and only its own fault is of use.
        faults = error.errors()
        telling = [fault for fault in faults if not str((fault["loc"] or [""])[-1]).startswith("dict[")]
        lines = (_describe(fault, model, document) for fault in (telling or faults)[:_MOST_SHOWN])
        raise InputError("\n".join(dict.fromkeys(lines))) from None


@contextmanager
def at(document: Document, *place: str | int) -> Iterator[None]:
    """Give any ValueError raised within the file, line and field that it comes from."""
    try:
        yield
    except ValueError as error:
        raise InputError(f"{document.where(place)}: {error}") from None


def _describe(fault: Any, model: type[BaseModel], document: Document) -> str:
    place = [key for key in fault["loc"] if not _UNION_BRANCH.fullmatch(str(key))]
    message = fault["msg"].removeprefix("Value error, ")
    if fault["type"] == "extra_forbidden":
        advice = did_you_mean(str(fault["loc"][-1]), _field_names(model))
        message = "no such field." + (advice or " Remove it; or, inside { }, put quotes round text that holds a comma.")
    elif fault["type"] == "missing":
        message = "this is missing. Add it."
    elif place == ["format"] and fault["type"] == "less_than_equal":
        message = "this file is from a newer grader. Upgrade grader to read it."
    elif fault["type"] == "model_type":
        message = "expected `name: value` fields here."
    elif fault["type"] == "string_type":
        message = "expected text. Put quotes round text that holds a colon or starts with a bracket or brace."
    return f"{document.where(place)}: {message}"


def _field_names(kind: Any) -> set[str]:
    if isinstance(kind, type) and not get_args(kind) and issubclass(kind, BaseModel):
        fields = kind.model_fields
        own = {field.alias or name for name, field in fields.items()}
        return own.union(*(_field_names(field.annotation) for field in fields.values()))
    return set().union(*map(_field_names, get_args(kind)))
