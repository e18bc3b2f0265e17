"""Reads the files that the product writes, and writes frames for it to read."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from forebay._errors import BadInputError
from forebay._product import cell

_FORMAT = 1
_TEXTS = ("quantity", "element", "unit", "month", "block", "limit", "upper_bound_kind")
_DATES = ("date", "last_day")

# Before version 3.1, pandas has to be asked to read every bit of a number.
_PANDAS = tuple(int(part) for part in pd.__version__.split(".")[:2])
_EXACT: dict[str, Any] = {"float_precision": "round_trip"} if _PANDAS < (3, 1) else {}

# The apostrophe that keeps a spreadsheet from taking a name for a formula.
_GUARD = r"^'(?=['\s]*[=+\-@])"


def check_format(file: Path, found: object) -> None:
    if not isinstance(found, int):
        raise BadInputError(f"{file}: is damaged: it states no format")
    if found > _FORMAT:
        raise BadInputError(f"{file}: was written by a newer Forebay. Upgrade this package")


def read_json(file: Path) -> dict[str, Any]:
    try:
        stored = json.loads(file.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise BadInputError(f"{file}: cannot be read: {error}") from None
    check_format(file, stored.get("format") if isinstance(stored, dict) else None)
    return dict(stored)


def read_csv(file: Path, texts: tuple[str, ...]) -> pd.DataFrame:
    """Only an empty cell is missing, so a plant may be named NA, or 007."""
    try:
        frame: pd.DataFrame = pd.read_csv(
            file,
            dtype=dict.fromkeys(texts, str),
            keep_default_na=False,
            na_values=[""],
            **_EXACT,
        )
    except (OSError, ValueError) as error:
        raise BadInputError(f"{file}: cannot be read: {error}") from None
    for column in frame.columns:
        if pd.api.types.infer_dtype(frame[column]) == "string":
            frame[column] = frame[column].str.replace(_GUARD, "", regex=True)
    frame.columns = frame.columns.str.replace(_GUARD, "", regex=True)
    return frame


def read_results(file: Path) -> pd.DataFrame:
    """A table of a run, with dates as dates. The first release's stages are months."""
    frame = read_csv(file, _TEXTS)
    if "month" in frame and "date" not in frame:
        frame["date"] = frame["month"]
    for column in _DATES:
        if column in frame:
            frame[column] = pd.to_datetime(frame[column])
    return frame


def write_csv(frame: pd.DataFrame, file: Path) -> None:
    """A named index becomes a column, and a list in a cell its numbers with spaces between."""
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    plain = frame.reset_index(level=named) if named else frame
    plain.apply(_cells).to_csv(file, index=False, encoding="utf-8", lineterminator="\n")


def _cells(column: "pd.Series[Any]") -> "pd.Series[Any]":
    if column.dtype != object:
        return column
    return column.map(lambda value: cell(value) if isinstance(value, list | tuple) else value)
