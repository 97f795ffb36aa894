"""Inside a course system, by LTI 1.3: connect, accounts, post."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli import options
from grader.cli.output import print_json, print_table, say, warn
from grader.errors import InputError, quote
from grader.plurals import counted, some_of

if TYPE_CHECKING:
    from grader.jobs.hosting.hosted import Hosted
    from grader.web.lti import Entrance

SECTION = "Course systems"


def _require_library() -> None:
    from importlib.util import find_spec

    from grader.installation import extra_advice

    if not find_spec("pylti1p3"):
        raise InputError(f"LTI needs a library that is not installed. {extra_advice('lti')}")


def entrance_to(hosted: "Sequence[Hosted]") -> "Entrance":
    _require_library()
    from grader.lms.lti.platforms import connected_tool
    from grader.web.lti import Entrance

    return Entrance(connected_tool(), hosted)


def _safe(option: str, url: str) -> str:
    from grader.lms.lti.platforms import is_safe

    if not is_safe(url):
        raise InputError(f"{option}: {quote(url)} is not an https address. Plain http will do only on this machine.")
    return url


@click.command("connect")
@click.argument("system", type=click.Choice(["moodle", "canvas", "other"]))
@click.argument("url")
@click.option("--base", metavar="URL", help="The address at which students reach `grader host`. Needed only once.")
@click.option("--client-id", help="From the course system. Without it, you are told what to enter there.")
@click.option("--deployment", "deployments", multiple=True, metavar="ID", help="Its deployment id; may be repeated.")
@click.option("--issuer", help="Its platform id. This and the next three are known for Moodle and Canvas.")
@click.option("--login-url", metavar="URL", help="Its address for authentication requests.")
@click.option("--token-url", metavar="URL", help="Its address for access tokens.")
@click.option("--keys-url", metavar="URL", help="The address of its public key set.")
@click.option("--audience", help="For token requests, if it names one, as Brightspace does.")
@click.option("--public-key", is_flag=True, help="Print the public key too, for a system that cannot fetch it.")
@click.option("--remove", is_flag=True, help="Disconnect it.")
def connect_command(
    system: str,
    url: str,
    base: str | None,
    client_id: str | None,
    deployments: Sequence[str],
    public_key: bool,
    remove: bool,
    **given: str | None,
) -> None:
    """Register a course system, so that students come in by LTI.

    URL is where its users see it. Then run `grader host DIR --lti`.

    \b
    Example:
      grader connect moodle https://moodle.example.edu --base https://hw.example.edu --client-id a1B2 --deployment 1
    """
    _require_library()
    from grader.jobs.links import site_address
    from grader.lms.lti import platforms

    url, known = _safe("URL", site_address("URL", url)), platforms.known_tool()
    before = known.platform(url) if known else None
    if remove:
        if not (known and before):
            raise InputError(f"{url} is not connected. Give its address as you did when you connected it.")
        platforms.connect(known.base, url, None)
        say(f"Disconnected {url}. Start `grader host` again.")
        return
    if not (base := base or (known.base if known else None)):
        raise InputError("Give --base, the address at which students reach `grader host`.")
    base, platform = _safe("--base", site_address("--base", base)), before
    if client_id or deployments or any(given.values()):
        fields = {name: text.format(url=url) for name, text in platforms.ADDRESSES[system].items()}
        fields |= {name: getattr(before, name) for name in given} if before else {}
        fields |= {name: text.strip() for name, text in given.items() if text}
        client_id = (client_id or (before.client_id if before else "")).strip()
        earlier = before.deployments if before and before.client_id == client_id else ()
        deployments = tuple(dict.fromkeys([*earlier, *filter(None, map(str.strip, deployments))]))
        needed = {"client_id": client_id, "deployment": deployments}
        addresses = {name: fields.get(name, "") for name in ("login_url", "token_url", "keys_url")}
        for name, value in (needed | {"issuer": fields.get("issuer")} | addresses).items():
            option = f"--{name.replace('_', '-')}"
            if not value:
                raise InputError(f"Give {option} too. The course system shows it among the tool's details.")
            if name in addresses:
                _safe(option, addresses[name])
        platform = platforms.Platform(url, client_id, deployments, **fields)
    tool = platforms.connect(base, url, platform)
    rows = [
        ("Tool URL, redirection URI and content selection URL", tool.address("launch")),
        ("Initiate login URL", tool.address("login")),
        ("Public keyset URL", tool.address("keys")),
    ]
    print_table(["In the course system", ""], rows)
    if public_key:
        click.echo(tool.public_key, nl=False)
    if platform:
        say(f"Connected {url}: client id {platform.client_id}, deployment {', '.join(platform.deployments)}.")
        say("Start `grader host DIR --lti`, or start it again if it is running.")
    else:
        say("Enter those, then run this again with the --client-id and --deployment that you are given.")


@click.command("accounts")
@options.issued
@click.option("--tie", "ties", multiple=True, metavar="ACCOUNT=STUDENT", help="Give this account that student's sheet.")
@click.option("--new", "newcomers", multiple=True, type=int, metavar="ACCOUNT", help="Give this account a new sheet.")
@click.option("--add-course", metavar="ID", help="Let this course use the assignment too.")
@click.option("--remove-course", metavar="ID", help="Stop this course from opening it.")
@click.option("--platform", "url", metavar="URL", help="Whose course that is, if several systems are connected.")
@options.by
@options.as_json
def accounts_command(
    folder: Path,
    ties: Sequence[str],
    newcomers: Sequence[int],
    add_course: str | None,
    remove_course: str | None,
    url: str | None,
    by: str | None,
    as_json: bool,
) -> None:
    """List who came in by LTI, and settle whose sheet is whose.

    \b
    Example:
      grader accounts hw1 --tie 7=00123
    """
    from grader.course.folder import Folder
    from grader.course.online.lti import register_of
    from grader.course.record.store import own_name
    from grader.jobs.deciding import student_named
    from grader.jobs.lti.admitting import tie

    issued = Folder(folder)
    issued.students()
    wanted: dict[int, str | None] = dict.fromkeys(newcomers)
    for number, name in options.pairs("--tie", ties).items():
        if not (number.isascii() and number.isdigit() and len(number) < 10):
            raise InputError(f"--tie: {quote(number)} is not an account's number. Write it like 7=00123.")
        wanted[int(number)] = student_named(issued, name)
    for account, student in wanted.items():
        tie(issued, account, student, by or own_name())
    with register_of(issued) as register:
        if add_course:
            register.add_course(_platform(url), add_course)
        if remove_course:
            register.remove_course(_platform(url), remove_course)
        accounts, courses = register.accounts(), register.courses()
    rows = [(one.number, str(one.person), one.student, one.is_staff, one.doubt) for one in accounts]
    if as_json:
        print_json([dict(zip(("account", "who", "student", "staff", "doubt"), row, strict=True)) for row in rows])
        return
    print_table(
        ["Account", "Who", "Sheet"], ((n, who, own or f"none: {why or 'staff'}") for n, who, own, _, why in rows)
    )
    say(f"Courses: {', '.join(f'{course} on {platform}' for platform, course in courses) or 'none has chosen it yet'}.")


def _platform(url: str | None) -> str:
    from grader.lms.lti.platforms import connected_tool

    known = [platform.url for platform in connected_tool().platforms]
    found = [one for one in known if url is None or one == url.rstrip("/")]
    if len(found) != 1:
        raise InputError(f"Say whose course it is: --platform {' or '.join(known)}.")
    return found[0]


@click.command("post")
@options.issued
@click.option("--again", is_flag=True, help="Send every mark, even those that the gradebook should have.")
@click.option("--give-up", is_flag=True, help="Stop retrying what fails, until that student opens it again.")
@options.as_json
def post_command(folder: Path, again: bool, give_up: bool, as_json: bool) -> None:
    """Post marks to the course system now, by LTI.

    `grader host --lti` does this by itself. Only marks that students may see are posted. Exit status 1 if any failed.

    \b
    Example:
      grader post hw1
    """
    _require_library()
    from grader.course.folder import Folder
    from grader.course.online.lti import register_of
    from grader.jobs.hosting.hosted import Hosted
    from grader.jobs.lti.posting import Poster
    from grader.lms.lti.platforms import connected_tool

    hosted = Hosted(Folder(folder))
    outcomes = Poster(connected_tool(), hosted).post(at_once=True, again=again)
    failed = [one for one in outcomes if one.fault]
    if as_json:
        marks = ((one, *(one.mark or (None, None))) for one in outcomes)
        rows = ((one.account.student, score, possible, one.was_sent, one.fault) for one, score, possible in marks)
        print_json([dict(zip(("student", "score", "possible", "sent", "fault"), row, strict=True)) for row in rows])
    else:
        there = sum(bool(one.mark and not one.fault) for one in outcomes)
        sent = sum(one.was_sent for one in outcomes)
        say(f"Sent {counted(sent, 'change')}. The gradebook has {counted(there, 'mark')}.")
        if failed:
            print_table(
                ["Not posted", "Why"], ((one.account.student or one.account.person, one.fault) for one in failed)
            )
    if empty := sum(one.mark is None for one in outcomes):
        warn(f"No mark for {counted(empty, 'student')}, who sent nothing or may not see marks yet.")
    if absent := sorted(hosted.state.tokens.keys() - {one.account.student for one in outcomes}):
        warn(
            "These students have not opened it from a link with a grade, so nothing can be posted for them "
            f"({len(absent)}): {some_of(absent)}."
        )
    if give_up:
        with register_of(hosted.folder) as register:
            warn(f"Gave up {counted(register.forget_failed(), 'mark')}.")
    elif failed:
        raise click.exceptions.Exit(options.FAULTS_FOUND)
