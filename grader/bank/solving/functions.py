"""The constants and general functions that any expression may use."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import numpy

from grader.physics import constants

Rule = Literal["pure", "same", "root", "slope", "last", "exponent", "coefficient", "test"]


@dataclass(frozen=True)
class Constant:
    value: float
    unit: str
    symbol: str


CONSTANTS = {
    "pi": Constant(math.pi, "", r"\pi"),
    "g": Constant(constants.GRAVITY, "m/s^2", "g"),
    "R_gas": Constant(constants.GAS_CONSTANT, "J/(mol*K)", "R"),
    "p_atm": Constant(constants.ATMOSPHERE, "Pa", r"p_{\mathrm{atm}}"),
    "sigma_sb": Constant(constants.STEFAN_BOLTZMANN, "W/(m^2*K^4)", r"\sigma"),
}


@dataclass(frozen=True)
class Builtin:
    function: Callable[..., Any]
    rule: Rule
    """How the dimension of the result follows from those of the arguments."""
    arguments: range = range(1, 2)


def each(function: Callable[..., Any]) -> Callable[..., Any]:
    """A function of floats that also takes lists, item by item."""

    def mapped(*args: Any, **kwargs: Any) -> Any:
        if len(args) == 1 and not kwargs and type(only := args[0]) is numpy.ndarray:
            return numpy.array(list(map(function, only.tolist())), dtype=float)
        if numpy.ndarray in map(type, (*args, *kwargs.values()) if kwargs else args):
            return numpy.vectorize(function, otypes=[float])(*args, **kwargs)
        return function(*args, **kwargs)

    return mapped


def _over(function: Callable[[list[float]], float]) -> Callable[..., float]:
    return lambda *args: float(
        function([item for arg in args for item in (arg.tolist() if type(arg) is numpy.ndarray else (arg,))])
    )


def _line(x: Any, y: Any) -> tuple[float, float]:
    """Slope and intercept by least squares."""
    across = x - x.mean()
    slope = float((across * y).sum()) / float((across * across).sum())
    return slope, float(y.mean() - slope * x.mean())


def _power_line(x: Any, y: Any) -> tuple[float, float]:
    return _line(each(math.log)(x), each(math.log)(y))


def _interpolate(x: float, xs: Any, ys: Any) -> float:
    if not xs.min() <= x <= xs.max():
        raise ValueError(f"{x:.4g} lies outside the table")
    order = xs.argsort()
    return float(numpy.interp(x, xs[order], ys[order]))


def _log_mean(first: float, second: float) -> float:
    if first * second <= 0:
        raise ValueError("a logarithmic mean needs two values of one sign")
    return first if first == second else (first - second) / math.log1p((first - second) / second)


_ELEMENTARY = ["exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "erf", "erfc"]
_TWO, _THREE, _MANY = range(2, 3), range(3, 4), range(1, 50)

BUILTINS = {
    **{name: Builtin(each(getattr(math, name)), "pure") for name in _ELEMENTARY},
    "ln": Builtin(each(math.log), "pure"),
    "sqrt": Builtin(each(math.sqrt), "root"),
    "abs": Builtin(abs, "same"),
    # Round-off must not turn exactly three stages into four.
    "ceil": Builtin(each(lambda x: float(math.ceil(round(x, 9)))), "pure"),
    "floor": Builtin(each(lambda x: float(math.floor(round(x, 9)))), "pure"),
    "nearest": Builtin(each(lambda x: float(math.floor(x + 0.5))), "pure"),
    "min": Builtin(_over(min), "same", _MANY),
    "max": Builtin(_over(max), "same", _MANY),
    "sum": Builtin(_over(math.fsum), "same", _MANY),
    "mean": Builtin(_over(lambda items: math.fsum(items) / len(items)), "same", _MANY),
    "log_mean": Builtin(each(_log_mean), "same", _TWO),
    "interpolate": Builtin(_interpolate, "last", _THREE),
    "slope": Builtin(lambda x, y: _line(x, y)[0], "slope", _TWO),
    "intercept": Builtin(lambda x, y: _line(x, y)[1], "last", _TWO),
    "fit_exponent": Builtin(lambda x, y: _power_line(x, y)[0], "exponent", _TWO),
    "fit_coefficient": Builtin(lambda x, y: math.exp(_power_line(x, y)[1]), "coefficient", _TWO),
    "apart": Builtin(lambda a, b, share: abs(a - b) > share * max(abs(a), abs(b)), "test", _THREE),
}
