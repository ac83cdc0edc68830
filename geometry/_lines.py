"""The curves of a lines plan."""

from dataclasses import dataclass

import numpy as np

from ._areas import outlines
from ._arrays import Array
from ._cuts import clip_below, slices
from ._deck import midship_deck_z
from ._hull import Hull
from ._state import FloatingState


@dataclass(frozen=True, eq=False)
class Lines:
    """Polylines (n, 2), with y from the centreplane. `stations` hold y and z, the afterbody on the left;
    `waterlines` hold x and y of the port side; `buttocks` and `profile` hold x and z."""

    station_x: Array
    waterline_z: Array
    stations: list[Array]
    waterlines: list[Array]
    buttocks: list[Array]
    profile: list[Array]


def lines_plan(hull: Hull, state: FloatingState) -> Lines:
    """21 stations between the perpendiculars, and waterlines and buttocks at round intervals."""
    from ._silhouette import rings

    mesh, centre = hull._mesh, np.array([0, hull._centre_y, 0])
    inset, depth, half_beam = (
        1e-5 * mesh.size,
        midship_deck_z(hull) - hull.baseline_m,
        float(mesh.bounds[1, 1] - centre[1]),
    )
    rise, spread = round_step(max(depth, inset) / 8), round_step(half_beam / 5)
    x = np.clip(np.linspace(state.ap_m, state.fp_m, 21), mesh.bounds[0, 0] + inset, mesh.bounds[1, 0] - inset)
    z = hull.baseline_m + np.arange(rise, depth * 0.999, rise)
    views = []
    for axis, positions in ((0, x), (2, z), (1, centre[1] + np.arange(spread, half_beam * 0.999, spread))):
        cut, segments = slices(mesh, axis, positions)
        port = clip_below(segments - centre, centre[1] - segments[..., 1])
        if axis == 0:
            port[cut < len(x) // 2, :, 1] *= -1
        flat = np.delete(port, axis, axis=2)
        views.append([line for k in range(len(positions)) for line in polylines(flat[cut == k], mesh.size)])
    return Lines(
        x, z, views[0], views[1], views[2], rings(outlines(hull, np.eye(3)[[0, 2]])[0].simplify(2e-5 * mesh.size))
    )


def round_step(about: float) -> float:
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
