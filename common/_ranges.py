"""Validity ranges of methods, kept as data."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf


@dataclass(frozen=True)
class Range:
    low: float = -inf
    high: float = inf

    def __str__(self) -> str:
        if self.low == -inf:
            return f"up to {self.high:.4g}"
        return f"from {self.low:.4g}" if self.high == inf else f"{self.low:.4g} to {self.high:.4g}"


@dataclass(frozen=True)
class Excess:
    """A parameter outside the range of a method."""

    method: str
    parameter: str
    value: float
    limit: float

    def __str__(self) -> str:
        side = "below" if self.value < self.limit else "above"
        return f"{self.parameter} {self.value:.4g} is {side} the limit {self.limit:.4g} of {self.method}"


@dataclass(frozen=True)
class Method:
    """A published method. `standing` says how well our copy of it is checked."""

    name: str
    source: str
    standing: str
    ranges: Mapping[str, Range]

    def excesses(self, values: Mapping[str, float | None]) -> tuple[Excess, ...]:
        found = []
        for parameter, value in values.items():
            valid = self.ranges[parameter]
            if value is not None and not valid.low - 1e-9 <= value <= valid.high + 1e-9:
                found.append(Excess(self.name, parameter, value, valid.low if value < valid.low else valid.high))
        return tuple(found)


WORKED = "two public sources agree, and it reproduces a published worked example"
TWO_SOURCES = "two public sources agree"
ONE_SOURCE = "one source"
ESTIMATE = "our own estimate"
