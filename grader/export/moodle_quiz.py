"""Variants as Moodle XML: a category for each problem, and a cloze question for each variant."""

import re
from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from xml.sax.saxutils import escape

from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.export.quizzes import TEX, Family, Quiz, left_out
from grader.marking.likely import likely_runs
from grader.marking.slips import fits, width_at
from grader.render import figures, views
from grader.render.text import unit_html

KINDS = ("number", "integer", "choice", "choices")

_FIGURE = "figure.svg"
# Moodle parts a box at these signs, and decodes entities in its feedback once.
_IN_A_BOX = str.maketrans(
    {"}": r"\}", "#": r"\#", "~": "∼", "\\": "∖", "&": "&amp;amp;", "<": "&amp;lt;", ">": "&amp;gt;"}
)
_WIDEST = "%0%-9.876543219e+300:0"
"""Moodle makes a box as wide as its longest answer. No key is as long as this wrong one, so no box hints at its key."""
_EMOTICONS = ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) 8-o :-( :( 8-. :-I :-X :o) P-| 8-[ xx-P |-. }-] (h) (y) (n)"
_EMOTICON = re.compile("|".join(map(re.escape, [*_EMOTICONS.split(), "( )", "(heart)", "(martin)"])), re.IGNORECASE)
_MATHS_OR_TAG = re.compile(r"(\\\(.*?\\\)|<[^<>]*>)", re.DOTALL)


def moodle_xml(title: str, families: Sequence[Family]) -> Quiz:
    notes, count = left_out(families, KINDS, "a Moodle cloze question"), 0
    entries = []
    for family in families:
        if not (parts := family.parts(KINDS)):
            continue
        weights = _weights([family.points[part.letter] for part in parts])
        if weights != [family.points[part.letter] for part in parts]:
            total = sum(family.points[part.letter] for part in parts)
            notes.append(
                f"{family.name}: weights must be whole, so its mark is {sum(weights)}. Set {total:.4g} in the quiz."
            )
        path = "/".join(name.replace("/", "//") for name in (title, family.name))
        entries.append(
            f'<question type="category"><category><text>$course$/{escape(path)}</text></category></question>'
        )
        weight_of = {part.letter: weight for part, weight in zip(parts, weights, strict=True)}
        entries += [_question(f"{family.name} {n:03}", one, weight_of) for n, one in enumerate(family.variants, 1)]
        count += len(family.variants)
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<quiz>", *entries, "</quiz>", ""]
    return Quiz("\n".join(lines).encode(), count, tuple(notes))


def _weights(points: list[float]) -> list[int]:
    for scale in range(1, 101):
        if all(abs(value * scale - round(value * scale)) < 1e-6 for value in points):
            break
    return [max(1, round(value * scale)) for value in points]


def _question(name: str, variant: Variant, weights: Mapping[str, int]) -> str:
    html = _inert(TEX.statement(variant, f"@@PLUGINFILE@@/{_FIGURE}"))
    for letter, part in variant.problem.parts.items():
        # A part that cannot be marked is still printed, since those after it may lean on it.
        box = "<i>Work this part on paper: it is not marked here.</i>"
        if letter in weights:
            box = f"{_box(variant, part, weights[letter])} {unit_html(views.printed_unit(part))}"
        html += f"<p>{_inert(TEX.in_full(variant, part))}<br>{box}</p>"
    file = ""
    if drawing := figures.as_svg(variant):
        file = f'<file name="{_FIGURE}" path="/" encoding="base64">{b64encode(drawing.encode()).decode()}</file>'
    solution = _inert("".join(piece for _, piece in TEX.steps(variant)))
    return (
        f'<question type="cloze">\n  <name><text>{escape(name)}</text></name>\n'
        f'  <questiontext format="html">{_text(html)}{file}</questiontext>\n'
        f'  <generalfeedback format="html">{_text(solution)}</generalfeedback>\n</question>'
    )


def _text(html: str) -> str:
    """Outside CDATA, Moodle's import drops the spaces between tags."""
    return f"<text><![CDATA[{html.replace(']]>', ']]&gt;')}]]></text>"


def _inert(html: str) -> str:
    """With nothing that Moodle would turn into a box or a picture, as it turns `(h)` into a heart."""

    def parted(piece: str) -> str:
        unseen = "{}" if piece.startswith("\\(") else "\u2060"
        return piece if piece.startswith("<") else _EMOTICON.sub(lambda m: m[0][:-1] + unseen + m[0][-1], piece)

    return "".join(map(parted, _MATHS_OR_TAG.split(str(html)))).replace("{#", "{ #")


def _box(variant: Variant, part: Part, weight: int) -> str:
    key = variant.keys[part.letter]
    if part.spec.options:
        said = dict(_wrong_options(variant, part))
        right = key.value.split(", ")
        choices = [
            f"={letter}" if letter in right else letter + said.get(letter, "")
            for letter, _ in views.option_lines(variant, part)
        ]
        return f"{{{weight}:{'MULTICHOICE' if part.kind == 'choice' else 'MULTIRESPONSE_H'}:{'~'.join(choices)}}}"
    answers = [f"={key.value:.9g}:{key.tolerance:.6g}"]
    for feedback, run in likely_runs(variant, part):
        value = variant.answer(part, run)
        if value is not None and not fits(value, key):
            answers.append(f"%0%{value:.9g}:{width_at(key, value):.6g}{_feedback(feedback)}")
    return f"{{{weight}:NUMERICAL:{'~'.join([*answers, _WIDEST])}}}"


def _wrong_options(variant: Variant, part: Part) -> Iterator[tuple[str, str]]:
    for index, gives in variant.wrong_answers(part):
        said = variant.plain(variant.problem.mistakes[index].spec.say)
        yield variant.answer(part, {part.spec.answer: gives}), _feedback(said)


def _feedback(said: str) -> str:
    return "#" + _inert(" ".join(said.split()).translate(_IN_A_BOX))
