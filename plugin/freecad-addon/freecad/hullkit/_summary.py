"""A result in a few lines, and the GZ curve as a picture, for the panel."""

from __future__ import annotations

import re
from typing import Any

from ._qt import QtCore, QtGui

_FIGURES = {
    "draft_m": "Draft {:.3f} m",
    "trim_deg": "Trim {:.2f}°",
    "heel_deg": "Heel {:.2f}°",
    "displacement_kg": "Displacement {:,.0f} kg",
    "wetted_area_m2": "Wetted area {:.5g} m²",
    "gm_m": "GM {:.3f} m",
    "peak_gz_m": "Largest GZ {:.3f} m",
    "speed_kn": "At {:g} kn:",
    "total_n": "Resistance {:,.0f} N",
    "brake_power_kw": "Brake power {:.4g} kW each",
    "top_speed_kn": "Top speed {:.1f} kn",
    "diameter_m": "Diameter {:.3g} m",
    "impeller_diameter_m": "Impeller {:.3g} m",
    "required_thrust_n": "Thrust required {:,.0f} N",
    "required_power_kw": "Power required {:.4g} kW",
    "tunnel_length_m": "Tunnel length {:.2f} m",
    "file": "Wrote {}",
}


def summary(data: dict[str, Any]) -> str:
    is_running = "points" in data
    row = (
        data["points"][-1]
        if is_running
        else (data.get("states") or data.get("thrusters") or [data.get("position") or {}])[0]
    )
    known = {**data, **{key: value for key, value in row.items() if not (is_running and key == "trim_deg")}}
    lines = [
        text.format(known[key])
        for key, text in _FIGURES.items()
        if known.get(key) and (key == "file" or abs(known[key]) > 5e-4)
    ]
    lines += [
        f"Side area {side} water {row[f'lateral_{side}']['area_m2']:.5g} m²"
        for side in ("below", "above")
        if f"lateral_{side}" in row
    ]
    checks = [check for check in known.get("checks", ()) if check["status"] != "not_checked"]
    doubtful = [
        f"{check['status'].upper()}: {check['rule'].replace('_', ' ')} ({check['remark']})"
        for check in checks
        if check["status"] != "pass"
    ]
    lines += doubtful or [f"All {len(checks)} checks pass."] * bool(checks)
    lines += [f"Warning: {note['message']}" for note in data["notes"] if note["level"] == "warning"]
    lines += [
        note["message"]
        for note in data["notes"]
        if note["level"] == "info" and note["code"].startswith(("guessed", "mirrored", "closed"))
    ]
    return in_our_terms("\n".join(lines))


def in_our_terms(text: str) -> str:
    """The command's messages name its flags; here those are properties of the study."""
    text = re.sub(r"override with --(bow|up)\b", lambda found: f"override with the study's {found[1].title()}", text)
    return text.replace("override with --baseline", "override with hull.baseline_m in the study's Settings")


def gz_picture(curve: list[dict[str, Any]]) -> Any:
    points = [
        (point["heel_deg"], point["gz_m"])
        for point in curve
        if point["gz_m"] is not None and 0 <= point["heel_deg"] <= 90
    ]
    low, high = min([0.0, *(gz for _, gz in points)]), max([1e-6, *(gz for _, gz in points)])
    picture = QtGui.QPixmap(300, 150)
    picture.fill(QtGui.QColor("white"))

    def at(heel: float, gz: float) -> Any:
        return QtCore.QPointF(12 + 3 * heel, 128 - 108 * (gz - low) / (high - low))

    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setPen(QtGui.QColor("#5b6875"))
    painter.drawLine(at(0, 0), at(90, 0))
    painter.drawText(QtCore.QPointF(8, 14), "GZ against heel")
    for heel in (0, 30, 60, 90):
        painter.drawLine(at(heel, low), at(heel, high))
        painter.drawText(at(heel, low) + QtCore.QPointF(-8, 16), f"{heel}°")
    painter.setPen(QtGui.QPen(QtGui.QColor("#14568c"), 2))
    for start, end in zip(points, points[1:]):
        painter.drawLine(at(*start), at(*end))
    painter.end()
    return picture
