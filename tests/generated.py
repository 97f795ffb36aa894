"""The files that are made from the code and the bank. scripts/regenerate writes them."""

import json
import re

from grader import units
from grader.bank.solving import draws
from grader.bank.specs.catalogue import Bank
from grader.bank.specs.spec import Spec
from grader.bank.text.working import unit_of
from grader.course.issued.assignment import Assignment
from grader.units import names as unit_names
from tests.support import ROOT


def bank_units():
    bank = Bank()
    variants = [draws.nominal(bank.problem(name)) for name in bank.paths]
    return sorted({units.with_powers(unit_of(v, name), v.values) for v in variants for name in v.values})


def unit_words():
    typed = {name.unit for table in unit_names._tables() for names in table.values() for name in names}
    words = sorted({word for text in [*bank_units(), *typed] for word in re.findall(r"[A-Za-z_]\w*", text)})
    rows = (f"{json.dumps(word)}: {json.dumps(list(vars(units.from_pint(word)).values()))}" for word in words)
    return "{\n" + ",\n".join(rows) + "\n}\n"


def catalogue():
    bank = Bank()
    problems = [bank.problem(name) for name in bank.paths]
    adapted = sum(bool(problem.spec.source.adapted) for problem in problems)
    lines = [
        "# The bank",
        "",
        f"{len(problems)} problems, of which {adapted} are adapted: we supplied data or changed the question, mostly "
        "where a drawing was not available to us. With no seed, the rest use the source's numbers. An erratum is where "
        "we depart from the source's printed result. [Correctness](correctness.md) names the sources.",
        "",
        "`scripts/regenerate` writes this page from the specs.",
    ]
    group = None
    for problem in problems:
        if (folder := bank.path(problem.id).parent.name) != group:
            group, chapter = folder, folder.partition("-")[2].lstrip("0")
            title = f"Levenspiel, chapter {chapter}: `{problem.spec.topics[0]}`" if chapter else "Goswami's lectures"
            lines += ["", f"## {title}", "", "| Id | Title | Level | Notes |", "| --- | --- | --- | --- |"]
        cells = [problem.id, problem.title, str(problem.spec.difficulty), " ".join(_notes(problem))]
        lines.append("| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |")
    return "\n".join(lines) + "\n"


def _notes(problem):
    source, variant = problem.spec.source, draws.nominal(problem)
    if source.same_as:
        yield f"The source repeats {source.same_as}."
    if source.adapted:
        yield f"**Adapted.** {source.adapted}"
    for name, entry in problem.spec.published.items():
        if entry.erratum:
            yield f"**Erratum:** printed {entry.printed}, ours {variant.result(name)}. {entry.erratum}"


TEXTS = {
    "docs/catalogue.md": catalogue,
    "docs/problem.schema.json": lambda: json.dumps(Spec.model_json_schema(), indent=1) + "\n",
    "docs/assignment.schema.json": lambda: json.dumps(Assignment.model_json_schema(), indent=1) + "\n",
}

if __name__ == "__main__":
    for name, make in {"grader/unit_words.json": unit_words, **TEXTS}.items():
        (ROOT / name).write_text(make(), encoding="utf-8")
