"""Generates corpora far larger than the real ones, in the real ones' words. Each record is spliced
from a few real records of one class, and keeps that class. Unlike a real corpus's, the vocabulary
of single words does not grow with the size."""

import csv
import random
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

import pandas as pd
from sklearn.feature_extraction.text import CountVectorizer

from .bench import Bench
from .maps import NSF

Parts = list[str]
Splice = Callable[[random.Random, list[Parts]], list[str]]


def generate(path: Path, columns: list[str], count: int, real: Iterable[tuple[str, Parts]],
             splice: Splice) -> Path:
    """`splice` makes a record's fields from the real records of its class."""
    classes: dict[str, list[Parts]] = defaultdict(list)
    for name, parts in real:
        classes[name].append(parts)
    names = [name for name, members in classes.items() for _ in members]
    chance = random.Random(1)
    draft = path.with_suffix(".part")
    with open(draft, "w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["id", "class", *columns])
        for number in range(count):
            name = chance.choice(names)
            writer.writerow([f"G{number}", name, *splice(chance, classes[name])])
    return draft.rename(path)


def read_abstracts(bench: Bench) -> pd.DataFrame:
    awards = pd.read_csv(bench.data(NSF), dtype=str).rename(columns={"program": "kind"})
    papers = pd.read_csv(bench.data("papers/arxiv-astro.csv.gz"), dtype=str)
    both = pd.concat([awards, papers.rename(columns={"category": "kind"})])
    both = both[["kind", "title", "abstract"]].dropna()
    return both.assign(abstract=both.abstract.str.replace("&lt;br/&gt;|<br/>|\n", " ", regex=True))


def titles(bench: Bench, count: int) -> Path:
    """The start of one computer-science title, and the end of another from the same venue."""
    def splice(chance: random.Random, members: list[Parts]) -> list[str]:
        first, second = chance.choice(members), chance.choice(members)
        return [" ".join(first[:chance.randint(1, len(first))] + second[len(second) // 2:])]

    path = bench.folder / f"titles-{count}.csv"
    if path.exists():
        return path
    real = pd.read_csv(bench.data("papers/dblp-titles.csv.gz"), dtype=str).dropna()
    return generate(path, ["title"], count, zip(real.venue, real.title.str.split()), splice)


def abstracts(bench: Bench, count: int) -> Path:
    """A title, and up to two sentences from each of four abstracts: some 200 words."""
    def splice(chance: random.Random, members: list[Parts]) -> list[str]:
        sources = chance.choices(members, k=4)
        starts = [chance.randrange(1, max(len(parts) - 1, 2)) for parts in sources]
        return [sources[0][0], " ".join(sentence for parts, start in zip(sources, starts)
                                        for sentence in parts[start:start + 2])]

    path = bench.folder / f"abstracts-{count}.csv"
    if path.exists():
        return path
    real = ((row.kind, [row.title, *re.split(r"(?<=\.)\s+", row.abstract.strip())])
            for row in read_abstracts(bench).itertuples())
    return generate(path, ["title", "abstract"], count, real, splice)


def keywords(bench: Bench, count: int) -> Path:
    """Of the 2,300 commonest words, up to twelve from two abstracts: as a paper has of MeSH."""
    def splice(chance: random.Random, members: list[Parts]) -> list[str]:
        first, second = chance.choice(members), chance.choice(members)
        return ["; ".join(dict.fromkeys(chance.sample(first, 8) + chance.sample(second, 4)))]

    path = bench.folder / f"keywords-{count}.csv"
    if path.exists():
        return path
    real = read_abstracts(bench)
    counter = CountVectorizer(stop_words="english", token_pattern="[a-z]{3,}", max_df=0.1,
                              max_features=2300, binary=True)
    words = counter.inverse_transform(counter.fit_transform(real.title + " " + real.abstract))
    rich = ((kind, sorted(some)) for kind, some in zip(real.kind, words) if len(some) >= 8)
    return generate(path, ["keywords"], count, rich, splice)
