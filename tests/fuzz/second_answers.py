"""What an instructor may give as a second accepted answer."""


def second_answer(data: bytes) -> None:
    from grader.bank.solving import draws
    from grader.marking import accepted
    from grader.marking.verdicts import mark_problem
    from tests.support import EVERY_KIND

    letter, text = "abcdefgh"[len(data) % 8], data.decode(errors="replace")
    accepted.check(EVERY_KIND, letter, text)
    mark_problem(draws.nominal(EVERY_KIND), {letter: "rho" if letter == "h" else "1"}, accept={letter: [text]})


TARGETS = {"second-answer": (second_answer, ["2 * key", "key + p_atm", 'key - qty("2 m")', "Deeper", "first, third"])}
