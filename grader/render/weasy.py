"""HTML to PDF with WeasyPrint, for an instructor's own templates and whatever else the press cannot set.

It may load nothing but what is embedded in the page. Only its public interface is used.
"""

import contextlib
import gc
import io
import logging
import os
import re
import sys
from collections.abc import Mapping
from functools import cache, partial
from html import unescape
from typing import Any

import pydyf

from grader.errors import InputError
from grader.render import forms
from grader.render.press.objects import Shared, text
from grader.render.press.tags import BOX_PREFIX

_SPACE_BEFORE_TAG = re.compile(r"(?<=[^> \n]) (?=<(?:i|b|span|small|img)[ >])")
_QUANTITY = re.compile(r'<span class="q">([^< ]*)</span>')
_BREAK_AFTER = re.compile(r"[/−·)](?=.)")
_BOX = re.compile(rf'<div (?:[^>]* )?id="{BOX_PREFIX}([^"]+)"[^>]*>')
_SPOT = '<img alt="{}" style="display:block;width:1px;height:1px;margin-bottom:-1px" src="data:image/svg+xml,{}">'
_EMPTY_PICTURE = "%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"
_POINTS_PER_PIXEL = 0.75
_HOMEBREW = ("/opt/homebrew/lib", "/usr/local/lib", "/opt/local/lib")


def pango_advice() -> str:
    """How to install Pango on this system."""
    import shutil

    if sys.platform == "darwin":
        return (
            "Install it with `brew install pango`. If it is installed, set DYLD_FALLBACK_LIBRARY_PATH to "
            "`$(brew --prefix)/lib`, and check that Python and Homebrew are both for this Mac's processor."
        )
    if sys.platform == "win32":
        return (
            "Install it with `pacman -S mingw-w64-x86_64-pango` in MSYS2. If it is installed, set "
            "WEASYPRINT_DLL_DIRECTORIES to its folder, such as C:\\msys64\\mingw64\\bin."
        )
    commands = {"dnf": "sudo dnf install pango", "pacman": "sudo pacman -S pango", "apk": "sudo apk add pango"}
    found = (command for manager, command in commands.items() if shutil.which(manager))
    return (
        f"Install it with `{next(found, 'sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0')}`."
    )


@cache
def engine() -> Any:
    if sys.platform == "darwin":
        # ctypes looks here for a library that the system's loader does not find, as it does not find Homebrew's.
        known = os.environ.get("DYLD_FALLBACK_LIBRARY_PATH", "").split(":")
        os.environ["DYLD_FALLBACK_LIBRARY_PATH"] = ":".join(filter(None, [*known, *_HOMEBREW, "/usr/lib"]))
    try:
        # WeasyPrint prints advice of its own to standard output when Pango is missing.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        raise InputError(
            "This PDF needs Pango, as do those made from your own templates: "
            f"{str(error).partition(': ')[0]}. {pango_advice()} Or ask for HTML. More help: "
            "https://doc.courtbouillon.org/weasyprint/stable/first_steps.html#troubleshooting"
        ) from None
    # It warns on every page where HarfBuzz-Subset is missing. The warning that users need is caught by `Weasy`.
    logging.getLogger("weasyprint").propagate = False
    return weasyprint


class _MissingGlyphs(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if ".notdef" in (message := record.getMessage()):
            self.characters.update(message.partition('"')[2].rpartition('"')[0].strip())


class Weasy:
    """Keeps the fonts and the parsed stylesheet from one page to the next."""

    def __init__(self, css: str) -> None:
        self._weasyprint = engine()
        from weasyprint.text.fonts import FontConfiguration

        self._fetcher = self._weasyprint.urls.URLFetcher(allowed_protocols=("data",), allow_redirects=False)
        self._fonts = FontConfiguration()
        self._style = self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)

    def pdf(self, html: str, identity: Mapping[str, str] | None, zoom: float) -> tuple[bytes, str]:
        """The file, and the characters for which no installed font has a shape."""
        listener, logger = _MissingGlyphs(), logging.getLogger("weasyprint")
        logger.addHandler(listener)
        tooltips = {box[1]: unescape("".join(re.findall(r' title="([^"]*)"', box[0]))) for box in _BOX.finditer(html)}
        # Layout makes many objects and frees none until it ends, so collecting meanwhile is wasted work.
        gc.disable()
        try:
            page = self._weasyprint.HTML(string=_prepared(html, identity is not None), url_fetcher=self._fetcher)
            document = page.render(font_config=self._fonts, stylesheets=[self._style])
            finisher = partial(_finish, identity, tooltips, zoom)
            data = document.write_pdf(zoom=zoom, finisher=finisher, pdf_variant="pdf/ua-1")
        finally:
            gc.enable()
            logger.removeHandler(listener)
        return data, "".join(sorted(listener.characters))


def _prepared(html: str, is_form: bool) -> str:
    # Word joiners hold a quantity together as its span does, and are far quicker to lay out.
    html = _QUANTITY.sub(lambda span: _BREAK_AFTER.sub("\\g<0>\u2060", span[1]), html)
    # Where only a space before a tag overflows a line, WeasyPrint breaks after the line's first word.
    html = _SPACE_BEFORE_TAG.sub(" \u200b", html)
    # Tags do not say which element they came from, so an empty picture marks each box's place among them.
    return _BOX.sub(lambda box: box[0] + _SPOT.format(BOX_PREFIX + box[1], _EMPTY_PICTURE) * is_form, html)


class _Written(pydyf.Object):  # type: ignore[misc]
    """An object that is already in PDF's syntax."""

    def __init__(self, pdf: Any, written: bytes) -> None:
        super().__init__()
        self._written = written
        pdf.add_object(self)

    @property
    def data(self) -> bytes:
        return self._written

    @property
    def compressible(self) -> bool:
        return not self._written.endswith(b"endstream")


def _shared(pdf: Any, shared: Shared) -> int:
    entries = shared.entries % tuple(_shared(pdf, child) for child in shared.children)
    if shared.packed is None:
        return _Written(pdf, b"<<%s>>" % entries).number
    stream = b"<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream" % (
        entries,
        len(shared.packed),
        shared.packed,
    )
    return _Written(pdf, stream).number


def _finish(
    identity: Mapping[str, str] | None, tooltips: Mapping[str, str], zoom: float, document: Any, pdf: Any
) -> None:
    """Add the fields. `identity` goes in hidden fields and in the metadata: viewers drop one or the other."""
    dictionaries: list[Any] = [item for item in pdf.objects if isinstance(item, dict)]
    figures = [item for item in dictionaries if item.get("S") == "/Figure"]
    for figure in figures:
        figure["S"] = "/Figure" if "Alt" in figure else "/NonStruct"
    pages = [item for item in dictionaries if item.get("Type") == "/Page"]
    for page in pages:
        # A program that flattens the answers draws on after the page, in whatever frame the page left.
        ink = pdf.objects[int(page["Contents"].split()[0])].stream
        ink[:] = [b"q", *ink, b"Q"]
    if identity is None:
        return
    spots = {(figure["Pg"], figure["Alt"].string): figure for figure in figures if "Alt" in figure}
    parents, fields = next(item["Nums"] for item in dictionaries if "Nums" in item), []
    font = _shared(pdf, forms.typing_font())

    def add(page: Any, entries: bytes) -> Any:
        field = _Written(pdf, b"<<%s/P %s>>" % (entries, page.reference))
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        fields.append(field.number)
        return field

    for page, laid_out in zip(pages, document.pages, strict=True):
        for anchor, (left, top, right, bottom) in laid_out.anchors.items():
            if not anchor.startswith(BOX_PREFIX):
                continue
            label, scale = anchor.removeprefix(BOX_PREFIX), _POINTS_PER_PIXEL * zoom
            blank = _shared(pdf, forms.blank(scale * (right - left), scale * (bottom - top), font))
            corners = left, laid_out.height - bottom, right, laid_out.height - top
            entries = forms.box(label, tooltips.get(label, ""), zoom, blank)
            entries += b"/Rect[%.2f %.2f %.2f %.2f]" % tuple(scale * corner for corner in corners)
            spot = spots.get((page.reference, anchor))
            field = add(page, entries + (b"/StructParent %d" % (len(parents) // 2) if spot else b""))
            if spot:
                widget = b"<</Type/OBJR/Obj %s/Pg %s>>" % (field.reference, page.reference)
                tag = _Written(pdf, b"<</S/Form/P %s/Pg %s/K[%s]>>" % (spot.reference, page.reference, widget))
                parents += [len(parents) // 2, tag.reference]
                spot["S"] = "/Div"
                spot["K"].append(tag.reference)
                del spot["Alt"], spot["A"]
    for name, value in identity.items():
        add(pages[0], forms.hidden(name, value))
        pdf.info[f"grader{name}"] = text(value)
    pdf.catalog["AcroForm"] = forms.form(fields, font)
