"""Efficiency and correction-factor charts for recuperators."""

from collections.abc import Callable, Sequence
from functools import partial

from numpy import geomspace, linspace

from grader.physics import exchangers
from grader.render.charts.model import Axis, Chart, Curve, trace

_RATIOS = (0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 4, 6)
_LOWEST_CORRECTION = 0.6
_NOTE = "The numbers on the curves are $R$."
_ONE_STREAM = f"{_NOTE} Take $P$ and $R$ from one and the same stream."


def patterns() -> Chart:
    efficiencies: dict[str, Callable[[float, float], float]] = {
        "countercurrent": exchangers.countercurrent,
        "crossflow, neither mixed": exchangers.crossflow,
        "1–2 shell and tube": exchangers.shell_and_tube,
        "cocurrent": exchangers.cocurrent,
        "": exchangers.plug_through_mixed,
        "both well mixed": exchangers.both_mixed,
    }
    sizes = linspace(0, 5, 101).tolist()
    curves = [
        Curve(name, [(ntu, efficiency(ntu, 1)) for ntu in sizes], dashed=not name)
        for name, efficiency in efficiencies.items()
    ]
    title = "Flow patterns compared at equal heat flows"
    note = "The dashed curve is for one stream in plug flow and the other well mixed."
    return Chart(title, Axis("$NTU$", 0, 5), Axis("Efficiency, $P$", 0, 0.9), curves, note, height=3.2)


def one_shell_efficiency() -> Chart:
    curves = [
        Curve(f"{ratio:g}", trace(partial(exchangers.shell_and_tube, ratio=ratio), linspace(0, 2, 61) ** 2))
        for ratio in (0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 4, 6)
    ]
    title = "Efficiency of a 1–2 shell-and-tube exchanger"
    return Chart(title, Axis("$NTU$", 0, 4), Axis("Efficiency, $P$", 0, 1), curves, _ONE_STREAM, height=4.8)


def _correction(
    title: str, efficiency: Callable[[float, float], float], note: str, ratios: Sequence[float] = _RATIOS
) -> Chart:
    """Each curve is traced by the size of the exchanger, so that its steep end needs no search."""
    curves = []
    for index, ratio in enumerate(ratios):
        points = [(0.0, 1.0)]
        for ntu in (geomspace(0.05, 40, 130) / max(ratio, 1)).tolist():
            reached = efficiency(ntu, ratio)
            if reached * max(ratio, 1) > 1 - 1e-9 or points[-1][1] < _LOWEST_CORRECTION:
                break
            points.append((reached, exchangers.countercurrent_ntu(reached, ratio) / ntu))
        visible = [correction for _, correction in points if correction >= _LOWEST_CORRECTION]
        # The curves lie close together, so neighbouring labels go at different heights.
        height = _LOWEST_CORRECTION + (0.03, 0.06, 0.09)[index % 3]
        place = min(1.0, sum(correction > height for correction in visible) / len(visible))
        curves.append(Curve(f"{ratio:g}", points, place))
    up = Axis("Correction factor, $F$", _LOWEST_CORRECTION, 1)
    return Chart(f"Correction factor: {title}", Axis("Efficiency, $P$", 0, 1), up, curves, note, height=3.6)


def _shell_passes(shells: int) -> Chart:
    title = f"{shells}–{2 * shells} shell-and-tube exchanger"
    # With many shells the curves of low R crowd against the frame.
    ratios = _RATIOS[max(shells - 2, 0) :]
    return _correction(title, partial(exchangers.shell_and_tube, shells=shells), _ONE_STREAM, ratios)


def crossflow_unmixed() -> Chart:
    return _correction("single-pass crossflow, neither stream mixed", exchangers.crossflow, _ONE_STREAM)


def crossflow_one_mixed() -> Chart:
    note = f"{_NOTE} Use the $P$ and $R$ of the **mixed** stream."
    return _correction("single-pass crossflow, one stream mixed", partial(exchangers.crossflow, mixed="own"), note)


EXHIBITS: dict[str, Callable[[], Chart]] = {
    "patterns": patterns,
    "one_shell_efficiency": one_shell_efficiency,
    "one_shell": partial(_shell_passes, 1),
    "two_shells": partial(_shell_passes, 2),
    "three_shells": partial(_shell_passes, 3),
    "four_shells": partial(_shell_passes, 4),
    "crossflow_unmixed": crossflow_unmixed,
    "crossflow_one_mixed": crossflow_one_mixed,
}
