#!/usr/bin/env python3
"""Runs LayoutFarm and the native yardstick in turn, one thread each, and prints their medians as a Markdown table.

Every layout of LayoutFarm's must pass the independent check. Run it on an otherwise idle machine.
"""
import argparse
import json
import math
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import NamedTuple

from checked_runs import check_layout, output


class Run(NamedTuple):
    cost: float
    rate: float


def layoutfarm(options: argparse.Namespace, problem: Path, seed: int) -> Run:
    text = output(options.tool, "solve", problem, "--method", options.method, "--time", f"{options.time}s",
                  "--threads", 1, "--seed", seed, "--json")
    check_layout(options.shared, problem, text)
    result = json.loads(text)
    return Run(result["cost"], result["evaluations"] / options.time)


def yardstick(options: argparse.Namespace, problem: Path, seed: int) -> Run:
    result = json.loads(output(sys.executable, options.shared / "yardstick" / "run.py", problem, options.yardstick_time, seed))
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
    parser.add_argument("problems", nargs="+", type=Path, help="problem files in JSON, with plain numbers as flows")
    parser.add_argument("--method", default="auto", help="LayoutFarm's method")
    parser.add_argument("--time", type=float, default=3, help="LayoutFarm's seconds")
    parser.add_argument("--yardstick-time", type=float, default=9, help="the yardstick's seconds")
    parser.add_argument("--seeds", type=int, default=10, help="runs of each")
    parser.add_argument("--jobs", type=int, default=1, help="seeds at a time; at most one for each core")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    parser.add_argument("--shared", type=Path, default=Path(__file__).resolve().parents[2] / "shared",
                        help="the folder that holds yardstick/ and check_layout.py")
    options = parser.parse_args()
    if not (options.shared / "yardstick").is_dir():
        parser.error(f"{options.shared} has no yardstick. Name its folder with --shared.")

    # The yardstick compiles itself on its first run, which several jobs must not do at once.
    output(sys.executable, options.shared / "yardstick" / "run.py", options.problems[0], 0.01, 1)
    print(f"| Problem | `{options.method}`, {options.time:g} s | Yardstick, {options.yardstick_time:g} s | Difference "
          "| Million evaluations a second | Yardstick's | Ratio |\n| --- |" + " ---: |" * 6)
    for problem in options.problems:
        print(f"| {' | '.join(row(options, problem))} |", flush=True)


if __name__ == "__main__":
    main()
