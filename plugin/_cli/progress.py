"""Shows what long work is doing."""

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle

from hullkit.common._progress import listening

_QUIET_S = 1.0


@contextmanager
def showing_progress() -> Iterator[None]:
    """On a terminal, one line that appears after a second and leaves no trace. For a program that runs hullkit
    and sets HULLKIT_PROGRESS, a line on standard error for each stage."""
    stream = sys.stderr  # a reader may silence sys.stderr meanwhile
    if os.environ.get("HULLKIT_PROGRESS"):
        with listening(lambda stage: print(f"progress: {stage}", file=stream, flush=True)):
            yield
        return
    if not stream.isatty():
        yield
        return
    stage, done, start = ["Starting"], threading.Event(), time.monotonic()

    def spin() -> None:
        width = 0
        for mark in cycle("|/-\\"):
            if done.wait(0.15 if width else _QUIET_S):
                break
            line = f"{mark} {stage[0]} ({time.monotonic() - start:.0f} s)"[:78]
            width = max(width, len(line))
            print(f"\r{line:<{width}}", end="", file=stream, flush=True)
        print(f"\r{'':<{width}}\r" * bool(width), end="", file=stream, flush=True)

    thread = threading.Thread(target=spin, daemon=True)
    thread.start()
    try:
        with listening(lambda text: stage.__setitem__(0, text)):
            yield
    finally:
        done.set()
        thread.join()
