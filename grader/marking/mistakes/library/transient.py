"""Slips in the heating and cooling of solids."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import COMMON

_SHARES = "transient.temperature | transient.mean_temperature"
_TIMES = "transient.fourier_for_centre | transient.fourier_for_mean"
_LUMP = "That treats the body as one lump at one temperature, but conduction inside it matters at this Biot number."
_MEAN, _CENTRE = "That uses the chart for the mean temperature", "That uses the chart for the centre"

ENTRIES = (
    Entry("one lump", _SHARES, "exp(-biot * fourier)", _LUMP, "biot: not 1000000000000.0", is_method=True),
    Entry("one lump", _TIMES, "-ln(remaining) / biot", _LUMP, "biot: not 1000000000000.0", is_method=True),
    Entry(
        "no film",
        f"{_SHARES} | {_TIMES}",
        "with biot = 1e9",
        "That takes the surface to be at the fluid's temperature, and so leaves out the resistance of the film.",
        "biot: not 1000000000000.0",
        is_method=True,
    ),
    Entry(
        "mean for point",
        "transient.temperature",
        "transient.mean_temperature(shape, fourier, biot)",
        f"{_MEAN}, where that for one point belongs.",
    ),
    Entry(
        "centre for surface",
        "transient.temperature",
        "with position = 1 - position",
        "That exchanges the centre and the surface.",
    ),
    Entry(
        "centre for mean",
        "transient.mean_temperature",
        "transient.temperature(shape, fourier, biot)",
        f"{_CENTRE}, where that for the mean temperature belongs.",
        is_method=True,
    ),
    Entry(
        "mean for centre",
        "transient.fourier_for_centre",
        "transient.fourier_for_mean(shape, remaining, biot)",
        f"{_MEAN}, where that for the centre belongs.",
        is_method=True,
    ),
    Entry(
        "centre for mean",
        "transient.fourier_for_mean",
        "transient.fourier_for_centre(shape, remaining, biot)",
        f"{_CENTRE}, where that for the mean temperature belongs.",
        is_method=True,
    ),
    Entry(
        "share done",
        _TIMES,
        "with remaining = 1 - remaining",
        "That enters the chart with the share of the change that is done. It shows the share still to come.",
        "remaining: not share of the temperature change",
    ),
    *(
        Entry(
            f"taken as a {shape}",
            f"{_SHARES} | {_TIMES}",
            f"with shape = '{shape}'",
            f"That uses the chart for a {shape}, which is the wrong shape here.",
            f"shape: not {shape}",
            COMMON,
        )
        for shape in ("slab", "cylinder", "sphere")
    ),
)
