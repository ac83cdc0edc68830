import ast
import doctest
import importlib
import subprocess
import sys

import pytest
from support import ROOT

LAYERS = ["common", "geometry", "hydro", "propulsion", "samples", "plugin"]
PUBLIC = {
    "common": "Check HullkitError Note",
    "geometry": "Areas FloatingState Hull ProjectedArea Strip load_hull projected_areas",
    "hydro": (
        "Appendage GzPoint Particulars ResistanceCurve ResistanceOptions ResistancePoint TrimTabs Water gz_curve "
        "resistance_curve"
    ),
    "propulsion": "JetPoint Waterjet wageningen_b",
    "plugin": "Result Study open_study",
}


def sources(layer):
    return sorted((ROOT / layer).rglob("*.py"))


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    above = tuple(f"hullkit.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :])
    assert [(path.name, name) for path in sources(layer) for name in imported(path) if name.startswith(above)] == []


def test_the_workbench_imports_none_of_the_numerics():
    names = {name.split(".")[0] for path in sources("plugin/freecad-addon") for name in imported(path)}
    assert not names & {"hullkit", "numpy", "scipy"}


@pytest.mark.parametrize("layer", PUBLIC)
def test_only_the_intended_names_are_public(layer):
    module = importlib.import_module(f"hullkit.{layer}")
    assert sorted(module.__all__) == PUBLIC[layer].split() and all(hasattr(module, name) for name in module.__all__)
    assert [path.name for path in (ROOT / layer).glob("[a-z]*.py")] == []


def test_help_loads_no_numerics():
    script = "import sys, hullkit.plugin._cli.main; print(sorted({'numpy', 'pydantic'} & sys.modules.keys()))"
    assert subprocess.check_output([sys.executable, "-c", script], encoding="utf-8").strip() == "[]"


@pytest.mark.parametrize(
    "path",
    [path for layer in LAYERS for path in sources(layer) if ">>>" in path.read_text(encoding="utf-8")],
    ids=lambda path: path.stem,
)
def test_the_examples_in_docstrings_hold(path):
    module = importlib.import_module(".".join(["hullkit", *path.relative_to(ROOT).with_suffix("").parts]))
    outcome = doctest.testmod(module)
    assert outcome.attempted and not outcome.failed
