"""When workers are started, and how many."""

import operator
import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from types import SimpleNamespace

import pytest

from grader.jobs import pool
from tests.support import run


@pytest.fixture
def started(monkeypatch):
    """The sizes of the pools that were started, on a machine of 128 cores."""
    sizes = []

    @contextmanager
    def threads(workers):
        sizes.append(workers)
        with ThreadPoolExecutor(1) as executor:
            yield executor, workers

    monkeypatch.setattr(pool, "_processes", threads)
    monkeypatch.setattr(pool, "cores", lambda: 128)
    return sizes


def test_quick_work_stays_in_this_process():
    assert set(pool.Pool().map(lambda _: os.getpid(), range(100), "", 10)) == {os.getpid()}


@pytest.mark.parametrize(("tasks", "sizes"), [(10, []), (32, [5]), (2000, [61])])
def test_slow_work_gets_the_workers_that_it_repays(started, monkeypatch, tasks, sizes):
    ticks = count()
    # Each batch is timed by two readings of the clock, and so takes one second.
    monkeypatch.setattr(pool, "time", SimpleNamespace(process_time=lambda: next(ticks)))
    assert list(pool.Pool().map(operator.neg, range(tasks), "")) == [-task for task in range(tasks)]
    assert started == sizes


def test_no_more_workers_start_than_windows_allows(started):
    assert list(pool.Pool(100).map(abs, range(200), "")) == list(range(200))
    assert started == [61]


def test_workers_make_the_very_same_pdfs(course):
    """Whoever a process has set before, and whatever it has kept of their pages."""
    course.enrol(12).generate("--solutions", form="pdf")
    alone = {path: path.read_bytes() for path in course.out.rglob("*.pdf") if path.stem != "booklet"}
    for path in alone:
        path.unlink()
    run(*course.generating("pdf"), "--solutions", "--workers", 2)
    assert len(alone) == 26
    assert all(path.read_bytes() == data for path, data in alone.items())
