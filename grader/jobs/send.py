"""Mailing a class: choosing each student's letter, and sending those that have not gone."""

import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from email.headerregistry import Address
from functools import partial
from typing import Literal

from grader.course.folder import Folder
from grader.course.issued.manifest import Manifest
from grader.course.students import Student
from grader.errors import InputError
from grader.export.mail.letters import Letter, What, address, as_message, write_letter
from grader.export.mail.log import Log
from grader.export.mail.server import Connection, RefusedError, Server, ServerError
from grader.files import stored
from grader.jobs import deliveries
from grader.jobs.deliveries import Parcel
from grader.jobs.links import personal_links

Status = Literal["to send", "sent", "sent before", "unsure", "refused", "left out", "drafted"]

_UNSURE = "An earlier run stopped while the server was taking it. Ask whether it came; --again sends it."


@dataclass(frozen=True)
class Post:
    """One student's mail, and how far it has got."""

    student: str
    status: Status
    reason: str = ""
    letter: Letter | None = None
    to: Address | None = None


@dataclass(frozen=True)
class Mailing:
    what: What
    message: str = ""
    only: Collection[str] = ()
    base: str = ""
    """The class site's address, for links."""


def posts(folder: Folder, mailing: Mailing) -> tuple[list[Post], list[str]]:
    """Each student's letter, or why there is none; and notes. Dropped students get nothing."""
    manifest = folder.manifest()
    only, sheets = {manifest.student(name).id for name in mailing.only}, folder.enrolled(manifest).sheets
    if dropped := sorted(only - sheets.keys()):
        raise InputError(f"--student: {dropped[0]} was dropped, and gets no mail.")
    parcels, notes = _parcels(folder, manifest, mailing)
    found = []
    for student, sheet in sheets.items():
        if only and student not in only:
            continue
        email = _email(sheet.student)
        parcel, to = parcels[student], address(email, sheet.student.name)
        if not to:
            fault = "is not one email address" if sheet.student.email else "has no email address"
            found.append(Post(student, "left out", f"The roster's entry {fault}. Mend it, and generate again."))
        elif parcel.lacking:
            found.append(Post(student, "left out", parcel.lacking))
        else:
            letter = write_letter(
                manifest.plan.assignment,
                replace(sheet.student, email=email),
                mailing.what,
                delivers=parcel.delivers,
                attachments=parcel.files,
                message=mailing.message,
            )
            found.append(Post(student, "to send", letter=letter, to=to))
    if not any(post.letter for post in found):
        why = f" {found[0].student}: {found[0].reason}" if found else ""
        raise InputError(f"{folder.root}: there is no mail to send.{why}")
    return found, [*notes, *_shared_addresses(found)]


def _email(student: Student) -> str:
    """Canvas exports no addresses, but its logins often are."""
    return student.email or next((key for key in (student.keys.get("username", ""), student.id) if address(key)), "")


def _parcels(folder: Folder, manifest: Manifest, mailing: Mailing) -> tuple[dict[str, Parcel], list[str]]:
    if mailing.what == "link":
        return {student: Parcel(delivers=url) for student, url in personal_links(folder, mailing.base).items()}, []
    if mailing.what == "feedback":
        return deliveries.feedback_pages(folder, manifest, folder.scores(manifest))
    return deliveries.handouts(folder, manifest), []


def _shared_addresses(found: Sequence[Post]) -> list[str]:
    users: dict[str, list[str]] = {}
    for post in found:
        if post.to:
            users.setdefault(post.to.addr_spec.casefold(), []).append(post.student)
    return [f"{' and '.join(ids)} have one address, {email}." for email, ids in users.items() if len(ids) > 1]


@contextmanager
def logged(folder: Folder) -> Iterator[Log]:
    """The log, held against any other run that could send the same letters."""
    busy = f"{folder.root}: another grader is sending its mail. Wait for it to finish."
    with stored.locked(folder.private / ".mail.lock", busy):
        yield Log(folder.private / "mail.jsonl")


def resumed(found: Sequence[Post], log: Log, *, again: bool = False) -> list[Post]:
    """With those that have gone, or may have, marked so."""
    states: Mapping[str | None, tuple[Status, str]] = {"sent": ("sent before", ""), "sending": ("unsure", _UNSURE)}
    known = [None if again or not post.letter else states.get(log.state(post.letter)) for post in found]
    return [
        replace(post, status=state[0], reason=state[1]) if state else post
        for post, state in zip(found, known, strict=True)
    ]


def send(waiting: Sequence[Post], log: Log, server: Server, sender: Address, per_minute: float) -> Iterator[Post]:
    """Each post as it is sent or refused. Raises ServerError when no more can go."""
    ready = time.monotonic()
    with closing(Connection(server, sender)) as connection:
        for post in waiting:
            if not (post.letter and post.to):
                continue
            time.sleep(max(0.0, ready - time.monotonic()))
            ready = time.monotonic() + 60 / per_minute
            before = log.size
            try:
                connection.send(
                    as_message(post.letter, sender, post.to), post.to, partial(log.add, post.letter, "sending")
                )
            except RefusedError as refusal:
                if log.size > before:
                    log.add(post.letter, "refused")
                yield replace(post, status="refused", reason=str(refusal))
            except ServerError:
                if log.size > before:
                    yield replace(post, status="unsure", reason=_UNSURE.replace("An earlier run", "The connection"))
                raise
            else:
                log.add(post.letter, "sent")
                yield replace(post, status="sent")


def send_trial(letter: Letter, server: Server, sender: Address, to: Address) -> None:
    """One student's letter, to the instructor. It is not logged."""
    trial = replace(letter, subject=f"[Trial] {letter.subject}")
    with closing(Connection(server, sender)) as connection:
        try:
            connection.send(as_message(trial, sender, to), to)
        except RefusedError as refusal:
            raise InputError(f"--trial: the server refused mail to {to.addr_spec}: {refusal}") from None
