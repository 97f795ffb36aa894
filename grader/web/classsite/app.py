"""The class site's routes. A student's pages lie under their link, refer to each other by relative addresses, and
set no cookie, so they work under any prefix and inside a frame."""

import gc
import logging
import re
import threading
import traceback
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Any

from flask import Flask, Response, abort, g, redirect, request
from werkzeug.exceptions import HTTPException, TooManyRequests

from grader.bank.specs.booklet import booklet_for
from grader.bank.specs.catalogue import natural_order
from grader.course.issued.corrections import bank_of
from grader.course.online.site import Shown
from grader.course.record import originals
from grader.errors import InputError
from grader.jobs.hosting import practice, readers, saving, uploads
from grader.jobs.hosting.hosted import Hosted, NoSheetError, Work
from grader.jobs.hosting.saving import RefusedError, Saved
from grader.marking.reading.characters import MAX_LENGTH
from grader.marking.verdicts import mark_problem
from grader.plurals import counted
from grader.render import handouts, issued
from grader.render.booklet import booklet_context
from grader.render.pages import pages
from grader.render.views import solution_view
from grader.web import answering, shared
from grader.web.classsite import views
from grader.web.classsite.pace import Pace

MOST_FILE_BYTES = originals.LARGEST
MOST_FORM_BYTES = 200_000
THREADS = 8 + readers.MOST_AT_ONCE
"""So many that uploads, being read or waiting, leave eight for everything else."""

_LABEL = re.compile(r"\d{1,4}[a-z]")
_NO_PAGE = "There is no such page. Check that you have the whole link. If it was replaced, ask your instructor."
_TOO_LARGE = f"That is too large. A file may have {MOST_FILE_BYTES / 1e6:g} MB, and an answer {MAX_LENGTH} characters."
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Visit:
    hosted: Hosted
    student: str
    now: datetime
    """When the request had arrived whole, however long it then waits."""

    def work(self, *, marks: bool = False) -> Work:
        return self.hosted.work(self.student, self.now, marks=marks)


class ClassSite:
    def __init__(
        self,
        hosted: Sequence[Hosted],
        framed_by: Sequence[str] = (),
        clock: Callable[[], datetime] = lambda: datetime.now(timezone.utc),
    ) -> None:
        """`framed_by` are the origins that may show its pages in a frame."""
        self.hosted, self._framed_by, self._clock = hosted, framed_by, clock
        self.readers = readers.Readers()
        self._looks, self._savings, self._files = Pace(120), Pace(40), Pace(10)
        self._printing = threading.Lock()

    def app(self) -> Flask:
        # Any host name will do, as a proxy may pass on its own: without a link there is nothing to reach.
        app = shared.new_app(__name__, MOST_FILE_BYTES + MOST_FORM_BYTES, None, self._framed_by)
        app.config.update(MAX_FORM_MEMORY_SIZE=MOST_FORM_BYTES, MAX_FORM_PARTS=5000)
        routes: list[tuple[list[str], str, Callable[..., Any]]] = [
            (["GET"], "", self._sheet),
            (["POST"], "", self._save),
            (["GET"], "receipt-<int:number>", self._receipt),
            (["GET"], "sheet.pdf", self._pdf),
            (["GET"], "answers.txt", self._answer_file),
            (["GET"], "booklet", self._booklet),
            (["GET"], "solution-<int:number>", self._solution),
            (["GET", "POST"], "practice-<int:number>-<int(max=9999):turn>", self._practice),
        ]
        for methods, rule, view in routes:
            app.add_url_rule(f"/s/<token>/{rule}", view.__name__, self._personal(view), methods=methods)
        app.add_url_rule("/s/<token>", "slash", _add_slash, methods=["GET", "POST"])
        app.add_url_rule("/", "home", lambda: _message("Class site", "Open the personal link that you were sent."))
        app.register_error_handler(Exception, _failed)
        return app

    def warm_up(self) -> None:
        """Load the problems and set their formulas now, so that the first students do not wait for it."""
        for hosted in self.hosted:
            manifest = hosted.state.manifest
            items = {item.problem: item for sheet in manifest.sheets.values() for item in sheet.items}
            for item in items.values():
                views.posed(handouts.SetProblem(variant := manifest.plan.variant(item)), 1)
                if "at-once" in (manifest.plan.assignment.site.verdicts, manifest.plan.assignment.site.marks):
                    mark_problem(variant, dict.fromkeys(item.keys, "1.234"))
        # All of that stays, and each full collection would otherwise halt every request to go through it again.
        gc.freeze()

    def _personal(self, view: Callable[..., Any]) -> Callable[..., Any]:
        def personal(token: str, **arguments: Any) -> Any:
            now = self._clock()
            visit = Visit(*self._owner(token), now)
            g.is_known = True
            _keep_pace(self._savings if request.method == "POST" else self._looks, visit)
            return view(visit, **arguments)

        return personal

    def _owner(self, token: str) -> tuple[Hosted, str]:
        known = [one for one in self.hosted if one.knows(token)]
        g.is_known = bool(known)
        for hosted in known or self.hosted:
            try:
                if student := hosted.owner(token):
                    return hosted, student
            except InputError:
                # One damaged folder must not close the others.
                if known:
                    raise
        g.is_known = False
        abort(404)

    def _sheet(self, visit: Visit, saved: Saved | None = None, place: int = 0) -> str:
        """What came of a saving is said under the problem numbered `place`, or at the top."""
        context = views.sheet_context(visit.work(marks=True))
        if saved is None and (number := request.args.get("receipt", type=int)) is not None:
            # Only the latest, so that a page which was left open does not claim more than is so.
            saved = Saved(number) if number in (0, *(latest for latest, _ in context["receipts"][:1])) else None
            place = request.args.get("place", 0, type=int)
        place = place if saved and 0 < place <= len(context["problems"]) else 0
        return pages().fill("class/sheet.html", root=_root(), saved=saved, place=place, most=MAX_LENGTH, **context)

    def _save(self, visit: Visit) -> Any:
        if "file" in request.files:
            saved, place = self._upload(visit), 0
        else:
            seen = request.form.get("seen", type=int)
            form = saving.Form(_typed(), request.form.get("sheet", ""), seen)
            saved = saving.save_form(visit.hosted, visit.student, form, visit.now)
            # Enter presses the first problem's button, wherever the student is.
            place = max([request.form.get("place", 0, type=int), *(int(label[:-1]) for label in saved.changed)])
        g.is_saved = True
        if saved.refused or saved.notes:
            return self._sheet(visit, saved, place), 409 if saved.refused else 200
        return redirect(f"?receipt={saved.receipt}&place={place}", 303)

    def _upload(self, visit: Visit) -> Saved:
        sent, work = request.files["file"], visit.work()
        saving.check_open(work, for_file=True)
        if not sent.filename:
            raise RefusedError("Choose a file first.", 400)
        if len(data := sent.read()) > MOST_FILE_BYTES:
            abort(413)
        _keep_pace(self._files, visit)
        name = uploads.plain_name(sent.filename)
        try:
            reading = self.readers.read(data, name, (visit.hosted, visit.student))
        except readers.BusyError:
            raise RefusedError("Other files are being read. Send yours again in a moment, or type.", 503) from None
        found = uploads.own_answers(work, reading, name)
        return saving.save_file(visit.hosted, visit.student, found, name, data, visit.now)

    def _receipt(self, visit: Visit, number: int) -> str:
        work = visit.work()
        attempt = next((one for one in work.receipts if one.number == number), None) or abort(404)
        answers = [(label, " | ".join(attempt.texts(label))) for label in sorted(attempt.labels, key=natural_order)]
        context = {"number": number, "time": views.receipt_time(attempt), "sheet": attempt.sheet, "answers": answers}
        return _page("receipt.html", work, **context)

    def _pdf(self, visit: Visit) -> Response:
        work = _with_problems(visit)
        _keep_pace(self._files, visit)
        try:
            data = visit.hosted.folder.handout(visit.student, "pdf").read_bytes()
        except FileNotFoundError:
            with self._printing:
                data = handouts.handout(pages(), "pdf", *_handout(work))
        return _download(data, "sheet.pdf", "application/pdf")

    def _answer_file(self, visit: Visit) -> Response:
        return _download(handouts.answer_file(*_handout(_with_problems(visit))).encode(), "answers.txt", "text/plain")

    def _booklet(self, visit: Visit) -> str:
        work = _with_problems(visit)
        problems = [work.plan.problem(item.problem) for item in work.sheet.items]
        booklet = booklet_for(bank_of(visit.hosted.state.manifest), problems)
        return _page("booklet.html", work, **booklet_context(booklet))

    def _solution(self, visit: Visit, number: int) -> str:
        work = _solved(visit, number)
        problem = issued.solved_problems(work.plan, work.sheet)[number - 1]
        steps = solution_view(problem.variant, str(number))
        return _page("solution.html", work, problem=views.posed(problem, number), steps=steps)

    def _practice(self, visit: Visit, number: int, turn: int) -> str:
        work, everyone = _solved(visit, number), [one.state.manifest for one in self.hosted]
        variant = practice.new_numbers(work.plan, work.sheet.items[number - 1], [visit.student, turn], everyone)
        if variant is None:
            return _message("No new numbers", "This problem has no numbers besides those that the class was given.")
        _check_size()
        hinted = request.args.get("hints", "")
        context = answering.practice_context(variant, request.form, hinted, str(number), work.plan.rules)
        problem = views.posed(handouts.SetProblem(variant), number)
        return _page("practice.html", work, problem=problem, following=turn % 9999 + 1, **context)


def _keep_pace(pace: Pace, visit: Visit) -> None:
    if wait := pace.wait((visit.hosted, visit.student)):
        text = f"That is more than {pace.per_minute} in a minute. Wait {counted(wait, 'second')} and try again."
        raise TooManyRequests(text, retry_after=wait)


def _check_size() -> None:
    if "file" not in request.files and (request.content_length or 0) > MOST_FORM_BYTES:
        abort(413)


def _typed() -> dict[str, str]:
    """Ticked boxes share a name."""
    _check_size()
    form = request.form
    return {
        name: saving.one_line(", ".join(filter(None, form.getlist(name)))) for name in form if _LABEL.fullmatch(name)
    }


def _with_problems(visit: Visit) -> Work:
    work = visit.work()
    return work if views.may_see_problems(work) else abort(404)


def _solved(visit: Visit, number: int) -> Work:
    work = visit.work()
    if work.access.shown < Shown.SOLUTIONS:
        abort(403, "The solutions are not out yet. Practice opens with them.")
    return work if 1 <= number <= len(work.sheet.items) else abort(404)


def _handout(work: Work) -> tuple[handouts.Heading, list[handouts.SetProblem], dict[str, str]]:
    plan, sheet = work.plan, work.manifest.sheets[work.read.student.id]
    heading = issued.heading(plan.assignment, sheet, plan.zone)
    return heading, issued.set_problems(plan, sheet), issued.identity(plan, sheet)


def _download(data: bytes, name: str, kind: str) -> Response:
    return Response(data, mimetype=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def _add_slash(token: str) -> Any:
    return redirect(f"{token}/", 308) if token.isalnum() else abort(404)


def _root() -> str:
    return "../" * (request.path.count("/") - 1)


def _page(template: str, work: Work, **context: Any) -> str:
    return pages().fill(f"class/{template}", root=_root(), **views.page_context(work), **context)


def _message(title: str, text: str, unsaved: Sequence[tuple[str, str]] | None = None) -> str:
    """`unsaved` is None unless something was sent and refused."""
    context = {"title": title, "text": text, "unsaved": unsaved, "is_refusal": unsaved is not None}
    return pages().fill("class/message.html", root=_root(), back=g.get("is_known"), **context)


def _failed(error: Exception) -> tuple[str, int, list[tuple[str, str]]]:
    """In place of Flask's own handling, which would write the link into the log."""
    headers = []
    if isinstance(error, RefusedError):
        status, text = error.status, str(error)
    elif isinstance(error, NoSheetError):
        status, text = 404, _NO_PAGE
    elif isinstance(error, HTTPException):
        status = error.code or 500
        text = {404: _NO_PAGE, 413: _TOO_LARGE}.get(status, str(error.description))
        headers = [(name, value) for name, value in error.get_headers() if name != "Content-Type"]
    else:
        # The message may name a file on the server and quote a solver, so it goes to the log alone.
        _log.error("%s", error if isinstance(error, InputError) else "".join(traceback.format_exception(error)))
        status, text = 500, "The site has a fault. Try again in a moment, and tell your instructor if it lasts."
    if g.get("is_saved"):
        return _message("Your answers were received", text), status, headers
    if request.method != "POST":
        return _message("This page cannot be shown", text), status, headers
    is_read = g.get("is_known") and status != 413 and (request.content_length or 0) <= MOST_FORM_BYTES
    unsaved = [(label, typed[:MAX_LENGTH]) for label, typed in _typed().items() if typed] if is_read else []
    return _message("Nothing was saved", text, unsaved), status, headers
