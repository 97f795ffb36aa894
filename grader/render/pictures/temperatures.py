"""Temperature diagrams: two streams against the heat that has passed between them, and a batch against time."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from grader import units
from grader.bank.solving.variant import Variant
from grader.bank.text import markup
from grader.render import lettering
from grader.render.charts import plotting, scales
from grader.render.charts.model import Axis, Point
from grader.render.charts.plotting import Box, Plot
from grader.render.pictures.picture import HEIGHT, WIDTH, Picture, dot, printed, unit_of, words
from grader.render.pictures.profiles import Batch, Profile, profiles, source_of, stated_temperatures
from grader.render.typesetting import Run

_STEADY = 1e-9


def diagrams(variant: Variant) -> Iterator[tuple[str, Picture]]:
    for step, found in profiles(variant):
        if isinstance(found, Profile):
            yield step, _streams(found, stated_temperatures(variant))
        else:
            yield step, _batch(found, unit_of(variant, step) or "s")


def _temperature_axis(kelvins: Sequence[float], unit: str) -> Axis:
    low, high = (units.sized(unit).from_si(end) for end in (min(kelvins), max(kelvins)))
    return Axis(f"Temperature ({units.pretty(unit)})", low - 0.16 * (high - low), high + 0.16 * (high - low))


def _streams(profile: Profile, stated: Mapping[str, float]) -> Picture:
    # The hot stream runs from left to right; or the cold one does, if the hot one is steady.
    (hot_a, cold_a), (hot_b, cold_b) = profile.stations[0], profile.stations[-1]
    is_reversed = hot_b > hot_a + _STEADY or (hot_b > hot_a - _STEADY and cold_b < cold_a)
    hot, cold = zip(*(profile.stations[::-1] if is_reversed else profile.stations), strict=True)
    places, to_scale = _places(hot, cold)
    heat = profile.heat if to_scale else None
    label = f"Heat passed ({units.pretty(heat[1])})" if heat else "Heat passed" if to_scale else "Zones (not to scale)"
    across = Axis(label, -0.26, 1.26)
    plot = Plot(across, _temperature_axis(hot + cold, profile.unit), WIDTH, HEIGHT - 10, fine=False)
    size = units.sized(profile.unit)
    upper, lower = ([plot.at(x, size.from_si(t)) for x, t in zip(places, s, strict=True)] for s in (hot, cold))
    gaps = "".join(f"M{x:.2f} {top:.2f}V{bottom:.2f}" for (x, top), (_, bottom) in zip(upper, lower, strict=True))
    drawn = [plot.axes(numbered_across=False), plotting.stroke(gaps, 0.5, dashed=True)]
    if heat:
        drawn += _heat_scale(plot, units.sized(heat[1]).from_si(heat[0]))
    taken: list[Box] = []
    for name, stream, points, side in (("hot", hot, upper, -1), ("cold", cold, lower, 1)):
        drawn.append(
            plotting.stroke("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points), 1.3, dashed=profile.ends_only)
        )
        drawn += (dot(*point) for point in points)
        start, end = max(pairwise(points), key=lambda pair: pair[1][0] - pair[0][0])
        if abs(stream[0] - stream[-1]) > _STEADY:
            drawn.append(_arrow(*((start, end) if (stream[0] - stream[-1]) * side < 0 else (end, start))))
        for place, (temperature, (x, y)) in enumerate(zip(stream, points, strict=True)):
            text = printed(temperature, profile.unit)
            is_repeat = side > 0 and abs(temperature - hot[place]) < _STEADY
            if is_repeat or not source_of(temperature, stated):
                continue
            if place in (0, len(points) - 1):
                drawn.append(_label(plot, text, (x + (4 if place else -4), y), 0.0 if place else 1.0, side, taken))
            elif all(abs(temperature - stream[other]) > _STEADY for other in (place - 1, -1)):
                rising = points[place + 1][1] < points[place - 1][1]
                drawn.append(_label(plot, text, (x, y + 7 * side), float(rising == (side < 0)), side, taken))
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2 + (8 + 7 * abs(_slope(start, end))) * side)
        drawn.append(_label(plot, name, middle, 0.5, side, taken))
    courses = ("hot", sorted(hot, reverse=True)), ("cold", sorted(cold))
    detail = " ".join(_course(name, kelvins, profile.unit, stated) for name, kelvins in courses)
    caption = markup.line(f"The temperatures of {profile.subject}. {profile.note}".strip())
    return Picture(plot.svg(*drawn), caption, detail)


def _heat_scale(plot: Plot, total: float) -> Iterator[str]:
    """Marks from the first station to the last; the margins beside them hold only labels."""
    axis = Axis("", 0, total)
    for value in scales.ticks(axis, fine=False)[0]:
        x = plot.at(value / total, plot.y.low)[0]
        yield plotting.stroke(f"M{x:.2f} {plot.bottom:.2f}v-3", 0.7)
        yield plot.text(scales.numeral(axis, value), x, plot.bottom + plot.size)


def _places(hot: Sequence[float], cold: Sequence[float]) -> tuple[list[float], bool]:
    """Where each station lies, from 0 to 1. A stream that changes in every zone measures the heat, having one phase."""
    changing = [stream for stream in (hot, cold) if all(abs(b - a) > _STEADY for a, b in pairwise(stream))]
    if len(changing) == 1 or (changing and len(hot) == 2):
        return [(value - changing[0][0]) / (changing[0][-1] - changing[0][0]) for value in changing[0]], True
    return [place / (len(hot) - 1) for place in range(len(hot))], len(hot) == 2


def _slope(start: Point, end: Point) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


def _arrow(start: Point, end: Point) -> str:
    # Short of the middle, so that opposed arrows on lines that touch stay apart.
    x, y = (a + 0.35 * (b - a) for a, b in zip(start, end, strict=True))
    dx, dy = ((b - a) / math.dist(start, end) for a, b in zip(start, end, strict=True))
    corners = [(x + 4 * dx, y + 4 * dy), *((x - 4 * dx + s * dy, y - 4 * dy - s * dx) for s in (2.8, -2.8))]
    return f'<path d="M{"L".join(f"{a:.1f} {b:.1f}" for a, b in corners)}Z"/>'


def _label(plot: Plot, text: str, at: Point, align: float, side: int, taken: list[Box]) -> str:
    """Text on white, moved up (`side` -1) or down until it is clear of the labels so far."""
    runs, (x, y) = [Run(text)], at
    width = lettering.rough_width(runs, plot.size) + 2
    left = x - width * align
    while any(plotting.overlap((left, y - 4, left + width, y + 4), other) for other in taken):
        y += side
    taken.append((left, y - 4, left + width, y + 4))
    backing = f'<rect x="{left:.1f}" y="{y - 3:.1f}" width="{width:.1f}" height="6" fill="#fff"/>'
    return backing + plot.text(runs, left + width / 2, y)


def _course(name: str, kelvins: Sequence[float], unit: str, stated: Mapping[str, float]) -> str:
    known = {value: printed(value, unit) for value in kelvins if source_of(value, stated)}
    ends = {kelvins[0]: "its inlet", kelvins[-1]: "its outlet"} | known
    shown = list(dict.fromkeys(ends[value] for value in kelvins if value in ends))
    return f"The {name} stream {'stays at' if len(shown) == 1 else 'goes from'} {' to '.join(shown)}."


def _batch(batch: Batch, time_unit: str) -> Picture:
    if units.sized(time_unit).dimension != units.sized("s").dimension:
        time_unit = "s"
    time, size = units.sized(time_unit).from_si(batch.time), units.sized(batch.unit)
    left = (batch.end - batch.limit) / (batch.start - batch.limit)
    shares = [step / 20 for step in range(29)]
    curve = [(share * time, size.from_si(batch.limit + (batch.start - batch.limit) * left**share)) for share in shares]
    across = scales.spanning(f"Time ({units.pretty(time_unit)})", [0, 1.25 * time])
    plot = Plot(across, _temperature_axis([batch.start, batch.limit], batch.unit), WIDTH, HEIGHT - 10, fine=False)
    (x, y), level = plot.at(time, size.from_si(batch.end)), plot.at(0, size.from_si(batch.limit))[1]
    guides = f"M{plot.left:.2f} {level:.2f}H{plot.right:.2f}M{x:.2f} {y:.2f}V{plot.bottom:.2f}"
    drawn = (plot.axes(), plotting.stroke(guides, 0.8, dashed=True), plotting.stroke(plot.outline(curve), 1.3))
    start, end, limit = (printed(value, batch.unit) for value in (batch.start, batch.end, batch.limit))
    caption = f"From {start} the batch tends to {limit}, and reaches {end} after {printed(batch.time, time_unit)}."
    return Picture(plot.svg(*drawn, dot(x, y, ringed=True)), (words(caption),), "The gap falls exponentially.")
