import random
from datetime import datetime

from grader.bank.specs.catalogue import Entry
from grader.practice import progress
from grader.practice.progress import Progress, Try

ENTRIES = [Entry(name, name, ("flow" if name < "d" else "heat",), 1, "", (), 1, 5) for name in "abcde"]


def tried(problem, right, seed=1):
    return Try(problem, seed, ("flow" if problem < "d" else "heat",), 2, right, datetime(2027, 1, 1))


def test_a_missed_problem_comes_back_after_a_rest_until_it_is_right():
    record = Progress((tried("a", 1), tried("b", 2)))
    assert record.next_problem(ENTRIES, ["a", "b"], random.Random(1)) in "cde"
    assert record.next_problem(ENTRIES, ["a", "b", "c"], random.Random(1)) == "a"
    assert record.next_problem(ENTRIES, [], random.Random(1)) == "a"
    assert Progress((*record.tries, tried("a", 2, seed=2))).missed == []


def test_topics_are_listed_weakest_first():
    standings = Progress((tried("a", 2), tried("d", 0), tried("e", 1))).standings()
    assert [(s.topic, s.share, s.word) for s in standings] == [("heat", 0.25, "weak"), ("flow", 1, "strong")]


def test_a_try_is_updated_in_place_and_a_damaged_file_falls_back():
    progress.record(tried("a", 0))
    progress.record(tried("a", 1))
    progress.path().write_text("{")
    assert progress.load().tries == (tried("a", 1),)
