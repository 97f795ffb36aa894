"""Listening for browsers."""

import ipaddress
import logging
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import waitress
from flask import Flask

from grader.errors import InputError

_THREADS = 8
_MOST_HEADER_BYTES = 32_000


@dataclass(frozen=True)
class Server:
    url: str
    _server: Any

    def run(self) -> None:
        self._server.run()


def is_local(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _without_links(record: logging.LogRecord) -> bool:
    """waitress names the path of a request that fails, and on the class site that is somebody's link."""
    record.msg, record.args = re.sub(r"/s/\w+", "/s/...", record.getMessage()), ()
    return True


def listen(
    create_app: Callable[[list[str] | None], Flask], host: str, port: int, most_bytes: int, threads: int = _THREADS
) -> Server:
    """`create_app` is given the host names to accept, or None for any."""
    shown = f"[{host}]" if ":" in host else host
    # On loopback, refusing other host names stops a web page from reaching a private bank by DNS rebinding.
    app = create_app(["localhost", "127.0.0.1", shown] if is_local(host) else None)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    logging.getLogger("waitress").addFilter(_without_links)
    try:
        server = waitress.create_server(
            app,
            host="127.0.0.1" if host == "localhost" else host,
            port=port,
            threads=threads,
            connection_limit=500,
            max_request_body_size=most_bytes,
            max_request_header_size=_MOST_HEADER_BYTES,
            ident="grader",
        )
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot listen on {shown}, port {port} ({error}). Give another --port or --host.") from None
    return Server(f"http://{shown}:{getattr(server, 'effective_port', port)}/", server)
