"""A typed formula or equation, with whatever name stands before it and whatever unit or remark follows it."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, product
from types import MappingProxyType

from grader.marking.reading.characters import plain
from grader.marking.reading.errors import AnswerError, quoted
from grader.marking.reading.formulas.equations import Equation
from grader.marking.reading.formulas.names import names_another
from grader.marking.reading.formulas.spellings import BUILT_IN, rival_look_alikes
from grader.marking.reading.formulas.terms import Formula, Step
from grader.marking.reading.formulas.vocabulary import NAME, Vocabulary, in_plain_signs
from grader.marking.reading.formulas.wording import respelt
from grader.marking.reading.numerals import DecimalMark
from grader.marking.reading.quantities.asked import asked_unit
from grader.marking.reading.quantities.conversion import Conversion, conversion
from grader.marking.reading.remarks import formula_without_remark, is_label, without_opening

_NO_ALIASES: Mapping[str, str] = MappingProxyType({})
_MOST_EQUATIONS = 12
_PROBES = 16
_LABEL = re.compile(rf"[(<⟨]*({NAME}(?:[ ,]+{NAME})*)[>⟩)]*(?: ?[(\[][^\W\d][\w ,]*[)\]])?")
_RATIO = re.compile(rf"\(*[<⟨]?({NAME})[>⟩)]* ?/ ?\(?({NAME})\)*")
_SIGNS_IN_WORDS = {"squared", "cubed", "over", "plus", "root", "inverse", "reciprocal"}
_EQUALS = re.compile(r"[=≈:]+")
_THEREFORE = re.compile(r"(?:[,;.]? ?(?:=>|->|[→⇒∴]|\b(?:so|hence|thus|therefore|giving|which gives|i\.e\.) ),? ?)+")
_DEFINITION = re.compile(rf"(.+?)[,;]? \(?(?:where|with) ({NAME}) ?= ?([^=]+)")


@dataclass(frozen=True)
class _Question:
    unit: str
    unknown: str
    noun: str


def read_formula(
    text: str,
    symbols: Sequence[str],
    *,
    aliases: Mapping[str, str] = _NO_ALIASES,
    decimal_mark: DecimalMark | None = None,
    unit: str = "",
    unknown: str = "",
    others: Sequence[str] = (),
    noun: str = "",
) -> Formula:
    """Read a formula in `symbols`; `aliases` maps further spellings to them. Raises `AnswerError`.

    An equation is solved for what is asked. `unknown` is what the question calls that, if anything (`p_2`,
    `p_1 - p_4`), `others` are the problem's names for other things, and `noun` is what `names.noun_of` finds in it.
    """
    words = Vocabulary(tuple(symbols), tuple(aliases.items()), decimal_mark, tuple(others))
    text = respelt(in_plain_signs(plain(text)).rstrip(" .,;"))
    question = _Question(unit, unknown, noun)
    steps = _THEREFORE.split(text)
    if len(steps) == 1 or not all("=" in step for step in steps):
        return _likeliest(_defined(text, words, question))
    *working, result = (_defined(step, words, question) for step in steps)
    if not all(_agree(step, result, words) for step in working):
        raise AnswerError("ambiguous", f"{quoted(text)} holds more than one formula. Give one.")
    return _likeliest(result)


def _defined(text: str, words: Vocabulary, question: _Question) -> list[Formula]:
    """In `exp(-k h), where k = M g/(R T)` the student's own symbol is replaced by what it stands for."""
    if (found := _DEFINITION.fullmatch(text)) and not words.is_formula(name := found[2]):
        with suppress(AnswerError):
            meanings = words.readings(found[3][:-1] if text[found.end(1) :].lstrip(",; ")[0] == "(" else found[3])
            readings = _stated(found[1], words.including((name,)), question)
            if name in readings[0].symbols:
                return [one.with_symbol(name, meaning) for one, meaning in islice(product(readings, meanings), 48)]
    return _stated(text, words, question)


def _stated(text: str, words: Vocabulary, question: _Question) -> list[Formula]:
    """The readings of one statement, less its opening, its unit and its remark."""
    text = without_opening(formula_without_remark(text, words.is_formula))
    bare, ending = _without_unit(text, question.unit)
    name, equals, last = bare.rpartition("=")
    if not question.unit and last.count(":") == 1 and all(map(words.is_formula, last.split(":"))):
        bare = name + equals + "({})/({})".format(*last.split(":"))
    texts = [text, bare] if ending and words.is_formula(ending) else [bare]
    readings = [reading for one in texts for reading in _with_look_alikes(one, words, question.unknown)]
    if isinstance(readings[0], Equation):
        names = [readings[0].asked.text]
    else:
        names = [side for side in map(str.strip, _EQUALS.split(bare)[:-1]) if side and not words.is_formula(side)]
    unit, unknown, noun = question.unit, question.unknown, question.noun
    if names and all(names_another(name, unit, unknown, noun, words.symbols) for name in names):
        raise AnswerError("ambiguous", f"{quoted(names[0])} is not what is asked. Give the formula for what is.")
    return readings


def _with_look_alikes(text: str, words: Vocabulary, unknown: str) -> list[Formula]:
    """`u` may be typed for `v` or for μ. Beside a `v`, and with no μ, it is μ."""
    for greek, latin, rival in rival_look_alikes(words.symbols):
        if latin in text and greek not in text and rival in text and latin not in (unknown, *words.others):
            with suppress(AnswerError):
                usual = []
                with suppress(AnswerError):
                    usual = _readings(text, words, unknown)
                read = _readings(text, replace(words, aliases=(*words.aliases, (latin, greek))), unknown)
                if {greek, rival} <= {*read[0].symbols} and not (usual and greek in usual[0].symbols):
                    return [*read, *usual]
    return _readings(text, words, unknown)


def _likeliest(readings: list[Formula]) -> Formula:
    main, *alternatives = dict.fromkeys(readings)
    return replace(main, alternatives=tuple(alternatives))


def _without_unit(text: str, unit: str) -> tuple[str, str]:
    """The text before the part's own unit, and that unit as typed."""
    for gap in re.finditer(r"(?<=[\w)\]}|]),? (?:in )?(?=[(\[]?[^\W\d])", text) if unit else ():
        ending = text[gap.end() :]
        if conversion(ending, asked_unit(unit)) == Conversion():
            return text[: gap.start()], ending
    return text, ""


def _readings(text: str, words: Vocabulary, unknown: str) -> list[Formula]:
    sides = [side.strip() for side in _EQUALS.split(text)]
    several = AnswerError("ambiguous", f"{quoted(text)} holds more than one formula. Give one.")
    if re.search(r"\bor\b|[;±]|\+/-", text) or any(
        re.search(r", |\b(?:and|where|with|when|at|for|if)\b", side) for side in sides[1:-1]
    ):
        raise several
    *earlier, last = sides
    if not any(earlier):
        return words.readings(last)
    asked = _asked(unknown, words)
    first, *working = filter(None, earlier)
    if working and text.startswith(f"{first}:") and _is_name(first, words, asked):
        first, *working = working
    if any(words.is_formula(side) and words.is_formula(last) and not _same(side, last, words) for side in working):
        raise several
    if not _is_name(first, words, asked):
        return _equations(first, last, words, asked)
    for side in working:
        if asked and not words.is_formula(side) and words.including(asked.symbols).is_formula(side):
            return _restated(_equations(side, last, words, asked), side, words, asked, several)
    try:
        readings = words.readings(last)
    except AnswerError as error:
        try:
            return _equations(first, last, words, asked)
        except AnswerError:
            raise error from None
    return _with_product(readings, first, last, words, asked)


def _restated(solved: list[Formula], side: str, words: Vocabulary, asked: Formula, doubt: AnswerError) -> list[Formula]:
    """In `Δp = p1 - p4 = ...` the middle says what the name means. With a symbol in it, it may be working instead."""
    if set(words.including(asked.symbols).readings(side)[0].symbols) - set(asked.symbols):
        raise doubt
    return solved


def _asked(unknown: str, words: Vocabulary) -> Formula | None:
    """What the question asks for, in names that are not among the symbols."""
    with suppress(AnswerError):
        text = in_plain_signs(plain(unknown))
        if names := words.new_names(text):
            return words.including(names).readings(text)[0]
    return None


def _is_name(side: str, words: Vocabulary, asked: Formula | None) -> bool:
    """Whether a left side only names the answer, as `v(r)` and `mean velocity` do and `p2/p1` does not."""
    own = tuple(name for name in asked.symbols if name not in words.symbols) if asked else ()
    taken = Vocabulary((*words.symbols, *words.others, *(own if asked and len(asked.steps) > 1 else ())), words.aliases)
    if ratio := _RATIO.fullmatch(side):
        top, bottom = ratio.groups()
        is_asked = bool(own) and any(Vocabulary(own).is_formula(name) for name in (top, bottom))
        is_known = taken.is_symbol(top) or words.is_symbol(bottom) or words.is_formula(bottom, any_case=True)
        return not (is_asked or is_known)
    label = _LABEL.fullmatch(side)
    if not label or not is_label(label[1]):
        return False
    names = re.split("[ ,]+", label[1])
    if any(name.lower() in BUILT_IN or name.lower() in _SIGNS_IN_WORDS for name in names):
        return False
    if len(names) == 1:
        is_other = bool(own) and taken.is_symbol(names[0])
        return not (is_other or words.is_formula(names[0]))
    return not any(map(words.is_formula, names)) or any(len(name) > 5 and not words.is_formula(name) for name in names)


def _with_product(
    named: list[Formula], name: str, last: str, words: Vocabulary, asked: Formula | None
) -> list[Formula]:
    """`fRe = 24` and `vr = ...` may be a name or a product."""
    if asked and not Vocabulary(asked.symbols).is_symbol(name) and words.including(asked.symbols).is_formula(name):
        with suppress(AnswerError):
            solved = _equations(name, last, words, asked)
            is_subscripted = len(name) == 2 or name.endswith(")")
            return [*named, *solved] if is_subscripted else solved
    for letter, rest in ((name[0], name[1:]), (name[-1], name[:-1])):
        if letter.isalpha() and letter not in "dΔ" and rest[:1].isalpha() and words.is_formula(rest):
            with suppress(AnswerError):
                solved = _equations(f"{letter} {rest}", last, words, asked)
                return [*solved, *named] if len(rest) > 1 else [*named, *solved]
    return named


def _equations(left: str, right: str, words: Vocabulary, asked: Formula | None) -> list[Formula]:
    advice = "Solve for the quantity that is asked, and type the right-hand side alone."
    text = f"{left} = {right}"
    if words.is_formula(left) and words.is_formula(right):
        if _same(left, right, words):
            return words.readings(right)
        raise AnswerError("ambiguous", f"{quoted(text)} does not hold the quantity that is asked. {advice}")
    for quantity in _candidates(text, words, asked):
        unknowns = tuple(name for name in quantity.symbols if name not in words.symbols)
        wider = words.including(unknowns)
        try:
            pairs = list(islice(product(wider.readings(left), wider.readings(right)), _MOST_EQUATIONS))
        except AnswerError:
            continue
        equations = []
        for root_sign, (first, second) in product((1.0, -1.0), pairs):
            used = (*first.symbols, *second.symbols)
            if any(name in used for name in unknowns):
                steps = (*first.steps, *second.steps, Step("operator", "-"))
                order = tuple(sorted(unknowns, key=lambda name: name not in used))
                equations.append(Equation(f"{first.text} = {second.text}", steps, (), order, quantity, root_sign))
        if not equations:
            continue
        if max(len(equations[0].solutions(point)) for point in _probes(words)) != 1:
            raise AnswerError("ambiguous", f"{quoted(text)} does not fix one value of {quantity.text}. {advice}")
        return [*equations]
    raise AnswerError("unreadable", f"{advice} Use only {', '.join(words.symbols) or 'numbers'}.")


def _candidates(text: str, words: Vocabulary, asked: Formula | None) -> Iterator[Formula]:
    """What may stand for the asked quantity: the question's name for it, or the one name that is the student's own."""
    if asked:
        yield asked
    names = words.new_names(text)
    if len(names) > 1:
        names = tuple(name for name in names if not words.is_formula(name, any_case=True))
    is_other = asked and len(names) == 1 and Vocabulary((*words.others, *asked.symbols)).is_symbol(names[0])
    if len(names) == 1 and not is_other:
        yield Formula(names[0], (Step("symbol", names[0]),))


def _probes(words: Vocabulary) -> Iterator[dict[str, float]]:
    """Unrelated values between 0.2 and 5 for the symbols."""
    for probe in range(1, _PROBES + 1):
        yield {name: 5 ** math.sin(probe * (place + 1.3) ** 2) for place, name in enumerate(words.symbols)}


def _same(first: str, second: str, words: Vocabulary) -> bool:
    """Whether two sides are one formula, but for rounding."""
    return _agree(words.readings(first), words.readings(second), words)


def _agree(first: list[Formula], second: list[Formula], words: Vocabulary) -> bool:
    for one, other in islice(product(first, second), _MOST_EQUATIONS):
        values = [(one.evaluate(point), other.evaluate(point)) for point in _probes(words)]
        if all(math.isclose(a, b, rel_tol=0.01) or (math.isnan(a) and math.isnan(b)) for a, b in values):
            return True
    return False
