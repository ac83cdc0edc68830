"""Water, resistance, side loads, loading and stability."""

from ._particulars import Particulars
from ._resistance import ResistanceCurve, resistance_curve
from ._resistance_types import Appendage, ResistanceOptions, ResistancePoint, TrimTabs
from ._stability import GzPoint, gz_curve
from ._water import Water

__all__ = [
    "Appendage",
    "GzPoint",
    "Particulars",
    "ResistanceCurve",
    "ResistanceOptions",
    "ResistancePoint",
    "TrimTabs",
    "Water",
    "gz_curve",
    "resistance_curve",
]
