"""Simulated annealing on a layout in bays: strips of the site's full height, each a stack of departments.

It reads its task from standard input, and prints a layout whenever it has found a better one. At the end it prints the best
again, to say how much it has spent.
"""
import json
import math
import random
import sys
import time
from typing import Any

Box = tuple[float, float, float, float]  # x, y, width and height
Bays = list[list[int]]


def mean(amount: Any) -> float:
    """An amount is a number or a distribution."""
    if not isinstance(amount, dict):
        return amount
    corners = [amount[key] for key in ("min", "mode", "max") if key in amount]
    return amount["mean"] if "mean" in amount else sum(corners) / len(corners)


class Plant:
    def __init__(self, problem: dict[str, Any]) -> None:
        self.height = problem["site"]["height"]
        self.departments = problem["departments"]
        index = {department["id"]: i for i, department in enumerate(self.departments)}
        trips = [(flow["from"], flow["to"], mean(flow["amount"]), flow) for flow in problem.get("flows", [])]
        for product in problem.get("products", []):
            trips += [(a, b, mean(product["demand"]), product) for a, b in zip(product["route"], product["route"][1:])]
        self.flows = [(index[a], index[b], amount * source.get("unitCost", 1)) for a, b, amount, source in trips]

    def place(self, bays: Bays) -> dict[int, Box]:
        boxes, x = {}, 0.0
        for bay in bays:
            width, y = sum(self.departments[i]["area"] for i in bay) / self.height, 0.0
            for i in bay:
                boxes[i] = (x, y, width, self.departments[i]["area"] / width)
                y += boxes[i][3]
            x += width
        return boxes

    def cost(self, boxes: dict[int, Box]) -> float:
        centres = {i: (x + width / 2, y + height / 2) for i, (x, y, width, height) in boxes.items()}
        return sum(flow * (abs(centres[a][0] - centres[b][0]) + abs(centres[a][1] - centres[b][1])) for a, b, flow in self.flows)

    def misshapen(self, boxes: dict[int, Box]) -> float:
        """By how much the departments break their shape limits: 0 if none does."""
        sides = ((self.departments[i], min(box[2:]), max(box[2:])) for i, box in boxes.items())
        return sum(max(1, long / short / limits.get("maxAspectRatio", math.inf), limits.get("minSide", 0) / short) - 1
                   for limits, short, long in sides)


def neighbour(bays: Bays, rng: random.Random) -> Bays:
    """Swaps two departments, or moves one to another place, which may be a new bay."""
    bays = [list(bay) for bay in bays]
    source, target = rng.choice(bays), rng.choice(bays)
    i, j, move = rng.randrange(len(source)), rng.randrange(len(target)), rng.random()
    if move < 0.5:
        source[i], target[j] = target[j], source[i]
    elif move < 0.95:
        target.insert(j + rng.randrange(2), source.pop(i))
    else:
        bays.insert(rng.randrange(len(bays) + 1), [source.pop(i)])
    return [bay for bay in bays if bay]


def main() -> None:
    task = json.load(sys.stdin)
    started = time.monotonic()
    plant, rng, budget = Plant(task["problem"]), random.Random(task["seed"]), task["budget"]
    order = rng.sample(range(len(plant.departments)), len(plant.departments))
    count = math.isqrt(len(order))
    bays, energy, best = [order[first::count] for first in range(count)], math.inf, (math.inf, math.inf)
    spent, progress = 0, 0.0
    while progress < 1:
        spent += 1
        progress = (time.monotonic() - started) / budget["time"] if "time" in budget else spent / budget["evaluations"]
        trial = neighbour(bays, rng)
        boxes = plant.place(trial)
        faults, cost = plant.misshapen(boxes), plant.cost(boxes)
        heat = task["settings"]["temperature"] * 0.02 ** progress
        penalised = cost * (1 + 0.3 * faults + 0.02 * (faults > 0))
        if penalised < energy * (1 - heat * math.log(1 - rng.random())):
            bays, energy = trial, penalised
        if (faults, cost) < best:
            best = (faults, cost)
            layout = [{"id": plant.departments[i]["id"], **dict(zip(("x", "y", "width", "height"), box))}
                      for i, box in boxes.items()]
            print(json.dumps({"departments": layout, "evaluations": spent}))
    print(json.dumps({"departments": layout, "evaluations": spent}))


if __name__ == "__main__":
    main()
