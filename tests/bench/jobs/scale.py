"""Maps of the size of MEDLINE and DBLP, on generated records."""

from collections.abc import Iterator

import pandas as pd

from . import corpora
from .bench import Bench, Row


def own_figures(bench: Bench) -> dict[str, float]:
    return dict(pd.read_csv(bench.result / "metrics.csv")[["metric", "value"]].values)


def som(bench: Bench) -> Iterator[Row]:
    count, side = round(2_153_769 * bench.options.share), round(275 * bench.options.share**0.5)
    cost = bench.smap(f"""<step id="load" plugin="csv"/><step id="terms" plugin="keywords"/>
        <step id="items" plugin="documents"><param name="weighting" value="binary"/></step>
        <step id="reduce" plugin="som"><param name="width" value="{side}"/>
          <param name="settling" value="10"/></step>
        <step id="error" plugin="som-error"/>""", corpora.keywords(bench, count), repeats=1)
    yield Row(f"SOM of {side} × {side}, {count:,} documents", "Smap", cost, cost.seconds,
              "by its own measures: mean distance {quantisation-error:.4f}, falling by "
              "{last-epoch-gain:.3%} in the last epoch; {local-search-excess:.2%} more by the "
              "local search; topographic error {topographic-error:.2f}".format(
                  **own_figures(bench)))


def gmap(bench: Bench) -> Iterator[Row]:
    count = round(2_184_720 * bench.options.share)
    cost = bench.smap("gmap", corpora.titles(bench, count), repeats=1)
    yield Row(f"`gmap`, {count:,} titles", "Smap", cost, cost.seconds,
              "{overlapping_pairs} overlaps, {countries} countries in {pieces} pieces".format(
                  **bench.score(bench.result)))


def document_map(bench: Bench) -> Iterator[Row]:
    count = round(1_000_000 * bench.options.share)
    path = corpora.abstracts(bench, count)
    cost = bench.smap("document-map", path, repeats=1)
    points = pd.read_csv(bench.result / "items.csv", usecols=["x", "y"]).values
    classes = pd.factorize(pd.read_csv(path, usecols=["class"])["class"])[0]
    yield Row(f"`document-map`, {count:,} abstracts", "Smap", cost, cost.seconds,
              f"hit {bench.measures().neighbourhood_hit(points, classes):.3f} "
              f"among {classes.max() + 1} classes")
