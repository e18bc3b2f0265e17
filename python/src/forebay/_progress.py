"""Follows the product while it works."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

Event = dict[str, Any]
"""Its "event" is "started", "iteration" or "task"; the other keys are those of --progress."""

Progress = bool | Callable[[Event], object]

_QUIET_SECONDS = 2.0


class Printer:
    """Prints each run's start and first iteration, and then a line every two seconds."""

    def __init__(self) -> None:
        self._due = 0.0

    def __call__(self, event: Event) -> None:
        if event["event"] == "started":
            print(Path(event["run"]).name, file=sys.stderr, flush=True)
            self._due = 0.0
        elif time.monotonic() >= self._due:
            print("  " + _describe(event), file=sys.stderr, flush=True)
            self._due = time.monotonic() + _QUIET_SECONDS


def _describe(event: Event) -> str:
    if event["event"] == "task":
        return f"{event['task']}: {event['done'] or 0:.0%}"
    bounds = [
        f"{name} {event[key]:,.2f}"
        for name, key in (("objective", "lower_bound"), ("upper bound", "upper_bound"))
        if event.get(key) is not None
    ]
    return f"Iteration {event.get('iteration')}: " + ", ".join(bounds)
