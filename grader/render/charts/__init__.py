"""The booklet's design charts and property tables, computed from the physics library.

One module a subject. Each has `EXHIBITS`, a mapping from names to functions that return a Chart or a Table.
"""

import importlib
import pkgutil
from functools import cache

from grader.errors import InputError
from grader.render.charts.model import Chart, Table


@cache
def exhibit(name: str) -> Chart | Table:
    """The chart or table that a booklet section names as `pipes.friction`."""
    module, _, key = name.partition(".")
    if module in {found.name for found in pkgutil.iter_modules(__path__)}:
        exhibits = getattr(importlib.import_module(f"{__name__}.{module}"), "EXHIBITS", {})
        if key in exhibits:
            return exhibits[key]()
    raise InputError(f'a booklet section asks for the chart "{name}", which does not exist. Remove it from `charts`.')
