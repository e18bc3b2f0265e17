"""Solves exported studies with HiGHS, and compares the optima with known ones."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from programs import solve_mps, solve_sof

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SHARED = ROOT.parent / "shared" / "cases"
WIDER = SHARED.parent / "wider"
FOREBAY = os.environ.get("FOREBAY", str(ROOT / "forebay"))
TOLERANCE = 1e-6

# A tree of a million columns takes half a minute, so it is solved only when a word asks for it.
SLOW = {"brazil-four-subsystems stages=3"}

FAULTS = {
    "huge-storage": 9370.8,
    "huge-turbines": 1302824565,
    "dear-backstop": 9370.8,
    "dear-unused-plant": 162012.5244,
    "certified-too-low": 162012.5244,
    "dry-decision-hazard": 500,
    "water-made-up": 60020,
    "transitions-for-all": 90030912.97,
}


class Case(NamedTuple):
    """Without an optimum, the file must agree with a run of SDDP whose bounds meet."""

    study: Path
    settings: str = ""
    optimum: float | None = None
    formats: str = "mps"

    def label(self):
        return f"{self.study.name} {self.settings}".strip()


def forebay(command, study, settings, *flags):
    line = [FOREBAY, command, str(study), "--json", *map(str, flags)]
    for setting in settings.split():
        line += ["--set", setting]
    # These runs are too short to gain from the optimising compiler.
    quick = {"FOREBAY_OPTS": "-XX:TieredStopAtLevel=1"} | os.environ
    done = subprocess.run(line, capture_output=True, text=True, check=False, env=quick)
    assert done.returncode == 0, f"exit {done.returncode}: {done.stderr.strip()[-300:]}"
    return json.loads(done.stdout)


def export(study, settings, file, *flags):
    forebay("export", study, settings, "--format", file.suffix[1:], "-o", file, *flags)
    return file


def agree(what, found, expected):
    assert abs(found - expected) <= TOLERANCE * abs(expected), f"{what} is {found}, not {expected}"


def solved_by_sddp(study, settings, scratch):
    flags = ["--solver", "sddp", "--gap", "1e-8", "--scenarios", "0", "--out", scratch / "run"]
    run = forebay("run", study, settings, *flags)
    agree("the upper bound of SDDP", run["upper_bound"], run["objective"])
    return run["objective"]


def check_optimum(case, scratch):
    expected = case.optimum or solved_by_sddp(case.study, case.settings, scratch)
    for kind in case.formats.split():
        file = export(case.study, case.settings, scratch / f"study.{kind}")
        agree(
            f"the optimum of the {kind}",
            (solve_mps if kind == "mps" else solve_sof)(file),
            expected,
        )


def check_cycle(case, scratch):
    """Three rounds of a periodic graph cost what three years of the same months do."""
    graph = export(case.study, "periodic=true", scratch / "cycle.sof")
    agree(
        "the cost of three rounds",
        solve_sof(graph, 36),
        solved_by_sddp(case.study, "stages=36", scratch),
    )


def check_stage(case, scratch):
    file = export(case.study, "", scratch / "stage.mps", *case.settings.split())
    agree("the stage's optimum", solve_mps(file), case.optimum)


def shared_cases():
    """The rows that are optima of a whole tree. The rest have head or too large a tree."""
    if not SHARED.is_dir():
        print("The shared cases are skipped: ../shared is absent.")
        return []
    with open(SHARED / "expected.csv", encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table) if row["method"] != "fine-grid DP"]
    known = {(row["case"], row["set"]): float(row["objective"]) for row in rows}
    graphs = {"furnas-quadratic", "furnas-tree-2", "first-steps", "cobre-cascade", "cascade-six"}
    return [
        Case(
            SHARED / name,
            settings,
            value,
            "mps sof" if name in graphs and "cvar" not in settings else "mps",
        )
        for (name, settings), value in known.items()
    ]


def wider_cases():
    """The optima of weeks, rivers, the grid, stocks and drawn values."""
    if not WIDER.is_dir():
        print("The wider cases are skipped: ../shared/wider is absent.")
        return []
    with open(WIDER / "expected.csv", encoding="utf-8") as table:
        return [
            Case(
                WIDER / row["case"],
                row["set"],
                float(row["objective"]),
                "mps" if "cvar" in row["set"] else "mps sof",
            )
            for row in csv.DictReader(table)
        ]


def all_checks():
    studies, faults = HERE / "studies", ROOT / "tests" / "faults"
    hazard, risk = "information=decision-hazard", "cvar_weight=0.6 cvar_tail=0.3"
    cases = [
        *shared_cases(),
        *wider_cases(),
        Case(studies / "wider", formats="mps sof"),
        Case(studies / "priced", formats="mps sof"),
        Case(studies / "priced", hazard),
        *(Case(faults / name, "", value) for name, value in FAULTS.items()),
        Case(faults / "rare-drought-stop", "stages=7"),
        Case(studies / "regimes", formats="mps sof"),
        Case(studies / "regimes", hazard, formats="mps sof"),
        Case(studies / "regimes", f"{hazard} {risk}"),
        Case(studies / "memory", formats="mps sof"),
        Case(studies / "memory", hazard, formats="sof"),
        Case(studies / "memory", "detailed_stages=1", formats="mps sof"),
        Case(ROOT / "examples" / "two-rivers.study", formats="mps sof"),
    ]
    # March has 50 stored and 5 of inflow for a load of 90. Gas gives 30 at 10; 5 go unmet at 100.
    return [
        *((check_optimum, case) for case in cases),
        (check_cycle, Case(studies / "seasons", "periodic=true")),
        (check_stage, Case(studies / "seasons", "--stage 3", 800)),
    ]


def outcome(job):
    check, case = job
    start = time.monotonic()
    with tempfile.TemporaryDirectory() as scratch:
        try:
            check(case, Path(scratch))
        except AssertionError as fault:
            return False, f"{case.label()}: FAILED: {fault!r}"
    return True, f"{case.label()}: ok ({time.monotonic() - start:.1f} s)"


def main(words):
    jobs = [
        (check, case)
        for check, case in all_checks()
        if (any(word in case.label() for word in words) if words else case.label() not in SLOW)
    ]
    # The first start of a checkout builds the product, which two must not do at once.
    subprocess.run([FOREBAY, "--version"], check=True, stdout=subprocess.DEVNULL)
    passed = 0
    with ProcessPoolExecutor(2) as pool:
        for good, line in pool.map(outcome, jobs):
            print(f"highs: {line}", flush=True)
            passed += good
    print(f"highs: {passed} passed, {len(jobs) - passed} failed")
    return 0 if jobs and passed == len(jobs) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
