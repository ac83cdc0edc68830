"""What the workbench can do. See _command for how an operation is run."""

from __future__ import annotations

import json
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator, Sequence

import FreeCAD
import Mesh

from . import _study
from ._command import HullkitError, Operation, hullkit
from ._model import Frame, write_mesh
from ._results import Canvas, owned, tunnel_centre

ANALYSES = ("hydrostatics", "areas", "powering", "thruster", "stability")


@contextmanager
def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="hullkit-") as folder:
        yield Path(folder)


def import_hull(document: Any, path: Path, flags: Sequence[str]) -> Operation:
    with _scratch() as folder:
        data = yield hullkit("export", str(path.absolute()), "-o", str(folder / "hull.stl"), *flags)
        mesh = Mesh.Mesh(str(folder / "hull.stl"))
    to_millimetres = FreeCAD.Matrix()
    to_millimetres.scale(1000, 1000, 1000)
    mesh.transform(to_millimetres)
    with _study.undo_step(document, "Import a hull"):
        item = document.addObject("Mesh::Feature", "Hull")
        item.Mesh, item.Label = mesh, path.name.split(".")[0]
        item.purgeTouched()
        study = _study.add_study([item])
        study.Bow, study.Up = "+x", "+z"
        _study.add_property(study, "StringList", "ImportNotes", [note["message"] for note in data["notes"]])
    return study


def moved_tunnel(study: Any) -> dict[str, Any]:
    """The properties that follow if the user has moved or resized the cylinder since it was checked."""
    cylinder = owned(study, "thruster: Tunnel")
    now = [*tunnel_centre(cylinder), cylinder.Radius.Value] if cylinder else []
    if not cylinder or all(abs(new - old) < 1e-3 for new, old in zip(now, cylinder.Checked)):
        return {}
    return {"FindPosition": False, "TunnelPosition": tunnel_centre(cylinder), "TunnelDiameter": 2 * now[3]}


def _prepare(v: dict[str, Any], folder: Path, stem: str, with_thruster: bool) -> Operation:
    """Writes the meshes and finds the hull frame. Gives that, and the arguments that describe the study."""
    if not v["Hull"]:
        raise HullkitError("The study has no hull. Choose one in its Hull property.")
    hull, windage = folder / f"{stem}_hull.stl", folder / f"{stem}_windage.stl"
    yield from write_mesh(v["Hull"], hull)
    frame = Frame((yield hullkit("inspect", str(hull), *_study.hull_flags(v)))["hull"])
    arguments = [str(hull), *_study.study_flags(v, frame, with_thruster)]
    if v["Windage"]:
        yield from write_mesh(v["Windage"], windage)
        arguments += ["--windage", str(windage)]
    return frame, arguments


def analyse(study: Any, analysis: str, changes: dict[str, Any]) -> Operation:
    """The document is touched only at the end, so a run that fails or is cancelled leaves it as it was."""
    if analysis not in ANALYSES:
        raise HullkitError(f'There is no analysis "{analysis}". There are {", ".join(ANALYSES)}.')
    changes = {**(moved_tunnel(study) if analysis == "thruster" else {}), **changes}
    v = _study.values(study, changes)
    taken = _study.fingerprint(v, analysis)
    commands = [analysis] if analysis != "powering" else ["resistance"] + [v["Propulsor"]] * (v["Propulsor"] != "none")
    with _scratch() as folder:
        frame, arguments = yield from _prepare(v, folder, "model", analysis == "thruster" or _has_thruster(study))
        data: dict[str, Any] = {}
        for command in commands:
            data = yield hullkit(command, *arguments, "-o", str(folder / f"{command}.csv"))
        with _study.undo_step(study.Document, f"hullkit {analysis}"):
            for name, value in changes.items():
                setattr(study, name, value)
            canvas = Canvas(study, analysis, frame)
            if analysis != "powering":
                getattr(canvas, analysis)(data)
            for command in commands:
                canvas.tables(f"{command.capitalize()} tables", folder / f"{command}.csv")
            canvas.finish()
            _study.record_run(study, analysis, taken)
            study.purgeTouched()
    return data


def _has_thruster(study: Any) -> bool:
    return "thruster" in json.loads(study.LastRuns)


def _whole_study(study: Any, folder: Path, stem: str) -> Operation:
    _, arguments = yield from _prepare(_study.values(study, moved_tunnel(study)), folder, stem, _has_thruster(study))
    return [*arguments, f"--set=name={json.dumps(study.Document.Label, ensure_ascii=False)}"]


def write_report(study: Any, path: Path) -> Operation:
    with _scratch() as folder:
        arguments = yield from _whole_study(study, folder, "model")
        return (yield hullkit("report", *arguments, "-o", str(path.absolute())))


def export_study(study: Any, path: Path) -> Operation:
    if path.suffix.lower() != ".toml" or not path.parent.is_dir():
        raise HullkitError(f"{path}: a study file's name must end in .toml, and its folder must exist.")
    # Beside the target, so that each file can take its place in one step.
    with tempfile.TemporaryDirectory(prefix=".hullkit-", dir=path.parent) as name:
        arguments = yield from _whole_study(study, Path(name).absolute(), path.stem)
        data = yield hullkit("new", *arguments, "-o", str(Path(name, path.name).absolute()))
        for written in Path(name).iterdir():
            written.replace(path.with_name(written.name))
    return {**data, "file": str(path)}
