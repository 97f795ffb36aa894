"""Slips with logarithms, roots, angles and limits."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON, RARE

_LINEAR = "That treats the change as linear in finding {step}, holding fixed something that varies along the way. {why}"
_LIMIT = "That overlooks which of two limits governs {step}. Work out both, and compare them."

ENTRIES = (
    Entry(
        "common logarithm",
        "ln(x)",
        "log10(x)",
        "That takes the logarithm to base 10 in finding {step}, where the natural one belongs.",
        weight=COMMON,
    ),
    Entry(
        "natural logarithm",
        "log10(x)",
        "ln(x)",
        "That takes the natural logarithm in finding {step}, where the one to base 10 belongs.",
        weight=COMMON,
    ),
    Entry(
        "power of ten for e",
        "exp(x)",
        "10**x",
        "That takes a power of ten in finding {step}, where a power of e belongs.",
        weight=RARE,
    ),
    Entry("linear from the start", "ln(x)", "1 - 1 / x", _LINEAR, weight=COMMON),
    Entry("linear from the end", "ln(x)", "x - 1", _LINEAR, weight=COMMON),
    Entry(
        "linear at the mean",
        "ln(x)",
        "2 * (x - 1) / (x + 1)",
        "That uses an arithmetic mean in finding {step}, where the change is logarithmic.",
        weight=COMMON,
    ),
    Entry("linear for exponential", "exp(x)", "1 + x", _LINEAR, weight=COMMON),
    Entry(
        "mean for exponential",
        "exp(x)",
        "(2 + x) / (2 - x)",
        "That uses an arithmetic mean in finding {step}, where the change is exponential.",
        weight=COMMON,
    ),
    Entry(
        "sign of the exponent",
        "exp(x)",
        "exp(-x)",
        "That has the wrong sign in the exponent in finding {step}.",
        weight=COMMON,
    ),
    Entry("no square root", "sqrt(x)", "x", "That leaves out the square root in finding {step}. {why}", weight=COMMON),
    Entry("cosine for sine", "sin(x)", "cos(x)", "That takes the cosine in finding {step}, where the sine belongs."),
    Entry("sine for cosine", "cos(x)", "sin(x)", "That takes the sine in finding {step}, where the cosine belongs."),
    Entry("no slope", "sin(x) | cos(x)", "1", "That takes no account of the angle in finding {step}."),
    Entry(
        "tangent for sine",
        "asin(x)",
        "atan(x)",
        "That takes the tangent of the angle in finding {step}, where the sine belongs.",
    ),
    Entry("rounded down", "ceil(x)", "floor(x)", "That rounds down, which leaves too few. Round up in finding {step}."),
    Entry(
        "not rounded",
        "ceil(x) | floor(x)",
        "x",
        "That keeps a fraction in {step}, which must be a whole number.",
        weight=COMMON,
    ),
    Entry("rounded up", "floor(x)", "ceil(x)", "That rounds up, which is one too many. Round down in finding {step}."),
    Entry("first limit", "max(a, b) | min(a, b)", "a", _LIMIT),
    Entry("second limit", "max(a, b) | min(a, b)", "b", _LIMIT),
    Entry(
        "inverse slope",
        "fit_exponent(x, y) | slope(x, y)",
        "1 / it",
        "That has the axes exchanged, and so the slope upside down, in finding {step}.",
    ),
)
