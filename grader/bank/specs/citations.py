"""The numbers of the booklet's equations, tables and charts, and citing them: `[[eq:colebrook]]` reads "Eq. 2.3".

A number comes from an item's place in its own section, so it is the same in every booklet that holds the item.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from grader import bundled_files
from grader.files import yamltext
from grader.files.text import read_text

BOOKLET_FOLDER = "booklet"

CITATION = re.compile(r"\[\[(?P<key>(?:eq|table|chart|section):[\w.-]+)(?:=(?P<words>[\w. \u00a0]+))?\]\]")
"""The words after `=` are those of an item in an author's own section, put in when the spec is loaded."""

_WORDS = {"eq": ("Eq.", "Eqs."), "table": ("Table", "Tables"), "chart": ("Chart", "Charts"), "section": ("section",)}
_LIBRARY_TABLES = ("properties.", "transient.first_terms")
_NUMBERED = re.compile(
    r"^(?:\[(?P<names>[\w., -]+)\] *(?P<caption>[^\n]*)\n|(?=\$\$)|\A|(?<=\n\n))"
    r"(?:(?P<eq>\$\$(?s:.+?)\$\$)$|(?P<table>(?:\|[^\n]*\n?)+))",
    re.MULTILINE,
)


@dataclass(frozen=True)
class Item:
    """A piece of a section: an equation, table or chart, or the text between them."""

    section: str
    kind: str
    """eq, table, chart or text; or section, which stands for the whole."""
    text: str = ""
    """Its markup; empty for a chart or table that the library draws, whose name says which."""
    number: str = ""
    names: tuple[str, ...] = ()
    caption: str = ""

    @property
    def words(self) -> str:
        return words([self])


Index = Mapping[str, tuple[Item, ...]]
"""The items that each key, such as `eq:colebrook`, cites."""


def items(section: str, number: str, text: str, charts: Iterable[str]) -> Iterator[Item]:
    """A section's pieces in order. A line such as `[roughness] Clean pipe` above an item names and captions it."""
    counts: Counter[str] = Counter()

    def numbered(kind: str, text: str, names: Sequence[str], caption: str = "") -> Item:
        counts[kind] += 1
        return Item(section, kind, text, f"{number}.{counts[kind]}", tuple(names), caption)

    yield Item(section, "section", "", number, (section,))
    done = 0
    for match in _NUMBERED.finditer(text):
        if between := text[done : match.start()].strip():
            yield Item(section, "text", between)
        kind, done = "eq" if match["eq"] else "table", match.end()
        yield numbered(kind, match[kind], (match["names"] or "").replace(",", " ").split(), match["caption"] or "")
    if rest := text[done:].strip():
        yield Item(section, "text", rest)
    for name in charts:
        yield numbered("table" if name.startswith(_LIBRARY_TABLES) else "chart", "", [name])


def index_of(pieces: Iterable[Item]) -> Index:
    found: dict[str, tuple[Item, ...]] = {}
    for item in pieces:
        for key in (f"{item.kind}:{name}" for name in item.names):
            found[key] = (*found.get(key, ()), item)
    return found


@cache
def bundled_sections() -> dict[str, tuple[Item, ...]]:
    found = {}
    for path in sorted((bundled_files.PROBLEMS / BOOKLET_FOLDER).glob("*.yaml")):
        data = yamltext.parse(read_text(path), str(path)).data
        found[path.stem] = tuple(items(path.stem, data["number"], data["text"], data.get("charts", ())))
    return found


@cache
def bundled() -> Index:
    return index_of(item for section in bundled_sections().values() for item in section)


def words(cited: Sequence[Item]) -> str:
    """`Eq. 2.3`, `Eqs. 2.2 and 2.3` or `Eqs. 8.5 to 8.8`, for items of one kind."""
    if not cited:
        return ""
    *first, last = numbers = [item.number for item in cited]
    places = [int(number.partition(".")[2] or 0) for number in numbers]
    if len(places) > 2 and places == list(range(places[0], places[-1] + 1)):
        listed = f"{first[0]} to {last}"
    else:
        listed = f"{', '.join(first)} and {last}" if first else last
    return f"{_WORDS[cited[0].kind][-1 if first else 0]}\u00a0{listed}"


def resolve(text: str) -> str:
    """The text with each citation in words. One that names nothing stays as typed, and lint reports it."""
    if "[[" not in text:
        return text
    return CITATION.sub(lambda match: match["words"] or words(bundled().get(match["key"], ())) or match[0], text)


def pinned(text: str, own: Index) -> str:
    """The text with the words of each citation of `own` written into it, so that it needs no bank to be read."""
    return CITATION.sub(
        lambda match: f"[[{match['key']}={words(own[match['key']])}]]" if match["key"] in own else match[0], text
    )


def for_relation(name: str) -> tuple[Item, ...]:
    """Where the booklet gives a library relation, or a general function such as `log_mean`."""
    return bundled().get(f"eq:{name}", ()) or bundled().get(f"table:{name}", ())


def of_relation(name: str) -> str:
    """Such as `Eq. 2.3`; empty if the booklet does not number it."""
    return words(for_relation(name))


def of_chart(name: str) -> str:
    """Such as `Chart 2.1`; empty if there is no such chart."""
    return words(bundled().get(f"chart:{name}", ()))
