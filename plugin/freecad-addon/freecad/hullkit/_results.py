"""Draws a command's JSON in the model. Each object has a role, by which the next run finds and replaces it."""

from __future__ import annotations

import csv
from math import cos, radians, sin
from pathlib import Path
from typing import Any, Sequence

import FreeCAD
import Part

from ._model import Frame
from ._study import add_property

_SEA, _AIR, _RED, _GREEN, _AMBER = (
    (0.1, 0.45, 0.8),
    (0.95, 0.75, 0.45),
    (0.8, 0.1, 0.1),
    (0.1, 0.7, 0.3),
    (0.95, 0.65, 0.0),
)


def owned(study: Any, role: str) -> Any:
    return next((item for item in study.Group if getattr(item, "HullkitRole", "") == role), None)


def tunnel_centre(cylinder: Any) -> Any:
    return cylinder.Placement.multVec(FreeCAD.Vector(0, 0, cylinder.Height.Value / 2))


class Canvas:
    """The results of one analysis. `finish` removes those of its earlier results that were not drawn again."""

    def __init__(self, study: Any, analysis: str, frame: Frame) -> None:
        self._study, self._analysis, self._frame = study, analysis, frame
        self._drawn: list[Any] = []

    def _object(self, kind: str, label: str, colour: tuple[float, ...] | None = None, transparency: int = 0) -> Any:
        role = f"{self._analysis}: {label}"
        item = owned(self._study, role)
        if item is None:
            item = self._study.Document.addObject(kind, "".join(filter(str.isalnum, label.title())))
            add_property(item, "String", "HullkitRole", role, is_hidden=True)
            item.Label = label
            self._study.addObject(item)
        if colour and FreeCAD.GuiUp:
            item.ViewObject.ShapeColor, item.ViewObject.Transparency = colour, transparency
            item.ViewObject.LineColor, item.ViewObject.PointSize, item.ViewObject.Lighting = colour, 1, "Two side"
        self._drawn.append(item)
        return item

    def finish(self) -> None:
        for item in self._study.Group:
            if getattr(item, "HullkitRole", "").startswith(f"{self._analysis}: ") and item not in self._drawn:
                self._study.Document.removeObject(item.Name)
        for item in self._drawn:  # not the whole document: the user's own objects are not ours to recompute
            item.recompute()
            item.purgeTouched()

    def point(self, label: str, point: Sequence[float] | None, colour: tuple[float, ...]) -> None:
        if point:
            sphere = self._object("Part::Sphere", label, colour)
            sphere.Radius = self._frame.size * self._frame.millimetres / 130
            sphere.Placement = FreeCAD.Placement(self._frame.to_model(*point), FreeCAD.Rotation())

    def _face(self, label: str, rings: Sequence[Sequence[Any]], colour: tuple[float, ...], transparency: int) -> None:
        if rings:
            wires = [Part.makePolygon(list(ring)) for ring in rings]
            self._object("Part::Feature", label, colour, transparency).Shape = Part.makeFace(
                wires, "Part::FaceMakerBullseye"
            )

    def outline(
        self,
        label: str,
        rings: Sequence[Sequence[Sequence[float]]],
        y: float,
        colour: tuple[float, ...],
        transparency: int,
    ) -> None:
        self._face(label, [[self._frame.to_model(x, y, z) for x, z in ring] for ring in rings], colour, transparency)

    def floating(self, state: dict[str, Any], prefix: str = "") -> None:
        frame, centre = self._frame, state["flotation_centre_m"]
        if centre:
            trim, heel = radians(state["trim_deg"]), radians(state["heel_deg"])
            forward = frame.direction(cos(trim), -sin(trim) * sin(heel), -sin(trim) * cos(heel)) * frame.millimetres
            port = frame.direction(0, cos(heel), -sin(heel)) * frame.millimetres * 0.75 * (frame.high[1] - frame.low[1])
            aft, fore = (
                frame.to_model(*centre) + forward * (end - centre[0])
                for end in (frame.low[0] - frame.size / 25, frame.high[0] + frame.size / 25)
            )
            self._face(
                f"{prefix}waterplane".capitalize(),
                [[aft - port, fore - port, fore + port, aft + port, aft - port]],
                _SEA,
                70,
            )
        self.point(f"{prefix}centre of buoyancy".capitalize(), state["buoyancy_centre_m"], _SEA)
        self.point(f"{prefix}centre of flotation".capitalize(), centre, _GREEN)

    def hydrostatics(self, data: dict[str, Any]) -> None:
        if "condition" in data["states"][0]:
            self.floating(data["states"][0])

    def areas(self, data: dict[str, Any]) -> None:
        """On the centreplane, where the numbers put them."""
        for side, colour, mark in (
            (("below", _SEA, _SEA), ("above", _AIR, _RED)) if "condition" in data["states"][0] else ()
        ):
            area = data["states"][0][f"lateral_{side}"]
            self.outline(f"Side area {side} water", area["outlines_m"], self._frame.centre_y, colour, 30)
            centroid = area["centroid_m"]
            self.point(f"Centroid {side} water", centroid and (centroid[0], self._frame.centre_y, centroid[1]), mark)

    def stability(self, data: dict[str, Any]) -> None:
        if data.get("position"):
            self.floating(data["position"], "loaded ")
        self.point("Centre of gravity", data["loading"]["cg_m"], _RED)

    def thruster(self, data: dict[str, Any]) -> None:
        frame, unit = self._frame, data["thrusters"][0]
        middle = frame.centre_y if unit["y_m"] is None else unit["y_m"]
        length = (unit["tunnel_length_m"] or frame.high[1] - frame.low[1]) + 2 * (unit["diameter_m"] or 0)
        if unit["region"]:  # at the tunnel's starboard end, where the hull does not hide it
            colour = _GREEN if unit["region"]["status"] == "pass" else _AMBER
            self.outline(
                "Where the tunnel may go",
                unit["region"]["outlines_m"],
                middle - min(length, frame.high[1] - frame.low[1]) * 0.499,
                colour,
                20,
            )
        if None in (unit["x_m"], unit["z_m"]):
            return
        statuses = {check["status"] for check in unit["checks"]}
        verdict = next((status for status in ("fail", "marginal") if status in statuses), "pass")
        cylinder = self._object("Part::Cylinder", "Tunnel", {"fail": _RED, "marginal": _AMBER, "pass": _GREEN}[verdict])
        cylinder.Radius, cylinder.Height = unit["diameter_m"] / 2 * frame.millimetres, length * frame.millimetres
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), frame.direction(0, 1, 0))
        cylinder.Placement = FreeCAD.Placement(frame.to_model(unit["x_m"], middle - length / 2, unit["z_m"]), turn)
        add_property(cylinder, "String", "Verdict", verdict)
        add_property(
            cylinder, "FloatList", "Checked", [*tunnel_centre(cylinder), cylinder.Radius.Value], is_hidden=True
        )

    def tables(self, label: str, first: Path) -> None:
        """One spreadsheet of the CSV files that the command wrote, one below the other."""
        sheet = self._object("Spreadsheet::Sheet", label)
        # clearAll would also remove our properties, beyond the reach of undo.
        sheet.clear(f"A1:AZ{getattr(sheet, 'HullkitRows', 1)}")
        line = 1
        for path in [
            first,
            *sorted(first.parent.glob(f"{first.stem}.*.csv"), key=lambda path: ("notes" in path.name, path.name)),
        ]:
            with path.open(encoding="utf-8-sig", newline="") as stream:
                rows = [[path.stem.rpartition(".")[2].replace("-", " ").capitalize()], *csv.reader(stream)]
            for number, row in enumerate(rows, line):
                for column, cell in enumerate(row):
                    if cell:
                        sheet.set(f"{'A' * (column // 26)}{chr(ord('A') + column % 26)}{number}", _content(cell))
            sheet.setStyle(f"A{line}:Z{line + 1}", "bold")
            line += len(rows) + 1
        add_property(sheet, "Integer", "HullkitRows", line, is_hidden=True)
        sheet.setColumnWidth("A", 220)


def _content(cell: str) -> str:
    """A leading apostrophe keeps text from being read as an expression or a quantity."""
    try:
        return f"{float(cell):.10g}" if any(map(str.isdigit, cell)) else f"'{cell}"
    except ValueError:
        return cell if cell.startswith("'") else f"'{cell}"
