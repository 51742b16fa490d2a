"""What a step costs while a link filter is swept over the Supreme Court's citations."""

from collections.abc import Iterator

from .bench import SOURCE, Bench, Row
from .treemaps import time_gestures


def substrate(bench: Bench) -> Iterator[Row]:
    court = [bench.data("networks/supreme-court-cases.csv"),
             bench.data("networks/supreme-court-citations.txt"), "--page", "1400x1050"]
    designed = SOURCE / "workflows" / "substrates" / "supreme-court.xml"
    cost = bench.smap("substrate", *court, "--set", f"layout.file={designed}", repeats=1)
    yield from time_gestures(bench, cost, {
        "`substrate`, 216,738 links, all on: sweeping the year of both regions":
            "sweep=layout.others.year,landmarks.year",
        "… of the other cases alone": "sweep=layout.others.year",
        "… of the landmarks alone": "sweep=layout.landmarks.year"})
    cost = bench.smap("substrate", *court, repeats=1)
    yield from time_gestures(bench, cost, {
        "… in the proposed substrate": "sweep=layout.oxford_0.year"})
