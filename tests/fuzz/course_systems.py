"""Fuzz targets: course systems' files."""

import contextlib

ROSTER = b"id,name,email\n00123,Student One,one@example.edu\n"


def roster(data, scratch):
    from grader.errors import InputError
    from grader.lms.rosters import read_roster

    (scratch / "roster.csv").write_bytes(data)
    with contextlib.suppress(InputError):
        read_roster(scratch / "roster.csv")


TARGETS = {
    "roster": (roster, [ROSTER, ROSTER.decode().replace(",", "\t").encode("utf-16")]),
}
