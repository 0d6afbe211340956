#!/usr/bin/env python3
"""Adds to generated plants each rule that binds nothing, and prints a Markdown table of the changes in auto's median cost."""
import argparse
import json
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

from checked_runs import output
from families import generated

RULES = ["none", "clearance", "separation", "zone", "lambda", "snap", "free re-layout"]


def ruled(source: Path, rule: str) -> list[object]:
    """The arguments of `solve`. All variants have the same uncertain flows. The separation is of the closest partners."""
    problem = json.loads(source.read_text(encoding="utf-8"))
    heaviest = max(problem["flows"], key=lambda flow: flow["amount"])
    for flow in problem["flows"]:
        flow["amount"] = {"distribution": "uniform", "min": 0.5 * flow["amount"], "max": 1.5 * flow["amount"]}
    for department in problem["departments"]:
        department |= {"clearance": {"clearance": 0.01}, "zone": {"within": {"x": 0, "y": 0, **problem["site"]}}}.get(rule, {})
    if rule == "separation":
        problem["apart"] = [{"a": heaviest["from"], "b": heaviest["to"], "distance": 0.01}]
    if rule == "free re-layout":
        problem["current"] = json.loads(source.with_suffix(".layout.json").read_text(encoding="utf-8"))["departments"]
    path = source.with_suffix(f".{rule}.json")
    path.write_text(json.dumps(problem), encoding="utf-8")
    return [path, *{"lambda": ["--set", "lambda=0.001"], "snap": ["--snap", 0.01]}.get(rule, [])]


def cost(options: argparse.Namespace, arguments: list[object], seed: int) -> float:
    return float(json.loads(output(options.tool, "solve", *arguments, "--evaluations", options.evaluations, "--seed", seed,
                                   "--threads", 1, "--samples", 0, "--json"))["cost"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("sizes", nargs="*", type=int, default=[30, 60, 200], help="numbers of departments")
    parser.add_argument("--free", type=float, default=0.1, help="the share of the floor that is free")
    parser.add_argument("--evaluations", type=int, default=1_000_000)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--jobs", type=int, default=2, help="runs at a time")
    parser.add_argument("--tool", default="layoutfarm", help="the layoutfarm executable")
    options = parser.parse_args()

    print(f"| Departments | {' | '.join(RULES)} |\n|{' ---: |' * (1 + len(RULES))}")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(options.jobs) as pool:
        for size in options.sizes:
            source = generated(options.tool, f"{size} --free {options.free}", Path(folder))
            variants = [ruled(source, rule) for rule in RULES]
            runs = [[pool.submit(cost, options, variant, seed) for seed in range(1, options.seeds + 1)] for variant in variants]
            plain, *others = [median(run.result() for run in some) for some in runs]
            print(f"| {size} | {plain:,.0f} | {' | '.join(f'{other / plain - 1:+.2%}' for other in others)} |", flush=True)


if __name__ == "__main__":
    main()
