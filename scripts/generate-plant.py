#!/usr/bin/env python3
"""Prints a made-up plant with sparse flows, as a problem file.

usage: generate-plant.py DEPARTMENTS FREE_FLOOR SEED      for example: generate-plant.py 40 0.08 1

Products pass through three to eight departments, mostly of one family, and their volumes are skewed.
"""
import json
import math
import random
import sys
from collections import Counter

FAMILY = 10
STRAYING = 0.2


def flows(count: int, rng: random.Random) -> Counter[tuple[int, int]]:
    amounts: Counter[tuple[int, int]] = Counter()
    unvisited = set(range(count))
    while unvisited or len(amounts) < 2 * count:
        route = [min(unvisited) if unvisited else rng.randrange(count)]
        for _ in range(rng.randint(2, 7)):
            near = (route[0] + rng.randint(-FAMILY // 2, FAMILY // 2)) % count
            route.append(rng.randrange(count) if rng.random() < STRAYING else near)
        volume = math.ceil(rng.lognormvariate(3, 0.9))
        amounts.update({leg: volume for leg in zip(route, route[1:]) if leg[0] != leg[1]})
        unvisited -= set(route)
    return amounts


def plant(count: int, free: float, seed: int) -> dict[str, object]:
    rng = random.Random(seed)
    areas = [math.ceil(rng.lognormvariate(4, 0.65)) for _ in range(count)]
    floor = sum(areas) / (1 - free)
    width = round(math.sqrt(floor * rng.uniform(1, 1.8)))
    return {
        "name": f"plant-{count}",
        "source": f"generate-plant.py {count} {free} {seed}",
        "site": {"width": width, "height": math.ceil(floor / width * 1e6) / 1e6},
        "departments": [{"id": f"D{i + 1}", "area": area, "maxAspectRatio": rng.randint(3, 5)} for i, area in enumerate(areas)],
        "flows": [{"from": f"D{a + 1}", "to": f"D{b + 1}", "amount": amount} for (a, b), amount in flows(count, rng).items()],
    }


if __name__ == "__main__":
    if len(sys.argv) != 4 or int(sys.argv[1]) < 3:
        sys.exit(__doc__)
    print(json.dumps(plant(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3])), indent=1))
