"""The weights of a condition, and their totals."""

from typing import Any

from hullkit.common._checks import Check, at_most
from hullkit.hydro._loading import Weight, total

from .._blocks import Table
from .._conditions import Condition
from .._vessel import Vessel

_GROUPS = ("lightship", "deadweight")


def totals(vessel: Vessel, condition: Condition) -> dict[str, Any]:
    design, mass = vessel.study.stability.design_displacement_kg, condition.mass_kg
    groups = {
        f"{name}_kg": sum(w.mass_kg for w in condition.weights if w.group == name) if condition.weights else None
        for name in _GROUPS
    }
    margin = design - mass if design and mass else None
    return {
        "mass_kg": mass,
        "cg_m": condition.cg_m,
        "free_surface_kg_m": condition.free_surface_kg_m,
        **groups,
        "margin_kg": margin,
        "items": condition.weights,
    }


def margin_checks(vessel: Vessel, condition: Condition) -> list[Check]:
    design, mass = vessel.study.stability.design_displacement_kg, condition.mass_kg
    if not (design and mass):
        return []
    return [
        at_most(
            "design_displacement",
            mass / 1000,
            design / 1000,
            "t",
            "typed",
            f"mass at most the design displacement; the margin is {(design - mass) / 1000:.5g} t",
        )
    ]


def weight_table(condition: Condition) -> Table:
    def row(weight: Weight, name: str) -> list[Any]:
        return [name, weight.mass_kg / 1000, *weight.cg_m, weight.free_surface_kg_m / 1000 or None]

    rows = []
    for group in _GROUPS:
        if members := [weight for weight in condition.weights if weight.group == group]:
            rows += [*(row(weight, weight.name) for weight in members), row(total(members, group), f"Total {group}")]
    columns = [("Item", ""), ("Mass", "t"), ("x", "m"), ("y", "m"), ("z", "m"), ("Free-surface moment", "t m")]
    return Table(f"Weights: {condition.name}", columns, rows, total=row(total(condition.weights, ""), "Total"))
