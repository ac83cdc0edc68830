"""Hydrostatics in each condition, and over drafts."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from hullkit.common._notes import Note, info
from hullkit.common._progress import announce
from hullkit.geometry import FloatingState, Hull
from hullkit.geometry._deck import midship_deck_z
from hullkit.geometry._form import sectional_areas
from hullkit.geometry._lines import round_step

from .._blocks import Block, Chart, Drawing, Line, Table, Working, records
from .._result import Result, kilo, public_fields, result
from .._vessel import Vessel
from . import loading

_COLUMNS = {
    "draft_m": ("Draft", "m"),
    "waterline_m": ("Waterline z", "m"),
    "draft_aft_m": ("Draft aft", "m"),
    "draft_fore_m": ("Draft fore", "m"),
    "trim_deg": ("Trim", "deg"),
    "heel_deg": ("Heel", "deg"),
    "volume_m3": ("Volume", "m3"),
    "displacement_t": ("Displacement", "t"),
    "wetted_area_m2": ("Wetted area", "m2"),
    "transom_area_m2": ("Transom area", "m2"),
    "waterplane_area_m2": ("Waterplane area", "m2"),
    "lcb": ("LCB x", "m"),
    "tcb": ("TCB y", "m"),
    "kb_m": ("KB", "m"),
    "lcf": ("LCF x", "m"),
    "bmt_m": ("BMt", "m"),
    "bml_m": ("BMl", "m"),
    "kmt_m": ("KMt", "m"),
    "kml_m": ("KMl", "m"),
    "tpc": ("TPC", "t/cm"),
    "mct": ("MCT", "t m/cm"),
    "lwl_m": ("Lwl", "m"),
    "bwl_m": ("Bwl", "m"),
    "cb": ("Cb", ""),
    "cp": ("Cp", ""),
    "cm": ("Cm", ""),
    "cwp": ("Cwp", ""),
}
_LEGEND = (
    "LCB and LCF are the centres of buoyancy and flotation; KB and KM are above the baseline. TPC is tonnes per "
    "centimetre of draft, and MCT the moment to trim 1 cm, with BMl for GMl. Cm and Cp use the largest section."
)
FEW = 4


def table_drafts(hull: Hull, about: int = 14) -> list[float]:
    """Round drafts up to the deck, or up to a hole that is too large to close."""
    sills = [float(opening.sill[:, 2].min()) for opening in hull._repaired.openings if opening.kind == "large hole"]
    deck = midship_deck_z(hull)
    step = round_step((deck - hull.baseline_m) / about)
    depth = min([deck, *sills]) - hull.baseline_m
    return [round(step * k, 9) for k in range(1, max(int(depth / step * 0.999), 1) + 1)]


def _row(state: FloatingState) -> dict[str, Any]:
    x, y, _ = state.buoyancy_centre_m or (None, None, None)
    shown = {
        "lcb": x,
        "tcb": y if state.heel_deg else None,
        "lcf": state.flotation_centre_m and state.flotation_centre_m[0],
    }
    tonnes = {
        "displacement_t": state.displacement_kg / 1000,
        "tpc": state.tpc_kg_cm / 1000,
        "mct": kilo(state.mct_kg_m_cm),
    }
    return public_fields(state) | shown | tonnes


def _table(title: str, states: Sequence[FloatingState], names: Sequence[str] = ()) -> Table:
    is_level = not any(state.trim_deg or state.heel_deg for state in states)
    skipped = {"draft_aft_m", "draft_fore_m", "trim_deg", "heel_deg"} if is_level else set()
    skipped |= {"waterline_m"} if all(state.waterline_m == state.draft_m for state in states) else set()
    columns = {"name": ("Condition", "")} | {key: column for key, column in _COLUMNS.items() if key not in skipped}
    rows = [_row(state) | {"name": names[k] if names else None} for k, state in enumerate(states)]
    return records(title, rows, columns, _LEGEND)


def analyse(vessel: Vessel, book: bool = False) -> Result:
    hull, density = vessel.need_hull("Hydrostatics"), vessel.water.density_kg_m3
    conditions, notes = vessel.conditions, list(vessel.notes)
    states = []
    for done, condition in enumerate(conditions):
        announce(f"Hydrostatics, {done} of {len(conditions)}")
        states.append(condition.state)
        notes += condition.notes
    table = states if len(states) > FEW and not any(condition.table.name for condition in conditions) else []
    if not table and (book or not states):
        table = [hull.from_draft(draft, density_kg_m3=density) for draft in table_drafts(hull)]
    if not states:
        states = table
        notes.append(
            info("table-of-drafts", "No condition is given, so this is a table over drafts. Choose them with --draft.")
        )
    entries = [public_fields(state) for state in states]
    for condition, entry in zip(conditions, entries, strict=False):
        entry |= {"condition": condition.name} | (
            {"loading": loading.totals(vessel, condition)} if condition.mass_kg else {}
        )
    blocks: list[Block] = []
    first = states[0]
    if states is not table:
        wide = _table("Hydrostatics", states, [condition.name for condition in conditions])
        blocks.append(replace(wide, is_turned=len(states) <= FEW))
        if book and first.cb and first.cp and first.mct_kg_m_cm:
            blocks.append(
                _working(conditions[0].name, first, "typed" if vessel.study.water.density_kg_m3 else "assumed")
            )
        for state, entry in zip(states[:FEW], entries, strict=False):
            entry["sectional_areas"] = [
                {"x_m": x, "area_m2": area} for x, area in zip(*sectional_areas(hull, state), strict=True)
            ]
    blocks += [_table("Hydrostatics over drafts", table)] if table else []
    blocks += [Drawing("Hydrostatic curves", "curves.hydrostatic", (table,))] if len(table) > 1 else []
    curves = [(entry["condition"], entry["sectional_areas"]) for entry in entries if entry.get("sectional_areas")]
    if curves:
        lines = [Line(name, [p["x_m"] for p in points], [p["area_m2"] for p in points]) for name, points in curves]
        rows = [[name, point["x_m"], point["area_m2"]] for name, points in curves for point in points]
        blocks.append(Chart("Sectional area curve", "x (m)", "Immersed area (m²)", lines))
        blocks.append(Table("Sectional areas", [("Condition", ""), ("x", "m"), ("Area", "m2")], rows, is_long=True))
    headlines = [
        ("Draft", first.draft_m, "m"),
        ("Displacement", first.displacement_kg / 1000, "t"),
        ("Wetted area", first.wetted_area_m2, "m2"),
    ]
    return result("Hydrostatics", {"states": entries}, blocks, thinned(notes), headlines=headlines)


def thinned(notes: list[Note]) -> list[Note]:
    """A table over many drafts says "dry" or "submerged" once."""
    first = {note.code: note for note in reversed(notes)}
    return [
        note
        for note in notes
        if note.code not in ("dry", "submerged", "guessed-deck-immersed", "well-immersed") or first[note.code] is note
    ]


def _working(name: str, s: FloatingState, density_origin: str) -> Working:
    w = Working(f"Working: {name}", "Exact integration of the hull's triangles under the waterplane; no range applies")
    values = {key: value or 0.0 for key, value in public_fields(s).items()}
    w.given("Water density", "rho", s.density_kg_m3, "kg/m3", density_origin)
    for label, symbol, value, unit in (
        ("Volume", "vol", s.volume_m3, "m3"),
        ("Draft", "T", values["draft_m"], "m"),
        ("Waterline length", "L", values["lwl_m"], "m"),
        ("Waterline beam", "B", values["bwl_m"], "m"),
        ("Between perpendiculars", "Lpp", s.fp_m - s.ap_m, "m"),
        ("Waterplane area", "Aw", s.waterplane_area_m2, "m2"),
        ("Largest section", "Ax", s.largest_section_m2, "m2"),
        ("Waterplane moment, across", "It", s._immersion.transverse_moment, "m4"),
        ("Waterplane moment, along", "Il", s._immersion.longitudinal_moment, "m4"),
        ("Centre of buoyancy over keel", "KB", values["kb_m"], "m"),
    ):
        w.given(label, symbol, value, unit, "measured")
    tilt = s._immersion.plane.up[2]
    w.step("Displacement", "disp = rho * vol / 1000", s.displacement_kg / 1000, "t")
    w.step("Metacentric radius", "BMt = It / vol", values["bmt_m"], "m")
    w.step("Longitudinal radius", "BMl = Il / vol", values["bml_m"], "m")
    w.step("Metacentre over keel", "KMt = KB + BMt" + (f" * {tilt:.5f}" if tilt < 0.9999 else ""), values["kmt_m"], "m")
    w.step("Tonnes per centimetre", "TPC = rho * Aw / 100000", s.tpc_kg_cm / 1000, "t/cm")
    w.step("Moment to trim 1 cm", "MCT = disp * BMl / (100 * Lpp)", values["mct_kg_m_cm"] / 1000, "t m/cm")
    w.step("Block coefficient", "Cb = vol / (L * B * T)", values["cb"])
    w.step("Prismatic coefficient", "Cp = vol / (L * Ax)", values["cp"])
    if s.cm and s.bwl_m:
        w.given("Draft at the largest section", "Tx", s.largest_section_m2 / (s.bwl_m * s.cm), "m", "measured")
        w.step("Section coefficient", "Cm = Ax / (B * Tx)", s.cm)
    w.step("Waterplane coefficient", "Cwp = Aw / (L * B)", values["cwp"])
    return w
