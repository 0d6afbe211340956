"""What a search in Python needs of LayoutFarm: its job, the price and the faults of a layout, and a count of its work.

    job = Job()
    while not job.done:
        cost, faults = job.evaluate(boxes)  # one (x, y, width, height) for each department, in order
    job.finish()

It knows open floors with flows and products. It refuses a problem with other rules, which it would price wrongly.
"""
import itertools
import json
import math
import random
import sys
import time
from collections.abc import Sequence
from typing import Any

Box = tuple[float, float, float, float]  # x, y, width and height

KNOWN_KEYS = {
    "site", "departments", "flows", "products", "distance", "closeness", "horizon",  # of the problem
    "width", "height",  # of its site
}
KNOWN_DEPARTMENT_KEYS = {"id", "area", "maxAspectRatio", "minSide", "moveCost", "turn"}
ROUNDING = 1e-9


def mean(amount: Any) -> float:
    """An amount is a number or a distribution."""
    if not isinstance(amount, dict):
        return amount
    corners = [amount[key] for key in ("min", "mode", "max") if key in amount]
    return amount["mean"] if "mean" in amount else sum(corners) / len(corners)


class Job:
    """One run, as read from standard input."""

    def __init__(self) -> None:
        task = json.load(sys.stdin)
        self.problem: dict[str, Any] = task["problem"]
        self.settings: dict[str, Any] = task["settings"]
        self.random = random.Random(task["seed"])
        self.departments: list[dict[str, Any]] = self.problem["departments"]
        self.width: float = self.problem["site"]["width"]
        self.height: float = self.problem["site"]["height"]
        unknown = {*self.problem, *self.problem["site"]} - KNOWN_KEYS
        unknown |= {key for department in self.departments for key in department} - KNOWN_DEPARTMENT_KEYS
        if unknown:
            sys.exit(f"layoutfarm.py cannot price or check a problem with {', '.join(sorted(unknown))}. Extend it first.")
        self.areas: list[float] = [department["area"] for department in self.departments]
        self.flows = self._flows()
        self.evaluations = 0
        self._limits = [(one.get("maxAspectRatio", math.inf), one.get("minSide", 0)) for one in self.departments]
        self._budget: dict[str, float] = task["budget"]
        self._started = time.monotonic()
        self._best: tuple[float, float, list[Box]] = (math.inf, math.inf, [])

    @property
    def progress(self) -> float:
        """The share of the budget that is spent."""
        if "time" in self._budget:
            return (time.monotonic() - self._started) / self._budget["time"]
        return self.evaluations / self._budget["evaluations"]

    @property
    def done(self) -> bool:
        """Whether the budget is spent, or its target reached."""
        faults, cost, _ = self._best
        return self.evaluations > 0 and (self.progress >= 1 or (faults == 0 and cost <= self._budget.get("target", -math.inf)))

    def evaluate(self, boxes: Sequence[Box]) -> tuple[float, float]:
        """Counts one evaluation, and returns the cost and how misshapen the layout is. The best so far is printed."""
        self.evaluations += 1
        cost, faults = self.cost(boxes), self.misshapen(boxes)
        if (faults, cost) < self._best[:2]:
            # Looking at every pair takes longer than the rest, so only a layout that would be the best gets this check.
            placing = self.misplaced(boxes)
            if (faults + placing, cost) < self._best[:2]:
                self._best = (faults + placing, cost, list(boxes))
                self._print()
        return cost, faults

    def finish(self) -> None:
        """Prints the best layout again, to say how much the search has spent."""
        self._print()

    def cost(self, boxes: Sequence[Box]) -> float:
        """Each flow times the distance between the centres. It counts no evaluation."""
        xs, ys = [x + width / 2 for x, _, width, _ in boxes], [y + height / 2 for _, y, _, height in boxes]
        if self.problem.get("distance") == "euclidean":
            return sum(flow * math.hypot(xs[a] - xs[b], ys[a] - ys[b]) for a, b, flow in self.flows)
        return sum(flow * (abs(xs[a] - xs[b]) + abs(ys[a] - ys[b])) for a, b, flow in self.flows)

    def misshapen(self, boxes: Sequence[Box]) -> float:
        """By how much the departments break their limits of shape and area, as a sum of shares: 0 if none does."""
        total = 0.0
        for (_, _, width, height), area, (ratio, side) in zip(boxes, self.areas, self._limits, strict=True):
            short, long = (width, height) if width < height else (height, width)
            excess = max(long / short / ratio, side / short, area / (short * long), short * long / area) - 1
            total += excess if excess > ROUNDING else 0
        return total

    def misplaced(self, boxes: Sequence[Box]) -> float:
        """The area that lies outside the site or is covered twice, as a share of the site: 0 if there is none."""
        outside = sum(box[2] * box[3] - shared(box, (0, 0, self.width, self.height)) for box in boxes)
        share = (outside + sum(shared(a, b) for a, b in itertools.combinations(boxes, 2))) / (self.width * self.height)
        return share if share > ROUNDING else 0

    def _flows(self) -> list[tuple[int, int, float]]:
        index = {department["id"]: i for i, department in enumerate(self.departments)}
        trips = [(flow["from"], flow["to"], mean(flow["amount"]), flow) for flow in self.problem.get("flows", [])]
        for product in self.problem.get("products", []):
            trips += [(a, b, mean(product["demand"]), product) for a, b in itertools.pairwise(product["route"])]
        return [(index[a], index[b], amount * source.get("unitCost", 1)) for a, b, amount, source in trips]

    def _print(self) -> None:
        places = [{"id": department["id"], "x": x, "y": y, "width": width, "height": height}
                  for department, (x, y, width, height) in zip(self.departments, self._best[2])]
        print(json.dumps({"departments": places, "evaluations": self.evaluations}), flush=True)


def shared(a: Box, b: Box) -> float:
    """The area that two boxes have in common."""
    across = min(a[0] + a[2], b[0] + b[2]) - max(a[0], b[0])
    return max(0, across) * max(0, min(a[1] + a[3], b[1] + b[3]) - max(a[1], b[1]))
