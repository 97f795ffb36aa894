"""The practice conversation, through a real pseudo-terminal."""

import os

import pexpect
import pytest

from grader.practice import progress
from tests.support import DATA, GRADER, run, run_json


@pytest.fixture
def terminal():
    args = [*GRADER[1:], "practice", "every-kind", "--seed", "5", "--bank", str(DATA / "bank")]
    child = pexpect.spawn(
        GRADER[0], args, env=os.environ | {"PYTHONUTF8": "1"}, encoding="utf-8", timeout=60, dimensions=(40, 200)
    )
    yield child
    child.close(force=True)


def converse(terminal, *turns):
    for prompt, typed, reply in turns:
        if prompt:
            terminal.expect_exact(prompt)
        terminal.sendline(typed)
        terminal.expect_exact(reply)


def test_a_miss_a_hint_another_try_the_solution_and_new_numbers(terminal):
    pressure, speed = (
        a["value"] for a in run_json("solve", "every-kind", "--seed", 5, "--bank", DATA / "bank")[0]["answers"][:2]
    )
    converse(
        terminal,
        ("a > ", "lots", "Could not be read"),
        ("a > ", f"{pressure / 100:.4g} bar", "Right."),
        ("b > ", f"{speed / 2**0.5:.4g}", "has a half in it"),
        ("b > ", "hint", "Weigh the column."),
        ("b > ", "hint", "Bernoulli"),
        ("b > ", "hint", "No more hints"),
        ("b > ", "slip", "Type each value"),
        ("(kPa) = ", "high", "(kPa) = "),
        ("", f"{pressure / 2:.4g}", "The first to go wrong is the speed of a jet"),
        ("b > ", f"{speed:.4g} m/s", "Right."),
        ("c > ", "solution", "The weight of the column."),
        ("or quit > ", "again", "Variant "),
        ("a > ", "next", "You missed this one before."),
        ("a > ", "quit", "weak"),
    )
    terminal.expect(pexpect.EOF)
    assert [(t.seed, t.attempted, t.right) for t in progress.load().tries] == [(5, 3, 1)]


def test_progress_survives_ctrl_c(terminal):
    converse(terminal, ("a > ", "1e9", "Not right"))
    terminal.expect_exact("a > ")
    terminal.sendintr()
    terminal.expect(pexpect.EOF)
    assert "Traceback" not in terminal.before
    assert terminal.wait() == 0
    assert "To come back to: every-kind" in run("practice", "--progress").output
