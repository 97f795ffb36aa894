"""Handing messages to a mail server, over TLS alone."""

import smtplib
import ssl
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from email.headerregistry import Address
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from pathlib import Path

from grader.errors import InputError

_TIMEOUT = 120
_CLOSING = 421


@dataclass(frozen=True)
class Server:
    host: str
    port: int
    starttls: bool
    """Otherwise TLS from the first byte, as on port 465."""
    user: str = ""
    password: str = field(default="", repr=False)
    authority: Path | None = None
    """The certificate of a private authority, to trust in place of the system's."""


class RefusedError(Exception):
    """The server would not take this message, and surely has not."""


class ServerError(InputError):
    """No more can be sent for now."""


class Connection:
    def __init__(self, server: Server, sender: Address) -> None:
        self._server, self._sender = server, sender
        self._name = f"{server.host}:{server.port}"
        self._smtp: smtplib.SMTP | None = None

    def close(self) -> None:
        smtp, self._smtp = self._smtp, None
        if smtp:
            with suppress(OSError):
                smtp.quit()
            smtp.close()

    def send(self, message: EmailMessage, to: Address, committing: Callable[[], None] = lambda: None) -> None:
        """`committing` is called at the last moment at which the server surely does not have the message."""
        message["Date"] = formatdate(localtime=True)
        message["Message-ID"] = make_msgid(domain=self._sender.domain)
        data = message.as_bytes()
        try:
            smtp = self._envelope(to)
        except OSError:
            # Servers drop a connection after so many messages, or when it has been idle.
            self.close()
            try:
                smtp = self._envelope(to)
            except OSError as error:
                raise ServerError(f"{self._name} broke off ({self._said(error)}). Try again later.") from None
        committing()
        try:
            code, reply = smtp.data(data)
        except smtplib.SMTPDataError as error:
            code, reply = error.smtp_code, bytes(error.smtp_error)  # type: ignore[arg-type]
        except OSError as error:
            raise ServerError(
                f"{self._name} broke off in mid-message ({self._said(error)}). Try again later."
            ) from None
        if not 200 <= code < 600:
            raise ServerError(f"{self._name} gave no clear answer to a message. Try again later.")
        if code != 250:
            raise self._refusal(smtp, code, reply)

    def _envelope(self, to: Address) -> smtplib.SMTP:
        smtp = self._smtp = self._smtp or self._connected()
        wide = not (self._sender.addr_spec + to.addr_spec).isascii()
        if wide and not smtp.has_extn("smtputf8"):
            raise RefusedError("this server takes only addresses in plain ASCII")
        code, reply = smtp.mail(self._sender.addr_spec, ["SMTPUTF8"] if wide else [])
        if code not in (250, _CLOSING):
            advice = "Try again later, with a lower --per-minute." if code < 500 else "Check --from and --user."
            raise ServerError(
                f"{self._name} takes no mail from {self._sender.addr_spec}: {self._reply(code, reply)}. {advice}"
            )
        if code == 250:
            code, reply = smtp.rcpt(to.addr_spec)
        if code == _CLOSING:
            raise smtplib.SMTPResponseException(code, reply)
        if code not in (250, 251):
            raise self._refusal(smtp, code, reply)
        return smtp

    def _refusal(self, smtp: smtplib.SMTP, code: int, reply: bytes) -> RefusedError:
        with suppress(OSError):
            smtp.rset()
        return RefusedError(self._reply(code, reply))

    def _connected(self) -> smtplib.SMTP:
        server, smtp = self._server, None
        try:
            context = ssl.create_default_context(cafile=server.authority)
        except OSError:
            raise InputError(f"{server.authority}: is not a certificate that can be read. Name a PEM file.") from None
        # By default the machine's own name would be looked up, which can stall, and then shown to every student.
        own_name = "[127.0.0.1]"
        try:
            if server.starttls:
                smtp = smtplib.SMTP(server.host, server.port, own_name, _TIMEOUT)
                smtp.starttls(context=context)
            else:
                smtp = smtplib.SMTP_SSL(server.host, server.port, own_name, timeout=_TIMEOUT, context=context)
            smtp.ehlo()
            if server.user:
                self._log_in(smtp)
        except (OSError, UnicodeError) as error:
            if smtp:
                smtp.close()
            raise ServerError(f"{self._name}: {self._why(error)}") from None
        return smtp

    def _log_in(self, smtp: smtplib.SMTP) -> None:
        user, password = self._server.user, self._server.password
        if (user + password).isascii():
            smtp.login(user, password)
            return
        # smtplib's own login cannot encode these.
        code, reply = smtp.docmd("AUTH", "PLAIN " + b64encode(f"\0{user}\0{password}".encode()).decode())
        if code != 235:
            raise smtplib.SMTPAuthenticationError(code, reply)

    def _why(self, error: Exception) -> str:
        if isinstance(error, smtplib.SMTPAuthenticationError):
            return (
                f"the login was refused ({self._said(error)}). Check --user and the password; many providers want an "
                "app password. If yours allows none, use --drafts."
            )
        if isinstance(error, ssl.SSLCertVerificationError):
            return (
                f"its certificate cannot be trusted ({error.verify_message}), so nothing was sent to it. Check --host, "
                "or name your institution's own authority with --certificate."
            )
        if isinstance(error, smtplib.SMTPNotSupportedError):
            if "STARTTLS" in str(error):
                return "it offers no TLS, and mail is never sent without. Try --port 465, or use --drafts."
            return "it takes no login. Leave out --user."
        return f"cannot connect ({self._said(error)}). Check --host, --port and --security."

    def _said(self, error: Exception) -> str:
        if isinstance(error, smtplib.SMTPResponseException):
            return self._reply(error.smtp_code, error.smtp_error)
        return str(getattr(error, "strerror", None) or error)

    def _reply(self, code: int, reply: bytes | str) -> str:
        text = reply if isinstance(reply, str) else reply.decode(errors="replace")
        if self._server.password:
            text = text.replace(self._server.password, "…")
        return f"{code} {' '.join(text.split())[:300]}"
