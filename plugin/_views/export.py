"""Writes the repaired mesh, a table of offsets, or the drawings."""

from pathlib import Path

import numpy as np

from hullkit.common._errors import HullkitError
from hullkit.common._files import replacing
from hullkit.common._notes import Note, info, warning
from hullkit.geometry import Hull
from hullkit.geometry._deck import deck_line, midship_deck_z
from hullkit.geometry._offset_table import offset_table
from hullkit.geometry._writers import SUFFIXES, write_mesh

from .._result import Result, result
from .._vessel import Vessel
from .sheets import write_table


def export(vessel: Vessel, path: Path) -> Result:
    suffix = path.suffix.lower()
    if suffix not in (*SUFFIXES, ".csv", ".dxf"):
        raise HullkitError(f"{path}: export writes a mesh ({' '.join(SUFFIXES)}), offsets (.csv) or drawings (.dxf).")
    hull = vessel.need_hull("Export")
    if suffix == ".dxf":
        from .drawings import write_drawings

        notes = write_drawings(vessel.with_a_condition(), path)
    elif suffix == ".csv":
        notes = _write_offsets(hull, path)
    else:
        with replacing(path) as scratch:
            write_mesh(hull._mesh, scratch)
        notes = [
            info(
                "exported",
                "The mesh is closed, in metres and in the hull frame. Windage and plates with no thickness are "
                "left out.",
            )
        ]
    return result("Export", {"file": str(path)}, [], [*vessel.notes, *notes])


def _write_offsets(hull: Hull, path: Path) -> list[Note]:
    deck = midship_deck_z(hull)
    table = offset_table(hull, deck, float(deck_line(hull)[:, 2].max(initial=deck)))
    if table.inner is None:
        write_table(path, [["x (m) \\ z (m)", *table.z.tolist()], *np.column_stack([table.x, table.outer]).tolist()])
    else:
        write_table(path, [["x (m)", "y (m)", "z (m)"], *np.concatenate(table.sections()).tolist()])
    text = (
        f"The table has {len(table.x)} stations and {len(table.z)} waterlines, from the centreplane. Read back, its "
        f"volumes are within {table.error:.2%} and its waterline lengths within {table.length_error:.2%}. The "
        "stem and a bulb are less exact."
    )
    return [(warning if table.error > 0.005 else info)("exported", text)]
