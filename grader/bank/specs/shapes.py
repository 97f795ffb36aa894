"""The lines of a figure: `pipe 20,40 180,40 width=10 "label"`. They are data; render/figures.py draws them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.bank.text import markup
from grader.errors import did_you_mean

Point = tuple[float, float]

_MANY = 200
POINT_COUNTS = {
    **dict.fromkeys(["line", "arrow", "pipe", "curve"], (2, _MANY)),
    "poly": (3, _MANY),
    **dict.fromkeys(["rect", "tank", "ellipse", "dim", "ground", "coil", "leader"], (2, 2)),
    **dict.fromkeys(["text", "point", "circle", "dot", "pump", "valve", "gauge", "surface"], (1, 1)),
}
FILLS = ("none", "white", "light", "mid", "dark", "dots", "hatch")
FLAGS = ("dashed", "thick", "left", "right", "above", "below", "vertical", "closed")
SIZES = ("width", "r", "level")

_COORDINATE = r"-?\d{1,3}(?:\.\d+)?"


@dataclass(frozen=True)
class Shape:
    kind: str
    points: tuple[Point, ...]
    label: markup.Line
    fill: str | None
    flags: frozenset[str]
    sizes: Mapping[str, float]


def shape(text: str, size: tuple[int, int]) -> Shape:
    words, _, label = text.partition('"')
    kind, *rest = words.split() or [""]
    if kind not in POINT_COUNTS:
        raise ValueError(
            f'no shape "{kind[:30]}".{did_you_mean(kind, POINT_COUNTS)} Shapes: {", ".join(POINT_COUNTS)}.'
        )
    if label and not label.rstrip().endswith('"'):
        raise ValueError("the label, in double quotes, comes last on the line.")
    points, fill, flags, sizes = [], None, set(), {}
    for word in rest:
        key, _, value = word.partition("=")
        if point := re.fullmatch(rf"({_COORDINATE}),({_COORDINATE})", word):
            points.append((float(point[1]), float(point[2])))
        elif key == "fill" and value in FILLS:
            fill = value
        elif key in SIZES and re.fullmatch(_COORDINATE, value):
            sizes[key] = float(value)
        elif word in FLAGS:
            flags.add(word)
        else:
            known = [*FLAGS, *(f"{name}=N" for name in SIZES), f"fill={'|'.join(FILLS)}"]
            raise ValueError(f'cannot read "{word[:30]}". Write a point as x,y, or one of: {", ".join(known)}.')
    least, most = POINT_COUNTS[kind]
    if not least <= len(points) <= most:
        raise ValueError(f"{kind} takes {least}{'' if least == most else ' or more'} point(s), written x,y.")
    if any(not (0 <= x <= size[0] and 0 <= y <= size[1]) for x, y in points):
        raise ValueError(f"a point lies outside the figure, which is {size[0]} by {size[1]}.")
    return Shape(kind, tuple(points), markup.line(label.rstrip()[:-1]), fill, frozenset(flags), sizes)


def figure_size(size: tuple[int, int] | None, image: str, draw: Sequence[str]) -> tuple[int, int]:
    """A figure's width and height in points: as written, or else from the proportions of its image."""
    if image:
        from grader.bank.specs import images

        checked = images.embedded(image)
        return size or images.printed_size(checked)
    if size is None:
        raise ValueError("a figure needs an `image`, or a `size` and the shapes to `draw`.")
    return size
