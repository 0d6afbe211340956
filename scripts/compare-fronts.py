#!/usr/bin/env python3
"""Sets the fronts of layoutfarm solve --front beside published ones, by their hypervolume.

    scripts/compare-fronts.py FOLDER [SEEDS] [TIME]

FOLDER holds NAME.json and NAME.front.csv. Both axes are scaled from 0 to 1 by the published front's range, and the reference
point is (1.1, 1.1). LAYOUTFARM names the tool. Each run has one thread.
"""
import csv
import json
import os
import subprocess
import sys
from pathlib import Path

Point = tuple[float, float]
REFERENCE = 1.1


def hypervolume(points: list[Point], published: list[Point]) -> float:
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*published))
    area, ceiling = 0.0, REFERENCE
    for x, y in sorted(((x - left) / (right - left), (y - bottom) / (top - bottom)) for x, y in points):
        if x < REFERENCE and y < ceiling:
            area, ceiling = area + (REFERENCE - x) * (ceiling - y), y
    return area


def search(problem: Path, seed: int, time: str) -> list[Point]:
    command = [os.environ.get("LAYOUTFARM", "layoutfarm"), "solve", str(problem), "--front", "cost,closeness", "--json"]
    done = subprocess.run([*command, "--threads", "1", "--time", time, "--seed", str(seed)], check=True, capture_output=True)
    return [(member["cost"], member["closeness"]) for member in json.loads(done.stdout)["front"]]


def main(folder: str, seeds: str = "3", time: str = "10s") -> None:
    print("| Problem | Published members | Hypervolume | Our members | Our hypervolume, by seed |")
    for table in sorted(Path(folder).glob("*.front.csv")):
        name = table.name.removesuffix(".front.csv")
        with table.open(newline="") as rows:
            published = [(float(row["cost"]), float(row["closeness"])) for row in csv.DictReader(rows)]
        ours = [search(table.with_name(f"{name}.json"), seed, time) for seed in range(1, int(seeds) + 1)]
        members = ", ".join(str(len(front)) for front in ours)
        volumes = ", ".join(f"{hypervolume(front, published):.4f}" for front in ours)
        print(f"| {name} | {len(published)} | {hypervolume(published, published):.4f} | {members} | {volumes} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
