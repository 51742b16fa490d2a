"""The reductions against scikit-learn, SciPy and igraph."""

import random

import igraph
import numpy as np
from scipy.sparse.csgraph import shortest_path
from scipy.spatial import procrustes
from scipy.spatial.distance import pdist, squareform
from sklearn.datasets import load_digits
from sklearn.decomposition import PCA
from sklearn.manifold import TSNE, Isomap, trustworthiness
from threadpoolctl import threadpool_limits

import harness

DIGITS = load_digits().data[:400] + np.random.default_rng(1).uniform(0.1, 0.2, (400, 64))


def stress(points, ideal):
    ratio = pdist(points) / squareform(ideal, checks=False)
    return ((ratio * ratio.sum() / (ratio**2).sum() - 1) ** 2).sum()


def spring_energy(points, edges):
    """Fruchterman and Reingold's, for each pair, at the best scale."""
    distances = pdist(points)
    springs = (np.linalg.norm(points[edges[:, 0]] - points[edges[:, 1]], axis=1) ** 3).sum()
    return 1 / 3 - np.log(distances * (len(distances) / springs) ** (1 / 3)).mean()


class Reductions(harness.TestCase):
    def place(self, source, reduction, before):
        """The points, by numeric id."""
        self.write("flow.xml", f"""<workflow version="1"><step id="load" plugin="auto"/>{before}
            <step id="reduce" plugin="reduction/{reduction}"/></workflow>""")
        self.smap("run", "flow.xml", source, "-o", "out")
        return self.points()

    def points(self):
        rows = sorted(harness.read_csv(self.folder / "out/items.csv"), key=lambda r: int(r["id"]))
        return np.array([[float(row["x"]), float(row["y"])] for row in rows])

    def place_digits(self, reduction):
        lines = ["id," + ",".join(f"pixel{k}" for k in range(64))]
        lines += [f"{i}," + ",".join(map(str, row)) for i, row in enumerate(DIGITS)]
        nodes = '<step id="items" plugin="nodes"><param name="standardise" value="false"/></step>'
        return self.place(self.write("digits.csv", "\n".join(lines)), reduction, nodes)

    def place_graph(self, graph, reduction):
        lines = ["source,target"] + [f"{a},{b}" for a, b in graph.get_edgelist()]
        steps = '<step id="items" plugin="nodes"/><step id="similarity" plugin="links"/>'
        return self.place(self.write("links.csv", "\n".join(lines)), reduction, steps)

    def test_pca(self):
        expected = PCA(2, svd_solver="full").fit_transform(DIGITS)
        np.testing.assert_allclose(pdist(self.place_digits("pca")), pdist(expected), atol=0.01)

    def test_mds(self):
        graph = igraph.Graph.Famous("Zachary")
        hops = np.array(graph.distances(), float)
        expected = Isomap(n_neighbors=33, metric="precomputed").fit_transform(hops)
        np.testing.assert_allclose(pdist(self.place_graph(graph, "mds")), pdist(expected),
                                   atol=1e-4)

    def test_neighbour_embeddings(self):
        peer = trustworthiness(DIGITS, TSNE(random_state=0).fit_transform(DIGITS))
        self.assertGreater(trustworthiness(DIGITS, self.place_digits("tsne")), peer - 0.005)
        self.assertGreater(trustworthiness(DIGITS, self.place_digits("umap")), peer - 0.02)

    def test_sparse_stress_unfolds_a_lattice(self):
        points = self.place_graph(igraph.Graph.Lattice([50, 45], circular=False), "stress")
        truth = [(i % 50, i // 50) for i in range(50 * 45)]
        self.assertLess(procrustes(truth, points)[2], 0.01)

    def test_springs_by_tree_are_as_relaxed_as_igraphs(self):
        random.seed(1)
        graph = igraph.Graph.Watts_Strogatz(1, 1600, 3, 0.02)
        edges = np.array(graph.get_edgelist())
        peer = np.array(graph.layout_fruchterman_reingold(grid=False).coords)
        self.assertLess(spring_energy(self.place_graph(graph, "force-directed"), edges),
                        spring_energy(peer, edges) + 0.02)

    def test_stress_of_qh882(self):
        source = self.real_data("networks/qh882.csv")
        self.smap("run", "network-map", source, "--use", "reduce=stress", "-o", "out")
        edges = np.loadtxt(source, int, delimiter=",", skiprows=1) - 1
        hops = shortest_path(igraph.Graph(edges.tolist()).get_adjacency_sparse(), unweighted=True)
        self.assertLessEqual(stress(self.points(), hops), 18800)


if __name__ == "__main__":
    with threadpool_limits(1):
        harness.main()
