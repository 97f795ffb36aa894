"""One box at a time, in made-up handwriting: what is read, and what is never sure."""

from random import Random

import numpy
import pytest
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

from grader import bundled_files
from grader.course.students import Student
from grader.intake.scan.owners import Roster
from grader.render.penmanship import inked, strokes_of

pytest.importorskip("onnxruntime")

from benchmarks import scan_simulator as simulator
from grader.intake.scan import handwriting, ink

FRAME = (32, 32, 464, 128)


def pen(text, seed=0, grey=40):
    return inked(strokes_of(text, Random(seed)), 44, 3.5, grey)


def read(picture, kind="number", unit="", top=55):
    box = Image.new("L", (496, 160), 255)
    if picture:
        box.paste(picture, (60, top))
    ImageDraw.Draw(box).rectangle((30, 30, 465, 129), outline=0, width=2)
    grain = numpy.random.default_rng(0).normal(0, 2, (160, 496))
    dark = ink.darkness((numpy.asarray(box.filter(ImageFilter.GaussianBlur(0.7))) * 0.9 + grain).astype(numpy.uint8))
    writing = ink.writing_in(dark, FRAME, ink.frame_of(dark, FRAME)[0])
    return writing and handwriting.read_writing(writing, kind, unit)


@pytest.mark.parametrize(
    ("written", "kind", "text"),
    [
        ("4.8", "number", "4.8"),
        ("-0.0375", "number", "-0.0375"),
        ("296", "integer", "296"),
        ("4.9×10^5", "number", "4.9 × 10^5"),
        ("2.5e-4", "number", "2.5e-4"),
        ("B", "choice", "B"),
        ("C,A,D", "order", "C, A, D"),
        ("B", "", "B"),
    ],
)
def test_clear_writing_is_read_surely(written, kind, text):
    assert read(pen(written), kind) == handwriting.Guess(text)


def test_a_unit_is_sure_only_if_it_is_the_printed_one():
    font = ImageFont.truetype(bundled_files.TEMPLATES / "fonts" / "text-italic.woff2", 52)
    unit = Image.new("L", (110, 50), 255)
    ImageDraw.Draw(unit).text((0, 48), "kPa", 40, font, anchor="ls")
    written = simulator.followed_by(pen("24.5"), unit, 25)
    assert read(written, unit="kPa") == handwriting.Guess("24.5 kPa")
    other = read(written, unit="Pa")
    assert (other.text.replace(" ", ""), other.doubt) == ("24.5kPa", handwriting.UNCHECKED)


@pytest.mark.parametrize("seed", range(12))
def test_a_struck_out_answer_is_never_sure(seed):
    assert read(simulator.struck_out(pen("27.4", seed), Random(seed))).doubt
    assert read(simulator.struck_out(pen("ABCD"[seed % 4], seed), Random(seed)), "choice").doubt


@pytest.mark.parametrize(("old", "new"), ["03", "07", "27", "61", "84", "92", "53"])
def test_a_digit_written_over_is_not_sure(old, new):
    assert read(
        ImageChops.darker(pen(f"{old}.75"), ImageChops.offset(padded(pen(new, 1), pen(f"{old}.75")), 1, 0))
    ).doubt


def padded(picture, like):
    whole = Image.new("L", like.size, 255)
    whole.paste(picture)
    return whole


@pytest.mark.parametrize("grey", [120, 170, 200, 225, 255])
@pytest.mark.parametrize(("mark", "place", "without"), [(".", 1, "48"), ("-", 0, "48")])
def test_a_fading_point_or_sign_is_never_surely_lost(grey, mark, place, without):
    text = without[:place] + mark + without[place:]
    strokes = strokes_of(text, Random(3))
    faded = 3 * place
    whole = inked(strokes, 44, 3.5, grey)
    corner = numpy.vstack(strokes).min(axis=0)
    dark = inked([stroke for n, stroke in enumerate(strokes) if n != faded], 44, 3.5)
    shift = numpy.vstack([stroke for n, stroke in enumerate(strokes) if n != faded]).min(axis=0) - corner
    layer = Image.new("L", whole.size, 255)
    layer.paste(dark, tuple(round(44 * value) for value in shift))
    guess = read(ImageChops.darker(whole, layer))
    if grey < 255 or mark == ".":
        assert guess.doubt or guess.text == text
    else:
        assert guess == handwriting.Guess(without)


@pytest.mark.parametrize("size", [1, 2])
@pytest.mark.parametrize("down", [0, 3, 6])
def test_dust_before_a_number_is_not_surely_a_point(size, down):
    written = pen("159")
    dusty = Image.new("L", (written.width + 12, 65), 255)
    dusty.paste(written, (12, 0))
    ImageDraw.Draw(dusty).rectangle((4, 44 + down, 4 + size, 44 + down + size), 60)
    guess = read(dusty)
    assert guess.doubt or guess.text == "159"


def test_a_second_number_in_the_box_is_not_more_decimals():
    assert read(simulator.followed_by(pen("4.75"), pen("52"), 60)).doubt


def test_a_point_that_is_hidden_by_the_frame_is_not_surely_absent():
    guess = read(pen("4.8"), top=82)
    assert guess.doubt or guess.text == "4.8"


def test_only_a_box_with_nothing_in_it_is_empty():
    assert read(None) is None
    assert read(pen("4.8", grey=225)).doubt == handwriting.FAINT
    assert read(pen("4.8", grey=243)).doubt
    assert read(Image.new("L", (200, 50), 0)).doubt


ROSTER = Roster(
    [Student("020417", "Student One"), Student("020419", "Student Two"), Student("s31208", "Three, Student")]
)


@pytest.mark.parametrize(
    ("number", "name", "student"),
    [
        ("20417", "", "020417"),
        ("O2O419", "", "020419"),
        ("31208", "", "s31208"),
        ("020411", "", ""),
        ("020411", "Student Two", "020419"),
        ("", "Student Three", "s31208"),
        ("999", "", ""),
        ("", "", ""),
    ],
)
def test_an_owner_is_suggested_only_where_one_stands_out(number, name, student):
    assert ROSTER.guess([(number, name)]) == student
