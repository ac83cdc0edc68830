"""Projected areas above and below water."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from hullkit.common._errors import HullkitError

from ._arrays import Array
from ._hull import Hull
from ._state import FloatingState


@dataclass(frozen=True)
class ProjectedArea:
    """The centroid is (x, z) for a side view and (y, z) for a front view; None where there is no area."""

    area_m2: float
    centroid_m: tuple[float, float] | None
    _shape: Any = field(repr=False, compare=False)
    _to_hull: Array = field(repr=False, compare=False)

    def _rings(self, tolerance_m: float = 0.0) -> list[Array]:
        """Outlines and holes, in the coordinates of the centroid."""
        from ._silhouette import rings

        return [ring @ self._to_hull[:2] + self._to_hull[2] for ring in rings(self._shape.simplify(tolerance_m))]


@dataclass(frozen=True)
class Strip:
    """One strip of the side view. Levers are from AP, and heights above the baseline."""

    from_x_m: float
    to_x_m: float
    below_area_m2: float
    below_lever_m: float | None
    below_moment_m3: float
    below_height_m: float | None
    above_area_m2: float
    above_lever_m: float | None
    above_moment_m3: float
    above_height_m: float | None


@dataclass(frozen=True)
class Areas:
    lateral_below: ProjectedArea
    lateral_above: ProjectedArea
    frontal_below: ProjectedArea
    frontal_above: ProjectedArea
    strips: tuple[Strip, ...]


def projected_areas(hull: Hull, state: FloatingState, *, strips: int = 20) -> Areas:
    """Silhouettes seen level from the side and from ahead: hidden parts count once, and openings not at all."""
    if not 0 <= strips <= 1000:
        raise HullkitError("The number of strips must lie between 0 and 1000.")
    below, above = _split(hull, state, 0)
    front_below, front_above = _split(hull, state, 1)
    return Areas(below, above, front_below, front_above, _strips(hull, state, below, above, strips) if strips else ())


def side_areas(hull: Hull, state: FloatingState) -> tuple[ProjectedArea, ProjectedArea]:
    """Below and above water."""
    return _split(hull, state, 0)


def outlines(hull: Hull, axes: Array) -> tuple[Any, Any]:
    """The hull's silhouette alone, and with its windage. They do not depend on the draft, so they are kept."""
    from ._silhouette import silhouette

    key = (axes.round(12) + 0.0).tobytes()
    if key not in hull._outlines:
        if len(hull._outlines) > 16:
            hull._outlines.clear()
        body = silhouette(hull._mesh, axes, is_closed=True).union(
            silhouette(hull._repaired.plates, axes, is_closed=False)
        )
        hull._outlines[key] = body, body.union(silhouette(hull._windage, axes, is_closed=False))
    return hull._outlines[key]


def _split(hull: Hull, state: FloatingState, across: int) -> tuple[ProjectedArea, ProjectedArea]:
    """`across` is 0 for the side view and 1 for the front view."""
    import shapely

    plane = state._immersion.plane
    sight = plane.axes[1 - across]
    # Trim only turns the side view in its own plane, so all trims share one outline.
    axes = np.array([[1.0, 0, 0], np.cross([1.0, 0, 0], sight)]) if across == 0 else plane.axes[1:]
    body, everything = outlines(hull, axes)
    middle = hull._mesh.bounds.mean(axis=0)
    on_water = middle - plane.height(middle) * plane.up
    to_hull = np.array([*axes, (on_water @ sight) * sight])[:, [across, 2]]
    origin, level, up = axes @ on_water, axes @ plane.axes[across], axes @ plane.up
    reach = 2 * float(np.abs(np.reshape(everything.bounds, (2, 2)) - origin).sum()) if not everything.is_empty else 1.0

    def part(shape: Any, side: float) -> ProjectedArea:
        corners = [
            origin + reach * (along * level + side * height * up)
            for along, height in ((-1, 0), (1, 0), (1, 1), (-1, 1))
        ]
        piece = shape.intersection(shapely.Polygon(corners))
        return _measured(piece if piece.area > 1e-6 * shape.area else shapely.Polygon(), to_hull)

    return part(body, -1), part(everything, 1)


def _measured(shape: Any, to_hull: Array) -> ProjectedArea:
    if not shape.area:
        return ProjectedArea(0.0, None, shape, to_hull)
    first, second = np.array(shape.centroid.coords[0]) @ to_hull[:2] + to_hull[2]
    return ProjectedArea(float(shape.area), (float(first), float(second)), shape, to_hull)


def _strips(
    hull: Hull, state: FloatingState, below: ProjectedArea, above: ProjectedArea, count: int
) -> tuple[Strip, ...]:
    """Equal strips between the perpendiculars, and one for each overhang."""
    import shapely

    bounds = np.array([area._shape.bounds for area in (below, above) if area.area_m2])
    if not len(bounds):
        return ()
    (aft, bottom), (fore, top) = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    inner = np.linspace(state.ap_m, state.fp_m, count + 1)
    margin = 1e-6 * (fore - aft)
    strips = []
    for start, end in pairwise([aft, *inner[(inner > aft + margin) & (inner < fore - margin)], fore]):
        figures: list[Any] = []
        for area in (below, above):
            piece = _measured(area._shape.intersection(shapely.box(start, bottom - 1, end, top + 1)), area._to_hull)
            lever, height = (
                (piece.centroid_m[0] - state.ap_m, piece.centroid_m[1] - hull.baseline_m)
                if piece.centroid_m
                else (None, None)
            )
            figures += [piece.area_m2, lever, piece.area_m2 * (lever or 0.0), height]
        strips.append(Strip(float(start), float(end), *figures))
    return tuple(strips)
