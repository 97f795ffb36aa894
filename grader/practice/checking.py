"""A student's own file: a practice set is marked; on a graded handout, answers are only read back."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from grader.bank.solving.solver import StepError
from grader.bank.solving.variant import Variant
from grader.course.issued import checkcode
from grader.course.scoring.marked import conflict_mark, typed_text
from grader.errors import InputError
from grader.files import tokens
from grader.files.text import read_bytes
from grader.intake.answerset import answered
from grader.intake.formats import AnswerSet, fit_labels, read_answers, read_file
from grader.marking.marks import Mark, Rules
from grader.marking.reading import AnswerError, DecimalMark, decimal_mark_of
from grader.marking.responses import Response, respond
from grader.marking.verdicts import mark_practice
from grader.practice import paper


@dataclass(frozen=True)
class Echo:
    label: str
    typed: str
    status: str
    """read, blank, unreadable, ambiguous or wrong-dimension."""
    text: str
    """How it was read, or how to mend it."""


@dataclass(frozen=True)
class ReadBack:
    echoes: tuple[Echo, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class MarkedSet:
    variants: tuple[Variant, ...]
    marks: Mapping[str, Mark]
    notes: tuple[str, ...]


def check(path: Path, handout: Path | None = None, *, for_solutions: bool = False) -> ReadBack | MarkedSet:
    """`handout` is the file as issued, for answers that were typed into a file of the student's own."""
    sheet, *others = read_file(path, allow_bare_set=for_solutions)
    if others:
        raise InputError(f"{path}: holds the answers of several students. Check one student's file.")
    fields = read_answers(read_bytes(handout), str(handout)).sheets[0].fields if handout else sheet.fields
    name = next((name for name in ("practice", "checkcode") if fields.get(name)), None)
    if name is None:
        raise InputError(
            f"{handout or path}: does not say what was asked. Add --handout with your sheet as it was issued."
        )
    try:
        if name == "practice":
            return _marked(sheet, tokens.unpack(fields[name], paper.PracticeSet, paper.FORMAT).variants)
        code = tokens.unpack(fields[name], checkcode.CheckCode, checkcode.FORMAT)
        sheet = fit_labels(sheet, code.prompts)
        return ReadBack(tuple(_echoes(sheet, code)), _notes(sheet))
    except (ValueError, StepError) as error:
        raise InputError(f"{handout or path}: its `{name}` line {error}") from None


def _marked(sheet: AnswerSet, variants: list[Variant]) -> MarkedSet:
    sheet = fit_labels(
        sheet, [f"{n}{letter}" for n, variant in enumerate(variants, 1) for letter in variant.problem.parts]
    )
    marks: dict[str, Mark] = {}
    rules = Rules(decimal_mark=_own_decimal_mark(sheet))
    for number, variant in enumerate(variants, 1):
        typed = {
            letter: typed_text(sheet.answers, sheet.native, f"{number}{letter}", rules.decimal_mark)
            for letter in variant.problem.parts
        }
        marks |= {f"{number}{letter}": mark for letter, mark in mark_practice(variant, typed, rules).items()}
    marks |= {label: conflict_mark(texts) for label, texts in sheet.conflicts.items()}
    return MarkedSet(tuple(variants), marks, _notes(sheet))


def _own_decimal_mark(sheet: AnswerSet) -> DecimalMark | None:
    return decimal_mark_of(text for label, text in sheet.answers.items() if label not in sheet.native)


def _notes(sheet: AnswerSet) -> tuple[str, ...]:
    """With a word on each answer that was not simply typed into its place."""
    labels: dict[str, list[str]] = {}
    for label, reading in sheet.readings.items():
        labels.setdefault(reading.why, []).append(label)
    return (*sheet.notes, *(f"{', '.join(some)}: {why}" for why, some in labels.items()))


def _unread(sheet: AnswerSet, label: str) -> str:
    """Why nothing was read for a part that may well have been answered."""
    if label in sheet.readings and label not in sheet.answers:
        return "Nothing here can be read as text. Type the answer, so that it need not be marked by hand."
    if sheet.boxes is not None and label not in sheet.boxes and label not in answered(sheet):
        return "Neither its box nor its label was found. See that no page is missing, and that the label is written."
    return ""


def _echoes(sheet: AnswerSet, code: checkcode.CheckCode) -> Iterator[Echo]:
    decimal_mark = code.decimal_mark or _own_decimal_mark(sheet)
    for label, prompt in code.prompts.items():
        if label in sheet.conflicts:
            mark = conflict_mark(sheet.conflicts[label])
            yield Echo(label, mark.typed, mark.verdict, mark.feedback)
            continue
        if why := _unread(sheet, label):
            yield Echo(label, "", "unreadable", why)
            continue
        typed = typed_text(sheet.answers, sheet.native, label, decimal_mark)
        try:
            response = respond(prompt, typed, decimal_mark, arithmetic=code.arithmetic)
            yield Echo(label, typed, "read", response.echo + _costs(label, response, code))
        except AnswerError as error:
            yield Echo(label, typed, error.reason, "" if error.reason == "blank" else str(error))


def _costs(label: str, response: Response, code: checkcode.CheckCode) -> str:
    """What the way of writing it would cost, right or wrong."""
    if (reading := response.reading) is None:
        return ""
    faults = ["no unit"] if label in code.need_units and not reading.has_unit else []
    if reading.figures > (most := code.most_figures.get(label, reading.figures)):
        faults.append(f"more than {most} significant figures")
    return f" (loses marks for {' and '.join(faults)})" if faults else ""
