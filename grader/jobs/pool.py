"""Running one function over many inputs: here, in local processes, or on a Dask cluster, with the same results."""

import gc
import multiprocessing
import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeVar

from grader.errors import InputError
from grader.installation import extra_advice

Task = TypeVar("Task")
Result = TypeVar("Result")

Progress = Callable[[Iterable[Any], int, str], Iterator[Any]]

_RESTARTS = 2
_MOST_WORKERS = 61
"""Windows can wait on no more."""
_SPAWNING = 1.0
"""About the seconds that a new process takes to import the package."""
_REPAID = 3
"""A worker is started only for work worth so many times its own start-up."""
_AHEAD = 3
"""Batches queued for each worker. Results are held no further ahead, so memory does not grow with the class."""


def quietly(items: Iterable[Any], _total: int, _label: str) -> Iterator[Any]:
    return iter(items)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass(frozen=True)
class Pool:
    workers: int | None = None
    """By default, as many as the work repays, up to one for each core."""
    scheduler: str | None = None
    progress: Progress = quietly

    def map(
        self, function: Callable[[Task], Result], tasks: Sequence[Task], label: str, batch: int = 1
    ) -> Iterator[Result]:
        """Results in the order of the tasks. A worker takes `batch` tasks at a time."""
        batches = [tasks[start : start + batch] for start in range(0, len(tasks), batch)]
        results = (result for done in self._batches(function, batches) for result in done)
        return self.progress(results, len(tasks), label)

    def _batches(self, function: Callable[[Task], Result], batches: list[Sequence[Task]]) -> Iterator[list[Result]]:
        done, workers = 0, min(self.workers or cores(), len(batches), _MOST_WORKERS)
        if not (self.workers or self.scheduler):
            done, workers = yield from _until_worth_sharing(function, batches, workers)
        if workers <= 1 and not (self.scheduler and batches):
            yield from (_run(function, batch) for batch in batches[done:])
            return
        for _ in range(_RESTARTS + 1):
            try:
                with _cluster(self.scheduler) if self.scheduler else _processes(workers) as (executor, size):
                    for results in _in_order(executor, function, batches[done:], size * _AHEAD):
                        yield results
                        done += 1
                return
            except BrokenProcessPool:
                continue
        raise InputError("Worker processes keep dying, perhaps for lack of memory. Run it again with --workers 1.")


def _until_worth_sharing(
    function: Callable[[Task], Result], batches: list[Sequence[Task]], most: int
) -> Generator[list[Result], None, tuple[int, int]]:
    """Work here, and time it, until what is left would repay some workers. Returns batches done, and workers."""
    start_up = spent = 0.0
    for done, batch in enumerate(batches, 1):
        before = time.process_time()
        results = _run(function, batch)
        taken = time.process_time() - before
        yield results
        if done == 1:
            # Each worker would repeat the loading and the first drawing of everything that the first batch paid for.
            start_up = _SPAWNING + taken
            continue
        spent += taken
        left = len(batches) - done
        if (workers := min(most, left, int(spent / (done - 1) * left / (_REPAID * start_up)))) > 1:
            return done, workers
    return len(batches), 1


def _run(function: Callable[[Task], Result], batch: Sequence[Task]) -> list[Result]:
    return list(map(function, batch))


def _run_pickled(job: bytes) -> list[Any]:
    return _run(*pickle.loads(job))


def _in_order(
    executor: Executor, function: Callable[[Task], Result], batches: list[Sequence[Task]], ahead: int
) -> Iterator[list[Result]]:
    # Pickled here, because a process pool can hang for ever on work that its own thread fails to pickle.
    submitted = (executor.submit(_run_pickled, pickle.dumps((function, batch))) for batch in batches)
    waiting: deque[Future[list[Result]]] = deque(islice(submitted, ahead))
    while waiting:
        results = waiting.popleft().result()
        waiting.extend(islice(submitted, 1))
        yield results


@contextmanager
def _processes(workers: int) -> Iterator[tuple[Executor, int]]:
    # A fresh interpreter inherits no lock, thread or font state, and behaves alike on every system.
    executor = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield executor, workers
    finally:
        executor.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """End with the parent, leave Ctrl-C to it, and collect garbage less often than Python would."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(20_000, 50)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise InputError(f"--scheduler {extra_advice('cluster')}") from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"{address}: no Dask scheduler answers ({error}). Check the address.") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=60)
            yield client.get_executor(pure=False), max(1, sum(client.nthreads().values()))
        except (KilledWorker, TimeoutError):
            raise InputError(f"{address}: the cluster has no working workers. Start some and run it again.") from None
