"""The sections of the data booklet: one YAML file each, in a bank's `booklet` folder."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from pydantic import Field

from grader import bundled_files
from grader.bank.solving import readings
from grader.bank.specs import citations
from grader.bank.specs.catalogue import Bank, inside
from grader.bank.specs.citations import BOOKLET_FOLDER, Item
from grader.bank.specs.problem import Problem
from grader.bank.specs.spec import Model
from grader.bank.specs.validation import at, validate
from grader.bank.text import markup, tex_conversion
from grader.errors import did_you_mean
from grader.files import yamltext
from grader.files.text import read_text
from grader.physics.relation import Relation

FORMAT = 1
GENERAL = "general"


class Section(Model):
    format: int = Field(FORMAT, ge=1, le=FORMAT)
    title: str
    number: int | None = None
    """Of a bundled section. An author's own are lettered instead, so that the two never clash."""
    order: int = 100
    """Sections are printed in this order."""
    text: str
    """Conventions, equations and tables, in the markup of a statement."""
    charts: tuple[str, ...] = ()
    """Charts and tables drawn from the library, such as `pipes.friction`."""


@dataclass(frozen=True)
class Chapter:
    """A section as one booklet prints it."""

    title: str
    order: int
    items: tuple[Item, ...]
    """The first stands for the section itself."""
    is_extract: bool = False
    """Whether it holds only what the problems cite."""

    @property
    def number(self) -> str:
        return self.items[0].number


@dataclass(frozen=True)
class Booklet:
    sections: tuple[Chapter, ...]
    relations: tuple[Relation, ...]
    """Those that the problems call, where no section gives them."""


def section_paths(bank: Bank) -> dict[str, Path]:
    return {
        path.stem: inside(path, folder) for folder in bank.folders for path in (folder / BOOKLET_FOLDER).glob("*.yaml")
    }


def load_section(path: Path) -> Section:
    document = yamltext.parse(read_text(path), str(path))
    section = validate(Section, document)
    with at(document, "text"):
        for item in citations.items(path.stem, "", section.text, ()):
            parsed = markup.parse(item.text) + markup.parse(item.caption)
            if markup.spans(parsed, "name"):
                raise ValueError("a booklet has no givens, so it cannot hold {{ names }}.")
            for tex in markup.spans(parsed, "maths"):
                tex_conversion.mathml(tex)
    known = [key.partition(":")[2] for key, cited in citations.bundled().items() if _is_drawn(cited[0])]
    for place, name in enumerate(section.charts):
        with at(document, "charts", place):
            if name not in known:
                raise ValueError(f'the chart "{name}" does not exist.{did_you_mean(name, known) or " Remove it."}')
    return section


def own_chapters(bank: Bank) -> dict[str, Chapter]:
    """The sections in an author's folders, lettered in the order of their names."""
    paths = {
        name: path
        for name, path in section_paths(bank).items()
        if not path.resolve().is_relative_to(bundled_files.PROBLEMS.resolve())
    }
    found = {}
    for place, name in enumerate(sorted(paths)):
        section, letter = load_section(paths[name]), chr(ord("A") + place % 26) * (1 + place // 26)
        written = citations.items(name, letter, section.text, section.charts)
        # The library's charts keep their numbers wherever they are printed.
        items = (citations.bundled()[f"{i.kind}:{i.names[0]}"][0] if _is_drawn(i) else i for i in written)
        found[name] = Chapter(section.title, section.order, tuple(items))
    return found


def own_index(bank: Bank) -> citations.Index:
    return _index(own_chapters(bank))


def booklet_for(bank: Bank, problems: Iterable[Problem], more: Iterable[str] = ()) -> Booklet:
    """The problems' sections whole, and from any other section whatever their hints and solutions cite."""
    own = own_chapters(bank)
    own_items = _index(own)
    index = {**citations.bundled(), **own_items}
    names = {GENERAL, *more}
    cited: set[Item] = set()
    relations: dict[str, Relation] = {}
    for problem in problems:
        names.update(problem.spec.topics, problem.spec.booklet)
        relations |= problem.relations
        cited.update(_named(problem.text, index))
        charts = (chart for step in problem.solver.steps.values() for chart in readings.charts_read(step))
        cited.update(item for chart in charts for item in citations.bundled().get(f"chart:{chart}", ()))
    cited.update(item for name in relations for item in citations.for_relation(name))
    if GENERAL in own:
        cited.update(item for item in citations.bundled_sections()[GENERAL] if item.kind == "eq")
    while True:
        chapters = list(_chapters(names, cited, own))
        further = {found for chapter in chapters for item in chapter.items for found in _named(item.text, index)}
        if further <= cited:
            break
        cited |= further
    chapters.sort(key=lambda chapter: (chapter.order, chapter.number))
    pinned = (
        replace(chapter, items=tuple(replace(i, text=citations.pinned(i.text, own_items)) for i in chapter.items))
        for chapter in chapters
    )
    return Booklet(tuple(pinned), tuple(r for name, r in sorted(relations.items()) if not citations.for_relation(name)))


def _index(chapters: Mapping[str, Chapter]) -> citations.Index:
    return citations.index_of(item for chapter in chapters.values() for item in chapter.items if not _is_drawn(item))


def _is_drawn(item: Item) -> bool:
    return item.kind in ("chart", "table") and not item.text


def _named(text: str, index: citations.Index) -> Iterator[Item]:
    return (item for match in citations.CITATION.finditer(text) for item in index.get(match["key"], ()))


def _chapters(names: set[str], cited: set[Item], own: Mapping[str, Chapter]) -> Iterator[Chapter]:
    printed: set[Item] = set()
    for name, chapter in own.items():
        if name in names or any(item in cited and not _is_drawn(item) for item in chapter.items):
            yield replace(chapter, items=tuple(item for item in chapter.items if item not in printed))
            printed.update(filter(_is_drawn, chapter.items))
    for name, items in citations.bundled_sections().items():
        is_whole = (name in names and name not in own) or items[0] in cited
        kept = [item for item in (items[1:] if is_whole else _extract(items, cited)) if item not in printed]
        if kept:
            section = _bundled(name)
            yield Chapter(section.title, section.order, (items[0], *kept), not is_whole)


@cache
def _bundled(name: str) -> Section:
    path = bundled_files.PROBLEMS / BOOKLET_FOLDER / f"{name}.yaml"
    return validate(Section, yamltext.parse(read_text(path), str(path)))


def _extract(items: Sequence[Item], cited: set[Item]) -> Iterator[Item]:
    """The items cited, each equation and written table after the paragraph that leads to it."""
    lead = None
    for item in items[1:]:
        if item.kind == "text":
            lead = replace(item, text=item.text.rpartition("\n\n")[2])
        elif item in cited:
            if lead and item.text:
                yield lead
                lead = None
            yield item
