"""Answer boxes, and practice as a plain form: checking, hints and Find my slip. Both sites use it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup
from werkzeug.datastructures import MultiDict

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.text.markup import Span
from grader.marking.marks import Rules
from grader.marking.reading import MAX_LENGTH
from grader.marking.verdicts import DEFAULT_RULES, mark_practice
from grader.practice import tracing
from grader.render.text import line_html, text_html, unit_html
from grader.render.views import solution_view


@dataclass(frozen=True)
class Box:
    """One part's answer, and what is said under it."""

    text: str = ""
    read_as: str = ""
    trouble: str = ""
    """Why it was not read."""
    tries: str = ""
    locked: bool = False
    verdict: str = ""
    tone: str = ""
    key: str = ""
    caution: str = ""
    """What it loses for the way that it is written."""

    @property
    def letters(self) -> list[str]:
        return self.text.split(", ")


@dataclass(frozen=True)
class Step:
    """A box of Find my slip."""

    name: str
    step: str
    label: Markup
    reason: str
    unit: Markup
    text: str
    note: str


@dataclass(frozen=True)
class Help:
    """What has been asked for on one part."""

    hints: Sequence[Markup]
    hint_count: int
    is_traced: bool
    steps: Sequence[Step]
    """They outline the method, so there are none until the student asks."""
    finding: str


def practice_context(
    variant: Variant, form: MultiDict[str, str], hinted: str, number: str = "", rules: Rules = DEFAULT_RULES
) -> dict[str, Any]:
    """For `web/practising.html`. `hinted` has a part's letter for each of its hints; labels begin with `number`."""
    typed = {letter: ", ".join(filter(None, form.getlist(number + letter))) for letter in variant.problem.parts}
    marks = mark_practice(variant, typed, rules) if any(typed.values()) else {}
    boxes = {
        letter: Box(text, marks[letter].read_as, verdict=marks[letter].sentence, tone=marks[letter].verdict)
        if text
        else Box()
        for letter, text in typed.items()
    }
    helps = {letter: _help(variant, letter, form, typed, hinted.count(letter)) for letter in typed}
    return {
        "boxes": boxes,
        "helps": helps,
        "hinted": "".join(letter * len(one.hints) for letter, one in helps.items()),
        "steps": solution_view(variant, number) if "solve" in form else (),
        "most": MAX_LENGTH,
    }


def slip_steps(
    variant: Variant, letter: str, offered: Mapping[str, str] | None = None, finding: tracing.Finding | None = None
) -> list[Step]:
    notes = {finding.step or "": "This is the first to go wrong.", **finding.unread} if finding else {}
    return [
        Step(
            _name(letter, point),
            point.step,
            line_html((Span("text", f"{point.words[0].upper()}{point.words[1:]}, "), Span("maths", point.symbol))),
            point.reason,
            unit_html(units.pretty(point.unit)),
            (offered or {}).get(point.step, ""),
            notes.get(point.step, ""),
        )
        for point in tracing.waypoints(variant, letter)
    ]


def _name(letter: str, point: tracing.Waypoint) -> str:
    return f"way-{letter}-{point.step}"


def _help(variant: Variant, letter: str, form: MultiDict[str, str], typed: Mapping[str, str], shown: int) -> Help:
    every, points = variant.problem.hints(letter), tracing.waypoints(variant, letter)
    offered = {point.step: form[name] for point in points if (name := _name(letter, point)) in form}
    is_asked = form.get("slip") == letter
    is_sought = any(offered.values()) or (offered and is_asked)
    finding = tracing.find_slip(variant, letter, offered, typed) if is_sought else None
    return Help(
        [text_html(variant.text(hint)) for hint in every[:shown]],
        len(every),
        bool(points),
        slip_steps(variant, letter, offered, finding) if offered or is_asked else (),
        finding.text if finding else "",
    )
