"""Solves studies, and opens their runs."""

import math
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from forebay._errors import BadInputError
from forebay._files import read_json, read_results
from forebay._product import PathLike, absolute, call, flags, warn
from forebay._progress import Progress
from forebay._simulations import Simulation


class Run(Simulation):
    """A run folder. It stands for the simulation that followed its training, too."""

    def __init__(self, path: PathLike) -> None:
        folder = absolute(path)
        if not (folder / "run.json").is_file():
            raise BadInputError(f"{folder}: is not a run folder: it has no run.json")
        super().__init__(folder, folder / "simulation")
        self.path = folder
        self.record: dict[str, Any] = read_json(folder / "run.json")

    def __repr__(self) -> str:
        if not (self.path / "summary.json").exists():
            return f"<Run {self.path}: no results yet>"
        return f"<Run {self.path}: {self.status}, objective {self.objective:,.2f}>"

    @cached_property
    def summary(self) -> dict[str, Any]:
        """How the run ended: its bounds, counters and notes."""
        if not (self.path / "summary.json").exists():
            raise BadInputError(f"{self.path}: has no results yet: wait for the run, or resume it")
        return read_json(self.path / "summary.json")

    def _number(self, key: str) -> float:
        return math.nan if self.summary[key] is None else float(self.summary[key])

    @property
    def status(self) -> str:
        """One of converged, iteration_limit, time_limit and cancelled."""
        return str(self.summary["status"])

    @property
    def objective(self) -> float:
        """DDP's and SDDP's lower bound, or an estimate: see summary["objective_is_lower_bound"]."""
        return self._number("objective")

    @property
    def upper_bound(self) -> float:
        """NaN if there is none."""
        return self._number("upper_bound")

    @property
    def gap(self) -> float:
        """Between the two bounds, as a share of the larger; NaN if there is one only."""
        return self._number("gap")

    @cached_property
    def convergence(self) -> pd.DataFrame:
        """The bounds by iteration."""
        return read_results(self.path / "convergence.csv")

    @cached_property
    def cuts(self) -> pd.DataFrame:
        """A row for each cut of each stage, with a column for each slope."""
        return self._exported("cuts")

    @cached_property
    def water_values(self) -> pd.DataFrame:
        """By stage, reservoir and filling."""
        return self._exported("water-values")

    @property
    def simulations(self) -> dict[str, Simulation]:
        """Those made later, by name."""
        found = sorted((self.path / "simulations").glob("[!.]*/summary.json"))
        return {file.parent.name: Simulation(self.path, file.parent) for file in found}

    def simulate(
        self,
        *,
        scenarios: int | None = None,
        history: bool = False,
        tree: bool = False,
        out_of_sample: bool = False,
        seed: int | None = None,
        trajectories: int | None = None,
        threads: int | None = None,
        progress: Progress = False,
    ) -> Simulation:
        """Evaluates the policy on new scenarios, the flow history or the whole tree."""
        chosen = flags(
            scenarios=scenarios,
            history=history,
            tree=tree,
            out_of_sample=out_of_sample,
            seed=seed,
            trajectories=trajectories,
            threads=threads,
        )
        result = call(["simulate", self.path, *chosen], progress)
        simulation = Simulation(self.path, Path(result["folder"]))
        simulation.brief = result["brief"]
        return simulation

    def resume(
        self,
        *,
        iterations: int | None = None,
        time_limit: float | None = None,
        threads: int | None = None,
        progress: Progress = False,
    ) -> "Run":
        """Goes on from the last checkpoint, and gives the run as it is then."""
        limits = flags(iterations=iterations, time_limit=time_limit, threads=threads)
        return _finished(call(["resume", self.path, *limits], progress))


def open_run(path: PathLike) -> Run:
    """A stored run, of this release or an earlier one. Its frames need no product."""
    return Run(path)


def run(
    path: PathLike,
    out: PathLike | None = None,
    *,
    solver: str | None = None,
    gap: float | None = None,
    iterations: int | None = None,
    time_limit: float | None = None,
    seed: int | None = None,
    scenarios: int | None = None,
    trajectories: int | None = None,
    warm_start: Run | PathLike | None = None,
    settings: Mapping[str, object] | None = None,
    options: Mapping[str, object] | None = None,
    threads: int | None = None,
    progress: Progress = False,
) -> Run:
    """Solves a study file, a tables folder or a workbook, and simulates the policy.

    The keywords are the flags of `forebay run`; settings is --set, and options is --option.
    With progress=True it prints as it goes, and a function there is called with each event.
    """
    chosen = flags(
        out=None if out is None else absolute(out),
        solver=solver,
        gap=gap,
        iterations=iterations,
        time_limit=time_limit,
        seed=seed,
        scenarios=scenarios,
        trajectories=trajectories,
        warm_start=folder_of(warm_start),
        set=settings,
        option=options,
        threads=threads,
    )
    result = call(["run", absolute(path), *chosen], progress)
    warn(result["notes"])
    return _finished(result)


def folder_of(given: Run | PathLike | None) -> Path | None:
    if isinstance(given, Run):
        return given.path
    return None if given is None else absolute(given)


def _finished(result: dict[str, Any]) -> Run:
    finished = Run(result["run"])
    finished.brief = result["brief"]
    return finished
