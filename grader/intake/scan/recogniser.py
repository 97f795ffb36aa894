"""A line of writing to text, by a network that gives each narrow slice of it a probability for every character."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from string import ascii_uppercase
from typing import Any

import cv2
import numpy

from grader.intake.scan.extra import model_path

_HEIGHT, _WIDEST = 48, 960

Alphabet = tuple[tuple[str, str], ...]
"""Each symbol that an answer may hold, with the characters that are taken for it."""

DIGITS: Alphabet = (
    ("0", "0Oo〇⁰"),
    ("1", "1lI|/¹丨ⅠAΛJL"),
    ("2", "2Zz²"),
    ("3", "3³"),
    ("4", "4h⁴"),
    ("5", "5Ss⁵"),
    ("6", "6b⁶"),
    ("7", "7T⁷"),
    ("8", "8⁸"),
    ("9", "9gq⁹"),
)
_POINTS, _DASHES = ".,·、。．，•", "-−–—一_⁻~"
_POWERS: Alphabet = (("x", "x×X*"), ("e", "eE"))
NUMBERS: Alphabet = (*DIGITS, *_POWERS, (".", _POINTS), ("-", _DASHES))
_LIKE_LETTERS = {"B": "8", "C": "(", "D": "0O", "G": "6"}
LETTERS: Alphabet = (
    *((letter, letter + letter.lower() + _LIKE_LETTERS.get(letter, "")) for letter in ascii_uppercase[:10]),
    (".", ".,、，"),
)


@cache
def _network() -> tuple[Any, list[str], Mapping[str, int]]:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # Pages are shared among processes, so threads would only compete with them.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # Lines differ in width, so memory that is kept for the next one only piles up.
    options.enable_mem_pattern = options.enable_cpu_mem_arena = False
    options.log_severity_level = 3
    cv2.setNumThreads(1)
    session = onnxruntime.InferenceSession(str(model_path()), options, providers=["CPUExecutionProvider"])
    characters = ["", *session.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    return session, characters, {character: place for place, character in enumerate(characters)}


@dataclass(frozen=True)
class Line:
    slices: numpy.ndarray
    """From left to right, the probability of each character. The first column is that of none."""

    @property
    def text(self) -> str:
        characters = _network()[1]
        return "".join(characters[place] for place, _ in groupby(self.slices.argmax(axis=1))).strip()

    @property
    def rival_digit(self) -> float:
        """The highest probability that any slice gives to its second likeliest digit."""
        return float(numpy.sort(self._chances(DIGITS)[:, 1:], axis=1)[:, -2].max())

    def spelled(self, alphabet: Alphabet) -> tuple[str, float]:
        """The likeliest text in this alphabet, and its probability."""
        chances = self._chances(alphabet)
        path = [int(place) for place, _ in groupby(chances.argmax(axis=1)) if place]
        return "".join(alphabet[place - 1][0] for place in path), _probability(chances, path)

    @property
    def point(self) -> float:
        """The highest probability that any slice gives to a decimal point."""
        return float(self._chances(((".", _POINTS),))[:, 1].max())

    def chance_of_digits(self, number: str) -> float:
        """That it says this number, if points and signs are left out of account."""
        symbols, chances = [symbol for symbol, _ in NUMBERS], self._chances(NUMBERS)
        chances[:, 0] += chances[:, -2:].sum(axis=1)
        return _probability(chances, [1 + symbols.index(symbol) for symbol in number if symbol not in ".-"])

    def _chances(self, alphabet: Alphabet) -> numpy.ndarray:
        places = _network()[2]
        groups = [["", " "], *(list(alike) for _, alike in alphabet)]
        return numpy.stack([self.slices[:, [places[c] for c in group if c in places]].sum(1) for group in groups], 1)


def _probability(chances: numpy.ndarray, path: list[int]) -> float:
    """Summed over every way of spreading the symbols across the slices (the CTC forward pass)."""
    states = numpy.zeros(2 * len(path) + 1, int)
    states[1::2] = path
    may_skip = (states[2:] != 0) & (states[2:] != states[:-2])
    reached = numpy.zeros(len(states))
    reached[:2] = chances[0, states[:2]]
    for row in chances[1:]:
        step = reached.copy()
        step[1:] += reached[:-1]
        step[2:] += reached[:-2] * may_skip
        reached = step * row[states]
    return float(reached[-2:].sum())


def recognise(ink: numpy.ndarray) -> Line:
    """`ink` runs from 0 for paper to 1."""
    rows, columns = numpy.nonzero(ink > 0.2)
    if not len(rows):
        return Line(numpy.eye(1, len(_network()[1])))
    ink = ink[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    margin = max(len(ink), 16)
    ink = numpy.pad(ink, ((margin // 5, margin // 5), (margin // 3, margin // 3)))
    width = min(_WIDEST, max(_HEIGHT, round(ink.shape[1] * _HEIGHT / len(ink))))
    shrinking = len(ink) > _HEIGHT
    ink = cv2.resize(ink, (width, _HEIGHT), interpolation=cv2.INTER_AREA if shrinking else cv2.INTER_LINEAR)
    picture = numpy.repeat((1 - 2 * ink)[None, None], 3, axis=1).astype(numpy.float32)
    return Line(_network()[0].run(None, {"x": picture})[0][0])
