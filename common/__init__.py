"""What every layer shares: the error, notes and checks."""

from ._checks import Check
from ._errors import HullkitError
from ._notes import Note

__all__ = ["Check", "HullkitError", "Note"]
