"""Reading uploads in processes of their own, so that no file can stall or crash the site. PDFium needs that too."""

import faulthandler
import multiprocessing
import os
import queue
import signal
import sys
import threading
from collections.abc import Hashable
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess

from grader.errors import InputError
from grader.intake.formats import AnswerSet, Reading, read_answers

SECONDS = 15
"""For one file."""
MOST_AT_ONCE = 14
"""Files being read or waiting."""
_STARTING_SECONDS = 60
_MEMORY = 1_500_000_000


class BusyError(Exception):
    """Too many files are waiting to be read, or another from the same sender is."""


class Readers:
    def __init__(self, count: int = 2, seconds: float = SECONDS) -> None:
        self._lock, self._senders = threading.Lock(), set[Hashable]()
        # The reader last used is taken first, so a second process starts only when files overlap.
        self._idle: queue.LifoQueue[_Reader] = queue.LifoQueue()
        self._all = [_Reader(seconds) for _ in range(count)]
        for reader in self._all:
            self._idle.put(reader)

    def read(self, data: bytes, name: str, sender: Hashable) -> Reading:
        """A file that cannot be read gives one sheet, with a fault. No sender can take up more than one reader."""
        with self._lock:
            if sender in self._senders or len(self._senders) >= MOST_AT_ONCE:
                raise BusyError
            self._senders.add(sender)
        try:
            reader = self._idle.get(timeout=2 * SECONDS)
            try:
                return reader.read(data, name)
            finally:
                self._idle.put(reader)
        except queue.Empty:
            raise BusyError from None
        finally:
            self._senders.remove(sender)

    def close(self) -> None:
        for reader in self._all:
            reader.stop()


class _Reader:
    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._running: tuple[BaseProcess, Connection] | None = None

    def read(self, data: bytes, name: str) -> Reading:
        with suppress(EOFError, OSError):
            pipe = self._pipe()
            pipe.send((data, name))
            if pipe.poll(self._seconds + _STARTING_SECONDS):
                return pipe.recv()
        self.stop()
        return _refused(name, "takes too long or too much memory to read.")

    def stop(self) -> None:
        if self._running:
            (process, pipe), self._running = self._running, None
            process.kill()
            process.join()
            pipe.close()

    def _pipe(self) -> Connection:
        if self._running and self._running[0].is_alive():
            return self._running[1]
        self.stop()
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs, self._seconds), daemon=True)
        process.start()
        theirs.close()
        self._running = process, ours
        return ours


def _serve(pipe: Connection, seconds: float) -> None:
    """Until the site ends, however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        import resource

        os.environ["OPENBLAS_NUM_THREADS"] = "1"
        os.nice(5)
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    with suppress(EOFError, OSError), open(os.devnull, "w") as nowhere:
        while True:
            data, name = pipe.recv()
            # This watchdog ends the process even while a library's own code holds the interpreter.
            faulthandler.dump_traceback_later(seconds, exit=True, file=nowhere)
            reading = _read(data, name)
            faulthandler.cancel_dump_traceback_later()
            pipe.send(reading)


def _read(data: bytes, name: str) -> Reading:
    try:
        return read_answers(data, name)
    except InputError as error:
        return _refused(name, str(error).removeprefix(name).lstrip(":, "))
    except Exception:  # Whatever one file does to a reader, the student is owed an answer.
        return _refused(name, "could not be read.")


def _refused(name: str, fault: str) -> Reading:
    return Reading((AnswerSet(name, fault=fault),))
