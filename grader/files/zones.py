"""Time zones, however a time stamp spells them."""

import re
from datetime import datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

_HOURS = {
    -11: "SST",
    -10: "HST",
    -9: "AKST HDT",
    -8: "PST AKDT",
    -7: "MST PDT",
    -6: "CST MDT",
    -5: "EST CDT COT PET ECT",
    -4: "AST EDT BOT VET CLT AMT",
    -3.5: "NST",
    -3: "ADT ART BRT CLST UYT",
    -2.5: "NDT",
    0: "Z UT UTC GMT WET",
    1: "CET MEZ BST WAT WEST",
    2: "CEST MESZ EET SAST CAT",
    3: "EEST EAT MSK TRT IDT",
    3.5: "IRST",
    4: "GST",
    5: "PKT",
    5.5: "IST",
    5.75: "NPT",
    7: "ICT WIB",
    8: "SGT HKT MYT PHT AWST WITA",
    9: "JST KST WIT",
    9.5: "ACST",
    10: "AEST CHST",
    10.5: "ACDT",
    11: "AEDT",
    12: "NZST",
    13: "NZDT",
}
_OFFSETS = {name: timedelta(hours=hours) for hours, names in _HOURS.items() for name in names.split()}
_SHARED = {
    "IST": "India",
    "CST": "central North America",
    "CDT": "central North America",
    "BST": "Britain",
    "AST": "Atlantic Canada",
    "PST": "western North America",
    "GST": "the Gulf",
    "AMT": "the Amazon",
    "SST": "Samoa",
}
"""Abbreviations that name several zones, and the one that each is taken for."""
_REGIONS = {
    "eastern": ("ET", "America/New_York"),
    "central": ("CT", "America/Chicago"),
    "mountain": ("MT", "America/Denver"),
    "pacific": ("PT", "America/Los_Angeles"),
}
_WORDED = {
    "coordinated universal": "UTC",
    "greenwich mean": "GMT",
    "central european": "CET",
    "central european standard": "CET",
    "eastern european": "EET",
    "eastern european standard": "EET",
    "western european": "WET",
    "western european standard": "WET",
    "china standard": "HKT",
    "singapore standard": "SGT",
    "gulf standard": "GST",
    "alaska standard": "AKST",
    "alaska daylight": "AKDT",
}
_OFFSET = re.compile(r"\(?(?:GMT|UTC|UT)? ?([-+−–]) ?(\d\d?)(?:[:.]?([0-5]\d))?(?![\d:.])\)?(?: ?[(\[A-Z].*)?", re.I)


def read_zone(text: str) -> tzinfo | None:
    """`GMT+5:30`, `-0400`, `EST`, `Eastern Daylight Time` or `America/New_York`; None for anything else."""
    if match := _OFFSET.fullmatch(text):
        offset = timedelta(hours=int(match[2]), minutes=int(match[3] or 0))
        return timezone(offset if match[1] == "+" else -offset) if offset <= timedelta(hours=14) else None
    text = text.strip("()[] ")
    words = re.sub(r" time( \(?us (&|and) canada)?$", "", text.lower())
    names = [place for region, (short, place) in _REGIONS.items() if words in (region, short.lower())]
    if names or re.fullmatch(r"[A-Za-z]+(/[A-Za-z][\w+-]*){1,2}", text):
        try:
            return ZoneInfo(names[0] if names else text)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            return None
    if words != text.lower():
        short = _WORDED.get(words) or "".join(word[0] for word in words.split()).upper() + "T"
        # Initials are trusted only for the regions whose abbreviations they are known to be.
        known = words in _WORDED or words.startswith(
            (*_REGIONS, "atlantic", "australian", "new zealand", "british", "india", "japan", "korea", "hawaii")
        )
        return timezone(_OFFSETS[short]) if known and short in _OFFSETS else None
    short = text.upper()
    return timezone(_OFFSETS[short], short) if short in _OFFSETS else None


def settle_zone(time: datetime, course: tzinfo | None) -> tuple[datetime, str]:
    """The time, in the course's zone if a shared abbreviation such as `IST` fits that; and any doubt that is left."""
    name = time.tzname() if isinstance(time.tzinfo, timezone) else None
    if name not in _SHARED:
        return time, ""
    if course and (local := time.replace(tzinfo=course)).tzname() == name:
        return local, ""
    return time, (
        f"{name} names several time zones, and was taken to be that of {_SHARED[name]} (UTC{time:%z}). "
        "If that is wrong, write the offset in its place, as in GMT+8."
    )
