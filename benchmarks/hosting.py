"""The last minute before a due time on the class site, on loopback."""

import random
import re
import statistics
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode, urljoin, urlsplit

from benchmarks.measuring import GRADER, Figure, cost, issue
from grader.course.issued.plan import Sheet
from grader.jobs.links import personal_links

STUDENTS, SECONDS = 300, 60
_RULES = {"nothing shown": "{}", "marks at once": "{tries: 3, marks: at-once}"}


def deadline(scratch: Path) -> Iterator[Figure]:
    for name, rules in _RULES.items():
        yield from _last_minute(scratch / name, name, rules)


def _last_minute(root: Path, name: str, rules: str) -> Iterator[Figure]:
    folder, _ = issue(root, STUDENTS, "html")
    (root / "hw.yaml").write_text(f"{(root / 'hw.yaml').read_text()}site: {rules}\n")
    cost("regrade", folder.root, "--assignment", root / "hw.yaml", "--write")
    chance, sheets = random.Random(0), folder.manifest().sheets
    answers = {student: _answers(sheet, chance) for student, sheet in sheets.items()}
    with subprocess.Popen([*GRADER, "host", folder.root, "--port", "0"], stdout=subprocess.PIPE, text=True) as server:
        try:
            urls = personal_links(folder, re.findall(r"http://\S+", server.stdout.readline())[0])
            arrivals = [time.monotonic() + 1 + chance.uniform(0, SECONDS) for _ in sheets]
            with ThreadPoolExecutor(STUDENTS) as threads:
                pages, savings = zip(*threads.map(_student, urls.values(), answers.values(), arrivals), strict=True)
        finally:
            server.kill()
    found = folder.standing(folder.manifest()).results
    lost = sum({part.label: part.given for part in found[student].parts} != answers[student] for student in sheets)
    slow = partial(statistics.quantiles, n=20)
    yield Figure(f"host, {STUDENTS} students in {SECONDS} s, {name}: lost after a kill", lost, at_most=0)
    yield Figure("  opening the sheet, 95th percentile", 1000 * slow(pages)[-1], "ms", 200)
    yield Figure("  saving and getting the receipt page, 95th percentile", 1000 * slow(savings)[-1], "ms", 200)


def _answers(sheet: Sheet, chance: random.Random) -> dict[str, str]:
    """One number in three is wrong."""
    answers = {}
    for label, item, letter in sheet.parts():
        key, factor = item.keys[letter], chance.uniform(1.2, 3) if chance.random() < 1 / 3 else 1
        answers[label] = f"{key.value * factor:.4g} {key.unit}".strip() if key.kind == "number" else str(key.value)
    return answers


def _student(url: str, answers: dict[str, str], arrival: float) -> tuple[float, float]:
    """Seconds to open the sheet; and to send it and be shown how each answer was read."""
    time.sleep(max(0.0, arrival - time.monotonic()))
    address = urlsplit(url)
    with closing(HTTPConnection(address.netloc, timeout=120)) as connection:

        def ask(path: str, body: str | None, status: int) -> tuple[str, str]:
            headers = {"Content-Type": "application/x-www-form-urlencoded"} if body else {}
            connection.request("POST" if body else "GET", path, body, headers)
            response = connection.getresponse()
            if response.status != status:
                raise RuntimeError(f"The site answered {response.status}, not {status}.")
            return response.read().decode(), response.getheader("Location", "")

        start = time.perf_counter()
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', ask(address.path, None, 200)[0]))
        opened = time.perf_counter()
        ask(urljoin(address.path, ask(address.path, urlencode(hidden | answers), 303)[1]), None, 200)
        return opened - start, time.perf_counter() - opened
