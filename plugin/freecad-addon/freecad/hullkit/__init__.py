"""The hullkit workbench, for macros too. It holds no naval architecture: it runs the installed command."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

from . import _operations
from ._command import HullkitError, run_now
from ._study import create_study, is_stale

__all__ = ["HullkitError", "create_study", "export_study", "import_hull", "is_stale", "run", "write_report"]


def import_hull(document: Any, path: str, flags: Sequence[str] = ()) -> Any:
    """Adds the repaired hull as a mesh, and gives a new study of it. `flags` are the command line's."""
    return run_now(_operations.import_hull(document, Path(path), flags))


def run(study: Any, analysis: str, **properties: Any) -> dict[str, Any]:
    """Sets the study's properties, runs "hydrostatics", "areas", "powering", "thruster" or "stability", and draws
    the results, all as one undo step. Gives the command's JSON."""
    return run_now(_operations.analyse(study, analysis, properties))


def write_report(study: Any, path: str) -> dict[str, Any]:
    return run_now(_operations.write_report(study, Path(path)))


def export_study(study: Any, path: str) -> dict[str, Any]:
    """Writes a study file, with its meshes beside it, on which the command line gives the same numbers."""
    return run_now(_operations.export_study(study, Path(path)))
