"""The `grader` command. Each command imports what it needs only when it runs, so that `--help` is quick."""

import gc
import importlib
import sys

import click

from grader.cli import options
from grader.cli.output import say
from grader.errors import InputError

_GROUPS = {
    "browse": ("Browse the bank", ["list", "show", "solve", "booklet"]),
    "issuing": ("Set an assignment", ["demo", "generate", "key"]),
    "grading": ("Grade it", ["grade", "feedback", "override", "extend", "regrade"]),
    "systems": ("Course systems", ["gradefile", "pack", "export", "autograder"]),
    "student": ("Practise", ["practice", "check", "serve"]),
    "authoring": ("Write your own", ["new", "lint", "library", "schema"]),
}
_MODULES = {command: module for module, (_, commands) in _GROUPS.items() for command in commands}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        return getattr(importlib.import_module(f"{__name__}.{_MODULES[cmd_name]}"), f"{cmd_name}_command")

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, names in _GROUPS.values():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(title):
                formatter.write_dl([(f"{command.name:10}", command.get_short_help_str(64)) for command in commands])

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
@click.version_option(package_name="grader")
def main() -> None:
    """A problem bank and auto-grader for fluid flow and heat exchange.

    \b
    Example:
      grader generate hw1.yaml --roster class.csv --out hw1
      grader grade hw1 submissions.zip

    Exit status: 0 done, 1 a check found faults, 2 bad input.
    """
    # A class's records are many small objects that all stay alive, so frequent collections only cost time.
    gc.set_threshold(20_000)
    for stream in (sys.stdout, sys.stderr):
        # A terminal that cannot show a Greek letter or a name must not stop the run.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
