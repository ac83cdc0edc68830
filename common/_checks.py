"""Verdicts on rules."""

from dataclasses import dataclass
from typing import Literal

Status = Literal["pass", "marginal", "fail", "not_checked"]
SEVERITY: dict[Status, int] = {"not_checked": 0, "pass": 1, "marginal": 2, "fail": 3}


@dataclass(frozen=True)
class Check:
    """One rule, judged. `condition` names the loading condition that governs; `remark` gives the limit in words."""

    rule: str
    value: float | None
    limit: float | None
    status: Status
    unit: str = ""
    source: str = ""
    remark: str = ""
    condition: str = ""


def at_least(rule: str, value: float | None, limit: float, unit: str, source: str, remark: str = "") -> Check:
    status: Status = "not_checked" if value is None else "pass" if value >= limit - 1e-9 * abs(limit) else "fail"
    return Check(rule, value, limit, status, unit, source, remark or "at least the limit")


def at_most(rule: str, value: float | None, limit: float, unit: str, source: str, remark: str = "") -> Check:
    status: Status = "not_checked" if value is None else "pass" if value <= limit + 1e-9 * abs(limit) else "fail"
    return Check(rule, value, limit, status, unit, source, remark or "at most the limit")
