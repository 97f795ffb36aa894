"""A worked solution laid out: the same lines for a page, a terminal and a course system."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from markupsafe import Markup

from grader.bank.solving.readings import chart_of
from grader.bank.solving.variant import Variant
from grader.bank.text import markup
from grader.bank.text.markup import Block, Line, Span, Text
from grader.bank.text.working import Worked, working
from grader.bank.text.working.board import EQUALS, WIDTH, length
from grader.bank.text.working.hand_steps import GENERAL
from grader.render import typesetting
from grader.render.pictures import pictures
from grader.render.sources import source
from grader.render.text import Typeset, line_html, text_html

_BOX_EDGE = Span("box", "")
"""Stands on each side of an answer."""
_TOOLS = {"log_mean": " for the log mean", "interpolate": " for the interpolation"}
"""A reason seldom names these, so their citation says what it is for."""


@dataclass(frozen=True)
class Laid:
    """One step. Its answer stands between two marks, in the line that reaches it."""

    step: Worked
    why: Text
    """With its citation; and with the working too, where both fit on a line."""
    work: Text


def laid_out(variant: Variant) -> list[Laid]:
    return [_laid(replace(step, why=_cited(variant, step))) for step in working(variant)]


def _paragraph(line: Line) -> Block:
    return Block("paragraph", ((line,),))


def _cited(variant: Variant, step: Worked) -> Text:
    if not step.step:
        return step.why
    formulas = variant.problem.solver.steps[step.step].expressions
    names = [relation.name for formula in formulas for relation in formula.relations]
    names += [name for name in GENERAL for formula in formulas if f"{name}(" in formula.text]
    said = markup.plain(step.why) if names else ""
    found = dict.fromkeys([chart_of(variant, step.step)] if names else [], "")
    found |= {source(variant, step.step, name): _TOOLS.get(name, "") for name in names}
    sources = [cited + purpose for cited, purpose in found.items() if cited not in said]
    if not sources:
        return step.why
    note = Span("text", f" ({'; '.join(sources)})")
    if step.why and step.why[-1].kind == "paragraph":
        return (*step.why[:-1], _paragraph((*step.why[-1].line, note)))
    return (*step.why, _paragraph((note,)))


def _laid(step: Worked) -> Laid:
    why, work = step.why, _with_answer(step)
    if [block.kind for block in (*why, *work)] == ["paragraph"] * 2 and why and work:
        line = (*why[0].line, Span("text", "\u2003"), *work[0].line)
        if length(line) <= WIDTH + 3:
            return Laid(step, (_paragraph(line),), ())
    return Laid(step, why, work)


def _with_answer(step: Worked) -> Text:
    if not step.result:
        return step.work
    edge = (_BOX_EDGE,) if step.answers else ()
    last = step.work[-1].line if step.work and step.work[-1].kind == "paragraph" else ()
    value = step.result[-1]
    lines = [(row, block.line) for row, block in enumerate(step.work) if block.kind == "paragraph"]
    found = [
        (row, line, at) for row, line in lines for at in range(1, len(line)) if line[at - 1 : at + 1] == (EQUALS, value)
    ]
    if edge and found:
        # A trial names its root before the check repeats it.
        named = [place for place in found if place[1][0].text == "So "]
        row, line, at = named[0] if named else found[-1]
        boxed = _paragraph((*line[:at], *edge, value, *edge, *line[at + 1 :]))
        return (*step.work[:row], boxed, *step.work[row + 1 :])
    result = (*edge, *step.result, *edge)
    if last and length((*last, *result)) < WIDTH:
        return (*step.work[:-1], _paragraph((*last, Span("text", "\u2003" if edge else " "), *result)))
    return (*step.work, _paragraph(result))


def _stretches(line: Line) -> Iterator[tuple[bool, Line]]:
    """The parts of a line, and whether each is the answer."""
    inside = False
    for is_edge, spans in groupby(line, lambda span: span is _BOX_EDGE):
        if is_edge:
            inside = not inside
        else:
            yield inside, tuple(spans)


def _html(text: Text, tag: str, boxed: Callable[[Markup], Markup], inline: Typeset, display: Typeset) -> Markup:
    pieces = []
    for block in text:
        if block.kind == "paragraph":
            parts = ((is_answer, line_html(line, inline, display)) for is_answer, line in _stretches(block.line))
            # Numbers stay on the page of their formula.
            opening = tag.replace('"work"', '"work more"') if block.line and block.line[0].text == "= " else tag
            pieces.append(opening + "".join(boxed(html) if is_answer else html for is_answer, html in parts) + "</p>")
        else:
            pieces.append(str(text_html((block,), inline, display)))
    return Markup("".join(pieces))


def page_html(laid: Laid, labels: str) -> Markup:
    """A step for our own pages."""

    def boxed(answer: Markup) -> Markup:
        return Markup('<span class="answer"><b>{}</b>&nbsp; {}</span>').format(labels, answer)

    typeset = typesetting.inline, typesetting.display
    reason = '<p class="why">' if laid.work else "<p>"
    html = _html(laid.why, reason, boxed, *typeset) + _html(laid.work, '<p class="work">', boxed, *typeset)
    # On a phone a wide table scrolls, so the keyboard must be able to reach it.
    return Markup(str(html).replace("<table ", '<table tabindex="0" '))


def ruled(html: Markup) -> Markup:
    """For a page without our styles, where the numbers in a table would run together."""
    return Markup(re.sub(r'<table class="(?:data|values)">', '<table border="1" cellpadding="4">', html))


def plain_html(
    variant: Variant,
    inline: Typeset,
    display: Typeset,
    only: Collection[str] | None = None,
    *,
    with_pictures: bool = False,
) -> list[tuple[tuple[str, ...], Markup]]:
    """Each step as HTML that needs none of our styles, after the letters of the parts that it answers.

    `only` names the steps to keep, besides the list of data and the derivations.
    """
    drawn = pictures(variant) if with_pictures else {}

    def step_html(laid: Laid) -> Markup:
        def boxed(answer: Markup) -> Markup:
            return Markup("<b>{} ({})</b>").format(answer, ", ".join(laid.step.answers))

        html = str(_html(laid.why + laid.work, "<p>", boxed, inline, display))
        html = html.replace("</p><p>", "<br>").replace('<span class="q">', "").replace("</span>", "")
        return ruled(Markup(html)) + Markup().join(picture.html for picture in drawn.get(laid.step.step, ()))

    pieces, is_kept = [], True
    for laid in laid_out(variant):
        # The check of a trial has no name, and goes with the step before it.
        is_kept = (only is None or laid.step.step in only) if laid.step.step else is_kept or bool(laid.step.answers)
        if is_kept:
            pieces.append((laid.step.answers, step_html(laid)))
    return pieces


def for_terminal(laid: Laid) -> Laid:
    """A step with its answer marked in words."""
    label = Span("text", f"  [answer to {', '.join(laid.step.answers)}]")

    def marked(block: Block) -> Block:
        if block.kind != "paragraph":
            return block
        return _paragraph(
            tuple(span for is_answer, line in _stretches(block.line) for span in (*line, *[label] * is_answer))
        )

    return replace(laid, why=tuple(map(marked, laid.why)), work=tuple(map(marked, laid.work)))
