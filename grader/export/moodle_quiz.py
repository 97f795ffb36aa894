"""Variants as Moodle XML: a category for each problem, and a cloze question for each variant."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from markupsafe import Markup

from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.export.quizzes import Family, Quiz, Writer, left_out
from grader.marking.slips import fits, width_at
from grader.render import figures, views
from grader.render.text import unit_html

KINDS = ("number", "integer", "choice", "choices")

_WRITER = Writer(Markup(r"\({}\)").format, Markup(r"\(\displaystyle {}\)").format)
_FIGURE = "figure.svg"
# Moodle parts a box at these signs, and decodes entities in its feedback once.
_IN_A_BOX = str.maketrans(
    {"}": r"\}", "#": r"\#", "~": "∼", "\\": "∖", "&": "&amp;amp;", "<": "&amp;lt;", ">": "&amp;gt;"}
)


def moodle_xml(title: str, families: Sequence[Family]) -> Quiz:
    quiz, notes, count = Element("quiz"), left_out(families, KINDS, "a Moodle cloze question"), 0
    for family in families:
        if not (parts := family.parts(KINDS)):
            continue
        weights = _weights([family.points[part.letter] for part in parts])
        if weights != [family.points[part.letter] for part in parts]:
            total = sum(family.points[part.letter] for part in parts)
            notes.append(
                f"{family.name}: weights must be whole, so its mark is {sum(weights)}. Set {total:.4g} in the quiz."
            )
        category = SubElement(SubElement(quiz, "question", type="category"), "category")
        SubElement(category, "text").text = "$course$/" + "/".join(
            name.replace("/", "//") for name in (title, family.name)
        )
        for number, variant in enumerate(family.variants, 1):
            quiz.append(_question(f"{family.name} {number:03}", variant, list(zip(parts, weights, strict=True))))
            count += 1
    indent(quiz)
    return Quiz(tostring(quiz, "UTF-8", xml_declaration=True), count, tuple(notes))


def _weights(points: list[float]) -> list[int]:
    for scale in range(1, 101):
        if all(abs(value * scale - round(value * scale)) < 1e-6 for value in points):
            break
    return [max(1, round(value * scale)) for value in points]


def _question(name: str, variant: Variant, parts: list[tuple[Part, int]]) -> Element:
    html = str(_WRITER.statement(variant, f"@@PLUGINFILE@@/{_FIGURE}")).replace("{#", "{ #")
    for part, weight in parts:
        options = Markup().join(Markup("<br>{}. {}").format(*option) for option in _WRITER.options(variant, part))
        box = f"{_box(variant, part, weight)} {unit_html(views.printed_unit(part))}"
        html += f"<p>{_WRITER.ask(variant, part)}{options}<br>{box}</p>"
    question = Element("question", type="cloze")
    SubElement(SubElement(question, "name"), "text").text = name
    body = SubElement(question, "questiontext", format="html")
    SubElement(body, "text").text = html
    if drawing := figures.as_svg(variant):
        SubElement(body, "file", name=_FIGURE, path="/", encoding="base64").text = b64encode(drawing.encode()).decode()
    SubElement(SubElement(question, "generalfeedback", format="html"), "text").text = str(_WRITER.solution(variant))
    return question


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
    for index, run in variant.mistake_runs(part):
        value = variant.answer(part, run)
        if value is not None and not fits(value, key):
            answers.append(f"%0%{value:.9g}:{width_at(key, value):.6g}{_feedback(variant, index)}")
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def _wrong_options(variant: Variant, part: Part) -> Iterator[tuple[str, str]]:
    for index, gives in variant.wrong_answers(part):
        yield variant.answer(part, {part.spec.answer: gives}), _feedback(variant, index)


def _feedback(variant: Variant, index: int) -> str:
    return "#" + " ".join(variant.plain(variant.problem.mistakes[index].spec.say).split()).translate(_IN_A_BOX)
