"""The quality metrics against scikit-learn, SciPy and their formulas in NumPy."""

import itertools

import harness
import numpy as np
import point_cloud
from point_cloud import step
from scipy.optimize import minimize_scalar
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import pdist, squareform
from scipy.stats import entropy
from sklearn import metrics
from sklearn.manifold import trustworthiness
from sklearn.neighbors import kneighbors_graph

CLUSTER = step("cluster", "leiden", resolution=2)


def least_stress(points, ideal):
    ideal = squareform(ideal, checks=False)
    ratios = (pdist(points) / ideal)[np.isfinite(ideal)]
    return minimize_scalar(lambda scale: ((scale * ratios - 1) ** 2).sum()).fun


class Points(point_cloud.TestCase):
    def compare(self, found, expected):
        for name, value in expected.items():
            np.testing.assert_allclose(found[name], value, rtol=1e-4, err_msg=name)

    def measure(self, *plugins):
        return self.map(CLUSTER, *(step(plugin, "metric/" + plugin) for plugin in plugins))

    def test_clusters(self):
        found = self.measure("nmi", "adjusted-rand", "coherence", "modularity")
        table = metrics.cluster.contingency_matrix(self.classes, self.clusters)
        strengths = self.weights.sum(axis=0)
        surplus = self.weights - np.outer(strengths, strengths) / strengths.sum()
        self.compare(found, {
            "nmi": metrics.normalized_mutual_info_score(self.classes, self.clusters),
            "adjusted-rand": metrics.adjusted_rand_score(self.classes, self.clusters),
            "coherence": table.max(axis=0).sum() / table.sum(),
            "modularity": surplus[self.clusters[:, None] == self.clusters].sum() / strengths.sum(),
            "record-nmi": found["nmi"],
        })

    def test_neighbourhoods(self):
        found = self.measure("trustworthiness", "neighbourhood-hit", "precision-recall",
                             "links-near", "uniformity")
        near = kneighbors_graph(self.points, 10).toarray() > 0
        linked = self.weights > 0
        strongest = self.weights >= np.sort(self.weights)[:, [-10]]
        self.compare(found, {
            "trustworthiness":
                trustworthiness(self.features, self.points, n_neighbors=10, metric="cosine"),
            "neighbourhood-hit": (self.classes[:, None] == self.classes)[near].mean(),
            "precision": linked[near].mean(),
            "recall": ((linked & near).sum(axis=1) / linked.sum(axis=1)).mean(),
            "links-near": near[strongest].mean(),
            "entropy": entropy(np.histogram2d(*self.points.T, bins=15)[0].ravel(), base=2),
        })

    def test_stress(self):
        found = self.measure("stress", "distortion")
        by_similarity = -np.log(0.99 * self.weights / self.weights.max() + 0.01)
        self.compare(found, {
            "stress": least_stress(self.points, np.maximum(by_similarity, 0.1)),
            "distortion": least_stress(self.points, shortest_path(self.weights, unweighted=True)),
        })

    def test_a_sample_estimates_the_whole(self):
        whole = self.measure("distortion", "trustworthiness")
        part = self.map(CLUSTER, step("d", "distortion", sample=80),
                        step("t", "trustworthiness", sample=80))
        # Over seeds, the trustworthiness of 80 items has a standard deviation of 1.5%.
        for name, tolerance in (("distortion", 0.1), ("trustworthiness", 0.05)):
            self.assertNotEqual(part[name], whole[name])
            np.testing.assert_allclose(part[name], whole[name], rtol=tolerance)


class Words(harness.TestCase):
    """Records of three classes, each of which favours five of the words."""

    WORDS = np.array("comet orbit planet galaxy nebula gene protein enzyme tissue neuron "
                     "tariff market wage budget pension".split())

    def setUp(self):
        super().setUp()
        random = np.random.default_rng(1)
        self.classes = random.choice(3, size=900, p=[0.45, 0.35, 0.2])
        odds = np.where(self.classes[:, None] == np.arange(15) // 5, 0.7, 0.04)
        self.uses = random.random(odds.shape) < odds
        rows = [f"{i},{' '.join(random.permutation(self.WORDS[used]))},class {self.classes[i]}"
                for i, used in enumerate(self.uses)]
        self.write("records.csv", "\n".join(["id,title,class", *rows]))

    def measure(self, *steps):
        start = step("load", "auto") + step("terms", "words", drop_boilerplate="false")
        self.write("w.xml", f'<workflow version="1">{start}{"".join(steps)}</workflow>')
        self.smap("run", "w.xml", "records.csv", "-o", "out")
        return self.metrics()

    def test_topicality_and_coverage(self):
        found = self.measure(step("rank", "tf"), step("t", "topicality"), step("c", "coverage"))

        def divergence(classes):
            sizes = np.bincount(classes)
            return np.mean([entropy(np.bincount(classes[used], minlength=3), sizes, base=2)
                            for used in self.uses.T])

        random = np.random.default_rng(2)
        chance = np.mean([divergence(random.permutation(self.classes)) for _ in range(100)])
        self.assertAlmostEqual(found["topicality"], divergence(self.classes) - chance,
                               delta=chance / 2)
        self.assertAlmostEqual(found["coverage"], (self.uses.sum(axis=1) >= 3).mean(), 5)

    def test_npmi_of_the_planted_topics(self):
        found = self.measure(step("topics", "lda", topics=3),
                             step("npmi", "npmi", **{"top-words": 5}))
        both = self.uses.T.astype(float) @ self.uses / len(self.uses)
        scores = [np.log(both[a, b] / both[a, a] / both[b, b]) / -np.log(both[a, b])
                  for a, b in itertools.combinations(range(15), 2) if a // 5 == b // 5]
        self.assertAlmostEqual(found["npmi"], np.mean(scores), 5)


if __name__ == "__main__":
    harness.main()
