"""TeX as MathML and as plain text, and the TeX for a name."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

MAX_LENGTH = 2000

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_LETTERS = {name: f"\\{name}" for name in _GREEK.split()} | {"lam": r"\lambda", "eps": r"\epsilon"}
_GROUPS = {"Re", "Pr", "Nu", "Bi", "Fo", "Ma", "He", "Ra", "Gr", "Ar", "Kn", "Gz"}
_DIFFERENCES = {"dp", "dT", "dz", "dH", "dh", "dt", "dx"}
_RAISED = dict(zip("0123456789+−-()n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ⁿ", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
_ACCENTS = {"˙": "\u0307", "¯": "\u0304", "―": "\u0304", "^": "\u0302", "~": "\u0303"}
_FUNCTIONS = {"ln", "exp", "sin", "cos", "tan", "tanh", "cosh", "coth", "arctan", "arcsin"}
_PARTING = "\x00"
"""Marks the end of a script or of a function's name."""
SPACED_OPERATORS = frozenset("=<>≤≥≈≠+−×→∝≪≫")


def symbol_for(name: str) -> str:
    r"""TeX for a name: `rho_s` is \rho_s, `T1` is T_1, `dp` is \Delta p, and `mdot` is \dot{m}."""
    owner, _, name = name.rpartition(".")
    head, *tails = re.sub(r"_(dot|bar|hat)(?=_|$)", r"\1", name, count=1).split("_")
    if is_starred := "star" in tails:
        tails.remove("star")
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, tails = numbered[1], [numbered[2], *tails]
    below = ",".join(_letters(tail, below=True) for tail in [*tails, owner.replace("_", "")] if tail)
    if accented := re.fullmatch(r"(.+)(dot|bar|hat)", head):
        head = f"\\{accented[2]}{{{_letters(accented[1])}}}"
    else:
        head = rf"\Delta {head[1]}" if head in _DIFFERENCES else _letters(head)
    return head + (f"_{{{below}}}" if below else "") + "^*" * is_starred


@lru_cache(maxsize=4096)
def subscripted(tex: str, below: str) -> str:
    """A symbol with one more subscript."""
    found = re.fullmatch(r"(.+?)_(\w|\{(?:[^{}]|\{[^{}]*\})*\})(\^\S+|'*)", tex)
    if found:
        return f"{found[1]}_{{{found[2][1:-1] if len(found[2]) > 1 else found[2]},{below}}}{found[3]}"
    return f"({tex})_{{{below}}}" if "_" in tex or "'" in tex else f"{tex}_{{{below}}}"


def _letters(word: str, *, below: bool = False) -> str:
    # As a subscript, `lam` is laminar.
    greek = None if below and word == "lam" else _LETTERS.get(word)
    return greek or (word if len(word) == 1 or word.isdigit() or word in _GROUPS else rf"\mathrm{{{word}}}")


@lru_cache(maxsize=8192)
def mathml(tex: str) -> Element:
    """The formula as a MathML tree without namespaces. Treat it as read-only: it is cached."""
    from latex2mathml.converter import convert

    if len(tex) > MAX_LENGTH or re.search(r"\\(newcommand|def|newenvironment|href|style|DeclareMathOperator)\b", tex):
        raise ValueError(f"a formula may be {MAX_LENGTH} characters long, and may not define commands or links.")
    try:
        tree = fromstring(re.sub(r' xmlns="[^"]*"', "", convert(tex)))
    except (ParseError, Exception) as error:  # the converter's errors share no base class
        raise ValueError(f'cannot typeset "{tex[:80]}". Check its braces and commands.') from error
    if unknown := re.search(r"\\[A-Za-z]+", "".join(tree.itertext())):
        raise ValueError(f'cannot typeset {unknown[0]} in "{tex[:80]}". Use another command.')
    return tree


@lru_cache(maxsize=8192)
def plain(tex: str) -> str:
    """A formula on one line of text, for terminals and for those who cannot see it."""
    text = " ".join(_parted(_flatten(mathml(tex))).split())
    return re.sub(r"(?<=\() | (?=[),;])", "", re.sub(r"(^|[(=<>] ?)− ", r"\1−", text.replace("( −", "(−")))


@lru_cache(maxsize=1024)
def raised(text: str) -> str:
    return _script(text, _RAISED, "^").rstrip(_PARTING)


def _parted(text: str) -> str:
    """With a space at each parting that would otherwise run into a letter, a figure or a root."""
    return re.sub(rf"{_PARTING}+(?=[^\W⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ₀-₉]|√)", " ", text).replace(_PARTING, "")


def _flatten(node: Element) -> str:
    parts = [_flatten(child) for child in node]
    for at in range(len(parts)):
        # a/b c could be read two ways.
        is_argument = at > 0 and parts[at - 1].strip(_PARTING) in _FUNCTIONS
        if node[at].tag == "mfrac" and (is_argument or re.match(r"\s*[\w(√|]", "".join(parts[at + 1 :]))):
            parts[at] = f" ({parts[at].strip()}) "
    match node.tag, parts:
        case "mo", _:
            return f" {node.text} " if node.text in SPACED_OPERATORS else _named(node.text or "")
        case "mi", _ if node.text in _FUNCTIONS:
            return _named(node.text or "")
        case "mspace", _:
            return "; " if node.get("width") == "2em" else " "
        case "mfrac", [top, bottom]:
            return f" {_grouped(top)}/{_grouped(bottom)} "
        case "msqrt", _:
            return "√" + _grouped("".join(parts))
        case "mroot", [base, degree]:
            return f"{_grouped(base)}^(1/{degree})"
        case (("msub" | "munder"), [base, below]):
            return base + _script(below, _LOWERED, "_")
        case "mover", [base, accent] if accent.strip() in _ACCENTS:
            return base + _ACCENTS[accent.strip()]
        case (("msup" | "mover"), [base, above]):
            return base + _script(above, _RAISED, "^")
        case (("msubsup" | "munderover"), [base, below, above]):
            return base + _script(below, _LOWERED, "_") + _script(above, _RAISED, "^")
    return (node.text or "") + "".join(parts)


def _grouped(text: str) -> str:
    text = text.strip().rstrip(_PARTING)
    one_symbol = rf"(Δ?[^\W\d₀-₉]|{'|'.join(_GROUPS)})\W?(_[\w,]+|[₀-₉]*){_PARTING}?[*′]?[²³⁴⁵]?"
    outline, found = text, 1
    while found:
        outline, found = re.subn(r"\([^()]*\)", "□", outline)
    bracket = rf"({_PARTING}?({'|'.join(_FUNCTIONS)}){_PARTING}?)?□[²³⁴⁵]?"
    is_single = re.fullmatch(rf"[\d.]+|√?({one_symbol}|{bracket})", outline.rstrip(_PARTING).replace(" ", "~"))
    return text + _PARTING if is_single and "~" not in is_single[0] else f"({text})"


def _named(text: str) -> str:
    return f"{_PARTING}{text}{_PARTING}" if text in _FUNCTIONS else text


def _script(text: str, small: dict[str, str], mark: str) -> str:
    text = text.replace(" ", "").replace(_PARTING, "")
    if text in ("′", "″", "*", "∘"):
        return text.replace("∘", "°")
    if all(character in small for character in text):
        return "".join(small[character] for character in text)
    is_one = re.fullmatch(r"[\w.,∞]+", text) and not (mark == "^" and re.match(r"[\d.]+[^\d.]", text))
    return mark + (text if is_one else f"({text})") + _PARTING
