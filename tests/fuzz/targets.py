"""Coverage-guided fuzzing of the readers. Only their own errors may escape. scripts/fuzz runs this."""

import contextlib
import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

SPEC = (Path(__file__).parents[1] / "data" / "bank" / "every-kind.yaml").read_bytes()
ROSTER = b"id,name,email\n00123,Student One,one@example.edu\n"


def answer(data, _scratch):
    from grader.marking.reading import AnswerError, read_answer

    unit = ["", "kPa", "degC", "W/(m^2*K)", "Pa*s^n", "s", "USD/t", "percent"][len(data) % 8]
    with contextlib.suppress(AnswerError):
        assert abs(read_answer(data.decode(errors="replace"), unit)) < float("inf")


def expression(data, _scratch):
    from grader.marking.reading import AnswerError, read_expression

    values = {"dp": 1.5, "mu": 2.0, "R": 3.0, "r": 0.5, "z1": 1.1}
    with contextlib.suppress(AnswerError):
        read_expression(data.decode(errors="replace"), list(values)).evaluate(values)


def roster(data, scratch):
    from grader.errors import InputError
    from grader.lms.rosters import read_roster

    (scratch / "roster.csv").write_bytes(data)
    with contextlib.suppress(InputError):
        read_roster(scratch / "roster.csv")


def answer_file(data, _scratch):
    from grader.course.answerfiles import read_answers
    from grader.errors import InputError

    with contextlib.suppress(InputError):
        read_answers(data, f"answers.{['txt', 'csv', 'yaml', 'json'][len(data) % 4]}")


def spec(data, scratch):
    from grader.bank.catalogue import Bank
    from grader.lint import lint_problem

    (scratch / "every-kind.yaml").write_bytes(data)
    bank = Bank([scratch])
    bank.paths = {"every-kind": scratch / "every-kind.yaml"}
    lint_problem(bank, "every-kind", 1)


def spec_field(data, scratch):
    """Most changes to a whole file only break its YAML. This changes one value, chosen by the first byte."""
    tree = yaml.load(SPEC, yaml.BaseLoader)
    places = list(_leaves(tree))
    holder, key = places[(data or b"0")[0] % len(places)]
    holder[key] = data[1:].decode(errors="replace")
    spec(json.dumps(tree, ensure_ascii=False).encode(), scratch)


def _leaves(node):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield from [(node, key)] if isinstance(child, str) else _leaves(child)


VALUES = [holder[key].encode() for holder, key in _leaves(yaml.load(SPEC, yaml.BaseLoader))]
TARGETS = {
    "answer": (answer, [b"dp = 1.2 x 10^3 W/m2K", "−1 234,5 °C".encode(), b"6 h 6 min", b"$1,200/t (approx)"]),
    "expression": (expression, [b"v = dp(R^2 - r^2)/4 mu", rb"\frac{\sqrt{z_1}}{2} + ln(R)"]),
    "roster": (roster, [ROSTER, ROSTER.decode().replace(",", "\t").encode("utf-16")]),
    "answer-file": (answer_file, [b"student: 1\n1a: 2 m\n", b"student,1a\n1,2\n", b'{"student": "1", "1a": [2]}']),
    "spec": (spec, [SPEC]),
    "spec-field": (spec_field, [bytes([place]) + value for place, value in enumerate(VALUES)]),
}

if __name__ == "__main__":
    import atheris

    target, seeds = TARGETS[sys.argv[1]]
    with TemporaryDirectory() as corpus, TemporaryDirectory() as scratch:
        # Each target imports its reader on its first call.
        with atheris.instrument_imports(include=["grader"]):
            for number, seed in enumerate(seeds):
                Path(corpus, str(number)).write_bytes(seed)
                target(seed, Path(scratch))
        atheris.Setup([sys.argv[0], corpus, *sys.argv[2:]], lambda data: target(data, Path(scratch)))
        atheris.Fuzz()
