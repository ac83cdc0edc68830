"""The study object: a plain group with properties. It has no Python proxy, so it opens without the add-on."""

from __future__ import annotations

import json
from contextlib import contextmanager
from dataclasses import dataclass
from math import isclose
from typing import Any, Iterator, Sequence

from ._command import HullkitError
from ._model import Frame, signature

FORMAT = 1
_STALE = " (out of date)"
_DIRECTIONS = ["auto", "+x", "-x", "+y", "-y", "+z", "-z"]


@dataclass(frozen=True)
class Setting:
    """`key` is the study key that it sets when it is not zero, empty or "auto". A list as default is a choice."""

    kind: str
    group: str
    label: str
    key: str = ""
    default: Any = None


SETTINGS = {
    "Bow": Setting("Enumeration", "Hull", "Bow points to", "hull.bow", _DIRECTIONS),
    "Up": Setting("Enumeration", "Hull", "Up is", "hull.up", _DIRECTIONS),
    "Draft": Setting("Length", "Condition", "Draft (m)"),
    "Trim": Setting("Float", "Condition", "Trim by the stern (deg)"),
    "Mass": Setting("Float", "Condition", "Mass (kg), in place of the draft"),
    "CentreOfGravity": Setting("VectorDistance", "Condition", "Centre of gravity in the model (m)"),
    "Density": Setting("Float", "Condition", "Water density (kg/m³)", "water.density_kg_m3", 1025.0),
    "Speeds": Setting("String", "Powering", "Speeds (kn), as 10:20:2", "resistance.speeds_kn"),
    "Method": Setting(
        "Enumeration",
        "Powering",
        "Method",
        "resistance.method",
        ["auto", "holtrop-1982", "holtrop-1984", "savitsky", "savitsky-preplaning"],
    ),
    "Propulsor": Setting("Enumeration", "Powering", "Propulsor", "", ["none", "propeller", "waterjet"]),
    "PropulsorCount": Setting("Integer", "Powering", "Number of them", "", 1),
    "DesignSpeed": Setting("Float", "Powering", "Design speed (kn)"),
    "EnginePower": Setting("Float", "Powering", "Engine rating (kW)", "engine.rated_power_kw"),
    "EngineRpm": Setting("Float", "Powering", "Engine speed (rpm)", "engine.rated_rpm"),
    "Wind": Setting("Float", "Thruster", "Wind (m/s)", "", 10.0),
    "Current": Setting("Float", "Thruster", "Current (m/s)", "harbour.current_m_s"),
    "TunnelDiameter": Setting("Length", "Thruster", "Diameter (m); 0 to have it chosen"),
    "TunnelPower": Setting("Float", "Thruster", "Installed power (kW)"),
    "FindPosition": Setting("Bool", "Thruster", "Find the best position", "", True),
    "TunnelPosition": Setting("VectorDistance", "Thruster", "Or check this point of the model (m)"),
    "Settings": Setting("StringList", "Study", "Any other study keys, each as KEY=VALUE"),
}


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def add_property(item: Any, kind: str, name: str, value: Any, is_hidden: bool = False) -> None:
    if name not in item.PropertiesList:
        item.addProperty(f"App::Property{kind}", name, "hullkit")
        item.setEditorMode(name, 2 if is_hidden else 1)
    setattr(item, name, value)


def is_study(item: Any) -> bool:
    return "HullkitFormat" in item.PropertiesList


def create_study(hull: Sequence[Any], windage: Sequence[Any] = ()) -> Any:
    """`hull` are the objects that float, and `windage` those that only catch wind."""
    if not hull:
        raise HullkitError("Select the hull first: solids, shells, surfaces or meshes.")
    with undo_step(hull[0].Document, "New hullkit study"):
        return add_study(hull, windage)


def add_study(hull: Sequence[Any], windage: Sequence[Any] = ()) -> Any:
    study = hull[0].Document.addObject("App::DocumentObjectGroup", "Study")
    add_property(study, "Integer", "HullkitFormat", FORMAT, is_hidden=True)
    add_property(study, "String", "LastRuns", "{}", is_hidden=True)
    add_property(study, "String", "Status", "not run")
    for name, items, about in (
        ("Hull", hull, "The objects that float"),
        ("Windage", windage, "Objects that only catch wind"),
    ):
        study.addProperty("App::PropertyLinkListGlobal", name, "Hull", about)
        setattr(study, name, list(items))
    for name, setting in SETTINGS.items():
        study.addProperty(f"App::Property{setting.kind}", name, setting.group, setting.label)
        if setting.default is not None:
            setattr(study, name, setting.default)
    return study


def values(study: Any, changes: dict[str, Any] | None = None) -> dict[str, Any]:
    """The properties, with lengths as plain millimetres."""
    if study.HullkitFormat > FORMAT:
        raise HullkitError("This study was made by a later hullkit. Upgrade, and install the workbench again.")
    known = {name: getattr(study, name) for name in ("Hull", "Windage", *SETTINGS)}
    for name in set(changes or ()) - set(known):
        raise HullkitError(f'A study has no property "{name}". It has {", ".join(known)}.')
    return {name: getattr(value, "Value", value) for name, value in {**known, **(changes or {})}.items()}


def hull_flags(v: dict[str, Any]) -> list[str]:
    own = [f"{SETTINGS[name].key}={v[name]}" for name in ("Bow", "Up") if v[name] != "auto"]
    return _as_flags(["hull.units=mm", *own, *(line for line in v["Settings"] if line.strip().startswith("hull."))])


def study_flags(v: dict[str, Any], frame: Frame, with_thruster: bool) -> list[str]:
    keys = {setting.key: v[name] for name, setting in SETTINGS.items() if setting.key and v[name] and v[name] != "auto"}
    if v["Mass"]:
        keys["conditions.0.mass_kg"] = v["Mass"]
    elif v["Draft"]:
        keys["conditions.0.draft_m"] = v["Draft"] / frame.millimetres
    if keys.keys() & {"conditions.0.mass_kg", "conditions.0.draft_m"} and any(v["CentreOfGravity"]):
        keys["conditions.0.cg_m"] = frame.to_hull(v["CentreOfGravity"])
    if v["Trim"] and not (v["Mass"] and any(v["CentreOfGravity"])):
        keys["conditions.0.trim_deg"] = v["Trim"]
    if v["Propulsor"] != "none":
        keys[f"{v['Propulsor']}.count"] = v["PropulsorCount"]
        keys[f"{v['Propulsor']}.design_speed_kn"] = v["DesignSpeed"] or None
    if with_thruster:
        x, _, z = (None, None, None) if v["FindPosition"] else frame.to_hull(v["TunnelPosition"])
        unit = {
            "kind": "tunnel",
            "x_m": x,
            "z_m": z,
            "diameter_m": v["TunnelDiameter"] / frame.millimetres or None,
            "power_kw": v["TunnelPower"] or None,
        }
        keys.update({"harbour.wind_m_s": v["Wind"], **{f"thrusters.0.{key}": value for key, value in unit.items()}})
    lines = [f"{key}={json.dumps(value, ensure_ascii=False)}" for key, value in keys.items() if value is not None]
    return _as_flags(["hull.units=mm", *lines, *(line for line in v["Settings"] if line.strip())])


def _as_flags(lines: list[str]) -> list[str]:
    return [f"--set={line}" for line in lines]


def fingerprint(v: dict[str, Any], analysis: str) -> list[Any]:
    """The model, and the settings that bear on an analysis."""
    groups = ("Hull", "Condition", "Study", analysis.capitalize())
    found: list[Any] = [len(v["Hull"]), *(figure for item in (*v["Hull"], *v["Windage"]) for figure in signature(item))]
    for name, setting in SETTINGS.items():
        if setting.group in groups:
            found += list(v[name]) if setting.kind in ("VectorDistance", "StringList") else [v[name]]
    return found


def record_run(study: Any, analysis: str, taken: list[Any]) -> None:
    study.LastRuns = json.dumps({**json.loads(study.LastRuns), analysis: taken})
    show_status(study)


def stale_analyses(study: Any) -> list[str]:
    def same(old: Any, new: Any) -> bool:
        return old == new or (
            isinstance(old, float) and isinstance(new, float) and isclose(old, new, rel_tol=1e-6, abs_tol=1e-4)
        )

    now, stale = values(study), []
    for analysis, old in json.loads(study.LastRuns).items():
        new = fingerprint(now, analysis)
        if len(old) != len(new) or not all(map(same, old, new)):
            stale.append(analysis)
    return stale


def is_stale(study: Any) -> bool:
    """Whether the model or the settings have changed since any of the results shown was made."""
    return bool(stale_analyses(study))


def show_status(study: Any) -> None:
    stale = stale_analyses(study)
    status = f"out of date: {', '.join(stale)}" if stale else "not run" if study.LastRuns == "{}" else "up to date"
    label = study.Label.replace(_STALE, "") + _STALE * bool(stale)
    if (status, label) != (study.Status, study.Label):
        study.Status, study.Label = status, label
