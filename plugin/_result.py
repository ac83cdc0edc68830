"""What an analysis gives."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass
from math import isfinite
from typing import Any

from hullkit.common._checks import Check
from hullkit.common._notes import Note, distinct

from ._blocks import Block, Cell, Table
from ._schema import FORMAT

_NOT_PASSED = ("out-of-range", "no-solution", "implausible", "capsizes")


@dataclass(frozen=True)
class Result:
    """`data` is the object that --json prints. `passed` is False where --strict would exit with 1."""

    title: str
    notes: tuple[Note, ...]
    checks: tuple[Check, ...]
    _figures: Mapping[str, Any] = field(repr=False)
    _blocks: Sequence[Block] = field(repr=False)
    _headlines: Sequence[Sequence[Cell]] = field(repr=False)

    @property
    def data(self) -> dict[str, Any]:
        return plain({"format": FORMAT, **self._figures, "notes": self.notes})

    @property
    def passed(self) -> bool:
        is_astray = any(note.code in _NOT_PASSED for note in self.notes)
        return not is_astray and all(check.status != "fail" for check in self.checks)

    @property
    def _tables(self) -> list[Table]:
        return [block for block in self._blocks if isinstance(block, Table)]

    def _json(self) -> str:
        return json.dumps(self.data, indent=1, allow_nan=False)


def result(
    title: str,
    figures: Mapping[str, Any],
    blocks: Sequence[Block],
    notes: Sequence[Note],
    checks: Sequence[Check] = (),
    headlines: Sequence[Sequence[Cell]] = (),
) -> Result:
    """Tables and headlines that have nothing in them are left out."""
    filled = [block for block in blocks if not isinstance(block, Table) or (block.rows and len(block.columns) > 1)]
    return Result(
        title, distinct(notes), tuple(checks), figures, filled, [row for row in headlines if row[1] is not None]
    )


def plain(value: Any) -> Any:
    """Only what JSON has; a figure that is not finite becomes None."""
    if isinstance(value, float):
        return float(value) + 0.0 if isfinite(value) else None
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if is_dataclass(value):
        return plain(vars(value))
    return plain(value.tolist()) if hasattr(value, "tolist") else value


def public_fields(record: Any) -> dict[str, Any]:
    return {key: value for key, value in vars(record).items() if not key.startswith("_") and key != "notes"}


def kilo(value: float | None) -> float | None:
    return None if value is None else value / 1000
