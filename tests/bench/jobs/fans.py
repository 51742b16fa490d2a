"""What a click on a fan of a million rows costs in a real window."""

from collections.abc import Iterator

from .bench import PROGRAM, Bench, Row


def fan(bench: Bench) -> Iterator[Row]:
    cost = bench.run(PROGRAM.parents[1] / "tests" / "bench-expand")
    for line in (bench.folder / "log").read_text().splitlines():
        if line.startswith("| ") and line[2].isdigit():
            branch, median, worst, wall = (cell.strip() for cell in line.strip("|").split("|"))
            yield Row(f"Expanding {branch} of 1,000,000 rows", "Smap", cost, float(median) / 1000,
                      f"CPU time; {worst} ms at worst, {wall} ms by the clock")
