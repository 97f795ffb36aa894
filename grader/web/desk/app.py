"""The desk's routes. All of them lie under a token that only the person who started it has."""

import re
import secrets
import threading
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, abort, redirect, request
from werkzeug.exceptions import HTTPException

from grader.course.record.attempts import Attempt
from grader.course.record.decisions import Undo
from grader.course.reports.review import Answer
from grader.errors import InputError
from grader.intake.answerset import fit_labels
from grader.intake.formats.lines import read_lines
from grader.jobs import deciding
from grader.plurals import counted
from grader.render.pages import pages
from grader.web import shared
from grader.web.desk import pictures, views
from grader.web.desk.queue import Item, Queue

MAX_REQUEST_BYTES = 1_000_000


class Desk:
    def __init__(self, queue: Queue) -> None:
        self.token, self._queue = secrets.token_urlsafe(24), queue
        self._skipped: list[str] = []
        # One request at a time: there is one queue, and PDFium takes one thread.
        self._turn = threading.Lock()

    def app(self, trusted_hosts: list[str] | None) -> Flask:
        app = shared.new_app(__name__, MAX_REQUEST_BYTES, trusted_hosts)
        routes: list[tuple[str, str, Callable[..., Any]]] = [
            ("GET", "", self._show),
            ("POST", "", self._decide),
            ("GET", "crop/<digest>", self._crop),
            ("GET", "page/<digest>", self._page),
            ("GET", "file/<int:number>", self._file),
        ]
        for method, rule, view in routes:
            app.add_url_rule(f"/<token>/{rule}", view.__name__, self._guarded(view), methods=[method])
        app.register_error_handler(HTTPException, _refused)
        app.register_error_handler(InputError, lambda error: (_error_page("The desk cannot go on", str(error)), 500))
        return app

    def finish(self) -> list[str]:
        with self._turn:
            return self._queue.finish()

    def _guarded(self, view: Callable[..., Any]) -> Callable[..., Any]:
        def guarded(token: str, **arguments: Any) -> Any:
            if not secrets.compare_digest(token.encode(), self.token.encode()):
                abort(404)
            with self._turn:
                return view(**arguments)

        return guarded

    def _items(self) -> list[Item]:
        """Those that were skipped come last."""
        order = {name: place for place, name in enumerate(self._skipped, 1)}
        return sorted(self._queue.items(), key=lambda item: order.get(item.id, 0))

    def _show(self, error: str = "") -> str:
        queue, items = self._queue, self._items()
        item = next((one for one in items if one.id == request.values.get("item")), items[0] if items else None)
        context: dict[str, Any] = {
            "title": queue.manifest.plan.assignment.title,
            "left": len(items),
            "last": queue.done[-1].said if queue.done else "",
            "error": error,
            "entered": request.form.to_dict(),
        }
        if item is None:
            return pages().fill("desk/done.html", notes=queue.finish(), results=str(queue.folder.results), **context)
        if item.file:
            return pages().fill("desk/file.html", item=item.id, **views.file_context(queue, item.file), **context)
        return pages().fill(
            "desk/answer.html", item=item.id, **views.answers_context(queue, list(item.answers)), **context
        )

    def _decide(self) -> Any:
        action, name = request.form.get("do", ""), request.form.get("item", "")
        item = next((one for one in self._items() if one.id == name), None)
        try:
            if action == "undo":
                if self._queue.done:
                    self._queue.undo()
                    self._skipped.clear()
            elif item is None:
                raise InputError(
                    "That item was settled or changed meanwhile, so nothing was recorded. Here is the next."
                )
            elif action == "skip":
                self._skipped = [*(one for one in self._skipped if one != name), name]
            elif item.file:
                self._settle_file(item.file, action)
            else:
                self._settle_answers(list(item.answers), action)
        except InputError as error:
            return self._show(str(error)), 400
        return redirect(f"/{self.token}/", 303)

    def _settle_answers(self, answers: list[Answer], action: str) -> None:
        form, first = request.form, answers[0]
        if action == "retype":
            text = form.get("text", "")
            if len(text) > 500:
                raise InputError("That is too long for an answer. Give the final answer alone.")
            said = f"{first.result.student.id} {first.part.label} read as “{text.strip()}”"
            self._queue.decide([deciding.retyping(first.result, first.part, text)], said, first)
            return
        # Only answers that were on the page, and still ticked.
        if not (chosen := [one for one in answers if one.id in form.getlist("answer")]):
            raise InputError("No answer is ticked.")
        points = form.get("points", "") if action == "points" else action
        reason = form.get("reason", "").strip()[:1000]
        who = chosen[0].result.student.id if len(chosen) == 1 else counted(len(chosen), "student")
        new = [deciding.override(one.result, one.part, points, reason) for one in chosen]
        self._queue.decide(new, f"{who} {first.part.label}: {points}")

    def _settle_file(self, attempt: Attempt, action: str) -> None:
        queue = self._queue
        if action == "dismiss":
            queue.decide(
                [(attempt.student, Undo(attempt.number, reason="set aside at the desk"))], f"{attempt.file} set aside"
            )
            return
        answers = None
        if not attempt.claimable:
            typed = fit_labels(read_lines(request.form.get("lines", ""), "The answers"), queue.manifest.expected.labels)
            if problem := next(iter(typed.notes), "") or (typed.conflicts and "A label is given twice.") or typed.fault:
                raise InputError(f"The answers: {problem}")
            answers = dict(typed.answers)
        new = deciding.ownership(
            queue.folder, attempt.number, views.student_in(queue, request.form.get("student", "")), answers
        )
        queue.decide([new], f"{attempt.file} given to {new[0]}")

    def _original(self, digest: str) -> bytes:
        with self._queue.folder.originals() as originals:
            return originals.get(digest) or abort(404)

    def _crop(self, digest: str) -> Response:
        return Response(self._original(digest), mimetype="image/png")

    def _page(self, digest: str) -> Response:
        picture = pictures.as_jpeg(self._original(digest), request.args.get("sheet", ""), request.args.get("label", ""))
        return Response(picture or abort(404), mimetype="image/jpeg")

    def _file(self, number: int) -> Response:
        with self._queue.folder.record() as record:
            entry = record.entry(number)
        if entry is None or not isinstance(entry.fact, Attempt):
            abort(404)
        name = re.sub(r"[^A-Za-z0-9._-]", "_", entry.fact.file.rpartition("/")[2].partition(", ")[0])[-100:]
        headers = {"Content-Disposition": f'attachment; filename="{name}"'}
        return Response(self._original(entry.fact.digest), mimetype="application/octet-stream", headers=headers)


def _error_page(title: str, text: str) -> str:
    return pages().fill("desk/error.html", title=title, text=text)


def _refused(error: HTTPException) -> tuple[str, int]:
    return _error_page(
        error.name, "Open the address that `grader review` printed; it is new each time."
    ), error.code or 500
