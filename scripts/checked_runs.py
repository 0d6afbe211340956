"""What the comparisons share: running a command that must succeed, and the independent check of a layout."""
import subprocess
import sys
import tempfile
from pathlib import Path


def output(*command: object) -> str:
    done = subprocess.run([str(word) for word in command], text=True, capture_output=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(done.args)} ended with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def check_layout(shared: Path, problem: Path, text: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        layout = Path(folder, "layout.json")
        layout.write_text(text, encoding="utf-8")
        output(sys.executable, shared / "check_layout.py", problem, layout)
