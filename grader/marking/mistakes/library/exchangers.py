"""Slips with heat exchangers."""

from grader.marking.mistakes.library.entry import HOW_THEY_MEET, Entry, confused
from grader.marking.mistakes.slip import CLASSIC, COMMON

_SHELLS = "exchangers.shell_and_tube | exchangers.shell_and_tube_correction"
_CORRECTIONS = "exchangers.shell_and_tube_correction | exchangers.crossflow_correction"
_CONTACTING = {
    "exchangers.countercurrent": ("countercurrent flow", "exchangers.countercurrent(ntu, ratio)"),
    "exchangers.cocurrent": ("cocurrent flow", "exchangers.cocurrent(ntu, ratio)"),
    "exchangers.plug_through_mixed": ("plug flow through a mixed stream", "exchangers.plug_through_mixed(ntu, ratio)"),
    "exchangers.both_mixed": ("two well-mixed streams", "exchangers.both_mixed(ntu, ratio)"),
    "exchangers.shell_and_tube": ("one shell pass", "exchangers.shell_and_tube(ntu, ratio)"),
    "exchangers.crossflow": ("crossflow", "exchangers.crossflow(ntu, ratio)"),
}
_OTHER_CONTACTING = {"another stream that stays at its inlet temperature": "1 - exp(-ntu)"}

ENTRIES = (
    *confused(_CONTACTING, HOW_THEY_MEET, _OTHER_CONTACTING),
    Entry(
        "F left out",
        _CORRECTIONS,
        "1",
        "That leaves out the correction factor, as though the flow were truly countercurrent.",
        is_method=True,
    ),
    # After the entry above, since an inverted ratio often gives a factor of nearly 1 too.
    Entry(
        "ratio upside down",
        " | ".join([*_CONTACTING, _CORRECTIONS, "exchangers.countercurrent_ntu"]),
        "with ratio = 1 / ratio",
        "That has the ratio of the two heat flows upside down in finding {step}. Base every figure on the same stream.",
    ),
    Entry(
        "arithmetic mean difference",
        "exchangers.countercurrent | exchangers.cocurrent | exchangers.shell_and_tube | exchangers.crossflow",
        "ntu / (1 + ntu * (1 + ratio) / 2)",
        "That drives the heat by the arithmetic mean of the two end differences, where the log mean belongs.",
        weight=CLASSIC / 2,
    ),
    Entry(
        "equal heat flows",
        "exchangers.countercurrent",
        "ntu / (1 + ntu)",
        "That form of the efficiency holds only when the two heat flows are equal.",
        "ratio: not 1",
        CLASSIC / 2,
    ),
    Entry(
        "F left out",
        "exchangers.shell_and_tube | exchangers.crossflow",
        "exchangers.countercurrent(ntu, ratio)",
        "That treats the flow as truly countercurrent, and so leaves out the correction for this arrangement.",
        is_method=True,
    ),
    *(
        Entry(
            f"{words}",
            _SHELLS,
            f"with shells = {count}",
            f"That uses the chart for {words}. Count the shell passes again.",
            f"shells: not {count}",
            weight,
        )
        for count, words, weight in ((1, "one shell pass", CLASSIC), (2, "two shell passes", COMMON))
    ),
    Entry(
        "tube passes for shell passes",
        _SHELLS,
        "with shells = 2 * shells",
        "That counts the tube passes, where the shell passes belong.",
        "shells: not 1",
        COMMON,
    ),
    *(
        Entry(
            f"{words} mixed",
            "exchangers.crossflow | exchangers.crossflow_correction",
            f"with mixed = '{mixed}'",
            "That uses the crossflow chart for the wrong mixing in finding {step}. Check which stream is mixed "
            "across its path.",
            f"mixed: not {mixed}",
            COMMON,
        )
        for mixed, words in (
            ("neither", "neither stream"),
            ("own", "this stream"),
            ("other", "the other stream"),
            ("both", "both streams"),
        )
    ),
    Entry(
        "mixed for plug flow",
        "1 - exp(-ntu)",
        "ntu / (1 + ntu)",
        "That finds {step} as for a well-mixed stream, but this one is in plug flow.",
    ),
    Entry(
        "mixed decay",
        "exp(-ntu)",
        "1 / (1 + ntu)",
        "That finds {step} as for a well-mixed stream, but this one is in plug flow.",
        "ntu: number of transfer units",
        COMMON,
    ),
    Entry(
        "inlet difference throughout",
        "1 - exp(-ntu)",
        "ntu",
        "That holds the stream at its inlet temperature in finding {step}, but it changes on its way through.",
    ),
    Entry(
        "plug flow for mixed",
        "ntu / (1 + ntu)",
        "1 - exp(-ntu)",
        "That finds {step} as for plug flow past a fixed temperature. " + HOW_THEY_MEET,
    ),
    Entry(
        "plug decay for mixed",
        "x / (1 + ntu)",
        "x * exp(-ntu)",
        "That finds {step} as for plug flow past a fixed temperature. " + HOW_THEY_MEET,
        "ntu: number of transfer units",
    ),
    Entry(
        "first rate throughout",
        "exchangers.batch_time",
        "heat_capacity / conductance * (1 - last_gap / first_gap)",
        "That keeps the first heat rate for the whole run, but the rate falls as the gap closes.",
        is_method=True,
    ),
    Entry(
        "arithmetic mean",
        "exchangers.batch_time",
        "heat_capacity / conductance * 2 * (first_gap - last_gap) / (first_gap + last_gap)",
        "That takes the arithmetic mean of the first and last temperature gaps. The gap closes exponentially, so "
        "the log mean belongs.",
        is_method=True,
    ),
    Entry(
        "common logarithm",
        "exchangers.batch_time",
        "it / ln(10)",
        "That takes the logarithm to base 10 in finding {step}, where the natural one belongs.",
        weight=COMMON,
    ),
)
