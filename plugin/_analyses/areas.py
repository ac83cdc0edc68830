"""Projected areas, their strips, and the areas by draft."""

from typing import Any

from hullkit.common._notes import info
from hullkit.common._progress import announce
from hullkit.geometry import Areas, FloatingState, projected_areas

from .._blocks import Block, Drawing, Table
from .._conditions import Condition
from .._result import Result, public_fields, result
from .._vessel import Vessel
from .hydrostatics import FEW, table_drafts, thinned

_VIEWS = {
    "lateral_below": "Side, below water",
    "lateral_above": "Side, above water",
    "frontal_below": "Front, below water",
    "frontal_above": "Front, above water",
}


def _entry(state: FloatingState, areas: Areas) -> dict[str, Any]:
    position = {key: getattr(state, key) for key in ("waterline_m", "draft_m", "trim_deg", "heel_deg", "ap_m", "fp_m")}
    return position | {view: public_fields(getattr(areas, view)) for view in _VIEWS} | {"strips": areas.strips}


def analyse(vessel: Vessel, book: bool = False) -> Result:
    hull, conditions, notes = vessel.need_hull("The table of areas"), vessel.conditions, list(vessel.notes)
    measured = []
    for done, condition in enumerate(conditions):
        announce(f"Areas, {done} of {len(conditions)}")
        measured.append((condition.state, projected_areas(hull, condition.state, strips=vessel.study.areas.strips)))
        notes += condition.notes
    blocks: list[Block] = []
    by_draft = measured
    if len(conditions) <= FEW or any(condition.table.name for condition in conditions):
        for condition, (state, areas) in zip(conditions, measured, strict=True):
            drawing = Drawing(f"Side and front areas: {condition.name}", "profile.areas", (hull, state, areas))
            blocks += [_totals(condition, areas), drawing, _strips(condition, areas)]
        states = map(hull.from_draft, table_drafts(hull))
        by_draft = [
            (state, projected_areas(hull, state, strips=0 if conditions else vessel.study.areas.strips))
            for state in states
        ]
    entries: list[dict[str, Any]] = [
        _entry(*pair) | {"condition": condition.name} for condition, pair in zip(conditions, measured, strict=True)
    ]
    for entry, (_, areas) in zip(entries[:FEW], measured, strict=False):
        for view in _VIEWS:
            entry[view]["outlines_m"] = getattr(areas, view)._rings(1e-5 * hull._mesh.size)
    if not conditions:
        notes.append(
            info("table-of-drafts", "No condition is given, so these are the areas by draft. Choose one with --draft.")
        )
    table = [_entry(*pair) for pair in by_draft]
    figures = {
        "states": entries or table,
        "by_draft": [{key: value for key, value in row.items() if key != "strips"} for row in table],
    }
    headlines = (
        [
            (f"Side area {side} water", getattr(measured[0][1], f"lateral_{side}").area_m2, "m2")
            for side in ("below", "above")
        ]
        if measured
        else []
    )
    return result("Projected areas", figures, [*blocks, _by_draft(by_draft)], thinned(notes), headlines=headlines)


def _totals(condition: Condition, areas: Areas) -> Table:
    rows = []
    for view, name in _VIEWS.items():
        area = getattr(areas, view)
        along, z = area.centroid_m or (None, None)
        x, y = (along, None) if view.startswith("lateral") else (None, along and round(along, 4))
        rows.append([name, area.area_m2, x, None if x is None else x - condition.state.ap_m, y, z])
    columns = [
        ("View", ""),
        ("Area", "m2"),
        ("Centroid x", "m"),
        ("From AP", "m"),
        ("Centroid y", "m"),
        ("Centroid z", "m"),
    ]
    remark = "True silhouettes: what is hidden counts once, and openings not at all. Windage counts above water only."
    return Table(f"Areas: {condition.name}", columns, rows, remark)


def _strips(condition: Condition, areas: Areas) -> Table:
    rows = [
        [
            k,
            s.from_x_m,
            s.to_x_m,
            s.below_area_m2,
            s.below_lever_m,
            s.below_moment_m3,
            s.above_area_m2,
            s.above_lever_m,
            s.above_moment_m3,
        ]
        for k, s in enumerate(areas.strips, 1)
    ]
    total: list[Any] = ["Total", None, None]
    for area in (areas.lateral_below, areas.lateral_above):
        lever = area.centroid_m and area.centroid_m[0] - condition.state.ap_m
        total += [area.area_m2, lever, area.area_m2 * (lever or 0.0)]
    columns = [("Strip", ""), ("From x", "m"), ("To x", "m")]
    columns += [
        (f"{name} {side}", unit)
        for side in ("below", "above")
        for name, unit in (("Area", "m2"), ("Lever", "m"), ("Moment", "m3"))
    ]
    remark = (
        f"Levers are from AP, x = {round(condition.state.ap_m, 3) + 0.0:g} m. Moment = area × lever; the total's "
        "lever = total moment / total area."
    )
    return Table(f"Strips: {condition.name}", columns, rows, remark, total, moments={5: (3, 4), 8: (6, 7)})


def _by_draft(measured: list[tuple[FloatingState, Areas]]) -> Table:
    rows = []
    for state, areas in measured:
        sides = [
            figure
            for area in (areas.lateral_below, areas.lateral_above)
            for figure in (area.area_m2, *(area.centroid_m or (None, None)))
        ]
        rows.append([state.draft_m, *sides, areas.frontal_below.area_m2, areas.frontal_above.area_m2])
    columns = [
        (f"{name} {side}", unit)
        for side in ("below", "above")
        for name, unit in (("Side", "m2"), ("x", "m"), ("z", "m"))
    ]
    return Table(
        "Areas by draft",
        [("Draft", "m"), *columns, ("Front below", "m2"), ("Front above", "m2")],
        rows,
        "x and z are the centroid of the side area beside them.",
    )
