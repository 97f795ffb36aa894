import pytest

from grader.marking.reading import AnswerError, read_options

REGIMES = ["Laminar", "Turbulent", "Transitional"]
CHOKED = ["Yes, the flow is choked", "No, it is not choked"]
CHANGES = ["Fewer bends", "A larger pipe", "A smaller pipe"]

CASES = [
    (REGIMES, (1,), "B | b) | (b) | [B] | option B | B. Turbulent | TURBULENT | Answer: b | Ｂ | turbulent (B) | B."),
    (REGIMES, (1,), "turbulent flow | The flow is turbulent. | B - turbulent | B, because Re > 4000"),
    (
        REGIMES,
        (0, 2),
        "A, C | A and C | AC | a c | A & C | A;C | laminar and transitional | A. Laminar, C. Transitional",
    ),
    (REGIMES, (2, 0, 1), "C > A > B | C-A-B | C→A→B | C->A->B | cab | C, A, then B | transitional, laminar, turbulent"),
    (
        REGIMES,
        "ambiguous",
        "A or B | A/B | A. Turbulent | laminar or turbulent | A-C | A, A | B? | C > A < B | B not A",
    ),
    (REGIMES, "unreadable", "D | 2 | not laminar | viscous | ... | option"),
    (REGIMES, "blank", " "),
    (CHOKED, (0,), "yes | Yes. | A | yes, the flow is choked | yes, choked | A) yes | yes, since p2/p1 < 0.53"),
    (CHOKED, (1,), "no | No, it is not choked. | B. No"),
    (CHOKED, "ambiguous", "A. No | yes, it is not choked"),
    (CHANGES, (0,), "A | a | A. Fewer bends | A fewer bends | fewer"),
    (CHANGES, (1,), "A larger pipe | a larger | larger pipe | B. A larger pipe | B a larger pipe"),
    (CHANGES, "ambiguous", "A. larger pipe | A. A larger pipe"),
    (["It rises", "It falls", "It rises, then falls"], (0,), "it rises | rises"),
    (["It rises", "It falls", "It rises, then falls"], (2,), "it rises then falls | C"),
    (["Pump X", "Pump Y"], "ambiguous", "pump"),
    (["Pump B", "Pump A"], (1,), "pump A | B. Pump A"),
    (["B", "A"], "ambiguous", "A"),
    (["Re < 2100", "Re > 2100"], (1,), "Re>2100"),
    (["5", "-5", "0.5"], (1,), "-5 | −5 | B"),
]


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [(text, options, expected) for options, expected, texts in CASES for text in texts.split(" | ")],
)
def test_ways_of_typing(text, options, expected):
    try:
        outcome = read_options(text, options)
    except AnswerError as error:
        outcome = error.reason
    assert outcome == expected
