"""Runs the installed hullkit command.

An operation is a generator: it yields the arguments of each command that it needs, and is sent that command's
JSON. So one piece of code serves a macro, which waits, and a panel, which must not.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from contextlib import closing
from pathlib import Path
from typing import Any, Dict, Generator, List

Operation = Generator[List[str], Dict[str, Any], Any]
PROGRESS = "progress: "
MISSING = (
    'The hullkit command was not found. In hullkit\'s folder run "pip install ." and then '
    '"hullkit plugin install freecad", and restart FreeCAD.'
)


class HullkitError(Exception):
    """The message is for the user."""


def command_line(arguments: list[str]) -> list[str]:
    try:
        command = json.loads(Path(__file__).with_name("command.json").read_text(encoding="utf-8"))
    except (OSError, ValueError):
        command = ["hullkit"]
    program = shutil.which(command[0]) or shutil.which("hullkit")
    if program is None:
        raise HullkitError(MISSING)
    return [*(command if shutil.which(command[0]) else [program]), *arguments, "--json"]


def environment() -> dict[str, str]:
    """Without FreeCAD's own Python and libraries, which would take the place of hullkit's."""
    own = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")
    kept = {name: value for name, value in os.environ.items() if name not in own}
    return {**kept, "HULLKIT_PROGRESS": "1", "PYTHONIOENCODING": "utf-8", "PYTHONSAFEPATH": "1"}


def answer(status: int, output: bytes, errors: bytes) -> dict[str, Any]:
    if status == 0:
        return json.loads(output.decode("utf-8"))
    lines = [line for line in errors.decode("utf-8", "replace").splitlines() if not line.startswith(PROGRESS)]
    last = lines[-1] if lines else f"hullkit stopped with status {status}."
    if "No module named" in last and "hullkit" in last:
        raise HullkitError(MISSING)
    raise HullkitError(last[len("error: ") :] if last.startswith("error: ") else last)


def run_now(operation: Operation) -> Any:
    with closing(operation):
        try:
            arguments = next(operation)
            while True:
                done = subprocess.run(
                    command_line(arguments),
                    capture_output=True,
                    stdin=subprocess.DEVNULL,
                    env=environment(),
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
                arguments = operation.send(answer(done.returncode, done.stdout, done.stderr))
        except StopIteration as stop:
            return stop.value
