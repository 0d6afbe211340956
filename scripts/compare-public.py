#!/usr/bin/env python3
"""Solves every standard benchmark with `auto`, and prints its costs beside the best public values as a Markdown table.

Runs have the default budget of evaluations, so the costs are the same on any machine. Every layout must pass the independent
check.
"""
import argparse
import csv
import json
import math
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checked_runs import check_layout

NO_FEASIBLE_LAYOUT = 3

# Public values are rounded, and were found within other solvers' tolerances. A smaller difference counts as none.
LEVEL = 1e-5


def cost(options: argparse.Namespace, problem: Path, seed: int) -> float:
    solved = subprocess.run([options.tool, "solve", problem, "--threads", "1", "--seed", str(seed), "--json"],
                            text=True, capture_output=True, check=False)
    if solved.returncode == NO_FEASIBLE_LAYOUT:
        return math.inf
    if solved.returncode != 0:
        sys.exit(f"{problem.name}, seed {seed}: {solved.stderr}")
    check_layout(options.shared, problem, solved.stdout)
    return float(json.loads(solved.stdout)["cost"])


def figure(value: float) -> str:
    return "none feasible" if math.isinf(value) else f"{value:,.{4 if value < 1e3 else 2 if value < 1e5 else 0}f}"


def difference(value: float, public: float) -> str:
    share = value / public - 1
    return "" if math.isinf(value) else "level" if abs(share) < LEVEL else f"{share:+.2%}".replace("-", "−")


def row(options: argparse.Namespace, problem: Path, listed: dict[str, str]) -> list[str]:
    with ThreadPoolExecutor(options.jobs) as pool:
        costs = list(pool.map(lambda seed: cost(options, problem, seed), range(1, options.seeds + 1)))
    public = float(listed["best"])
    proven = " (optimal)" if listed["optimal"] == "yes" else ""
    return [problem.stem, listed["source"], figure(public) + proven, figure(median(costs)), difference(median(costs), public),
            figure(min(costs)), difference(min(costs), public)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--seeds", type=int, default=5, help="runs of each problem")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    parser.add_argument("--shared", type=Path, default=Path(__file__).resolve().parents[2] / "shared",
                        help="the folder that holds instances/public/ and check_layout.py")
    options = parser.parse_args()
    folder = options.shared / "instances" / "public"
    if not (folder / "best.csv").is_file():
        parser.error(f"{options.shared} has no instances/public/best.csv. Name its folder with --shared.")

    print("| Problem | Source of the public value | Public value | Median | Difference | Best | Difference |")
    print("| --- | --- |" + " ---: |" * 5)
    with (folder / "best.csv").open(encoding="utf-8", newline="") as values:
        for listed in csv.DictReader(values):
            print(f"| {' | '.join(row(options, folder / listed['problem'], listed))} |", flush=True)


if __name__ == "__main__":
    main()
