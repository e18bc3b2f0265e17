"""Makes studies from frames, reads them into frames, and rolls them on."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from forebay._errors import BadInputError
from forebay._files import read_csv, write_csv
from forebay._product import PathLike, absolute, call, cell, flags
from forebay._runs import Run, folder_of

# Columns that name something, and stay text even where they look like numbers.
_NAMES = (
    *("name", "id", "tags", "area", "downstream", "spill_to", "from", "to", "group", "gauge"),
    *("block", "link", "plant", "thermal", "stock", "constraint"),
)


def write_study(
    out: PathLike,
    study: Mapping[str, object] | pd.DataFrame,
    *,
    force: bool = False,
    **tables: pd.DataFrame,
) -> Path:
    """Checks and writes a study, from its keys and a frame for each of its tables.

    out is NAME.study, NAME.xlsx or else a tables folder. It is replaced only with force.
    """
    target = absolute(out)
    if isinstance(study, pd.DataFrame):
        keys = study
    else:
        keys = pd.DataFrame({"key": list(study), "value": [cell(v) for v in study.values()]})
    with tempfile.TemporaryDirectory() as scratch:
        # A study without a name takes that of its folder.
        folder = Path(scratch, target.stem)
        folder.mkdir()
        for name, frame in {"study": keys, **tables}.items():
            if not name.isidentifier():
                raise BadInputError(f"A study has no table {name}")
            write_csv(frame, folder / f"{name}.csv")
        try:
            call(["convert", folder, target, *flags(force=force)])
        except BadInputError as error:
            raise BadInputError(_without(folder, error)) from None
    return target


def _without(folder: Path, error: Exception) -> str:
    """A message that names the tables, and not the folder that they passed through."""
    return str(error).replace(str(folder / "_")[:-1], "").replace(str(folder), folder.name)


def read_study(path: PathLike) -> dict[str, pd.DataFrame]:
    """A study's tables by name, as write_study(out, **tables) takes them."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "tables")
        call(["convert", absolute(path), folder])
        return {
            file.stem: read_csv(file, ("value",) if file.stem == "study" else _NAMES)
            for file in sorted(folder.glob("*.csv"))
        }


@dataclass(frozen=True)
class Rolled:
    """A study that was rolled on. It can be given wherever a study's path can."""

    path: Path
    warnings: list[str]
    """All that needs a look, such as data that has run out at the far end."""
    details: dict[str, Any]
    """The JSON of `forebay roll`."""

    def __fspath__(self) -> str:
        return str(self.path)


def roll(
    path: PathLike,
    to: str,
    out: PathLike,
    *,
    observed: pd.DataFrame | PathLike | None = None,
    from_run: Run | PathLike | None = None,
    keep_end: bool = False,
    settings: Mapping[str, object] | None = None,
    force: bool = False,
) -> Rolled:
    """Writes a study that starts later, at YYYY-MM or YYYY-MM-DD.

    observed has a row for each plant: its name, and what was seen, such as storage and inflow.
    """
    target = absolute(out)
    with tempfile.TemporaryDirectory() as scratch:
        if isinstance(observed, pd.DataFrame):
            write_csv(observed, Path(scratch, "observed.csv"))
            observed = Path(scratch, "observed.csv")
        chosen = flags(
            to=to,
            output=target,
            observed=None if observed is None else absolute(observed),
            from_run=folder_of(from_run),
            keep_end=keep_end,
            set=settings,
            force=force,
        )
        result = call(["roll", absolute(path), *chosen])
    return Rolled(target, list(result["warnings"]), result)
