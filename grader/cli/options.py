"""Options that several commands share."""

from collections.abc import Sequence
from pathlib import Path

import click

from grader.errors import InputError

FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

bank = click.option("--bank", "banks", multiple=True, type=FOLDER, help="Add the problems in this folder.")
templates = click.option("--templates", type=FOLDER, help="Use the page templates in this folder where it has them.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")
seed = click.option("--seed", type=int, help="Draw this variant. With no seed, the source's own numbers are used.")
topics = click.option("--topic", "topics", multiple=True, help="Only this topic; may be repeated.")
workers = click.option("--workers", type=click.IntRange(min=1), help="Processes to use.  [default: one a core]")
paper = click.option(
    "--paper", type=click.Choice(["A4", "letter"], case_sensitive=False), default="A4", show_default=True
)


def pairs(option: str, written: Sequence[str]) -> dict[str, str]:
    """`NAME=VALUE` arguments as a mapping."""
    for text in written:
        if "=" not in text:
            raise InputError(f'{option} takes NAME=VALUE, not "{text}".')
    return {name.strip(): value.strip() for name, _, value in (text.partition("=") for text in written)}
