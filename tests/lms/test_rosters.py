import pytest

from grader.errors import InputError
from grader.files.spreadsheets import xlsx_bytes
from grader.lms.rosters import read_roster


@pytest.fixture
def roster(tmp_path):
    def read(content, **columns):
        (tmp_path / "r.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(tmp_path / "r.csv", columns)

    return read


@pytest.mark.parametrize(
    ("content", "system", "keys"),
    [
        ("\ufeffid,name\r\n00123,Zoë Müller\r\n", None, {}),
        ("Student\n\nNo.;Surname;First Name;Student No.\n1;Müller;Zoë;00123\n", None, {}),
        (xlsx_bytes({"Notes": [["x"]], "Class": [["Name", "ID"], ["Zoë Müller", "00123"]]}), None, {}),
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,HW (1)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"
            f'"Müller, Zoë",4101,00123,zoe,A,\n"Student, Test",4999,,{"a" * 40},A,\n',
            "canvas",
            {"canvas_id": "4101", "username": "zoe"},
        ),
        ("First name,Last name,ID number,Email address,Groups\nZoë,Müller,00123,z@example.edu,", "moodle", {}),
        (
            "Identifier,Full name,ID number,Grade,Maximum grade\nParticipant 7305,Zoë Müller,00123,,12.00",
            "moodle",
            {"moodle_participant": "7305"},
        ),
        (
            "Last Name\tFirst Name\tUsername\tStudent ID\tLast Access\nMüller\tZoë\tzoe\t00123\t".encode("utf-16"),
            "blackboard",
            {"username": "zoe"},
        ),
        (
            "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#00123,#zoe,Müller,Zoë,#",
            "brightspace",
            {"username": "zoe"},
        ),
    ],
    ids=range(8),
)
def test_each_kind_of_roster(roster, content, system, keys):
    read = roster(content)
    assert [(student.id, student.name, student.keys) for student in read.students] == [("00123", "Zoë Müller", keys)]
    assert read.system == system


def test_translated_headings(roster):
    text = "ID,Vollständiger Name,ID-Nummer,Status,Bewertung,Bestwertung,Änderbar,Geändert\n"
    text += "Teilnehmer/in7305,李明,007,,,,,"
    (student,) = roster(text, id="ID-Nummer", name="Vollständiger Name").students
    assert (student.id, student.name, student.keys) == ("007", "李明", {"moodle_participant": "7305"})
    with pytest.raises(InputError, match="Did you mean ID-Nummer"):
        roster(text, id="ID-Numer")
    with pytest.raises(InputError, match="not a role"):
        roster(text, number="ID")


def test_an_export_without_student_numbers_says_what_stands_in(roster):
    read = roster("Student,ID,SIS User ID,SIS Login ID,Section\nOne,4101,,one,A")
    assert read.students[0].id == "one"
    assert "username" in read.notes[0]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("ab,One\nAB,Two", "row 3.*also in row 2"),
        ("1,One\n,Two", "row 3.*no id"),
        ("../x,One", "row 2.*path"),
        ("a\\b,One", "path"),
        ("1.23E+11,One", "row 2.*spreadsheet"),
        ("123.0,One", "spreadsheet"),
        ('1,"One\n2,Two"', "quote"),
        ("", "no students"),
    ],
)
def test_refusals(roster, rows, message):
    with pytest.raises(InputError, match=rf"r\.csv.*{message}"):
        roster(f"id,name\n{rows}")
