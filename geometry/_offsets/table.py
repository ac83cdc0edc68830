"""What the layouts share: the table's unit, and the search for typing slips."""

import re
from collections.abc import Iterable, Sequence

import numpy as np

from hullkit.common._notes import Note, warning
from hullkit.common._sheets import Sheet

from .._arrays import Array
from .labels import is_feet_inches_eighths, unit_in
from .positions import Positions

_MOST_SLIPS = 8


def remarked_unit(sheet: Sheet) -> str | None:
    """The unit that a title or a note gives for the offsets. "Patrol boat 10.3 m" gives none."""
    if any(is_feet_inches_eighths(cell) for row in sheet.rows for cell in row):
        return "ft"
    for row in sheet.rows:
        cells = [cell for cell in row if cell]
        text = " ".join(cells)
        if (
            cells
            and len(cells) <= 3
            and not re.search(r"(?i)spacing|^(lbp|lpp|loa|lwl|length|beam|draft|depth)\b", text)
        ):
            found = re.search(r"(?i)(?:\b(?:in|units?)\b:? ?|[(\[])([a-z][a-z ,-]*)", text)
            if found and (
                unit := unit_in(found[1][:24] if "inch" in found[1].lower() else " ".join(found[1].split()[:2]))
            ):
                return unit
    return None


def common_unit(
    stated: str | None, positions: Sequence[Positions], largest: float, user: str | None
) -> tuple[str, bool]:
    """The unit to work in, and whether the table declares it. `largest` is the largest offset."""
    if stated or user:
        return stated or user or "m", stated is not None
    named = next((p.unit for p in reversed(positions) if p.unit and not p.were_numbers), None)
    # No hull is 200 m in half-breadth: such figures are millimetres, whatever the stations are in.
    if largest > 100 and named in (None, "m"):
        return "mm", False
    return named or "m", named is not None


def slips(sheet: Sheet, lines: Iterable[tuple[Array, Sequence[tuple[int, int]]]], scale: float) -> list[Note]:
    """Offsets that stand out of their line along the hull. Each line is its values and their cells, in order."""
    notes = []
    for values, cells in lines:
        known = np.flatnonzero(~np.isnan(values))
        if len(known) < 3:
            continue
        v = values[known]
        rise = np.diff(v)
        peak = np.maximum(v[1:-1] - np.maximum(v[:-2], v[2:]), 0)
        dip = np.maximum(np.minimum(v[:-2], v[2:]) - v[1:-1], 0)
        # A true summit is approached as steeply from further off.
        approach = np.maximum(np.concatenate([[np.inf], rise[:-2]]), np.concatenate([-rise[2:], [np.inf]]))[: len(peak)]
        excess = np.concatenate([[0], np.maximum(np.where(peak > 2 * approach, peak, 0), dip), [0]])
        excess = np.where(np.abs(v) > 4 * scale, np.abs(v), excess)
        worst = int(excess.argmax())
        if excess[worst] > 0.08 * scale:
            row, column = cells[known[worst]]
            beside = " and ".join(f"{v[k]:g}" for k in (worst - 1, worst + 1) if 0 <= k < len(v))
            text = (
                f'{sheet.name}, row {row + 1}, column {column + 1}: "{sheet.rows[row][column]}" looks like a '
                "typing slip, "
                f"beside {beside} at the next stations. It is used as it stands."
            )
            notes.append(warning("offset-slip", text))
    return notes[:_MOST_SLIPS]


def typical_size(values: Array) -> float:
    """A large offset that a few slips cannot move."""
    known = np.abs(values[~np.isnan(values)])
    return float(np.percentile(known[known > 0], 75, method="lower")) if known.any() else 0.0
