import json
from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.errors import InputError
from grader.files.spreadsheets import xlsx_bytes
from grader.intake.formats import fit_labels, read_answers, read_file

ANSWERS = {"1a": "1.03 m/s", "2b": "A, C"}


def sheets(name, text):
    return read_answers(text.encode() if isinstance(text, str) else text, name).sheets


def one(name, text):
    (sheet,) = sheets(name, text)
    return sheet


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "# Title\nformat: 1\nstudent: 00123\n\n# 1a (m/s): Find it.\n1a: 1.03 m/s # sure\n1b:\n2b: A, C"),
        ("a.txt", "Student ID = 00123\nProblem 1\n(a) 1.03 m/s\nProblem 2\nb: A, C"),
        ("a.txt", "student: 00123\n1a: 1.03 m/s; 2b: A, C"),
        ("a.txt", "Student: Student One\nStudent ID: 00123\n1a (m/s): 1.03\n2(b). A, C"),
        ("a.yaml", "```yaml\nstudent: 00123\n1a: 1.03 m/s\n2b: A, C\n```"),
        ("a.csv", 'sheet,123A-BCDE\nstudent,00123\n1a,1.03 m/s\n2b,"A, C"'),
        ("a.csv", 'student,1a,2b\n,m/s,-\n00123,1.03,"A, C"'),
        ("a.txt", "student\t1a\t2b\n00123\t1.03 m/s\tA, C"),
        ("a.yaml", "student: 00123\nanswers:\n  1a: 1.03 m/s\n  2b: [A, C]"),
        ("a.yaml", "student: 00123\n1:\n  a: {value: 1.03, unit: m/s}\n2b:\n  - A\n  - C"),
        ("a.yaml", "student: 00123\n1a:1.03 m/s\n2b: A, C"),
        ("a.json", json.dumps({"student": "00123", "1a": "1.03 m/s", "2b": ["A", "C"], "1b": None})),
        ("a.json", json.dumps({"00123": ANSWERS})),
        ("a.json", json.dumps({"id": "00123", "answers": [{"label": k, "answer": v} for k, v in ANSWERS.items()]})),
        ("a.csv", 'student,00123\n1a,1.03,m/s\n2b,"A, C"'),
        ("a.csv", "Homework 1\n\nstudent: 00123\nLabel;Answer;Unit\n1a;1.03;m/s\n2b;A, C;"),
        ("a.csv", 'student,problem,part,answer\n00123,1,a,1.03 m/s\n00123,2,b,"A, C"'),
        ("a.csv", 'Homework 1\nStudent ID,1(a),1a unit,Q2.b\n00123,1.03,m/s,"A, C"'),
        ("a.csv", 'student,1a (m/s),2b\n00123,1.03,"A, C"'),
        ("a.xlsx", xlsx_bytes({"S": [["id", "1a", "unit", "2b"], ["00123", 1.03, "m/s", "A, C"]]})),
        ("a.html", "<p>student: 00123<br>1a:&nbsp;<b>1.03</b> m/s</p><table><tr><td><p>2b</p></td><td>A, C</td></tr>"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) else "bytes",
)
def test_every_form_reads_alike(name, text):
    sheet = one(name, text)
    assert (sheet.student, sheet.answers, sheet.notes, sheet.fault) == ("00123", ANSWERS, (), "")


@pytest.mark.parametrize("label", ["1a", "1(a)", "Q1.a", "1 A", "Problem 1a", "01a", "１ａ", "Question 1, part a"])
@pytest.mark.parametrize("mark", [": ", " = ", ") ", "\t", "："])
def test_label_spellings(label, mark):
    assert one("a.txt", f"{label}{mark}-5 m²").answers == {"1a": "-5 m²"}


def test_numbers_keep_their_spelling():
    sheet = one("a.json", '{"1a": 2.10, "1b": 1E-3, "1c": "1.5"}')
    assert sheet.answers == {"1a": "2.10", "1b": "1E-3", "1c": "1.5"}
    assert sheet.native == {"1a", "1b"}
    assert one("a.yaml", "1a: 2.10\n1b: no\n1c: 1:30").answers == {"1a": "2.10", "1b": "no", "1c": "1:30"}
    assert one("a.html", "<p>1a: 5×10<sup>3</sup> <s>7</s></p>").answers == {"1a": "5×10^3"}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "1a: 1\n1(a): 2\n1b: 3\n1b: 3\n1b:"),
        ("a.yaml", "1a: 1\n1a: 2\n1b: 3"),
        ("a.json", '{"1a": 1, "1a": 2, "1b": 3}'),
        ("a.csv", "student,1a,1a,1b\n7,1,2,3"),
    ],
)
def test_a_label_given_twice(name, text):
    sheet = one(name, text)
    assert (sheet.answers, sheet.conflicts) == ({"1b": "3"}, {"1a": ("1", "2")})


def test_no_part_of_a_line_is_dropped_unseen():
    assert one("a.txt", "1(a) (2+3)*x").answers == {"1a": "(2+3)*x"}
    assert len(one("a.txt", "Q3 B\n3. (B)\n1a - 5\n1b: 1").notes) == 3


def test_bare_and_unknown_labels():
    sheet = fit_labels(one("a.txt", "3: 5\n1: 6\n9z: 7\nwhat is this"), {"1a", "1b", "3a"})
    assert sheet.answers == {"3a": "5"}
    assert ["Line 4" in sheet.notes[0], "1a or 1b" in sheet.notes[1], "no sheet" in sheet.notes[2]] == [True] * 3


def test_an_unquoted_decimal_comma_is_never_cut_short():
    assert one("a.csv", "label,answer\n1a,1,5 m").answers == {"1a": "1,5 m"}
    assert one("a.csv", "label,answer,unit\n1a,1,5,m\n1b,2,5").answers == {"1a": "1,5 m", "1b": "2,5"}
    assert one("a.csv", "1a,1,5\n1b,5 m").answers == {"1a": "1,5", "1b": "5 m"}
    good, *shifted = sheets("a.csv", "student,1a,1b\n7,1,2\n8,1,5,2\n9,1,5,")
    assert not good.fault
    assert all("more cells" in sheet.fault for sheet in shifted)


def test_microsoft_forms_id_is_no_student():
    sheet = one(
        "a.csv",
        "ID,Start time,Completion time,Email,Name,Your student number,1a (m/s): Find it.,Points - 1a,3. A pump runs\n"
        "1,2/16/26 7:00:00,2/16/26 7:37:57,anonymous,,00123,1.03,0,B",
    )
    assert (sheet.student, sheet.answers) == ("00123", {"1a": "1.03", "3": "B"})
    assert sheet.response.sent == datetime(2026, 2, 16, 7, 37, 57)


def test_an_ambiguous_date_is_not_guessed():
    reading = read_answers(b"Timestamp,Student ID,1a\n3/4/2026 7:37:57,00123,5", "a.csv")
    assert reading.sheets[0].response.sent is None
    assert "month first or day first" in reading.notes[0]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.txt", "", "is empty"),
        ("a.txt", "student: 1\n1a:\n", "no answers"),
        ("a.txt", "format: 2\n1a: 5", "only format 1"),
        ("a.txt", "student: 1\n1a: 5\nstudent: 2\n1b: 6", "both"),
        ("a.txt", "1a: " + "9" * 20_000, "longer than"),
        ("a.json", '{"1a": ', "line 1: not valid JSON"),
        ("a.json", "[" * 100_000, "too deep"),
        ("a.yaml", "student: 1\n1a: [1, 2", "not valid YAML"),
        ("a.yaml", "1a: &x [1, 1]\n1b: [*x, *x]", "aliases"),
        ("a.pdf", "%PDF-1.7 broken", "damaged PDF"),
    ],
    ids=lambda value: value[:12],
)
def test_refusals(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        read_file(tmp_path / name)


PIECES = ["1a", "3", "student", "label", "answer", "unit", "Timestamp", *':,;\t\n"{}[]()<>#- é', "1.5", "<p>"]


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["txt", "csv", "yaml", "json", "html"]))
def test_no_text_crashes_a_reader(pieces, suffix):
    with suppress(InputError):
        assert sheets(f"a.{suffix}", "".join(pieces))
