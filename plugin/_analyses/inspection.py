"""What was read, guessed and repaired."""

import numpy as np

from .._blocks import Block, Drawing, facts
from .._result import Result, result
from .._vessel import Vessel


def analyse(vessel: Vessel, book: bool = False) -> Result:
    hull = vessel.need_hull("Inspection")
    codes = {note.code for note in hull.notes}
    table, (low, high) = vessel.study.hull, hull.bounds_m

    def origin(key: str, code: str) -> str:
        return "typed" if getattr(table, key) is not None else "guessed" if code in codes else "from the file"

    length, beam, height = np.subtract(high, low).tolist()
    rows = [
        ("Unit of the file", hull.units, "", origin("units", "guessed-units")),
        ("Scale", None if table.scale == 1 else table.scale, "", "typed"),
        ("Bow in the file", hull.bow, "", origin("bow", "guessed-bow")),
        ("Up in the file", hull.up, "", origin("up", "guessed-up")),
        (
            "Half hull, mirrored",
            hull.half,
            "",
            origin("half", "mirrored") if hull.half or table.half is not None else "guessed",
        ),
        ("Baseline z", hull.baseline_m, "m", origin("baseline_m", "guessed-baseline")),
        ("Length overall", length, "m", "measured"),
        ("Breadth overall", beam, "m", "measured"),
        ("Height overall", height, "m", "measured"),
        *(
            (f"Extent in {axis}", f"{round(low[k], 4) + 0.0:g} to {round(high[k], 4) + 0.0:g}", "m", "measured")
            for k, axis in enumerate("xyz")
        ),
        ("Enclosed volume", hull._integrator.volume, "m3", "measured"),
        ("Triangles after repair", hull.triangles, "", ""),
    ]
    blocks: list[Block] = [
        facts(
            "The hull as read",
            rows,
            "Positions are in the hull frame: bow +x, port +y, up +z, about the file's own origin.",
        )
    ]
    if book:
        state = vessel.conditions[0].state
        blocks = [
            Drawing("The hull", "shaded.view", (hull, state)),
            *blocks,
            Drawing("Lines plan", "lines.plan", (hull, state)),
        ]
    figures = {key: getattr(hull, key) for key in ("units", "bow", "up", "half", "baseline_m", "triangles", "bounds_m")}
    figures |= {"scale": table.scale, "enclosed_volume_m3": hull._integrator.volume}
    return result(
        "Hull",
        {"hull": figures},
        blocks,
        vessel.notes,
        headlines=[("Length overall", length, "m"), ("Breadth overall", beam, "m")],
    )
