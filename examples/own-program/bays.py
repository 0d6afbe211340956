"""Simulated annealing on a layout in bays: strips of the site's full height, each a stack of departments."""
import math

from layoutfarm import Box, Job

Bays = list[list[int]]


def place(job: Job, bays: Bays) -> list[Box]:
    boxes: list[Box] = [(0, 0, 0, 0)] * len(job.areas)
    x = 0.0
    for bay in bays:
        width, y = sum(job.areas[i] for i in bay) / job.height, 0.0
        for i in bay:
            boxes[i] = (x, y, width, job.areas[i] / width)
            y += boxes[i][3]
        x += width
    return boxes


def neighbour(job: Job, bays: Bays) -> Bays:
    """Swaps two departments, or moves one to another place, which may be a new bay."""
    rng, bays = job.random, [list(bay) for bay in bays]
    source, target = rng.choice(bays), rng.choice(bays)
    i, j = rng.randrange(len(source)), rng.randrange(len(target))
    if rng.random() < job.settings["swapShare"]:
        source[i], target[j] = target[j], source[i]
    elif rng.random() < 0.9:
        target.insert(j + rng.randrange(2), source.pop(i))
    else:
        bays.insert(rng.randrange(len(bays) + 1), [source.pop(i)])
    return [bay for bay in bays if bay]


def main() -> None:
    job = Job()
    order = job.random.sample(range(len(job.areas)), len(job.areas))
    count = math.isqrt(len(order))
    bays, energy = [order[first::count] for first in range(count)], math.inf
    while not job.done:
        trial = neighbour(job, bays)
        cost, faults = job.evaluate(place(job, trial))
        heat = job.settings["temperature"] * job.settings["cooling"] ** job.progress
        penalised = cost * (1 + job.settings["penalty"] * faults + 0.02 * (faults > 0))
        if penalised < energy * (1 - heat * math.log(1 - job.random.random())):
            bays, energy = trial, penalised
    job.finish()


if __name__ == "__main__":
    main()
