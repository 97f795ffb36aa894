"""Files that only the scan reader can read."""

import re

from grader.intake.answerset import AnswerSet, Reading

NEEDS_SCAN = (
    "Scans and photos of sheets issued with `medium: paper` are read with the extra `scan`; `grader doctor` says how "
    "to install it. For any other sheet, ask for the PDF itself, or type the answers in with `grader review`."
)
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF|....ftyp|BM....\0\0\0\0", re.DOTALL)


def is_picture(data: bytes) -> bool:
    return bool(_PICTURE.match(data))


def unread_picture(name: str) -> Reading:
    return Reading((AnswerSet(name, fault=f"is a picture. {NEEDS_SCAN}"),), pictures=(0,))
