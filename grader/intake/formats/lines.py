"""Answers typed one to a line."""

import re
from collections.abc import Iterator

from grader.errors import InputError, quote
from grader.files import limits
from grader.files.comments import without_comment
from grader.intake.answerset import AnswerSet, Draft, field_name
from grader.intake.formats.labels import FLAGS, LABEL, following, label_in, narrow, read_label
from grader.intake.formats.units import under_unit, unit_hint

# Nearly every line is written as issued, and needs none of the patterns after this one.
_PLAIN = re.compile(r"([1-9][0-9]?[a-z]): ([-0-9A-Za-z][^:#]*)")
_HINT = r"(?P<hint> ?\([^:=\t]{1,25}\)| ?\[[^:=\t]{1,25}\])?"
_MARK = r"[.)]?(?: *[:=]| *\t[ \t]*[:=]?)"
_LABELLED = re.compile(rf"(?:[-*•] +)?{LABEL}(?:{_HINT}{_MARK}|\.?\)|(?<=[)\]])(?:\. )?)", FLAGS)
# With only a space after the label, a number must follow, or any line of working could pass for an answer.
_LOOSE = re.compile(r"(?:[qp])?(?P<number>\d{1,3})(?P<enclosed>)(?P<letter>[a-z])\.? +(?=[-+−]?\.?\d)", FLAGS)
# Neither "Q3 B", which may be a choice, nor "12" or "5m", which may be values.
_ALONE = re.compile(r"[a-z]+[ .#]*\d+(?:\.?[a-z])?\.?|\d+(?:\.|[a-f]\.?)", FLAGS)
_PART = re.compile(r"(?:- +)?(?:part )?\(?([a-z])(?:\) *[:=]?| *[:\t])", FLAGS)
_FIELD = re.compile(r"([^:=\t]{1,40})[:=\t][ \t]*[:=]?")
_NEXT_LABEL = re.compile(r"[\s,;](?=\d{1,3}[a-z] ?:)", FLAGS)
_RUN_ON = re.compile(
    r"(?<=[^\s=+*/^×·(−-])(?P<gap>[\s,;|]+)(?:and )?(?:(?P<number>\d{1,2})(?: (?=\())?)?"
    r"(?:\(?(?P<letter>[a-h])(?:\) ?[:=]?|:)|(?<=\d)(?P<bare>[a-h])(?: ?=|\. |(?P<loose> )))"
    r" *(?=[-+−.]?\d|[A-H]\b|\w{1,8} ?=)"
)
_QUOTED = re.compile(r"\"([^\"]*)\"|'([^']*)'|“([^”]*)”|\[([A-Za-z](?:, ?[A-Za-z])*)\]")
_DECORATION = re.compile(r"[-=_*.~` ]+|answers ?:?", FLAGS)
_LONGEST_RUN = 1000


def read_lines(text: str, name: str) -> AnswerSet:
    if len(text) > limits.ANSWER_FILE_CHARACTERS:
        raise InputError(f"{name}: is longer than {limits.ANSWER_FILE_CHARACTERS:,} characters. Is it the right file?")
    reader = LineReader(Draft(name))
    for number, line in enumerate(text.split("\n"), 1):
        if line and line[0] != "#":
            reader.read(line, f"Line {number}")
        else:
            reader.skip()
    return reader.draft.finish()


class LineReader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._problem = ""
        """The number that a line such as `b: 5` falls under."""
        self._open = ""
        """The label on the line above, where nothing followed it."""

    def skip(self) -> None:
        self._open = ""

    def read(self, line: str, place: str) -> None:
        above, self._open = self._open, ""
        if plain := _PLAIN.fullmatch(line):
            self._problem = ""
            self._take(plain[1], plain[2])
            return
        line = line.strip()
        if not line or line[0] == "#" or _DECORATION.fullmatch(line) or self.header(line):
            return
        if "#" in line:
            line, doubt = without_comment(line)
            if doubt:
                self.draft.note(f"{place}: {doubt}" if place else doubt)
        if self._answers(line):
            return
        self._unlabelled(line, place, above)

    def _take(self, label: str, value: str) -> None:
        for one in _run_on(label, value):
            self._take_one(*one)

    def _take_one(self, label: str, value: str) -> None:
        self.draft.answer(label, value)

    def _unlabelled(self, line: str, place: str, above: str) -> None:
        if above and re.match(r"[-+−]?\.?\d[^:=]*$", line):
            self.draft.answer(above, line)
            self.draft.note(f"{place}: {quote(line)} was taken as the answer to {above}, on the line above it.")
        else:
            self.draft.note(f'{place}: {quote(line)} was not understood. Write an answer as "1a: 1.03 m/s".')

    def header(self, line: str) -> bool:
        """Take in a line such as `student: 00123`, if it is one."""
        match = None if line[:1].isdigit() else _FIELD.match(narrow(line))
        if not match or not (name := field_name(match[1])):
            return False
        # A title may hold "#1", so only a lone "#" starts a comment here.
        comment = r"\s#(?:\s(?! *\d+\b)|$)" if name == "assignment" else r"\s#(?!\d)"
        self.draft.header(name, _unquoted(re.split(comment, " " + line[match.end() :], maxsplit=1)[0]))
        return True

    def _answers(self, line: str) -> bool:
        if line.count(":") < 2:
            return self._answer(line)
        first, *others = _NEXT_LABEL.split(line)
        if others and _LABELLED.match(narrow(first)) and self._answer(first.rstrip(" ,;|")):
            return all([self._answer(other.rstrip(" ,;|")) for other in others])  # noqa: C419 (none may be skipped)
        return self._answer(line)

    def _answer(self, line: str) -> bool:
        plain = narrow(line)
        if match := _LABELLED.match(plain):
            label, value = label_in(match), _unquoted(line[match.end() :])
            if not value and plain.endswith(")") and " " in (match["gap"] or ""):
                return False  # "3. (B)" may be a choice as well as a label.
            if match["hint"]:
                value = under_unit(value, unit_hint(match["hint"]))
            self._problem = label if label.isdigit() and not value else ""
        elif match := _LOOSE.match(plain):
            label, value, self._problem = label_in(match), line[match.end() :], ""
        elif self._problem and (match := _PART.match(plain)):
            label, value = self._problem + match[1].lower(), _unquoted(line[match.end() :])
        elif (alone := read_label(plain)) and _ALONE.fullmatch(plain):
            label, value, self._problem = alone, "", alone if alone.isdigit() else ""
        else:
            return False
        self._take(label, value)
        self._open = "" if value else label
        return True


def _run_on(label: str, value: str) -> Iterator[tuple[str, str]]:
    """The answers in a line such as `1a) 5 m, b) 6 m`. Only the next label counts, since a formula may hold any."""
    start = 0
    if label.isdigit() and (first := re.match(r"\(?a\) +(?=.*\bb\) )", value[:_LONGEST_RUN])):
        label, start = f"{label}a", first.end()
    for match in _RUN_ON.finditer(value[:_LONGEST_RUN]) if not label.isdigit() else ():
        before, found = (
            value[start : match.start()],
            (match["number"] or label[:-1]) + (match["letter"] or match["bare"]),
        )
        if match["loose"] and not match["gap"].strip():
            continue
        if found in following(label) and before.count("(") == before.count(")") and re.search(r"[\dA-H]", before):
            yield label, before.rstrip(" ,;")
            label, start = found, match.end()
    yield label, value[start:]


def _unquoted(text: str) -> str:
    text = text.strip()
    match = _QUOTED.fullmatch(text)
    return match[match.lastindex or 0] if match else text
