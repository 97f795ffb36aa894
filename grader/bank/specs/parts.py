"""The parts of a problem, and the mistakes that students make in them."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader import units
from grader.bank.solving.expressions import FAILURES, Expression, Values, expression
from grader.bank.solving.solver import Replacement, Step
from grader.bank.specs import amounts, spec
from grader.bank.specs.spec import Kind
from grader.errors import did_you_mean

DEFAULT_SHARE = 0.02
DEFAULT_SHARE_OF_SPAN = 0.01

_STEP_FORMS = {"choice": "cases", "choices": "all_of", "order": "rank"}


@dataclass(frozen=True)
class Band:
    """A tolerance before spreads are added."""

    share: float
    amount: float
    """In SI."""
    span: Expression | None

    def width(self, key: float, values: Values) -> float:
        return max(self.share * abs(self.span.evaluate(values) if self.span else key), self.amount)


def band(written: spec.Tolerance | None, unit: str) -> Band:
    written = written or spec.Tolerance()
    span = expression(written.span) if written.span else None
    default = DEFAULT_SHARE_OF_SPAN if span else 0.0 if written.abs else DEFAULT_SHARE
    if units.sized(unit).is_temperature and not span and (written.rel or not written.abs):
        raise ValueError(
            "a temperature needs `tolerance: {span: T_hot - T_cold}` or an amount such as `tolerance: 0.5 K`. "
            "If this is a difference, give its step the unit delta_degC."
        )
    share = amounts.share(written.rel) if written.rel else default
    return Band(share, difference(written.abs, unit) if written.abs else 0.0, span)


def difference(text: str, unit: str) -> float:
    """The SI size of a gap between two values measured in `unit`. A bare number is in that unit."""
    written = amounts.amount(text)
    size = units.sized(written.unit or unit)
    if not units.same_dimension(size.dimension, units.sized(unit).dimension) or written.numbers[0] < 0:
        raise ValueError(f'"{text}" does not fit a value in {unit or "no unit"}. Give a percentage or an amount.')
    return float(written.numbers[0]) * size.scale


@dataclass(frozen=True)
class Part:
    letter: str
    spec: spec.Part
    unit: str
    band: Band | None
    """For a number."""
    formula: Expression | None
    """For an expression."""

    @property
    def kind(self) -> Kind:
        return self.spec.kind

    @property
    def step(self) -> str | None:
        return None if self.formula else self.spec.answer


def compile_part(
    letter: str, written: spec.Part, steps: Mapping[str, Step], symbols: Mapping[str, spec.Symbol]
) -> Part:
    if written.kind == "expression":
        if not (written.symbols and written.why) or not set(written.symbols) <= set(symbols):
            raise ValueError("an expression part needs `why`, and `in`: a list of names declared under `symbols`.")
        units.sized(written.unit)
        return Part(letter, written, written.unit, None, expression(written.answer))
    if written.answer not in steps:
        raise ValueError(f'`answer` names no step: "{written.answer}".{did_you_mean(written.answer, steps)}')
    if written.unit or written.why or written.symbols:
        raise ValueError("`unit`, `why` and `in` belong to expression parts. This part takes them from its step.")
    step = steps[written.answer]
    if form := _STEP_FORMS.get(written.kind):
        outcomes, options = set(getattr(step.spec, form) or ()), set(written.options)
        if not outcomes or not outcomes <= options or (form == "rank" and outcomes != options):
            raise ValueError(f"a {written.kind} part needs a step with `{form}`, and `options` for all of its names.")
        if not 2 <= len(options) <= 12:
            raise ValueError("give from 2 to 12 options.")
        return Part(letter, written, "", None, None)
    if step.outcomes or written.options:
        raise ValueError("say `kind: choice`, `choices` or `order`, and give `options`.")
    if written.physical:
        amounts.interval(written.physical)
    unit = step.spec.unit
    if written.basis and not units.same_dimension(units.sized(unit).dimension, units.unit("Pa").dimension):
        raise ValueError("`basis` belongs to a pressure. Remove it.")
    return Part(letter, written, unit, band(written.tolerance, unit) if written.kind == "number" else None, None)


@dataclass(frozen=True)
class Mistake:
    spec: spec.Mistake
    replace: Mapping[str, Replacement]
    when: Expression | None

    def applies(self, values: Values) -> bool:
        try:
            return self.when is None or bool(self.when.evaluate(values))
        except FAILURES:
            return False
