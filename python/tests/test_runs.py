"""Runs, their frames and their exports."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
from conftest import DAM, GAS

import forebay


def test_a_run_gives_the_known_optimum_and_its_frames(
    run: forebay.Run, events: list[forebay.Event]
) -> None:
    assert run.status == "converged"
    assert run.objective == pytest.approx(25_000 / 3)
    assert run.costs["fuel"] == pytest.approx(run.objective)
    assert (run.warnings, run.brief["currency"]) == ([], "R$")
    burnt = run.series("thermal_generation")[GAS]
    assert burnt @ [50, 100, 150] == pytest.approx(run.objective)
    assert list(burnt.index) == list(pd.date_range("2024-01-01", periods=3, freq="MS"))
    assert set(run.trajectories["scenario"]) == {1, 2, 3, 4, 5}
    assert run.scenarios["cost"] @ run.scenarios["probability"] == pytest.approx(run.objective)
    bounds = [event["lower_bound"] for event in events if event["event"] == "iteration"]
    assert bounds == list(run.convergence["objective"])


def test_the_cuts_give_the_cost_of_the_last_stage(run: forebay.Run) -> None:
    cuts = run.cuts.query("stage == 2")
    # With 100 stored, only the driest of three inflows leaves 50 to be burnt, at 150.
    assert (cuts["intercept"] + 100 * cuts[f"storage[{DAM}]"]).max() == pytest.approx(2500)
    values = run.water_values.query("stage == 2 and storage == 120")
    assert list(values["water_value"]) == pytest.approx([50], abs=1e-3)


def test_other_libraries_read_the_exports(run: forebay.Run, tmp_path: Path) -> None:
    folder = run.export(tmp_path / "tables")
    with pytest.warns(UserWarning, match="no default style"):
        sheets = pd.read_excel(
            run.export(tmp_path / "run.xlsx"), None, keep_default_na=False, na_values=[""]
        )

    assert set(sheets) == {file.stem for file in folder.glob("*.parquet")}
    for name in ("statistics", "trajectories", "cuts"):
        for frame in (pd.read_parquet(folder / f"{name}.parquet"), sheets[name]):
            day = "last_day" if name == "cuts" else "date"
            frame[day] = pd.to_datetime(frame[day])
            pd.testing.assert_frame_equal(frame, getattr(run, name), check_dtype=False, rtol=1e-15)


def test_an_old_run_opens_and_a_newer_one_is_refused(run: forebay.Run, tmp_path: Path) -> None:
    old = Path(shutil.copytree(run.path, tmp_path / "old"))
    statistics = old / "simulation/statistics.csv"
    lines = statistics.read_text().splitlines()
    statistics.write_text("\n".join(line.rsplit(",", 2)[0] for line in lines))
    totals = {key: value for key, value in run.totals.items() if key != "costs"}
    (old / "simulation/summary.json").write_text(json.dumps(totals))

    opened = forebay.open_run(old)

    pd.testing.assert_frame_equal(opened.series("storage", "p5"), run.series("storage", "p5"))
    assert opened.costs["fuel"] == pytest.approx(run.objective)
    (old / "run.json").write_text(json.dumps({**run.record, "format": 2}))
    with pytest.raises(forebay.BadInputError, match="newer Forebay"):
        forebay.open_run(old)


def test_a_fault_is_raised_in_the_products_words(tmp_path: Path) -> None:
    with pytest.raises(forebay.BadInputError, match='^hydro.csv: .*did you mean "max_storage"'):
        forebay.write_study(
            tmp_path / "slip.study",
            {"start": "2024-01", "stages": 1},
            hydro=pd.DataFrame({"name": ["Dam"], "max_storag": [1]}),
        )
    assert not (tmp_path / "slip.study").exists()


def test_an_interrupted_run_keeps_its_policy(study: Path, tmp_path: Path) -> None:
    def interrupt(event: forebay.Event) -> None:
        if event.get("iteration") == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        forebay.run(study, tmp_path / "run", gap=0, iterations=10**6, progress=interrupt)

    stopped = forebay.open_run(tmp_path / "run")
    assert stopped.status == "cancelled"
    assert 0 < stopped.objective <= 25_000 / 3 + 1e-3
