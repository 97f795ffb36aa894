"""A problem bank and auto-grader for fluid flow and heat exchange. docs/api.md describes these names."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grader.api import Bank, Mark, Part, Variant, grade_folder, load_bank
    from grader.errors import InputError
    from grader.marking.reading import AnswerError, read_answer

__all__ = ["AnswerError", "Bank", "InputError", "Mark", "Part", "Variant", "grade_folder", "load_bank", "read_answer"]

_HOMES = {"InputError": "errors", "AnswerError": "marking.reading", "read_answer": "marking.reading"}


def __getattr__(name: str) -> object:
    # Loaded on first use, so that the command starts quickly.
    if name not in __all__:
        raise AttributeError(f"module 'grader' has no attribute {name!r}")
    return getattr(importlib.import_module(f"grader.{_HOMES.get(name, 'api')}"), name)
