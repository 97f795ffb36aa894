"""Answers among working: the text of a document, a notebook or a mail message, with tabs between a table's cells.

Such text is looser than an answer file, so whatever may have been misread gets a reading: right, it is credited, and
otherwise a person looks.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from grader.course.record.attempts import MachineReading
from grader.errors import InputError, quote
from grader.files import limits
from grader.files.styled import PICTURE
from grader.files.tables import Row, Table
from grader.intake.answerset import AnswerSet, Draft, Reading, answered, combine
from grader.intake.formats import own
from grader.intake.formats.labels import FLAGS, LABEL, TIGHT_LABEL, following, label_in, narrow, read_label
from grader.intake.formats.layouts import unfolded
from grader.intake.formats.lines import LineReader
from grader.intake.formats.pasted import is_pasted_handout, read_pasted
from grader.intake.formats.tabular import has_header, read_answer_tables

_FINAL = r"(?:(?:final|my|the|your) )?(?:answer|result|ans\.?)"
_SUMMARY = re.compile(r"(?:(?:final|my|summary of(?: the)?) )?(?:answers|results) ?:?|summary ?:?", FLAGS)
_CONCLUSION = re.compile(rf"{_FINAL} ?[:=\t]\s*(.+)", FLAGS)
_ANSWER_HEADING = re.compile(rf"{_FINAL}s?(?: \(.*\)| with units?)?", FLAGS)
_PROBLEM = re.compile(
    r"(?:(?:problem|question|exercise|task|q) ?(\d{1,2})\b[.:)]?|(\d{1,2})\.)(?:\s+[A-Z][a-z].*)?", FLAGS
)
_LISTED = re.compile(r"(?:\d{1,2}[.)]|[a-z][.)]|[•·◦▪–-])\s+(?=\d{1,2}\(?[a-z]\)? ?[:=])")
_ASKED = re.compile(rf"{LABEL}\.?\s+(?P<rest>\S.*)", FLAGS)
_MENTION = re.compile(r"(?<![\w.,/*^])\d{1,2}(?:[a-f]|\([a-f]\))(?![\w/*^])")
_ANSWERING = re.compile(rf"(?<![^\s,;])({TIGHT_LABEL})(?: ?[:=)]|(?<=\))|(?=\t))[ \t]{{0,20}}[-+−.]?\w", FLAGS)
_DASHED = re.compile(rf"^ *({TIGHT_LABEL}) [-–—] +(?=\S)", FLAGS | re.MULTILINE)
_ARROWED = re.compile(rf"^ *({TIGHT_LABEL}) ?(?:[→⇒]|[-=]>) *", FLAGS | re.MULTILINE)
_LEAD_IN = re.compile(r"[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}(?:\D*|.*[,:?])$")
_PROSE = re.compile(r"[A-Za-z]{2,},? [a-z]{2,} [a-z]{2,}|\?|=.*=|=.*\d ?[*/+] ?[\d(]")
_PUT_TOGETHER = "The label was put together from a problem's number and a letter below it."


def read_document(text: str, name: str, columns: Mapping[str, str]) -> Reading:
    if len(text) > limits.ANSWER_FILE_CHARACTERS:
        raise InputError(f"{name}: is longer than {limits.ANSWER_FILE_CHARACTERS:,} characters. Is it the right file?")
    if what := own.in_text(text):
        return own.routine(name, what)
    if is_pasted_handout(text):
        return Reading((read_pasted(text, name),))
    reader = _Reader(Draft(name))
    tabled: list[AnswerSet] = []
    notes: list[str] = []
    for lines, table in _blocks(_with_colons(text), name, columns):
        if table and (what := own.in_tables([table])):
            return own.routine(name, what)
        if table and (reading := _read_table(table, columns)):
            tabled += reading.sheets
            notes += reading.notes
            reader.skip()
        else:
            for line in lines:
                reader.read(line, "")
    sheet = reader.finish()
    if len({one.student or one.fields.get("name") for one in tabled}) > 1:
        return Reading((*tabled, *([sheet] if answered(sheet) else [])), tuple(notes))
    if tabled:
        sheet = _with_tables(sheet, tabled, name)
    missed = {read_label(match[1]) for match in _ANSWERING.finditer(text)} - {*answered(sheet)}
    if missed or reader.unread or any(PICTURE in text for text in sheet.answers.values()):
        # A part with no answer may have been answered in what was not understood.
        sheet = replace(sheet, boxes=frozenset(answered(sheet)))
    return Reading((sheet,), tuple(notes))


def _with_colons(text: str) -> str:
    """A dash after a label may be a minus sign, unless it follows label after label."""
    text = _ARROWED.sub(r"\1: ", text)
    return _DASHED.sub(r"\1: ", text) if len(_DASHED.findall(text)) > 2 else text


def _blocks(text: str, name: str, columns: Mapping[str, str]) -> Iterator[tuple[list[str], Table | None]]:
    lines = (line.strip(" ") for line in text.split("\n") if line.strip())
    for tabbed, group in groupby(lines, key=lambda line: "\t" in line):
        block = list(group)
        rows = [tuple(cell.strip() for cell in line.split("\t")) for line in block] if tabbed else []
        rows = [tuple("answer" if _ANSWER_HEADING.fullmatch(cell) else cell for cell in row) for row in rows]
        table = Table(name, tuple(Row(n, row, row) for n, row in enumerate(rows, 1)))
        if (plain := unfolded(table, columns)) is not table:
            block = ["\t".join(row.cells) for row in plain.rows]
        yield block, plain if len(plain.rows) > 1 else None


def _read_table(table: Table, columns: Mapping[str, str]) -> Reading | None:
    try:
        reading = read_answer_tables([table], table.name, columns) if has_header(table, columns) else None
    except InputError:
        return None
    return reading if reading and any(map(answered, reading.sheets)) else None


def _with_tables(sheet: AnswerSet, tabled: Sequence[AnswerSet], name: str) -> AnswerSet:
    """A table of answers outranks the working under the same labels."""
    given = {label for one in tabled for label in answered(one)}
    working = given & sheet.readings.keys()
    rest = replace(
        sheet,
        answers={label: text for label, text in sheet.answers.items() if label not in working},
        readings={label: reading for label, reading in sheet.readings.items() if label not in working},
    )
    whole = combine([rest, *tabled], name)
    pictured = [label for label, text in whole.answers.items() if PICTURE in text]
    readings = dict.fromkeys(pictured, MachineReading(False, "A picture or an object stands in this answer."))
    return replace(whole, readings={**whole.readings, **readings})


class _Reader(LineReader):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.unread = False
        """Whether something that might be an answer was passed over."""
        self._current = ""
        """The label that the lines now being read stand under."""
        self._fresh: set[str] | None = None
        """The labels seen since a heading such as "Final answers"."""
        self._led_in = ""
        """The label, if only words follow it, so that its answer is still to come."""

    def read(self, line: str, place: str) -> None:
        line = re.sub(r"(?<=[:=)])\t+|\t+(?=[:=])", " ", line.strip())
        plain = narrow(line)
        if _SUMMARY.fullmatch(plain):
            self._current, self._fresh = "", set()
        elif self._current and (match := _CONCLUSION.fullmatch(plain)):
            self._conclude(line[match.start(1) :])
        elif match := _LISTED.match(plain):
            self.read(line[match.end() :], place)
        elif match := _PROBLEM.fullmatch(plain):
            self._problem = str(int(match[1] or match[2]))
            self._current = self._open = self._problem
        elif (match := re.fullmatch(r"([a-z])\.\s+(.*)", plain)) and self._problem:
            self._take(self._problem + match[1], line[match.start(2) :])
        elif (match := re.fullmatch(r"\(?([a-z])[:)]\s+(.*)", plain)) and (label := self._next_part(match[1])):
            self._take(label, line[match.start(2) :])
            self._doubt(label, _PUT_TOGETHER)
        elif (match := re.fullmatch(r"(\d{1,2})[.)]\s+\(?([a-z])[.)]\s+(.*)", plain)) is not None:
            self._problem = str(int(match[1]))
            self._take(self._problem + match[2], line[match.start(3) :])
        elif (match := re.fullmatch(r"(\d{1,2})\.\s+(.*)", plain)) and _is_value(match[2]):
            self.unread = True
            self._take(label := str(int(match[1])), line[match.start(2) :])
            self._doubt(label, "No colon follows the label, so this may not be the answer.")
        else:
            problem = self._problem
            super().read(line, place)
            if self._current[:-1] == problem:
                self._problem = self._problem or problem
        if self._current in self.draft.values and re.match(r"\(?[a-z][.)]\s", plain):
            self._doubt(self._current, _PUT_TOGETHER)

    def _next_part(self, letter: str) -> str:
        """`1b`, for a b below `1a`."""
        label = self._current[:-1] + letter
        return label if self._current[-1:].isalpha() and label in following(self._current) else ""

    def finish(self) -> AnswerSet:
        for label in [label for label in self.draft.readings if label.isdigit() and label not in self.draft.values]:
            if any(other[:-1] == label for other in (*self.draft.values, *self.draft.readings)):
                del self.draft.readings[label]
        return self.draft.finish()

    def _take_one(self, label: str, value: str) -> None:
        self._current = label
        self._led_in = label if label not in self.draft.values and _LEAD_IN.search(value[:500].strip()) else ""
        if not (value := value.strip()):
            return
        if self._fresh is not None and label not in self._fresh:
            self._fresh.add(label)
            if self._forget(label, unless=value):
                self._doubt(label, "The working gives something else under this label.")
        cells = [cell.strip() for cell in value.split("\t") if cell.strip()]
        self.unread |= sum(cell[0].isdigit() for cell in cells) > 1
        if PICTURE in value:
            self._doubt(label, "A picture or an object stands in this answer.", sure=False)
        elif len(cells) > 2 or _PROSE.search(value[:500]):
            self._doubt(label, "This may be the question or the working, and not the answer.")
        if len(cells) > 1 and (len(cells) > 2 or _PROSE.search(cells[0][:500])):
            # The question or the working, then the answer, then perhaps its unit.
            cells = cells[-1:] if re.match(r"[-+−.]?\d|[A-Z]$", cells[-1]) or len(cells) == 2 else cells[-2:]
        self.draft.answer(label, " ".join(cells).replace(PICTURE, ""))

    def _conclude(self, value: str) -> None:
        """A line such as "Answer: 5 m" takes the place of the question or the working above it."""
        label, self._led_in = self._current, ""
        known = self.draft.readings.get(label)
        again = known is not None and known.why.startswith("Taken from the line")
        if not again:
            self._forget(label, unless=value)
        self.draft.answer(label, value)
        self._doubt(label, "Taken from the line that ends the working under this label.", sure=PICTURE not in value)

    def _forget(self, label: str, *, unless: str) -> bool:
        earlier = self.draft.values.pop(label, {})
        self.draft.readings.pop(label, None)
        return any(text != unless for text in earlier.values())

    def _unlabelled(self, line: str, place: str, above: str) -> None:
        plain = narrow(line)
        asked = _ASKED.fullmatch(plain)
        if asked and asked["letter"] and " " not in asked["gap"] and asked["letter"] in "abcdef":
            # "1a Find the speed", "1c A" or "2a 2*k/t": a label with no colon.
            self._take(label := label_in(asked), line[asked.start("rest") :])
            self._doubt(label, "No colon follows the label, so this may not be the answer.")
            if _DASHED.match(plain):
                self._doubt(label, "The dash after the label may or may not be a minus sign.", sure=False)
            return
        if mention := _MENTION.search(plain):
            self.draft.note(f"{quote(line)} was taken as working. If it answers {mention[0]}, mark that by hand.")
        telling = line == PICTURE or any(map(str.isdigit, line))
        self.unread |= bool(mention) or line == PICTURE or (telling and bool(self._current))
        if not (label := self._current):
            return
        if label == self._led_in and "=" in plain and _is_value(plain) and self._is_sure(label):
            self._forget(label, unless=line)
            self.draft.answer(label, line)
            self._doubt(label, "Taken from the last result in the working under this label.")
        elif label not in self.draft.values and (above or label in self.draft.readings) and _is_value(plain):
            self.draft.answer(label, line)
            self._doubt(label, "Taken from a line below the label.")
        elif label not in self.draft.values:
            self._doubt(label, "There is working under this label, but no answer after it.")
        elif telling and line != PICTURE:
            self._doubt(label, f"More follows the answer: {quote(line)}")

    def _is_sure(self, label: str) -> bool:
        return label not in self.draft.readings or self.draft.readings[label].sure

    def _doubt(self, label: str, why: str, *, sure: bool = True) -> None:
        if why.startswith("Taken from") and label in self.draft.readings and self.draft.readings[label].sure:
            del self.draft.readings[label]
        self.draft.reading(label, MachineReading(sure, why))


def _is_value(line: str) -> bool:
    return bool(re.match(r"(?:[^\s=]{1,12} ?= ?)?[-+−]?\.?\d[^:=]*$|\(?[A-H]\)?\.?$", line)) and not _PROSE.search(line)
