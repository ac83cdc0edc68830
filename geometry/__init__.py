"""Files to one clean Hull, and from it hydrostatics and projected areas."""

from ._areas import Areas, ProjectedArea, Strip, projected_areas
from ._hull import Hull
from ._load import load_hull
from ._state import FloatingState

__all__ = ["Areas", "FloatingState", "Hull", "ProjectedArea", "Strip", "load_hull", "projected_areas"]
