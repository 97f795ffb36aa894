"""What all of grader's sites have: safe headers, a limit on requests, and the styles, scripts and fonts."""

from collections.abc import Sequence
from functools import partial

from flask import Flask, Response, abort, send_from_directory

from grader import bundled_files

_POLICY = (
    "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'self'"
)
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
# Named here, since Windows takes these from its registry, where .js is often plain text.
_TYPES = {"woff2": "font/woff2", "css": "text/css", "js": "text/javascript"}


def new_app(name: str, most_bytes: int, trusted_hosts: list[str] | None, framed_by: Sequence[str] = ()) -> Flask:
    """A response keeps any of the headers that its view has set. `framed_by` are origins that may frame it."""
    app = Flask(name, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=most_bytes, TRUSTED_HOSTS=trusted_hosts)
    app.add_url_rule("/static/<name>", view_func=_static)
    policy = f"{_POLICY}; frame-ancestors " + (" ".join(framed_by) or "'none'")
    app.after_request(partial(_with_headers, _HEADERS | {"Content-Security-Policy": policy}))
    return app


def _static(name: str) -> Response:
    if (kind := name.rpartition(".")[2]) not in _TYPES:
        abort(404)
    return send_from_directory(
        bundled_files.TEMPLATES / ("fonts" if kind == "woff2" else "web"), name, mimetype=_TYPES[kind]
    )


def _with_headers(headers: dict[str, str], response: Response) -> Response:
    for name, value in headers.items():
        response.headers.setdefault(name, value)
    return response
