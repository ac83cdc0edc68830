"""Loading conditions: from the study's words to a floating position."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from hullkit.common._errors import HullkitError
from hullkit.common._notes import Note, info, warning
from hullkit.geometry import FloatingState, Hull
from hullkit.hydro._loading import Weight, group_in, read_weights, total

from ._schema import ConditionTable


@dataclass(frozen=True, eq=False)
class Condition:
    """`mass_kg` and `cg_m` are None where they were not given. Without a hull there is no state."""

    name: str
    table: ConditionTable
    hull: Hull | None
    density: float
    mass_kg: float | None
    cg_m: tuple[float, float, float] | None
    free_surface_kg_m: float
    weights: tuple[Weight, ...]
    own_notes: tuple[Note, ...]

    @cached_property
    def state(self) -> FloatingState:
        hull, table = self.hull, self.table
        assert hull is not None
        trim, heel = table.trim_deg or 0.0, table.heel_deg or 0.0
        if self.mass_kg is None:
            level = hull.baseline_m + table.draft_m if table.draft_m is not None else table.waterline_m or 0.0
            return hull.from_waterline(level, trim_deg=trim, heel_deg=heel, density_kg_m3=self.density)
        balance = hull._balance(self.mass_kg, self.cg_m or (0, 0, 0), self.density, f'the condition "{self.name}"')
        if self.cg_m is None:
            return hull._state(balance.at_attitude(trim, heel), self.density)
        if table.heel_deg is not None:
            return hull._state(balance.at_heel(heel), self.density)
        return hull._state(balance.free(self.free_surface_kg_m / self.mass_kg), self.density)

    @property
    def notes(self) -> tuple[Note, ...]:
        if self.hull is None:
            return self.own_notes
        state, notes = self.state, []
        if self.mass_kg and self.cg_m and self.table.heel_deg is None and abs(state.heel_deg) > 0.5:
            is_centred = abs(self.cg_m[1] - self.hull._centre_y) < 1e-6 * self.hull._mesh.size
            how = "is unstable upright, and lolls" if is_centred else "lists"
            notes.append(
                warning(
                    "loll" if is_centred else "list", f'In "{self.name}" the hull {how} {abs(state.heel_deg):.2f} deg.'
                )
            )
        if self.mass_kg and abs(state.trim_deg) > 8:
            text = (
                f'In "{self.name}" the hull trims {state.trim_deg:.1f} deg. Is the centre of gravity in the hull frame?'
            )
            notes.append(warning("large-trim", text))
        return (*self.own_notes, *state.notes, *notes)


def condition_name(table: ConditionTable, position: int) -> str:
    if table.name:
        return table.name
    if table.draft_m is not None or table.waterline_m is not None:
        return f"draft {table.draft_m:g} m" if table.draft_m is not None else f"waterline {table.waterline_m:g} m"
    return f"{table.mass_kg / 1000:g} t" if table.mass_kg else f"condition {position + 1}"


def make_condition(
    table: ConditionTable, name: str, hull: Hull | None, density: float, locate: Callable[[str], Path]
) -> Condition:
    weights: list[Weight] = []
    notes: list[Note] = []
    for file in table.weights:
        listed, remarks = read_weights(locate(file))
        weights, notes = weights + listed, notes + remarks
    for item in table.items:
        x, y, z = item.cg_m
        weights.append(
            Weight(
                item.name,
                item.mass_kg,
                (x, y, z),
                item.group or group_in(item.name) or "deadweight",
                item.free_surface_kg_m,
            )
        )
    levels = [key for key in ("draft_m", "waterline_m") if getattr(table, key) is not None]
    masses = ["mass_kg"] * (table.mass_kg is not None) + ["a list of weights"] * bool(weights)
    # With no hull to float, a draft and a mass do not contradict each other.
    if not levels + masses or max(len(levels), len(masses)) > 1 or (hull and levels and masses):
        has = " and ".join(levels + masses) or "none"
        raise HullkitError(
            f'The condition "{name}" needs one of draft_m, waterline_m, mass_kg or a list of weights; it has {has}.'
        )
    mass, moment = table.mass_kg, table.free_surface_kg_m
    centre = (table.cg_m[0], table.cg_m[1], table.cg_m[2]) if table.cg_m else None
    if weights:
        summed = total(weights, name)
        if summed.mass_kg <= 0 or centre:
            raise HullkitError(f'The weights of "{name}" must add up to more than zero, and they fix cg_m themselves.')
        mass, centre, moment = summed.mass_kg, summed.cg_m, moment + summed.free_surface_kg_m
    if mass and centre and table.trim_deg is not None:
        raise HullkitError(
            f'The condition "{name}" has a centre of gravity, which settles its trim. Leave the trim out.'
        )
    if hull and mass and not centre:
        notes.append(
            info(
                "no-centre-of-gravity",
                f'"{name}" has a mass and no centre of gravity, so it floats at a trim of {table.trim_deg or 0:g} deg.',
            )
        )
    return Condition(name, table, hull, density, mass, centre, moment, tuple(weights), tuple(notes))
