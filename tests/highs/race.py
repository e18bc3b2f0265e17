"""Times warm solves of one stage by the kernel and by HiGHS, and checks that they agree.

From the project's root: tests/highs/python tests/highs/race.py [BUSES...]
"""

import json
import subprocess
import sys
import time

import highspy
import numpy as np


def loaded(stage):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("solver", "simplex")
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("threads", 1)
    sides = np.array(stage["right_hand_sides"])
    highs.addRows(len(sides), sides, sides, 0, [], [], [])
    by_column = [{} for _ in stage["columns"]]
    for entry in stage["entries"]:
        by_column[entry["column"]][entry["row"]] = entry["value"]
    for column, entries in zip(stage["columns"], by_column, strict=True):
        low, high = column.get("low"), column.get("high")
        highs.addCol(
            column["cost"],
            -highspy.kHighsInf if low is None else low,
            highspy.kHighsInf if high is None else high,
            len(entries),
            list(entries),
            list(entries.values()),
        )
    return highs


def highs_round(stage, expected):
    """Mean milliseconds inside run() alone, leaving out the first solve, which is cold."""
    highs = loaded(stage)
    seconds = []
    for water, objective in zip(stage["water"], expected, strict=True):
        for row, side in enumerate(water):
            highs.changeRowBounds(row, side, side)
        began = time.perf_counter()
        highs.run()
        seconds.append(time.perf_counter() - began)
        found = highs.getObjectiveValue()
        if objective is None or abs(found - objective) > 1e-7 * abs(found):
            sys.exit(f"HiGHS finds {found}, and the kernel {objective}")
    return 1000 * np.mean(seconds[1:])


def main():
    for buses in sys.argv[1:] or ["124", "341"]:
        command = ["./forebay", "benchmark", "stage", "--buses", buses, "--json"]
        timing = json.loads(subprocess.check_output(command))
        ours = timing["milliseconds_per_solve"]
        theirs = min(highs_round(timing["stage"], timing["objectives"]) for _ in range(3))
        print(
            f"{timing['rows']} rows: kernel {ours:.2f} ms, HiGHS {theirs:.2f} ms, "
            f"ratio {theirs / ours:.2f}"
        )


if __name__ == "__main__":
    main()
