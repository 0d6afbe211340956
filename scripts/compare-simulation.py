#!/usr/bin/python3
"""Times the flow simulation beside NumPy, each on one thread, with every flow of a problem made uniform.

usage: compare-simulation.py PROBLEM.json LAYOUT.json [LAYOUTFARM]

LayoutFarm's time is the whole of `layoutfarm evaluate`, start-up included; NumPy's is its loop alone.
"""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy  # noqa: E402 (it reads the thread count when imported)

ROUNDS = 3
SAMPLES = 2_000_000
BATCH, BATCHES = 500, 200


def layoutfarm_rate(command: list[str], flows: int) -> float:
    start = time.perf_counter()
    subprocess.run([*command, "--samples", str(SAMPLES)], check=True, stdout=subprocess.DEVNULL)
    return SAMPLES * flows / (time.perf_counter() - start)


def numpy_rate(flows: int) -> float:
    generator = numpy.random.default_rng(1)
    weights = generator.random(flows)
    start = time.perf_counter()
    for _ in range(BATCHES):
        generator.random((BATCH, flows)) @ weights
    return BATCHES * BATCH * flows / (time.perf_counter() - start)


def main(problem_path: str, layout_path: str, tool: str = "layoutfarm") -> None:
    problem = json.loads(Path(problem_path).read_text(encoding="utf-8"))
    problem["flows"] = [flow for flow in problem["flows"] if flow["amount"] > 0]
    for flow in problem["flows"]:
        flow["amount"] = {"distribution": "uniform", "min": 0.5 * flow["amount"], "max": 1.5 * flow["amount"]}
    flows = len(problem["flows"])

    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as folder:
        uncertain = Path(folder, "problem.json")
        uncertain.write_text(json.dumps(problem), encoding="utf-8")
        command = [tool, "evaluate", str(uncertain), layout_path]
        rates = [(layoutfarm_rate(command, flows), numpy_rate(flows)) for _ in range(ROUNDS)]

    ours, theirs = (statistics.median(column) for column in zip(*rates))
    print(f"{flows:,} flows, million draws a second, median of {ROUNDS}")
    print(f"layoutfarm {ours / 1e6:,.0f}   NumPy {numpy.__version__} {theirs / 1e6:,.0f}   ratio {ours / theirs:.1f}")


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    main(*sys.argv[1:])
