"""Marking a student's answers to one problem."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader import units
from grader.bank.solving.expressions import expression
from grader.bank.solving.variant import Key, Variant
from grader.bank.specs.parts import Part
from grader.marking import accepted, explaining, followthrough, forecast, formulas
from grader.marking.consistency import has_other_index
from grader.marking.evidence import BY_HAND, Standing, Written, base_band, last_digit, number_written
from grader.marking.marks import Mark, Rules, Verdict
from grader.marking.reading import AnswerError, DecimalMark, Formula, names_direction, read_quantity
from grader.marking.responses import Response, prompt_for, respond
from grader.marking.slips import GENERAL, fits, general_slip

DEFAULT_RULES = Rules()

_CARRIED = 10
"""Rounding an earlier answer may move a later one by this many tolerances at most."""
_FOLLOWS = "The method is right, but the value that you carried forward is not."
_MAGNIFIED = "This follows from an earlier answer that passed, but is off by more than rounding. Check its method."
_OTHER_INDEX = "The power of the second in its unit should be the flow index."
_POINT_OR_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,]| ?[eE*x×])")
_RIGHT = ("correct", "penalised")
_STANDINGS: dict[str, Standing] = {"correct": "right", "penalised": "right", "follow-through": "carried"}


def mark_problem(
    variant: Variant,
    answers: Mapping[str, str],
    rules: Rules = DEFAULT_RULES,
    keys: Mapping[str, Key] | None = None,
    *,
    accept: Mapping[str, Sequence[str]] | None = None,
    explain: bool = True,
    decimal_marks: Mapping[str, DecimalMark | None] | None = None,
    queries: Mapping[str, str] | None = None,
    excused: Collection[str] = (),
) -> dict[str, Mark]:
    """A mark for each part, by letter. `keys` stands in for the variant's own, to mark as issued.

    `accept` holds, by letter, second right answers that have passed `accepted.check`. Without `explain`, a wrong
    number is not diagnosed. `decimal_marks` stand in for that of the rules, and an answer in `queries` is ambiguous
    for the reason given there; both are by letter. The parts in `excused` lose nothing for units or figures.
    """
    marker = _Marker(variant, rules, keys or variant.keys, accept or {}, excused)
    marks = {}
    for letter, part in variant.problem.parts.items():
        decimal_mark = (decimal_marks or {}).get(letter, rules.decimal_mark)
        marks[letter] = marker.mark(part, answers.get(letter, ""), decimal_mark, (queries or {}).get(letter, ""))
    return marker.explained(marks) if explain else marks


class _Marker:
    """Takes the parts in order, and remembers the answers that later ones may be worked from."""

    def __init__(
        self,
        variant: Variant,
        rules: Rules,
        keys: Mapping[str, Key],
        accept: Mapping[str, Sequence[str]],
        excused: Collection[str],
    ) -> None:
        self._excused = excused
        self._variant, self._rules, self._keys, self._accept = variant, rules, keys, accept
        self._right: dict[str, Any] = {}
        self._wrong: dict[str, Any] = {}
        self._allowed: dict[str, Any] = {}
        """By step: second answers that were accepted, and what was worked from them."""
        self._formulas: dict[bool, dict[str, Formula]] = {True: {}, False: {}}
        """By letter, those that are not the key's: the accepted and the wrong."""
        self._responses: dict[str, Response] = {}
        self._unsettled: list[str] = []

    def mark(self, part: Part, typed: str, decimal_mark: DecimalMark | None, query: str) -> Mark:
        try:
            if query:
                raise AnswerError("ambiguous", query)
            prompt = prompt_for(self._variant, part)
            response = respond(prompt, typed, decimal_mark, arithmetic=self._rules.arithmetic)
        except AnswerError as error:
            mark = self._unread(part, typed, error, decimal_mark)
            self._unsettled += [part.step] if part.step and mark.review else []
            return mark
        if response.formula:
            return self._expression(part, response.formula, Mark("wrong", 0.0, typed, response.echo))
        verdict, share, feedback = self._judged(part, response)
        value = response.reading.value if response.reading else None
        mark = Mark(
            verdict, share, typed, response.echo, feedback, value=value, accepted=part.spec.answer in self._allowed
        )
        if verdict != "wrong" and has_other_index(self._variant, part, response, self._responses):
            self._unsettled.append(part.spec.answer)
            return Mark("wrong-dimension", 0.0, typed, response.echo, _OTHER_INDEX, "wrong dimension", value, True)
        if verdict == "wrong" and (doubt := self._doubt(part, response, typed, decimal_mark)):
            mark = replace(mark, feedback=doubt, review=True)
        self._responses[part.letter] = response
        if (usable := followthrough.usable(self._variant, part, response, self._keys[part.letter])) is not None:
            (self._right if verdict in _RIGHT else self._wrong)[part.spec.answer] = usable
        return mark

    def explained(self, marks: dict[str, Mark]) -> dict[str, Mark]:
        """The marks, with an account of each wrong answer where the answers together bear one out."""
        parts = self._variant.problem.parts
        # What follows from an answer that passed has no earlier diagnosis to lean on, so it needs its own.
        wrong = [
            letter
            for letter in self._responses
            if marks[letter].verdict == "wrong" or marks[letter].feedback.startswith(_MAGNIFIED)
        ]
        if not wrong:
            return marks
        written = {
            parts[letter].spec.answer: self._written(
                parts[letter], "wrong" if letter in wrong else _STANDINGS.get(marks[letter].verdict, "wrong")
            )
            for letter in self._responses
            if parts[letter].step not in self._allowed
        }
        found = explaining.accounts(self._variant, list(written.values()))
        for letter in wrong:
            mark, part = marks[letter], parts[letter]
            if account := found.get(part.spec.answer) or self._wrong_option(part):
                feedback = f"{account.feedback} {mark.feedback}".strip()
                marks[letter] = replace(mark, feedback=feedback, mistake=account.mistake)
        return marks

    def _written(self, part: Part, standing: Standing) -> Written:
        response = self._responses[part.letter]
        if reading := response.reading:
            return number_written(
                self._variant, part, self._keys[part.letter], reading.value, reading.figures, standing
            )
        options = self._variant.options(part)
        names = tuple(options[ord(letter) - ord("A")] for letter in response.letters.split(", "))
        return Written(part.spec.answer, names[0] if part.kind == "choice" else names, standing, part.kind)

    def _wrong_option(self, part: Part) -> explaining.Account | None:
        for index, gives in self._variant.wrong_answers(part):
            if self._variant.answer(part, {part.spec.answer: gives}) == self._responses[part.letter].letters:
                return self._listed(index)
        return None

    def _unread(self, part: Part, typed: str, error: AnswerError, decimal_mark: DecimalMark | None) -> Mark:
        if error.reason == "blank":
            return Mark("blank", 0.0, typed)
        if error.reason != "wrong-dimension":
            return Mark(error.reason, 0.0, typed, feedback=str(error), review=True)
        # The right number with an odd unit may be a spelling that the reader does not know.
        key = self._keys[part.letter]
        review = any(fits(value, key) for value in _leading_values(typed, part.unit, decimal_mark))
        return Mark("wrong-dimension", 0.0, typed, feedback=str(error), mistake="wrong dimension", review=review)

    def _doubt(self, part: Part, response: Response, typed: str, decimal_mark: DecimalMark | None) -> str:
        """Why an answer that is wrong as read may not be wrong as meant."""
        key, reading = self._keys[part.letter], response.reading
        if reading and reading.basis:
            is_shifted = prompt_for(self._variant, part).basis not in (None, reading.basis)
            if is_shifted or general_slip(reading.value, key.value, part.unit, key.tolerance) == "gauge for absolute":
                return f"It is given as {reading.basis} pressure."
        if reading and reading.unrounded is not None and fits(reading.unrounded, key):
            return "It is right before it is rounded."
        if reading and fits(-reading.value, key) and names_direction(typed):
            return "Its words may stand for the sign."
        is_grouped = decimal_mark is None and _POINT_OR_THOUSANDS.search(typed)
        if reading and is_grouped and fits(1000 * reading.value, key):
            return "It is right if its point marks thousands."
        is_backwards = part.kind == "order" and response.letters.split(", ")[::-1] == key.value.split(", ")
        if is_backwards and re.search("<|(?<![-=])>", typed):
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
            self._variant.problem.parts[letter].step
            for letter, other in self._responses.items()
            if other.reading
            and other.reading.number == reading.number
            and part.kind == "number"
            and not fits(self._keys[letter].value, key)
        }
        return {name: value for name, value in self._wrong.items() if name not in repeated}

    def _judged(self, part: Part, response: Response) -> tuple[Verdict, float, str]:
        """The verdict, the share and the feedback."""
        key, reading = self._keys[part.letter], response.reading

        def matches(target: Any, within: Key = key) -> bool:
            return fits(reading.value, within, target) if reading else response.letters == target

        def follows_from(earlier: Mapping[str, Any], besides: Mapping[str, Any], within: Key = key) -> bool:
            targets = followthrough.consequences(self._variant, part, earlier, besides) if earlier else ()
            return any(matches(target, within) for target in targets)

        if matches(key.value):
            return self._penalised(part, response)
        seconds = (accepted.answer(self._variant, part, key, text) for text in self._accept.get(part.letter, ()))
        if any(second is not None and matches(second) for second in seconds) or follows_from(
            self._allowed, self._right
        ):
            self._allowed[part.spec.answer] = followthrough.as_step(self._variant, part, response)
            return self._penalised(part, response)
        is_near = reading is not None and abs(reading.value - key.value) < _CARRIED * key.tolerance
        if is_near and self._right:
            # A chart's spread is in this part's tolerance already, so it must not count a second time.
            bare = replace(key, tolerance=base_band(self._variant, part, key) / units.sized(part.unit).scale)
            if follows_from(self._rounded(0), {}) or (bare != key and follows_from(self._rounded(1), {}, bare)):
                return self._penalised(part, response)
        if share := self._rules.follow_through:
            carried = follows_from(self._worked_from(part, response), self._right)
            if carried or (is_near and follows_from(self._right, {})):
                _, kept, penalties = self._penalised(part, response)
                return "follow-through", share * kept, f"{_FOLLOWS if carried else _MAGNIFIED} {penalties}".strip()
        if part.kind == "choices" and self._rules.select_all_partial:
            chosen, right = set(response.letters.split(", ")), set(key.value.split(", "))
            # Ticking every box, or ticking at random, earns nothing on average.
            share = len(chosen & right) / len(right) - len(chosen - right) / max(1, len(part.spec.options) - len(right))
            if share > 0:
                return "partial", share, ""
        return "wrong", 0.0, ""

    def _rounded(self, chart: float) -> dict[str, Any]:
        """The earlier right answers that are off by no more than rounding, and this share of their charts' spread."""
        found = {}
        for letter, response in self._responses.items():
            part = self._variant.problem.parts[letter]
            if response.reading and part.band and part.step in self._right:
                answer = self._written(part, "right")
                digit = last_digit(response.reading.value, max(answer.figures, 2)) * units.sized(part.unit).scale
                if abs(answer.value - answer.right) <= max(digit - answer.last_digit, 0) + answer.window(
                    BY_HAND, chart
                ):
                    found[answer.step] = answer.value
        return found

    def _penalised(self, part: Part, response: Response) -> tuple[Verdict, float, str]:
        reading, rules = None if part.letter in self._excused else response.reading, self._rules
        faults = {}
        if reading and rules.needs_unit(part) and not reading.has_unit:
            faults[f"The unit, {units.pretty(part.unit)}, is missing."] = rules.missing_unit
        if reading and (most := rules.figure_limit(part)) and reading.figures > most:
            faults[f"The data do not support more than {most} significant figures."] = rules.excess_figures
        return ("penalised", max(0.0, 1 - sum(faults.values())), " ".join(faults)) if faults else ("correct", 1.0, "")

    def _expression(self, part: Part, formula: Formula, wrong: Mark) -> Mark:
        variant, key = self._variant, part.formula
        assert key is not None
        if formulas.equals(variant, part, formula, key):
            return replace(wrong, verdict="correct", share=1.0)
        seconds = (accepted.formula(part, text) for text in self._accept.get(part.letter, ()))
        is_accepted = any(formulas.equals(variant, part, formula, second) for second in seconds) or formulas.follows(
            variant, part, formula, self._formulas[True]
        )
        if not is_accepted and any(formulas.equals(variant, part, other, key) for other in formula.alternatives):
            feedback = "It is not clear how far a denominator, root or power reaches. Put brackets round it."
            return replace(wrong, verdict="ambiguous", feedback=feedback, review=True)
        if not is_accepted and formulas.is_unsolved(variant, part, formula):
            feedback = "The equation does not fix one value. Solve it for what is asked."
            return replace(wrong, feedback=feedback, review=True)
        follows = self._rules.follow_through and formulas.follows(variant, part, formula, self._formulas[False])
        self._formulas[is_accepted][part.letter] = formula
        if worked := formulas.as_step(variant, part, formula):
            (self._allowed if is_accepted else self._wrong).setdefault(*worked)
        if is_accepted:
            return replace(wrong, verdict="correct", share=1.0, accepted=True)
        if follows:
            feedback = "The method is right, but the formula that you carried forward is not."
            return replace(wrong, verdict="follow-through", share=self._rules.follow_through, feedback=feedback)
        for index, gives in variant.wrong_answers(part):
            if formulas.equals(variant, part, formula, expression(gives)):
                account = self._listed(index)
                return replace(wrong, feedback=account.feedback, mistake=account.mistake)
        slip = formulas.general_slip(variant, part, formula)
        return replace(wrong, feedback=GENERAL.get(slip, ""), mistake=slip)

    def _listed(self, index: int) -> explaining.Account:
        return explaining.Account(
            self._variant.plain(self._variant.problem.mistakes[index].spec.say), f"listed {index + 1}"
        )


def _leading_values(typed: str, unit: str, decimal_mark: DecimalMark | None) -> Iterator[float]:
    """What an answer comes to with ever more of its unit left off."""
    for end in [*re.finditer(r"(?<=\d)(?![\d.,])|(?<=\w)(?=[ /])", typed)][:8]:
        with suppress(AnswerError):
            yield read_quantity(typed[: end.start()], unit, decimal_mark=decimal_mark).value


def mark_practice(variant: Variant, answers: Mapping[str, str], rules: Rules = DEFAULT_RULES) -> dict[str, Mark]:
    """The same marks as homework gets, sooner where a problem is marked only a few times."""
    with forecast.skipped():
        return mark_problem(variant, answers, rules)
