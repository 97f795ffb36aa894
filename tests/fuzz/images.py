"""Fuzz targets: an author's image, and a booklet section."""

import io
from contextlib import suppress

from PIL import Image

SVG = b"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 40"><style>.a{fill:url(#p)}</style>
<defs><path id="p" d="M0 0h9"/></defs><switch><text class="a">T</text></switch><use href="#p"/></svg>"""
SECTION = b"title: T\ntext: |\n  [[eq:a]].\n\n  [a] Law\n  $$x \\qquad y$$\n\n  | a |\ncharts: [pipes.friction]"


def picture(kind):
    out = io.BytesIO()
    Image.new("RGB", (8, 6), "red").save(out, kind)
    return out.getvalue()


def image(data, scratch):
    from grader.bank.specs.images import embedded, printed_size, read_image

    found = None
    with suppress(ValueError):
        found = read_image(data)
    if found:
        assert b"<script" not in embedded(found.uri).data or found.media_type != "image/svg+xml"
        assert min(printed_size(found)) >= 20


def section(data, scratch):
    from grader.bank.specs.booklet import booklet_for
    from grader.bank.specs.catalogue import Bank
    from grader.errors import InputError
    from grader.render.booklet import booklet_context

    (scratch / "booklet").mkdir(exist_ok=True)
    (scratch / "booklet" / "own.yaml").write_bytes(data)
    with suppress(InputError):
        booklet_context(booklet_for(Bank([scratch]), [], ["own"]))


TARGETS = {"image": (image, [SVG, picture("PNG"), picture("JPEG")]), "booklet-section": (section, [SECTION])}
