"""One spelling for the many characters that keyboards, calculators and word processors give for the same sign."""

import re
import unicodedata

from grader.marking.reading.errors import AnswerError

MAX_LENGTH = 500
MAX_NESTING = 20

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ"
_RAISED_FRACTION = re.compile("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)[/⁄]([₀-₉]+)")
# No font has a raised decimal point or slash, so an ordinary one between raised digits is part of the power.
_SUPERSCRIPT = re.compile(f"(?:\\^|(?<=[A-Za-z0])-)?[{_RAISED}⁽⁾](?:[{_RAISED}⁽⁾]|[.·˙/ᐟ](?=[{_RAISED}]))*")
_SUBSCRIPT = re.compile("[₀-₉ₐ-ₜᵢ-ᵥ]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_RAISED_ZERO = re.compile(f"(?<![{_RAISED}])(?<![x×*·]10)(?<![x×*·] 10)⁰(?= ?[CF]\\b)")
# A middle dot is a decimal point where no one would mean a product: in 0·45, 1·05 and 4·5×10³, but not in 4·5.
_RAISED_POINT = re.compile(
    r"(?<![\w.,·^])(?:(0)·(?=\d)(?!10\^)|(\d+)·(?=0\d*(?![.,\d])|\d+(?: ?[*x] ?10\^|[eE][-+]?\d)))"
)
_LINES_OF_DIGITS = re.compile(r"(?<=\d)\s*[\t\r\n]\s*(?=\d)")
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒―﹣－˗➖ー", "-"),
        **dict.fromkeys("⋅∙•・･", "·"),
        **dict.fromkeys("×✕✖⨯∗⁎", "*"),
        **dict.fromkeys("⁄∕÷ᐟ", "/"),
        **dict.fromkeys("º˚ᵒ∘◦", "°"),
        **dict.fromkeys("’‘′´ʼ`", "'"),
        **dict.fromkeys("“”″„", '"'),
        **dict.fromkeys("≃≅", "≈"),
        **dict.fromkeys("˙。٫", "."),
        **dict.fromkeys("∼˜", "~"),
        **dict.fromkeys("∆△", "Δ"),
        **dict(zip("АВСЕКРаехᴇ", "ABCEKPaexE", strict=True)),
        "⏨": "e",
        "٪": "%",
        "、": ",",
        "ˆ": "^",
    }
)


def plain(text: str) -> str:
    """An answer in plain characters with single spaces. Refuses one that is blank or too long."""
    if len(text) > MAX_LENGTH:
        raise AnswerError("unreadable", f"The answer is longer than {MAX_LENGTH} characters. Give the result alone.")
    text = folded(text)
    if not text:
        raise AnswerError("blank", "No answer was given.")
    if len(text) > 4 * MAX_LENGTH:
        raise AnswerError("unreadable", "The answer has too many special characters. Type it in plain text.")
    return text


def folded(text: str) -> str:
    """Text in plain characters: `3.5×10⁻⁴` becomes `3.5*10^(-4)`."""
    if not text.isascii():
        text = "".join(char for char in text if not _is_invisible(char))
        text = re.sub(f"(?:¯|\\^-)(?=[{_RAISED}])", "⁻", text)
        text = re.sub(r"⁻(?=[.0-9])", "-", text)  # A calculator's own minus sign.
        # NFKC alone would turn 10³ into 103 and 1½ into 11/2.
        text = _RAISED_FRACTION.sub(lambda match: f" {_compatible(match[1])}/{_compatible(match[2])} ", text)
        text = _VULGAR.sub(r" \g<0> ", _RAISED_ZERO.sub("°", text))
        text = _SUPERSCRIPT.sub(_power, text)
        text = _SUBSCRIPT.sub(r"_{\g<0>}", text)
        text = _compatible(text.translate(_SIGNS)).translate(_SIGNS)
        text = "".join(str(unicodedata.decimal(char)) if char.isdecimal() else char for char in text)
        text = _RAISED_POINT.sub(r"\1\2.", text)
    if not text.isprintable():
        # Digits on two lines, or in two cells, are two numbers and not groups of thousands.
        text = _LINES_OF_DIGITS.sub("; ", text)
    return " ".join(text.split())


def _power(match: re.Match[str]) -> str:
    power = _compatible(match[0].lstrip("^").replace("·", ".").replace("˙", "."))
    return f"^{power}" if power.startswith("(") and power.endswith(")") else f"^({power})"


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _is_invisible(char: str) -> bool:
    return unicodedata.category(char) == "Cf" or "\ufe00" <= char <= "\ufe0f"
