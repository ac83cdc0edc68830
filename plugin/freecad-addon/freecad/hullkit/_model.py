"""Reads the user's objects, without ever changing them, and converts between the model and the hull frame."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Sequence

import FreeCAD
import Mesh
import Part

from ._command import HullkitError

# Of the smallest extent: fine enough for 0.1 % of the volume.
_DEFLECTION = 3e-4
_ANGLE_RAD = 0.25


def _container(item: Any) -> Any:
    """The placement of the Parts and Bodies round an object."""
    parent = item.getParentGeoFeatureGroup()
    return parent.getGlobalPlacement() if parent else FreeCAD.Placement()


def has_surface(item: Any) -> bool:
    return hasattr(item, "Mesh") or bool(Part.getShape(item).Faces)


def _mesh(item: Any) -> Any:
    import MeshPart

    if hasattr(item, "Mesh"):
        own = item.Mesh.copy()
        placement, own.Placement = _container(item).multiply(own.Placement), FreeCAD.Placement()
    else:
        shape = Part.getShape(item).copy()  # meshing leaves its triangles in the shape
        if not shape.Faces:
            raise HullkitError(f'"{item.Label}" has no surfaces. Choose solids, shells, surfaces or meshes.')
        placement, shape.Placement = _container(item).multiply(shape.Placement), FreeCAD.Placement()
        box = shape.BoundBox
        deflection = _DEFLECTION * max(min(box.XLength, box.YLength, box.ZLength), box.DiagonalLength / 50)
        own = MeshPart.meshFromShape(
            Shape=shape, LinearDeflection=deflection, AngularDeflection=_ANGLE_RAD, Relative=False
        )
    own.transform(placement.toMatrix())
    return own


def write_mesh(items: Sequence[Any], path: Path) -> None:
    """All the objects as one STL, in millimetres, where they stand in the model."""
    whole = Mesh.Mesh()
    for item in items:
        whole.addMesh(_mesh(item))
    whole.write(str(path))


def signature(item: Any) -> list[float]:
    """Figures that change when an object is moved or reshaped, and survive saving."""
    if hasattr(item, "Mesh"):
        mesh = item.Mesh
        figures = [mesh.CountFacets, mesh.Area, *mesh.Placement.toMatrix().A]
        points = [mesh.BoundBox.getPoint(corner) for corner in (0, 6)]
    else:
        shape = Part.getShape(item)
        figures = [len(shape.Faces), shape.Area]
        points = [vertex.Point for vertex in shape.Vertexes[:200]] + [face.CenterOfMass for face in shape.Faces[:50]]
    return [*figures, *_container(item).toMatrix().A, *(value for point in points for value in point)]


class Frame:
    """The hull frame is in metres, and turned about the model's origin."""

    def __init__(self, hull: dict[str, Any]) -> None:
        forward, up = (
            FreeCAD.Vector(*(float(f"{hull[key][0]}1") * (hull[key][1] == axis) for axis in "xyz"))
            for key in ("bow", "up")
        )
        self._axes, self.millimetres = (forward, up.cross(forward), up), 1000 / hull["scale"]
        self.low, self.high = hull["bounds_m"]
        self.size = max(high - low for low, high in zip(self.low, self.high))
        self.centre_y = (self.low[1] + self.high[1]) / 2

    def direction(self, x: float, y: float, z: float) -> Any:
        return self._axes[0] * x + self._axes[1] * y + self._axes[2] * z

    def to_model(self, x: float, y: float, z: float) -> Any:
        return self.direction(x, y, z) * self.millimetres

    def to_hull(self, point: Any) -> list[float]:
        return [round(point.dot(axis) / self.millimetres, 9) for axis in self._axes]
