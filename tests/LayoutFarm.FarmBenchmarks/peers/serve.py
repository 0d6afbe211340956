"""Runs bays.py of the working folder once for each line of input, and prints the last line of each run."""
import contextlib
import io
import sys

sys.path.insert(0, ".")
import bays  # noqa: E402

for line in sys.stdin:
    sys.stdin, printed = io.StringIO(line), io.StringIO()
    with contextlib.redirect_stdout(printed):
        bays.main()
    print(printed.getvalue().splitlines()[-1], flush=True)
