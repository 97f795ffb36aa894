from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest

from grader.course.students import Student
from grader.errors import InputError
from grader.lms.worksheets import Listed, read_listing
from tests.support import DATA

LONDON = ZoneInfo("Europe/London")
DUE = datetime(2026, 12, 18, 17, tzinfo=LONDON)
STUDENTS = [Student(f"s{n}", email=f"s{n}@example.invalid") for n in range(1, 5)]


def moodle(name, notes=None):
    return read_listing(DATA / "moodle" / f"worksheet-{name}.csv", STUDENTS, {}, due=DUE, notes=notes)


@pytest.fixture
def listing(tmp_path):
    def read(text, notes=None, **columns):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return read_listing(tmp_path / "t.csv", STUDENTS, columns, due=DUE, notes=notes)

    return read


def test_moodles_extensions_drafts_and_groups():
    notes = []
    extended = moodle("hw1-extension", notes)
    assert extended["s1"] == Listed(datetime(2026, 12, 19, 21, 18), datetime(2026, 12, 22, 17), participant="4")
    assert extended["s2"].due is None
    assert not notes
    assert [one.draft for one in moodle("hw2-submitted").values()] == [True, True, True, False]
    assert [one.group for one in moodle("team-submitted").values()] == ["Team A", "Team A", "Team B", "Team B"]


def test_a_worksheet_in_another_zone_is_noticed():
    notes = []
    moodle("hw1-idnumber-newyork", notes)
    assert "time zone" in notes[0]


def test_an_extension_outranks_an_override(listing):
    found = listing(
        "Identifier,Email address,Status,Due date,Cut-off date,Maximum grade,Last modified (submission)\n"
        'Participant 1,s1@example.invalid,No submission,"Friday, 18 December 2026, 5:00 PM",,10,-\n'
        'Participant 2,s2@example.invalid,No submission,"Sunday, 20 December 2026, 9:00 AM",,10,-\n'
        'Participant 3,s3@example.invalid,"No submission - Extension granted until: Monday, December 21, 2026, 17:00'
        ' - Not marked","Sunday, 20 December 2026, 9:00 AM",,10,-\n'
    )
    assert [one.due for one in found.values()] == [None, datetime(2026, 12, 20, 9), datetime(2026, 12, 21, 17)]


def test_gradescope_counts_lateness_from_the_students_own_due_time(listing):
    found = listing(
        "First Name,Last Name,SID,Email,Status,Submission Time,Lateness (H:M:S)\n"
        "A,A,s1,,Graded,2026-12-19 12:00:00 -0800,27:00:00\n"
        "B,B,s2,,Graded,2026-12-19 12:00:00 -0800,03:00:00\n"
        "C,C,s3,,Graded,2026-12-19 12:00:00 -0800,00:00:00\n"
        "D,D,s4,,Graded,2026-12-17 12:00:00 -0800,00:00:00\n"
    )
    sent = datetime(2026, 12, 19, 20, tzinfo=timezone.utc)
    assert [one.due for one in found.values()] == [None, DUE + timedelta(days=1), sent, None]


@pytest.mark.parametrize(
    ("heading", "cell", "due"),
    [
        ("Due", "2026-12-20", datetime(2026, 12, 20, 23, 59, 59)),
        ("Extension until", "20/12/2026 09:00", datetime(2026, 12, 20, 9)),
        ("Deadline", "2026-12-20 00:00", datetime(2026, 12, 20)),
        ("Extension", "2 days", DUE + timedelta(days=2)),
        ("Extension (days)", "3", DUE + timedelta(days=3)),
    ],
)
def test_a_plain_table_of_due_times(listing, heading, cell, due):
    assert listing(f"id,{heading}\ns1,{cell}\ns2,\n") == {"s1": Listed(due=due), "s2": Listed()}


def test_nothing_is_passed_over_in_silence(listing):
    notes = []
    assert listing("id,Frist\ns1,2026-12-20 09:00\ns9,2026-12-20 09:00\n", notes, due="Frist")["s1"].due
    assert "name nobody on the roster" in notes[0]
    with pytest.raises(InputError, match=r'row 2: cannot read the time "soon"'):
        listing("id,extension\ns1,soon\n")
    with pytest.raises(InputError, match="month first or day first"):
        listing("id,due\ns1,1/2/2027\n")
    with pytest.raises(InputError, match="--column time="):
        listing("id,name\ns1,A\n")
