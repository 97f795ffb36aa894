"""Slips with means, and with paths in series and side by side."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_ONE_END = "That takes the value at one end in finding {step}, where a mean of the two ends belongs."

ENTRIES = (
    Entry(
        "mass fraction as volume fraction",
        "1 / (w / a + (1 - w) / b)",
        "w * a + (1 - w) * b",
        "That weights the densities by a mass fraction in finding {step}. It is the volumes that add.",
        "a: density",
    ),
    Entry(
        "arithmetic mean",
        "log_mean(a, b)",
        "(a + b) / 2",
        "That takes the arithmetic mean of the two ends in finding {step}, where the log mean belongs.",
        is_method=True,
    ),
    Entry("first end alone", "log_mean(a, b) | (a + b) / 2", "a", _ONE_END, "a: not 1, b: not 1"),
    Entry("second end alone", "log_mean(a, b) | (a + b) / 2", "b", _ONE_END, "a: not 1, b: not 1"),
    Entry(
        "log mean to base 10",
        "log_mean(a, b)",
        "it * ln(10)",
        "That takes the logarithm to base 10 in the log mean, where the natural one belongs.",
        weight=COMMON,
    ),
    Entry(
        "ends paired wrongly",
        "log_mean(a - b, c - d)",
        "log_mean(a - d, c - b)",
        "That pairs the temperatures as for the other direction of flow in finding {step}. Check which two meet at "
        "each end.",
        is_method=True,
    ),
    Entry(
        "series as parallel",
        "1 / (1 / a + 1 / b)",
        "a + b",
        "That adds conductances that are in series in finding {step}. In series it is the resistances that add.",
    ),
    Entry(
        "three in series as parallel",
        "1 / (1 / a + 1 / b + 1 / c)",
        "a + b + c",
        "That adds conductances that are in series in finding {step}. In series it is the resistances that add.",
    ),
    Entry(
        "resistances as parallel",
        "a + b + c",
        "1 / (1 / a + 1 / b) + c",
        "That combines resistances as if they were side by side in finding {step}. In series they simply add.",
        "a: resistance, b: resistance",
        COMMON,
    ),
    Entry(
        "two resistances as parallel",
        "a + b",
        "1 / (1 / a + 1 / b)",
        "That combines resistances as if they were side by side in finding {step}. In series they simply add.",
        "a: resistance, b: resistance",
        COMMON,
    ),
    Entry(
        "parallel as series",
        "a + b",
        "1 / (1 / a + 1 / b)",
        "That combines two paths as if they were in series in finding {step}. They lie side by side, so their "
        "conductances add.",
        "a: conductance or heat transfer coefficient, b: conductance or heat transfer coefficient",
    ),
    Entry(
        "conductances subtracted",
        "1 / (1 / a - 1 / b)",
        "abs(b - a)",
        "That subtracts conductances in finding {step}. In series it is the resistances that add and subtract.",
    ),
    Entry(
        "difference, then power",
        "a**n - b**n",
        "(a - b)**n",
        "That subtracts first and then takes the power in finding {step}. Raise each to the power first.",
    ),
)
