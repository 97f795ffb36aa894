"""The class site: links, host, release, backup."""

import signal
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from grader.cli import options
from grader.cli.lti import entrance_to
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError
from grader.plurals import counted

SECTION = "Get it to students"


@click.command("links")
@options.issued
@click.option("--base", required=True, metavar="URL", help="The address at which students reach `grader host`.")
@click.option("--revoke", multiple=True, metavar="STUDENT", help="Replace this student's link, and print the new one.")
@click.option("--revoke-all", is_flag=True, help="Replace every link.")
@options.by
@options.as_json
def links_command(
    folder: Path, base: str, revoke: Sequence[str], revoke_all: bool, by: str | None, as_json: bool
) -> None:
    """Print each student's link to the class site.

    A link stays the same until it is revoked. Whoever has it can answer as that student.

    \b
    Example:
      grader links hw1 --base https://hw.example.edu
    """
    from grader.course.folder import Folder
    from grader.course.record.decisions import Revocation
    from grader.course.record.store import own_name
    from grader.jobs.deciding import student_named
    from grader.jobs.links import personal_links, site_address

    issued, base = Folder(folder), site_address("--base", base)
    revoked = [None] if revoke_all else list(dict.fromkeys(student_named(issued, name) for name in revoke))
    if revoked:
        with issued.record() as record:
            record.append([(student, Revocation()) for student in revoked], by or own_name())
    found = [pair for pair in personal_links(issued, base).items() if revoke_all or not revoked or pair[0] in revoked]
    if as_json:
        print_json([{"student": student, "url": url} for student, url in found])
    else:
        print_table(["Student", "Link"], found)


@click.command("host")
@click.argument("folders", nargs=-1, required=True, type=options.FOLDER, metavar="DIR...")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option("--frame", "framed_by", multiple=True, metavar="URL", help="Let this site show the pages in a frame.")
@click.option(
    "--lti", is_flag=True, help="Let students in from the course systems of `grader connect`, and post marks."
)
def host_command(folders: Sequence[Path], port: int, host: str, framed_by: Sequence[str], lti: bool) -> None:
    """Serve issued assignments to the class.

    Students open the links from `grader links`. Other commands may work on the folders meanwhile.

    \b
    Example:
      grader host hw1 hw2 --port 8000
    """
    from grader.course.folder import Folder
    from grader.jobs.hosting.hosted import Hosted
    from grader.jobs.links import origin_of
    from grader.web.classsite import app
    from grader.web.server import is_local, listen

    origins = [origin_of("--frame", url) for url in framed_by]
    hosted: dict[str, Hosted] = {}
    for path in {path.resolve(): path for path in folders}.values():
        one = Hosted(Folder(path))
        if (first := hosted.setdefault(one.state.secret, one)) is not one:
            raise InputError(f"{path} is a copy of {first.folder.root}, with the same links. Host only one of them.")
    entrance = entrance_to(list(hosted.values())) if lti else None
    site = app.ClassSite(list(hosted.values()), origins + (entrance.origins if entrance else []))
    routes = entrance.add_to(site.app()) if entrance else site.app()
    # Far above the site's own limit, whose refusal is a page that explains itself.
    server = listen(lambda _: routes, host, port, 4 * app.MOST_FILE_BYTES, app.THREADS)
    site.warm_up()
    say(f"Hosting {counted(len(hosted), 'assignment')} at {server.url} until Ctrl-C. `grader links` gives the links.")
    if not is_local(host):
        warn("Without TLS, links and answers can be read on their way. docs/hosting.md shows how to add it.")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with entrance.posting() if entrance else nullcontext():
            server.run()
    finally:
        site.readers.close()


@click.command("release")
@options.issued
@click.argument("level", type=click.Choice(["verdicts", "marks", "solutions"]), default="marks")
@click.option("--now", "at_once", is_flag=True, help="Even though some students' time is not up.")
@click.option("--remove", is_flag=True, help="Hide again all that was released.")
@options.by
def release_command(folder: Path, level: Any, at_once: bool, remove: bool, by: str | None) -> None:
    """Show verdicts, marks or solutions on the class site.

    Each includes those before it; the default is marks, which come with feedback. After marks or solutions, the site
    takes no more answers, except from a student whose extension is still running.

    \b
    Example:
      grader release hw1 solutions
    """
    from grader.course.folder import Folder
    from grader.course.record.store import own_name
    from grader.jobs.hosting import releasing

    if remove:
        was_out = releasing.hide(Folder(folder), by or own_name())
        say("What was released is hidden again." if was_out else "Nothing was released.")
        return
    entry, notes = releasing.release(Folder(folder), level, by or own_name(), early=at_once)
    say(f"Recorded as entry {entry.number}: {entry.what}.")
    for note in notes:
        warn(note)


@click.command("backup")
@click.argument("folders", nargs=-1, required=True, type=options.FOLDER, metavar="DIR...")
@click.option("--to", "home", required=True, type=options.FOLDER, metavar="FOLDER", help="Where the copies go.")
def backup_command(folders: Sequence[Path], home: Path) -> None:
    """Copy assignments safely, even while they are hosted.

    Each copy is a new dated folder with the sheets, keys, links, answers and decisions. It can be hosted or graded.

    \b
    Example:
      grader backup hw1 hw2 --to /mnt/backups
    """
    from grader.course.folder import Folder
    from grader.jobs.hosting.backups import back_up

    for folder in folders:
        say(f"Wrote {back_up(Folder(folder), home)}")
