"""The text of an answer typed into a course system's editor."""

import re
from dataclasses import replace
from html.parser import HTMLParser

from grader.errors import InputError
from grader.files import limits
from grader.files.styled import PICTURE, Style, list_mark, plain

_BLOCKS = frozenset("p div br li tr h1 h2 h3 h4 h5 h6 pre blockquote table ul ol hr".split())  # noqa: SIM905
_UNSEEN = frozenset(("script", "style", "title", "s", "del", "strike"))
_EMPTY = frozenset(("br", "hr", "img", "meta", "link", "input", "col", "wbr"))
_MOST_OPEN = 200


def html_text(html: str, name: str, *, in_mail: bool = False) -> str:
    """One line a paragraph, with `^` for superscripts so that 10³ does not become 103.

    With `in_mail`, the lines of a quotation start with `>`, and the items of a list with their numbers.
    """
    if len(html) > limits.ANSWER_FILE_CHARACTERS:
        html = re.sub(r"base64,[A-Za-z0-9+/=]+", "", html)
    if len(html) > limits.ANSWER_FILE_CHARACTERS:
        raise InputError(f"{name}: is longer than {limits.ANSWER_FILE_CHARACTERS:,} characters. Is it the right file?")
    parser = _Flattener(in_mail)
    try:
        # Older parsers take quadratic time over a comment or a "<" that never closes.
        html = re.sub(r"(?s)<!--.*?(?:-->|$)", lambda comment: "" if comment[0].endswith("-->") else comment[0], html)
        parser.feed(re.sub(r"<(?=!--)|<(?![^<>]*>)", "&lt;", html))
        parser.close()
    except (AssertionError, ValueError):
        raise InputError(f"{name}: is damaged HTML. Copy the answers into a text file.") from None
    text = plain(parser.runs)
    # Canvas repeats the page's title above the student's text.
    lines = (line.strip(" \r").removeprefix("\t").strip(" ") for line in text.split("\n"))
    return "\n".join(line for line in lines if line.strip() and line != parser.title.strip())


class _Flattener(HTMLParser):
    def __init__(self, in_mail: bool) -> None:
        super().__init__()
        self.runs: list[tuple[str, Style]] = []
        self.title = ""
        self._in_mail = in_mail
        self._lists: list[tuple[str, int]] = []
        """The kind of numbering and the count of each list that is open."""
        self._open: list[tuple[str, Style]] = [("", Style())]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("p", "li", "td", "th") and self._open[-1][0] == tag:
            self._open.pop()
        style = _styled(self._open[-1][1], tag, dict(attrs))
        if tag not in _EMPTY and len(self._open) < _MOST_OPEN:
            self._open.append((tag, style))
        if tag in ("td", "th"):
            self.runs.append(("\t", Style()))
        elif tag == "img":
            self.runs.append((f"{PICTURE} {dict(attrs).get('alt') or ''}".strip(), style))
        else:
            self._break(tag)
        if self._in_mail:
            self._number(tag, dict(attrs), style)

    def _number(self, tag: str, attributes: dict[str, str | None], style: Style) -> None:
        if tag in ("ol", "ul"):
            lettered = attributes.get("type") in ("a", "A") or "-alpha" in (attributes.get("style") or "")
            self._lists.append(("" if tag == "ul" else "a" if lettered else "1", 0))
        elif tag == "li" and self._lists and (kind := self._lists[-1][0]):
            self._lists[-1] = (kind, count := self._lists[-1][1] + 1)
            self.runs.append((f"{list_mark(count, lettered=kind == 'a')}. ", style))

    def handle_endtag(self, tag: str) -> None:
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        if self._within(tag):
            while self._open.pop()[0] != tag:
                pass
        self._break(tag)

    def handle_data(self, data: str) -> None:
        if self._open[-1][0] == "title":
            self.title += data
        if self._within("td", "th") or (self._in_mail and not self._within("pre")) or not data.strip():
            # Mail programs fold their long lines, and a cell is kept on its row.
            data = re.sub(r"[ \t\r]*\n\s*", " ", data)
        self.runs.append((data, self._open[-1][1]))

    def _within(self, *tags: str) -> bool:
        return any(tag in tags for tag, _ in self._open)

    def _break(self, tag: str) -> None:
        # Editors wrap each cell of a table in a paragraph, which must not part a label from its answer.
        if tag in _BLOCKS and not (tag in ("p", "div") and self._within("td", "th")):
            self.runs.append(("\n> " if self._in_mail and self._within("blockquote") else "\n", Style()))


def _styled(style: Style, tag: str, attributes: dict[str, str | None]) -> Style:
    css = (attributes.get("style") or "").replace(" ", "").lower()
    if tag in _UNSEEN or "line-through" in css or "display:none" in css:
        return replace(style, struck=True)
    if tag == "sup" or "vertical-align:super" in css:
        return replace(style, level=1)
    if tag == "sub" or "vertical-align:sub" in css:
        return replace(style, level=-1)
    return replace(style, symbol=True) if "font-family:symbol" in css or attributes.get("face") == "Symbol" else style
