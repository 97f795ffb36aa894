import pytest

from grader.course.online.lti import Person
from grader.course.students import Student
from grader.lms.lti.identity import DoubtError, identify

ROSTER = [
    Student("00123", "Nguyễn, Zoë", "zoe@example.edu", {"username": "zn1"}),
    Student("00124", "Sam Same", "sam1@example.edu"),
    Student("00125", "Sam Same", "sam2@example.edu"),
    Student("ada@example.edu", "Ada Plain"),
    Student("bp7", "Bo Plum"),
    Student("41019", "Cy Canvas", keys={"canvas_id": "41019"}),
]


@pytest.mark.parametrize(
    ("person", "student"),
    [
        ({"number": "00123"}, "00123"),
        ({"email": "ZOE@example.edu", "name": "Zoë Nguyễn"}, "00123"),
        ({"username": "zn1"}, "00123"),
        ({"number": "00123", "name": "Zoë Thi Nguyễn", "email": "alias@example.edu"}, "00123"),
        ({"number": "00123", "name": "Other Name", "email": "zoe@example.edu"}, "00123"),
        ({"number": "123", "name": "Zoë Nguyễn"}, "00123"),
        ({"number": "00125", "name": "Sam Same"}, "00125"),
        ({"number": "00777", "email": "ada@example.edu"}, "ada@example.edu"),
        ({"username": "BP7"}, "bp7"),
        ({"email": "bp7@example.edu", "name": "Bo Plum"}, "bp7"),
        ({"canvas_id": "41019", "number": "00888"}, "41019"),
        # Newcomers.
        ({"number": "00126", "name": "Sam Same", "email": "sam3@example.edu"}, "00126"),
        ({"name": "New Comer", "username": "nc", "email": "nc@example.edu"}, "nc"),
        ({"name": "New Comer", "number": "../x", "email": "nc@example.edu"}, "nc@example.edu"),
    ],
)
def test_whose_sheet(person, student):
    assert identify(Person("u", **person), ROSTER, ()) == student


@pytest.mark.parametrize(
    "person",
    [
        {},
        {"name": "Sam Same"},
        {"number": "41019"},
        {"name": "Samuel Same", "email": "alias@example.edu"},
        {"name": "Ada Plain", "email": "other@example.edu"},
        {"name": "Robert Plum", "number": "00555"},
        {"number": "00124", "email": "sam2@example.edu", "name": "Sam Same"},
        {"number": "00123", "name": "New Comer"},
        {"number": "00123", "email": "else@example.edu"},
        {"number": "00999", "email": "zoe@example.edu"},
        {"email": "bp7@elsewhere.example", "name": "New Comer"},
    ],
)
def test_doubts_are_left_to_the_instructor(person):
    with pytest.raises(DoubtError):
        identify(Person("u", **person), ROSTER, ())


def test_a_sheet_has_one_account():
    for roster in (ROSTER, []):
        with pytest.raises(DoubtError, match="another account"):
            identify(Person("u", number="00123"), roster, {"00123"})


def test_what_was_settled_for_another_assignment_holds():
    assert identify(Person("u", "Sam Same"), ROSTER, (), known_as="00125") == "00125"


def test_anonymous_students_are_told_apart_once_nobody_is_left_on_the_roster():
    first = identify(Person("u1"), [], ())
    assert identify(Person("u2"), [Student(first)], {first}) != first
