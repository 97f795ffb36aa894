"""Where each slip will roughly land, so that only the few near an answer are worked out.

Over a problem's variants, a slip multiplies an answer by nearly a product of powers of the givens. That is fitted on
a few fixed variants, with a margin of several times its worst error on a variant that the fit had not seen. Grading
always uses it, so that feedback never depends on the size of the class or on how the work was shared out.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Any

import numpy

from grader.bank.solving import draws
from grader.bank.solving.solver import exploring
from grader.bank.solving.variant import Variant
from grader.bank.specs.problem import Problem
from grader.errors import InputError
from grader.marking.evidence import BY_HAND, Written
from grader.marking.mistakes import derive
from grader.marking.mistakes.slip import CLASSIC, Slip

_SPARE_VARIANTS = 10
"""Fitted, beyond one for each given that varies."""
_MARGIN = 4.0
_is_used: ContextVar[bool] = ContextVar("forecasting", default=True)


@contextmanager
def skipped() -> Iterator[None]:
    """Work out every slip. For practice, where a problem is seen too seldom to repay the fit."""
    token = _is_used.set(False)
    try:
        yield
    finally:
        _is_used.reset(token)


def within_reach(variant: Variant, answer: Written) -> Sequence[Slip] | None:
    """The slips that may come close enough to an answer to fit it, likeliest first; None where all must be tried."""
    if not _is_used.get() or not answer.right or answer.window(BY_HAND, 1.0) >= abs(answer.value):
        return None
    forecast = _forecast(variant.problem)
    return forecast.near(variant, answer) if forecast else None


@lru_cache(maxsize=1024)
def _forecast(problem: Problem) -> "_Forecast | None":
    varying = sum(given.count > 1 or given.formula is not None for given in problem.givens.values())
    try:
        return _Forecast([draws.draw(problem, ["forecast", seed]) for seed in range(varying + _SPARE_VARIANTS)])
    except InputError:
        return None


class _Forecast:
    def __init__(self, variants: Sequence[Variant]) -> None:
        problem, first = variants[0].problem, variants[0]
        self._slips = derive.slips(problem)
        self._is_classic = numpy.array([slip.weight >= CLASSIC for slip in self._slips])
        seen = {name: {variant.givens[name] for variant in variants} for name in problem.givens}
        self._varying = [
            name
            for name in problem.given_names
            if name in problem.used
            and not isinstance(first.values[name], str)
            and len(seen[name.partition(".")[0]]) > 1
        ]
        self._known = {
            name: printed for name, printed in seen.items() if len(printed) == 1 or isinstance(first.values[name], str)
        }
        """Givens that the fit does not follow. It says nothing of a variant in which one is new."""
        features = numpy.array([self._features(variant) for variant in variants])
        self._inverse = numpy.linalg.pinv(features, rcond=1e-9)
        self._features_seen = features
        self._leverage = numpy.einsum("ij,ji->i", features, self._inverse)
        with exploring():
            self._ratios = _ratios(variants, self._slips)
        self._fits: dict[str, tuple[Any, Any, Any]] = {}

    def _features(self, variant: Variant) -> list[float]:
        values = (variant.values[name] for name in self._varying)
        sizes = (value if isinstance(value, float) else float(numpy.mean(value)) for value in values)
        return [1.0, *(math.log(abs(size)) if size else 0.0 for size in sizes)]

    def _fit(self, step: str) -> tuple[Any, Any, Any]:
        """For each slip: the weight of each feature, the margin, and the sign of its ratio (0 if that changes)."""
        ratios = self._ratios[step]
        signs = numpy.sign(numpy.nan_to_num(ratios))
        is_steady = numpy.isfinite(ratios).all(axis=0) & (signs == signs[0]).all(axis=0) & (signs[0] != 0)
        logs = numpy.log(numpy.abs(numpy.where(is_steady, ratios, 1.0)))
        weights = self._inverse @ logs
        unseen = (logs - self._features_seen @ weights) / numpy.maximum(1 - self._leverage, 1e-3)[:, None]
        margins = numpy.where(is_steady, _MARGIN * numpy.abs(unseen).max(axis=0), math.inf)
        margins[numpy.isnan(ratios).all(axis=0)] = -math.inf
        return weights, margins, (signs[0] * is_steady).tolist()

    def near(self, variant: Variant, answer: Written) -> Sequence[Slip] | None:
        if answer.step not in self._ratios or any(
            variant.givens[name] not in seen for name, seen in self._known.items()
        ):
            return None
        if answer.step not in self._fits:
            self._fits[answer.step] = self._fit(answer.step)
        weights, margins, signs = self._fits[answer.step]
        features, ratio = numpy.array(self._features(variant)), answer.value / answer.right
        blend = features @ self._inverse
        # The further a variant lies from those fitted, the less the fit is to be trusted.
        stretch = max(1.0, float(blend @ blend))
        close, loose = (-math.log1p(-answer.window(BY_HAND, chart) / abs(answer.value)) for chart in (0.0, 1.0))
        slack = numpy.where(self._is_classic, loose, close) if answer.chart else close
        is_near = numpy.abs(features @ weights - math.log(abs(ratio))) <= margins * stretch + slack
        return [self._slips[index] for index in is_near.nonzero()[0].tolist() if signs[index] * ratio >= 0]


def _ratios(variants: Sequence[Variant], slips: Sequence[Slip]) -> dict[str, Any]:
    """For each numerical answer, what each slip multiplies it by on each variant."""
    problem = variants[0].problem
    asked = frozenset(part.spec.answer for part in problem.parts.values() if part.kind == "number")
    found = {step: numpy.ones((len(variants), len(slips))) for step in asked}
    for row, variant in enumerate(variants):
        values = variant.values
        for column, slip in enumerate(slips):
            for step, value in problem.solver.follow(values, slip.replace, slip.changed, asked):
                found[step][row, column] = (
                    value / values[step] if isinstance(value, float) and values[step] else math.nan
                )
    return found
