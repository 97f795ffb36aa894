"""Mail for a class: send."""

import os
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, progress, say, warn
from grader.errors import InputError
from grader.plurals import counted

if TYPE_CHECKING:
    from grader.export.mail.server import Server
    from grader.jobs.send import Post

SECTION = "Get it to students"

_PASSWORD = "GRADER_SMTP_PASSWORD"


@click.command("send")
@options.issued
@click.option("--what", type=click.Choice(["handout", "link", "feedback"]), help="[default: handout; link with --base]")
@click.option("--base", default="", metavar="URL", help="The class site's address, for links.")
@click.option("--message", default="", metavar="TEXT", help="A paragraph of your own, to end each letter.")
@click.option("--student", "students", multiple=True, help="Only this student.")
@click.option("--yes", is_flag=True, help="Send it. Without this, what would be sent is only shown.")
@click.option("--trial", metavar="ADDRESS", help="Send the first student's letter to this address alone.")
@click.option("--drafts", type=options.FOLDER, metavar="FOLDER", help="Write .eml files and a table; send nothing.")
@click.option("--again", is_flag=True, help="Send it even to those who have had it.")
@click.option(
    "--from", "sender", envvar="GRADER_MAIL_FROM", metavar="ADDRESS", help='Such as "A Name <a@example.edu>".'
)
@click.option("--host", envvar="GRADER_SMTP_HOST", help="Your mail (SMTP) server.")
@click.option("--port", envvar="GRADER_SMTP_PORT", type=click.IntRange(1, 65535), default=587, show_default=True)
@click.option("--security", type=click.Choice(["starttls", "tls"]), help="[default: starttls; tls on port 465]")
@click.option("--user", envvar="GRADER_SMTP_USER", help=f"Your login. The password is asked for, or is ${_PASSWORD}.")
@click.option("--certificate", type=options.FILE, help="Trust this authority's PEM certificate, for a private server.")
@click.option("--per-minute", type=click.IntRange(min=1), default=20, show_default=True, help="The pace.")
@options.as_json
def send_command(
    folder: Path,
    what: Any,
    base: str,
    message: str,
    students: Sequence[str],
    yes: bool,
    trial: str | None,
    drafts: Path | None,
    again: bool,
    sender: str | None,
    per_minute: int,
    as_json: bool,
    **server: Any,
) -> None:
    """Mail each student their handout, link or feedback.

    It shows what it would send until you add --yes. Run it again to go on: nobody gets the same letter twice.

    \b
    Example:
      grader send hw1 --from me@example.edu --host smtp.example.edu --user me --yes
    """
    from grader.course.folder import Folder
    from grader.export.mail.drafts import TABLE, write_drafts
    from grader.export.mail.letters import named_address
    from grader.export.mail.server import ServerError
    from grader.jobs import send

    if sum(map(bool, (yes, trial, drafts))) > 1:
        raise InputError("Give only one of --yes, --trial and --drafts.")
    what = what or ("link" if base else "handout")
    if bool(base) != (what == "link"):
        raise InputError("--what link and --base go together: --base is the class site's address.")
    origin = named_address("--from", sender) if sender else None
    issued = Folder(folder)
    posts, notes = send.posts(issued, send.Mailing(what, message, students, base))
    for note in notes:
        warn(note)
    letters = [(post.letter, post.to) for post in posts if post.letter and post.to]
    if drafts:
        write_drafts(drafts, letters, origin)
        _report([replace(post, status="drafted") if post.letter else post for post in posts], as_json)
        say(f"Wrote {counted(len(letters), 'draft')} and {TABLE} in {drafts}. Nothing was sent.", err=as_json)
        return
    if (yes or trial) and not (origin and server["host"]):
        raise InputError("To send, give your address with --from and your mail server with --host. Or use --drafts.")
    if trial and origin:
        send.send_trial(letters[0][0], _server(**server), origin, named_address("--trial", trial))
        _report([], as_json)
        say(f"Sent the letter of {letters[0][0].student.id} to {trial}, and nothing to any student.", err=as_json)
        return
    with send.logged(issued) as log:
        state = {post.student: post for post in send.resumed(posts, log, again=again)}
        waiting = [post for post in state.values() if post.status == "to send"]
        try:
            if yes and origin and waiting:
                for post in progress(
                    send.send(waiting, log, _server(**server), origin, per_minute), len(waiting), "Sending"
                ):
                    state[post.student] = post
        except ServerError as error:
            _report(list(state.values()), as_json)
            raise InputError(f"{error} The same command goes on from here.") from None
    _report(list(state.values()), as_json)
    if not yes and not as_json:
        _preview(waiting, per_minute)
    if yes and any(post.status in ("refused", "unsure") for post in state.values()):
        sys.exit(options.FAULTS_FOUND)


def _server(host: str, port: int, security: str | None, user: str | None, certificate: Path | None) -> "Server":
    from grader.export.mail.server import Server

    password = os.environ.get(_PASSWORD, "") if user else ""
    if user and not password:
        if not sys.stdin.isatty():
            raise InputError(f"There is no terminal to ask for the password of {user}. Put it in ${_PASSWORD}.")
        password = click.prompt(f"Password of {user} at {host}", hide_input=True, err=True)
    starttls = security == "starttls" if security else port != 465
    return Server(host, port, starttls, user or "", password, certificate)


def _report(posts: Sequence["Post"], as_json: bool) -> None:
    if as_json:
        print_json(
            [
                {"student": one.student, "to": one.to and one.to.addr_spec, "status": one.status, "reason": one.reason}
                for one in posts
            ]
        )
    elif posts:
        if troubled := [post for post in posts if post.reason]:
            print_table(["Student", "Mail", "Why"], ([post.student, post.status, post.reason] for post in troubled))
        say(", ".join(f"{count} {status}" for status, count in Counter(post.status for post in posts).items()) + ".")


def _preview(waiting: Sequence["Post"], per_minute: int) -> None:
    if not (letters := [post.letter for post in waiting if post.letter]):
        return
    first = letters[0]
    say()
    rows = ([one.student.id, one.student.email, ", ".join(path.name for path in one.attachments)] for one in letters)
    print_table(["Student", "To", "Attached"], rows)
    say(
        f"\nSubject: {first.subject}\n\n{first.body.replace(first.link, '(their link)') if first.link else first.body}",
        2,
    )
    minutes = counted(-(-len(letters) // per_minute), "minute")
    say(f"Nothing was sent. Add --yes to send (about {minutes}), --trial YOUR-ADDRESS to try one, or --drafts FOLDER.")
