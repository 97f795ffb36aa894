"""The text of an answer typed into a course system's editor."""

import re
from html.parser import HTMLParser

from grader.errors import InputError
from grader.files import limits

_BLOCKS = frozenset("p div br li tr h1 h2 h3 h4 h5 h6 pre blockquote table ul ol hr".split())  # noqa: SIM905
_UNSEEN = frozenset(("script", "style", "title", "s", "del", "strike"))


def html_text(html: str, name: str) -> str:
    """One line a paragraph, with `^` for superscripts so that 10³ does not become 103."""
    if len(html) > limits.ANSWER_FILE_CHARACTERS:
        html = re.sub(r"base64,[A-Za-z0-9+/=]+", "", html)
    if len(html) > limits.ANSWER_FILE_CHARACTERS:
        raise InputError(f"{name}: is longer than {limits.ANSWER_FILE_CHARACTERS:,} characters. Is it the right file?")
    parser = _Flattener()
    try:
        # Older parsers take quadratic time over a comment or a "<" that never closes.
        html = re.sub(r"(?s)<!--.*?(?:-->|$)", lambda comment: "" if comment[0].endswith("-->") else comment[0], html)
        parser.feed(re.sub(r"<(?=!--)|<(?![^<>]*>)", "&lt;", html))
        parser.close()
    except (AssertionError, ValueError):
        raise InputError(f"{name}: is damaged HTML. Copy the answers into a text file.") from None
    text = re.sub(r"\^\(([-+−]?\d+)\)", r"^\1", "".join(parser.pieces).replace("\xa0", " ")).replace("^()", "")
    # Canvas repeats the page's title above the student's text.
    return "\n".join(line for line in map(str.strip, text.split("\n")) if line and line != parser.title.strip())


class _Flattener(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.title = ""
        self._hidden_by = ""
        self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._hidden_by:
            return
        if tag in _UNSEEN:
            self._hidden_by = tag
        elif tag in ("td", "th"):
            self._in_cell = True
            self.pieces.append("\t")
        elif tag == "img":
            self.pieces.append(f"[picture {dict(attrs).get('alt') or ''}]")
        elif tag in ("sup", "sub"):
            self.pieces.append("^(" if tag == "sup" else "_")
        else:
            self._break(tag)

    def handle_endtag(self, tag: str) -> None:
        if self._hidden_by:
            self._hidden_by = "" if tag == self._hidden_by else self._hidden_by
        elif tag in ("td", "th"):
            self._in_cell = False
        elif tag == "sup":
            self.pieces.append(")")
        else:
            self._break(tag)

    def handle_data(self, data: str) -> None:
        if self._hidden_by == "title":
            self.title += data
        elif not self._hidden_by:
            self.pieces.append(data if data.strip() or "\n" not in data else " ")

    def _break(self, tag: str) -> None:
        # Editors wrap each cell of a table in a paragraph, which must not part a label from its answer.
        if tag in _BLOCKS and not (self._in_cell and tag in ("p", "div")):
            self.pieces.append("\n")
