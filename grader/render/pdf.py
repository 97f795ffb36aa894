"""HTML to PDF with WeasyPrint, which may load nothing but what is embedded in the page."""

import contextlib
import io
import logging
import sys
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from grader.errors import InputError

_READ_ONLY = 1
_HIDDEN = 2


def pango_command() -> str:
    """The command that installs Pango on this system."""
    import shutil

    if sys.platform == "darwin":
        return "brew install pango"
    if sys.platform == "win32":
        return "pacman -S mingw-w64-x86_64-pango (in MSYS2)"
    commands = {"dnf": "sudo dnf install pango", "pacman": "sudo pacman -S pango", "apk": "sudo apk add pango"}
    found = (command for manager, command in commands.items() if shutil.which(manager))
    return next(found, "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0")


@cache
def engine() -> Any:
    try:
        # WeasyPrint prints advice of its own to standard output when Pango is missing.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise InputError(f"PDF output needs Pango. Install it with `{pango_command()}`, or ask for HTML.") from None
    return weasyprint


class _MissingGlyphs(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if ".notdef" in (message := record.getMessage()):
            self.characters.update(message.partition('"')[2].rpartition('"')[0])


class Printer:
    """Keeps the fonts, the parsed stylesheet and the images from one page to the next."""

    def __init__(self, css: str) -> None:
        self._weasyprint = engine()
        from weasyprint.text.fonts import FontConfiguration

        self._fetcher = self._weasyprint.urls.URLFetcher(allowed_protocols=("data",), allow_redirects=False)
        self._fonts = FontConfiguration()
        self._style = self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)
        self._images: dict[str, Any] = {}
        self.missing = ""
        """The characters of the last page for which no installed font has a shape."""

    def pdf(self, html: str, fields: Mapping[str, str] | None = None) -> bytes:
        listener, logger = _MissingGlyphs(), logging.getLogger("weasyprint")
        logger.addHandler(listener)
        try:
            return self._weasyprint.HTML(string=html, url_fetcher=self._fetcher).write_pdf(
                font_config=self._fonts,
                stylesheets=[self._style],
                cache=self._images,
                pdf_forms=fields is not None,
                finisher=partial(_finish_form, fields) if fields is not None else None,
            )
        finally:
            logger.removeHandler(listener)
            self.missing = "".join(sorted(listener.characters))


def _finish_form(fields: Mapping[str, str], _document: Any, pdf: Any) -> None:
    """Say whose sheet this is twice over, since viewers drop one or the other, and type answers in Helvetica."""
    import pydyf

    pdf.info.update({f"grader{name}": pydyf.String(value) for name, value in fields.items()})
    form = pdf.catalog.get("AcroForm")
    if form is None:
        return
    # Every viewer can type in a standard font; several cannot in an embedded one.
    font = pydyf.Dictionary(
        {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica", "Encoding": "/WinAnsiEncoding"}
    )
    pdf.add_object(font)
    form["DR"] = pydyf.Dictionary({"Font": pydyf.Dictionary({"Helv": font.reference})})
    form["DA"] = pydyf.String("/Helv 10 Tf 0 g")
    for item in pdf.objects:
        if isinstance(item, dict) and item.get("FT") == "/Tx":
            item["DA"] = form["DA"]
    page: Any = next(item for item in pdf.objects if isinstance(item, dict) and item.get("Type") == "/Page")
    for name, value in fields.items():
        widget = {"Type": "/Annot", "Subtype": "/Widget", "Rect": pydyf.Array([0, 0, 1, 1]), "P": page.reference}
        text = {"FT": "/Tx", "T": pydyf.String(name), "V": pydyf.String(value), "DA": form["DA"]}
        field = pydyf.Dictionary({**widget, **text, "F": _HIDDEN, "Ff": _READ_ONLY})
        pdf.add_object(field)
        page.setdefault("Annots", pydyf.Array()).append(field.reference)
        form["Fields"].append(field.reference)


def font_advice(characters: str) -> str:
    """Which font to install for characters that have no shape."""
    import unicodedata

    scripts = {unicodedata.name(character, "UNKNOWN").split()[0].title() for character in characters}
    names = sorted({"CJK" if script in ("Cjk", "Hiragana", "Katakana", "Hangul") else script for script in scripts})
    fonts = " and ".join(f"Noto Sans {name}" for name in names)
    return f"Install the font {fonts}, delete that handout and run this again."
