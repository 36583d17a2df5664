"""Reads and writes the JSON files of this folder."""
import json
import subprocess
from pathlib import Path

FOLDER = Path(__file__).resolve().parent


def read(name):
    return json.loads((FOLDER / name).read_text())


def write(name, value):
    (FOLDER / name).write_text(json.dumps(value, allow_nan=False))
    subprocess.run(["deno", "fmt", "--quiet", name], cwd=FOLDER, check=True)


def rounded(value, digits):
    """To significant digits. JSON has no infinity, so that is text."""
    return "Infinity" if value == float("inf") else float(f"{float(value):.{digits}g}")
