"""What a frame costs while a map is panned and zoomed in a real window."""

import sys
from collections.abc import Iterator

from .bench import PROGRAM, Bench, Row

CANVAS = PROGRAM.parents[1] / "tests" / "bench-canvas"


def canvas(bench: Bench) -> Iterator[Row]:
    """The program's own table, which docs/exploring.md has, goes to standard error."""
    awards = bench.data("grants/nsf-2020.csv.gz")
    for workflow, layouts in {"topic-map": ["countries", "node-link"],
                              "document-map": ["points"]}.items():
        cost = bench.run(CANVAS, workflow, awards, *layouts)
        for line in (bench.folder / "log").read_text().splitlines():
            if not line.startswith(f"| {workflow}"):
                continue
            print(line, file=sys.stderr)
            name, _, *cells = (cell.strip() for cell in line.strip("|").split("|"))
            pan, zoom, paint = (float(cell.split()[0]) for cell in cells[:3])
            yield Row(f"A frame of {name}", "Smap", cost, max(pan, zoom) / 1000,
                      f"{pan:.1f} ms to pan, {zoom:.1f} ms to zoom, {paint:.1f} ms to paint anew")
