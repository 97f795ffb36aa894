"""Properties of the record and the standing, on histories made at random."""

import sqlite3
from datetime import datetime, timedelta
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.course.folder import Folder
from grader.course.record import store
from grader.course.record.attempts import Attempt, MachineReading
from grader.course.record.decisions import (
    Amendment,
    Choice,
    Drop,
    Extension,
    ExtraCredit,
    Override,
    Restart,
    Retyping,
    Undo,
)
from grader.course.scoring.standing import standing
from grader.jobs.recording import Told, record_run
from tests.support import DATA

DUE = datetime(2027, 1, 15, 17)
STUDENTS = ["00001", "00002"]
seeded = settings(derandomize=True, max_examples=80, deadline=None, database=None)


@cache
def manifest():
    return Folder(DATA / "format-1-term/hw").manifest()


def answer(student, label, factor=1):
    return f"{factor * manifest().sheets[student].items[0].keys[label[1]].value:.4g}"


@st.composite
def runs(draw):
    """One run's files and its --received, with every time known."""
    received, files = DUE + timedelta(days=draw(st.integers(-1, 3))), []
    for _ in range(draw(st.integers(1, 3))):
        student, system = draw(st.sampled_from(STUDENTS)), draw(st.sampled_from(["", "", "Blackboard", "The form"]))
        factors = draw(st.dictionaries(st.sampled_from(["1a", "1b"]), st.sampled_from([1, 3]), min_size=1))
        day = draw(st.integers(-1, 3))
        timed = {"account": system, "verified": True, "order": (day,), "sent": DUE + timedelta(days=day)}
        answers = {label: answer(student, label, factor) for label, factor in factors.items()}
        name, sheet = draw(st.sampled_from(["a.txt", "b.txt"])), manifest().sheets[student].code
        files.append(Attempt(name, student, sheet, answers, **(timed if system else {})))
    return files, received


def opened():
    return store.opened(Path(":memory:"), lambda _: None)


def take(kept, some):
    for files, received in some:
        record_run(kept, manifest(), files, Told("tests", (), received, {}, ""), "DIR")


def marks(kept):
    found = standing(manifest(), kept.entries(), kept.marker()).results
    return {
        student: (one.score, one.possible, one.days_late, [(p.verdict, p.score) for p in one.parts])
        for student, one in found.items()
    }


@seeded
@given(st.lists(runs(), min_size=2, max_size=4), st.randoms(use_true_random=False))
def test_with_known_times_no_order_of_runs_changes_a_mark(history, chance):
    with opened() as first, opened() as second:
        take(first, history)
        take(second, chance.sample(history, len(history)))
        assert marks(first) == marks(second)


@seeded
@given(st.lists(runs(), min_size=1, max_size=4), st.booleans(), st.data())
def test_grading_any_run_again_changes_nothing(history, timed, data):
    history = [(files, received if timed else None) for files, received in history]
    with opened() as kept:
        take(kept, history)
        before, last = marks(kept), kept.last_entry
        take(kept, [data.draw(st.sampled_from(history))])
        assert (marks(kept), kept.last_entry) == (before, last)


@st.composite
def facts(draw):
    student, label = draw(st.sampled_from(STUDENTS)), draw(st.sampled_from(["1a", "1b"]))
    action = draw(st.sampled_from(["drop", "credit", "accept"]))
    code = manifest().sheets[student].code
    own = [
        Attempt("c.txt", student, code, {label: answer(student, label, draw(st.sampled_from([1, 3])))}),
        Override(label, 0.5, ""),
        Retyping(label, answer(student, label), answer(student, label, 3), "", code),
        Extension(DUE + timedelta(days=draw(st.integers(1, 3)))),
        Choice((draw(st.integers(1, 4)),)),
        ExtraCredit(1),
        Drop(),
    ]
    for_all = [
        Amendment(label, 0, "goswami-25.2", label[1], action, "3 * key"),
        Restart(),
        Undo(draw(st.integers(1, 2))),
    ]
    return draw(st.sampled_from([*((student, fact) for fact in own), *((None, fact) for fact in for_all)]))


@seeded
@given(st.lists(runs(), min_size=1, max_size=2), st.lists(facts(), max_size=4), facts(), st.lists(facts(), max_size=3))
def test_undoing_an_entry_restores_the_standing(history, earlier, fact, later):
    with opened() as kept, opened() as without:
        for one, middle in ((kept, fact), (without, (None, Undo(0)))):
            take(one, history)
            one.append([(None, Undo(0))] * 4, "tests")
            (entry,) = [one.append([new], "tests")[0] for new in [*earlier, middle, *later]][len(earlier) :][:1]
        with_it = marks(kept)
        (undoing,) = kept.append([(entry.student, Undo(entry.number))], "tests")
        assert marks(kept) == marks(without)
        kept.append([(entry.student, Undo(undoing.number))], "tests")
        assert marks(kept) == with_it


def test_the_record_refuses_to_be_changed(tmp_path):
    with store.opened(tmp_path / "record.sqlite", lambda new: new.append([("00001", Drop())], "tests")):
        pass
    for change in ("DELETE FROM entries", "UPDATE entries SET author = 'another'"):
        with pytest.raises(sqlite3.IntegrityError, match="append only"):
            sqlite3.connect(tmp_path / "record.sqlite", isolation_level=None).execute(change)


@pytest.mark.parametrize(("sure", "factor", "credited"), [(True, 1, True), (False, 1, False), (True, 3, False)])
def test_a_machines_reading_is_credited_or_reviewed_and_never_marked_wrong(sure, factor, credited):
    code, guess = manifest().sheets["00001"].code, answer("00001", "1a", factor)
    readings = {"1a": MachineReading(sure, "Handwritten.", picture_id="x")}
    with opened() as kept:
        kept.append(
            [("00001", Attempt("p.pdf", "00001", code, {"1a": guess}, readings=readings, boxes=frozenset(readings)))],
            "",
        )
        seen, missing = standing(manifest(), kept.entries()).results["00001"].parts
        assert (seen.score, bool(seen.review), bool(missing.review)) == (credited, not credited, True)
        kept.append([("00001", Retyping("1a", guess, guess, "x", code))], "")
        seen = standing(manifest(), kept.entries()).results["00001"].parts[0]
        assert (seen.verdict, seen.review) == ("correct" if factor == 1 else "wrong", "")
