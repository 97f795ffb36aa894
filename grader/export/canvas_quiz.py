"""Variants as a Canvas quiz in QTI 1.2. Canvas takes one number a question, so each part is a group of its own."""

import hashlib
import math
import re
from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import chain
from xml.etree.ElementTree import Element, tostring

from markupsafe import Markup

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.specs.parts import Part
from grader.export.quizzes import TEX, Family, Quiz, Writer, leading_to, left_out
from grader.files.zips import zipped
from grader.plurals import counted
from grader.render import figures, typesetting, views
from grader.render.text import unit_html

KINDS = ("number", "integer", "choice", "choices")

_COMMENT_BYTES = 5000
"""Canvas refuses to save an edited question whose comment is over 5 KB."""
_PLACES = Decimal("0.0001")
_LEAST_TOLERANCE = 0.002
"""Below this, Canvas's four decimals would widen the tolerance by more than a twentieth."""
_TYPES = {"choice": "multiple_choice_question", "choices": "multiple_answers_question"}
_RESPONSE = "response1"


def _mathml(tex: str) -> Markup:
    """Canvas strips the width from `mspace`, so gaps are written as characters."""

    def gap(space: re.Match[str]) -> str:
        width = re.search(r'width="([\d.]+)em"', space[0])
        ems = float(width[1]) if width else 0.0
        return "<mtext>{}</mtext>".format("\u2003" * round(ems) or "\u2009") if ems else ""

    return Markup(re.sub(r"<mspace\b[^>]*/>", gap, typesetting.as_mathml(tex)))


_WRITER = Writer(_mathml, _mathml)
_COMPACT = TEX
"""TeX, which Canvas typesets too, takes a fifth of the room."""


def _node(tag: str, *children: Element | str, **attributes: str) -> Element:
    node = Element(tag, {name.rstrip("_"): value for name, value in attributes.items()})
    for child in children:
        if isinstance(child, str):
            node.text = str(child)
        else:
            node.append(child)
    return node


def canvas_qti(title: str, families: Sequence[Family]) -> Quiz:
    ident = (
        "g" + hashlib.sha256(repr([title, [v.givens for f in families for v in f.variants]]).encode()).hexdigest()[:31]
    )
    groups, points, count = [], 0.0, 0
    images: dict[str, bytes] = {}
    for place, family in enumerate(families, 1):
        names = [f"images/{ident[:9]}-{place}-{number}.svg" for number in range(len(family.variants))]
        if family.parts(KINDS) and family.variants[0].problem.spec.figure:
            images |= {name: figures.as_svg(v).encode() for name, v in zip(names, family.variants, strict=True)}
        for part in family.parts(KINDS):
            groups.append(_group(f"{ident}_{place}{part.letter}", family, part, names))
            points += round(family.points[part.letter], 2)
            count += len(family.variants)
    assessment = _node("assessment", _node("section", *groups, ident="root_section"), ident=ident, title=title)
    about = {
        "title": title,
        "description": "",
        "quiz_type": "assignment",
        "points_possible": f"{points:g}",
        "allowed_attempts": "1",
    }
    documents = {
        "imsmanifest.xml": _manifest(ident, list(images)),
        f"{ident}/{ident}.xml": _node(
            "questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
        ),
        f"{ident}/assessment_meta.xml": _node(
            "quiz",
            *(_node(*field) for field in about.items()),
            identifier=ident,
            xmlns="http://canvas.instructure.com/xsd/cccv1p0",
        ),
    }
    files = {name: tostring(root, "UTF-8", xml_declaration=True) for name, root in documents.items()}
    return Quiz(
        zipped(files | images | {"non_cc_assessments/": b""}), count, tuple(left_out(families, KINDS, "Canvas"))
    )


def _manifest(ident: str, images: list[str]) -> Element:
    meta = f"{ident}/assessment_meta.xml"
    kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    resources = [
        _node(
            "resource",
            _node("file", href=f"{ident}/{ident}.xml"),
            _node("dependency", identifierref=f"{ident}_meta"),
            identifier=ident,
            type="imsqti_xmlv1p2",
        ),
        _node("resource", _node("file", href=meta), identifier=f"{ident}_meta", type=kind, href=meta),
        *(
            _node("resource", _node("file", href=name), identifier=f"{ident}_image{n}", type="webcontent", href=name)
            for n, name in enumerate(images)
        ),
    ]
    return _node(
        "manifest",
        _node("metadata", _node("schema", "IMS Content"), _node("schemaversion", "1.1.3")),
        _node("organizations"),
        _node("resources", *resources),
        identifier=f"{ident}_manifest",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )


def _group(ident: str, family: Family, part: Part, images: list[str]) -> Element:
    points = f"{round(family.points[part.letter], 2):g}"
    least = min(variant.keys[part.letter].tolerance for variant in family.variants)
    power = 3 * math.floor(math.log10(least / _LEAST_TOLERANCE) / 3) if 0 < least < _LEAST_TOLERANCE else 0
    selection = _node(
        "selection", _node("selection_number", "1"), _node("selection_extension", _node("points_per_item", points))
    )
    title = f"{family.name} ({part.letter})"
    items = (
        _item(f"{ident}_{number}", title, points, variant, part, _question(variant, part, image, power), power)
        for number, (variant, image) in enumerate(zip(family.variants, images, strict=True))
    )
    return _node("section", _node("selection_ordering", selection), *items, ident=ident, title=title)


def _question(variant: Variant, part: Part, image: str, power: int) -> Markup:
    """Groups draw on their own, so each question repeats the statement and the parts that lead up to it."""
    html = _WRITER.statement(variant, f"%24IMS-CC-FILEBASE%24/{image}")
    if others := leading_to(variant.problem, part):
        asks = Markup("<br>").join(_WRITER.in_full(variant, other) for other in others)
        html += Markup(
            "<p><small>Other parts, with the numbers above. They are not marked here.<br>{}</small></p>"
        ).format(asks)
    unit = unit_html(views.printed_unit(part))
    if power:
        unit = Markup("units of 10{} {}").format(units.superscript(str(power)), unit)
    return html + Markup("<p><b>{}</b>{}</p>").format(
        _WRITER.ask(variant, part), Markup(" Give the number alone, in {}.").format(unit.strip()) if unit else ""
    )


def _solution(variant: Variant, part: Part) -> str:
    """The working that leads to this part's answer, less its first steps if it would not fit."""
    steps = _COMPACT.steps(variant, part)
    last = max((n for n, (letters, _) in enumerate(steps) if part.letter in letters), default=len(steps) - 1)
    pieces = [str(piece) for _, piece in steps[: last + 1]]
    whole = "".join(pieces)
    shortened = (
        f"<p><i>The first {counted(cut, 'step')} of the working would not fit here.</i></p>{''.join(pieces[cut:])}"
        for cut in range(1, len(pieces) + 1)
    )
    return next(html for html in chain([whole], shortened) if len(html.encode()) <= _COMMENT_BYTES)


def _material(html: str) -> Element:
    return _node("material", _node("mattext", html, texttype="text/html"))


def _item(ident: str, title: str, points: str, variant: Variant, part: Part, question: Markup, power: int) -> Element:
    options = {f"{ident}_{letter}": text for letter, text in _WRITER.options(variant, part)}
    response, test = _choices(options, variant, part) if options else _number(variant, part, power)
    fields = {
        "question_type": _TYPES.get(part.kind, "numerical_question"),
        "points_possible": points,
        "original_answer_ids": ",".join(options) or f"{ident}_answer",
        "assessment_question_identifierref": f"{ident}_ref",
    }
    entries = (
        _node("qtimetadatafield", _node("fieldlabel", name), _node("fieldentry", text)) for name, text in fields.items()
    )
    always = (
        _node("conditionvar", _node("other")),
        _node("displayfeedback", feedbacktype="Response", linkrefid="general_fb"),
    )
    return _node(
        "item",
        _node("itemmetadata", _node("qtimetadata", *entries)),
        _node("presentation", _material(question), response),
        _node(
            "resprocessing",
            _node("outcomes", _node("decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")),
            _node("respcondition", *always, continue_="Yes"),
            _node(
                "respcondition",
                _node("conditionvar", *test),
                _node("setvar", "100", action="Set", varname="SCORE"),
                continue_="No",
            ),
        ),
        _node("itemfeedback", _node("flow_mat", _material(_solution(variant, part))), ident="general_fb"),
        ident=ident,
        title=title,
    )


def _number(variant: Variant, part: Part, power: int) -> tuple[Element, list[Element]]:
    key = variant.keys[part.letter]

    def bound(tag: str, value: float, rounding: str) -> Element:
        scaled = Decimal(repr(value)).scaleb(-power)
        return _node(tag, f"{(scaled / _PLACES).to_integral_value(rounding) * _PLACES:.4f}", respident=_RESPONSE)

    box = _node("render_fib", _node("response_label", ident="answer1"), fibtype="Decimal")
    bounds = [
        bound("vargte", key.value - key.tolerance, ROUND_FLOOR),
        bound("varlte", key.value + key.tolerance, ROUND_CEILING),
    ]
    return _node("response_str", box, ident=_RESPONSE, rcardinality="Single"), bounds


def _choices(options: dict[str, Markup], variant: Variant, part: Part) -> tuple[Element, list[Element]]:
    right = variant.keys[part.letter].value.split(", ")
    labels = _node(
        "render_choice", *(_node("response_label", _material(text), ident=name) for name, text in options.items())
    )
    picked = {name: _node("varequal", name, respident=_RESPONSE) for name in options}
    if part.kind == "choice":
        test = [node for name, node in picked.items() if name[-1] in right]
    else:
        test = [_node("and", *(node if name[-1] in right else _node("not", node) for name, node in picked.items()))]
    return _node(
        "response_lid", labels, ident=_RESPONSE, rcardinality="Single" if part.kind == "choice" else "Multiple"
    ), test
