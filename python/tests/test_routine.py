"""A planning office's week."""

from pathlib import Path

import pandas as pd
import pytest
from conftest import DAM

import forebay


def test_cases_are_costed_at_their_own_prices(study: Path, tmp_path: Path) -> None:
    table = pd.DataFrame({"case": ["Cheap", "Dear", "Slip"], "gas.cost": ["*0.5", "*2", "dear"]})

    with pytest.warns(forebay.ForebayWarning, match="Slip has no results"):
        batch = forebay.cases(study, table, tmp_path / "cases", gap=1e-9)

    # Gas is the only cost, so a factor on its price is one on the optimum.
    done = batch.table.loc[["Cheap", "Dear"]]
    assert list(done["fuel"]) == pytest.approx([25_000 / 6, 50_000 / 3])
    assert list(done["difference"]) == pytest.approx([-25_000 / 6, 25_000 / 3])
    assert batch["Dear"].objective == pytest.approx(2 * batch.base.objective)
    assert batch.report.exists()
    with pytest.raises(forebay.ForebayError, match="dear"):
        batch["Slip"]


def test_the_driest_year_is_found_and_reported(run: forebay.Run, tmp_path: Path) -> None:
    history = run.simulate(history=True, trajectories=1)

    assert (history.driest, history.wettest) == (2003, 2002)
    assert history.scenarios["inflow_energy_mwh"][2003] == pytest.approx(10 * 24 * (31 + 29 + 31))
    # The first year is in the trajectories, and the driest only in the archive.
    for year, inflow in ((2001, 60), (history.driest, 10)):
        storage, turbined, spilled = (
            history.series(quantity, scenario=year)[DAM]
            for quantity in ("storage", "turbined", "spilled")
        )
        balance = 200 + (inflow - turbined - spilled).cumsum()
        assert list(storage) == pytest.approx(list(balance), abs=1e-3)
    with pytest.raises(forebay.BadInputError, match="1999"):
        history.series("storage", scenario=1999)
    assert "4 historical sequences" in history.report(tmp_path / "page.html").read_text("utf-8")


def test_a_study_rolls_on_with_its_dated_prices(study: Path, tmp_path: Path) -> None:
    observed = pd.DataFrame({"name": [DAM], "storage": [120.5]})

    rolled = forebay.roll(study, "2024-02", tmp_path / "next.study", observed=observed)

    tables = forebay.read_study(rolled)
    assert tables["study"].set_index("key")["value"]["start"] == "2024-02"
    assert tables["hydro"].set_index("name")["initial_storage"][DAM] == 120.5
    assert list(tables["schedule"]["value"][:2]) == [100, 150]
