"""Whole maps, from file to figure, against the scripts that people use today."""

from collections.abc import Iterator

from .bench import Bench, Row

NSF = "grants/nsf-2020.csv.gz"


def topic_map(bench: Bench) -> Iterator[Row]:
    cost = bench.smap("topic-map", bench.data(NSF))
    scores = bench.score(bench.result, bench.data(NSF), "division")
    yield Row("`topic-map`", "Smap", cost, cost.seconds,
              "topicality {topicality}, coverage {coverage}, links near {links_near}, "
              "{overlapping_pairs} overlaps".format(**scores))
    if bench.has_peer("Graphviz", "gvmap"):
        cost = bench.run(bench.tool("peer-topic-map"), bench.data(NSF), "peer")
        yield Row("", "scikit-learn, igraph, gvmap", cost, cost.seconds)


def document_map(bench: Bench) -> Iterator[Row]:
    def hit(result: str) -> str:
        scores = bench.score(bench.folder / result, bench.data(NSF), "division")
        return f"hit {scores['neighbourhood_hit']:.3f}"

    cost = bench.smap("document-map", bench.data(NSF))
    yield Row("`document-map`", "Smap", cost, cost.seconds, hit("result"))
    if bench.has_peer("The peer script", bench.tool("peer-document-map")):
        cost = bench.run(bench.tool("peer-document-map"), bench.data(NSF), "peer")
        yield Row("", "scikit-learn", cost, cost.seconds, hit("peer"))
