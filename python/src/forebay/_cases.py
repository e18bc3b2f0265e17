"""Solves a table of variations of a study."""

import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from forebay._errors import ForebayError, ForebayWarning
from forebay._files import write_csv
from forebay._product import PathLike, absolute, call, flags, warn
from forebay._progress import Progress
from forebay._runs import Run

_KINDS = ("fuel", "deficit", "purchases", "penalties", "sales", "other", "terminal")


class Cases:
    """A batch of cases. Indexed by a case's name, it gives that case's run."""

    def __init__(self, details: dict[str, Any]) -> None:
        self.details = details
        """The JSON of `forebay cases`."""
        self.path = Path(details["folder"])
        listed = {entry["name"]: entry for entry in details["cases"]}
        base = details["base"]
        self._entries = listed if base["name"] in listed else {base["name"]: base, **listed}

    def __repr__(self) -> str:
        return repr(self.table)

    def __getitem__(self, name: str) -> Run:
        entry = self._entries[name]
        if entry["error"] or not entry["run"]:
            raise ForebayError(f"Case {name} has no results: {entry['error'] or entry['status']}")
        return Run(self.path / entry["run"])

    @property
    def base(self) -> Run:
        """The run of the study as it is."""
        return self[self.details["base"]["name"]]

    @property
    def report(self) -> Path:
        """The page with the tornado chart."""
        return self.path / "cases.html"

    @property
    def table(self) -> pd.DataFrame:
        """A row for each case: its cost, its difference from the base, and its cost by kind."""
        frame = pd.DataFrame([_row(entry) for entry in self._entries.values()]).set_index("case")
        numbers = frame.columns.difference(["status", "error"])
        return frame.astype(dict.fromkeys(numbers, float))


def _row(entry: dict[str, Any]) -> dict[str, Any]:
    versus = entry["versus_base"] or {}
    interval = versus.get("interval_95") or {}
    return {
        "case": entry["name"],
        "status": entry["status"],
        "objective": entry["objective"],
        "mean_cost": entry["mean_cost"],
        "difference": versus.get("mean"),
        "difference_low": interval.get("low"),
        "difference_high": interval.get("high"),
        **{kind: (entry["costs"] or {}).get(kind) for kind in _KINDS},
        "error": entry["error"],
    }


def cases(
    path: PathLike,
    table: pd.DataFrame | PathLike,
    out: PathLike | None = None,
    *,
    solver: str | None = None,
    gap: float | None = None,
    iterations: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    scenarios: int | None = None,
    history: bool = False,
    settings: Mapping[str, object] | None = None,
    options: Mapping[str, object] | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Cases:
    """Solves each row of a table, which has a column `case` and columns NAME.field or study keys.

    A case that fails gives a warning, and keeps its row. The same call again resumes the batch.
    """
    chosen = flags(
        out=None if out is None else absolute(out),
        solver=solver,
        gap=gap,
        iterations=iterations,
        time_limit=time_limit,
        seed=seed,
        scenarios=scenarios,
        history=history,
        set=settings,
        option=options,
        threads=threads,
    )
    with tempfile.TemporaryDirectory() as scratch:
        if isinstance(table, pd.DataFrame):
            write_csv(table, Path(scratch, "cases.csv"))
            table = Path(scratch, "cases.csv")
        result = call(["cases", absolute(path), absolute(table), *chosen], progress, partial=True)
    batch = Cases(result)
    warn(result["notes"])
    for name, entry in batch._entries.items():
        warn(note.replace("Warning: ", f"Warning: case {name}: ", 1) for note in entry["notes"])
        if entry["mean_cost"] is None:
            cause = entry["error"] or entry["status"]
            warnings.warn(f"Case {name} has no results: {cause}", ForebayWarning, stacklevel=2)
    return batch
