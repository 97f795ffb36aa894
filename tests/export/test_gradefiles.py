import pytest

from grader.course.students import Student
from grader.errors import InputError
from grader.export.gradefiles import fill

STUDENTS = [Student("00123", "Student One"), Student("00124", "李明"), Student("4101", "Student Three")]
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (7),Final Score\n"
    '    Points Possible,,,,,10.00,(read only)\n"One, Student",4101,00123,one,A,@,1\n李明,4102,00124,li,A,3.00,2\n'
)
WORKSHEET = (
    "Identifier,Full name,ID number,Grade,Maximum grade,Last modified (grade)\n"
    "Participant 7305,Student One,00123,@,10.00,-\nParticipant 7301,李明,00124,3.00,10.00,-\n"
)
BLACKBOARD = '"Username"\t"Student ID"\t"Homework 1 [Total Pts: 10 Score] |66"\n"one"\t"00123"\t"@"\n'
BRIGHTSPACE = "OrgDefinedId,Homework 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#00123,@,#\n"


@pytest.fixture
def filled(tmp_path):
    def run(text, encoding="utf-8", old="", **options):
        (tmp_path / "export").write_bytes(text.replace("@", old).encode(encoding))
        options = {"title": "Homework 1", "possible": 10, **options}
        return fill(tmp_path / "export", STUDENTS, {"00123": 7.5, "4101": 1}, **options)

    return run


@pytest.mark.parametrize(
    ("text", "encoding", "system"),
    [
        (CANVAS, "utf-8-sig", "canvas"),
        (WORKSHEET, "utf-8-sig", "moodle"),
        (BLACKBOARD, "utf-16", "blackboard"),
        (BRIGHTSPACE, "utf-8-sig", "brightspace"),
    ],
)
def test_only_one_cell_changes(filled, text, encoding, system):
    result = filled(text, encoding)
    assert result.system == system
    assert result.data.decode(encoding) == text.replace("@", "7.5").replace("\n", "\r\n")
    assert "Not in the export, so the score is not in this file: 4101." in result.notes
    scaled = filled(text, encoding, possible=20)
    assert "3.75" in scaled.data.decode(encoding)
    assert any("scaled" in note for note in scaled.notes)


def test_an_excused_student_stays_excused(filled):
    assert b",EX," in filled(CANVAS, old="EX").data


def test_a_decimal_comma_is_followed(filled):
    assert b'"7,5"' in filled(WORKSHEET.replace("10.00", '"10,00"')).data


def test_a_new_column(filled):
    assert (
        b"Homework 2 Points Grade,End-of-Line Indicator\r\n#00123,,7.5,#"
        in filled(BRIGHTSPACE, title="Homework 2").data
    )
    assert b"(read only),10\r\n" in filled(CANVAS, title="Homework 2").data
    participants = filled("First name,Last name,ID number,Groups\nStudent,One,00123,\n")
    assert participants.data.endswith(b"Groups,Homework 1\r\nStudent,One,00123,,7.5\r\n")


@pytest.mark.parametrize(
    ("text", "options"),
    [(BLACKBOARD, {"title": "Homework 2"}), (CANVAS, {"column": "Homwork 1"}), (CANVAS, {"title": "Final Score"})],
)
def test_a_column_that_would_not_import_is_refused(filled, text, options):
    with pytest.raises(InputError, match='there are: "Homework 1"'):
        filled(text, **options)


@pytest.mark.parametrize("last", ["Last modified (grade),Feedback comments", "Zuletzt geändert,Feedback als Kommentar"])
def test_a_teachers_comments_are_not_uploaded(filled, last):
    result = filled(
        f"Identifier,Full name,ID number,Status,Grade,Maximum grade,{last}\n"
        'Participant 7,Student One,00123,No submission,,10.00,"Samstag, 19. Dezember 2026, 21:16",See the link\n'
    )
    assert result.data.endswith(b'7.5,10.00,"Samstag, 19. Dezember 2026, 21:16"\r\n')
    assert b"Feedback" not in result.data
    assert any("may be an old one" in note for note in result.notes)
    assert any("Allow updating records" in note for note in result.notes)


@pytest.mark.parametrize("name", ["=1+1", "+cmd|x", "-2+3", " =A1"])
def test_a_name_is_inert_and_what_is_matched_by_is_unchanged(filled, name):
    for text in (CANVAS.replace('"One, Student"', name), WORKSHEET.replace("Student One", name)):
        data = filled(text).data.decode()
        assert f"'{name}," in data
        assert ",00123," in data
    result = filled(BLACKBOARD.replace('"one"', '"-one"'), "utf-16")
    assert '"-one"' in result.data.decode("utf-16")
    assert "without opening it" in result.notes[-1]
