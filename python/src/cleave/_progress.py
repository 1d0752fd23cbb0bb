"""Shows how far a long run has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_QUIET_SECONDS = 1.0
_WIDTH = 30

Listener = Callable[[float], object]


@contextmanager
def listener(progress: bool | Listener | None) -> Iterator[Listener]:
    """Gives the caller's own listener, or one that draws a bar on standard error and wipes it at the end."""
    if callable(progress):
        yield progress
        return
    if progress is None:
        progress = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    started = time.monotonic()
    line = ""

    def draw(fraction: float) -> None:
        nonlocal line
        seconds = time.monotonic() - started
        bar = f"cleave [{'#' * int(fraction * _WIDTH):{_WIDTH}}] {fraction:4.0%} {seconds:.0f} s"
        if progress and seconds >= _QUIET_SECONDS and bar != line:
            line = bar
            print("\r" + line, end="", file=sys.stderr, flush=True)

    try:
        yield draw
    finally:
        if line:
            print("\r" + " " * len(line) + "\r", end="", file=sys.stderr, flush=True)
