"""Waterjets, propellers, engines and thrusters."""

from ._wageningen import wageningen_b
from ._waterjet import JetPoint, Waterjet

__all__ = ["JetPoint", "Waterjet", "wageningen_b"]
