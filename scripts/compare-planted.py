#!/usr/bin/env python3
"""Solves plants from `layoutfarm generate`, and prints their costs over their hidden layouts' as a Markdown table.

Each seed makes one plant and solves it on one thread. Every layout must pass `layoutfarm evaluate`. Run it on an otherwise idle
machine.
"""
import argparse
import json
import math
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checked_runs import INFEASIBLE, checked_cost, output


def ratio(options: argparse.Namespace, size: str, free: float, seed: int) -> float:
    count, time = size.split(":")
    with tempfile.TemporaryDirectory() as folder:
        problem, hidden = Path(folder, "problem.json"), Path(folder, "hidden.json")
        kind = ["--floor"] if options.floor else ["--aisles"] if options.aisles else []
        output(options.tool, "generate", count, "--seed", seed, "--free", free, *kind, "--out", problem, "--layout", hidden)
        known = checked_cost(options.tool, problem, hidden.read_text(encoding="utf-8"))
        solved = output(options.tool, "solve", problem, "--time", time, "--threads", 1, "--seed", seed, "--json",
                        exit_codes=(0, INFEASIBLE))
        return checked_cost(options.tool, problem, solved) / known if json.loads(solved)["feasible"] else math.inf


def summary(ratios: list[float]) -> str:
    """A run that found nothing feasible is the worst, and still counts towards the median."""
    middle, failed = median(ratios), ratios.count(math.inf)
    worst = f"{failed} of {len(ratios)} infeasible" if failed else f"{max(ratios):.3f}"
    return f"{middle:.3f} ({worst})" if middle < math.inf else worst


def row(options: argparse.Namespace, size: str) -> list[str]:
    with ThreadPoolExecutor(options.jobs) as pool:
        runs = [[pool.submit(ratio, options, size, free, seed) for seed in range(1, options.seeds + 1)] for free in options.free]
        cells = [[run.result() for run in cell] for cell in runs]
    count, time = size.split(":")
    return [f"{int(count):,}", time, *map(summary, cells)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("sizes", nargs="+", metavar="DEPARTMENTS:TIME", help="such as 200:10s")
    parser.add_argument("--free", nargs="+", type=float, default=[0, 0.05, 0.15], help="shares of the floor that are free")
    kinds = parser.add_mutually_exclusive_group()
    kinds.add_argument("--floor", action="store_true", help="with obstacles, fixed departments and rigid machines")
    kinds.add_argument("--aisles", action="store_true", help="with travel along aisles, which the search has to design")
    parser.add_argument("--seeds", type=int, default=5, help="plants of each kind")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time; at most one for each core")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    options = parser.parse_args()
    if any(size.count(":") != 1 or not size.split(":")[0].isdigit() for size in options.sizes):
        parser.error("Give each size as DEPARTMENTS:TIME, such as 200:10s.")
    if any(int(size.split(":")[0]) < 2 for size in options.sizes):
        parser.error("A plant needs two departments to have a cost.")
    if min(options.seeds, options.jobs) < 1:
        parser.error("--seeds and --jobs must be at least 1.")

    print("| Departments | Time |" + "".join(f" {free:.0%} free: median (worst) |" for free in options.free))
    print("|" + " ---: |" * (2 + len(options.free)))
    for size in options.sizes:
        print(f"| {' | '.join(row(options, size))} |", flush=True)


if __name__ == "__main__":
    main()
