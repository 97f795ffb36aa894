"""Find my slip: holding the values that a student got on the way against the steps, without showing any."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from grader import units
from grader.bank.solving.solver import Replacement
from grader.bank.solving.variant import Variant
from grader.marking import explaining
from grader.marking.evidence import Written, last_digit, number_written
from grader.marking.mistakes import wording
from grader.marking.reading import AnswerError, Reading
from grader.marking.responses import Prompt, prompt_for, respond

_TEMPERATURE_BAND = 1.0
"""In kelvin, for a temperature that no part asks for."""
_BAND = 0.02


@dataclass(frozen=True)
class Waypoint:
    """A value that a student may have found on the way to a part."""

    step: str
    words: str
    symbol: str
    """TeX."""
    reason: str
    unit: str


@dataclass(frozen=True)
class Finding:
    text: str
    step: str | None = None
    """The first that differs."""
    unread: Mapping[str, str] = field(default_factory=dict)
    """By step, why what was typed cannot be read."""


def waypoints(variant: Variant, letter: str) -> list[Waypoint]:
    """The numbers that lead to a part's answer, in the order of the solution."""
    problem, goal = variant.problem, variant.problem.parts[letter].step
    feeding = problem.solver.feeding(goal) - {goal} if goal else frozenset()
    return [
        Waypoint(
            name, wording.step_words(problem, name), problem.symbol(name), wording.reason(problem, name), step.unit
        )
        for name, step in problem.spec.solver.items()
        if name in feeding and isinstance(variant.values[name], float)
    ]


def find_slip(variant: Variant, letter: str, offered: Mapping[str, str], answers: Mapping[str, str]) -> Finding:
    """`offered` holds what was typed for waypoints, by step; `answers`, for parts, by letter."""
    problem, goal = variant.problem, variant.problem.parts[letter].step
    steps = [point.step for point in waypoints(variant, letter)]
    asked = {part.step: part for part in problem.parts.values() if part.kind in ("number", "integer")}
    written, unread = list[Written](), dict[str, str]()
    for step in (name for name in problem.solver.steps if name in steps or (name == goal and name in asked)):
        part, own = asked.get(step), offered.get(step, "").strip() if step != goal else ""
        prompt = prompt_for(variant, part) if part else Prompt("number", problem.unit_of[step])
        try:
            reading = respond(prompt, own or (answers.get(part.letter, "") if part else ""), None).reading
        except AnswerError as error:
            unread |= {step: str(error)} if own else {}
        else:
            written += [_judged(variant, step, reading)] if reading else []
    if unread:
        return Finding("Some of these values could not be read. Mend them, or leave them empty.", unread=unread)
    if not [each for each in written if each.step != goal] and (steps or not written):
        return Finding("Give at least one value that you found on the way.")
    return _finding(variant, letter, written)


def _judged(variant: Variant, step: str, reading: Reading) -> Written:
    part = next((part for part in variant.problem.parts.values() if part.step == step), None)
    if part:
        key = variant.keys[part.letter]
        value = number_written(variant, part, key, reading.value, reading.figures, "right")
        return value if abs(reading.value - key.value) <= key.tolerance + 1e-9 else replace(value, standing="wrong")
    size, right = units.sized(variant.problem.unit_of[step]), variant.values[step]
    chart = sum(max(abs(run.get(step, right) - right) for run in runs) for runs in variant.spread_runs.values())
    band = _TEMPERATURE_BAND if size.is_temperature else _BAND * abs(right)
    digit = last_digit(reading.value, max(reading.figures or 6, 3)) * size.scale
    in_proportion = bool(right) and not size.is_temperature
    value = Written(
        step, size.to_si(reading.value), "right", "number", right, digit, band, chart, in_proportion, reading.figures
    )
    return (
        value
        if value.agrees(right) and abs(value.value - right) <= digit + band + chart
        else replace(value, standing="wrong")
    )


def _finding(variant: Variant, letter: str, written: list[Written]) -> Finding:
    problem = variant.problem
    wrong = [each for each in written if each.standing == "wrong"]
    if not wrong:
        if any(each.step == problem.parts[letter].step for each in written):
            return Finding("All of these agree with the solution, and so does your answer.")
        return Finding(
            "All of these agree with the solution. Any slip comes after them, or in a step that you left empty."
        )
    # In trial and error one slip spoils every value of the loop, so look for one that the others do not account for.
    culprit = next((each for each in wrong if not _follows(variant, each, written)), wrong[0])
    feeding = problem.solver.feeding(culprit.step, frozenset(each.step for each in written))
    untold = [name for name in feeding - {culprit.step} if name in problem.solver.steps]
    agreed = sum(each.standing == "right" for each in written)
    said = [f"{agreed} of your {len(written)} values {'agrees' if agreed == 1 else 'agree'}." if agreed else ""]
    said.append(f"The first to go wrong is {wording.step_words(problem, culprit.step)}.")
    others = [
        each
        if each is culprit or each not in wrong or not _follows(variant, each, written)
        else replace(each, standing="carried")
        for each in written
    ]
    if account := explaining.accounts(variant, others).get(culprit.step):
        said.append(account.feedback)
    else:
        said.append("The slip is in that step, or in one before it that you left empty." if untold else "")
        said.append(wording.reason(problem, culprit.step))
    return Finding(" ".join(filter(None, said)), culprit.step)


def _follows(variant: Variant, value: Written, written: list[Written]) -> bool:
    """Whether a value is what the student's other values lead to."""
    others = {each.step: Replacement.by(each.value) for each in written if each is not value}
    return bool(others) and value.agrees(variant.problem.solver.rerun(variant.values, others).get(value.step))
