#!/usr/bin/env python3
"""Repeats every result of Sanli and Eldemir's section 4.2, and prints the tables of docs/internals/papers.md.

usage: sanli-eldemir-tables.py INSTANCES OUT [LAYOUTFARM]

Their rows vary site and block together, so they are no grid of factors, and each becomes a study of its own under OUT.
sanli-eldemir-tables.csv has the paper's figures. A row with `printedAs` is another reading of the row that it names.
"""
import csv
import json
import math
import statistics
import subprocess
import sys
from pathlib import Path

METHODS = ("spiral", "mcraft")
STARTS = 200
T_QUANTILE = 1.972  # Student's t at 97.5%, with STARTS - 1 degrees of freedom


def costs_of(row: dict, instances: Path, out: Path, tool: str) -> dict[str, list[float]]:
    """The cost from each start, for each method that the row has a figure for."""
    methods = [method for method in METHODS if row[method]]
    folder = out / "-".join([row["problem"], row["site"], row["bandWidth"], row["bandLength"]])
    folder.mkdir(parents=True, exist_ok=True)
    study = folder / "study.json"
    study.write_text(json.dumps({
        "problem": row["problem"] + ".json",
        "replicates": STARTS,
        "settings": {"bandWidth": int(row["bandWidth"]), "bandLength": int(row["bandLength"])},
        "factors": {"method": methods, "site": [row["site"]]},
    }), encoding="utf-8")
    done = subprocess.run([tool, "run", study, "--instances", instances], text=True, capture_output=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stderr)
    with open(folder / "results" / "runs.csv", encoding="utf-8-sig", newline="") as file:
        runs = list(csv.DictReader(file))
    return {method: [float(run["cost"]) for run in runs if run["method"] == method] for method in methods}


def signed(value: float, form: str) -> str:
    return format(value, "+" + form).replace("-", "−")


def beside_paper(row: dict, method: str, costs: list[float]) -> list[str]:
    mean = statistics.fmean(costs)
    paper = float(row[method])
    return [f"{mean:,.0f}", f"{paper:,.0f}", signed(mean / paper - 1, ".1%")]


def best_beside_paper(row: dict, method: str, costs: list[float]) -> list[str]:
    paper = row[method + "Best"]
    return [f"{min(costs):,.1f}", f"{float(paper):,.1f}" if paper else ""]


def difference(row: dict, costs: dict[str, list[float]]) -> list[str]:
    pairs = [spiral - mcraft for spiral, mcraft in zip(costs["spiral"], costs["mcraft"])]
    mean = statistics.fmean(pairs)
    margin = T_QUANTILE * statistics.stdev(pairs) / math.sqrt(STARTS)
    paper = float(row["spiral"]) - float(row["mcraft"])
    mark = "**" if mean * paper < 0 else ""
    return [f"{mark}{signed(mean, ',.0f')} ± {margin:,.0f}{mark}", signed(paper, ",.0f")]


def print_table(names: list[str], figures: list[str], lines: list[list[str]]) -> None:
    rule = ["---"] * len(names) + ["---:"] * len(figures)
    for line in [names + figures, rule, *lines]:
        print("| " + " | ".join(line) + " |")
    print()


def main(instances: str, out: str, tool: str = "layoutfarm") -> None:
    with open(Path(__file__).with_suffix(".csv"), encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    means, bests, readings = [], [], []
    for row in rows:
        costs = costs_of(row, Path(instances), Path(out), tool)
        name = [row["problem"], row["site"], f"{row['bandWidth']}x{row['bandLength']}"]
        if row["printedAs"]:
            [(method, found)] = costs.items()
            figures = beside_paper(row, method, found) + best_beside_paper(row, method, found)
            readings.append([name[0], row["printedAs"].replace(" ", ", "), ", ".join(name[1:]), f"`{method}`", *figures])
        else:
            figures = [cell for method in METHODS for cell in beside_paper(row, method, costs[method])]
            means.append(name + figures + difference(row, costs))
            bests.append(name + [cell for method in METHODS for cell in best_beside_paper(row, method, costs[method])])

    names = ["Problem", "Site", "Block"]
    print_table(names, ["`spiral`", "Paper", "Gap", "`mcraft`", "Paper", "Gap", "Difference", "Paper"], means)
    print_table(["Problem", "Printed as", "Run as", "Method"], ["Mean", "Paper", "Gap", "Best", "Paper"], readings)
    print_table(names, ["Best `spiral`", "Paper", "Best `mcraft`", "Paper"], bests)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    main(*sys.argv[1:])
