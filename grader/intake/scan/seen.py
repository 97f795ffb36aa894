"""What was seen on one scanned page, before the pages are sorted into papers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.course.issued.paper import PageId
from grader.course.record.attempts import MachineReading


@dataclass(frozen=True)
class SeenBox:
    text: str
    reading: MachineReading | None
    """None for a box that is surely empty."""
    outline: bytes = b""
    """A coarse picture of the strokes, by which a page scanned twice is told from a photocopy."""
    found: bool = True
    """False where its frame could not be made out."""
    inked: bool = True
    """False where no writing was seen in it or near it, even if a person is to look."""


@dataclass(frozen=True)
class SeenPage:
    kind: Literal["sheet", "blank", "booklet", "foreign"]
    page: PageId | None = None
    boxes: Mapping[str, SeenBox] = field(default_factory=dict)
    fault: str = ""
    """Why a foreign page was not read."""
    black_and_white: bool = False
    picture: bytes = b""
    """The whole page as a JPEG, straightened if it was placed."""
    picture_id: str = ""
    """Its digest, once it has been stored."""
