"""The similarities and the documents' weights, against SciPy and scikit-learn."""

import numpy as np
from scipy.spatial.distance import cdist
from sklearn.feature_extraction.text import TfidfTransformer
from sklearn.metrics.pairwise import cosine_similarity

import harness

NOUNS = """
    apple river glacier violin tractor protein galaxy harbor lantern meadow orchid piano quartz
    rocket saddle temple umbrella volcano walnut zebra anchor bamboo canyon dolphin
""".split()


def random_rows(n_rows, n_columns, density, signed=False):
    random = np.random.default_rng(1)
    rows = random.uniform(-1 if signed else 0.1, 2, (n_rows, n_columns)).round(3)
    rows *= random.random(rows.shape) < density
    rows[np.arange(n_rows), random.integers(n_columns, size=n_rows)] = 1
    return rows


class Similarities(harness.TestCase):
    def strengths(self, table, n_items, steps):
        """Runs steps given as (plugin, parameters), and returns the links as a full matrix."""
        xml = "".join(
            f'<step id="{plugin}" plugin="{plugin}">'
            + "".join(f'<param name="{name}" value="{value}"/>' for name, value in params.items())
            + "</step>" for plugin, params in [("csv", {}), *steps, ("pca", {})])
        workflow = self.write("flow.xml", f'<workflow version="1">{xml}</workflow>')
        self.smap("run", workflow, self.write("in.csv", table), "-o", "out")
        found = np.zeros((n_items, n_items))
        for link in harness.read_csv(self.folder / "out" / "links.csv"):
            found[int(link["source"]), int(link["target"])] += float(link["weight"])
        return found + found.T

    def link_rows(self, rows, plugin, neighbours=0, **params):
        lines = [",".join(["id", *(f"f{k}" for k in range(rows.shape[1]))])]
        lines += [",".join(map(str, [i, *row])) for i, row in enumerate(rows)]
        steps = [("nodes", {"standardise": "false"}),
                 (plugin, {"neighbours": neighbours, **params})]
        return self.strengths("\n".join(lines) + "\n", len(rows), steps)

    def assert_links(self, found, expected, tolerance=1e-5):
        expected = np.maximum(expected, 0)
        np.fill_diagonal(expected, 0)
        self.assertGreater(np.count_nonzero(expected), len(expected))
        np.testing.assert_allclose(found, expected, atol=tolerance)

    def test_cosine(self):
        for rows in random_rows(70, 200, 0.03), random_rows(70, 9, 1, signed=True):
            self.assert_links(self.link_rows(rows, "cosine"), cosine_similarity(rows))

    def test_pruning(self):
        rows = random_rows(70, 9, 1, signed=True)
        cosines = cosine_similarity(rows) - np.eye(70)
        chosen = cosines >= np.sort(cosines)[:, [-3]]
        self.assert_links(self.link_rows(rows, "cosine", neighbours=3, threshold=0.7),
                          cosines * (chosen | chosen.T) * (cosines >= 0.7))

    def test_correlation(self):
        sparse, signed = random_rows(70, 100, 0.08), random_rows(70, 100, 0.03, signed=True)
        signed[::2] *= -1
        far_from_zero = random_rows(70, 9, 1).round(1) * 10 + 100000
        for rows in sparse, signed, far_from_zero:
            self.assert_links(self.link_rows(rows, "correlation"), np.corrcoef(rows))

    def test_jaccard(self):
        rows = random_rows(70, 60, 0.1)
        self.assert_links(self.link_rows(rows, "jaccard"), 1 - cdist(rows > 0, rows > 0, "jaccard"))

    def test_association_strength(self):
        present = (random_rows(70, 60, 0.1) > 0).astype(float)
        expected = present @ present.T / 60 / np.outer(present.mean(1), present.mean(1))
        self.assert_links(self.link_rows(present, "association-strength"), expected, 1e-4)

    def test_lsa(self):
        for rows in random_rows(120, 60, 0.1), random_rows(60, 120, 0.1):
            left, values, _ = np.linalg.svd(rows, full_matrices=False)
            self.assert_links(self.link_rows(rows, "lsa", dimensions=10, iterations=40),
                              cosine_similarity(left[:, :10] * values[:10]), 1e-4)

    def test_tf_idf(self):
        counts = np.ceil(random_rows(40, len(NOUNS), 0.2) * 2).astype(int)
        titles = (" and ".join(f"the {noun}" for noun in np.repeat(NOUNS, row)) for row in counts)
        table = "id,title\n" + "".join(f"{i},{title}\n" for i, title in enumerate(titles))
        steps = [("noun-phrases", {"drop-boilerplate": "false"}),
                 ("documents", {"min-records": 1, "max-share": 1}), ("cosine", {"neighbours": 0})]
        weights = TfidfTransformer(sublinear_tf=True).fit_transform(counts)
        self.assert_links(self.strengths(table, 40, steps), cosine_similarity(weights))


if __name__ == "__main__":
    harness.main()
