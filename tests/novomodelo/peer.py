"""Solves a NEWAVE deck with Novomodelo, and prints its bound against time and its first prices.

It needs Python 3.12 with requirements.txt. The deck is copied, and never changed.
"""

import argparse
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

import novomodelo
import polars as pl


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("deck", type=Path, help="the folder of a deck")
    add("work", type=Path, help="a folder to create, for the converted case and the results")
    add("--seconds", type=float, required=True, help="of training; the last iteration runs over")
    add("--threads", type=int, default=2)
    add("--paths", type=int, default=2, help="forward paths in an iteration")
    add("--iterations", type=int, default=300, help="memory for all their cuts is taken at once")
    add("--scenarios", type=int, default=40, help="simulated for the prices; at least 2")
    add("--study-months", type=int, help="in place of the deck's; at least 12")
    add("--post-study-months", type=int, help="in place of the deck's")
    add("--constant-productivity", action="store_true", help="even if the deck asks for planes")
    add("--level-minima", action="store_true", help="ask no reservoir to rise to its minimum")
    given = parser.parse_args()
    if not given.deck.is_dir():
        parser.error(f"{given.deck} is not a folder")
    if given.work.exists():
        parser.error(f"{given.work} already exists")
    if given.scenarios < 2:
        parser.error("--scenarios must be at least 2")
    return given


def mend(deck: Path, name: str, pattern: bytes, new: bytes, why: str, after: bytes = b"") -> None:
    for file in deck.iterdir():
        if file.name.lower() == name:
            text = file.read_bytes()
            start = text.find(after)
            mended, count = re.subn(pattern, new, text[start:], flags=re.MULTILINE)
            if start >= 0 and count:
                file.write_bytes(text[:start] + mended)
                print(f"In the copy of {file.name}: {why}")


def convert(given: argparse.Namespace) -> Path:
    deck: Path = given.work / "deck"
    case: Path = given.work / "case"
    deck.mkdir(parents=True)
    for file in given.deck.iterdir():
        if file.is_file():
            shutil.copyfile(file, deck / file.name)
    mend(
        deck,
        "sistema.dat",
        rb"^(   \d) *(?=\r?$)",
        rb"\1    1",
        "non-simulated generation is numbered as block 1, since the converter needs a number",
        after=b"NAO SIMULADAS",
    )
    if given.constant_productivity:
        # The converter takes this switch from line 96, whatever that line's label says.
        mend(deck, "dger.dat", rb"\A((?:.*\n){95}.{24})0", rb"\g<1>1", "planes are turned off")
    bridge = Path(sys.executable).with_name("novomodelo-bridge")
    command = [str(bridge), "convert", "newave", str(deck), str(case)]
    if given.study_months is not None:
        command += ["--study-months", str(given.study_months)]
    if given.post_study_months is not None:
        command += ["--post-study-months", str(given.post_study_months)]
    sys.stdout.flush()
    if subprocess.run(command, check=False).returncode != 0:
        sys.exit("The deck could not be converted.")
    if given.level_minima:
        level_minima(case)
    return case


def level_minima(case: Path) -> None:
    """Novomodelo's minimum storage is hard, so one that rises can make a stage infeasible."""
    initial = json.loads((case / "boundary_conditions.json").read_text())["hydros"]
    start = {row["hydro_id"]: row["storage_hm3"] for row in initial if "storage_hm3" in row}
    file = case / "constraints" / "hydro_bounds.parquet"
    bounds = pl.read_parquet(file).sort("hydro_id", "stage_id")
    held = pl.col("hydro_id").replace_strict(start, default=None, return_dtype=pl.Float64)
    least = pl.col("min_storage_hm3").cum_min().over("hydro_id")
    level = bounds.with_columns(least.clip(upper_bound=held))
    lowered = (level["min_storage_hm3"] < bounds["min_storage_hm3"]).sum()
    level.write_parquet(file)
    print(f"In the converted case: {lowered} minimum storages are lowered, to what was held before")


def print_iteration(event: dict[str, Any], began: float) -> None:
    seconds = time.perf_counter() - began
    print(f"{event['iteration']:9d} {seconds:9.1f} {event['lower_bound']:20,.0f}", flush=True)


def print_prices(case: Path, output: Path) -> None:
    """Each scenario's price is the mean over the blocks, by their hours."""
    first = json.loads((case / "stages.json").read_text())["stages"][0]
    hours = {block["id"]: block["hours"] for block in first["blocks"]}
    rows: Any = novomodelo.results.load_simulation(output, entity_type="buses")
    prices: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for row in rows:
        if row["stage_id"] == first["id"]:
            share = hours[row["block_id"]] / sum(hours.values())
            prices[row["bus_id"]][row["scenario_id"]] += share * row["spot_price"]
    print(f"\nMarginal cost in {first['start_date'][:7]}, R$/MWh")
    print(f"{'Subsystem':12} {'Mean':>10} {'Its error':>10} {'Least':>10} {'Most':>10}")
    for bus in json.loads((case / "system" / "buses.json").read_text())["buses"]:
        own = list(prices[bus["id"]].values())
        error = statistics.stdev(own) / len(own) ** 0.5
        figures = (statistics.mean(own), error, min(own), max(own))
        print(f"{bus['name']:12}", *(f"{figure:10.2f}" for figure in figures))


def main() -> None:
    given = arguments()
    case = convert(given)
    output = given.work / "output"
    settings = {
        "training.selection.forward_passes": given.paths,
        "training.stopping_rules": [
            {"type": "iteration_limit", "limit": given.iterations},
            {"type": "time_limit", "seconds": given.seconds},
        ],
        "simulation.selection.num_scenarios": given.scenarios,
        "exports.stochastic": False,
    }
    loading = time.perf_counter()
    try:
        study = novomodelo.Study(case, output, given.threads, settings)
        began = time.perf_counter()
        print(f"\nNovomodelo {novomodelo.__version__} loaded the case in {began - loading:.1f} s")
        print(f"{'Iteration':>9} {'Seconds':>9} {'Lower bound, R$':>20}", flush=True)
        policy = study.train(lambda event: print_iteration(event, began))
        if policy.iterations >= given.iterations:
            print("It stopped at --iterations, and not at --seconds.")
        study.simulate(policy)
    except (ValueError, RuntimeError, OSError) as failure:
        sys.exit(f"Novomodelo stopped: {failure}")
    print_prices(case, output)


if __name__ == "__main__":
    main()
