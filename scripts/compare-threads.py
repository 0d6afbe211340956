#!/usr/bin/env python3
"""Prints the evaluations of `auto` on two threads, and of two separate processes, as multiples of those on one thread.

usage: compare-threads.py LAYOUTFARM PROBLEM...

The two processes share nothing, so they show what the machine's second core is worth.
"""
import json
import subprocess
import sys
from pathlib import Path
from statistics import median

ROUNDS = 5
TIME = "3s"


def evaluations(tool: str, problem: str, seed: int, threads: int, processes: int) -> int:
    command = [tool, "solve", problem, "--time", TIME, "--seed", str(seed), "--threads", str(threads), "--json"]
    running = [subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) for _ in range(processes)]
    return sum(json.loads(process.communicate()[0])["evaluations"] for process in running)


def main(tool: str, *problems: str) -> None:
    print("| Problem | Two threads | Two processes |\n| --- | ---: | ---: |")
    for problem in problems:
        rounds = [[evaluations(tool, problem, seed, *way) for way in ((1, 1), (2, 1), (1, 2))] for seed in range(1, ROUNDS + 1)]
        threads, processes = (median(counts[way] / counts[0] for counts in rounds) for way in (1, 2))
        print(f"| {Path(problem).stem} | {threads:.2f} | {processes:.2f} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
