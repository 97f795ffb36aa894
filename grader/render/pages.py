"""Filling the page templates. They run in jinja2's sandbox, so an instructor can use a stranger's."""

import math
import re
from base64 import b64encode
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from grader import bundled_files
from grader.bank.specs.catalogue import inside
from grader.errors import InputError
from grader.files.text import read_text

if TYPE_CHECKING:
    from grader.render.pdf import Printer

Format = Literal["pdf", "html"]

STYLESHEETS = ("print.css", "working.css")

LARGE_PRINT = 1.5
"""How much a large-print page is enlarged. Its text, which large.css makes 12 pt, comes out at 18 pt."""

_LANDSCAPE = {"A4": (841.89, 595.276), "letter": (792, 612)}


class _Sandbox(ImmutableSandboxedEnvironment):
    # Powers and products are how a template would build a huge value in one step.
    intercepted_binops = frozenset({"**", "*"})

    def call_binop(self, context: Any, operator: str, left: Any, right: Any) -> Any:
        if not all(isinstance(side, int | float) for side in (left, right)):
            raise jinja2.TemplateRuntimeError(f"{operator} takes numbers only")
        return float(left) * right if operator == "*" else math.pow(left, right)


class Pages:
    """The bundled templates, with those in `overrides` taking their place."""

    def __init__(self, overrides: Path | None = None) -> None:
        if overrides and not overrides.is_dir():
            raise InputError(f"{overrides}: no such folder. --templates takes a folder of page templates.")
        self._folders = [*([overrides] if overrides else []), bundled_files.TEMPLATES]
        self._environment = _Sandbox(
            loader=jinja2.FunctionLoader(self._source),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )

    def fill(self, template: str, **context: Any) -> str:
        try:
            return self._environment.get_template(template).render(**context)
        except jinja2.TemplateSyntaxError as error:
            raise InputError(f"template {error.name}, line {error.lineno}: {error.message}. Mend it there.") from None
        except (jinja2.TemplateError, ArithmeticError, TypeError, ValueError, RecursionError) as error:
            raise InputError(f"template {template}: {error}. docs/instructor.md says what a page can use.") from None

    def make(self, template: str, form: Format, fields: dict[str, str] | None = None, **context: Any) -> bytes:
        """A page as one self-contained file. With `fields`, a PDF is fillable and carries them hidden."""
        html = self.fill(template, style=self._embedded_style if form == "html" else "", **context)
        zoom = LARGE_PRINT if getattr(context.get("heading"), "large_print", False) else 1
        if zoom != 1:
            # On its side, the paper is wide enough for every figure and table to grow with the text.
            width, height = (side / zoom for side in _LANDSCAPE[context["heading"].paper])
            setting = f"@page {{ size: {width:.3f}pt {height:.3f}pt }}" if form == "pdf" else f"html {{ zoom: {zoom} }}"
            html = html.replace("</head>", f"<style>{self._source('large.css')}{setting}</style></head>", 1)
        return html.encode() if form == "html" else self.printer.pdf(html, fields, zoom)

    @cached_property
    def printer(self) -> "Printer":
        from grader.render.pdf import Printer

        # The press knows only the bundled fonts, and is held against WeasyPrint only on the bundled templates.
        return Printer(self._style if len(self._folders) == 1 else None, lambda: self._embedded_style)

    @cached_property
    def _style(self) -> str:
        return "".join(self._source(name) or "" for name in STYLESHEETS)

    @cached_property
    def _embedded_style(self) -> Markup:
        def embed(match: re.Match[str]) -> str:
            font = self._find(match[1])
            return f'url("data:font/woff2;base64,{b64encode(font.read_bytes()).decode()}")' if font else match[0]

        css = re.sub(r'url\("(fonts/[\w-]+\.woff2)"\)', embed, self._style)
        return Markup(css.replace("</", r"<\/"))

    def _find(self, name: str) -> Path | None:
        if not re.fullmatch(r"[\w-]+(/[\w-]+)*\.\w+", name):
            return None
        return next((inside(folder / name, folder) for folder in self._folders if (folder / name).is_file()), None)

    def _source(self, name: str) -> str | None:
        return read_text(path) if (path := self._find(name)) else None


@cache
def pages(overrides: Path | None = None) -> Pages:
    """One set of pages a process, so that fonts and styles are loaded once."""
    return Pages(overrides)


def format_of(path: Path) -> Format:
    if path.suffix.lower() not in (".pdf", ".html"):
        raise InputError(f"{path}: name a file that ends in .pdf or .html.")
    return "pdf" if path.suffix.lower() == ".pdf" else "html"
