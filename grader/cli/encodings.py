"""Output in an old code page, as on Windows when it goes to a file. What the page lacks is spelt out."""

import io
import re
import sys
import unicodedata

_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "₀₁₂₃₄₅₆₇₈₉"
_PLAIN = str.maketrans(_RAISED + _LOWERED, "0123456789+-n0123456789")
_SPELT = {
    **dict.fromkeys("−–—‑", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”″", '"'),
    **dict.fromkeys("·⋅∙", "*"),
    **dict.fromkeys("⁄∕", "/"),
    "×": "x",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "≠": "!=",
    "±": "+/-",
    "→": "->",
    "∞": "infinity",
    "°": "deg",
    "∑": "Sum",
    "∫": "integral",
    "∂": "d",
    "∝": " proportional to ",
    "…": "...",
    "λ": "lambda",
    "\u0307": "dot",
    "\u0304": "bar",
    "\u2060": "",
    "\u200b": "",
}


def spelt_out(text: str, encoding: str) -> str:
    def fits(some: str) -> bool:
        return some.encode(encoding, "ignore").decode(encoding) == some

    def spelt(found: re.Match[str]) -> str:
        some = found[0]
        if fits(some):
            return some
        if some[0] in _RAISED + _LOWERED:
            return ("^" if some[0] in _RAISED else "_") + some.translate(_PLAIN)
        if some in _SPELT:
            return _SPELT[some]
        parts = unicodedata.normalize("NFKD", some)
        if greek := re.match(r"GREEK (SMALL|CAPITAL) LETTER (\w+)$", unicodedata.name(parts[0], "")):
            # In a unit, the micro sign is written u.
            is_prefix = greek[2] == "MU" and re.match(r"(m|g|s|L|Pa)\b", text[found.end() :])
            return "u" if is_prefix else greek[2].lower() if greek[1] == "SMALL" else greek[2].title()
        kept = "".join(char if fits(char) else _SPELT.get(char, "") for char in parts)
        return kept or "?"

    return re.sub(f"[{_RAISED}]+|[{_LOWERED}]+|[^\0-\x7f]", spelt, text)


class _Spelling(io.TextIOWrapper):
    def write(self, text: str) -> int:
        return super().write(spelt_out(text, self.encoding))


def keep_output_legible() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if not isinstance(stream, io.TextIOWrapper) or isinstance(stream, _Spelling):
            continue
        if stream.encoding.lower().startswith("utf"):
            stream.reconfigure(errors="replace")
        else:
            encoding = stream.encoding
            setattr(sys, name, _Spelling(stream.detach(), encoding, "replace", line_buffering=True))
