"""Knowing by its content a key or result that grader wrote, which is never a submission."""

import re
from collections.abc import Iterable, Sequence

from grader.files import limits
from grader.files.headings import squash
from grader.files.tables import Table
from grader.intake.answerset import AnswerSet, Reading

LOOKED_AT = 200_000
"""Characters."""

_KEY, _SOLUTION, _FEEDBACK, _RESULTS = "an answer key", "a worked solution", "feedback", "a list of results"
_RECORD, _UPLOAD = "an assignment's own record", "a grade file for a course system"
_PROBLEM = r"[a-z][a-z_]{0,30}-[A-Za-z_.-]{0,30}\d[\w.-]{0,30}"


def _key(word: str) -> str:
    """A key of JSON, or of the YAML or Python that it was turned into."""
    return rf"(?:[\"']{word}[\"']|^[ -]*{word}) ?:"


# A word to look for first, since that is quick; then patterns that must all be found.
_TEXTS = (
    (_RECORD, "sha256", _key("sha256"), _key("content")),
    (_KEY, "tolerance", _key("tolerance"), _key("kind"), _key("value")),
    (_KEY, "Private. Answers", r"Private\. Answers within the stated tolerance"),
    (_KEY, "s key", r": instructor[’']s key\s*$"),
    (_KEY, "Key", r"^\W*Student\W+Part\W+Problem\W+Key\b"),
    (_KEY, "±", rf"^\W*(?:\S{1, 100}\W{1, 50})?\d{1, 3}[a-z][ \t│|]+{_PROBLEM}[ \t│|].{0, 300}±"),
    (_KEY, "±", rf"^{_PROBLEM}\s+\d+[a-z]:.{0, 300}±"),
    (_FEEDBACK, "You wrote", r"\bPart\s+You wrote\s+Points\s+Marking\b"),
    (_FEEDBACK, ": feedback", r": feedback\s*$", r"\bScore:\s+[\d.]+\s+of\s+[\d.]+"),
    (_FEEDBACK, "Key:", r"\d of [\d.]{1,9}\s+[A-Z][a-z ]{1,30}\..{0,300}\bKey:"),
    (_SOLUTION, ": worked solution", r": worked solution\s*$", r"^\d+\.\s.*\d\s+points?\s*$", r"^Solution\s*$"),
    (_SOLUTION, "(± ", rf"^{_PROBLEM}: ", r"^\([a-z]\) .*\(± "),
    (_SOLUTION, "Answers", rf"\A\s*{_PROBLEM}: ", r"^Answers\n+\([a-z]\) "),
    (_RESULTS, "Answers credited on", r"Answers credited on a machine[’']s reading"),
    ("a data booklet", ": data booklet", r": data booklet\s*$"),
    (_RESULTS, "students graded", r"\b\d+ of \d+ students graded[.;]"),
    (_RESULTS, "verdict", _key("verdict"), _key("(?:score|share)")),
    (_RESULTS, '"possible"', _key("score"), _key("possible")),
    (_RESULTS, '"percent"', _key("percent"), _key("assignments")),
    (_RESULTS, '"what"', _key("kind"), _key("when"), _key("what")),
    (_RESULTS, "max_score", _key("max_score"), _key("tests")),
    ("a quiz for a course system", "<qu", r"\A\s*<\?xml[^>]*>\s*<(?:quiz|questestinterop)\b"),
)
_HEADINGS = (
    (_KEY, "label kind value"),
    (_KEY, "label value tolerance"),
    (_KEY, "part problem key"),
    (_RESULTS, "student score possible"),
    (_RESULTS, "student score percent"),
    (_RESULTS, "student score status"),
    (_RESULTS, "student toreview"),
    (_RESULTS, "student name percent"),
    (_RESULTS, "label typed why"),
    (_UPLOAD, "identifier grade maximumgrade"),
    (_UPLOAD, "endoflineindicator"),
    (_UPLOAD, "lastdownloadedfromthiscourse"),
)


def routine(name: str, what: str) -> Reading:
    return Reading((AnswerSet(name, fault=f"is {what}, not a student's answers."),), routine=True)


def in_bytes(data: bytes) -> str:
    return _RECORD if data.startswith((b"SQLite format 3\0", b"\x37\x7f\x06\x82", b"\x37\x7f\x06\x83")) else ""


def in_text(text: str) -> str:
    """What the text is, if grader wrote it."""
    text = text[:LOOKED_AT].replace("\xa0", " ")
    for what, word, *patterns in _TEXTS:
        if word in text and all(re.search(pattern, _short(text), re.MULTILINE) for pattern in patterns):
            return what
    return ""


def _short(text: str) -> str:
    """With no long stretch of blanks or signs, over which the patterns would be slow."""
    return re.sub(r"(\W{20})\W+(\W{20})", r"\1\2", text)


def in_tables(tables: Iterable[Table]) -> str:
    """What the tables are, if grader wrote any of them. Columns may have been moved, and the header sorted away."""
    for table in tables:
        for row in table.rows[: limits.HEADER_ROWS]:
            if what := _in_row(row.filled):
                return what
        # A page or a terminal's output may have been pasted into a spreadsheet.
        if what := in_text("\n".join("\t".join(row.filled) for row in table.rows[: limits.HEADER_ROWS])):
            return what
    return ""


def _in_row(cells: Sequence[str]) -> str:
    words = set(map(squash, cells[:200]))
    for what, headings in _HEADINGS:
        if words.issuperset(headings.split()):
            return what
    if words & {"number", "choice", "expression"} and any(re.fullmatch(_PROBLEM, cell[:100]) for cell in cells):
        return _KEY
    if squash(cells[0]) == "pointspossible" or any(re.search(r"\] ?\|\d+$", cell[-30:]) for cell in cells):
        return _UPLOAD
    return ""
