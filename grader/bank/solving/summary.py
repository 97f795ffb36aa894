"""A solved variant as plain data, in the form that `grader solve --json` prints."""

from typing import Any

from grader import units
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs.amounts import Amount


def key_fields(key: Key) -> dict[str, Any]:
    return {"kind": key.kind, "value": key.value, "unit": key.unit, "tolerance": key.tolerance}


def summary(variant: Variant) -> dict[str, Any]:
    problem = variant.problem
    answers = []
    for letter, part in problem.parts.items():
        answer = {"part": letter, "ask": variant.plain(part.spec.ask), **key_fields(variant.keys[letter])}
        options = [variant.plain(part.spec.options[name]) for name in variant.options(part)]
        answers.append(answer | ({"options": options} if options else {}))
    return {
        "id": problem.id,
        "title": problem.title,
        "statement": variant.plain(problem.spec.statement),
        "given": {name: _given(variant, datum) for name, datum in variant.data.items()},
        "answers": answers,
    }


def _given(variant: Variant, datum: Amount | str) -> dict[str, Any]:
    if isinstance(datum, str):
        return {"value": datum, "unit": ""}
    numbers = list(map(float, datum.numbers))
    return {"value": numbers if len(numbers) > 1 else numbers[0], "unit": units.with_powers(datum.unit, variant.values)}
