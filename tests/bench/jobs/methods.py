"""Single methods against their peers. Both sides get the same words, graph or boxes, and are timed
without their reading and writing."""

import itertools
import re
from collections.abc import Iterator

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import shortest_path
from sklearn.datasets import dump_svmlight_file
from sklearn.feature_extraction.text import CountVectorizer, TfidfVectorizer

from .bench import Bench, Row
from .maps import NSF

Array = NDArray[np.float64]
POINTS_PER_INCH = 72

GIVEN_WORDS = """<step id="load" plugin="csv"/><step id="terms" plugin="words">
  <param name="drop-boilerplate" value="false"/><param name="stop-words" value="none"/></step>"""
EVERY_WORD = """<param name="min-records" value="1"/><param name="max-share" value="1"/>"""


def prepare_words(bench: Bench, most: int | None) -> list[str]:
    """Each award as the words of it that count, in words.csv."""
    awards = pd.read_csv(bench.data(NSF), dtype=str).fillna("")
    texts = (awards.title + ". " + awards.abstract).str.replace("&lt;br/&gt;|<br/>", " ",
                                                                regex=True)
    counter = CountVectorizer(stop_words="english", token_pattern="[a-z]{3,}", min_df=5, max_df=0.5,
                              max_features=most).fit(texts)
    split = counter.build_analyzer()
    kept = [" ".join(word for word in split(text) if word in counter.vocabulary_) for text in texts]
    kept = [text for text in kept if text]
    pd.DataFrame({"id": range(len(kept)), "title": kept}).to_csv(bench.folder / "words.csv",
                                                                 index=False)
    return kept


def mean_distance(vectors: sparse.csr_matrix, codebook: Array) -> float:
    """From vectors of length 1 to their nearest units."""
    squared = 1 + (codebook**2).sum(axis=1) - 2 * (vectors @ codebook.T)
    return float(np.sqrt(np.maximum(squared.min(axis=1), 0)).mean())


def read_codebook(bench: Bench, words: list[str]) -> Array:
    """Smap's, with its columns in the order of `words`."""
    names = pd.read_csv(bench.result / "model-positions-features.csv", keep_default_na=False).name
    assert sorted(names) == sorted(words), "Smap did not take the words as they were given"
    stored = np.load(bench.result / "model-positions-codebook.npy")
    if stored.dtype.names:
        stored = sparse.coo_matrix((stored["value"], (stored["row"], stored["column"]))).toarray()
    return np.asarray(stored[:, pd.Index(names).get_indexer(words)])


def som(bench: Bench) -> Iterator[Row]:
    weighting = TfidfVectorizer(sublinear_tf=True)
    vectors = weighting.fit_transform(prepare_words(bench, 2300))
    # The peer's neighbourhood ends at a deviation of 0.15 cells.
    for search in ("local", "exact"):
        cost = bench.smap(f"""{GIVEN_WORDS}<step id="items" plugin="documents">{EVERY_WORD}</step>
            <step id="reduce" plugin="som"><param name="width" value="50"/>
              <param name="epochs" value="10"/><param name="radius" value="0.15"/>
              <param name="search" value="{search}"/></step>""", "words.csv")
        codebook = read_codebook(bench, list(weighting.get_feature_names_out()))
        yield Row(f"batch SOM, {search} search", "Smap", cost, cost.steps["reduce"],
                  f"mean distance {mean_distance(vectors, codebook):.3f}")
    if bench.has_peer("sparse-bsom", bench.options.sparse_bsom):
        dump_svmlight_file(vectors, np.zeros(vectors.shape[0]), str(bench.folder / "vectors"))
        command = [bench.options.sparse_bsom.resolve(), "-i", "vectors", "-x", 50, "-y", 50,
                   "-n", 6,
                   "-o", "codebook"]
        idle, cost = bench.run(*command, "-T", 0), bench.run(*command, "-T", 10)
        stored = np.fromfile(bench.folder / "codebook", np.uint8)[-2500 * 2300 * 4:]
        error = mean_distance(vectors, stored.view(np.float32).reshape(2500, 2300).astype(float))
        yield Row("", "sparse-bsom", cost, cost.seconds - idle.seconds,
                  f"mean distance {error:.3f}")


def npmi(texts: list[str], topics: list[list[str]]) -> str:
    """Of each topic's ten top words, counted over records."""
    words = sorted({word for topic in topics for word in topic[:10]})
    present = CountVectorizer(vocabulary=words, binary=True).transform(texts)
    share = (present.T @ present).toarray() / len(texts)
    pairs = [pair for topic in topics
             for pair in itertools.combinations(map(words.index, topic[:10]), 2)]
    values = [np.log(share[a, b] / share[a, a] / share[b, b]) / -np.log(share[a, b])
              if share[a, b] else -1 for a, b in pairs]
    return f"NPMI {np.mean(values):.3f}"


def lda(bench: Bench) -> Iterator[Row]:
    texts = prepare_words(bench, None)
    tokens = sum(text.count(" ") + 1 for text in texts)
    cost = bench.smap(f'{GIVEN_WORDS}<step id="items" plugin="lda">{EVERY_WORD}</step>',
                      "words.csv")
    topics = [words.split("; ") for words in pd.read_csv(bench.result / "items.csv").top_words]
    yield Row(f"LDA, {tokens / 1e6:.1f} million tokens", "Smap", cost, cost.steps["items"],
              npmi(texts, topics))
    if bench.has_peer("MALLET", bench.options.mallet):
        mallet = bench.options.mallet.resolve()
        (bench.folder / "lines").write_text(
            "".join(f"{i} - {text}\n" for i, text in enumerate(texts)))
        bench.run(mallet, "import-file", "--input", "lines", "--output", "corpus",
                  "--keep-sequence")
        command = [mallet, "train-topics", "--input", "corpus", "--num-topics", 50,
                   "--random-seed", 1,
                   "--num-threads", bench.options.threads, "--output-topic-keys", "keys"]
        idle = bench.run(*command, "--num-iterations", 0)
        cost = bench.run(*command, "--num-iterations", 200)
        keys = (bench.folder / "keys").read_text().splitlines()
        yield Row("", "MALLET", cost, cost.seconds - idle.seconds,
                  npmi(texts, [line.split("\t")[2].split() for line in keys]))


def neato(bench: Bench, graph: str, *options: str) -> tuple[Row, Array]:
    """Its nodes are 0, 1, 2... in that order. What it takes to read and write them is taken off."""
    (bench.folder / "graph.dot").write_text(graph)
    cost = bench.run("neato", *options, "-Tplain", "-o", "plain", "graph.dot")
    lines = (bench.folder / "plain").read_text().splitlines()
    points = np.array([line.split()[2:4] for line in lines if line.startswith("node")], float)
    (bench.folder / "placed.dot").write_text(re.sub(r"\b(\d+);", r'\1 [pos="\1,0"];', graph))
    idle = bench.run("neato", "-n2", "-Tplain", "-o", "plain", "placed.dot")
    return Row("", "neato", cost, cost.seconds - idle.seconds), points * float(POINTS_PER_INCH)


def stress(bench: Bench) -> Iterator[Row]:
    path = bench.data("networks/qh882.csv")
    cost = bench.smap("""<step id="load" plugin="auto"/><step id="items" plugin="nodes"/>
        <step id="similarity" plugin="links"/><step id="reduce" plugin="stress"/>""", path)
    items = pd.read_csv(bench.result / "items.csv")
    ends = [pd.Index(items.id).get_indexer(column) for column in pd.read_csv(path).values.T]
    links = sparse.coo_matrix((np.ones(len(ends[0])), ends), (len(items), len(items)))
    hops = shortest_path(links, directed=False, unweighted=True)
    yield Row("stress layout, qh882", "Smap", cost, cost.steps["reduce"],
              f"stress {bench.measures().stress(items[['x', 'y']].values, hops):,.0f}")
    if bench.has_peer("Graphviz", "neato"):
        nodes = " ".join(f"{i};" for i in range(len(items)))
        edges = " ".join(f"{a} -- {b} []" for a, b in zip(*ends))
        row, points = neato(bench, f"graph {{ node [shape=point]; {nodes} {edges} }}")
        row.quality = f"stress {bench.measures().stress(points, hops):,.0f}"
        yield row


def overlap(bench: Bench) -> Iterator[Row]:
    boxes = pd.read_csv(bench.data("overlap/root.csv"))
    before, sizes = boxes[["x", "y"]].values, boxes[["width", "height"]].values

    def judge(after: Array) -> str:
        measures = bench.measures()
        area = measures.hull_area(after, sizes) / measures.hull_area(before, sizes)
        # Graphviz writes five digits.
        return (f"area {area:.2f}, neighbours kept {measures.neighbours_kept(before, after):.3f}, "
                f"edge spread {measures.edge_spread(before, after):.2f}, "
                f"{measures.overlapping_pairs(after, sizes, slack=0.5)} overlaps")

    cost = bench.smap("""<step id="load" plugin="auto"/><step id="items" plugin="nodes"/>
        <step id="reduce" plugin="given"/><step id="labels" plugin="boxes"/>
        <step id="overlap" plugin="inflate"/>""", bench.data("overlap/root.csv"))
    yield Row("overlap removal, root", "Smap", cost, cost.steps["overlap"],
              judge(pd.read_csv(bench.result / "items.csv")[["x", "y"]].values))
    if bench.has_peer("Graphviz", "neato"):
        nodes = " ".join(f'{i} [pos="{x},{y}", width={width}, height={height}]'
                         for i, (x, y, width, height)
                         in enumerate(np.hstack([before, sizes / POINTS_PER_INCH])))
        shape = 'node [shape=box, fixedsize=true, label=""]'
        row, after = neato(bench, f"graph {{ {shape}; {nodes} }}",
                           "-n", "-Goverlap=prism", "-Goverlap_scaling=0", "-Gsep=+0")
        row.program, row.quality = "Graphviz PRISM", judge(after)
        yield row
