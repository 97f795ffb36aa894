"""Marking a student's answers to one problem."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader import units
from grader.bank.solving import symbolic_parts
from grader.bank.solving.expressions import expression
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs.parts import Part
from grader.marking import accepted, followthrough
from grader.marking.marks import Mark, Rules
from grader.marking.reading import AnswerError, DecimalMark, Formula, names_direction, read_quantity
from grader.marking.responses import Response, prompt_for, respond
from grader.marking.slips import GENERAL, fits, general_slip

DEFAULT_RULES = Rules()

_CARRIED = 10
"""Rounding an earlier answer may move a later one by this many tolerances at most."""


def mark_problem(
    variant: Variant,
    answers: Mapping[str, str],
    rules: Rules = DEFAULT_RULES,
    keys: Mapping[str, Key] | None = None,
    *,
    accept: Mapping[str, Sequence[str]] | None = None,
) -> dict[str, Mark]:
    """A mark for each part, by letter. `keys` stands in for the variant's own, to mark as issued.

    `accept` holds, by letter, second right answers that have passed `accepted.check`.
    """
    marker = _Marker(variant, rules, keys or variant.keys, accept or {})
    return {letter: marker.mark(part, answers.get(letter, "")) for letter, part in variant.problem.parts.items()}


class _Marker:
    """Takes the parts in order, and remembers the answers that later ones may be worked from."""

    def __init__(
        self, variant: Variant, rules: Rules, keys: Mapping[str, Key], accept: Mapping[str, Sequence[str]]
    ) -> None:
        self._variant, self._rules, self._keys, self._accept = variant, rules, keys, accept
        self._allowed: dict[str, Any] = {}
        self._right: dict[str, Any] = {}
        self._wrong: dict[str, Any] = {}
        self._numbers: dict[str, tuple[float, Key]] = {}
        self._unsettled: list[str] = []
        self._mistakes_seen: set[int] = set()

    def mark(self, part: Part, typed: str) -> Mark:
        try:
            response = respond(prompt_for(self._variant, part), typed, self._rules.decimal_mark)
        except AnswerError as error:
            mark = self._unread(part, typed, error)
            self._unsettled += [part.step] if part.step and mark.review else []
            return mark
        wrong = Mark("wrong", 0.0, typed, response.echo, value=response.reading.value if response.reading else None)
        if response.formula:
            return self._expression(part, response.formula, wrong)
        mark = self._value(part, response, wrong)
        if mark.verdict == "wrong" and (doubt := self._doubt(part, response, mark)):
            mark = replace(mark, feedback=f"{mark.feedback} {doubt}".strip(), review=True)
        if response.reading:
            self._numbers[part.spec.answer] = response.reading.number, self._keys[part.letter]
        value = followthrough.usable(self._variant, part, response, self._keys[part.letter])
        if value is not None:
            (self._right if mark.verdict in ("correct", "penalised") else self._wrong)[part.spec.answer] = value
        return mark

    def _unread(self, part: Part, typed: str, error: AnswerError) -> Mark:
        if error.reason == "blank":
            return Mark("blank", 0.0, typed)
        if error.reason != "wrong-dimension":
            return Mark(error.reason, 0.0, typed, feedback=str(error), review=True)
        # The right number with an odd unit may be a spelling that the reader does not know.
        key = self._keys[part.letter]
        review = any(fits(value, key) for value in _leading_values(typed, part.unit, self._rules.decimal_mark))
        return Mark("wrong-dimension", 0.0, typed, feedback=str(error), mistake="wrong dimension", review=review)

    def _doubt(self, part: Part, response: Response, mark: Mark) -> str:
        """Why an answer that is wrong as read may not be wrong as meant."""
        key, reading = self._keys[part.letter], response.reading
        if reading and reading.basis:
            is_shifted = part.spec.basis not in (None, reading.basis)
            if is_shifted or mark.mistake == "gauge for absolute":
                return f"It is given as {reading.basis} pressure."
        if reading and fits(-reading.value, key) and names_direction(mark.typed):
            return "Its words may stand for the sign."
        is_backwards = part.kind == "order" and response.letters.split(", ")[::-1] == key.value.split(", ")
        if is_backwards and re.search("<|(?<![-=])>", mark.typed):
            return "The letters stand in the opposite order to the one asked for."
        if self._rules.follow_through and part.step in self._variant.problem.solver.affected(self._unsettled):
            return "It may follow from an earlier answer that could not be read."
        return ""

    def _worked_from(self, part: Part, response: Response) -> dict[str, Any]:
        """The earlier wrong answers that this one may be worked from. One number in every box is no working."""
        key, reading = self._keys[part.letter], response.reading
        if reading is None:
            return self._wrong
        if not followthrough.is_physical(part, reading.value, key):
            return {}
        repeated = {
            name
            for name, (number, its_key) in self._numbers.items()
            if number == reading.number and part.kind == "number" and not fits(its_key.value, key)
        }
        return {name: value for name, value in self._wrong.items() if name not in repeated}

    def _value(self, part: Part, response: Response, wrong: Mark) -> Mark:
        key = self._keys[part.letter]

        def matches(target: Any) -> bool:
            return fits(response.reading.value, key, target) if response.reading else response.letters == target

        def follows_from(earlier: Mapping[str, Any]) -> bool:
            return any(map(matches, followthrough.consequences(self._variant, part, earlier)))

        # An earlier answer that was right but rounded may carry a later one just past its tolerance.
        is_near = wrong.value is not None and abs(wrong.value - key.value) < _CARRIED * key.tolerance
        if matches(key.value) or (is_near and follows_from(self._right)):
            return self._penalise(part, response, replace(wrong, verdict="correct", share=1.0))
        seconds = (accepted.answer(self._variant, part, key, text) for text in self._accept.get(part.letter, ()))
        if any(second is not None and matches(second) for second in seconds) or (
            self._allowed and follows_from(self._allowed)
        ):
            if (value := followthrough.as_step(self._variant, part, response)) is not None:
                self._allowed[part.spec.answer] = value
            return self._penalise(part, response, replace(wrong, verdict="correct", share=1.0))
        share = self._rules.follow_through
        if share and (carried := self._worked_from(part, response)) and follows_from(self._right | carried):
            feedback = "The method is right, but the value that you carried forward is not."
            kept = self._penalise(part, response, replace(wrong, share=1.0))
            feedback = f"{feedback} {kept.feedback}".strip()
            return replace(wrong, verdict="follow-through", share=share * kept.share, feedback=feedback)
        for index, run in self._variant.mistake_runs(part):
            target = self._variant.answer(part, run)
            # Picking the same wrong option is no evidence of a mistake, unless a number has shown it too.
            if target is not None and matches(target) and (part.kind == "number" or index in self._mistakes_seen):
                self._mistakes_seen.add(index)
                return self._listed(index, wrong)
        if part.kind == "choices" and self._rules.select_all_partial:
            chosen, right = set(response.letters.split(", ")), set(key.value.split(", "))
            # Ticking every box, or ticking at random, earns nothing on average.
            share = len(chosen & right) / len(right) - len(chosen - right) / max(1, len(part.spec.options) - len(right))
            if share > 0:
                return replace(wrong, verdict="partial", share=share)
        if response.reading:
            slip = general_slip(response.reading, key)
            return replace(wrong, feedback=GENERAL.get(slip, ""), mistake=slip)
        for index, gives in self._variant.wrong_answers(part):
            if self._variant.answer(part, {part.spec.answer: gives}) == response.letters:
                return self._listed(index, wrong)
        return wrong

    def _penalise(self, part: Part, response: Response, mark: Mark) -> Mark:
        reading, rules = response.reading, self._rules
        if reading is None:
            return mark
        faults = {}
        if rules.needs_unit(part) and not reading.has_unit:
            faults[f"The unit, {units.pretty(part.unit)}, is missing."] = rules.missing_unit
        if (most := rules.figure_limit(part)) and reading.figures > most:
            faults[f"The data do not support more than {most} significant figures."] = rules.excess_figures
        if not faults:
            return mark
        return replace(mark, verdict="penalised", share=max(0.0, 1 - sum(faults.values())), feedback=" ".join(faults))

    def _expression(self, part: Part, formula: Formula, wrong: Mark) -> Mark:
        assert part.formula is not None
        points = symbolic_parts.points(self._variant.problem, part.letter)
        values = self._variant.values
        expected = symbolic_parts.sampled(part.formula, points, values)
        on_earth = symbolic_parts.with_constants(self._variant.problem, points)
        if symbolic_parts.agrees(expected, formula.evaluate, points) or (
            on_earth
            and symbolic_parts.agrees(
                symbolic_parts.sampled(part.formula, on_earth, values), formula.evaluate, on_earth
            )
        ):
            return replace(wrong, verdict="correct", share=1.0)
        for text in self._accept.get(part.letter, ()):
            second = accepted.formula(part, text)
            for at in filter(None, (points, on_earth)):
                if symbolic_parts.agrees(symbolic_parts.sampled(second, at, values), formula.evaluate, at):
                    return replace(wrong, verdict="correct", share=1.0)
        for index, gives in self._variant.wrong_answers(part):
            if symbolic_parts.agrees(
                symbolic_parts.sampled(expression(gives), points, values), formula.evaluate, points
            ):
                wrong = self._listed(index, wrong)
                break
        if any(symbolic_parts.agrees(expected, other.evaluate, points) for other in formula.alternatives):
            feedback = "It is not clear how far a denominator, root or power reaches. Put brackets round it."
            return replace(wrong, verdict="ambiguous", feedback=feedback, mistake="", review=True)
        factor = formula.evaluate(points[0]) / expected[0] if expected[0] else math.nan
        if not wrong.mistake and factor and symbolic_parts.agrees(expected, formula.evaluate, points, factor):
            slip = "sign" if abs(factor + 1) < symbolic_parts.AGREEMENT else "constant factor"
            return replace(wrong, feedback=GENERAL[slip], mistake=slip)
        return wrong

    def _listed(self, index: int, wrong: Mark) -> Mark:
        feedback = self._variant.plain(self._variant.problem.mistakes[index].spec.say)
        return replace(wrong, feedback=feedback, mistake=f"listed {index + 1}")


def _leading_values(typed: str, unit: str, decimal_mark: DecimalMark | None) -> Iterator[float]:
    """What an answer comes to with ever more of its unit left off."""
    for end in [*re.finditer(r"(?<=\d)(?![\d.,])|(?<=\w)(?=[ /])", typed)][:8]:
        with suppress(AnswerError):
            yield read_quantity(typed[: end.start()], unit, decimal_mark=decimal_mark).value
