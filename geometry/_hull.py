"""A clean hull in the hull frame, and the ways to float it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import isfinite
from typing import Any

import numpy as np

from hullkit.common._errors import HullkitError
from hullkit.common._notes import Note, place, warning
from hullkit.common._units import SEA_DENSITY

from ._arrays import Array, Point, as_point
from ._equilibrium import Balance
from ._immersion import Immersion, Integrator, Waterplane
from ._mesh import Mesh
from ._repair.pipeline import Repaired
from ._sections import Sections
from ._state import FloatingState
from ._transom import transom_faces

_STATIONS = 41


@dataclass(frozen=True, eq=False)
class Hull:
    """Made by `load_hull`. `units`, `bow`, `up` and `half` say how the file was read, and `notes` what was done."""

    units: str
    bow: str
    up: str
    half: bool
    baseline_m: float
    notes: tuple[Note, ...]
    _repaired: Repaired = field(repr=False)
    _windage: Mesh = field(repr=False)
    _ap_m: float | None = field(repr=False)
    _fp_m: float | None = field(repr=False)
    _outlines: dict[bytes, tuple[Any, Any]] = field(repr=False, default_factory=dict)

    def __post_init__(self) -> None:
        aft, fore = self._mesh.bounds[:, 0].tolist()
        middle, overhang = (aft + fore) / 2, 0.15 * (fore - aft)
        for name, x, low, high in (
            ("AP", self._ap_m, aft - overhang, middle),
            ("FP", self._fp_m, middle, fore + overhang),
        ):
            if x is not None and not low <= x <= high:
                raise HullkitError(
                    f"{name} at x = {x:g} m is not at its end of the hull, which runs from x = {aft + 0.0:.5g} "
                    f"to {fore + 0.0:.5g} m. "
                    "Positions are in metres in the hull frame, where the bow is +x."
                )

    @property
    def triangles(self) -> int:
        return len(self._mesh)

    @property
    def bounds_m(self) -> tuple[Point, Point]:
        return as_point(self._mesh.bounds[0]), as_point(self._mesh.bounds[1])

    def from_draft(
        self, draft_m: float, *, trim_deg: float = 0.0, heel_deg: float = 0.0, density_kg_m3: float = SEA_DENSITY
    ) -> FloatingState:
        """The state at a draft above the baseline at midships. Trim is positive by the stern, heel to starboard."""
        return self.from_waterline(
            self.baseline_m + draft_m, trim_deg=trim_deg, heel_deg=heel_deg, density_kg_m3=density_kg_m3
        )

    def from_waterline(
        self, waterline_m: float, *, trim_deg: float = 0.0, heel_deg: float = 0.0, density_kg_m3: float = SEA_DENSITY
    ) -> FloatingState:
        """The state with the water at this z on the centreline at midships."""
        _require_finite(density_kg_m3, waterline_m, trim_deg, heel_deg)
        if abs(trim_deg) >= 89:
            raise HullkitError(f"A trim of {trim_deg:g} deg stands the hull on end. Trim is in degrees, by the stern.")
        pivot = np.array([sum(self._perpendiculars(None)) / 2, self._centre_y, waterline_m])
        for _ in range(12):  # trim moves the ends of the waterline, and midships with them
            immersion = self._integrator.under(Waterplane.through(pivot, trim_deg, heel_deg))
            used, pivot[0] = float(pivot[0]), sum(self._perpendiculars(immersion)) / 2
            if not trim_deg or abs(used - pivot[0]) < 1e-10 * self._mesh.size:
                break
        return self._state(immersion, density_kg_m3, (used, waterline_m))

    def from_mass(
        self, mass_kg: float, cg_m: Sequence[float], *, free_surface_m: float = 0.0, density_kg_m3: float = SEA_DENSITY
    ) -> FloatingState:
        """The state floating free. `free_surface_m` is the free-surface moment over the mass."""
        balance = self._balance(mass_kg, cg_m, density_kg_m3)
        return self._state(balance.free(free_surface_m), density_kg_m3)

    @property
    def _mesh(self) -> Mesh:
        return self._repaired.skin

    @property
    def _centre_y(self) -> float:
        return float(self._mesh.bounds[:, 1].mean())

    @cached_property
    def _transom(self) -> Array:
        return transom_faces(self._mesh)

    @cached_property
    def _integrator(self) -> Integrator:
        return Integrator(self._mesh, self._transom)

    @cached_property
    def _fins(self) -> Integrator | None:
        fins = self._repaired.fins
        both_sides = fins.with_faces(fins.faces[:, ::-1], fins.tags)
        return Integrator(both_sides, np.zeros(len(both_sides))) if len(fins) else None

    @cached_property
    def _stations(self) -> Sections:
        aft, fore = self._mesh.bounds[:, 0]
        return Sections(self._mesh, aft + (fore - aft) * np.linspace(1e-6, 1 - 1e-6, _STATIONS))

    def _balance(self, mass_kg: float, cg_m: Sequence[float], density: float, name: str = "the load") -> Balance:
        _require_finite(density, mass_kg, *cg_m)
        if mass_kg <= 0 or len(cg_m) != 3:
            raise HullkitError("A load needs a mass above zero, and a centre of gravity of x, y and z.")
        most = self._integrator.volume * density
        if mass_kg >= most:
            raise HullkitError(
                f"The hull floats at most {most / 1000:.6g} t, and {name} weighs {mass_kg / 1000:.6g} t: it sinks. "
                "Is the mass in kilograms, and is the hull's unit right?"
            )
        return Balance(self._integrator, self._mesh.size, mass_kg / density, np.array(cg_m, dtype=float))

    def _perpendiculars(self, immersion: Immersion | None) -> tuple[float, float]:
        x = immersion.waterline[..., 0] if immersion and immersion.waterplane_area else self._mesh.bounds[:, 0]
        return float(x.min()) if self._ap_m is None else self._ap_m, float(
            x.max()
        ) if self._fp_m is None else self._fp_m

    def _state(self, immersion: Immersion, density: float, asked: tuple[float, float] | None = None) -> FloatingState:
        """`asked` is the x and z that the waterplane was put through, where the user chose them."""
        plane, volume, area = immersion.plane, immersion.volume, immersion.waterplane_area
        ap, fp = self._perpendiculars(immersion)
        waterline = draft = aft = fore = None
        if abs(plane.up[2]) > 1e-3:
            aft, fore = (plane.z_at(x, self._centre_y) - self.baseline_m for x in (ap, fp))
            waterline = asked[1] if asked else plane.z_at((ap + fp) / 2, self._centre_y)
            draft = waterline - self.baseline_m
        length = beam = None
        if area:
            length, beam = (float(np.ptp(immersion.waterline.reshape(-1, 3) @ axis)) for axis in plane.axes[:2])
        sections = self._stations.immersed(plane)[0]
        section, section_x = float(sections.max()), float(self._stations.x[sections.argmax()])
        depth = draft if draft and draft > 0 and plane.up[2] > 0 else None
        section_depth = depth and max(plane.z_at(section_x, self._centre_y) - self.baseline_m, 0.0)
        bmt, bml = _ratio(immersion.transverse_moment, volume), _ratio(immersion.longitudinal_moment, volume)
        kb = float(immersion.buoyancy_centre[2]) - self.baseline_m if volume else None
        return FloatingState(
            waterline_m=waterline,
            draft_m=draft,
            draft_aft_m=aft,
            draft_fore_m=fore,
            trim_deg=plane.trim_deg,
            heel_deg=plane.heel_deg,
            ap_m=ap,
            fp_m=fp,
            density_kg_m3=density,
            volume_m3=volume,
            displacement_kg=volume * density,
            wetted_area_m2=immersion.wetted_area + (self._fins.under(plane).wetted_area if self._fins else 0.0),
            transom_area_m2=immersion.transom_area,
            waterplane_area_m2=area,
            buoyancy_centre_m=as_point(immersion.buoyancy_centre) if volume else None,
            flotation_centre_m=as_point(immersion.flotation_centre) if area else None,
            bmt_m=bmt,
            bml_m=bml,
            kb_m=kb,
            kmt_m=None if kb is None or bmt is None else kb + bmt * float(plane.up[2]),
            kml_m=None if kb is None or bml is None else kb + bml * float(plane.up[2]),
            tpc_kg_cm=area * density / 100,
            mct_kg_m_cm=_ratio(immersion.longitudinal_moment * density / 100, fp - ap) if area else None,
            lwl_m=length,
            bwl_m=beam,
            largest_section_m2=section,
            cb=_ratio(volume, length, beam, depth),
            cp=_ratio(volume, length, section),
            cm=_ratio(section, beam, section_depth),
            cwp=_ratio(area, length, beam),
            notes=self._state_notes(immersion, draft),
            _immersion=immersion,
        )

    def _is_under(self, plane: Waterplane, points: Array) -> bool:
        return bool(len(points) and plane.height(points).min() < -1e-5 * self._mesh.size)

    def _state_notes(self, immersion: Immersion, draft: float | None) -> tuple[Note, ...]:
        plane, notes = immersion.plane, []
        at = f"At a draft of {draft:.4g} m" if draft is not None else f"At {plane.heel_deg:g} deg of heel"
        if not immersion.volume:
            return (
                warning(
                    "dry",
                    f"{at} the hull is clear of the water: its lowest point is z = {self._mesh.bounds[0, 2]:.4g} m.",
                ),
            )
        if not immersion.waterplane_area:
            notes.append(
                warning(
                    "submerged",
                    f"{at} the hull is wholly under water. Is the draft in metres, and the hull's unit right?",
                )
            )
        for opening in self._repaired.openings:
            if opening.kind == "large hole" and self._is_under(plane, opening.sill):
                raise HullkitError(
                    f"{at} a hole of {opening.area_m2:.4g} m2 round {place(opening.centre_m)} is under water, "
                    "and is too large to close honestly. Mend the surface there; or, if this is half a hull, "
                    "give --half."
                )
            if "deck" in opening.kind and self._is_under(plane, opening.sill):
                text = (
                    f"{at} the water is above the edge of the open deck, which was closed by guess. An undecked hull "
                    "would flood."
                )
                notes.append(warning("guessed-deck-immersed", text))
            elif (
                opening.kind == "small hole"
                and opening.area_m2 > 1e-3 * immersion.wetted_area
                and self._is_under(plane, opening.sill)
            ):
                text = (
                    f"A hole of {opening.area_m2:.3g} m2 round {place(opening.centre_m)}, closed by guess, is under "
                    "water."
                )
                notes.append(warning("guessed-hole-immersed", text))
        if immersion.waterplane_area and self._is_under(plane, self._repaired.wells):
            notes.append(
                warning(
                    "well-immersed",
                    f"{at} the floor of a well in the deck is below the water, and the well is counted as flooded.",
                )
            )
        return tuple(dict.fromkeys(notes))


def _ratio(value: float, *divisors: float | None) -> float | None:
    for divisor in divisors:
        if not divisor:
            return None
        value /= divisor
    return value


def _require_finite(density: float, *values: float) -> None:
    if not all(map(isfinite, (density, *values))) or density <= 0:
        raise HullkitError("A floating position needs finite numbers, and a density above zero.")
