"""The results of simulating a policy."""

import json
import tempfile
import zipfile
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pandas as pd

from forebay._errors import BadInputError
from forebay._files import check_format, read_json, read_results
from forebay._product import PathLike, absolute, call, flags

Format = Literal["xlsx", "parquet", "csv"]


class Simulation:
    """One simulation of a run. Each frame is read from its file when it is first asked for."""

    def __init__(self, run: Path, path: Path) -> None:
        self._run = run
        self._folder = path
        self.path = path

    def __repr__(self) -> str:
        return f"<Simulation {self.path}>"

    def _file(self, name: str) -> Path:
        if not (self._folder / "summary.json").exists():
            raise BadInputError(f"{self._run}: was not simulated. Call its simulate()")
        return self._folder / name

    def _chosen(self) -> list[str]:
        return flags(simulation=None if self.path == self._run else self._folder)

    @cached_property
    def totals(self) -> dict[str, Any]:
        """The JSON of `forebay simulate`: mean_cost, deficit_risk and the rest."""
        return read_json(self._file("summary.json"))

    @property
    def mean_cost(self) -> float:
        """Discounted, with penalties and the terminal cost."""
        return float(self.totals["mean_cost"])

    @cached_property
    def brief(self) -> dict[str, Any]:
        """The JSON of `forebay summary`."""
        return dict(call(["summary", self._run, *self._chosen()]))

    @property
    def warnings(self) -> list[str]:
        """Why the results may mislead."""
        return list(self.brief["warnings"])

    @property
    def costs(self) -> "pd.Series[float]":
        """The mean cost by kind: fuel, deficit, purchases, penalties, sales, other, terminal."""
        parts = self.totals.get("costs") or {
            part["kind"]: part["mean"] for part in self.brief["costs"]
        }
        return pd.Series(parts, dtype=float, name="mean_cost")

    @cached_property
    def statistics(self) -> pd.DataFrame:
        """The mean and percentiles of each quantity, element and stage."""
        return read_results(self._file("statistics.csv"))

    @cached_property
    def block_statistics(self) -> pd.DataFrame:
        """The same by load block; empty if there is one block."""
        file = self._file("block-statistics.csv")
        return read_results(file) if file.exists() else self.statistics.iloc[:0].assign(block="")

    @cached_property
    def trajectories(self) -> pd.DataFrame:
        """The first scenarios in full."""
        return read_results(self._file("trajectories.csv"))

    @cached_property
    def violations(self) -> pd.DataFrame:
        """The violated limits, by stage."""
        return read_results(self._file("violations.csv"))

    @cached_property
    def scenarios(self) -> pd.DataFrame:
        """Each scenario's cost, deficit and inflow energy, by its number or its first year."""
        file = self._file("scenarios.csv")
        if not file.exists():
            raise BadInputError(f"{self.path}: was stored without its scenarios. Simulate again")
        return read_results(file).set_index("scenario")

    @property
    def driest(self) -> int:
        """The scenario, or historical year, with the least inflow energy over the horizon."""
        return int(self.scenarios.index[self.scenarios["inflow_energy_mwh"].argmin().item()])

    @property
    def wettest(self) -> int:
        """The one with the most."""
        return int(self.scenarios.index[self.scenarios["inflow_energy_mwh"].argmax().item()])

    def series(
        self, quantity: str, statistic: str = "mean", *, scenario: int | None = None
    ) -> pd.DataFrame:
        """A quantity, with a row for each stage's first day and a column for each element.

        It is a statistic such as "mean" or "p5", or else the values in one scenario.
        """
        rows = self.statistics[self.statistics["quantity"] == quantity]
        if rows.empty:
            known = ", ".join(self.statistics["quantity"].unique())
            raise BadInputError(f"There is no quantity {quantity}. The run has {known}")
        shape = rows.pivot(index="date", columns="element", values=statistic)
        shape = shape.reindex(columns=pd.Index(rows["element"].unique(), name="element"))
        if scenario is None:
            return shape
        paths = self.trajectories
        rows = paths[(paths["quantity"] == quantity) & (paths["scenario"] == int(scenario))]
        if rows.empty:
            return self._kept(quantity, str(scenario), shape)
        return rows.pivot(index="date", columns="element", values="value").reindex_like(shape)

    def _kept(self, quantity: str, scenario: str, shape: pd.DataFrame) -> pd.DataFrame:
        """From the archive that has more scenarios than the trajectories, in single precision."""
        file = self._file("scenarios.zip")
        if file.exists():
            with zipfile.ZipFile(file) as archive:
                index = json.loads(archive.read("index.json"))
                check_format(file, index.get("format"))
                if scenario in index["scenarios"]:
                    batch, place = divmod(index["scenarios"].index(scenario), index["batch"])
                    names = next(p["elements"] for p in index["parts"] if p["name"] == quantity)
                    values = np.frombuffer(archive.read(f"{quantity}/{batch}"), dtype="<f4")
                    chosen = values.reshape(len(names), -1, index["stages"])[:, place]
                    frame = pd.DataFrame(chosen.T, index=shape.index, columns=names, dtype=float)
                    return frame.reindex_like(shape)
        raise BadInputError(
            f"{self.path}: has no values of scenario {scenario}. If there is such a scenario,"
            " simulate again with more trajectories"
        )

    def export(
        self, out: PathLike, format: Format | None = None, *, stage: int | None = None
    ) -> Path:
        """Writes all tables: as a workbook if out ends in .xlsx, else by default as Parquet."""
        target = absolute(out)
        chosen = format or ("xlsx" if target.suffix.lower() == ".xlsx" else "parquet")
        call(["export", self._run, *flags(format=chosen, out=target, stage=stage), *self._chosen()])
        return target

    def report(self, out: PathLike | None = None, *, full: bool = False) -> Path:
        """Writes the report of a few pages, or with full the one that has every chart."""
        target = None if out is None else absolute(out)
        words = ["report", self._run, *flags(out=target, full=full), *self._chosen()]
        return Path(call(words)["report"])

    def _exported(self, name: str) -> pd.DataFrame:
        stored = self._run / "policy" / f"{name}.csv"
        if stored.exists():
            return read_results(stored)
        with tempfile.TemporaryDirectory() as folder:
            file = self.export(folder, "csv") / f"{name}.csv"
            if not file.exists():
                raise BadInputError(f"{self._run}: its policy has no {name.replace('-', ' ')}")
            return read_results(file)
