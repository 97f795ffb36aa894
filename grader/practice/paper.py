"""A practice set on paper. It carries its own specs and givens, so the file alone is enough to mark it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.bank.solving.variant import Variant
from grader.bank.specs.images import blanked
from grader.course.issued.plan import compiled
from grader.files import atomic, tokens
from grader.render import handouts
from grader.render.pages import Pages, format_of

FORMAT = 1


@dataclass(frozen=True)
class Packed:
    problem: str
    spec: str
    givens: Mapping[str, str]
    orders: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class PracticeSet:
    problems: tuple[Packed, ...]

    @property
    def variants(self) -> list[Variant]:
        variants = [Variant(compiled(p.spec, p.problem), p.givens, p.orders) for p in self.problems]
        if any(variant.givens.keys() != variant.problem.givens.keys() for variant in variants):
            raise ValueError("does not fit its problems. Print a new set.")
        return variants


def write_set(variants: Sequence[Variant], out: Path, pages: Pages, paper: str) -> Path:
    """Write the sheet, and beside it a blank answer file, whose path is returned."""
    packed = PracticeSet(tuple(Packed(v.problem.id, blanked(v.problem.text), v.givens, v.orders) for v in variants))
    heading = handouts.Heading("Practice set", instructions="To mark it, run: grader check FILE", paper=paper)
    content = heading, [handouts.SetProblem(variant) for variant in variants], {"practice": tokens.pack(packed, FORMAT)}
    atomic.write(out, handouts.handout(pages, format_of(out), *content))
    atomic.write(out.with_suffix(".txt"), handouts.answer_file(*content))
    return out.with_suffix(".txt")
