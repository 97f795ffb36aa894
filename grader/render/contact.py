"""The contact sheet: every answer that was credited on a machine's reading, beside its picture."""

from base64 import b64encode
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from grader.bank.specs.catalogue import natural_order
from grader.course.issued.assignment import Assignment
from grader.course.scoring.results import Result
from grader.render.issued import heading
from grader.render.pages import Pages


@dataclass(frozen=True)
class Crop:
    student: str
    text: str
    picture: str
    """A PNG, in base 64."""


def credited_crops(results: Mapping[str, Result], picture_of: Callable[[str], bytes]) -> dict[str, list[Crop]]:
    """By label."""
    crops: dict[str, list[Crop]] = {}
    for student, result in results.items():
        for part in result.parts:
            if part.reading and part.reading.picture_id and part.verdict == "correct" and not part.retyped:
                picture = b64encode(picture_of(part.reading.picture_id)).decode()
                crops.setdefault(part.label, []).append(Crop(student, part.given, picture))
    return dict(sorted(crops.items(), key=lambda pair: natural_order(pair[0])))


def contact_page(pages: Pages, assignment: Assignment, crops: Mapping[str, list[Crop]], folder: str) -> bytes:
    count = sum(map(len, crops.values()))
    return pages.make("contact.html", "html", heading=heading(assignment), crops=crops, count=count, folder=folder)
