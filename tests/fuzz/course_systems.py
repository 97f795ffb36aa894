"""Fuzz targets: course systems' files."""

import contextlib

ROSTER = b"id,name,email\n00123,Student One,one@example.edu\n"


def roster(data, scratch):
    from grader.errors import InputError
    from grader.lms.rosters import read_roster

    (scratch / "roster.csv").write_bytes(data)
    with contextlib.suppress(InputError):
        read_roster(scratch / "roster.csv")


LISTING = b"id,Status,Submitted,Extension,Group\n00123,Draft,2027/01/15 6:31:58 PM EST,2 days,A\n"
METADATA = b"submission_1:\n  :submitters:\n  - :sid: '00123'\n  :created_at: 2027-01-15 09:00:00.000000000 Z\n"


def listing(data, scratch):
    from datetime import datetime, timezone

    from grader.course.students import Student
    from grader.errors import InputError
    from grader.lms.worksheets import read_listing

    (scratch / "times.csv").write_bytes(data)
    with contextlib.suppress(InputError):
        read_listing(scratch / "times.csv", [Student("00123")], {}, due=datetime(2027, 1, 15, tzinfo=timezone.utc))


def gradescope(data, scratch):
    from grader.errors import InputError
    from grader.lms.gradescope import read_metadata

    with contextlib.suppress(InputError):
        read_metadata(data, "submission_metadata.yml")


def comments(data, scratch):
    from grader.files.comments import doubtful_comments, with_hashes_kept

    doubtful_comments(with_hashes_kept(data.decode(errors="replace")), "hw.yaml")


def mail_log(data, scratch):
    from grader.errors import InputError
    from grader.export.mail.log import Log

    (scratch / "mail.jsonl").write_bytes(data)
    with contextlib.suppress(InputError):
        Log(scratch / "mail.jsonl")


TARGETS = {
    "listing": (listing, [LISTING]),
    "gradescope": (gradescope, [METADATA]),
    "comments": (comments, [b"title: Homework #3  # third\nhints:\n- Pipe #2\n"]),
    "mail_log": (
        mail_log,
        [b'{"format":1,"student":"1","what":"link","edition":"0","state":"sent","to":"","when":0}\n'],
    ),
    "roster": (roster, [ROSTER, ROSTER.decode().replace(",", "\t").encode("utf-16")]),
}


def extensions(data, scratch):
    from grader.course.students import Student
    from grader.errors import InputError
    from grader.lms.extension_tables import read_extensions

    (scratch / "extensions.csv").write_bytes(data)
    with contextlib.suppress(InputError):
        read_extensions(scratch / "extensions.csv", [Student("00123", "Student One")], [])


TARGETS["extensions"] = (extensions, [b"student,until,reason\n00123,2027-01-20 17:00,illness\n"])
