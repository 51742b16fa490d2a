#!/usr/bin/python3
"""Prints the tables of docs/overlap.md.

    tests/bench/overlap.py LAYOUT.csv...

Each file has the columns id, label, x, y, width and height. Graphviz's PRISM is measured too, where
neato is installed.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))
from harness import PROGRAM  # noqa: E402 (it is found through the path above)
from placement_measures import Array, measure, read_boxes  # noqa: E402 (likewise)

METHODS = ["inflate", "prism", "carve", "scale"]
GRAPHVIZ = "Graphviz PRISM"
POINTS_PER_INCH = 72

# remove-overlap without the drawing, whose time varies with the result.
UNDRAWN_WORKFLOW = """<workflow version="1">
  <step id="load" plugin="auto"/><step id="items" plugin="nodes"/><step id="reduce" plugin="given"/>
  <step id="labels" plugin="boxes"/><step id="overlap" plugin="inflate"/>
</workflow>"""


def children_seconds() -> float:
    return os.times().children_user + os.times().children_system


def run_smap(method: str, path: Path) -> tuple[Array, float]:
    """The new centres, and the processor seconds of the whole run."""
    start = children_seconds()
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "out"
        workflow = Path(scratch) / "undrawn.xml"
        workflow.write_text(UNDRAWN_WORKFLOW)
        subprocess.run([PROGRAM, "run", workflow, path, "--use", f"overlap={method}",
                        "--threads", "1", "-o", result], check=True, stderr=subprocess.DEVNULL)
        return read_boxes(result / "items.csv")[0], children_seconds() - start


def run_graphviz(centres: Array, sizes: Array) -> Array:
    nodes = "".join(f'{i} [pos="{x},{y}", width={width}, height={height}];'
                    for i, (x, y, width, height)
                    in enumerate(np.hstack([centres, sizes / POINTS_PER_INCH])))
    plain = subprocess.run(
        ["neato", "-n", "-Goverlap=prism", "-Goverlap_scaling=0", "-Gsep=+0", "-Tplain"],
        input=f'graph {{ node [shape=box, fixedsize=true, label=""]; {nodes} }}',
        check=True, text=True, capture_output=True).stdout
    rows = [line.split()[2:4] for line in plain.splitlines() if line.startswith("node")]
    return np.array([[float(value) * POINTS_PER_INCH for value in row] for row in rows])


def print_table(header: list[str], rows: list[list[str]]) -> None:
    for cells in [header, ["---"] * len(header), *rows]:
        print("|", " | ".join(cells), "|")
    print()


def print_quality(files: list[Path]) -> None:
    methods = METHODS + ([GRAPHVIZ] if shutil.which("neato") else [])
    results: dict[str, list[dict[str, float]]] = {method: [] for method in methods}
    for path in files:
        before, sizes = read_boxes(path)
        for method in methods:
            after = run_graphviz(before, sizes) if method == GRAPHVIZ else run_smap(method, path)[0]
            results[method].append(measure(before, after, sizes))
    print_table(["Layout", *methods], [
        [path.stem] + ["{hull-area-ratio:.2f} / {neighbours-kept:.3f}".format(**results[method][i])
                       for method in methods] for i, path in enumerate(files)])
    names = ["hull-area-ratio", "neighbours-kept", "edge-spread", "order-inversions",
             "aspect-change"]
    print_table(["Mean", *methods], [
        [f"`{name}`"] + [f"{np.mean([each[name] for each in results[method]]):.3f}"
                         for method in methods] for name in names])


def least_seconds(method: str, centres: Array, sizes: Array) -> float:
    with tempfile.NamedTemporaryFile(suffix=".csv") as file:
        np.savetxt(file.name, np.hstack([centres, sizes]), fmt="%f", delimiter=",",
                   header="x,y,width,height", comments="")
        return min(run_smap(method, Path(file.name))[1] for _ in range(3))


def print_speed() -> None:
    """On random boxes whose area is 0.45 of the square that they are scattered over.

    The run with `scale`, which itself takes next to no time, tells what the other steps cost.
    """
    rows = []
    methods = [method for method in METHODS if method != "scale"]
    for count in (1000, 5000):
        random = np.random.default_rng(1)
        sizes = random.uniform([20, 10], [120, 20], (count, 2))
        centres = random.random((count, 2)) * np.sqrt(sizes.prod(axis=1).sum() / 0.45)
        rest = least_seconds("scale", centres, sizes)
        rows.append([f"{count:,}"] + [f"{least_seconds(method, centres, sizes) - rest:.2f}"
                                      for method in methods])
    print_table(["Labels", *methods], rows)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    print_quality([Path(name) for name in sys.argv[1:]])
    print_speed()
