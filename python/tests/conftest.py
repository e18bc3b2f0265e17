"""A study whose results can be worked out by hand, made once."""

from pathlib import Path

import pandas as pd
import pytest

import forebay

# A name that a spreadsheet would run, and one that pandas would take for a missing value.
DAM = "=Dam"
GAS = "NA"


@pytest.fixture(scope="session")
def study(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """The first example of SDDP.jl's tutorial, whose optimum is 25,000 / 3, with a history."""
    flows = {2001: 60, 2002: 90, 2003: 10, 2004: 40}
    return forebay.write_study(
        tmp_path_factory.mktemp("a study & more") / "first.study",
        {"start": "2024-01", "stages": 3, "price_basis": "stage", "currency": "R$"},
        hydro=pd.DataFrame(
            {"area": "Grid", "kind": "energy", "max_storage": 200, "initial_storage": 200},
            index=pd.Index([DAM], name="name"),
        ),
        thermal=pd.DataFrame({"name": [GAS], "area": "Grid", "cost": 50, "tags": "gas"}),
        schedule=pd.DataFrame({"stage": [2, 3], "name": GAS, "field": "cost", "value": [100, 150]}),
        demand=pd.DataFrame({"stage": ["all"], "Grid": 150}),
        inflows=pd.DataFrame({"stage": "all", DAM: [0, 50, 100]}),
        history=pd.DataFrame(
            [(year, month, flow) for year, flow in flows.items() for month in range(1, 13)],
            columns=["year", "month", DAM],
        ),
    )


@pytest.fixture(scope="session")
def events() -> list[forebay.Event]:
    return []


@pytest.fixture(scope="session")
def run(study: Path, events: list[forebay.Event]) -> forebay.Run:
    return forebay.run(
        study, out=study.parent / "-run", gap=1e-9, trajectories=5, progress=events.append
    )
