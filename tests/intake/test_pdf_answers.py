import io
import zlib

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject, NameObject, TextStringObject
from weasyprint import HTML

from grader.errors import InputError
from grader.intake.formats import read_answers

PAGE = """<meta name="graderstudent" content="00123"><meta name="gradersheet" content="7KQ2-M9XD">
<p>Sheet 7KQ2-M9XD</p><input name="student" value="00123" readonly><input name="sheet" value="7KQ2-M9XD" readonly>
<input name="assignment" value="Homework 1" readonly><input name="1a"><input name="1b">"""


@pytest.fixture(scope="module")
def handout():
    return HTML(string=PAGE).write_pdf(pdf_forms=True, custom_metadata=True)


@pytest.fixture
def writer(handout):
    return PdfWriter(clone_from=io.BytesIO(handout))


def fill(writer):
    for widget in writer.pages[0]["/Annots"]:
        if widget.get_object().get("/T") == "1a":
            widget.get_object()[NameObject("/V")] = TextStringObject("−25 °C")


def read(writer):
    writer.write(out := io.BytesIO())
    return read_answers(out.getvalue(), "a.pdf").sheets[0]


@pytest.mark.parametrize("change", ["none", "widgets only", "fields only", "no metadata", "encrypted"])
def test_a_filled_handout(writer, change):
    fill(writer)
    if change == "widgets only":
        del writer.root_object["/AcroForm"]
    elif change == "fields only":
        del writer.pages[0]["/Annots"]
    elif change == "no metadata":
        writer.metadata = None
    elif change == "encrypted":
        writer.encrypt("", "owner", algorithm="RC4-128")
    sheet = read(writer)
    assert (sheet.student, sheet.sheet, sheet.assignment) == ("00123", "7KQ2-M9XD", "Homework 1")
    assert (sheet.answers, sheet.fault, sheet.notes) == ({"1a": "−25 °C"}, "", ())


def test_a_flattened_handout_still_names_its_student(writer):
    del writer.root_object["/AcroForm"], writer.pages[0]["/Annots"]
    assert read(writer).student == "00123"
    writer.metadata = None
    sheet = read(writer)
    assert sheet.sheet == "7KQ2-M9XD"
    assert "flattened" in sheet.fault


def test_writing_outside_the_boxes(writer):
    assert "boxes empty" in read(writer).fault
    writer.add_annotation(0, FreeText(text="1.03", rect=(0, 0, 50, 50)))
    sheet = read(writer)
    assert (sheet.fault, sheet.answers, set(sheet.readings)) == ("", {}, {"1a", "1b"})
    fill(writer)
    assert "outside the boxes" in read(writer).notes[0]


def test_bombs(writer):
    fill(writer)
    writer.pages[0]["/Annots"][-1].get_object()[NameObject("/V")] = writer._add_object(bomb := DecodedStreamObject())
    bomb.set_data(zlib.compress(b"1" * 100_000_000, 1))
    bomb[NameObject("/Filter")] = NameObject("/FlateDecode")
    with pytest.raises(InputError, match="far too much"):
        read(writer)


def test_a_page_tree_that_loops(writer):
    fill(writer)
    pages = writer.root_object["/Pages"]
    pages["/Kids"].extend([pages.indirect_reference] * 10)
    assert read(writer).answers == {"1a": "−25 °C"}


def test_a_password(writer):
    writer.encrypt("secret", algorithm="RC4-128")
    with pytest.raises(InputError, match="password"):
        read(writer)
