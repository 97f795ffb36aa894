"""The `grader` command. Each command imports what it needs only when it runs, so that `--help` is quick."""

import atexit
import gc
import importlib
import pkgutil
from functools import cache

import click

from grader.cli import options
from grader.cli.encodings import keep_output_legible
from grader.cli.output import say
from grader.errors import InputError

_SECTIONS = (
    "Browse the bank",
    "Set an assignment",
    "Get it to students",
    "Grade it",
    "Decide",
    "Course systems",
    "Practise",
    "Write your own",
    "Set up",
)


@cache
def _sections() -> dict[str, list[click.Command]]:
    """Each module here that has commands names its heading in `--help` as `SECTION`."""
    sections: dict[str, list[click.Command]] = {title: [] for title in _SECTIONS}
    for found in pkgutil.iter_modules(__path__):
        names = vars(importlib.import_module(f"{__name__}.{found.name}"))
        if "SECTION" in names:
            sections[names["SECTION"]] += [value for value in names.values() if isinstance(value, click.Command)]
    return sections


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [str(command.name) for commands in _sections().values() for command in commands]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return next((one for commands in _sections().values() for one in commands if one.name == cmd_name), None)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, commands in _sections().items():
            if commands:
                with formatter.section(title):
                    formatter.write_dl([(f"{one.name:10}", one.get_short_help_str(64)) for one in commands])

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except InputError as error:
            message = str(error)
        except BrokenPipeError:
            raise
        except OSError as error:
            message = f"{error.filename or 'a file'}: {error.strerror or error}. Mend that and run the command again."
        say(message, err=True)
        ctx.exit(options.BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="flow-heat-grader", prog_name="grader")
def main() -> None:
    """A problem bank and auto-grader for fluid flow and heat exchange.

    \b
    Example:
      grader generate hw1.yaml --roster class.csv --out hw1
      grader grade hw1 submissions.zip

    Exit status: 0 done, 1 a check found faults, 2 bad input.
    """
    # A class's records are many small objects that all stay alive, so frequent collections only cost time.
    gc.set_threshold(20_000, 50)
    # Else Python would go through them all once more as it ends.
    atexit.register(gc.freeze)
    keep_output_legible()
