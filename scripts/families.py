"""The problems that searches are compared on, by family."""
import json
import random
from pathlib import Path

from checked_runs import output

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"

ROUTED = "routed "

# A text is a file among the instances, or the flags of `layoutfarm generate`, which ROUTED gives the flows of products.
# A tuple adds the cost of a move, in mean flows.
FAMILIES: dict[str, list[str | Path | tuple[str, float]]] = {
    "public": [f"public/{name}.json" for name in
               ("vc10rs", "ba14", "mb15", "ab20-ar05", "ab20-ar50", "sc30-liu", "du62-kang", "minlp-fo9-ar25-1")],
    "rows": ["public/row-sko100-1.json", "public/row-am110-1.json"],
    "qaplib": ["qaplib/tai50b.dat", "qaplib/sko100a.dat"],
    "planted": ["60 --free 0.1", "200 --free 0", "200 --free 0.05", "60 --free 0.1 --floor"],
    "aisles": [EXAMPLES / "l-shaped.json", EXAMPLES / "machine-shop/plant.json", "20 --aisles", "double-row/sko56_05.json"],
    "aisle-routes": [f"{ROUTED}{flags}" for flags in (
        "20 --aisles --seed 1", "25 --aisles --seed 2 --free 0.1", "30 --aisles --seed 3", "35 --aisles --seed 4 --free 0.15",
        "40 --aisles --seed 5 --free 0.1")],
    "open-routes": [f"{ROUTED}{count} --free 0" for count in (25, 40, 80)],
    "plans": ["plans/bc15-t5-1.json", "plans/bc30-t5-1.json", EXAMPLES / "seasons/plant.yaml"],
    "re-layout": [EXAMPLES / "expansion/plant.yaml", ("25 --free 0.02", 1), ("30 --free 0.1", 10), ("60 --free 0.1", 3)],
}


def name_of(problem: Path) -> str:
    return problem.parent.name if problem.stem == "plant" else problem.stem


def generated(tool: str, flags: str, folder: Path) -> Path:
    path = folder / f"generate-{flags.replace(' --', '-').replace(' ', '-')}.json"
    output(tool, "generate", *flags.split(), "--out", path, "--layout", path.with_suffix(".layout.json"))
    return path


def running(tool: str, flags: str, move_cost: float, folder: Path) -> Path:
    """A generated plant that stands in its hidden layout, after every third department has passed its flows to the next such."""
    source = generated(tool, flags, folder)
    problem = json.loads(source.read_text(encoding="utf-8"))
    changed = [department["id"] for department in problem["departments"][::3]]
    heir = dict(zip(changed, changed[1:] + changed[:1]))
    for flow in problem["flows"]:
        flow["from"], flow["to"] = heir.get(flow["from"], flow["from"]), heir.get(flow["to"], flow["to"])
    for department in problem["departments"]:
        department["moveCost"] = move_cost * sum(flow["amount"] for flow in problem["flows"]) / len(problem["flows"])
    problem["current"] = json.loads(source.with_suffix(".layout.json").read_text(encoding="utf-8"))["departments"]
    path = source.with_name(source.name.replace("generate", "running"))
    path.write_text(json.dumps(problem), encoding="utf-8")
    return path


def routed(tool: str, flags: str, folder: Path) -> Path:
    """A generated plant whose flows are those of products, each of which visits some departments. No layout is hidden in them."""
    source = generated(tool, flags, folder)
    problem = json.loads(source.read_text(encoding="utf-8"))
    rng = random.Random(flags)
    ids = [department["id"] for department in problem["departments"]]
    problem["flows"] = []
    for first in range(0, len(ids), 2):
        stops = sorted({*ids[first:first + 2], *rng.sample(ids, rng.randint(2, 4))})
        rng.shuffle(stops)
        amount = round(rng.lognormvariate(3, 0.8)) + 1
        problem["flows"] += [{"from": a, "to": b, "amount": amount} for a, b in zip(stops, stops[1:])]
    path = source.with_name(source.name.replace("generate", "routes"))
    path.write_text(json.dumps(problem), encoding="utf-8")
    return path


def problems(tool: str, family: str, instances: Path, folder: Path) -> list[Path]:
    return [entry if isinstance(entry, Path)
            else running(tool, *entry, folder) if isinstance(entry, tuple)
            else routed(tool, entry.removeprefix(ROUTED), folder) if entry.startswith(ROUTED)
            else generated(tool, entry, folder) if entry[0].isdigit()
            else (instances / entry).resolve()
            for entry in FAMILIES[family]]
