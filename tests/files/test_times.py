from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from grader.files.times import read_time
from grader.files.zones import settle_zone

CLOCK = datetime(2026, 10, 20, 18, 31, 58)


@pytest.mark.parametrize(
    ("stamp", "hours"),
    [
        ("2026/10/20 6:31:58 PM EST", -5),
        ("2026/10/20 6:31:58\u202fpm edt", -4),
        ("2026/10/20 6:31:58 p. m. GMT-3", -3),
        ("2026/10/20 6:31:58 PM GMT+5:30", 5.5),
        ("2026/10/20 6:31:58 PM UTC−05:00", -5),
        ("2026/10/20 6:31:58 PM AEDT", 11),
        ("2026/10/20 6:31:58 PM (CEST)", 2),
        ("2026/10/20 6:31:58 PM ET", -4),
        ("2026/10/20 6:31:58 PM Pacific Time (US & Canada)", -7),
        ("2026/10/20 6:31:58 PM Eastern Standard Time", -5),
        ("2026/10/20 6:31:58 PM Central European Summer Time", 2),
        ("2026/10/20 6:31:58 PM America/Sao_Paulo", -3),
        ("2026/10/20 下午6:31:58 GMT+8", 8),
        ("2026/10/20 6:31:58 午後 GMT+9", 9),
        ("2026-10-20 18:31:58 America/Denver", -6),
        ("2026-10-20 18:31:58 AMT", -4),
        ("2026-10-20T18:31:58.250Z", 0),
        ("2026-10-20 18:31:58.000000000 -07:00", -7),
        ("Tue Oct 20 2026 18:31:58 GMT-0400 (Eastern Daylight Time)", -4),
        ("Tuesday, October 20th, 2026 at 6:31:58 PM MDT", -6),
    ],
)
def test_a_zone_however_it_is_spelt(stamp, hours):
    time = read_time(stamp)
    assert (time.replace(tzinfo=None), time.utcoffset()) == (CLOCK, timedelta(hours=hours))


@pytest.mark.parametrize("zone", ["XYZ", "GMT+25", "Mars/Olympus", "Egypt Standard Time", "or so"])
def test_an_unknown_zone_is_not_guessed(zone):
    assert read_time(f"2026/10/20 6:31:58 PM {zone}") is None


def test_the_course_settles_a_shared_abbreviation():
    time = read_time("2026/10/20 6:31:58 PM IST")
    irish, doubt = settle_zone(time, ZoneInfo("Europe/Dublin"))
    assert (irish.utcoffset(), doubt) == (timedelta(hours=1), "")
    indian, doubt = settle_zone(time, ZoneInfo("Europe/Paris"))
    assert indian.utcoffset() == timedelta(hours=5.5)
    assert "several time zones" in doubt
