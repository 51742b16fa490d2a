"""The workflows document-map and tmfdl, scored apart from the program's own metrics."""

import csv
import gzip
import re
import sys
from itertools import combinations
from math import log

import numpy as np
from scipy.spatial import cKDTree

import harness


def read_records(path):
    with gzip.open(path, "rt", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def neighbourhood_hit(items, records, column):
    """The share of each document's 10 nearest on the map that are of its class."""
    class_of = {record["id"]: record[column] for record in records}
    classes = np.array([class_of[item["id"]] for item in items])
    points = np.array([(float(item["x"]), float(item["y"])) for item in items])
    nearest = cKDTree(points).query(points, 11)[1]
    others = np.array([row[row != item][:10] for item, row in enumerate(nearest)])
    return (classes[others] == classes[:, None]).mean()


def mean_npmi(topics, records):
    """Over the pairs of each topic's top words, counted in the records' whole text."""
    top_words = [topic["top_words"].lower().split("; ") for topic in topics]
    users = {word: set() for words in top_words for word in words}
    for number, record in enumerate(records):
        text = f"{record['title']} {record['abstract']}".lower()
        for word in users.keys() & re.findall(r"\w+(?:-\w+)*", text):
            users[word].add(number)

    def npmi(a, b):
        both, n = len(a & b), len(records)
        return log(both * n / len(a) / len(b)) / -log(both / n) if both else -1

    return np.mean([npmi(users[a], users[b])
                    for words in top_words for a, b in combinations(words, 2)])


class RealData(harness.TestCase):
    def run_on(self, workflow, relative):
        path = self.real_data(relative, heavy=True)
        self.smap("run", workflow, path, "-o", "out")
        return harness.read_csv(self.folder / "out" / "items.csv"), read_records(path)

    def assert_reaches(self, figure, target):
        print(f"{self.id()}: {figure:.3f}", file=sys.stderr)
        self.assertGreaterEqual(figure, target)

    def test_grants_lie_by_division(self):
        items, records = self.run_on("document-map", "grants/nsf-2020.csv.gz")
        self.assertEqual(len(items), len(records))
        self.assert_reaches(neighbourhood_hit(items, records, "division"), 0.64)

    def test_papers_lie_by_category(self):
        items, records = self.run_on("document-map", "papers/arxiv-astro.csv.gz")
        self.assert_reaches(neighbourhood_hit(items, records, "category"), 0.755)

    def test_topics_are_coherent(self):
        topics, records = self.run_on("tmfdl", "grants/nsf-2020.csv.gz")
        self.assertEqual(len(topics), 50)
        self.assert_reaches(mean_npmi(topics, records), 0.19)


if __name__ == "__main__":
    harness.main()
