"""Finds particulars that cannot all belong to one hull, as when a digit is dropped or a datum mistaken."""

from hullkit.common._errors import HullkitError
from hullkit.common._notes import Note, warning

from ._particulars import Particulars


def plausibility_notes(p: Particulars) -> list[Note]:
    """Only typed values are doubted. A volume that does not fit in its own box is refused."""
    L, B, T = p.lwl_m or p.lpp_m, p.bwl_m, p.draft_m
    is_typed = {key for key in p._known() if key not in p.origins}
    if (
        L
        and B
        and T
        and p.volume_m3
        and p.volume_m3 > 1.25 * L * B * T
        and is_typed & {"volume_m3", "lwl_m", "bwl_m", "draft_m"}
    ):
        raise HullkitError(
            f"A volume of {p.volume_m3:.6g} m3 does not fit in a length of {L:.5g}, a beam of {B:.5g} and a "
            f"draft of {T:.5g} m. Check the particulars."
        )
    bounds: dict[str, tuple[float, float]] = {}
    if L:
        bounds |= dict.fromkeys(
            ("lateral_above_from_ap_m", "lateral_below_from_ap_m", "lcg_from_transom_m"), (0.05 * L, 0.95 * L)
        )
        bounds["lpp_m"] = 0.8 * L, 1.2 * L
    if L and T:
        bounds["lateral_below_m2"] = 0.2 * L * T, 1.5 * L * T
    if L and T and p.volume_m3:  # the shell covers at least the hull's plan, and both its sides
        bounds["shell_area_m2"] = 0.9 * max(p.volume_m3 / T, L * T), 2.2 * (2 * L * T + p.volume_m3 / T)
    if B and T:
        bounds |= {
            "transom_area_m2": (0, 1.05 * B * T),
            "bulb_area_m2": (0, 0.4 * B * T),
            "bulb_height_m": (0, 1.2 * T),
            "chine_beam_m": (0.5 * B, 1.5 * B),
        }
    return [
        warning(
            "implausible",
            f"particulars.{key} = {getattr(p, key):g} does not suit the other particulars, which put it from "
            f"{low:.4g} to {high:.4g}. It is used as typed.",
        )
        for key, (low, high) in bounds.items()
        if key in is_typed and not low <= getattr(p, key) <= high
    ]
