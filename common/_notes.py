"""Doubts and remarks that travel with results."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Note:
    """A stable code for programs, and a sentence for people."""

    code: str
    level: Literal["info", "warning"]
    message: str


def info(code: str, message: str) -> Note:
    return Note(code, "info", message)


def warning(code: str, message: str) -> Note:
    return Note(code, "warning", message)


def distinct(notes: Iterable[Note]) -> tuple[Note, ...]:
    return tuple(dict.fromkeys(notes))


def counted(number: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "hole"), counted(1200, "body", "bodies")
    ('1 hole', '1,200 bodies')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def place(point: Iterable[float]) -> str:
    """A position for a message."""
    return ", ".join(f"{axis} = {round(value, 3) + 0.0:g}" for axis, value in zip("xyz", point, strict=True)) + " m"
