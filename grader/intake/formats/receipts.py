"""The text file that Blackboard adds to each attempt, which also carries any answers typed into its box."""

import re
from dataclasses import dataclass

from grader.files.text import decode
from grader.intake.formats import AnswerSet
from grader.intake.formats.lines import read_lines
from grader.intake.formats.webtext import html_text


@dataclass(frozen=True)
class Receipt:
    typed: AnswerSet | None
    comment: str


def read_receipt(data: bytes, name: str) -> Receipt:
    text = decode(data, name)
    _, english, rest = text.partition("Submission Field:")
    body, _, rest = rest.partition("\nComments:")
    comment = rest.partition("\nFiles:")[0].strip()
    body = body.strip() if english else text
    sheet = read_lines(html_text(body, name) if re.search(r"</(p|div)>|<br", body) else body, name)
    typed = sheet.answers or sheet.conflicts or (english and body and not body.startswith("There is no student"))
    return Receipt(sheet if typed else None, "" if comment.startswith("There are no student") else comment)
