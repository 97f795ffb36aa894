"""Writing problems: lint, library, schema, new."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say
from grader.errors import InputError, did_you_mean
from grader.plurals import counted

SECTION = "Write your own"


@click.command("lint")
@click.argument("ids", nargs=-1)
@click.option("--variants", type=click.IntRange(min=0), default=20, show_default=True, help="Variants of each to try.")
@click.option("--strict", is_flag=True, help="Count warnings as faults.")
@options.bank
@options.workers
@options.as_json
def lint_command(
    ids: Sequence[str], variants: int, strict: bool, banks: Sequence[Path], workers: int | None, as_json: bool
) -> None:
    """Prove specs: dimensions, published values, ranges, keys.

    All of them by default. A fault names the file, the field and the seed; `grader solve ID --seed N` shows that
    variant. A warning is of a weakness, such as a wrong method that passes or a part that can be guessed.

    \b
    Example:
      grader lint "levenspiel-2.*" --variants 200
    """
    from grader.bank.specs.catalogue import Bank
    from grader.lint import lint_problem

    bank = Bank(banks)
    chosen = bank.matching(ids)
    results = list(options.pool(workers).map(partial(lint_problem, bank, variants=variants), chosen, "Linting", 8))
    faults = [line for report in results for line in (*report.faults, *(report.warnings if strict else ()))]
    warnings = [] if strict else [line for report in results for line in report.warnings]
    if as_json:
        print_json({"problems": len(chosen), "variants": variants, "faults": faults, "warnings": warnings})
    else:
        size = f"{counted(len(chosen), 'problem')}, {counted(variants, 'variant')} each"
        found = counted(len(faults), "fault") + (f", {counted(len(warnings), 'warning')}" if warnings else "")
        say("\n".join([*(f"Warning: {line}" for line in warnings), *faults, f"{size}: {found}"]))
    if faults:
        raise click.exceptions.Exit(options.FAULTS_FOUND)


@click.command("library")
@click.argument("subjects", nargs=-1)
@options.bank
def library_command(subjects: Sequence[str], banks: Sequence[Path]) -> None:
    """List the physics functions that a spec may call.

    The subject `booklet` lists the equations, tables and charts that it may cite.

    \b
    Example:
      grader library pipes
      grader library booklet
    """
    from grader.bank.specs import citations
    from grader.physics.relation import modules, relations

    for subject in subjects or modules():
        if subject == "booklet":
            _print_citable(banks)
        elif subject not in modules():
            raise InputError(f'no subject "{subject}".{did_you_mean(subject, [*modules(), "booklet"])}')
        for relation in relations(subject).values():
            inputs = ", ".join(f"{p.name} [{p.unit}]" if p.unit else p.name for p in relation.parameters.values())
            say(
                f"{relation.name}({inputs})" + (f" -> {relation.result.unit}" if relation.result.unit else ""),
                bold=True,
            )
            ranges = "".join(f" {name}: {low:g} to {high:g}." for name, (low, high) in relation.valid.items())
            cited = citations.of_relation(relation.name)
            say(relation.summary + ranges + f" Booklet: {cited}." * bool(cited), 4)


def _print_citable(banks: Sequence[Path]) -> None:
    from grader.bank.specs import citations
    from grader.bank.specs.booklet import own_index
    from grader.bank.specs.catalogue import Bank
    from grader.bank.text import markup

    rows = []
    for key, cited in {**citations.bundled(), **own_index(Bank(banks))}.items():
        # A relation's own name cites it too, but a solution does that unasked.
        if not (cited[0].text and ("." in key or "_" in key)):
            shown = markup.plain(markup.parse(cited[0].caption or cited[0].text))
            rows.append([f"[[{key}]]", citations.words(cited).replace("\u00a0", " "), shown[:70]])
    print_table(["Write", "To get", "Which is"], rows)


@click.command("schema")
@click.argument("kind", type=click.Choice(["problem", "assignment"]), default="problem")
def schema_command(kind: str) -> None:
    """Print a file format's JSON Schema, for editors.

    \b
    Example:
      grader schema problem > problem.schema.json
    """
    from grader.bank.specs.spec import Spec
    from grader.course.issued.assignment import Assignment

    print_json((Spec if kind == "problem" else Assignment).model_json_schema())


@click.command("new")
@click.argument("kind", type=click.Choice(["assignment", "problem"]))
@click.argument("file", type=options.FILE)
@click.option("--from", "model", metavar="NAME", help="Copy this ready-made assignment (chapter-02) or this problem.")
def new_command(kind: str, file: Path, model: str | None) -> None:
    """Write a starter assignment or problem.

    \b
    Example:
      grader new assignment hw1.yaml --from chapter-02
      grader new problem my-bank/tank-drain.yaml
    """
    import re

    from grader import bundled_files
    from grader.bank.specs.catalogue import Bank
    from grader.course.issued.assignment import ready_made
    from grader.files import atomic
    from grader.files.text import read_text

    file = file if file.suffix in (".yaml", ".yml") else file.with_name(f"{file.name}.yaml")
    if file.exists():
        raise InputError(f"{file}: exists already. Choose another name.")
    starter = bundled_files.TEMPLATES / "starters" / f"{kind}.yaml"
    if kind == "assignment":
        if model and model not in ready_made():
            raise InputError(f'no ready-made assignment "{model}". They are: {", ".join(ready_made())}.')
        atomic.write(file, read_text(ready_made()[model] if model else starter))
        say(f"Wrote {file}. Edit it, then run: grader generate {file} --roster ROSTER --out {file.stem}")
        return
    if not re.fullmatch(r"[a-z0-9][a-z0-9._-]*", file.stem):
        raise InputError(f"{file}: the name is the problem's id. Use lower-case letters, digits, dots and hyphens.")
    text = read_text(Bank().path(model) if model else starter)
    atomic.write(file, re.sub(r"(?m)^id: .*", f"id: {file.stem}", text))
    say(f"Wrote {file}. Edit it, then run: grader lint {file.stem} --bank {file.parent}")
