"""A study brought to life: its hull, water, conditions and particulars, each made once and only if asked for."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from math import isclose, radians, tan
from pathlib import Path

from hullkit.common._errors import HullkitError, MissingInputError, did_you_mean
from hullkit.common._notes import Note, warning
from hullkit.common._units import SEA_DENSITY
from hullkit.geometry import Hull, load_hull, projected_areas
from hullkit.geometry._deck import midship_deck_z
from hullkit.geometry._form import Form, measure_form
from hullkit.hydro import Particulars, Water

from ._conditions import Condition, condition_name, make_condition
from ._schema import ConditionTable, StudyFile, given


class Vessel:
    """`locate` turns a file's name in the study into its path. `only` names the one condition to use."""

    def __init__(self, study: StudyFile, name: str, locate: Callable[[str], Path], only: str | None = None) -> None:
        self.study, self.name, self.locate, self._only = study, study.name or name, locate, only
        self._assumed: tuple[ConditionTable, Note] | None = None

    @cached_property
    def hull(self) -> Hull | None:
        table = self.study.hull
        if table.file is None:
            return None
        return load_hull(
            self.locate(table.file), windage=map(self.locate, table.windage), **given(table, "file", "windage")
        )

    def need_hull(self, purpose: str) -> Hull:
        if self.hull is None:
            raise MissingInputError(f"{purpose} needs a hull: give hull.file in the study.")
        return self.hull

    @cached_property
    def water(self) -> Water:
        table = self.study.water
        is_fresh = table.kind == "fresh" or (table.kind is None and (table.density_kg_m3 or SEA_DENSITY) < 1010)
        temperature = (
            min(max(table.temperature_c, 1), 30) if table.viscosity_m2_s and not table.kind else table.temperature_c
        )
        water = Water.at(temperature, fresh=is_fresh)
        density = table.density_kg_m3 or (water.density_kg_m3 if table.kind else SEA_DENSITY)
        return replace(water, density_kg_m3=density, viscosity_m2_s=table.viscosity_m2_s or water.viscosity_m2_s)

    def _condition_tables(self) -> list[ConditionTable]:
        typed = self.study.particulars
        if self.study.conditions or self.hull is None:
            return [self._at_typed_draft(table) for table in self.study.conditions]
        if typed.draft_m:
            return [ConditionTable(draft_m=typed.draft_m)]
        if typed.volume_m3:
            return [ConditionTable(mass_kg=typed.volume_m3 * self.water.density_kg_m3)]
        return [self._assumed[0]] if self._assumed else []

    def _at_typed_draft(self, table: ConditionTable) -> ConditionTable:
        """A condition that gives only a trim, a heel or a centre floats at the draft of the particulars."""
        floats = table.model_fields_set & {"draft_m", "waterline_m", "mass_kg", "items", "weights"}
        draft = self.study.particulars.draft_m
        return table if floats or not draft else table.model_copy(update={"draft_m": draft})

    @cached_property
    def conditions(self) -> list[Condition]:
        tables: dict[str, ConditionTable] = {}
        for position, table in enumerate(self._condition_tables()):
            name = condition_name(table, position)
            tables[f"{name} ({position + 1})" if name in tables else name] = table
        if self._only is not None:
            if self._only not in tables:
                advice = did_you_mean(self._only, tables) if tables else " The study has none."
                raise HullkitError(f'There is no condition "{self._only}".{advice}')
            tables = {self._only: tables[self._only]}
        return [
            make_condition(table, name, self.hull, self.water.density_kg_m3, self.locate)
            for name, table in tables.items()
        ]

    def with_a_condition(self) -> "Vessel":
        """Itself, or a copy that assumes a waterline where the study gives none."""
        hull = self.hull
        if hull is None or self.conditions:
            return self
        keel, deck = hull.baseline_m, midship_deck_z(hull)
        is_on_waterline = keel < -0.15 * (deck - keel) and deck >= -1e-6 * hull._mesh.size
        draft = -keel if is_on_waterline else float(f"{(deck - keel) / 2:.2g}")
        why = "the file's z = 0" if is_on_waterline else "about half the depth"
        note = warning(
            "assumed-condition",
            f"No condition is given, so a draft of {draft:.6g} m is assumed: {why}. Give --draft, --waterline or "
            "--mass.",
        )
        other = Vessel(self.study, self.name, self.locate)
        other.hull, other._assumed = hull, (ConditionTable(name="assumed", draft_m=draft), note)
        return other

    def need_conditions(self, purpose: str) -> list[Condition]:
        if not self.conditions:
            raise MissingInputError(
                f"{purpose} needs a loading condition: give --draft, --waterline, or --mass with --cg; or "
                "[[conditions]] in a study."
            )
        return self.conditions

    @property
    def notes(self) -> tuple[Note, ...]:
        """What was guessed and repaired, which every result repeats."""
        if self.hull is None:
            idle = sorted(self.study.hull.model_fields_set - {"file"})
            return tuple(
                warning("no-hull", f"hull.{key} has no effect, as the study has no hull.file.") for key in idle
            )
        return (*self.hull.notes, *((self._assumed[1],) if self._assumed else ()))

    @cached_property
    def form(self) -> Form | None:
        """Measured in the first condition."""
        if self.hull is None:
            return None
        condition = self.need_conditions("Measuring the hull")[0]
        return measure_form(self.hull, condition.state, condition.cg_m[0] if condition.cg_m else None)

    @cached_property
    def typed(self) -> Particulars:
        return Particulars(**given(self.study.particulars))

    @cached_property
    def particulars(self) -> Particulars:
        """For the first condition: what is typed, over what is measured."""
        p, first = self.typed, self.conditions[0] if self.conditions else None
        if self.hull is None or self.form is None or first is None:
            if first:
                x, _, z = first.cg_m or (None, None, None)
                volume, draft = (
                    first.mass_kg and first.mass_kg / first.density,
                    first.table.draft_m or first.table.waterline_m,
                )
                p = p._filled(
                    "from the condition", draft_m=draft, volume_m3=volume, lcg_from_transom_m=x, vcg_above_keel_m=z
                )
                if first.table.trim_deg and p.draft_m and (length := p.lpp_m or p.lwl_m):
                    rise = length / 2 * tan(radians(first.table.trim_deg))
                    p = p._filled("from the condition", draft_aft_m=p.draft_m + rise, draft_fore_m=p.draft_m - rise)
            return p._completed()
        if p.chine_beam_m and p.deadrise_deg is not None:
            p = p._filled("assumed", hard_chine=True)
        if p.draft_m and abs(p.draft_m - self.form.values["draft_m"]) > 1e-9:
            p = p._filled("assumed", draft_fore_m=p.draft_m, draft_aft_m=p.draft_m)
        areas = projected_areas(self.hull, first.state, strips=0)
        sides: dict[str, float | None] = {}
        for side, area in (("above", areas.lateral_above), ("below", areas.lateral_below)):
            sides[f"lateral_{side}_m2"] = area.area_m2
            sides[f"lateral_{side}_from_ap_m"] = area.centroid_m and area.centroid_m[0] - first.state.ap_m
        p = p._filled(
            "measured",
            **self.form.values,
            **sides,
            frontal_above_m2=areas.frontal_above.area_m2,
            hard_chine=self.form.is_hard_chine,
        )
        p = p._filled("from the condition", vcg_above_keel_m=first.cg_m and first.cg_m[2] - self.hull.baseline_m)
        return replace(p, hulls=self.form.hulls)

    @property
    def particulars_notes(self) -> tuple[Note, ...]:
        """Those of the first condition and of the measuring, and where a typed value contradicts that condition."""
        if not self.conditions:
            return ()
        first, notes = self.conditions[0], []
        own = (
            self.form.values
            if self.form
            else {"volume_m3": first.mass_kg and first.mass_kg / first.density, "draft_m": first.table.draft_m}
        )
        for key in ("volume_m3", "draft_m"):
            typed, other = getattr(self.typed, key), own[key]
            if typed and other and not isclose(typed, other, rel_tol=0.02):
                notes.append(
                    warning(
                        "typed-differs",
                        f'particulars.{key} = {typed:g} is used, though the condition "{first.name}" has {other:.5g}.',
                    )
                )
        return (*first.notes, *(self.form.notes if self.form else ()), *notes)
