#!/usr/bin/env python3
"""Runs a study of auto for each contender, side by side and in equal time, and prints the median total costs as a Markdown table.

A contender is a layoutfarm executable, or EXECUTABLE:ROUTE for one route of it. Each later one is set against the first, with the
p-value of a rank-sum test. A route that does not take a problem is left out there.
"""
import argparse
import csv
import json
import math
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import NormalDist, median

from checked_runs import output
from families import FAMILIES, name_of, problems

REFUSED = 2


def costs(options: argparse.Namespace, contender: str, paths: list[Path]) -> dict[Path, list[float]]:
    tool, _, route = contender.partition(":")
    if route:
        paths = [path for path in paths if output(
            tool, "solve", path, "--set", f"search={route}", "--evaluations", 1, "--samples", 0, "--json",
            exit_codes=(0, REFUSED, 3))]
    if not paths:
        return {}
    with tempfile.TemporaryDirectory() as folder:
        study = Path(folder, "study.json")
        study.write_text(json.dumps({
            "replicates": options.seeds, "seed": options.seed, "budget": {"time": options.time}, "simulate": {"samples": 0},
            "settings": {"search": route} if route else {},
            "factors": {"problem": [str(path) for path in paths]}}), encoding="utf-8")
        output(tool, "run", study, "--threads", 1, exit_codes=(0, 3))
        with Path(folder, "results", "runs.csv").open(encoding="utf-8") as table:
            runs = [float(run.get("totalCost") or run.get("cost") or math.inf) for run in csv.DictReader(table)]
    return {path: runs[i * options.seeds:(i + 1) * options.seeds] for i, path in enumerate(paths)}


def p_value(first: list[float], second: list[float]) -> float:
    """Of Mann and Whitney's test, by its normal approximation. Costs within a millionth are tied."""
    wins = sum(0.5 if math.isclose(a, b, rel_tol=1e-6) else a < b for a in first for b in second)
    pairs = len(first) * len(second)
    return 2 * NormalDist().cdf(-abs(wins - pairs / 2) / math.sqrt(pairs * (len(first) + len(second) + 1) / 12))


def against(own: list[float] | None, first: list[float]) -> str:
    return "" if own is None else "infeasible" if median(own) == math.inf \
        else f"{median(own) / median(first) - 1:+.2%} (p = {p_value(own, first):.2f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("contenders", nargs="+", metavar="EXECUTABLE[:ROUTE]")
    parser.add_argument("--instances", type=Path, default=Path("instances"), help="the folder of the benchmark families")
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES))
    parser.add_argument("--time", default="1.5s", help="of each run")
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--seed", type=int, default=1, help="of the studies")
    parser.add_argument("--jobs", type=int, default=2, help="studies at a time; at most one for each core")
    options = parser.parse_args()

    names = [contender.partition(":")[2] or contender for contender in options.contenders]
    print(f"| Family | Problem | {' | '.join(names)} |\n| --- | --- |{' ---: |' * len(names)}")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        tool = options.contenders[-1].partition(":")[0]
        chosen = {family: problems(tool, family, options.instances, Path(folder)) for family in options.families}
        studies = {family: [pool.submit(costs, options, one, paths) for one in options.contenders]
                   for family, paths in chosen.items()}
        for family, paths in chosen.items():
            first, *others = [study.result() for study in studies[family]]
            for path in paths:
                cells = [f"{median(first[path]):,.7g}", *(against(other.get(path), first[path]) for other in others)]
                print(f"| {family} | {name_of(path)} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
