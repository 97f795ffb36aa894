"""A formula as a program, another alphabet or plain speech would have it, respelt in the signs of the grammar."""

import re

# Cyrillic letters and Greek capitals that cannot be told from Latin ones.
_TWINS = str.maketrans("аосруМНОТХΑΒΕΖΗΚΜΝΟΡΤΧ", "aocpyMHOTXABEZHKMNOPTX")
_REWRITES = (
    (r"\b(?:np|numpy|[Mm]ath|sp|sympy)\.(?=[a-z]{2})", ""),
    (r"\b(?:the )?(?:square root(?: of)?|(?<![a-z] )(?:root(?: of)?|sqroot|squareroot)) ?(?=[(\[])", "sqrt"),
    (r"(?<=[\w)\]]) (?:times|multiplied by) (?=[\w(\[])", " * "),
    (r"(?<=[\w)\]]) squared\b", "^2"),
    (r"(?<=[\w)\]]) cubed\b", "^3"),
    # What a label says of the place or the basis: v(r=0), v(0), p4,abs.
    (r"^([^=]*?)\((?:\w+ ?= ?\w+|0)\)(?= ?=)", r"\1"),
    (r"^(\w+)(?:, ?| )abs(?= ?=)", r"\1"),
)
_RESPELLINGS = tuple((re.compile(pattern), spelling) for pattern, spelling in _REWRITES)
_OPERAND = r"(?:[\w^.]+|\((?:[^()]|\([^()]*\))*\))"
# With a further sign on either side, nobody can tell how far "over" reaches.
_QUOTIENT = re.compile(rf"((?:[^=]*= ?)?{_OPERAND}) (?:over|divided by) ({_OPERAND})")


def respelt(text: str) -> str:
    text = text.translate(_TWINS)
    for pattern, spelling in _RESPELLINGS:
        text = pattern.sub(spelling, text)
    quotient = _QUOTIENT.fullmatch(text)
    return f"{quotient[1]}/{quotient[2]}" if quotient else text
