"""The routes. A key leaves the server only in the reply to a request for the solution."""

import random
from collections.abc import Callable
from dataclasses import asdict
from functools import lru_cache
from typing import Any

import yaml
from flask import Flask, Response, abort, current_app, redirect, request, url_for
from werkzeug.exceptions import HTTPException

from grader.bank.solving import draws
from grader.bank.solving.variant import Variant
from grader.bank.specs.booklet import booklet_for
from grader.bank.specs.catalogue import Bank
from grader.course.issued.assignment import FORMAT as ASSIGNMENT_FORMAT
from grader.errors import InputError
from grader.marking.reading import AnswerError
from grader.marking.responses import prompt_for, respond
from grader.marking.verdicts import mark_practice
from grader.practice import tracing
from grader.practice.exercise import SEEDS
from grader.render import figures, views
from grader.render.booklet import booklet_context
from grader.render.pages import pages
from grader.render.text import text_html
from grader.web import answering
from grader.web.shared import new_app

MAX_REQUEST_BYTES = 32_000

_VARIANT = "/problem/<problem>/<int:seed>"


def create_app(bank: Bank, trusted_hosts: list[str] | None = None) -> Flask:
    app = new_app(__name__, MAX_REQUEST_BYTES, trusted_hosts)
    site = _Site(bank)
    routes: list[tuple[str, str, Callable[..., Any]]] = [
        ("GET", "/", site.browse),
        ("GET", "/assignment.yaml", site.assignment),
        ("GET", "/practise", site.any_problem),
        ("GET", "/problem/<problem>", site.new_numbers),
        ("GET", _VARIANT, site.problem),
        ("POST", _VARIANT, site.problem),
        ("POST", f"{_VARIANT}/read", site.read),
        ("POST", f"{_VARIANT}/check", site.check),
        ("GET", f"{_VARIANT}/hint/<int:number>", site.hint),
        ("GET", f"{_VARIANT}/hint/<letter>/<int:number>", site.hint),
        ("GET", f"{_VARIANT}/slip/<letter>", site.waypoints),
        ("POST", f"{_VARIANT}/slip", site.find_slip),
        ("GET", f"{_VARIANT}/solution", site.solution),
        ("GET", "/booklet/<problem>", site.booklet),
    ]
    for method, rule, view in routes:
        app.add_url_rule(rule, view.__name__, view, methods=[method])
    app.register_error_handler(InputError, _input_error)
    app.register_error_handler(HTTPException, _http_error)
    return app


def _page(template: str, **context: Any) -> str:
    return pages().fill(f"web/{template}", **context)


def _http_error(error: HTTPException) -> tuple[str, int]:
    return _page("error.html", title=error.name, text=error.description), error.code or 500


def _input_error(error: InputError) -> tuple[str, int]:
    # The message may name a file on the server and quote its solver, so it goes to the log alone.
    current_app.logger.warning("%s", error)
    return _page("error.html", title="This problem has a fault", text="Tell whoever runs this site."), 500


class _Site:
    def __init__(self, bank: Bank) -> None:
        self._bank = bank
        self._entries = {entry.id: entry for entry in bank.listing[0]}
        self._variant = lru_cache(maxsize=2048)(self._draw)

    def browse(self) -> str:
        topic, words = request.args.get("topic", ""), request.args.get("q", "")[:200]
        found = self._bank.search(self._topics(topic), words=words.split())
        return _page("browse.html", topics=self._bank.topics, topic=topic, words=words, entries=found)

    def assignment(self) -> Response:
        ids = [self._known(problem) for problem in request.args.getlist("id")]
        if not ids:
            abort(400, "Tick some problems first.")
        content = {
            "format": ASSIGNMENT_FORMAT,
            "title": request.args.get("title", "")[:200].strip() or "Homework",
            "problems": ids,
        }
        text = yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        return Response(
            text, mimetype="application/yaml", headers={"Content-Disposition": "attachment; filename=assignment.yaml"}
        )

    def any_problem(self) -> Any:
        topics, words = self._topics(request.args.get("topic", "")), request.args.get("q", "")[:200].split()
        if not (found := [entry.id for entry in self._bank.search(topics, words=words)]):
            abort(404, "No problem fits that search.")
        return self.new_numbers(random.choice([name for name in found if name != request.args.get("after")] or found))

    def new_numbers(self, problem: str) -> Any:
        return redirect(url_for("problem", problem=self._known(problem), seed=random.randrange(SEEDS)))

    def problem(self, problem: str, seed: int) -> str:
        variant = self._variant(problem, seed)
        view, spec = views.problem_view(variant, on_screen=True), variant.problem.spec
        context = answering.practice_context(variant, request.form, request.args.get("hints", ""))
        described = figures.description(variant)
        return _page("problem.html", problem=view, seed=seed, topics=spec.topics, described=described, **context)

    def read(self, problem: str, seed: int) -> dict[str, str]:
        variant = self._variant(problem, seed)
        letter, answers = _posted(variant)
        prompt = prompt_for(variant, variant.problem.parts[letter])
        try:
            return {"text": f"Read as {respond(prompt, answers.get(letter, ''), None).echo}"}
        except AnswerError as error:
            return {"text": "" if error.reason == "blank" else str(error)}

    def check(self, problem: str, seed: int) -> dict[str, Any]:
        variant = self._variant(problem, seed)
        letter, answers = _posted(variant)
        mark = mark_practice(variant, {name: text for name, text in answers.items() if name <= letter})[letter]
        return {"verdict": mark.verdict, "counted": mark.was_read, "read_as": mark.read_as, "text": mark.sentence}

    def hint(self, problem: str, seed: int, number: int, letter: str | None = None) -> str:
        """Without a letter, the hints of every part are counted through in order."""
        variant = self._variant(problem, seed)
        spec = variant.problem.spec
        every = [*(hint for part in spec.parts.values() for hint in part.hints), *spec.hints]
        hints = every if letter is None else variant.problem.hints(_known_part(variant, letter))
        if not 1 <= number <= len(hints):
            abort(404)
        return text_html(variant.text(hints[number - 1]))

    def waypoints(self, problem: str, seed: int, letter: str) -> str:
        variant = self._variant(problem, seed)
        steps = answering.slip_steps(variant, _known_part(variant, letter))
        return _page("waypoints.html", letter=letter, waypoints=steps, finding="")

    def find_slip(self, problem: str, seed: int) -> dict[str, Any]:
        variant = self._variant(problem, seed)
        letter, answers = _posted(variant)
        offered = request.get_json().get("values", {})
        if not isinstance(offered, dict) or not all(isinstance(text, str) for text in offered.values()):
            abort(400, 'Send the values by step, as text: {"values": {"Re": "5.1e4"}}.')
        return asdict(tracing.find_slip(variant, letter, offered, answers))

    def solution(self, problem: str, seed: int) -> str:
        return _page("solution.html", steps=views.solution_view(self._variant(problem, seed)))

    def booklet(self, problem: str) -> str:
        found = self._bank.problem(self._known(problem))
        return _page("booklet.html", **booklet_context(booklet_for(self._bank, [found])))

    def _known(self, problem: str) -> str:
        if problem not in self._entries:
            abort(404, "There is no such problem here.")
        return problem

    def _topics(self, topic: str) -> list[str]:
        if topic and topic not in self._bank.topics:
            abort(404, "There is no such topic here.")
        return [topic] if topic else []

    def _draw(self, problem: str, seed: int) -> Variant:
        return draws.draw(self._bank.problem(self._known(problem)), [seed])


def _known_part(variant: Variant, letter: str) -> str:
    if letter not in variant.problem.parts:
        abort(404, "There is no such part.")
    return letter


def _posted(variant: Variant) -> tuple[str, dict[str, str]]:
    """The part asked about, and the answers so far."""
    try:
        body = request.get_json(silent=True)
    except RecursionError:
        body = None
    match body:
        case {"part": str(letter), "answers": dict(answers)} if letter in variant.problem.parts and all(
            isinstance(text, str) for text in answers.values()
        ):
            return letter, answers
    abort(400, 'Send JSON such as {"part": "a", "answers": {"a": "1.5 m/s"}}.')
