"""Finds the deck edge."""

import numpy as np

from ._arrays import Array
from ._cuts import envelope
from ._hull import Hull
from ._sections import Sections


def deck_edge(hull: Hull, x: Array) -> Array:
    """(2, n, 3): the starboard and the port deck edge at each rising x; NaN where there is no hull.

    It is the outboard end of the top of the section. A side that leans in, as a tumblehome does, is followed up
    to where it flattens into the deck. A house that stands in from the side is not reached.
    """
    edge = np.full((2, len(x), 3), np.nan)
    for k, segments in enumerate(Sections(hull._mesh, x).each()):
        for side, sign in enumerate((-1, 1)):
            outward = (segments - [hull._centre_y, 0]) * [sign, 1]
            if not len(outward) or outward[..., 0].max() <= 0:
                continue
            step = np.diff(segments, axis=1)[:, 0]
            # Sections run anticlockwise, so a face that looks up runs towards starboard.
            flat = outward[(-step[:, 0] > np.abs(step[:, 1])) & (outward[..., 0].max(axis=1) > 0)]
            ends = flat.reshape(-1, 2)
            inset = 1e-6 * hull._mesh.size
            is_top = envelope(outward, flat[..., 0].mean(axis=1))[1] <= flat[..., 1].max(axis=1) + inset
            ends = ends[np.repeat(is_top, 2)] if is_top.any() else outward.reshape(-1, 2)[[outward[..., 1].argmax()]]
            y, z = ends[np.lexsort((ends[:, 1], ends[:, 0].round(9)))[-1]]
            edge[side, k] = x[k], hull._centre_y + sign * y, z
    return edge


def deck_line(hull: Hull, count: int = 81) -> Array:
    """(n, 3) points along both deck edges. The top of a bulb or a rudder that reaches past the deck is left out."""
    aft, fore = hull._mesh.bounds[:, 0]
    along = np.linspace(0.002, 0.998, count)
    edge = deck_edge(hull, aft + (fore - aft) * along)
    lowest = hull.baseline_m + 0.75 * (midship_deck_z(hull) - hull.baseline_m)
    is_deck = (edge[..., 2] >= lowest) | (np.abs(along - 0.5) < 0.4)
    from_aft, from_fore = np.logical_or.accumulate(is_deck, 1), np.logical_or.accumulate(is_deck[:, ::-1], 1)[:, ::-1]
    return edge[from_aft & from_fore & ~np.isnan(edge[..., 0])]


def midship_deck_z(hull: Hull) -> float:
    """The height of the deck edge along the middle of the hull."""
    aft, fore = hull._mesh.bounds[:, 0]
    heights = deck_edge(hull, aft + (fore - aft) * np.linspace(0.3, 0.7, 5))[..., 2]
    deck = float(np.median(heights[~np.isnan(heights)])) if np.isfinite(heights).any() else -np.inf
    return deck if deck > hull.baseline_m else float(hull._mesh.bounds[1, 2])
