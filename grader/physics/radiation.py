"""Thermal radiation between black and grey surfaces, and the view factors of simple shapes."""

import math

from grader.physics.by_hand import Let, hand
from grader.physics.constants import STEFAN_BOLTZMANN
from grader.physics.quantities import FilmCoefficient, Number, Temperature
from grader.physics.relation import holds, relation

_SHARE = (0, 1)
_EMISSIVITY = (1e-3, 1)
_PROPORTION = (1e-3, 1e3)

_SLANTS = (Let("b", "b", "sqrt(1 + length**2)", "For short"), Let("c", "c", "sqrt(1 + width**2)"))
_CORNER = "{0} * atan(1 / {0}) + ({0}**2 * ln({0}**2) + (1 - {0}**2) * ln(1 + {0}**2)) / 4"


@relation(
    r"h_r = \sigma \mathcal{F} \, \frac{T_1^4 - T_2^4}{T_1 - T_2}",
    hand(
        "h_r",
        "Coefficient of radiation",
        "sigma_sb * factor * (first**4 - second**4) / (first - second) if first != second"
        " else 4 * sigma_sb * factor * first**3",
    ),
    factor=_SHARE,
)
def coefficient(first: Temperature, second: Temperature, factor: Number = 1.0) -> FilmCoefficient:
    """Radiation written as a film coefficient. A small grey body in a large room has its emissivity for a factor.

    Levenspiel, eq. 10.8.

    >>> round(coefficient(300, 300), 2)
    6.12
    """
    return STEFAN_BOLTZMANN * factor * (first**2 + second**2) * (first + second)


@relation(
    r"\frac{1}{\mathcal{F}} = \frac{1}{F} + \left( \frac{1}{\epsilon_1} - 1 \right)"
    r" + \frac{A_1}{A_2} \left( \frac{1}{\epsilon_2} - 1 \right)",
    hand(
        r"\mathcal{F}",
        "Factor for grey surfaces",
        "1 / (1 / view + (1 / first_emissivity - 1) + area_ratio * (1 / second_emissivity - 1))",
    ),
    view=_SHARE,
    first_emissivity=_EMISSIVITY,
    second_emissivity=_EMISSIVITY,
)
def grey_factor(view: Number, first_emissivity: Number, second_emissivity: Number, area_ratio: Number = 1.0) -> Number:
    """The factor that takes the place of the view factor between two grey surfaces.

    Levenspiel, eqs. 9.79 and 9.83; with a view factor of 1, eqs. 9.68 and 9.69. The area ratio is first over second.

    >>> round(grey_factor(1, 0.5, 0.5), 4)
    0.3333
    """
    return 1 / (1 / view + (1 / first_emissivity - 1) + area_ratio * (1 / second_emissivity - 1))


@relation(
    r"\bar{F} = \frac{A_2 - A_1 F^2}{A_1 + A_2 - 2 A_1 F}",
    hand(
        r"\bar{F}",
        "View factor with reradiating walls",
        "1 if view == 1 else (1 - area_ratio * view**2) / (1 + area_ratio - 2 * area_ratio * view)",
    ),
    view=_SHARE,
)
def reradiating(view: Number, area_ratio: Number = 1.0) -> Number:
    """View factor between two flat black surfaces that are joined by insulated walls at one temperature.

    Levenspiel, eq. 9.81. The area ratio is first over second.

    >>> round(reradiating(0.2), 6)
    0.6
    """
    holds(area_ratio * view <= 1, "the second surface cannot send the first more than all of its radiation")
    return 1.0 if view == 1 else (1 - area_ratio * view**2) / (1 + area_ratio - 2 * area_ratio * view)


@relation(
    r"\frac{1}{\mathcal{F}} = \frac{1}{\epsilon_1} + \frac{1}{\epsilon_2} - 1"
    r" + n \left( \frac{2}{\epsilon_s} - 1 \right)",
    hand(
        r"\mathcal{F}",
        "Factor for grey surfaces",
        "1 / (1 / first_emissivity + 1 / second_emissivity - 1 + shields * (2 / shield_emissivity - 1))",
    ),
    first_emissivity=_EMISSIVITY,
    second_emissivity=_EMISSIVITY,
    shield_emissivity=_EMISSIVITY,
)
def shielded(first_emissivity: Number, second_emissivity: Number, shield_emissivity: Number, shields: Number) -> Number:
    """The factor for two close, flat, grey surfaces with thin shields between them.

    Levenspiel, eq. 9.72, which as printed holds only for one shield or for shields like the walls.

    >>> shielded(1, 1, 1, 3)
    0.25
    """
    return 1 / (1 / first_emissivity + 1 / second_emissivity - 1 + shields * (2 / shield_emissivity - 1))


@relation(
    r"F = \frac{2}{\pi B C} \left( \ln \frac{b \, c}{\sqrt{1 + B^2 + C^2}} + B c \arctan \frac{B}{c}"
    r" + C b \arctan \frac{C}{b} - B \arctan B - C \arctan C \right)"
    r";; b = \sqrt{1 + B^2} \qquad c = \sqrt{1 + C^2}",
    hand(
        "F",
        "View factor",
        *_SLANTS,
        Let("first", "w_1", "ln(b * c / sqrt(1 + length**2 + width**2))", "The equation's three terms"),
        Let("second", "w_2", "length * (c * atan(length / c) - atan(length))"),
        Let("third", "w_3", "width * (b * atan(width / b) - atan(width))"),
        "2 * (first + second + third) / (pi * length * width)",
    ),
    length=_PROPORTION,
    width=_PROPORTION,
)
def facing_rectangles(length: Number, width: Number) -> Number:
    """View factor between equal rectangles that face each other squarely, whose sides are B and C times the gap.

    Levenspiel, fig. 9.1.

    >>> round(facing_rectangles(1, 1), 4)
    0.1998
    """
    along, across = math.hypot(1, length), math.hypot(1, width)
    total = (
        math.log(along * across / math.hypot(1, length, width))
        + length * (across * math.atan(length / across) - math.atan(length))
        + width * (along * math.atan(width / along) - math.atan(width))
    )
    return 2 * total / (math.pi * length * width)


@relation(
    r"F = \frac{w(B) + w(C) - w \left( \sqrt{B^2 + C^2} \right)}{\pi B}"
    r";; w(x) = x \arctan \frac{1}{x} + \frac{x^2 \ln x^2 + (1 - x^2) \ln (1 + x^2)}{4}",
    hand(
        "F",
        "View factor",
        Let("diagonal", "D", "sqrt(first_width**2 + second_width**2)", "For short"),
        Let("first", "w_1", _CORNER.format("first_width"), "The equation's three terms"),
        Let("second", "w_2", _CORNER.format("second_width")),
        Let("third", "w_3", _CORNER.format("diagonal")),
        "(first + second - third) / (pi * first_width)",
    ),
    first_width=_PROPORTION,
    second_width=_PROPORTION,
)
def perpendicular_rectangles(first_width: Number, second_width: Number) -> Number:
    """View factor from one rectangle to another at right angles, whose widths are B and C times their common edge.

    Levenspiel, fig. 9.2.

    >>> round(perpendicular_rectangles(1, 1), 4)
    0.2
    """

    def term(x: float) -> float:
        return x * math.atan(1 / x) + (math.log1p(x**2) - x**2 * math.log1p(x**-2)) / 4

    diagonal = math.hypot(first_width, second_width)
    return (term(first_width) + term(second_width) - term(diagonal)) / (math.pi * first_width)


@relation(
    r"F = \frac{1}{2 \pi} \left( \frac{B}{b} \arctan \frac{C}{b} + \frac{C}{c} \arctan \frac{B}{c} \right)"
    r";; b = \sqrt{1 + B^2} \qquad c = \sqrt{1 + C^2}",
    hand("F", "View factor", *_SLANTS, "(length / b * atan(width / b) + width / c * atan(length / c)) / (2 * pi)"),
    length=_PROPORTION,
    width=_PROPORTION,
)
def patch_facing_rectangle(length: Number, width: Number) -> Number:
    """View factor from a small patch that faces a corner of a rectangle, whose sides are B and C times the distance.

    Siegel and Howell, Thermal Radiation Heat Transfer, appendix C.

    >>> round(patch_facing_rectangle(1, 1), 4)
    0.1385
    """
    along, across = math.hypot(1, length), math.hypot(1, width)
    return (length / along * math.atan(width / along) + width / across * math.atan(length / across)) / (2 * math.pi)


@relation(
    r"F = \frac{1}{4 \pi} \arcsin \frac{B C}{\sqrt{(1 + B^2)(1 + C^2)}}",
    hand("F", "View factor", *_SLANTS, "asin(length * width / (b * c)) / (4 * pi)"),
    length=_PROPORTION,
    width=_PROPORTION,
)
def sphere_facing_rectangle(length: Number, width: Number) -> Number:
    """View factor from a small sphere opposite a corner of a rectangle, whose sides are B and C times the distance.

    Levenspiel, fig. 9.4.

    >>> round(24 * sphere_facing_rectangle(1, 1), 6)
    1.0
    """
    return math.asin(length * width / (math.hypot(1, length) * math.hypot(1, width))) / (4 * math.pi)


@relation(
    r"F = \frac{1}{2 \pi} \left( \arctan \frac{1}{B}"
    r" - \frac{B}{\sqrt{B^2 + C^2}} \arctan \frac{1}{\sqrt{B^2 + C^2}} \right)",
    hand(
        "F",
        "View factor",
        Let("slant", "D", "sqrt(distance**2 + height**2)", "For short"),
        "(atan(1 / distance) - distance / slant * atan(1 / slant)) / (2 * pi)",
    ),
    distance=_PROPORTION,
    height=_PROPORTION,
)
def patch_beside_wall(distance: Number, height: Number) -> Number:
    """View factor from a small patch of floor opposite one end of a wall, at B times its length, and C times as high.

    Levenspiel, fig. 9.5.

    >>> round(patch_beside_wall(1, 1), 4)
    0.0557
    """
    slant = math.hypot(distance, height)
    return (math.atan(1 / distance) - distance / slant * math.atan(1 / slant)) / (2 * math.pi)
