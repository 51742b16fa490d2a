"""Maps a table of overlapping Gaussian blobs, for comparisons with SciPy and scikit-learn."""

import harness
import numpy as np

N_POINTS = 240


def step(name, plugin, **params):
    settings = "".join(f'<param name="{key.replace("_", "-")}" value="{value}"/>'
                       for key, value in params.items())
    return f'<step id="{name}" plugin="{plugin}">{settings}</step>'


class TestCase(harness.TestCase):
    def setUp(self):
        super().setUp()
        random = np.random.default_rng(1)
        self.classes = random.integers(5, size=N_POINTS)
        centres = 1.5 * random.normal(size=(5, 6))
        self.features = (centres[self.classes] + random.normal(size=(N_POINTS, 6))).round(4)
        rows = [",".join(map(str, [f"p{i}", f"class {self.classes[i]}", *self.features[i]]))
                for i in range(N_POINTS)]
        self.write("points.csv", "\n".join(["id,class,a,b,c,d,e,f", *rows]))

    def map(self, *steps):
        """Sets self.points, self.clusters and self.weights, and returns the figures."""
        start = [step("load", "auto"), step("items", "nodes", standardise="false"),
                 step("similarity", "cosine", neighbours=25), step("reduce", "pca")]
        self.write("w.xml", f'<workflow version="1">{"".join([*start, *steps])}</workflow>')
        self.smap("run", "w.xml", "points.csv", "-o", "out")
        items = harness.read_csv(self.folder / "out/items.csv")
        self.points = np.array([[float(item["x"]), float(item["y"])] for item in items])
        self.clusters = np.array([int(item["cluster"]) for item in items])
        self.weights = np.zeros((N_POINTS, N_POINTS))
        for link in harness.read_csv(self.folder / "out/links.csv"):
            a, b = int(link["source"][1:]), int(link["target"][1:])
            self.weights[a, b] = self.weights[b, a] = float(link["weight"])
        return self.metrics()
