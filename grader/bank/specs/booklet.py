"""The sections of the data booklet: one YAML file each, in a bank's `booklet` folder."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from pydantic import Field

from grader.bank.specs.catalogue import BOOKLET_FOLDER, Bank, inside
from grader.bank.specs.problem import Problem
from grader.bank.specs.spec import Model
from grader.bank.specs.validation import at, validate
from grader.bank.text import markup
from grader.files import yamltext
from grader.files.text import read_text
from grader.physics.relation import Relation

FORMAT = 1
GENERAL = "general"


class Section(Model):
    format: int = Field(FORMAT, ge=1, le=FORMAT)
    title: str
    order: int = 100
    """Sections are printed in this order."""
    text: str
    """Conventions, equations and tables, in the markup of a statement."""
    charts: tuple[str, ...] = ()
    """Charts and tables drawn from the library, such as `pipes.friction`."""


@dataclass(frozen=True)
class Booklet:
    sections: tuple[Section, ...]
    relations: tuple[Relation, ...]
    """Those that the problems call, where the sections' text does not already give them."""


def section_paths(bank: Bank) -> dict[str, Path]:
    return {
        path.stem: inside(path, folder) for folder in bank.folders for path in (folder / BOOKLET_FOLDER).glob("*.yaml")
    }


def load_section(path: Path) -> Section:
    document = yamltext.parse(read_text(path), str(path))
    section = validate(Section, document)
    with at(document, "text"):
        if markup.spans(markup.parse(section.text), "name"):
            raise ValueError("a booklet has no givens, so it cannot hold {{ names }}.")
    return section


def booklet_for(bank: Bank, problems: Iterable[Problem], more: Iterable[str] = ()) -> Booklet:
    names = {GENERAL, *more}
    relations: dict[str, Relation] = {}
    for problem in problems:
        names.update(problem.spec.topics, problem.spec.booklet)
        relations |= problem.relations
    sections = [load_section(path) for name, path in section_paths(bank).items() if name in names]
    sections.sort(key=lambda section: (section.order, section.title))
    printed = "".join("".join(section.text.split()) for section in sections)
    fresh = (
        relation
        for _, relation in sorted(relations.items())
        if not all("".join(equation.split()) in printed for equation in relation.equations)
    )
    return Booklet(tuple(sections), tuple(fresh))
