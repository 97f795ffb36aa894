"""The text of a spec: paragraphs, lists and tables, with `$maths$`, `*emphasis*` and `{{ givens }}`.

It is parsed, never run as a template, so a spec cannot reach code or files through its text.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from grader.bank.specs import citations
from grader.bank.text import tex_conversion

_SPAN = re.compile(
    r"\\(?P<dollar>\$)|\$(?P<maths>[^$]+)\$|\{\{ *(?P<name>[A-Za-z][\w.]*) *\}\}"
    r"|\*\*(?P<strong>[^*$\{\s][^*$\{]*)\*\*|\*(?P<emphasis>[^*$\{\s][^*$\{]*)\*"
)
_WITHIN_A_QUANTITY = re.compile(
    r"^ (?== )|(?<=^ =) |(?<=\d) (?=(?:atm|bar|[kM]?(?:Pa|W|J)|°C|K|[mck]?m|k?g|L|s|h|t)\b)"
)
"""The spaces in `$k$ = 1.4`, and in a plain `1 atm`."""
_FLATTENED = {"maths": tex_conversion.plain, "formula": tex_conversion.plain, "raised": tex_conversion.raised}
_TABLE = re.compile(r"\{\{ *table: *([\w., ]+?) *\}\}")


class Span(NamedTuple):
    kind: str
    """text, strong, emphasis, raised, maths, formula (maths at full size), name, quantity (a name filled in), or
    arithmetic (the signs and plain numbers of a line of working)."""
    text: str


Line = tuple[Span, ...]


@dataclass(frozen=True)
class Block:
    kind: Literal["paragraph", "heading", "formula", "list", "table", "data"]
    """A table has a header row. A data table has a row for each list, headed at the left."""
    rows: tuple[tuple[Line, ...], ...]

    @property
    def line(self) -> Line:
        return self.rows[0][0]


Text = tuple[Block, ...]


@lru_cache(maxsize=16384)
def line(text: str) -> Line:
    text = citations.resolve(text)
    spans, done = [], 0
    for match in _SPAN.finditer(text):
        kind = str(match.lastgroup)
        spans += [_words(text[done : match.start()]), Span("text" if kind == "dollar" else kind, match[kind])]
        if kind == "maths" and re.search(r"\{\{ *[A-Za-z][\w.]* *\}\}", match[kind]):
            raise ValueError("a {{ given }} cannot stand inside $maths$. Write `$k$ = {{ k }}`.")
        done = match.end()
    return tuple(span for span in [*spans, _words(text[done:])] if span.text)


def _words(text: str) -> Span:
    if "$" in text or "{{" in text:
        raise ValueError(r"a $ or {{ is not closed. Write \$ for a dollar sign, and only a name inside {{ }}.")
    return Span("text", _WITHIN_A_QUANTITY.sub("\u00a0", text))


@lru_cache(maxsize=16384)
def parse(text: str) -> Text:
    chunks = re.split(r"\n\s*\n|^(\$\$.+?\$\$|## [^\n]*)$", text.strip(), flags=re.MULTILINE | re.DOTALL)
    return tuple(block for chunk in chunks if chunk and chunk.strip() for block in _blocks(chunk.strip()))


def _blocks(chunk: str) -> Iterator[Block]:
    flat = " ".join(chunk.split())
    if start := re.search(r"\n(?=- )", chunk) if not chunk.startswith("- ") else None:
        yield from _blocks(chunk[: start.start()])
        yield from _blocks(chunk[start.end() :])
    elif table := _TABLE.fullmatch(flat):
        yield Block("data", tuple(((Span("name", name.strip()),),) for name in table[1].split(",")))
    elif flat.startswith("$$") and flat.endswith("$$"):
        yield Block("formula", (((Span("maths", flat[2:-2].strip()),),),))
    elif flat.startswith("## "):
        yield Block("heading", ((line(flat[3:]),),))
    elif chunk.startswith("- "):
        yield Block("list", tuple((line(" ".join(item.split())),) for item in chunk[2:].split("\n- ")))
    elif chunk.startswith("|"):
        rows = (row.strip().strip("|").split("|") for row in chunk.splitlines() if row.strip(" |-:"))
        yield Block("table", tuple(tuple(line(cell.strip()) for cell in row) for row in rows))
    else:
        yield Block("paragraph", ((line(flat),),))


def spans(text: Text, kind: str) -> list[str]:
    """The text of every span of one kind."""
    return [span.text for block in text for row in block.rows for cell in row for span in cell if span.kind == kind]


def fill_line(cell: Line, shown: Mapping[str, Line]) -> Line:
    return tuple(filled for span in cell for filled in (shown[span.text] if span.kind == "name" else (span,)))


def fill(text: Text, shown: Mapping[str, Line], data_row: Callable[[str], tuple[Line, ...]]) -> Text:
    """Put a variant's own figures in place of the names."""

    def row(block: Block, cells: tuple[Line, ...]) -> tuple[Line, ...]:
        return data_row(cells[0][0].text) if block.kind == "data" else tuple(fill_line(cell, shown) for cell in cells)

    return tuple(replace(block, rows=tuple(row(block, cells) for cells in block.rows)) for block in text)


def plain_line(cell: Line) -> str:
    text = "".join([_FLATTENED[span.kind](span.text) if span.kind in _FLATTENED else span.text for span in cell])
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def plain(text: Text) -> str:
    def block_text(block: Block) -> str:
        bullet = "- " if block.kind == "list" else ""
        return "\n".join(bullet + " | ".join(map(plain_line, row)) for row in block.rows)

    return "\n\n".join(map(block_text, text))
