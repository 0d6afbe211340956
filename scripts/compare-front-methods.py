#!/usr/bin/env python3
"""Sets the front of auto beside those of nsga-ii and sweep, and its ends beside searches of one objective.

    scripts/compare-front-methods.py [SEEDS] [TIME] [CASE...]

Every run has one thread and the same time. The hypervolumes of a case are scaled by the front of all its runs together, up to
(1.1, 1.1). LAYOUTFARM names the tool. It needs PyYAML.
"""
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean
from typing import Any

import yaml

Point = tuple[float, float]
Json = dict[str, Any]
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
METHODS = ["auto", "nsga-ii", "sweep"]
REFERENCE = 1.1

# Shops that share staff or services, and those whose heat, dust or fumes disturb each other.
PUMP_RATINGS = {
    "A": ["receiving shipping", "heat welding", "wash test"],
    "E": ["grinding inspection", "raw-store parts-store", "wash paint"],
    "I": ["turning grinding", "inspection assembly", "receiving inspection", "saw milling"],
    "O": ["heat paint", "raw-store shipping", "milling assembly"],
    "X": ["welding paint", "heat grinding", "saw inspection", "welding inspection"],
}

# The settings with which solve minimises one objective alone.
ALONE = {"cost": [], "closeness": ["--set", "weights=0,1"], "sd": ["--set", "lambda=100"], "cvar95": ["--set", "cvarWeight=1"]}


def example(path: str) -> Json:
    return yaml.safe_load((EXAMPLES / path).read_text())


def cases() -> dict[str, tuple[Json, list[str]]]:
    pump = example("pump-factory/plant.json")
    pump["closeness"] = [dict(zip("ab", pair.split()), rating=rating) for rating, pairs in PUMP_RATINGS.items() for pair in pairs]
    return {
        "pump": (pump, ["cost", "closeness"]),
        "rival-cvar95": (example("rival-products/plant.yaml"), ["cost", "cvar95"]),
        "rival-sd": (example("rival-products/plant.yaml"), ["cost", "sd"]),
        "expansion": (example("expansion/plant.yaml"), ["moveCost", "cost"]),
    }


def tool(command: str, *documents: Json, flags: list[str]) -> Json:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{i}.json") for i, _ in enumerate(documents)]
        for path, document in zip(paths, documents):
            path.write_text(json.dumps(document))
        words = [os.environ.get("LAYOUTFARM", "layoutfarm"), command, *map(str, paths), "--json", *flags]
        return json.loads(subprocess.run(words, check=True, capture_output=True).stdout)


def end_gap(problem: Json, name: str, front: list[Json], budget: list[str]) -> float:
    """In per cent of what a search of that objective alone finds. Risk is judged by one and the same simulation."""
    end = min(front, key=lambda member: member[name])
    if name == "moveCost":
        return 0.0 if end[name] == 0 else float("inf")
    plain = {key: value for key, value in problem.items() if name != "cost" or key not in ("closeness", "current")}
    alone = tool("solve", plain, flags=[*budget, *ALONE[name]])
    if name in ("sd", "cvar95"):
        end, alone = (tool("evaluate", problem, one, flags=["--samples", "200000"])["simulation"] for one in (end, alone))
    return 100 * (end[name] - alone[name]) / abs(alone[name])


def staircase(points: list[Point]) -> list[Point]:
    front: list[Point] = []
    for point in sorted(points):
        if not front or point[1] < front[-1][1]:
            front.append(point)
    return front


def hypervolume(points: list[Point], joint: list[Point]) -> float:
    (left, top), (right, bottom) = joint[0], joint[-1]
    scaled = [((x - left) / (right - left), (y - bottom) / (top - bottom)) for x, y in points]
    corners = [(0, REFERENCE), *staircase([point for point in scaled if max(point) < REFERENCE])]
    return sum((REFERENCE - x) * (above - y) for (_, above), (x, y) in zip(corners, corners[1:]))


def spread(values: list[float], form: str) -> str:
    return f"{mean(values):{form}} ({min(values):{form}} to {max(values):{form}})"


def main(seeds: str = "5", time: str = "10s", *chosen: str) -> None:
    print("| Case | Members | First end, % | Second end, % | " + " | ".join(METHODS) + " |")
    for case, (problem, names) in cases().items():
        if chosen and case not in chosen:
            continue
        budgets = [["--threads", "1", "--time", time, "--seed", str(seed + 1)] for seed in range(int(seeds))]
        fronts = {method: [tool("solve", problem, flags=[*budget, "--front", ",".join(names), "--method", method])["front"]
                           for budget in budgets] for method in METHODS}
        points = {method: [[(one[names[0]], one[names[1]]) for one in front] for front in runs]
                  for method, runs in fronts.items()}
        joint = staircase([point for runs in points.values() for front in runs for point in front])
        ends = [spread([end_gap(problem, name, *run) for run in zip(fronts["auto"], budgets)], "+.2f") for name in names]
        volumes = [spread([hypervolume(front, joint) for front in points[method]], ".3f") for method in METHODS]
        print(f"| {case} | {mean(map(len, fronts['auto'])):.0f} | " + " | ".join(ends + volumes) + " |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
