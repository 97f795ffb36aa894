"""What makes a function part of the library: its units, its range, its formula and its steps by hand."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, wraps
from typing import Any, TypeVar, cast, get_args, get_origin, get_type_hints

from grader import physics
from grader.physics.by_hand import Hand

Function = TypeVar("Function", bound=Callable[..., Any])

_enforcing: ContextVar[bool] = ContextVar("enforcing", default=True)
_relations: dict[str, "Relation"] = {}


class OutOfRangeError(ValueError):
    """A correlation was used where it does not hold."""


@dataclass(frozen=True)
class Parameter:
    name: str
    unit: str | None
    """None for a word, such as a shape."""
    is_list: bool


@dataclass(frozen=True)
class Relation:
    name: str
    """As a spec calls it: `pipes.fanning`."""
    function: Callable[..., Any]
    summary: str
    formula: str
    """TeX. Several equations are parted by `;;`."""
    valid: Mapping[str, tuple[float, float]]
    signature: inspect.Signature
    parameters: Mapping[str, Parameter]
    result: Parameter
    hand: Hand

    @property
    def equations(self) -> list[str]:
        return [equation.strip() for equation in self.formula.split(";;")]


def relation(formula: str, hand: Hand, **valid: tuple[float, float]) -> Callable[[Function], Function]:
    """Offer a function to specs. Each keyword gives the closed range of the parameter of that name."""

    def register(function: Function) -> Function:
        signature = inspect.signature(function)
        hints = get_type_hints(function, include_extras=True)
        name = f"{function.__module__.split('.')[2]}.{function.__name__}"
        places = [(list(signature.parameters).index(key), key, *bounds) for key, bounds in valid.items()]

        @wraps(function)
        def checked(*args: Any, **kwargs: Any) -> Any:
            if places and _enforcing.get():
                for index, key, low, high in places:
                    value = args[index] if index < len(args) else kwargs.get(key, signature.parameters[key].default)
                    if not low <= value <= high:
                        raise OutOfRangeError(f"{name} holds for {key} from {low:g} to {high:g}, not {value:.4g}")
            return function(*args, **kwargs)

        summary = " ".join(inspect.cleandoc(function.__doc__ or "").split("\n\n")[0].split())
        parameters = {key: _parameter(key, hints[key]) for key in signature.parameters}
        result = _parameter("result", hints["return"])
        _relations[name] = Relation(name, checked, summary, formula, valid, signature, parameters, result, hand)
        return cast(Function, checked)

    return register


def _parameter(name: str, hint: Any) -> Parameter:
    if not hasattr(hint, "__metadata__"):
        if hint in (float, int):
            raise TypeError(f"{name} needs a type that carries its unit, such as Number or Length")
        return Parameter(name, None, False)
    kind, unit = get_args(hint)
    return Parameter(name, unit, get_origin(kind) is not None)


def holds(condition: bool, limit: str) -> None:
    """Enforce a range that is more than bounds on one parameter."""
    if not condition and _enforcing.get():
        raise OutOfRangeError(limit)


@contextmanager
def extrapolating() -> Iterator[None]:
    """Leave ranges unenforced: for the trial values of a search, and for following a student's slip."""
    token = _enforcing.set(False)
    try:
        yield
    finally:
        _enforcing.reset(token)


@cache
def modules() -> tuple[str, ...]:
    return tuple(module.name for module in pkgutil.iter_modules(physics.__path__))


@cache
def relations(module: str) -> Mapping[str, Relation]:
    """The relations of one module, which is imported only now; none if there is no such module."""
    if module not in modules():
        return {}
    importlib.import_module(f"{physics.__name__}.{module}")
    return {name: found for name, found in _relations.items() if name.startswith(f"{module}.")}
