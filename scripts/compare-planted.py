#!/usr/bin/env python3
"""Solves plants that were made from a hidden layout, and prints their costs over that layout's as a Markdown table.

Each seed makes one plant and solves it on one thread. Every layout must pass the independent check. Run it on an otherwise idle
machine.
"""
import argparse
import json
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checked_runs import check_layout, output


def ratio(options: argparse.Namespace, size: str, free: float, seed: int) -> float:
    count, time = size.split(":")
    with tempfile.TemporaryDirectory() as folder:
        problem, hidden = Path(folder, "problem.json"), Path(folder, "hidden.json")
        kind = ["--floor"] if options.floor else ["--aisles"] if options.aisles else []
        made = output(sys.executable, options.shared / "planted.py", count, seed, "--free", free, "--layout", hidden, *kind)
        problem.write_text(made, encoding="utf-8")
        solved = output(options.tool, "solve", problem, "--time", time, "--threads", 1, "--seed", seed, "--json")
        check_layout(options.shared, problem, solved)
        known = output(options.tool, "evaluate", problem, hidden, "--json")
    return float(json.loads(solved)["cost"] / json.loads(known)["cost"])


def row(options: argparse.Namespace, size: str) -> list[str]:
    with ThreadPoolExecutor(options.jobs) as pool:
        runs = [[pool.submit(ratio, options, size, free, seed) for seed in range(1, options.seeds + 1)] for free in options.free]
        cells = [[run.result() for run in cell] for cell in runs]
    count, time = size.split(":")
    return [f"{int(count):,}", time, *(f"{median(cell):.3f} ({max(cell):.3f})" for cell in cells)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("sizes", nargs="+", metavar="DEPARTMENTS:TIME", help="such as 200:10s")
    parser.add_argument("--free", nargs="+", type=float, default=[0, 0.05, 0.15], help="shares of the floor that are free")
    parser.add_argument("--floor", action="store_true", help="with obstacles, fixed departments and rigid machines")
    parser.add_argument("--aisles", action="store_true", help="with travel along aisles, which the search has to design")
    parser.add_argument("--seeds", type=int, default=5, help="plants of each kind")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time; at most one for each core")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    parser.add_argument("--shared", type=Path, default=Path(__file__).resolve().parents[2] / "shared",
                        help="the folder that holds planted.py and check_layout.py")
    options = parser.parse_args()
    if not (options.shared / "planted.py").is_file():
        parser.error(f"{options.shared} has no planted.py. Name its folder with --shared.")
    if any(size.count(":") != 1 or not size.split(":")[0].isdigit() for size in options.sizes):
        parser.error("Give each size as DEPARTMENTS:TIME, such as 200:10s.")

    print("| Departments | Time |" + "".join(f" {free:.0%} free: median (worst) |" for free in options.free))
    print("|" + " ---: |" * (2 + len(options.free)))
    for size in options.sizes:
        print(f"| {' | '.join(row(options, size))} |", flush=True)


if __name__ == "__main__":
    main()
