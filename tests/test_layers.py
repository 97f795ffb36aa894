"""Imports point down the list in docs/architecture.md, and never up or across."""

import ast

from tests.support import ROOT

LAYERS = [
    {"__main__", "__init__"},
    {"cli"},
    {"web", "api"},
    {"jobs", "practice"},
    {"export", "lint"},
    {"render"},
    {"intake"},
    {"lms"},
    {"course"},
    {"marking"},
    {"bank"},
    {"physics", "files"},
    {"units", "errors", "installation", "plurals", "bundled_files"},
]
ENTRY_POINTS = {"lms/autograder.py"}
DEPTH = {name: depth for depth, layer in enumerate(LAYERS) for name in layer}
SOURCES = {path.relative_to(ROOT / "grader"): ast.parse(path.read_bytes()) for path in (ROOT / "grader").rglob("*.py")}


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_point_down():
    upward = [
        f"{path} imports {name}"
        for path, tree in SOURCES.items()
        for name in imports(tree)
        if name.startswith("grader.")
        and path.as_posix() not in ENTRY_POINTS
        and (theirs := name.split(".")[1]) != (own := path.parts[0].removesuffix(".py"))
        and DEPTH[theirs] <= DEPTH[own]
    ]
    assert upward == []


def test_marking_does_no_input_or_output():
    used = {name for path, tree in SOURCES.items() if path.parts[0] == "marking" for name in imports(tree)}
    assert not [name for name in used if name.startswith(("os", "pathlib", "sys", "grader.files"))]


def test_nothing_is_evaluated_as_code():
    calls = (node.func for tree in SOURCES.values() for node in ast.walk(tree) if isinstance(node, ast.Call))
    assert not {"eval", "exec", "compile"} & {call.id for call in calls if isinstance(call, ast.Name)}
