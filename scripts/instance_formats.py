"""Turns the text formats in which benchmark problems are published into LayoutFarm's problems.

Numbers are read as decimals, so that a change of units adds no rounding.
"""
import re
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from itertools import combinations, product
from typing import Any

Problem = dict[str, Any]
Flows = dict[tuple[int, int], Decimal]

HALF = Decimal("0.5")


def problem(width: Decimal, height: Decimal, departments: Iterable[dict[str, Decimal]], flows: Flows) -> Problem:
    """Departments are numbered from 1, and so are the ends of the flows."""
    return {
        "site": {"width": width, "height": height},
        "departments": [{"id": str(number), **keys} for number, keys in enumerate(departments, 1)],
        "flows": [{"from": str(a), "to": str(b), "amount": amount} for (a, b), amount in sorted(flows.items()) if amount],
    }


def take(numbers: Iterator[Decimal], count: int) -> list[Decimal]:
    taken = [number for _, number in zip(range(count), numbers)]
    if len(taken) < count:
        raise ValueError("the file ends early")
    return taken


def unequal_areas(text: str) -> Problem:
    """A heading, then each department's area and shape limit, with the flows as a full matrix or as a list after them."""
    size, limit, distance, _best, width, height, storage, *rest = text.split()
    count, numbers = int(size), map(Decimal, rest)
    limit_key = {"ratio": "maxAspectRatio", "side": "minSide"}[limit]
    columns = {"full": count, "sparse": 0}[storage]
    departments: list[dict[str, Decimal]] = []
    flows: Flows = {}
    for origin in range(1, count + 1):
        _, *amounts, area, bound = take(numbers, columns + 3)
        departments.append({"area": area, limit_key: bound} if bound else {"area": area})
        flows |= {(origin, target): amount for target, amount in enumerate(amounts, 1) if amount}
    for start in numbers:
        end, amount = take(numbers, 2)
        flows[int(start), int(end)] = amount
    return problem(Decimal(width), Decimal(height), departments, flows) | {"distance": distance.lower()}


def tenfold(text: str) -> Problem:
    """The same plant, turned and on a site ten times as long. Its flows are a tenth as large, so that costs stay the same."""
    plant = unequal_areas(text)
    plant["site"] = {"width": plant["site"]["height"] * 10, "height": plant["site"]["width"] * 10}
    for department in plant["departments"]:
        department["area"] *= 100
    for flow in plant["flows"]:
        flow["amount"] /= 10
    return plant


def tenfold_symmetric(text: str) -> Problem:
    """As `tenfold`, and a flow that is listed in one direction runs in both."""
    plant = tenfold(text)
    listed = {(int(flow["from"]), int(flow["to"])): flow["amount"] for flow in plant["flows"]}
    flows = {(b, a): amount for (a, b), amount in listed.items()} | listed
    return problem(plant["site"]["width"], plant["site"]["height"], plant["departments"], flows)


def single_row(text: str) -> Problem:
    """The number of machines, their lengths and a symmetric matrix, of which each pair counts once."""
    numbers = map(Decimal, text.replace(",", " ").split())
    count = int(take(numbers, 1)[0])
    lengths = take(numbers, count)
    matrix = [take(numbers, count) for _ in lengths]
    flows = {(a + 1, b + 1): matrix[a][b] for a, b in combinations(range(count), 2)}

    # Lengths are whole, so in a site half a unit deep no machine can turn or stand behind another.
    return problem(sum(lengths, Decimal()), HALF, ({"width": length, "height": HALF} for length in lengths), flows)


def terms(expression: str) -> dict[str, Decimal]:
    """The coefficient of each variable in a linear expression, such as -x[4]+0.5*x[7]."""
    found = re.findall(r"([+-]?)(?:([\d.]+)\*)?(\w\[\d+\])", expression)
    return {variable: Decimal(sign + (factor or "1")) for sign, factor, variable in found}


def minlplib(text: str) -> Problem:
    """Recovers a plant from one of MINLPLib's block layout models, as written for JuMP. The model is read, and never run."""
    upper = {variable: Decimal(bound) for variable, bound in re.findall(r"set_upper_bound\((x\[\d+\]), ([\d.]+)\)", text)}
    rows = [(terms(left), Decimal(right)) for left, right in re.findall(r"@constraint\(m, \w+, (.*) <= ([-\d.]+)\)", text)]

    # area / width <= height is stated, and then again with the two sides exchanged.
    boxes = re.findall(r"@NLconstraint\(m, \w+, ([\d.]+)/(x\[\d+\])-(x\[\d+\]) <= 0", text)[::2]
    sides = {side: (number, axis) for number, (_, *both) in enumerate(boxes, 1) for axis, side in enumerate(both)}

    # Half a side, with the centre, is held inside both walls. The far wall is a number, or a variable with a bound.
    centres: dict[str, int] = {}
    site: dict[int, Decimal] = {}
    for row, right in rows:
        match sorted(row, key=row.__getitem__), sorted(row.values()):
            case [centre, side], [-1, 0.5] if side in sides:
                centres[centre] = sides[side][0]
            case [side, _], [0.5, 1] if side in sides:
                site[sides[side][1]] = right
            case [wall, side, _], [-1, 0.5, 1] if side in sides and wall in upper:
                site[sides[side][1]] = upper[wall]

    # The objective weighs variables that are each at least the difference of two centres.
    weights = terms(re.findall(r"objvar([-+].*) == 0", text)[0])
    flows: Flows = {}
    for row, _ in rows:
        ends = sorted(centres[variable] for variable in row if variable in centres)
        if len(row) == 3 and len(ends) == 2:
            flows |= {(ends[0], ends[1]): -weights[variable] for variable in row if variable in weights}

    # One limit holds for all. It shows in the longest side allowed, given to four decimals, unless the site is shorter.
    ratio = round(max(upper[box[axis]] ** 2 / Decimal(box[0]) for box, axis in product(boxes, (1, 2))), 2)
    return problem(site[0], site[1], ({"area": Decimal(area), "maxAspectRatio": ratio} for area, _, _ in boxes), flows)


READERS: dict[str, Callable[[str], Problem]] = {
    "unequal-areas": unequal_areas,
    "tenfold": tenfold,
    "tenfold-symmetric": tenfold_symmetric,
    "single-row": single_row,
    "minlplib": minlplib,
}
