"""HTML to PDF with WeasyPrint, which may load nothing but what is embedded in the page."""

import contextlib
import gc
import io
import logging
import re
import sys
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from grader.errors import InputError
from grader.render.reuse import Layouts

_SPACE_BEFORE_TAG = re.compile(r"(?<=[^> \n]) (?=<(?:i|b|span|small|img)[ >])")
_QUANTITY = re.compile(r'<span class="q">([^< ]*)</span>')
_BREAK_AFTER = re.compile(r"[/−·)](?=.)")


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
    # It warns on every page where HarfBuzz-Subset is missing. The warning that users need is caught by `Printer`.
    logging.getLogger("weasyprint").propagate = False
    return weasyprint


class _MissingGlyphs(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if ".notdef" in (message := record.getMessage()):
            self.characters.update(message.partition('"')[2].rpartition('"')[0].strip())


class Printer:
    """Keeps the fonts, the parsed stylesheet and the images from one page to the next."""

    def __init__(self, css: str, *, reuse_layouts: bool) -> None:
        self._layouts = Layouts() if reuse_layouts else None
        self._weasyprint = engine()
        from weasyprint.text.fonts import FontConfiguration

        self._fetcher = self._weasyprint.urls.URLFetcher(allowed_protocols=("data",), allow_redirects=False)
        self._fonts = FontConfiguration()
        self._style = self._weasyprint.CSS(string=css, font_config=self._fonts, url_fetcher=self._fetcher)
        self._images: dict[str, Any] = {}
        self.missing = ""
        """The characters of the last page for which no installed font has a shape."""

    def pdf(self, html: str, fields: Mapping[str, str] | None = None) -> bytes:
        from grader.render.forms import add_form

        listener, logger = _MissingGlyphs(), logging.getLogger("weasyprint")
        logger.addHandler(listener)
        html = _for_weasyprint(html)
        # Layout makes many objects and frees none until it ends, so collecting meanwhile is wasted work.
        gc.disable()
        try:
            document = self._layouts.render(html, self._lay_out) if self._layouts else self._lay_out(html)
            return document.write_pdf(finisher=partial(add_form, fields) if fields is not None else None)
        finally:
            gc.enable()
            logger.removeHandler(listener)
            self.missing = "".join(sorted(listener.characters))

    def _lay_out(self, html: str) -> Any:
        page = self._weasyprint.HTML(string=html, url_fetcher=self._fetcher)
        return page.render(font_config=self._fonts, stylesheets=[self._style], cache=self._images)


def _for_weasyprint(html: str) -> str:
    # Word joiners hold a quantity together as its span does, and are far quicker to lay out.
    html = _QUANTITY.sub(lambda span: _BREAK_AFTER.sub("\\g<0>\u2060", span[1]), html)
    # Where only a space before a tag overflows a line, WeasyPrint breaks after the line's first word.
    return _SPACE_BEFORE_TAG.sub(" \u200b", html)


def font_advice(characters: str) -> str:
    """Which font to install for characters that have no shape."""
    import unicodedata

    scripts = {unicodedata.name(character, "UNKNOWN").split()[0].title() for character in characters}
    names = sorted({"CJK" if script in ("Cjk", "Hiragana", "Katakana", "Hangul") else script for script in scripts})
    fonts = " and ".join(f"Noto Sans {name}" for name in names)
    return f"Install the font {fonts}, delete that handout and run this again."
