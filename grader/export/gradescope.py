"""A Gradescope autograder zip: the issued assignment, with the part of this package that marks it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from importlib.metadata import requires, version

from grader import bundled_files, units
from grader.course.issued.manifest import Manifest
from grader.course.record.decisions import Entry
from grader.course.record.format1 import Adjustments
from grader.course.record.store import Row, as_row, from_rows
from grader.errors import InputError
from grader.files import stored
from grader.files.zips import zipped
from grader.installation import DISTRIBUTION
from grader.plurals import some_of

FORMAT = 2
RECORD = "assignment.json"

_SCRIPTS = ("setup.sh", "run_autograder")
_NOT_FOR_MARKING = (
    "click",
    "flask",
    "jinja2",
    "rich",
    "waitress",
    "weasyprint",
    "ziamath",
    "uharfbuzz",
    "segno",
    "pydyf",
)


@dataclass(frozen=True)
class Packed:
    manifest: Manifest
    visibility: str
    decisions: tuple[Row, ...] = ()
    adjustments: Adjustments = field(default_factory=Adjustments)
    """How format 1 held the decisions."""

    @property
    def entries(self) -> list[Entry]:
        old = enumerate(self.adjustments.decisions(), 1)
        return from_rows(self.decisions, RECORD) or [Entry(n, student, "", "", fact) for n, (student, fact) in old]


def autograder_zip(manifest: Manifest, decisions: Sequence[Entry], visibility: str) -> tuple[bytes, list[str]]:
    """The zip, and notes for the instructor."""
    unknown = [student for student, sheet in manifest.sheets.items() if not sheet.student.email]
    if len(unknown) == len(manifest.sheets):
        raise InputError(
            "Gradescope knows students by email address, and the roster had none. "
            "Run `grader generate` again with a roster that has an email column; no sheet will change."
        )
    package = units.KNOWN_WORDS.parent
    files = {
        f"grader/{path.relative_to(package).as_posix()}": path.read_bytes()
        for path in sorted([*package.rglob("*.py"), units.KNOWN_WORDS])
    }
    files |= {
        name: (bundled_files.TEMPLATES / "gradescope" / name).read_bytes().replace(b"\r\n", b"\n") for name in _SCRIPTS
    }
    files["requirements.txt"] = "".join(f"{line}\n" for line in _requirements()).encode()
    # Marking needs neither the secret nor the instructor's folders.
    bare = replace(manifest, plan=replace(manifest.plan, secret=""), banks=())
    files[RECORD] = stored.encode(Packed(bare, visibility, tuple(map(as_row, decisions))), FORMAT)
    notes = (
        [f"These students have no email address and cannot be graded ({len(unknown)}): {some_of(unknown)}."]
        if unknown
        else []
    )
    return zipped(files, _SCRIPTS), notes


def _requirements() -> list[str]:
    lines = []
    for line in requires(DISTRIBUTION) or []:
        name = re.split(r"[^\w-]", line)[0].lower()
        if "extra ==" not in line and name not in _NOT_FOR_MARKING:
            # These two hold correlations, so they must be the ones that made the keys.
            lines.append(f"{name}=={version(name)}" if name in ("fluids", "ht") else line)
    return lines
