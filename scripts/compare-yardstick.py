#!/usr/bin/env python3
"""Runs LayoutFarm and a yardstick in turn, one thread each, and prints their medians as a Markdown table.

The yardstick is not part of LayoutFarm. It is any Python script that takes PROBLEM SECONDS SEED, and prints a JSON object with
"cost" (null if it found nothing feasible), "evaluations" and "seconds".

Every layout of LayoutFarm's must pass `layoutfarm evaluate`. Run it on an otherwise idle machine.
"""
import argparse
import json
import math
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import NamedTuple

from checked_runs import checked_cost, output


class Run(NamedTuple):
    cost: float
    rate: float


def layoutfarm(options: argparse.Namespace, problem: Path, seed: int) -> Run:
    text = output(options.tool, "solve", problem, "--method", options.method, "--time", f"{options.time}s",
                  "--threads", 1, "--seed", seed, "--json")
    return Run(checked_cost(options.tool, problem, text), json.loads(text)["evaluations"] / options.time)


def yardstick(options: argparse.Namespace, problem: Path, seed: int) -> Run:
    result = json.loads(output(sys.executable, options.yardstick, problem, options.yardstick_time, seed))
    return Run(math.inf if result["cost"] is None else result["cost"], result["evaluations"] / result["seconds"])


def medians(runs: tuple[Run, ...]) -> Run:
    return Run(median(run.cost for run in runs), median(run.rate for run in runs))


def row(options: argparse.Namespace, problem: Path) -> list[str]:
    def pair(seed: int) -> tuple[Run, Run]:
        return layoutfarm(options, problem, seed), yardstick(options, problem, seed)

    with ThreadPoolExecutor(options.jobs) as pool:
        ours, theirs = (medians(runs) for runs in zip(*pool.map(pair, range(1, options.seeds + 1))))
    return [problem.stem, f"{ours.cost:,.2f}", f"{theirs.cost:,.2f}", f"{ours.cost / theirs.cost - 1:+.2%}",
            f"{ours.rate / 1e6:.2f}", f"{theirs.rate / 1e6:.2f}", f"{ours.rate / theirs.rate:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--yardstick", type=Path, required=True, metavar="RUN.py", help="the script that runs the yardstick")
    parser.add_argument("problems", nargs="+", type=Path, help="problem files in JSON, with plain numbers as flows")
    parser.add_argument("--method", default="auto", help="LayoutFarm's method")
    parser.add_argument("--time", type=float, default=3, help="LayoutFarm's seconds")
    parser.add_argument("--yardstick-time", type=float, default=9, help="the yardstick's seconds")
    parser.add_argument("--seeds", type=int, default=10, help="runs of each")
    parser.add_argument("--jobs", type=int, default=1, help="seeds at a time; at most one for each core")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    options = parser.parse_args()
    if not options.yardstick.is_file():
        parser.error(f"{options.yardstick} is not a file.")

    # A yardstick may compile itself on its first run, which several jobs must not do at once.
    output(sys.executable, options.yardstick, options.problems[0], 0.01, 1)
    print(f"| Problem | `{options.method}`, {options.time:g} s | Yardstick, {options.yardstick_time:g} s | Difference "
          "| Million evaluations a second | Yardstick's | Ratio |\n| --- |" + " ---: |" * 6)
    for problem in options.problems:
        print(f"| {' | '.join(row(options, problem))} |", flush=True)


if __name__ == "__main__":
    main()
