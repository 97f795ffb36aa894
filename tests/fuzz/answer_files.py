"""Fuzz targets: files that are handed in."""

import contextlib


def answer_file(data, _scratch):
    from grader.errors import InputError
    from grader.intake.formats import read_answers

    with contextlib.suppress(InputError):
        read_answers(data, f"answers.{['txt', 'csv', 'yaml', 'json'][len(data) % 4]}")


TARGETS = {
    "answer-file": (answer_file, [b"student: 1\n1a: 2 m\n", b"student,1a\n1,2\n", b'{"student": "1", "1a": [2]}']),
}
