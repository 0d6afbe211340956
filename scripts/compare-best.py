#!/usr/bin/env python3
"""Solves problems with each executable in turn, on one thread, and prints how far the seeds end from the best known cost.

That cost is read from tables with the columns "problem" and "best", as best.csv has them. Gaps are taken on the cost less any
"offset" there. A problem that no table has is measured against the best of all these runs.
"""
import argparse
import csv
import json
import math
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checked_runs import INFEASIBLE, checked_cost, output
from families import FAMILIES, name_of, problems

# The share by which a cost may exceed a value that was published with fewer digits, and still reach it.
LEVEL = 1e-6


def total_cost(options: argparse.Namespace, tool: str, problem: Path, seed: int) -> float:
    budget = [] if options.time == "default" else ["--time", options.time]
    text = output(tool, "solve", problem, *budget, "--threads", 1, "--seed", seed, "--samples", 0, "--json",
                  exit_codes=(0, INFEASIBLE))
    if "cost" not in (layout := json.loads(text or "{}")):
        return math.inf
    checked_cost(options.tools[-1], problem, text)
    if options.keep:
        path = options.keep / f"{name_of(problem)}.{options.time}.{options.tools.index(tool)}.{seed}.json"
        path.write_text(text, encoding="utf-8")
    return float(layout.get("totalCost", layout["cost"]))


def known_costs(tables: list[Path]) -> dict[str, tuple[float, float]]:
    rows = [row for table in tables for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines())]
    return {name_of(Path(row["problem"])): (float(row["best"]), float(row.get("offset", 0))) for row in rows}


def percentage(gap: float) -> str:
    return "infeasible" if gap == math.inf else "level" if abs(gap) <= LEVEL else f"{gap:+.2%}"


def cells(costs: list[float], best: float, offset: float) -> str:
    gaps = " / ".join(percentage((cost - best) / (best - offset)) for cost in (min(costs), median(costs), max(costs)))
    return f"{gaps} | {sum(cost <= best * (1 + LEVEL) for cost in costs)}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("tools", nargs="+", metavar="EXECUTABLE", help="the last one generates problems and checks layouts")
    parser.add_argument("--problems", nargs="+", type=Path, default=[])
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=[])
    parser.add_argument("--instances", type=Path, default=Path("instances"), help="the folder of the benchmark families")
    parser.add_argument("--best", nargs="+", type=Path, default=[], metavar="TABLE")
    parser.add_argument("--time", default="10s", help='of each run, or "default"')
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--jobs", type=int, default=2, help="runs at a time; at most one for each core")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="an existing folder for all layouts")
    options = parser.parse_args()
    if not options.problems and not options.families:
        sys.exit("Give --problems or --families.")

    known = known_costs(options.best)
    heads = "".join(f" {tool}: best / median / worst | Seeds at it |" for tool in options.tools)
    print(f"| Problem | Best known |{heads}\n| --- | ---: |{' ---: | ---: |' * len(options.tools)}")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        chosen = options.problems + [path for family in options.families
                                     for path in problems(options.tools[-1], family, options.instances, Path(folder))]
        runs = {(problem, tool, seed): pool.submit(total_cost, options, tool, problem, seed)
                for problem in chosen for seed in range(1, options.seeds + 1) for tool in options.tools}
        for problem in chosen:
            costs = [[runs[problem, tool, seed].result() for seed in range(1, options.seeds + 1)] for tool in options.tools]
            best, offset = known.get(name_of(problem), (min(map(min, costs)), 0))
            print(f"| {name_of(problem)} | {best:,.10g} | {' | '.join(cells(own, best, offset) for own in costs)} |", flush=True)


if __name__ == "__main__":
    main()
