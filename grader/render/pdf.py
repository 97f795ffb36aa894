"""HTML to PDF: by the press where it can, which is quick, and by WeasyPrint otherwise."""

import logging
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import TYPE_CHECKING

from grader.errors import InputError
from grader.render.press import document
from grader.render.press.css import UnsupportedError
from grader.render.press.fonts import NoGlyphError

if TYPE_CHECKING:
    from grader.render.weasy import Weasy

_LOG = logging.getLogger(__name__)


class Printer:
    def __init__(self, css: str | None, css_with_fonts: Callable[[], str]) -> None:
        """The press is given `css`; without it, every page goes to WeasyPrint."""
        self._css, self._css_with_fonts = css, css_with_fonts
        self.missing = ""
        """The characters of the last page for which no installed font has a shape."""

    def pdf(self, html: str, fields: Mapping[str, str] | None = None, zoom: float = 1) -> bytes:
        self.missing = ""
        while self._css is not None:
            try:
                return document.pdf(html, self._css, fields, zoom)
            except NoGlyphError as error:
                if _has_pango() or error.letter not in html:
                    break
                # One name, or one emoji in an answer, must not stop a whole class's pages.
                html, self.missing = html.replace(error.letter, "?"), self.missing + error.letter
            except UnsupportedError as error:
                _LOG.debug("WeasyPrint sets this page, because of %s.", error)
                break
        data, self.missing = self._weasy.pdf(html, fields, zoom)
        return data

    @cached_property
    def _weasy(self) -> "Weasy":
        from grader.render.weasy import Weasy

        return Weasy(self._css_with_fonts())


@cache
def _has_pango() -> bool:
    from grader.render.weasy import engine

    try:
        engine()
    except InputError:
        return False
    return True


def font_advice(characters: str) -> str:
    """Which font to install for characters that have no shape."""
    import unicodedata

    if not _has_pango():
        from grader.render.weasy import pango_advice

        return f"That needs Pango. {pango_advice()} Then delete that handout and run this again."
    scripts = {unicodedata.name(character, "UNKNOWN").split()[0].title() for character in characters}
    names = sorted({"CJK" if script in ("Cjk", "Hiragana", "Katakana", "Hangul") else script for script in scripts})
    fonts = " and ".join(f"Noto Sans {name}" for name in names)
    return f"Install the font {fonts}, delete that handout and run this again."
