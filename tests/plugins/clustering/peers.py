"""The geometric clusterings against SciPy and scikit-learn."""

import harness
import numpy as np
import point_cloud
from point_cloud import step
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import cdist
from sklearn.cluster import KMeans
from sklearn.metrics import adjusted_rand_score
from sklearn.preprocessing import normalize


class Peers(point_cloud.TestCase):
    def test_hierarchical_is_scipy_s(self):
        for method in ("ward", "average", "complete"):
            for space, count in (("features", 4), ("features", 40), ("positions", 15)):
                with self.subTest(method=method, space=space, count=count):
                    self.map(step("c", "hierarchical", linkage=method, space=space, clusters=count))
                    rows = normalize(self.features) if space == "features" else self.points
                    expected = fcluster(linkage(rows, method), count, "maxclust")
                    self.assertEqual(adjusted_rand_score(expected, self.clusters), 1)

    def test_k_means_is_as_tight_as_scikit_learn_s(self):
        for count in (5, 12):
            self.map(step("c", "k-means", clusters=count, normalise="never"))
            centres = [self.features[self.clusters == c + 1].mean(axis=0) for c in range(count)]
            squares = cdist(self.features, centres, "sqeuclidean")
            np.testing.assert_array_equal(squares.argmin(axis=1) + 1, self.clusters)
            peer = KMeans(count, n_init=10, random_state=0).fit(self.features)
            self.assertLess(squares.min(axis=1).sum(), 1.03 * peer.inertia_)


if __name__ == "__main__":
    harness.main()
