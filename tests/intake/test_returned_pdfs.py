"""Release 1's handout as real engines give it back, and as students write over it."""

import io
import zlib

import pypdfium2
import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter, Transformation
from pypdf.annotations import FreeText, PolyLine
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject, TextStringObject
from weasyprint import HTML

from grader.intake.formats import fit_labels, read_answers
from tests.support import DATA

RETURNED = DATA / "returned"
TYPED = {
    "1a": "9.40×10^-2 m/s",
    "1b": "34.0 µm",
    "1c": "A",
    "2a": "2*sqrt(k*rho*C/(pi*t))",
    "2b": "1354 W/(m²·K)",
    "3a": "2.82",
    "3b": "32.6 °C",
    "3c": "58.3 °C",
}
BOX_1A = (367, 544, 486, 563)
TEXT_IN_1A = "BT /Added 10 Tf 372 550 Td (-0.5 m/s) Tj ET "


def opened(name):
    return PdfWriter(clone_from=RETURNED / name)


def read(writer):
    writer.write(out := io.BytesIO())
    return read_answers(out.getvalue(), "a.pdf")


def draw(writer, operators):
    page = writer.pages[0]
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
    font = DictionaryObject({NameObject(key): NameObject(value) for key, value in font.items()})
    page["/Resources"]["/Font"][NameObject("/Added")] = font
    stream = DecodedStreamObject()
    stream.set_data(b"q " + page.get_contents().get_data() + b" Q " + operators.encode())
    page[NameObject("/Contents")] = writer._add_object(stream)
    return writer


def fill(writer, **answers):
    for page in writer.pages:
        for widget in map(lambda one: one.get_object(), page["/Annots"]):  # noqa: C417
            if text := answers.get("_" + widget.get("/T", "")):
                widget[NameObject("/V")] = TextStringObject(text)
    return writer


@pytest.mark.parametrize(
    ("name", "from_looks"),
    [
        ("ghostscript.pdf", True),
        ("postscript.pdf", True),
        ("libreoffice-draw.pdf", True),
        ("lines.pdf", True),
        ("pasted.txt", True),
        ("incremental.pdf", False),
        ("lines.odt", False),
        ("lines.rtf", False),
        ("table.ods", False),
        ("table.xls", False),
    ],
)
def test_every_answer_comes_back(name, from_looks):
    (sheet,) = read_answers((RETURNED / name).read_bytes(), name).sheets
    assert (sheet.answers, sheet.fault, sheet.notes) == (TYPED, "", ())
    assert sheet.student == "00101" or sheet.sheet == "GXHP-K8VH"
    assert {label for label, reading in sheet.readings.items() if reading.sure} == (set(TYPED) if from_looks else set())
    if from_looks and name.endswith(".pdf"):
        assert Image.open(io.BytesIO(sheet.readings["1a"].picture)).getextrema() == (0, 255)


@pytest.mark.parametrize("angle", [0, 90, 180, 270])
def test_pages_shrunk_turned_and_printed_on_one_side_in_the_wrong_order(angle):
    writer = PdfWriter()
    side = writer.add_blank_page(1800, 1800)
    for place, page in enumerate(reversed(PdfReader(RETURNED / "ghostscript.pdf").pages)):
        move = Transformation().scale(0.7).translate(420 * place, 0).rotate(angle).translate(900, 900)
        side.merge_transformed_page(page, move)
    (sheet,) = read(writer).sheets
    assert (sheet.sheet, sheet.answers) == ("GXHP-K8VH", TYPED)
    assert all(reading.sure for reading in sheet.readings.values())


def test_two_students_shuffled_with_working_between():
    Image.effect_noise((200, 280), 60).save(scan := io.BytesIO(), "PDF")
    ours, theirs = (PdfReader(RETURNED / name).pages for name in ("ghostscript.pdf", "classmate.pdf"))
    writer = PdfWriter()
    for page in (theirs[1], PdfReader(scan).pages[0], ours[1], theirs[0], ours[0]):
        writer.add_page(page)
    reading = read(writer)
    second, first = reading.sheets
    assert (first.sheet, first.answers, first.file) == ("GXHP-K8VH", TYPED, "a.pdf, pages 3, 5")
    assert (second.student, second.answers["1a"], second.answers["3a"]) == ("00102", "8.68×10⁻² m/s", "2.11")
    assert reading.pictures == (1,)


def test_a_missing_page_is_told_from_a_blank_box():
    writer = fill(opened("issued.pdf"), _1a="5")
    writer.remove_page(1)
    (sheet,) = read(writer).sheets
    assert (sheet.boxes, sheet.answers, sheet.readings) == ({"1a", "1b", "1c", "2a", "2b"}, {"1a": "5"}, {})


def test_a_page_that_lost_its_fields_is_not_blank():
    writer = fill(opened("issued.pdf"), _1a="5")
    del writer.pages[1]["/Annots"]
    assert "3a" not in read(writer).sheets[0].boxes


@pytest.mark.parametrize(
    ("field", "operators", "answer", "sure"),
    [
        ("", TEXT_IN_1A, "-0.5 m/s", True),
        ("", "BT /Added 10 Tf 372 550 Td (2x10) Tj /Added 7 Tf 4 Ts (-3) Tj ET", "2x10^-3", True),
        ("", TEXT_IN_1A + "370 553 m 412 553 l S", "-0.5 m/s", False),
        ("", TEXT_IN_1A + "1 g 369 546 80 15 re f", None, False),
        ("", TEXT_IN_1A + "1 g 369 546 80 15 re f 0 g BT 372 550 Td (7 m/s) Tj ET", "7 m/s", True),
        ("", TEXT_IN_1A + "BT 450 550 Td (0.6) Tj ET", "-0.5 m/s 0.6", False),
        ("0.094 m/s", TEXT_IN_1A, "-0.5 m/s", False),
        ("0.094 m/s", "370 548 m 380 560 400 546 420 558 c S", "0.094 m/s", False),
        ("", "BT /Added 10 Tf 520 550 Td (0.5) Tj ET", None, False),
    ],
    ids=["text", "exponent", "struck", "whited", "retyped", "two", "stale field", "scribbled", "beside"],
)
def test_writing_on_the_page(field, operators, answer, sure):
    (sheet,) = read(draw(fill(opened("issued.pdf"), _1a=field, _3a="2"), operators)).sheets
    assert (sheet.answers.get("1a"), sheet.readings["1a"].sure) == (answer, sure)
    assert sheet.readings["1a"].picture.startswith(b"\x89PNG")
    assert "3a" not in sheet.readings


def test_a_text_annotation_over_a_box():
    writer = opened("issued.pdf")
    writer.add_annotation(0, FreeText(text="8.68×10⁻² m/s", rect=(360, 500, 560, 565)))
    (sheet,) = read(writer).sheets
    assert (sheet.answers, sheet.readings["1a"].sure) == ({"1a": "8.68×10⁻² m/s"}, True)


@pytest.mark.parametrize("flattened", [False, True])
def test_pen_strokes_go_to_the_scan_reader_or_to_review(flattened):
    writer = opened("issued.pdf")
    if flattened:
        draw(writer, "380 548 m 385 560 395 546 400 558 c S")
    else:
        stroke = PolyLine(vertices=[(380, 548), (390, 560), (400, 548)])
        stroke[NameObject("/Subtype")] = NameObject("/Ink")
        stroke[NameObject("/InkList")] = ArrayObject([stroke["/Vertices"]])
        writer.add_annotation(0, stroke)
    (sheet,) = read(writer).sheets
    box = sheet.handwritten["1a"]
    assert (box.left, box.bottom, box.right, box.top) == pytest.approx(BOX_1A, abs=1)
    assert (sheet.answers, sheet.fault, set(sheet.readings), sheet.readings["1a"].sure) == ({}, "", {"1a"}, False)
    assert fit_labels(sheet, ["1a", "1b"]).fault == ""


def test_the_scan_reader_gets_the_strokes_round_a_box_without_the_handout():
    (sheet,) = read(draw(opened("issued.pdf"), "380 548 m 385 560 395 546 500 558 c S")).sheets
    box = sheet.handwritten["1a"]
    left, top, right, bottom = Image.open(io.BytesIO(box.ink)).point(lambda level: level < 200).getbbox()
    assert (right - left) * 72 / 200 == pytest.approx(120, abs=2)
    assert box.frames[0][1] < top < bottom < box.frames[0][3]


def test_a_scan_says_how_to_have_it_read():
    pypdfium2.PdfDocument(RETURNED / "ghostscript.pdf")[0].render().to_pil().save(scan := io.BytesIO(), "PDF")
    for data in (scan.getvalue(), b"\xff\xd8\xff\xe0"):
        reading = read_answers(data, "a")
        assert reading.pictures == (0,)
        assert "extra `scan`" in reading.sheets[0].fault


def test_a_document_printed_to_pdf():
    text = "<p>Student: 7<p>1a: <s>9.9</s> 2×10<sup>−3</sup> m<sup>2</sup><p>1b: T<sub>1</sub>/2"
    (sheet,) = read_answers(HTML(string=text).write_pdf(), "a.pdf").sheets
    assert (sheet.student, sheet.answers) == ("7", {"1a": "2×10^−3 m^2", "1b": "T_1/2"})


def test_drawings_that_multiply_are_not_opened():
    writer = fill(opened("issued.pdf"), _1a="5")
    inner = {}
    for _ in range(8):
        form = DecodedStreamObject()
        form.set_data(zlib.compress(b"/X Do " * 100))
        names = {"/Subtype": "/Form", "/Filter": "/FlateDecode"}
        form.update({NameObject(key): NameObject(value) for key, value in names.items()})
        form[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): DictionaryObject(inner)})
        inner = {NameObject("/X"): writer._add_object(form)}
    writer.pages[0]["/Resources"]["/XObject"].update(inner)
    reading = read(draw(writer, "/X Do"))
    assert reading.sheets[0].answers == {"1a": "5"}
    assert "too much drawing" in reading.notes[0]
