"""What many tests use: the real hulls, the published tables, and the command line."""

import contextlib
import csv
import importlib.util
import io
import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest

from hullkit.plugin._cli.main import main

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = ROOT / "samples"
SHARED = Path(os.environ.get("HULLKIT_SHARED", ROOT.parent / "shared"))


def require(is_there, what):
    """Skips where something is absent, except in CI, which must have it all."""
    if not is_there:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def require_module(name):
    require(importlib.util.find_spec(name), f"the Python package {name}")


def shared(name):
    """A reference file such as "hulls/dtmb5415.stl", read in place."""
    require((SHARED / name).exists(), "the reference folder: set HULLKIT_SHARED")
    return SHARED / name


def published(name):
    with (ROOT / "tests" / "data" / name).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


@dataclass
class Run:
    status: int
    out: str
    err: str


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return Run(stop.value.code or 0, out.getvalue(), err.getvalue())


def figures(*arguments):
    """The JSON of a command that must succeed."""
    done = run(*arguments, "--json")
    assert done.status == 0, done.err
    return json.loads(done.out)


def refusal(*arguments):
    """The one-line message of a command that must be refused."""
    done = run(*arguments)
    assert (done.status, done.out) == (2, ""), done.out + done.err
    assert done.err.count("\n") == 1, done.err
    return done.err


def codes(data, level=None):
    return {note["code"] for note in data["notes"] if level in (None, note["level"])}


def study(folder, text, name="study.toml"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name
