#!/usr/bin/python3
"""Times the simulation of a fleet beside the same model in SimPy, each on one thread, and shows its memory at two lengths.

usage: compare-fleet.py [LAYOUTFARM]

The model is a made-up plant of 30 departments, 120 flows and 6 forklifts. LayoutFarm's time is the whole of
`layoutfarm evaluate`, with its start-up and its warm-ups, whose trips are not counted; SimPy's is its run alone.
"""

import bisect
import collections
import itertools
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import simpy

ROUNDS = 3
COLUMNS, ROWS, SIDE = 6, 5, 12
FLOWS = 120
SPEED, HANDLING_TIME, VEHICLES = 1.5, 60, 6
TRIPS_PER_HOUR = 140
REPLICATES, HOURS = 10, 70_000
SIMPY_HOURS = 3000


def make_plant() -> tuple[list[tuple[int, int]], list[tuple[int, int, float]]]:
    """The departments' corners, and each flow's ends and trips an hour."""
    rng = random.Random(1)
    corners = [(SIDE * column, SIDE * row) for row in range(ROWS) for column in range(COLUMNS)]
    pairs = rng.sample(list(itertools.permutations(range(len(corners)), 2)), FLOWS)
    weights = [rng.expovariate(1) for _ in pairs]
    return corners, [(a, b, TRIPS_PER_HOUR * weight / sum(weights)) for (a, b), weight in zip(pairs, weights)]


def write_files(folder: str, corners: list, flows: list) -> list[str]:
    problem = {
        "site": {"width": SIDE * COLUMNS, "height": SIDE * ROWS},
        "period": {"name": "hour", "hours": 1},
        "vehicles": [{"id": "forklift", "speed": SPEED, "handlingTime": HANDLING_TIME, "costPerHour": 42, "count": VEHICLES}],
        "departments": [{"id": str(i), "area": SIDE * SIDE} for i in range(len(corners))],
        "flows": [{"from": str(a), "to": str(b), "amount": trips} for a, b, trips in flows],
    }
    layout = {"departments": [{"id": str(i), "x": x, "y": y, "width": SIDE, "height": SIDE} for i, (x, y) in enumerate(corners)]}
    paths = [Path(folder, "problem.json"), Path(folder, "layout.json")]
    for path, content in zip(paths, (problem, layout)):
        path.write_text(json.dumps(content), encoding="utf-8")
    return [str(path) for path in paths]


def run_layoutfarm(command: list[str], hours: float) -> tuple[float, float, float]:
    """Trips a second, the mean wait, and the peak memory in MB."""
    start = time.perf_counter()
    with subprocess.Popen([*command, "--hours", str(hours)], stdout=subprocess.PIPE) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status != 0:
        sys.exit("layoutfarm failed.")
    fleet = json.loads(output)["fleet"][0]
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return fleet["simulatedTrips"] / seconds, fleet["meanWait"], megabytes


def run_simpy(corners: list, flows: list, seed: int) -> tuple[float, float]:
    """Trips a second, and the mean wait. To be fair to SimPy, a whole trip is one timeout, and the queue a plain deque."""
    rng = random.Random(seed)
    seconds = [[(abs(ax - bx) + abs(ay - by)) / SPEED for bx, by in corners] for ax, ay in corners]
    running_trips = list(itertools.accumulate(trips for _, _, trips in flows))
    env = simpy.Environment()
    queue = collections.deque()
    idle = [0] * VEHICLES
    waits = []

    def vehicle(place: int):
        while queue:
            asked, origin, destination = queue.popleft()
            approach = seconds[place][origin]
            waits.append(env.now - asked + approach)
            yield env.timeout(approach + HANDLING_TIME + seconds[origin][destination])
            place = destination
        idle.append(place)

    def requests():
        while True:
            yield env.timeout(rng.expovariate(TRIPS_PER_HOUR / 3600))
            origin, destination, _ = flows[bisect.bisect(running_trips, rng.random() * running_trips[-1])]
            queue.append((env.now, origin, destination))
            if idle:
                nearest = min(idle, key=seconds[origin].__getitem__)
                idle.remove(nearest)
                env.process(vehicle(nearest))

    env.process(requests())
    start = time.perf_counter()
    env.run(until=SIMPY_HOURS * 3600)
    return len(waits) / (time.perf_counter() - start), statistics.fmean(waits)


def main(tool: str = "layoutfarm") -> None:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    corners, flows = make_plant()
    with tempfile.TemporaryDirectory() as folder:
        command = [tool, "evaluate", *write_files(folder, corners, flows), "--json", "--replicates", str(REPLICATES)]
        _, _, brief_memory = run_layoutfarm(command, HOURS / 1000)
        rounds = [(*run_layoutfarm(command, HOURS), *run_simpy(corners, flows, seed)) for seed in range(ROUNDS)]
    ours, our_wait, memory, theirs, their_wait = (statistics.median(column) for column in zip(*rounds))
    print(f"{FLOWS} flows and {VEHICLES} vehicles, million trips a second, median of {ROUNDS}")
    print(f"layoutfarm {ours / 1e6:.1f}   SimPy {simpy.__version__} {theirs / 1e6:.3f}   ratio {ours / theirs:.0f}")
    print(f"mean wait in seconds: layoutfarm {our_wait:.1f}   SimPy {their_wait:.1f}")
    print(f"peak memory in MB: {brief_memory:.0f} for {HOURS // 1000:,} hours   {memory:.0f} for {HOURS:,} hours")


if __name__ == "__main__":
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
