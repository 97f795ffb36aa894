import pytest

from grader.course.directory import Directory
from grader.course.students import Student
from grader.errors import InputError
from grader.files.spreadsheets import xlsx_bytes
from grader.lms.matching import as_issued
from grader.lms.rosters import read_roster
from tests.support import DATA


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
            {"canvas_id": "4101", "username": "zoe", "section": "A"},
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
        ("1,One\n2,Tw\0o\n", r'row 3: a hidden character \(U\+0000\) follows "2,Tw"'),
    ],
)
def test_refusals(roster, rows, message):
    with pytest.raises(InputError, match=rf"r\.csv.*{message}"):
        roster(f"id,name\n{rows}")


def test_an_email_address_stands_in_for_a_missing_id(roster):
    read = roster("id,name,email\n1,One,\n,Two,two@example.edu\n# 3,Three,\n")
    assert [student.id for student in read.students] == ["1", "two@example.edu"]
    assert "comments, and were left out: 4" in read.notes[0]
    assert "email address is the id of 1 of 2" in read.notes[1]


def test_a_code_page_can_be_named(tmp_path):
    path = tmp_path / "r.csv"
    path.write_bytes("id,name\n1,Jānis Bērziņš\n".encode("cp1257"))
    assert "--encoding" in read_roster(path).notes[0]
    read = read_roster(path, encoding="cp1257")
    assert (read.students[0].name, read.notes) == ("Jānis Bērziņš", ())
    for name, message in [("klingon", "no encoding is called"), ("zip", "no encoding"), ("ascii", "line 2: is not in")]:
        with pytest.raises(InputError, match=message):
            read_roster(path, encoding=name)


def test_teachers_are_easy_to_leave_out(roster):
    path = DATA / "moodle" / "participants.csv"
    assert "--leave-out" in read_roster(path).notes[0]
    assert len(read_roster(path, leave_out=["Teach@example.invalid"]).students) == 4
    with pytest.raises(InputError, match="fits rows 4 and 5"):
        read_roster(path, leave_out=["Sam Same"])
    read = roster("Full Name,Email,SID,Role\nOne,a@example.edu,1,Student\nTwo,b@example.edu,,TA\n")
    assert ([student.id for student in read.students], read.notes) == (["1"], ("Left out, as not students: Two.",))


@pytest.mark.parametrize("order", [1, -1])
def test_one_student_under_any_of_their_keys(order):
    names = ["hw1-before", "hw1-idnumber-newyork"][::order]
    first, second = (read_roster(DATA / "moodle" / f"worksheet-{name}.csv").students for name in names)
    students, notes = as_issued(first, second)
    assert [student.id for student in students] == [student.id for student in first]
    assert "(3)" in notes[0]
    assert Directory(students).matching("00124") == Directory(students).matching("s2@example.invalid") == [first[1].id]


@pytest.mark.parametrize(
    ("issued", "listed", "same"),
    [
        (Student("zoe"), Student("1", keys={"username": "Zoe"}), True),
        (Student("1", email="z@example.edu"), Student("z@example.edu"), True),
        (Student("4101", keys={"canvas_id": "4101"}), Student("1", keys={"canvas_id": "4101"}), True),
        (Student("00123", "Zoë Müller"), Student("123", "Zoë Müller"), True),
        (Student("00123", "Zoë Müller"), Student("123", "Sam Müller"), False),
        (Student("1", "Sam Same"), Student("2", "Sam Same"), False),
        (Student("4101"), Student("1", keys={"canvas_id": "4101"}), False),
    ],
)
def test_which_keys_make_one_student(issued, listed, same):
    assert as_issued([issued], [listed])[0][0].id == (issued if same else listed).id


def test_a_shared_address_makes_nobody_the_same():
    listed = [Student(number, email="none@example.edu") for number in "23"]
    assert as_issued([Student("1", email="none@example.edu")], listed) == (listed, [])
