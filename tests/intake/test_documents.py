"""Word files, notebooks, workbooks and mail: what a reader of the page would see is what is graded."""

import io
import json
import zipfile
from email.message import EmailMessage

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from grader.errors import InputError
from grader.intake.formats import fit_labels, read_answers


def only(data, name="a"):
    (sheet,) = read_answers(data if isinstance(data, bytes) else data.encode(), name).sheets
    return sheet


def saved(document):
    document.save(out := io.BytesIO())
    return out.getvalue()


def word(*lines):
    document = docx.Document()
    for line in lines:
        if isinstance(line, str):
            document.add_paragraph(line)
            continue
        table = document.add_table(0, len(line[0]))
        for row in line:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    return only(saved(document))


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def maths(tag, **parts):
    inner = "".join(f"<m:{name}><m:r><m:t>{text}</m:t></m:r></m:{name}>" for name, text in parts.items())
    return f"<m:oMath><m:{tag}>{inner}</m:{tag}></m:oMath>"


def packed(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return out.getvalue()


def opendocument(kind, body, styles=""):
    content = f"<document><automatic-styles>{styles}</automatic-styles><body><{kind}>{body}</{kind}></body></document>"
    return packed({"mimetype": f"application/vnd.oasis.opendocument.{kind}", "content.xml": content})


RAISED = '<w:vertAlign w:val="superscript"/>'


@pytest.mark.parametrize(
    ("markup", "answer"),
    [
        (run("2×10") + run("−", RAISED) + run("3", RAISED) + run(" m"), "2×10^−3 m"),
        (run("25 ") + run("o", RAISED) + run("C"), "25 °C"),
        (run("9.9 ", "<w:strike/>") + run("4.2", '<w:strike w:val="0"/>'), "4.2"),
        (f"<w:del><w:r><w:delText>9</w:delText></w:r></w:del><w:ins>{run('4')}</w:ins>{run('.2')}", "4.2"),
        (f"<w:moveFrom>{run('9')}</w:moveFrom>{run('7', '<w:vanish/>')}{run('4')}", "4"),
        ("<w:r><w:noBreakHyphen/></w:r>" + run("5"), "-5"),
        (run("34 ") + run("m", '<w:rFonts w:ascii="Symbol"/>') + run("m"), "34 μm"),
        ('<w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>' + run("5"), "-5"),
        (run("2×") + maths("sSup", e="10", sup="-3"), "2×10^-3"),
        (maths("f", num="a+b", den="2c"), "((a+b)/(2c))"),
        (maths("rad", deg="", e="2gh"), "√(2gh)"),
    ],
)
def test_word_formatting(markup, answer):
    document = docx.Document()
    document.element.body.insert(0, parse_xml(f"<w:p {nsdecls('w', 'm')}>{run('1a: ')}{markup}</w:p>"))
    assert only(saved(document)).answers == {"1a": answer}


@pytest.mark.parametrize(
    ("markup", "answer"),
    [
        (r"2\'d710{\super -3} m", "2×10^-3 m"),
        (r"10\super 3\nosupersub  Pa", "10^3 Pa"),
        (r"{\strike 9.9 }{\deleted 7}\u8722?4.2", "−4.2"),
        (r"34 {\f1 m}m", "34 μm"),
        (r"\_5", "-5"),
    ],
)
def test_rtf_formatting(markup, answer):
    source = r"{\rtf1\ansi{\fonttbl{\f0\fcharset0 Times;}{\f1\froman\fcharset2 Symbol;}}1a: " + markup + r"\par 1b: 6}"
    assert only(source).answers == {"1a": answer, "1b": "6"}


def test_odt_formatting():
    styles = (
        '<style name="up"><text-properties text-position="super 58%"/></style>'
        '<style name="out"><text-properties text-line-through-style="solid"/></style>'
    )
    body = (
        "<tracked-changes><deletion><p>1a: 7</p></deletion></tracked-changes>"
        '<p>1a: <span style-name="out">9</span>2×10<span style-name="up">-3</span><annotation><p>1</p></annotation></p>'
    )
    assert only(opendocument("text", body, styles)).answers == {"1a": "2×10^-3"}


@pytest.mark.parametrize(
    "table",
    [
        [("Part", "Working", "Final answer"), ("1a", "10/2", "5 m"), ("1b", "", "B")],
        [("1(a)", "5", "m"), ("1(b)", "B", "")],
        [("1a", "1b"), ("5 m", "B")],
    ],
)
def test_answers_in_a_table(table):
    sheet = word("Homework 1", "Student ID: 7", table)
    assert (sheet.student, sheet.answers, sheet.notes) == ("7", {"1a": "5 m", "1b": "B"}, ())


def test_a_class_in_a_table():
    document = "<table><tr><td>student<td>1a<td>1b<tr><td>7<td><td>5<tr><td>8<td>6<td>2</table>"
    sheets = read_answers(document.encode(), "a.html").sheets
    assert [(sheet.student, sheet.answers) for sheet in sheets] == [("7", {"1b": "5"}), ("8", {"1a": "6", "1b": "2"})]


@pytest.mark.parametrize(
    ("lines", "answer"),
    [
        (["1a: u = h/t = 11500/(34*3600)", "= 0.094 m/s"], "u = h/t = 11500/(34*3600)"),
        (["1a: 11500 m", "divided by 122400 s gives 0.094 m/s"], "11500 m"),
        (["Problem 1", "(a) Find the speed of the grains.", "h = 11500 m", "Answer: 0.094 m/s"], "0.094 m/s"),
        (["1a", "0.094 m/s"], "0.094 m/s"),
        (["1a:", "We first find the height."], None),
        (["1a: 0.09 m/s", "Final answers", "1a: 0.094 m/s"], "0.094 m/s"),
    ],
)
def test_what_may_be_working_is_never_simply_marked_wrong(lines, answer):
    sheet = fit_labels(word(*lines), ["1a", "1b"])
    assert (sheet.answers.get("1a"), set(sheet.readings), sheet.fault) == (answer, {"1a"}, "")


def test_a_part_that_may_be_answered_in_prose_is_not_blank():
    sheet = word("1a: 5 m", "For 1b I get 6 m.")
    assert sheet.boxes == {"1a"}
    assert "1b" in sheet.notes[0]
    assert word("Homework 1", "1a: 5 m").boxes is None


def test_a_notebook_gives_what_it_shows_and_not_its_code():
    printed = {"output_type": "stream", "name": "stdout", "text": ["1b: 34.0 um\n"]}
    cells = [
        {"cell_type": "markdown", "source": ["**1a:** ~~3~~ $9.4\\times10^{-2}\\,\\text{m/s}$\n", "2a: k*t**2*c**3"]},
        {"cell_type": "code", "source": 'q1c = 7\nprint(f"1b: {d} um")\n# 1c: 8', "outputs": [printed]},
    ]
    sheet = only(json.dumps({"cells": cells, "nbformat": 4}), "a.ipynb")
    assert sheet.answers == {"1a": "9.4×10^-2 m/s", "2a": "k*t**2*c**3", "1b": "34.0 um"}


def mail(text, html=None, **attachments):
    message = EmailMessage()
    message["From"] = "Student One <one@example.edu>"
    message.set_content(text)
    if html:
        message.add_alternative(html, subtype="html")
    for name, data in attachments.items():
        message.add_attachment(data, "application", "octet-stream", filename=name.replace("_", "."))
    return bytes(message)


@pytest.mark.parametrize(
    "message",
    [
        mail("1a: 10^3\n\nOn Monday, Student One wrote:\n> 1a: 7\n> 1b: 8"),
        mail("1a: 10^3\n\nFrom: Student One\nSent: Monday\n\n1a: 7\n1b: 8"),
        mail("1a: 103", "<div>1a:\n10<sup>3</sup></div><blockquote><p>1a: 7<br>1b: 8</p></blockquote>"),
        mail("Here it is.", answers_txt=b"1a: 10^3"),
        mail("Here it is.", all_zip=packed({"a.txt": "1a: 10^3"})),
        mail("See below.", first_eml=mail("1a: 10^3")),
    ],
    ids=["quoted", "outlook", "html", "attached", "zipped", "forwarded"],
)
def test_mail(message):
    sheet = only(message, "a.eml")
    assert (sheet.answers, sheet.conflicts, sheet.fields["email"]) == ({"1a": "10^3"}, {}, "one@example.edu")


def test_mail_that_differs_from_its_attachment_or_only_quotes():
    assert only(mail("1a: 5", a_txt=b"1a: 6")).conflicts == {"1a": ("5", "6")}
    assert not only(mail("Ignore this.\n> 1a: 5")).readings["1a"].sure
    assert "a/b.pdf" in read_answers(mail("1a: 5", b_pdf=b"%PDF-1.7"), "a").notes[0]


def test_a_workbook_keeps_exponents_and_drops_what_is_struck_out():
    book = openpyxl.Workbook()
    book.active.append(["1a", CellRichText("2×10", TextBlock(InlineFont(vertAlign="superscript"), "3"))])
    book.active.append(["1b", 9, 4])
    book.active["B2"].font = Font(strike=True)
    assert only(saved(book)).answers == {"1a": "2×10^3", "1b": "4"}


def test_an_ods_cell_gives_every_digit_with_its_percent_sign_or_unit():
    cells = [("percentage", 0.25, "25%"), ("float", 1.234, "1,2 kPa")]
    rows = "".join(
        f'<table-row><table-cell><p>1{part}</p></table-cell><table-cell value-type="{kind}" value="{value}">'
        f'<p>{shown}</p></table-cell><table-cell number-columns-repeated="16000"/></table-row>'
        for part, (kind, value, shown) in zip("ab", cells, strict=True)
    )
    assert only(opendocument("spreadsheet", f"<table>{rows}</table>")).answers == {"1a": "25%", "1b": "1.234 kPa"}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (packed({"word/document.xml": " " * 40_000_000}), "unpacks to far more"),
        (packed({"word/document.xml": '<!DOCTYPE d [<!ENTITY a "aa">]><d>&a;</d>'.encode("utf-16")}), "damaged"),
        (packed({"word/document.xml": "<d>" * 50_000 + "</d>" * 50_000}), "damaged"),
        (
            opendocument(
                "spreadsheet",
                '<table><table-row number-rows-repeated="999999999">'
                "<table-cell><p>1</p></table-cell></table-row></table>",
            ),
            "cells",
        ),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "old Word"),
        (b'{"cells": [1], "nbformat": 4}', "damaged notebook"),
    ],
    ids=["zip", "entities", "depth", "rows", "doc", "notebook"],
)
def test_bombs_and_damage(data, message):
    with pytest.raises(InputError, match=message):
        read_answers(data, "a")


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("student,1b (Pa)\n1,７１１７．５", "７１１７．５ Pa"),
        ("student,1b（Pa）\n1,－１．２Ｅ３", "－１．２Ｅ３ Pa"),
        ("student,1b (Pa)\n1,–1.2×10^(-3)", "–1.2×10^(-3) Pa"),
        ("student,1b in Pa\n1,350-273", "350-273 Pa"),
        ("student,1b (hours)\n1,2", "2 hours"),
        ("student,1b (Pa)\n1,7 (rounded)", "7 Pa (rounded)"),
        ("student,1b (Pa)\n1,7 kPa", "7 kPa"),
        ("student,1a,1b (Pa)\n,m/s,-\n1,2,7", "7 Pa"),
        ("student,1a,1b (Pa)\nunits,(m/s),n/a\n1,2,7", "7 Pa"),
        ("student,1a,1b\n—,m/s,[—]\n1,2,7", "7"),
        ("student,1b (Pa),1b unit\n1,7,-", "7 Pa"),
        ("label,answer,unit\n1b (Pa),7,", "7 Pa"),
        ("label,answer,unit\n1b,7,none", "7"),
    ],
)
def test_a_unit_given_apart_from_its_number(text, answer):
    assert only(text, "a.csv").answers["1b"] == answer


def test_parts_that_word_numbers_by_itself():
    def level(depth, form):
        return f'<lvl ilvl="{depth}"><start val="1"/><numFmt val="{form}"/><lvlText val="%{depth + 1}."/></lvl>'

    numbering = (
        f'<n><abstractNum abstractNumId="0">{level(0, "decimal")}{level(1, "lowerLetter")}</abstractNum>'
        '<num numId="1"><abstractNumId val="0"/></num><num numId="2"><abstractNumId val="0"/></num></n>'
    )
    items = [(1, 0, "The pipe"), (1, 1, "5 m"), (2, 1, "B"), (2, 0, "The tank"), (1, 1, "-7 K")]
    body = "".join(
        f'<p><pPr><numPr><ilvl val="{depth}"/><numId val="{key}"/></numPr></pPr><r><t>{text}</t></r></p>'
        for key, depth, text in items
    )
    sheet = only(packed({"word/document.xml": f"<d>{body}</d>", "word/numbering.xml": numbering}))
    assert (sheet.answers, set(sheet.readings)) == ({"1a": "5 m", "1b": "B", "2a": "-7 K"}, {"1a", "1b", "2a"})
