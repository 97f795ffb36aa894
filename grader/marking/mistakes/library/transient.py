"""Slips in the heating and cooling of solids."""

from grader.marking.mistakes.library.entry import Entry
from grader.marking.mistakes.slip import CLASSIC, COMMON

_SHARES = "transient.temperature | transient.mean_temperature"
_TIMES = "transient.fourier_for_centre | transient.fourier_for_mean"
_LUMP = "That treats the body as one lump at one temperature, but conduction inside it matters at this Biot number."
_MEAN, _CENTRE = "That uses the chart for the mean temperature", "That uses the chart for the centre"
_TWO_LENGTHS = (
    "That mixes two lengths in the {} number. The booklet's charts take the volume over the area; many other charts "
    "and series take the distance from centre to surface."
)
_ROUND = {"cylinder": 2, "sphere": 3}
"""The radius over V/A."""
_AS_A_SLAB = "That uses the solution for a slab, which is the wrong shape here."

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
    *(
        Entry(name, forms, instead, say, f"shape: {shape}", CLASSIC)
        for shape, n in _ROUND.items()
        for name, forms, instead, say in (
            ("two lengths in Bi", f"{_SHARES} | {_TIMES}", f"with biot = biot / {n}", _TWO_LENGTHS.format("Biot")),
            ("two lengths in Fo", _SHARES, f"with fourier = {n * n} * fourier", _TWO_LENGTHS.format("Fourier")),
            ("two lengths in Fo", _TIMES, f"it / {n * n}", _TWO_LENGTHS.format("Fourier")),
            (
                "slab of the same width",
                _SHARES,
                f"with shape = 'slab'; fourier = fourier / {n * n}; biot = {n} * biot",
                _AS_A_SLAB,
            ),
            *(
                ("slab of the same width", time, f"{n * n} * {time}('slab', remaining, {n} * biot)", _AS_A_SLAB)
                for time in _TIMES.split(" | ")
            ),
        )
    ),
)
