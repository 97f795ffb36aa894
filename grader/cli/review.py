"""The review desk."""

import signal
import sys
from pathlib import Path

import click

from grader.cli import options
from grader.cli.output import say, warn
from grader.plurals import counted

SECTION = "Decide"


@click.command("review")
@options.issued
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="[default: any that is free]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@options.by
def review_command(folder: Path, port: int, no_browser: bool, by: str | None) -> None:
    """Settle doubtful answers and files, in a browser.

    Only this machine can reach it, and only at the address that is printed. Each decision is recorded at once.

    \b
    Example:
      grader review hw1
    """
    import webbrowser

    from grader.course.folder import Folder
    from grader.course.record.store import own_name
    from grader.web.desk.app import MAX_REQUEST_BYTES, Desk
    from grader.web.desk.queue import Queue
    from grader.web.server import listen

    queue = Queue(Folder(folder), by or own_name())
    desk = Desk(queue)
    server = listen(desk.app, "127.0.0.1", port, MAX_REQUEST_BYTES)
    url = f"{server.url}{desk.token}/"
    say(f"Open {url} in a browser: {counted(len(queue.items()), 'item')} to settle. Ctrl-C stops it.")
    if sys.stdout.isatty() and not no_browser:
        webbrowser.open(url)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    server.run()
    for note in desk.finish():
        warn(note)
    say(f"Recorded {counted(len(queue.done), 'decision')}. `grader history {queue.folder.typed}` lists them.")
