"""The curves of a lines plan."""

from dataclasses import dataclass

import numpy as np

from ._arrays import Array
from ._cuts import slices
from ._hull import Hull


@dataclass(frozen=True, eq=False)
class Lines:
    """Each maps a position to the polylines (n, 2) of the cut there: y and z, x and y, and x and z."""

    stations: dict[float, list[Array]]
    waterlines: dict[float, list[Array]]
    buttocks: dict[float, list[Array]]


def lines_plan(hull: Hull, ap: float, fp: float, deck_z: float) -> Lines:
    """21 stations between the perpendiculars, and waterlines and buttocks at round intervals."""
    mesh = hull._mesh
    inset = 1e-5 * mesh.size
    half_beam = float(mesh.bounds[1, 1]) - hull._centre_y
    rise, spread = _round_step(max(deck_z - hull.baseline_m, inset) / 8), _round_step(half_beam / 5)
    positions = (
        np.clip(np.linspace(ap, fp, 21), mesh.bounds[0, 0] + inset, mesh.bounds[1, 0] - inset),
        hull.baseline_m + np.arange(rise, deck_z - hull.baseline_m, rise),
        hull._centre_y + np.arange(spread, half_beam * 0.999, spread),
    )
    views = []
    for axis, at in zip((0, 2, 1), positions, strict=True):
        cut, segments = slices(mesh, axis, at)
        flat = np.delete(segments, axis, axis=2)
        views.append({float(value): polylines(flat[cut == k], mesh.size) for k, value in enumerate(at)})
    return Lines(*views)


def _round_step(about: float) -> float:
    power = 10 ** np.floor(np.log10(about))
    return float(min(step for step in (1, 2, 2.5, 5, 10) if step * power >= about * 0.999) * power)


def polylines(segments: Array, size: float) -> list[Array]:
    """Plane segments joined end to end, without points that would not show."""
    import shapely

    snapped = (segments / (1e-7 * size)).round() * (1e-7 * size)
    snapped = snapped[(snapped[:, 0] != snapped[:, 1]).any(axis=1)]
    if not len(snapped):
        return []
    merged = shapely.line_merge(shapely.multilinestrings(snapped)).simplify(2e-5 * size)
    return [np.array(line.coords) for line in shapely.get_parts(merged)]
