"""Listening for browsers."""

import ipaddress
import logging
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


def listen(create_app: Callable[[list[str] | None], Flask], host: str, port: int, most_bytes: int) -> Server:
    """`create_app` is given the host names to accept, or None for any."""
    try:
        local = ipaddress.ip_address(host).is_loopback
    except ValueError:
        local = host == "localhost"
    shown = f"[{host}]" if ":" in host else host
    # On loopback, refusing other host names stops a web page from reaching a private bank by DNS rebinding.
    app = create_app(["localhost", "127.0.0.1", shown] if local else None)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        server = waitress.create_server(
            app,
            host="127.0.0.1" if host == "localhost" else host,
            port=port,
            threads=_THREADS,
            connection_limit=500,
            max_request_body_size=most_bytes,
            max_request_header_size=_MOST_HEADER_BYTES,
            ident="grader",
        )
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot listen on {shown}, port {port} ({error}). Give another --port or --host.") from None
    return Server(f"http://{shown}:{getattr(server, 'effective_port', port)}/", server)
