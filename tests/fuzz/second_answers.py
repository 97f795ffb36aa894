"""What an instructor may give as a second accepted answer."""

from contextlib import suppress


def second_answer(data, scratch):
    from grader.bank.solving import draws
    from grader.errors import InputError
    from grader.marking import accepted
    from grader.marking.verdicts import mark_problem
    from tests.support import EVERY_KIND

    text = data.decode(errors="replace")
    for letter in "adegh":
        with suppress(InputError):
            accepted.check(EVERY_KIND, letter, text)
            mark_problem(draws.nominal(EVERY_KIND), {"a": "1", "d": "1", "e": "A", "h": "rho"}, accept={letter: [text]})


TARGETS = {"second-answer": (second_answer, [b"2 * key", b"key + p_atm", b'qty("2 kPa")', b"Deeper", b"first, third"])}
