"""What a treemap's layout costs, and a gesture on two coordinated ones. Times are of the CPU."""

import csv
import gzip
import random
import subprocess
from collections.abc import Iterator
from pathlib import Path

from .bench import PROGRAM, Bench, Cost, Row

REDRAW = PROGRAM.parents[1] / "tests" / "bench-redraw"


def time_gestures(bench: Bench, cost: Cost, gestures: dict[str, str]) -> Iterator[Row]:
    """On the last result. The cost beside each is that of the whole run which made it."""
    lines = subprocess.check_output([REDRAW, bench.result / "run.xml", *gestures.values()],
                                    text=True)
    for name, line in zip(gestures, lines.splitlines()):
        laid_out, painted, worst = map(float, line.split("\t")[1:])
        yield Row(name, "Smap", cost, painted / 1000,
                  f"{laid_out:.0f} ms for the layout, {painted:.0f} ms with painting, "
                  f"{worst:.0f} ms at worst")


def treemap(bench: Bench) -> Iterator[Row]:
    cost = bench.smap("treemap", bench.data("grants/nsf-mathematics-1976-2026.csv.gz"),
                      "--page", "1400x1050", "--set", "layout.hierarchy=program,state",
                      "--set", "layout.detail=all", repeats=1)
    yield from time_gestures(bench, cost, {"`treemap`, 31,702 awards, every leaf": "open"})


def many_grants(bench: Bench, count: int) -> Path:
    """New York's grants drawn again, with other amounts and eight times the recipients."""
    with gzip.open(bench.data("tables/federal-grants-new-york-2016.csv.gz"), "rt") as file:
        real = list(csv.DictReader(file))
    chance = random.Random(1)
    path = bench.folder / "grants.csv"
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(real[0]))
        writer.writeheader()
        for grant in chance.choices(real, k=count):
            amount = float(grant["fed_funding_amount"]) * chance.lognormvariate(0, 0.5)
            writer.writerow(grant | {
                "fed_funding_amount": round(amount),
                "recipient_name": f"{grant['recipient_name']} {chance.randrange(8)}"})
    return path


def dual_treemap(bench: Bench) -> Iterator[Row]:
    count = round(250_000 * bench.options.share)
    cost = bench.smap("dual-treemap", many_grants(bench, count), "--page", "1400x1050",
                      "--set", "left.hierarchy=maj_agency_cat,cfda_program_title",
                      "--set", "right.hierarchy=recipient_county_name,recipient_name",
                      "--set", "left.colour=recipient_type",
                      "--set", "right.colour=total_funding_amount",
                      "--show", "fed_funding_amount < 1e7", repeats=1)
    yield from time_gestures(bench, cost, {
        f"`dual-treemap`, {count:,} grants: a slider step": "slide=fed_funding_amount",
        "… a click that selects": "click=right",
        "… a selection by expression": "select=recipient_cd = #",
        "… a zoom": "zoom=left"})
