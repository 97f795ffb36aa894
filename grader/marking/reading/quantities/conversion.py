"""From a typed unit to the asked one: of the ways to read it, take the plainest that has the asked dimension."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice, product

from grader import units
from grader.marking.reading.errors import AnswerError, Reason, quoted
from grader.marking.reading.quantities.asked import Asked, rotation_of
from grader.units.names import NAMESAKES, US_CUSTOMARY, WRONG_CASE, Name, WordReading, word_readings
from grader.units.syntax import Factor, unit_factors

FLOW_INDEX_SPREAD = 0.06
"""How far a student's own fitted n may lie from the asked one."""

_MOST_READINGS = 512
_ANY_DEGREE = Name("delta_degC", cost=1)
# These are milliseconds and millikelvins only when they stand alone: `kg/ms` is no mass flow.
_ALONE = {"ms": Name("s", 1e-3), "mK": Name("K", 1e-3)}
_NAMESAKES = {word: set(meant.split()) for words, meant in NAMESAKES.items() for word in words.split()}
# A force over the mass that weighs as much. Engineers cancel the two, so that `ft lbf/lbm` is a head in feet.
_WEIGHT_PER_MASS = {"lbf": "pound", "kgf": "g"}
_STANDARD_GRAVITY = Name("kg/kgf")


@dataclass(frozen=True)
class Conversion:
    factor: float = 1.0
    shift: float = 0.0
    flow_index: float | None = field(default=None, compare=False)
    """The n of a Pa·sⁿ, where it is typed as a number."""

    def apply(self, number: float) -> float:
        return number * self.factor + self.shift


@dataclass(frozen=True)
class Refusal:
    """An `AnswerError` in a form that can be cached."""

    reason: Reason
    message: str

    def error(self) -> AnswerError:
        return AnswerError(self.reason, self.message)


@dataclass(frozen=True)
class _Candidate:
    names: tuple[Name, ...]
    scale: float
    dimension: units.Dimension
    indexed: float
    cost: int


@lru_cache(maxsize=16384)
def conversion(typed: str, asked: Asked) -> Conversion | Refusal:
    """How to turn a number in the typed unit into one in the asked unit."""
    if typed in asked.spellings:
        return Conversion()
    found = _convert(typed, asked)
    if isinstance(found, Refusal) and re.match(r"[kmMμ] [A-Za-z]", typed):
        joined = _convert(typed.replace(" ", "", 1), asked)
        return joined if isinstance(joined, Conversion) else found
    return found


def _convert(typed: str, asked: Asked) -> Conversion | Refusal:
    groupings = unit_factors(typed)
    advice = f"Give the answer in {asked.printed}." if asked.printed else "Give a pure number."
    candidates = [candidate for factors in groupings for candidate in _candidates(factors, asked)]
    fitting = [candidate for candidate in candidates if _fits(candidate, asked)]
    if not fitting:
        # A wrong dimension loses the mark, so it is not said of a word that merely can be cut into symbols.
        if groupings and all(_is_surely_a_unit(factor.word) for factor in groupings[0]) and candidates:
            return Refusal("wrong-dimension", f"{quoted(typed)} measures another kind of quantity. {advice}")
        return Refusal("unreadable", f"{quoted(typed)} is not a unit that can be read. {advice}")
    least = min(candidate.cost for candidate in fitting)
    first, *others = (_between(candidate, asked) for candidate in fitting if candidate.cost == least)
    is_mercury_head = re.search(r"(?<!of )hg\b", typed, re.I) and asked.measures("m")
    if first is None or is_mercury_head or any(not _same(first, other) for other in others):
        mend = " Capitals matter: m is milli and M is mega." if others and least >= WRONG_CASE else ""
        return Refusal("ambiguous", f"{quoted(typed)} can be read in more than one way.{mend} {advice}")
    return first


def _same(first: Conversion, second: Conversion | None) -> bool:
    return second is not None and math.isclose(first.factor, second.factor) and first.shift == second.shift


def _is_surely_a_unit(word: str) -> bool:
    readings = word_readings(word)
    return any(len(reading.names) == 1 or reading.cost < WRONG_CASE or len(word) < 4 for reading in readings)


def _candidates(factors: tuple[Factor, ...], asked: Asked) -> Iterator[_Candidate]:
    choices = [sorted(_readings(factor, factors, asked), key=lambda reading: reading.cost) for factor in factors]
    for readings in islice(product(*choices), _MOST_READINGS):
        if candidate := _multiplied(factors, readings):
            yield candidate
            named = {name.unit for name in candidate.names}
            is_weighed = any({force, mass} <= named for force, mass in _WEIGHT_PER_MASS.items())
            weighed = (*factors, Factor("")), (*readings, WordReading((_STANDARD_GRAVITY,), 2))
            if is_weighed and asked.measures("m") and (head := _multiplied(*weighed)):
                yield head


def _readings(factor: Factor, factors: tuple[Factor, ...], asked: Asked) -> list[WordReading]:
    """A word's readings, with those that only its neighbours or the asked unit allow."""
    word = factor.word
    readings = list(word_readings(word))
    further: list[Name] = []
    if word in _ALONE and factors == (Factor(word),):
        further.append(_ALONE[word])
    if word.lower() in ("deg", "degree", "degrees"):
        further.append(_ANY_DEGREE)
    if word in ("watercolumn", "mercurycolumn") and (word == "watercolumn" or asked.measures("m")):
        further.append(Name("", cost=1))
    if word.lower() == "kg" and _may_be_a_force(factors, asked):
        further.append(Name("kgf", cost=1))
    singular = word.lower().removesuffix("s")
    if meant := asked.words & _NAMESAKES.get(singular, set()):
        return [WordReading((Name(min(meant)),), 0)]
    if singular == "ton" and asked.words & US_CUSTOMARY:
        further.append(Name("short_ton"))
    if not readings and len(word) > 1:
        further += [Name(name) for name in {word, word.removesuffix("s")} & asked.words]
    if word[0] in "mM":
        readings = _milli_or_mega(word, readings, asked)
    return readings + [WordReading((name,), name.cost) for name in further]


def _may_be_a_force(factors: tuple[Factor, ...], asked: Asked) -> bool:
    """Whether `kg` may mean kgf: in `kg/cm2`, or alone where kgf is asked for."""
    rest = [(other.word.lower(), other.power) for other in factors[1:]]
    return rest == [("cm", 2)] or (not rest and "kgf" in asked.words)


def _milli_or_mega(word: str, readings: list[WordReading], asked: Asked) -> list[WordReading]:
    """Settle `mpa` or `Mw` where that is safe. Otherwise both readings stay, and the answer is ambiguous."""
    as_asked = sorted(other for other in asked.words if other.lower() == word.lower())
    if as_asked:
        dropped = 1e6 if as_asked[0][0] == "m" else 1e-3
    elif asked.measures("Pa*s") or asked.is_consistency:
        dropped = 1e6
    elif word[0] == "M" and word[1:].lower() in ("pa", "w", "j", "n", "wh"):
        dropped = 1e-3
    else:
        return readings
    return [reading for reading in readings if reading.cost < WRONG_CASE or reading.names[0].factor != dropped]


def _multiplied(factors: tuple[Factor, ...], readings: tuple[WordReading, ...]) -> _Candidate | None:
    scale, indexed = 1.0, 0.0
    dimension = list(units.DIMENSIONLESS)
    for factor, reading in zip(factors, readings, strict=True):
        if factor.indexed and reading.names[-1] not in (Name("s"), Name("s", cost=WRONG_CASE)):
            return None
        indexed += factor.indexed * factor.outer
        for place, name in enumerate(reading.names, 1):
            unit = units.unit(name.unit)
            power = factor.outer * (factor.power if place == len(reading.names) else 1)
            if not 0 < abs(power) <= 9 and not factor.indexed:
                return None
            # `2 times 3` is not 2 of "times" cubed.
            if factor.power != 1 and unit.dimension == units.DIMENSIONLESS:
                return None
            try:
                scale *= (unit.scale * name.factor) ** power
            except OverflowError:
                return None
            dimension = [total + power * base for total, base in zip(dimension, unit.dimension, strict=True)]
    names = tuple(name for reading in readings for name in reading.names)
    cost = sum(reading.cost for reading in readings)
    return _Candidate(names, scale, tuple(dimension), indexed, cost) if 0 < scale < math.inf else None


def _fits(candidate: _Candidate, asked: Asked) -> bool:
    if asked.is_consistency:
        return _is_consistency(candidate, asked)
    if candidate.indexed or not units.same_dimension(candidate.dimension, asked.unit.dimension):
        return False
    typed = {name.unit for name in candidate.names}
    if asked.rotation == "angle" and asked.measures(""):
        return any(map(rotation_of, typed))
    if "degree" in typed and not asked.rotation:
        return False
    return asked.measures("") or "percent" not in typed or "percent" in asked.words


def _is_consistency(candidate: _Candidate, asked: Asked) -> bool:
    mass, length, time, *others = candidate.dimension
    if (mass, length) != (1, -1) or any(others):
        return False
    index = time + 2
    if candidate.indexed:
        return candidate.indexed == 1 and index == 0
    if asked.flow_index is None:
        return 0 < index < 3 and index != round(index)
    return abs(index - asked.flow_index) <= FLOW_INDEX_SPREAD + 1e-9


def _between(candidate: _Candidate, asked: Asked) -> Conversion | None:
    """The conversion of one reading; None if its meaning is in doubt although its dimension is right."""
    target = asked.unit
    factor = candidate.scale / target.scale
    if asked.is_consistency and not candidate.indexed:
        return Conversion(_tidied(factor), flow_index=round(candidate.dimension[2] + 2, 9))
    if candidate.names == (_ANY_DEGREE,):
        # Plain "degrees" are those of the asked scale, but nobody says it of kelvins.
        return None if target.is_temperature and not target.offset else Conversion()
    if target.is_temperature:
        scales = [unit for name in candidate.names if name.unit and (unit := units.unit(name.unit))]
        if len(scales) != 1 or (target.offset and not scales[0].is_temperature):
            return None
        return Conversion(_tidied(factor), (scales[0].offset - target.offset) / target.scale)
    rotation = next(filter(None, (rotation_of(name.unit) for name in candidate.names)), None)
    if (asked.rotation, rotation) in (("turn", None), ("turn", "cycle"), ("angle", "cycle")):
        factor *= math.tau
    elif (asked.rotation, rotation) in (("cycle", "turn"), ("cycle", "angle")):
        factor /= math.tau
    elif (asked.rotation, rotation) == (None, "turn"):
        # An asked 1/s may count turns or radians.
        return Conversion(_tidied(factor / math.tau)) if asked.measures("") else None
    return Conversion(_tidied(factor))


def _tidied(factor: float) -> float:
    """Without the round-off of chained conversions, so that an equal unit leaves the number exactly as typed."""
    return float(f"{factor:.14g}")
