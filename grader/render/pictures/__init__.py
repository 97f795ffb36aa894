"""The pictures of a worked solution. They come from its steps, so no problem has to draw its own."""

from collections.abc import Iterator
from contextlib import suppress

from grader.bank.solving.expressions import FAILURES
from grader.bank.solving.variant import Variant
from grader.render.pictures import fits, marked_charts, temperatures
from grader.render.pictures.picture import Picture

__all__ = ["Picture", "pictures"]


def pictures(variant: Variant) -> dict[str, tuple[Picture, ...]]:
    """The pictures to show after each step that has any."""
    found: dict[str, tuple[Picture, ...]] = {}
    for step, picture in _drawn(variant):
        if not any(picture in shown for shown in found.values()):
            found[step] = (*found.get(step, ()), picture)
    return found


def _drawn(variant: Variant) -> Iterator[tuple[str, Picture]]:
    for kind in (temperatures.diagrams, fits.plots, fits.flow_curves, marked_charts.readings_marked):
        # Odd numbers must cost a student a picture, not the solution. Lint reports a picture that a spec asks for.
        with suppress(*FAILURES):
            yield from kind(variant)
