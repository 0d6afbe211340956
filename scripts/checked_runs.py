"""What the comparisons share: running a command that must succeed, and the check of a layout."""
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

INFEASIBLE = 3


def output(*command: object, exit_codes: tuple[int, ...] = (0,)) -> str:
    try:
        done = subprocess.run([str(word) for word in command], text=True, capture_output=True, check=False)
    except OSError as error:
        sys.exit(f"{command[0]} cannot be run: {error.strerror}. Install it, or name it with --tool.")
    if done.returncode not in exit_codes:
        sys.exit(f"{' '.join(done.args)} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def checked_cost(tool: str, problem: Path, text: str) -> float:
    """The cost of a layout file's text. It must be feasible, and cost what it says, when `evaluate` reads it afresh."""
    with tempfile.TemporaryDirectory() as folder:
        layout = Path(folder, "layout.json")
        layout.write_text(text, encoding="utf-8")
        cost = float(json.loads(output(tool, "evaluate", problem, layout, "--json"))["cost"])
    stated = json.loads(text)["cost"]
    if not math.isclose(cost, stated, rel_tol=1e-9):
        sys.exit(f"A layout of {problem} costs {cost}, but its file says {stated}.")
    return cost
