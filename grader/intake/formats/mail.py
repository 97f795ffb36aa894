"""A saved mail message: what the sender wrote, and the files attached."""

import email
import email.policy
import email.utils
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from grader.course.record.attempts import MachineReading
from grader.errors import InputError
from grader.files import limits
from grader.files.archives import Entry, unpack
from grader.files.headings import squash
from grader.files.text import decode
from grader.intake.answerset import AnswerSet, Reading, answered, combine
from grader.intake.formats.documents import read_document
from grader.intake.formats.webtext import html_text

_EARLIER_MAIL = re.compile(
    r"^(?:-{2,} ?(?:Original Message|Ursprüngliche Nachricht|Forwarded message).*|Begin forwarded message:|_{20,}"
    r"|\*?(?:From|Von|De) ?:.*\n\*?(?:Sent|Date|Gesendet|Envoyé|Enviado)\b.*|-- )$",
    re.MULTILINE | re.IGNORECASE,
)
_ATTRIBUTION = re.compile(r"^(?:On|Am|Le|El) .*(?:\n.*)?\b(?:wrote|schrieb.*|a écrit ?|escribió):$", re.MULTILINE)
_SIGNATURES = ("application/pkcs7-signature", "application/x-pkcs7-signature", "application/pgp-signature")
_QUOTED = "This is only in the quoted or forwarded part of the message."


def read_mail(data: bytes, name: str, columns: Mapping[str, str], read: Callable[[bytes, str], Reading]) -> Reading:
    """`read` reads an attachment."""
    try:
        message: Any = email.message_from_bytes(data, policy=email.policy.default)
        sender = email.utils.parseaddr(str(message.get("From", "")))[1]
        bodies, entries = _parts(message, name)
    except InputError:
        raise
    except Exception:  # Damage shows as many kinds of error.
        raise InputError(f"{name}: is a damaged mail message. Save it again.") from None
    written, quoted = _own_words("\n".join(bodies))
    body = read_document(written, name, columns)
    attached = [(entry, _attachment(entry, read)) for entry in entries]
    readings = [body, *(reading for _, reading in attached)]
    scans = tuple((entry.name, entry.data) for entry, reading in attached if reading.pictures)
    sheets = [sheet for reading in readings for sheet in reading.sheets if answered(sheet) and not sheet.fault]
    if not sheets and (ours := next((reading for reading in readings if reading.routine), None)):
        return Reading((replace(ours.sheets[0], file=name),), routine=True)
    if not sheets and not entries:
        sheets = [_unsure(sheet) for sheet in read_document(quoted, name, columns).sheets if not sheet.fault]
    failed = [sheet for _, one in attached if not one.routine for sheet in one.sheets if sheet.fault]
    notes = tuple(note for reading in readings for note in reading.notes)
    if not sheets:
        sheets = failed or [body.sheets[0]]
    else:
        notes += tuple(f"{sheet.file} {sheet.fault}" for sheet in failed)
        sheets = _joined(sheets, body.sheets[0], name)
    if len(sheets) == 1 and "@" in sender:
        sheets = [replace(sheets[0], fields={"email": sender, **sheets[0].fields})]
    return Reading(tuple(sheets), notes, attachments=scans)


def _parts(message: Any, name: str) -> tuple[list[str], list[Entry]]:
    bodies: list[str] = []
    entries: list[Entry] = []
    for count, part in enumerate(_leaves(message)):
        if count >= limits.MAIL_PARTS:
            raise InputError(f"{name}: has over {limits.MAIL_PARTS} parts. Save the attachments, and grade those.")
        kind, filename = part.get_content_type(), part.get_filename()
        if kind == "message/rfc822":
            data, filename = part.get_payload(0).as_bytes(), filename or "message.eml"
        else:
            data = part.get_payload(decode=True) or b""
        if kind in ("text/plain", "text/html") and not filename:
            text = _decoded(data, part.get_content_charset(), name)
            bodies.append(html_text(text, name, in_mail=True) if kind == "text/html" else text)
        elif kind not in _SIGNATURES:
            entries += unpack(Entry(name, ()), filename or f"attachment {count}", data)
    return bodies, entries


def _leaves(part: Any) -> Iterator[Any]:
    if part.get_content_maintype() != "multipart":
        yield part
        return
    inner = list(part.iter_parts())
    # The last of the alternatives is the richest: plain text has lost any superscript.
    for one in inner[-1:] if part.get_content_subtype() == "alternative" else inner:
        yield from _leaves(one)


def _decoded(data: bytes, charset: str | None, name: str) -> str:
    try:
        return data.decode(charset or "utf-8").replace("\r\n", "\n")
    except (LookupError, ValueError):
        return decode(data, name)


def _own_words(text: str) -> tuple[str, str]:
    """What the sender wrote, and what they quoted."""
    cut = _EARLIER_MAIL.search(text)
    lines = text[: cut.start() if cut else None].split("\n")
    quoted = [line for line in lines if line.startswith(">")] + (text[cut.end() :].split("\n") if cut else [])
    written = _ATTRIBUTION.sub("", "\n".join(line for line in lines if not line.startswith(">")))
    return written, "\n".join(line.lstrip("> ") for line in quoted)


def _attachment(entry: Entry, read: Callable[[bytes, str], Reading]) -> Reading:
    try:
        return Reading((AnswerSet(entry.name, fault=entry.fault),)) if entry.fault else read(entry.data, entry.name)
    except InputError as error:
        return Reading((AnswerSet(entry.name, fault=str(error).removeprefix(entry.name).lstrip(":, ")),))


def _unsure(sheet: AnswerSet) -> AnswerSet:
    return replace(
        sheet, readings=dict.fromkeys(answered(sheet), MachineReading(False, _QUOTED)), boxes=frozenset(answered(sheet))
    )


def _joined(sheets: list[AnswerSet], body: AnswerSet, name: str) -> list[AnswerSet]:
    """One sheet, unless the message holds several students'. The body may say whose an attachment is."""
    stated = [{squash(getattr(sheet, field)) for sheet in sheets} - {""} for field in ("student", "sheet")]
    if any(len(values) > 1 for values in stated) or len({sheet.response for sheet in sheets} - {None}):
        return sheets
    if len(sheets) > 1 and any(", row" in sheet.file for sheet in sheets):
        return sheets
    if not any(stated) and not answered(body):
        sheets = [replace(body, notes=(), boxes=None), *sheets]
    return [combine(sheets, name)]
