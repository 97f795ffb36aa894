"""Fuzz targets: what authors write."""

import json
from pathlib import Path

import yaml

SPEC = (Path(__file__).parents[1] / "data" / "bank" / "every-kind.yaml").read_bytes()


def spec(data, scratch):
    from grader.bank.specs.catalogue import Bank
    from grader.lint import lint_problem

    (scratch / "every-kind.yaml").write_bytes(data)
    bank = Bank([scratch])
    bank.paths = {"every-kind": scratch / "every-kind.yaml"}
    lint_problem(bank, "every-kind", 1)


def spec_field(data, scratch):
    """Most changes to a whole file only break its YAML. This changes one value, chosen by the first byte."""
    tree = yaml.load(SPEC, yaml.BaseLoader)
    places = list(_leaves(tree))
    holder, key = places[(data or b"0")[0] % len(places)]
    holder[key] = data[1:].decode(errors="replace")
    spec(json.dumps(tree, ensure_ascii=False).encode(), scratch)


def _leaves(node):
    for key, child in node.items() if isinstance(node, dict) else enumerate(node):
        yield from [(node, key)] if isinstance(child, str) else _leaves(child)


VALUES = [holder[key].encode() for holder, key in _leaves(yaml.load(SPEC, yaml.BaseLoader))]
TARGETS = {
    "spec": (spec, [SPEC]),
    "spec-field": (spec_field, [bytes([place]) + value for place, value in enumerate(VALUES)]),
}
