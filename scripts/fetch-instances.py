#!/usr/bin/env python3
"""Clones the public repositories that hold the benchmark problems, and converts their data into a folder for --instances.

The folder also gets best.csv, with the best public values and their sources, and public.yaml, the study of
examples/benchmarks cut down to the problems that could be had. A source that cannot be had is named and passed over, and the exit
code is then 1. The data stays under its authors' terms, and nothing that is fetched is run. Needs git and Python 3.10.
"""
import argparse
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
from decimal import Decimal
from pathlib import Path

from instance_formats import READERS

SCRIPTS = Path(__file__).resolve().parent
STUDY = SCRIPTS.parent / "examples" / "benchmarks" / "public.yaml"
GIT_SECONDS = 600

Row = dict[str, str]


class Unavailable(Exception):
    """Why a repository or one of its files cannot be had."""


def git(*arguments: str | Path) -> str:
    # GitHub answers for a deleted repository by asking for a password.
    environment = os.environ | {"GIT_TERMINAL_PROMPT": "0"}
    try:
        done = subprocess.run(["git", *arguments], capture_output=True, encoding="utf-8", errors="replace", env=environment,
                              timeout=GIT_SECONDS, check=False)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise Unavailable(f"git did not finish: {error}") from error
    if done.returncode != 0:
        causes = re.findall(r"^fatal: (.*)", done.stderr, re.MULTILINE)
        raise Unavailable(causes[0] if causes else done.stderr.strip())
    return done.stdout


def read_table(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def plain(number: Decimal) -> int | float:
    return int(number) if number == int(number) else float(number)


def converted(row: Row, commit: str, text: str) -> str:
    if row["format"] == "as-is":
        return text
    try:
        problem = READERS[row["format"]](text)
    except (ArithmeticError, LookupError, ValueError) as error:
        raise Unavailable(f"{row['path']} is not in the format {row['format']}: {error!r}") from error
    if row["unpadded"]:
        # Authors who need a full site pad the list with dummy departments. Here those are free floor.
        del problem["departments"][int(row["unpadded"]):]
    source = f"{row['authors']}; data from GitHub {row['repository']}, {row['path']} at {commit[:12]}"
    return json.dumps({"name": Path(row["file"]).stem, "source": source} | problem, indent=1, default=plain) + "\n"


def fetch(base: str, repository: str, commit: str, rows: list[Row], folder: Path) -> int:
    """Writes what it can of one repository's files, and returns how many."""
    written = 0
    with tempfile.TemporaryDirectory() as clone:
        try:
            # Only the files that are read are downloaded, or borrowed from a local clone: one repository has hundreds of MB.
            git("clone", "--quiet", "--bare", "--filter=blob:none", "--shared", "--", f"{base}/{repository}", clone)
            git("--git-dir", clone, "cat-file", "-e", f"{commit}^{{commit}}")
        except Unavailable as cause:
            print(f"{repository} cannot be had: {cause}\n  Left out: {', '.join(row['file'] for row in rows)}", file=sys.stderr)
            return 0
        for row in rows:
            try:
                text = converted(row, commit, git("--git-dir", clone, "cat-file", "blob", f"{commit}:{row['path']}"))
            except Unavailable as cause:
                print(f"{row['file']} cannot be had from {repository}: {cause}", file=sys.stderr)
                continue
            target = folder / row["file"]
            target.parent.mkdir(exist_ok=True)
            target.write_text(text, encoding="utf-8")
            written += 1
    print(f"{repository}: {written} of {len(rows)} files", flush=True)
    return written


def write_study(rows: list[Row], folder: Path) -> None:
    with (folder / "best.csv").open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(["problem", "best", "optimal", "source"])
        table.writerows([row["file"], row["best"], row["optimal"], row["bestSource"]] for row in rows)
    settings = re.sub(r"^#.*\n", "", STUDY.read_text(encoding="utf-8"), flags=re.MULTILINE)
    problems = "problem: [\n" + ",\n".join(f"    {row['file']}" for row in rows) + "]"
    (folder / STUDY.name).write_text(re.sub(r"problem: \[[^]]*]", problems, settings), encoding="utf-8")
    print(f"Run the {len(rows)} problems that have a public value with: layoutfarm run {folder / STUDY.name}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR", help="where the problems go; files of the same names are replaced")
    parser.add_argument("--mirror", default="https://github.com", metavar="CLONES",
                        help="a folder or address that has each repository as OWNER/NAME (default: %(default)s)")
    parser.add_argument("--catalogue", type=Path, default=SCRIPTS / "instances", metavar="TABLES",
                        help="the folder with repositories.csv and files.csv, which say what to fetch")
    options = parser.parse_args()
    try:
        commits = {row["repository"]: row["commit"] for row in read_table(options.catalogue / "repositories.csv")}
        rows = read_table(options.catalogue / "files.csv")
        options.folder.mkdir(parents=True, exist_ok=True)
        written = sum(
            fetch(options.mirror.rstrip("/"), name, commit, [row for row in rows if row["repository"] == name], options.folder)
            for name, commit in commits.items())
        print(f"Wrote {written} of {len(rows)} files in {options.folder}.")

        # What an earlier call fetched counts too.
        if benchmarks := [row for row in rows if row["best"] and (options.folder / row["file"]).is_file()]:
            write_study(benchmarks, options.folder)
    except OSError as error:
        parser.error(f"{error.filename}: {error.strerror}")
    return 0 if written == len(rows) else 1


if __name__ == "__main__":
    sys.exit(main())
