"""Lists of weights and their totals."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from hullkit.common._errors import HullkitError
from hullkit.common._notes import Note, info, warning
from hullkit.common._records import Column, read_records
from hullkit.common._units import LENGTH_UNITS

Point = tuple[float, float, float]
_LENGTHS = {**LENGTH_UNITS, "": 1.0}
_TONNES = dict.fromkeys(("t", "tonne", "tonnes", "ton", "tons", "mt"), 1000.0)
_COLUMNS = (
    Column("name", "name|item|description|weight item", required=False),
    Column("group", "group|category|kind|type", required=False),
    Column("mass", "mass|weight", {"kg": 1.0, **_TONNES, "lb": 0.45359237, "lbs": 0.45359237}),
    Column("x", "x|lcg|cg x|xg", _LENGTHS),
    Column("y", "y|tcg|cg y|yg", _LENGTHS, required=False),
    Column("z", "z|vcg|cg z|zg", _LENGTHS),
    Column("free_surface", "fsm|free surface(?: moment)?", {"kgm": 1.0, "tm": 1000.0}, required=False),
    Column("quantity", "quantity|qty|count", {"": 1.0}, required=False),
)


@dataclass(frozen=True)
class Weight:
    name: str
    mass_kg: float
    cg_m: Point
    group: str = "deadweight"
    free_surface_kg_m: float = 0.0


def total(weights: Sequence[Weight], name: str) -> Weight:
    mass = sum(item.mass_kg for item in weights)
    x, y, z = (sum(item.mass_kg * item.cg_m[axis] for item in weights) / mass if mass else 0.0 for axis in range(3))
    return Weight(name, mass, (x, y, z), name, sum(item.free_surface_kg_m for item in weights))


def group_in(text: str) -> str | None:
    words = re.sub(r"[\W_]", "", text.lower())
    is_light = words.startswith(("lightship", "lightweight", "lwt"))
    return "lightship" if is_light else "deadweight" if words.startswith(("deadweight", "dwt")) else None


def read_weights(path: Path) -> tuple[list[Weight], list[Note]]:
    """A sheet of weights. A row that says only "Lightship" or "Deadweight" heads a group, and totals are left out."""
    weights: list[Weight] = []
    notes, heading = [], None
    for record in read_records(path, _COLUMNS):
        name, numbers = record.texts.get("name", ""), record.numbers
        if re.search(r"(?i)^(sub|grand)?[ -]?totals?\b|^(sum|displacement)\b|\b(sub-?)?totals?\W*$", name):
            notes.append(info("weights-total", f'{record.place}: "{name}" is a total, and is not counted again.'))
        elif not numbers:
            heading = group_in(name or record.texts.get("group", "")) or heading
        elif "mass" not in numbers or (numbers["mass"] and not {"x", "z"} <= numbers.keys()):
            raise HullkitError(f'{record.place}: "{name}" needs its mass, x and z.')
        else:
            named = record.texts.get("group", "")
            if named and not group_in(named):
                raise HullkitError(f'{record.place}: the group "{named}" is neither lightship nor deadweight.')
            mass = numbers["mass"] * numbers.get("quantity", 1.0)
            others = total(weights, "").mass_kg
            if len(weights) > 2 and abs(mass - others) < 1e-6 * others:
                notes.append(
                    warning(
                        "weights-sum",
                        f'{record.place}: "{name}" equals the sum of the rows above. If it is their total, name it so.',
                    )
                )
            centre = numbers.get("x", 0.0), numbers.get("y", 0.0), numbers.get("z", 0.0)
            weights.append(
                Weight(
                    name,
                    mass,
                    centre,
                    group_in(named) or heading or group_in(name) or "deadweight",
                    numbers.get("free_surface", 0.0),
                )
            )
    return weights, notes
