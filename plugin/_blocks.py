"""The parts of a result that every view shows in its own way."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from hullkit.common._checks import Check
from hullkit.common._ranges import Method

Cell = Any  # text, a number, a truth value or None


@dataclass(frozen=True)
class Table:
    """`columns` are (heading, unit). `is_long` keeps a table of detail out of the terminal. `is_mixed` means that
    each row has its own quantity. `moments` maps a column that a workbook computes to those of its two factors."""

    title: str
    columns: Sequence[tuple[str, str]]
    rows: Sequence[Sequence[Cell]]
    remark: str = ""
    total: Sequence[Cell] | None = None
    is_long: bool = False
    is_mixed: bool = False
    is_turned: bool = False
    moments: Mapping[int, tuple[int, int]] = field(default_factory=dict)

    def for_reading(self) -> "Table":
        """With `is_turned`, a column for each row, headed by its first cell. Sheets keep the rows."""
        if not self.is_turned:
            return self
        columns = [("Quantity", ""), ("Unit", ""), *((str(row[0]), "") for row in self.rows)]
        rows = [[*column, *(row[k] for row in self.rows)] for k, column in enumerate(self.columns)]
        return Table(self.title, columns, rows[1:], self.remark, is_mixed=True)


def facts(title: str, rows: Iterable[Sequence[Cell]], remark: str = "") -> Table:
    """Rows of name, value, unit and perhaps origin. A row with no value is left out."""
    kept = [list(row) for row in rows if row[1] is not None]
    width = max(map(len, kept), default=3)
    columns = [("Quantity", ""), ("Value", ""), ("Unit", ""), ("Origin", "")][:width]
    return Table(title, columns, [row + [""] * (width - len(row)) for row in kept], remark, is_mixed=True)


def records(
    title: str,
    rows: Sequence[Mapping[str, Any]],
    columns: Mapping[str, tuple[str, str]],
    remark: str = "",
    **style: Any,
) -> Table:
    """The named keys of JSON records. A column that is empty throughout is left out."""
    keys = [key for key in columns if any(row.get(key) not in (None, "") for row in rows)]
    return Table(
        title, [columns[key] for key in keys], [[row.get(key) for key in keys] for row in rows], remark, **style
    )


def check_table(title: str, checks: Sequence[Check]) -> Table:
    rows = [
        vars(check)
        | {
            "rule": rule_name(check.rule),
            "verdict": check.status.replace("_", " "),
            "requirement": f"{check.remark} ({check.source})",
        }
        for check in checks
    ]
    keys = ("rule", "verdict", "value", "limit", "unit", "condition", "requirement")
    return records(title, rows, {key: (key.capitalize(), "") for key in keys}, is_mixed=True)


def rule_name(rule: str) -> str:
    words = re.sub(r"(\d)_(\d)", r"\1 to \2", rule).replace("_", " ")
    return re.sub(r"\b(gz|gm)\b", lambda found: found[0].upper(), words[:1].upper() + words[1:], flags=re.IGNORECASE)


@dataclass(frozen=True)
class Step:
    """A line of a hand calculation. With no formula it is an input, and `origin` says where it came from."""

    label: str
    symbol: str
    formula: str
    value: float
    unit: str
    origin: str = ""


@dataclass
class Working:
    """A calculation that a reviewer can follow. Formulas are arithmetic on earlier symbols, with angles in degrees."""

    title: str
    source: Method | str
    steps: list[Step] = field(default_factory=list)

    def given(self, label: str, symbol: str, value: float, unit: str, origin: str) -> None:
        self.steps.append(Step(label, symbol, "", value, unit, origin))

    def step(self, label: str, equation: str, value: float, unit: str = "") -> None:
        symbol, formula = equation.split(" = ")
        self.steps.append(Step(label, symbol, formula, value, unit))

    def substituted(self, step: Step, show: Callable[[float], str]) -> str:
        known = {earlier.symbol: earlier.value for earlier in self.steps[: self.steps.index(step)]}

        def number(found: re.Match[str]) -> str:
            if found[0] not in known:
                return found[0]
            text = show(known[found[0]])
            return f"({text})" if text.startswith("-") or "e" in text else text

        return re.sub(r"(?<![\d.])\b[A-Za-z]\w*", number, step.formula)


@dataclass(frozen=True)
class Line:
    """`style` is "main", "thin", "dashed", "limit" or "mark"."""

    label: str
    x: Sequence[float | None]
    y: Sequence[float | None]
    style: str = "main"


@dataclass(frozen=True)
class Shade:
    label: str
    x: Sequence[float]
    low: Sequence[float]
    high: Sequence[float]


@dataclass(frozen=True)
class Chart:
    """A polar chart has headings in degrees for x."""

    title: str
    x_label: str
    y_label: str
    lines: Sequence[Line]
    shades: Sequence[Shade] = ()
    is_polar: bool = False


@dataclass(frozen=True)
class Drawing:
    """A function of the _figures package, named so that matplotlib loads only when a report is written."""

    title: str
    function: str
    arguments: tuple[Any, ...]


Block = Table | Working | Chart | Drawing
