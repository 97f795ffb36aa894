"""Keeping a course system's gradebook equal to the marks that students may see.

There is no queue to lose. What was last posted is stored, and each round sends whatever differs from the record.
"""

import logging
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime, timezone

from grader.course.online.lti import Account, Cell, Register, register_of
from grader.course.online.site import Shown
from grader.errors import InputError
from grader.files import stored
from grader.jobs.hosting.hosted import Hosted, NoSheetError, State
from grader.lms.lti.platforms import Tool
from grader.lms.lti.services import Gradebook, ServiceError

_ROUND_SECONDS = 3
_FIRST_RETRY_SECONDS, _LONGEST_RETRY_SECONDS = 10, 1800
_log = logging.getLogger(__name__)

Mark = tuple[float, float] | None
"""The score and what was possible; None for an empty cell."""


@dataclass(frozen=True)
class Outcome:
    account: Account
    mark: Mark
    was_sent: bool = False
    fault: str = ""


class Poster:
    def __init__(
        self, tool: Tool, hosted: Hosted, clock: Callable[[], datetime] = lambda: datetime.now(timezone.utc)
    ) -> None:
        self.hosted, self._clock = hosted, clock
        self._gradebooks = {platform.url: Gradebook(tool, platform) for platform in tool.platforms}
        self._marks: dict[tuple[str, str], Mark] = {}
        self._state: State | None = None
        self._last = 0

    def post(self, *, at_once: bool = False, again: bool = False) -> list[Outcome]:
        """One round. `at_once` does not wait for the time of a retry; `again` also sends what is already there."""
        folder, outcomes, down = self.hosted.folder, [], dict[str, str]()
        busy = f"{folder.root}: another grader is posting its marks. Try again in a minute."
        with stored.locked(folder.private / ".lti.lock", busy, 60 * at_once), register_of(folder) as register:
            state = self._caught_up()
            cells = register.cells()
            accounts = {account.number: account for account in register.accounts()}
            # The one that stopped the last round goes last, in case the fault was its own.
            for cell in sorted(cells, key=lambda cell: cell.sent):
                account = accounts[cell.account]
                try:
                    mark = self._mark(state, account.student)
                    if _holds(cell, mark) and not (again and mark):
                        outcomes.append(Outcome(account, mark))
                    elif not at_once and self._clock().timestamp() < cell.retry:
                        outcomes.append(Outcome(account, mark, fault=cell.fault))
                    else:
                        # A long round must not send what has been changed or hidden since it began.
                        mark = self._mark(state := self._caught_up(), account.student)
                        outcomes.append(self._send(register, cell, account, mark, down))
                except NoSheetError:
                    continue
        return outcomes

    def _caught_up(self) -> State:
        """Forget the marks that may have changed."""
        with self.hosted.folder.record() as record:
            last = record.last_entry
            new = record.entries_after(self._last) if self._marks else []
        state, changed = self.hosted.current(), {entry.student for entry in new}
        if state is not self._state or None in changed:
            self._marks = {}
        elif changed:
            self._marks = {key: mark for key, mark in self._marks.items() if key[0] not in changed}
        self._state, self._last = state, last
        return state

    def _mark(self, state: State, student: str | None) -> Mark:
        """As the student's own page shows it. A dropped student's cell is left alone."""
        if student is None or student not in state.manifest.sheets:
            return None
        if student not in state.tokens:
            raise NoSheetError
        now = self._clock()
        access = state.timetable.access(student, now)
        if access.shown < Shown.MARKS:
            return None
        # A group's mark is shown only once the site has closed, which no entry tells of.
        if (key := (student, access.closed)) not in self._marks:
            work = self.hosted.work(student, now, marks=True)
            result = work.marked if work.access.shown >= Shown.MARKS else None
            score = result.score if result and result.possible else None
            self._marks[key] = (max(score, 0), result.possible) if result and score is not None else None
        return self._marks[key]

    def _send(self, register: Register, cell: Cell, account: Account, mark: Mark, down: dict[str, str]) -> Outcome:
        now = self._clock().timestamp()
        try:
            if account.platform not in self._gradebooks:
                raise ServiceError(f"{account.platform} is no longer connected")
            if account.platform in down:
                raise ServiceError(down[account.platform])
            cell = replace(cell, is_sure=False, sent=max(int(now), cell.sent + 1))
            if not register.update(cell):
                raise NoSheetError
            self._gradebooks[account.platform].put(cell.address, account.person.user, mark, cell.sent)
        except ServiceError as error:
            if error.is_general:
                down[account.platform] = str(error)
            wait = min(_FIRST_RETRY_SECONDS * 2 ** min(cell.failures, 20), _LONGEST_RETRY_SECONDS)
            register.update(
                replace(cell, is_sure=False, failures=cell.failures + 1, retry=now + wait, fault=str(error))
            )
            return Outcome(account, mark, fault=str(error))
        score, possible = mark or (None, None)
        register.update(replace(cell, score=score, possible=possible, is_sure=True, failures=0, retry=0, fault=""))
        return Outcome(account, mark, was_sent=True)


def _holds(cell: Cell, mark: Mark) -> bool:
    return bool(cell.is_sure) and (cell.score, cell.possible) == (mark or (None, None))


@contextmanager
def in_background(tool: Tool, hosted: Sequence[Hosted]) -> Iterator[None]:
    """Rounds every few seconds, which also find what other commands have decided."""
    stop = threading.Event()
    threading.Thread(target=_keep_posting, args=([Poster(tool, one) for one in hosted], stop), daemon=True).start()
    try:
        yield
    finally:
        stop.set()


def _keep_posting(posters: Sequence[Poster], stop: threading.Event) -> None:
    told: dict[Poster, set[str]] = {}
    while not stop.is_set():
        for poster in posters:
            with suppress(stored.BusyError):
                faults = _faults_of_round(poster)
                for fault in sorted(faults - told.get(poster, set())):
                    _log.error("%s: marks are waiting to be posted: %s", poster.hosted.folder.root, fault)
                told[poster] = faults
        stop.wait(_ROUND_SECONDS)


def _faults_of_round(poster: Poster) -> set[str]:
    try:
        return {outcome.fault for outcome in poster.post()} - {""}
    except stored.BusyError:
        raise
    except Exception as error:
        return {str(error) if isinstance(error, InputError) else repr(error)}
