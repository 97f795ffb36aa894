"""Making a laid-out page fillable.

WeasyPrint's own forms embed a whole font for typing in, which is slow and which several viewers cannot use. These
fields take Helvetica, which every viewer has.
"""

from collections.abc import Mapping
from typing import Any

import pydyf

BOX_PREFIX = "answer-"
"""An element whose id is `answer-1a` becomes the field `1a`."""

_POINTS_PER_PIXEL = 0.75
_READ_ONLY, _HIDDEN, _PRINTED = 1, 2, 4
_TYPE = pydyf.String("/Helv 10 Tf 0 g")


def add_form(identity: Mapping[str, str], document: Any, pdf: Any) -> None:
    """A WeasyPrint finisher. `identity` goes in hidden fields and in the metadata: viewers drop one or the other."""
    font = pydyf.Dictionary(
        {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
    )
    pdf.add_object(font)
    fields = pydyf.Array()
    resources = pydyf.Dictionary({"Font": pydyf.Dictionary({"Helv": font.reference})})
    pdf.catalog["AcroForm"] = pydyf.Dictionary(
        {"Fields": fields, "DR": resources, "DA": _TYPE, "NeedAppearances": "true"}
    )
    pages: list[Any] = [item for item in pdf.objects if isinstance(item, dict) and item.get("Type") == "/Page"]

    def add(page: Any, name: str, value: str, rectangle: list[float], **more: Any) -> None:
        widget = {"Type": "/Annot", "Subtype": "/Widget", "Rect": pydyf.Array(rectangle), "P": page.reference}
        field = pydyf.Dictionary(
            {**widget, "FT": "/Tx", "T": pydyf.String(name), "V": pydyf.String(value), "DA": _TYPE, **more}
        )
        pdf.add_object(field)
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        fields.append(field.reference)

    for page, laid_out in zip(pages, document.pages, strict=True):
        for anchor, (left, top, right, bottom) in laid_out.anchors.items():
            if anchor.startswith(BOX_PREFIX):
                label, corners = (
                    anchor.removeprefix(BOX_PREFIX),
                    [left, laid_out.height - bottom, right, laid_out.height - top],
                )
                add(
                    page,
                    label,
                    "",
                    [_POINTS_PER_PIXEL * n for n in corners],
                    F=_PRINTED,
                    TU=pydyf.String(f"Answer to {label}"),
                )
    for name, value in identity.items():
        add(pages[0], name, value, [0, 0, 1, 1], F=_HIDDEN, Ff=_READ_ONLY)
        pdf.info[f"grader{name}"] = pydyf.String(value)
