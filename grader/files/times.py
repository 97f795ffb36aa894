"""The time stamps of web forms and course systems."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

from grader.files.zones import read_zone

_STAMP = re.compile(
    r"(\d{1,4})([-/.]) ?(\d\d?)[-/.] ?(\d{1,4})\.?"
    r"(?:(?:,? (?:at |- )?|T)(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?(?: ?([AP])\.? ?M\b\.?)?,? ?(.*))?",
    re.IGNORECASE,
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ", re.IGNORECASE)
_WORDED = re.compile(
    r"(?:(\d\d?)(?:st|nd|rd|th)?[ -])?([A-Za-z]{3})[a-z]*\.?,?(?: (\d\d?)(?:st|nd|rd|th)?,?)?[ -](\d{4})"
)
_HALVES = {"上午": "AM", "下午": "PM", "午前": "AM", "午後": "PM", "오전": "AM", "오후": "PM"}
_HALF = re.compile(rf"({'|'.join(_HALVES)}) ?(\d+:[\d:]+)|(\d+:[\d:]+) ?({'|'.join(_HALVES)})")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

Readings = tuple[datetime, datetime]


def read_times(stamps: Sequence[str]) -> list[Readings | None]:
    """Each stamp read month first and day first. One date such as 16/2 settles the whole column."""
    stamps = list(map(_plain, stamps))
    both = [(_read(stamp, day_first=False), _read(stamp, day_first=True)) for stamp in stamps]
    month_first = any(month and not day for month, day in both)
    day_first = any(day and not month for month, day in both)
    times: list[Readings | None] = []
    for month, day in both:
        if month_first != day_first:
            month = day = month if month_first else day
        first, second = month or day, day or month
        times.append((first, second) if first and second else None)
    return times


def read_time(stamp: str) -> datetime | None:
    """A stamp that can be read in only one way."""
    (times,) = read_times([stamp])
    return times[0] if times and times[0] == times[1] else None


def seconds(time: datetime) -> int:
    """A count that orders times, whether or not they have a zone."""
    return int(time.replace(tzinfo=time.tzinfo or timezone.utc).timestamp())


def _plain(stamp: str) -> str:
    """With ordinary spaces and digits, no weekday, and AM or PM after the clock."""
    stamp = _WEEKDAY.sub("", " ".join(unicodedata.normalize("NFKC", stamp[:200]).split()))
    return _HALF.sub(lambda found: f"{found[2] or found[3]} {_HALVES[found[1] or found[4]]}", stamp)


def _numeric(stamp: str) -> str:
    """`2026-3-9 14:05` for `9 March 2026 14:05`."""
    match = _WORDED.match(stamp)
    if not match or (month := match[2].lower()) not in _MONTHS:
        return stamp
    return f"{match[4]}-{_MONTHS.index(month) + 1}-{match[1] or match[3]}{stamp[match.end() :]}"


def _read(stamp: str, *, day_first: bool) -> datetime | None:
    if re.fullmatch(r"[3-7]\d{4}(\.\d+)?", stamp):
        # A spreadsheet's count of days, in a cell that has lost its date format.
        return datetime(1899, 12, 30) + timedelta(seconds=round(float(stamp) * 86_400))
    if not (match := _STAMP.fullmatch(_numeric(stamp))):
        return None
    first, mark, second, third, hour, minute, second_hand, half, zone = match.groups()
    tzinfo = read_zone(zone) if zone else None
    if zone and not tzinfo:
        return None
    if len(first) == 4:
        year, month, day = first, second, third
    elif day_first or mark == ".":
        year, month, day = third, second, first
    else:
        year, month, day = third, first, second
    clock = int(hour or 0) % 12 + 12 * (half.upper() == "P") if half else int(hour or 0)
    try:
        full_year = int(year) + 2000 * (len(year) <= 2)
        if not 1970 < full_year < 3000:
            return None
        return datetime(full_year, int(month), int(day), clock, int(minute or 0), int(second_hand or 0), tzinfo=tzinfo)
    except ValueError:
        return None
