"""Meshes shapes. freecadcmd runs this file by itself, so that the window need not wait for it."""

import os
from pathlib import Path

import MeshPart
import Part

FOLDER_VARIABLE = "HULLKIT_SHAPES"
# Of the smallest extent: fine enough for 0.1 % of the volume.
_DEFLECTION = 3e-4
_ANGLE_RAD = 0.25


def mesh_shapes(folder: Path) -> None:
    """Writes an STL beside each BREP that has none yet."""
    for path in folder.glob("*.brep"):
        if not path.with_suffix(".stl").exists():
            shape = Part.read(str(path))
            box = shape.BoundBox
            deflection = _DEFLECTION * max(min(box.XLength, box.YLength, box.ZLength), box.DiagonalLength / 50)
            mesh = MeshPart.meshFromShape(
                Shape=shape, LinearDeflection=deflection, AngularDeflection=_ANGLE_RAD, Relative=False
            )
            mesh.write(str(folder / "unfinished.stl"))
            (folder / "unfinished.stl").replace(path.with_suffix(".stl"))


if FOLDER_VARIABLE in os.environ:
    mesh_shapes(Path(os.environ[FOLDER_VARIABLE]))
