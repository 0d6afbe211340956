#!/usr/bin/python3
"""Times `layoutfarm stats --out` on 100,000 made-up runs, in designs of several shapes.

usage: time-analysis.py [LAYOUTFARM]

The time and the peak memory are those of the whole process: start-up, reading, every test, and writing the report.
"""
import itertools
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

DESIGNS = [
    ({"method": 2}, 50_000),
    ({"method": 20}, 5_000),
    ({"method": 5, "site": 5, "islands": 4}, 1_000),
    ({"problem": 100, "method": 10}, 100),
    ({"method": 1_000}, 100),
]


def write_runs(path: Path, factors: dict[str, int], replicates: int) -> None:
    generator = random.Random(1)
    luck = [generator.gauss(0, 5) for _ in range(replicates)]
    lines = [",".join([*factors, "replicate", "cost"])]
    for levels in itertools.product(*map(range, factors.values())):
        names = ",".join(f"{factor}-{level}" for factor, level in zip(factors, levels))
        lines += (f"{names},{r},{1000 + sum(levels) / 10 + luck[r] + generator.gauss(0, 5)}" for r in range(replicates))
    path.write_text("\n".join(lines), encoding="utf-8")


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds, and peak resident megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed.")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def main(tool: str = "layoutfarm") -> None:
    print(f"{'levels':>10} {'blocks':>7} {'seconds':>8} {'peak MB':>8} {'report MB':>10}")
    for factors, replicates in DESIGNS:
        with tempfile.TemporaryDirectory() as folder:
            runs, out = Path(folder, "runs.csv"), Path(folder, "out")
            write_runs(runs, factors, replicates)
            seconds, memory = measure(
                [tool, "stats", str(runs), "--response", "cost", "--factor", *factors, "--block", "replicate", "--out", str(out)])
            levels, report = " × ".join(map(str, factors.values())), (out / "report.html").stat().st_size / 1e6
            print(f"{levels:>10} {replicates:>7,} {seconds:>8.1f} {memory:>8.0f} {report:>10.2f}", flush=True)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        sys.exit(__doc__)
    main(*sys.argv[1:])
