"""Cutting a box out of a placed page, and reading what is in it and around it."""

from dataclasses import dataclass

import cv2
import numpy

from grader.course.issued.paper import NAME_BOX, NUMBER_BOX, Box, Rectangle
from grader.course.record.attempts import MachineReading
from grader.intake.scan.handwriting import BESIDE, OPTION_KINDS, read_writing
from grader.intake.scan.ink import SCALE, Pixels, Writing, darkness, frame_of, marks, writing_in
from grader.intake.scan.pictures import png
from grader.intake.scan.placing import flattened, outline_in_picture
from grader.intake.scan.recogniser import NUMBERS, recognise
from grader.intake.scan.seen import SeenBox

SURE = "Handwritten, and read clearly. Only a right answer is marked unseen."

_PLAY, _MARGIN = 5, 4
"""In millimetres: how far from its place a frame is looked for, and how much around it belongs to its picture."""
_OPTIONS_ABOVE = 30
_WHOLE_FRAME = 0.85
_LEAST_RESOLUTION = 4.3
"""Pixels to a millimetre."""
_WIDEST_LINE = 0.85
"""The frame is 0.3 mm wide. Blurred to more than this, a decimal point may be gone."""


@dataclass(frozen=True)
class Framed:
    to_picture: numpy.ndarray
    """Corrected for this box, since paper curls."""
    whole: float
    """The share that was found of the frame's least complete side."""

    @property
    def found(self) -> bool:
        return self.whole >= _WHOLE_FRAME


def find_frame(grey: numpy.ndarray, to_picture: numpy.ndarray, box: Box) -> Framed | None:
    """None where the box is off the picture."""
    outline = outline_in_picture(to_picture, box.frame)
    if not numpy.isfinite(outline).all() or (outline < 0).any() or (outline >= grey.shape[::-1]).any():
        return None
    left, top, right, bottom = box.frame
    middle, ends = (top + bottom) / 2, []
    bracket = numpy.zeros((round((bottom - top + 2) * SCALE), 9 * SCALE), numpy.float32)
    cv2.rectangle(bracket, (SCALE - 1, SCALE - 1), (20 * SCALE, len(bracket) - SCALE), (1.0,), 2)
    for x, start, shape in ((left, left - 1, bracket), (right, right - 8, bracket[:, ::-1].copy())):
        area = (start - _PLAY, top - 1 - _PLAY, start + 9 + _PLAY, bottom + 1 + _PLAY)
        dark = numpy.minimum(darkness(flattened(grey, to_picture, area)), 0.5).astype(numpy.float32)
        across, down = cv2.minMaxLoc(cv2.matchTemplate(dark, shape, cv2.TM_CCOEFF))[3]
        ends.append(complex(x + across / SCALE - _PLAY, middle + down / SCALE - _PLAY))
    turn = (ends[1] - ends[0]) / (right - left)
    shift = ends[0] - turn * complex(left, middle)
    moved = to_picture @ [[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]]
    area = _around(box.frame, _MARGIN)
    framed = Framed(moved, frame_of(darkness(flattened(grey, moved, area)), _pixels(box.frame, area))[1])
    return framed if framed.found else Framed(to_picture, framed.whole)


def read_box(grey: numpy.ndarray, framed: Framed, box: Box, page_width: float) -> SeenBox:
    is_owner = box.label in (NAME_BOX, NUMBER_BOX)
    area = _around(box.frame, _MARGIN) if is_owner else box.surroundings(page_width)
    strip = flattened(grey, framed.to_picture, area)
    if not framed.found:
        why = "The box could not be made out on the page."
        return SeenBox("", MachineReading(False, why, png(strip, 1 if is_owner else 0.6)), found=False)
    dark, frame = darkness(strip), _pixels(box.frame, area)
    for printed in box.printed:
        dark[_window(_pixels(_around(printed, 1), area))] = 0
    close = _window(_pixels(_around(box.frame, _MARGIN), area))
    within = (
        frame[0] - close[1].start,
        frame[1] - close[0].start,
        frame[2] - close[1].start,
        frame[3] - close[0].start,
    )
    sides, _ = frame_of(dark[close], within)
    writing = writing_in(dark[close], within, sides)
    if is_owner:
        return _owner(writing, strip, box.label)
    outside = _outside(dark, frame, writing.strength if writing else 0)
    if not writing and box.kind in OPTION_KINDS:
        options = flattened(grey, framed.to_picture, (area[0], max(0, area[1] - _OPTIONS_ABOVE), *area[2:]))
        why = "The box looks empty, but an option may be ringed."
        return SeenBox("", MachineReading(False, why, png(options, 0.6)), inked=bool(outside.any()))
    if not writing:
        if outside.sum() < 2 * SCALE**2:
            return SeenBox("", None, inked=False)
        return SeenBox("", MachineReading(False, "The box looks empty, but there is writing near it.", png(strip, 0.6)))
    guess = read_writing(writing, box.kind, box.unit)
    beside = _is_beside(outside, frame)
    doubt = BESIDE if beside else guess.doubt
    doubt = doubt or _doubt_of_picture(framed, box, dark[close], within)
    # Whoever decides needs to see a correction that was written next to the box.
    nearby = strip[:, max(0, frame[0] - 45 * SCALE) :]
    picture = png(nearby, 0.75) if doubt and outside[:, -nearby.shape[1] :].any() else png(strip[close][:, 6:-6])
    return SeenBox(guess.text, MachineReading(not doubt, doubt or SURE, picture), _outline_of(writing))


def _owner(writing: Writing | None, strip: numpy.ndarray, label: str) -> SeenBox:
    text = ""
    if writing:
        line = recognise(writing.ink)
        digits, chance = line.spelled(NUMBERS)
        text = digits if label == NUMBER_BOX and chance > 0.5 else line.text
    return SeenBox(text, MachineReading(False, SURE, png(strip[:, 12:-12])), _outline_of(writing) if writing else b"")


def _outside(dark: numpy.ndarray, frame: Pixels, strength: float) -> numpy.ndarray:
    rest = dark.copy()
    rest[_window((frame[0] - 6, frame[1] - 6, frame[2] + 6, frame[3] + 6))] = 0
    return marks(rest, strength)


def _is_beside(outside: numpy.ndarray, frame: Pixels) -> bool:
    """Working belongs above the box and to its left. A sign, a power of ten or a correction stands closer."""
    left, top, _, bottom = frame
    return bool(outside[top - 3 * SCALE : bottom + 4 * SCALE, max(0, left - 5 * SCALE) :].any())


def _doubt_of_picture(framed: Framed, box: Box, dark: numpy.ndarray, frame: Pixels) -> str:
    outline = outline_in_picture(framed.to_picture, box.frame)
    left, top, right, bottom = box.frame
    resolution = numpy.linalg.norm(outline[[1, 3]] - outline[0], axis=1) / (right - left, bottom - top)
    profiles = (
        dark[frame[1] - 12 : frame[1] + 10, frame[0] : frame[2]],
        dark[frame[1] : frame[3], frame[2] - 10 : frame[2] + 12].T,
    )
    line = max(float(numpy.median((across > across.max(axis=0) / 2).sum(axis=0))) for across in profiles) / SCALE
    coarse = resolution.min() < _LEAST_RESOLUTION or line > _WIDEST_LINE
    return "Handwritten, in a picture too blurred or coarse to be sure of." if coarse else ""


def _outline_of(writing: Writing) -> bytes:
    coarse = cv2.resize(writing.strokes.astype(numpy.float32), None, fx=0.25, fy=0.25, interpolation=cv2.INTER_AREA)
    return png(numpy.where(coarse > 0.2, 0, 255).astype(numpy.uint8))


def _around(area: Rectangle, by: float) -> Rectangle:
    return area[0] - by, area[1] - by, area[2] + by, area[3] + by


def _pixels(part: Rectangle, area: Rectangle) -> Pixels:
    left, top, right, bottom = (round((side - area[place % 2]) * SCALE) for place, side in enumerate(part))
    return left, top, right, bottom


def _window(part: Pixels) -> tuple[slice, slice]:
    left, top, right, bottom = (max(0, side) for side in part)
    return slice(top, bottom), slice(left, right)
