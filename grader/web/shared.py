"""What all of grader's sites have: safe headers, a limit on requests, and the styles, scripts and fonts."""

from flask import Flask, Response, abort, send_from_directory

from grader import bundled_files

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}
# Named here, since Windows takes these from its registry, where .js is often plain text.
_TYPES = {"woff2": "font/woff2", "css": "text/css", "js": "text/javascript"}


def new_app(name: str, most_bytes: int, trusted_hosts: list[str] | None) -> Flask:
    """A response keeps any of the headers that its view has set."""
    app = Flask(name, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=most_bytes, TRUSTED_HOSTS=trusted_hosts)
    app.add_url_rule("/static/<name>", view_func=_static)
    app.after_request(_with_headers)
    return app


def _static(name: str) -> Response:
    if (kind := name.rpartition(".")[2]) not in _TYPES:
        abort(404)
    return send_from_directory(
        bundled_files.TEMPLATES / ("fonts" if kind == "woff2" else "web"), name, mimetype=_TYPES[kind]
    )


def _with_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
