"""Measures from a floating hull what the resistance methods need."""

from dataclasses import dataclass

import numpy as np

from hullkit.common._errors import HullkitError
from hullkit.common._notes import Note, info, warning

from ._arrays import Array
from ._chine import BottomSection, bottom_section
from ._cuts import clip_below, envelope, slices
from ._hull import Hull
from ._sections import Sections
from ._state import FloatingState

_BOTTOM_STATIONS = np.linspace(0.01, 0.81, 33)


@dataclass(frozen=True, eq=False)
class Form:
    """`values` holds the study's [particulars] keys, for one of `hulls` hulls. The rest is to draw them by."""

    values: dict[str, float]
    hulls: int
    is_hard_chine: bool
    notes: tuple[Note, ...]
    centre_y: float
    waterline: Array
    entrance: Array
    bottoms: tuple[BottomSection, ...]
    deadrise_at: dict[str, BottomSection]
    bulb_section: Array
    transom: Array


def measure_form(hull: Hull, state: FloatingState, lcg_x: float | None = None) -> Form:
    """`lcg_x` is where the weight acts, if that is known apart from the buoyancy."""
    immersion = state._immersion
    if not (state.waterplane_area_m2 and state.buoyancy_centre_m and state.draft_m and state.draft_m > 0):
        raise HullkitError(
            "The hull has no waterline in this condition, so its form cannot be measured. Check the draft and the unit."
        )
    notes: list[Note] = []
    waterline = _main_waterline(immersion.waterline[..., :2])
    hulls, waterline = _one_hull(waterline, hull._centre_y, notes)
    (aft, inner), (fore, outer) = waterline.reshape(-1, 2).min(axis=0), waterline.reshape(-1, 2).max(axis=0)
    length, beam, centre = float(fore - aft), float(outer - inner), float(outer + inner) / 2
    plane = immersion.plane
    draft_aft, draft_fore = (plane.z_at(x, centre) - hull.baseline_m for x in (aft, fore))
    draft = (draft_aft + draft_fore) / 2
    angle, entrance = _entrance(waterline, notes)
    section = state.largest_section_m2 / hulls

    bulb_area, bulb_height, bulb_section = _bulb(
        hull, state, float(fore) if hull._fp_m is None else hull._fp_m, section * hulls
    )
    stations = Sections(hull._mesh, aft + length * _BOTTOM_STATIONS)
    # A light deep V carries its chine well clear of the water, where its waterline beam is no guide.
    breadth = float(np.ptp(hull._mesh.bounds[:, 1])) if hulls == 1 else beam
    ceiling = hull.baseline_m + max(2.2 * draft, 0.45 * beam, 0.33 * breadth)
    found = [
        bottom_section(float(x), _own_side(segments, hulls, hull._centre_y) - [centre, 0], ceiling)
        for x, segments in zip(stations.x, stations.each(), strict=True)
    ]
    bottoms = tuple(bottom for bottom in found if bottom is not None)
    afterbody = [bottom for bottom in bottoms if bottom.x <= aft + 0.55 * length]
    chined = [bottom for bottom in afterbody if bottom.chine]
    is_hard_chine = len(chined) > 0.7 * len(afterbody)

    transom = hull._mesh.subset(hull._transom)
    # Savitsky's lever starts at the trailing edge of the bottom, which on a raked transom is not at the waterline.
    trailing_edge = (
        float(transom.vertices[transom.vertices[:, 2].argmin(), 0]) if immersion.transom_area else float(aft)
    )
    lcg = state.buoyancy_centre_m[0] if lcg_x is None else lcg_x
    values = {
        "lwl_m": length,
        "lpp_m": state.fp_m - state.ap_m,
        "bwl_m": beam,
        "draft_m": draft,
        "draft_fore_m": draft_fore,
        "draft_aft_m": draft_aft,
        "volume_m3": state.volume_m3 / hulls,
        "shell_area_m2": (state.wetted_area_m2 - state.transom_area_m2) / hulls,
        "cm": section / (beam * draft),
        "cwp": state.waterplane_area_m2 / (hulls * length * beam),
        "lcb_percent": 100 * (state.buoyancy_centre_m[0] - float(aft + fore) / 2) / length,
        "entrance_angle_deg": angle,
        "transom_area_m2": immersion.transom_section / hulls,
        "bulb_area_m2": bulb_area / hulls,
        "bulb_height_m": bulb_height,
        "lcg_from_transom_m": lcg - trailing_edge,
    }
    deadrise_at = {}
    if afterbody:
        places = {"transom": aft, "mid-length": aft + length / 2, "LCG": lcg}
        deadrise_at = {name: min(bottoms, key=lambda bottom: abs(bottom.x - x)) for name, x in places.items()}
        values["deadrise_deg"] = max(deadrise_at["LCG"].deadrise_deg, 0.0)
        values["chine_beam_m"] = 2 * max(b.half_breadth for b in bottoms if b.chine) if is_hard_chine else beam
    if abs(state.heel_deg) > 1:
        notes.append(
            warning("heeled-form", f"The hull heels {state.heel_deg:.1f} deg; the methods are for an upright one.")
        )
    if values["cm"] > 1.02:
        notes.append(
            warning(
                "deep-section",
                "The largest section reaches well below the baseline, so Cm is over 1. Check --baseline.",
            )
        )
    outline = transom.vertices[np.stack(transom.edges.boundary(), axis=1)][..., 1:]
    return Form(
        values,
        hulls,
        is_hard_chine,
        tuple(notes),
        centre,
        waterline,
        entrance,
        bottoms,
        deadrise_at,
        bulb_section,
        outline,
    )


def _main_waterline(segments: Array) -> Array:
    """Without a rudder head or the top of a bulb that breaks the surface apart from the hull."""
    start, end = segments[..., 0].min(axis=1), segments[..., 0].max(axis=1)
    order = np.argsort(start)
    reached = np.maximum.accumulate(end[order])
    piece = np.concatenate([[0], np.cumsum(start[order][1:] > reached[:-1] + 1e-9 * np.ptp(start))])
    return segments[order[piece == np.bincount(piece, (end - start)[order]).argmax()]]


def _one_hull(waterline: Array, centre_y: float, notes: list[Note]) -> tuple[int, Array]:
    y = waterline[..., 1] - centre_y
    if np.abs(y).min() > 0.01 * np.ptp(y) and (y[:, 0] * y[:, 1] > 0).all():
        text = (
            "A catamaran: the particulars are one demihull's, and its resistance is doubled. Interference between "
            "the hulls is left out."
        )
        notes.append(info("catamaran", text))
        return 2, waterline[y[:, 0] > 0]
    lines = np.linspace(y.min(), y.max(), 101)[1:-1] + centre_y
    if np.isnan(envelope(waterline[..., ::-1], lines)[0]).any():
        notes.append(
            warning(
                "multihull",
                "The waterline has three or more hulls side by side. They are measured as one, which no method "
                "here is made for.",
            )
        )
    return 1, waterline


def _own_side(segments: Array, hulls: int, centre_y: float) -> Array:
    return segments if hulls == 1 else segments[(segments[..., 0] > centre_y).any(axis=1)]


def _entrance(waterline: Array, notes: list[Note]) -> tuple[float, Array]:
    """The waterline's half angle at the bow, without the rounding of the stem, and the (2, 2) line that shows it."""
    fore, length = float(waterline[..., 0].max()), float(np.ptp(waterline[..., 0]))
    behind = length * np.linspace(0.01, 0.1, 19)
    low, high = envelope(waterline, fore - behind)
    half = np.nan_to_num(high - low) / 2
    beam = float(np.ptp(waterline[..., 1]))
    chord = np.polyfit(behind, half, 1)[0]
    slope = float(np.clip(np.polyfit(behind, half, 2)[1], 0.7 * chord, 1.4 * chord))
    start = float(half[0] - slope * behind[0])
    to_quarter_beam = float(np.tan(_quarter_beam_angle_rad(waterline)))
    is_blunt = half[0] > beam / 8
    is_necked = not is_blunt and slope < to_quarter_beam / 4
    if is_blunt or is_necked:  # neither has a straight entrance
        slope, start = max(slope, to_quarter_beam), 0.0
    if is_necked:
        text = (
            "The waterline hardly widens behind the stem, as where a bulb breaks the surface, so the entrance angle "
            "is that of the line to a quarter beam. Check it, or set particulars.entrance_angle_deg."
        )
        notes.append(warning("unclear-entrance", text))
    angle = float(np.clip(np.degrees(np.arctan(slope)), 0.5, 89.0))
    centre, run = float(np.nanmean(low + high)) / 2, 0.15 * length * np.cos(np.radians(angle))
    return angle, np.array([[fore, centre + start], [fore - run, centre + start + run * np.tan(np.radians(angle))]])


def _bulb(hull: Hull, state: FloatingState, x: float, largest_section: float) -> tuple[float, float, Array]:
    """Holtrop's bulb is the section under the point where the stem meets the water. A sonar dome, which hangs
    below the baseline, is not one."""
    station = Sections(hull._mesh, np.array([x + 1e-6 * hull._mesh.size]))
    area, centroid = (float(values[0]) for values in station.immersed(state._immersion.plane))
    reach = hull._mesh.vertices[state._immersion.plane.height(hull._mesh.vertices) < 0, 0]
    protrudes = len(reach) and reach.max() > x + 0.002 * hull._mesh.size
    if area < 0.005 * largest_section or centroid <= hull.baseline_m or not protrudes:
        return 0.0, 0.0, np.zeros((0, 2, 2))
    return area, centroid - hull.baseline_m, station.each()[0]


def section_at(hull: Hull, x: float) -> Array:
    """(k, 2, 2) segments of y and z."""
    return slices(hull._mesh, 0, np.array([x]))[1][..., 1:]


def sectional_areas(hull: Hull, state: FloatingState, count: int = 41) -> tuple[Array, Array]:
    """Positions along the immersed length, and the immersed area of the section at each."""
    plane, vertices = state._immersion.plane, hull._mesh.vertices
    wet = np.concatenate([vertices[plane.height(vertices) < 0, 0], state._immersion.waterline[..., 0].ravel()])
    if not len(wet):
        return np.zeros(0), np.zeros(0)
    x = wet.min() + np.ptp(wet) * np.linspace(1e-7, 1 - 1e-7, count)
    return x, Sections(hull._mesh, x).immersed(plane)[0]


def waterplane_between(state: FloatingState, start: float, end: float) -> float:
    """The area of the waterplane between two values of x."""
    segments = state._immersion.waterline[..., :2]
    for sign, limit in ((-1, start), (1, end)):
        segments = clip_below(segments, sign * (segments[..., 0] - limit))
    return float(-(segments[..., 1].mean(axis=1) * np.diff(segments[..., 0])[:, 0]).sum())


def quarter_beam_bow_angle_rad(state: FloatingState) -> float:
    """Between the centreline and the line from the stem to where the waterline is a quarter beam out."""
    return _quarter_beam_angle_rad(_main_waterline(state._immersion.waterline[..., :2]))


def _quarter_beam_angle_rad(waterline: Array) -> float:
    quarter, stem = float(np.ptp(waterline[..., 1])) / 4, waterline[..., 0].max()
    reached = envelope(waterline[..., ::-1], np.array([waterline[..., 1].max() - quarter]))[1][0]
    return float(np.arctan2(quarter, stem - np.nan_to_num(reached, nan=stem)))
