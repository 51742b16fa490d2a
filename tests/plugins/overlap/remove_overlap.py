"""The workflow remove-overlap, from file to file."""

import numpy as np

import harness
from placement_measures import measure, read_boxes

HEADER = "id,label,x,y,width,height\n"


class RemoveOverlap(harness.TestCase):
    def run_on(self, path, method="inflate"):
        self.smap("run", "remove-overlap", path, "--use", f"overlap={method}", "-o", "out")
        before, sizes = read_boxes(path)
        after, new_sizes = read_boxes(self.folder / "out" / "items.csv")
        np.testing.assert_array_equal(new_sizes, sizes)
        return before, after, sizes

    def test_figures_agree_with_scipy(self):
        boxes = np.random.default_rng(1).random((120, 4)) * [600, 400, 70, 25]
        rows = (f"{i},box {i},{','.join(map(str, box))}\n" for i, box in enumerate(boxes))
        path = self.write("boxes.csv", HEADER + "".join(rows))
        for method in ("inflate", "prism", "carve", "scale"):
            expected = measure(*self.run_on(path, method))
            self.assertEqual(expected["overlapping-pairs"], 0)
            for name, value in expected.items():
                self.assertAlmostEqual(self.metrics()[name], value, msg=f"{method}: {name}")

    def test_a_sparse_drawing_keeps_its_scale(self):
        path = self.write("sparse.csv", HEADER + "a,A,0.1,0,30,10\nb,B,9000,7000.3,0,0\n")
        before, after, _ = self.run_on(path)
        np.testing.assert_array_equal(after, before)

    def test_runs_with_no_input(self):
        self.smap("run", "remove-overlap", "-o", "out")
        self.assertGreater(self.metrics()["edge-spread"], 0)
        self.assertIn("synthetic", (self.folder / "out" / "map.svg").read_text())

    def test_a_bad_size_is_named(self):
        for size in ("-1", "", "wide"):
            path = self.write("bad.csv", HEADER + f"a,A,0,0,3,3\nb,B,1,1,{size},3\n")
            done = self.smap("run", "remove-overlap", path, "-o", "out", status=1)
            self.assertIn(f"item 'b' has '{size}' in the column 'width'", done.stderr)

    def test_inflate_beats_graphviz_on_real_layouts(self):
        files = sorted(self.real_data("overlap", heavy=True).glob("*.csv"))
        figures = [measure(*self.run_on(path)) for path in files]
        self.assertEqual([each["overlapping-pairs"] for each in figures], [0] * 7)
        # The bounds are the means of Graphviz's PRISM, as in docs/overlap.md.
        self.assertGreater(np.mean([each["neighbours-kept"] for each in figures]), 0.804)
        self.assertLess(np.mean([each["hull-area-ratio"] for each in figures]), 2.05)


if __name__ == "__main__":
    harness.main()
