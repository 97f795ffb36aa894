"""How often one link may ask. Addresses are not counted, since a whole class may share one."""

import threading
import time
from collections import defaultdict, deque
from collections.abc import Hashable

_MINUTE = 60


class Pace:
    def __init__(self, per_minute: int) -> None:
        self.per_minute, self._lock = per_minute, threading.Lock()
        self._times: defaultdict[Hashable, deque[float]] = defaultdict(lambda: deque(maxlen=per_minute))

    def wait(self, who: Hashable) -> int:
        """0 if this request may go on, and it is then counted; or else the seconds until one may."""
        with self._lock:
            times, now = self._times[who], time.monotonic()
            if len(times) == self.per_minute and times[0] > now - _MINUTE:
                return int(times[0] + _MINUTE - now) + 1
            times.append(now)
            return 0
