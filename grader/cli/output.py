"""Printing: JSON, tables, wrapped text and progress bars. Users' text is never read as markup or control codes."""

import json
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import click

Item = TypeVar("Item")

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


def print_json(data: object) -> None:
    click.echo(json.dumps(data, indent=1))


def say(text: str = "", indent: int = 0, *, bold: bool = False, err: bool = False) -> None:
    width = min(shutil.get_terminal_size().columns, 110) if (sys.stderr if err else sys.stdout).isatty() else 10_000
    pad = " " * indent
    for line in _CONTROLS.sub(" ", text).split("\n"):
        wrapped = textwrap.fill(
            line, width, initial_indent=pad, subsequent_indent=pad, break_long_words=False, break_on_hyphens=False
        )
        click.secho(wrapped, bold=bold or None, err=err)


def warn(text: str) -> None:
    say(f"Note: {text}", err=True)


def print_table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    cells = [list(head), *([_CONTROLS.sub(" ", str(cell)).replace("\n", " ") for cell in row] for row in rows)]
    from rich.cells import cell_len

    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    for number, row in enumerate(cells):
        line = "  ".join(cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        click.secho(line.rstrip(), bold=number == 0 or None)


def progress(items: Iterable[Item], total: int, label: str) -> Iterator[Item]:
    """Pass items through, with a bar on standard error where that is a terminal."""
    if not sys.stderr.isatty():
        return iter(items)
    from rich.console import Console
    from rich.progress import track

    return iter(track(items, label, total=total, console=Console(stderr=True), transient=True))
