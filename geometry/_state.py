"""The hydrostatics of one floating position."""

from dataclasses import dataclass, field

from hullkit.common._notes import Note

from ._arrays import Point
from ._immersion import Immersion


@dataclass(frozen=True)
class FloatingState:
    """Positions are in the hull frame; `kb_m`, `kmt_m` and `kml_m` are above the baseline. A figure that a dry,
    submerged or overturned hull does not have is None. Cm and Cp use the largest section, and Cm the draft there."""

    waterline_m: float | None
    draft_m: float | None
    draft_aft_m: float | None
    draft_fore_m: float | None
    trim_deg: float
    heel_deg: float
    ap_m: float
    fp_m: float
    density_kg_m3: float
    volume_m3: float
    displacement_kg: float
    wetted_area_m2: float
    transom_area_m2: float
    waterplane_area_m2: float
    buoyancy_centre_m: Point | None
    flotation_centre_m: Point | None
    bmt_m: float | None
    bml_m: float | None
    kb_m: float | None
    kmt_m: float | None
    kml_m: float | None
    tpc_kg_cm: float
    mct_kg_m_cm: float | None
    lwl_m: float | None
    bwl_m: float | None
    largest_section_m2: float
    cb: float | None
    cp: float | None
    cm: float | None
    cwp: float | None
    notes: tuple[Note, ...]
    _immersion: Immersion = field(repr=False, compare=False)
