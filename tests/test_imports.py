"""Imports run one way."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
LAYERS = [
    "morphapp.script",
    "morphapp.lexicon",
    "morphapp.english",
    "morphapp.inflection",
    "morphapp.structure",
    "morphapp.sentence",
    "morphapp.search",
    "morphapp",
    "learner",
]
# Types, errors, limits and the table reader, which every layer may import and which import no layer.
FOUNDATIONS = ("morphapp.errors", "morphapp.limits", "morphapp.results", "morphapp.tables")
WEB_PACKAGES = ("django", "rest_framework")


def is_within(module, package):
    return f"{module}.".startswith(f"{package}.")


def rank(module):
    if any(is_within(module, package) for package in WEB_PACKAGES):
        return len(LAYERS) - 1
    if any(is_within(module, name) for name in FOUNDATIONS):
        return -1
    return next((index for index, layer in enumerate(LAYERS) if is_within(module, layer)), -1)


def upward_imports(module, source):
    imported = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            imported += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            origin = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
            imported += [f"{origin}.{alias.name}" for alias in node.names]
    return [name for name in imported if rank(name) > rank(module)]


def test_no_module_imports_from_a_layer_above_it():
    paths = sorted((ROOT / "morphapp").rglob("*.py"))
    assert paths
    modules = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in paths}
    found = {name: upward_imports(name, path.read_text("utf-8")) for name, path in modules.items()}
    assert {name: imports for name, imports in found.items() if imports} == {}


@pytest.mark.parametrize(
    ("module", "source"),
    [
        ("morphapp.script.x", "from morphapp.lexicon import entries"),
        ("morphapp.lexicon.x", "from ..inflection import chains"),
        ("morphapp.sentence.x", "from morphapp import Analyzer"),
        ("morphapp.cli", "def f():\n    import django.conf"),
        ("morphapp.cli", "import learner"),
    ],
)
def test_an_upward_import_is_noticed(module, source):
    assert upward_imports(module, source)
