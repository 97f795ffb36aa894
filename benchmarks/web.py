"""Fifty students checking answers at once, on loopback."""

import json
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPConnection
from pathlib import Path

from benchmarks.measuring import GRADER, Figure
from grader.bank.specs.catalogue import Bank

STUDENTS, SECONDS = 50, 30


def fifty_students(_: Path) -> Iterator[Figure]:
    with subprocess.Popen([*GRADER, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
            with ThreadPoolExecutor(STUDENTS) as threads:
                visits = list(
                    threads.map(partial(_student, port, list(Bank().paths), time.monotonic()), range(STUDENTS))
                )
        finally:
            server.kill()
    replies = [reply for visit in visits for reply in visit]
    checks = [seconds for is_check, _, seconds in replies if is_check]
    yield Figure(
        f"serve, {STUDENTS} students, {len(replies)} requests: errors",
        sum(status != 200 for _, status, _ in replies),
        at_most=0,
    )
    yield Figure("  a check, 95th percentile", 1000 * statistics.quantiles(checks, n=20)[-1], "ms", 100)


def _student(port: int, ids: list[str], start: float, number: int) -> list[tuple[bool, int, float]]:
    """One request a second: a new problem every fifteenth, and wrong answers, which cost most, in between."""
    connection, replies = HTTPConnection("127.0.0.1", port, timeout=30), []
    for second in range(SECONDS):
        time.sleep(max(0.0, start + second + number / STUDENTS - time.monotonic()))
        is_check = second > 0 and (second + number) % 15 != 0
        if not is_check:
            page = f"/problem/{ids[(6 * number + second) % len(ids)]}/{number}"
        sent = time.perf_counter()
        if is_check:
            body = json.dumps({"part": "a", "answers": {"a": f"{second}.5"}})
            connection.request("POST", f"{page}/check", body, {"Content-Type": "application/json"})
        else:
            connection.request("GET", page)
        response = connection.getresponse()
        response.read()
        replies.append((is_check, response.status, time.perf_counter() - sent))
    return replies
