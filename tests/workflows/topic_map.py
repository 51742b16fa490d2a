"""The main job, judged from its files by Shapely and NumPy rather than by its own metrics."""

import json
import subprocess
import xml.etree.ElementTree as ElementTree

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point, shape

import harness

SVG_TEXT = "{http://www.w3.org/2000/svg}text"


class TopicMap(harness.TestCase):
    def make(self, *arguments, out="out"):
        self.smap("run", "topic-map", *arguments, "-o", out)
        self.result = self.folder / out
        self.items = harness.read_csv(self.result / "items.csv")
        self.xy, self.size = (np.array([[float(item[key]) for key in keys] for item in self.items])
                              for keys in (("x", "y"), ("width", "height")))

    def printed_labels(self):
        svg = ElementTree.parse(self.result / "map.svg")
        return [text.text for text in svg.iter(SVG_TEXT) if text.get("class") == "label"]

    def assert_guarantees(self):
        gap = np.abs(self.xy[:, None] - self.xy) - (self.size[:, None] + self.size) / 2
        self.assertFalse(np.triu((gap < 0).all(axis=2), 1).any())
        features = json.loads((self.result / "regions.geojson").read_text())["features"]
        countries = {str(f["properties"]["cluster"]): shape(f["geometry"]) for f in features}
        for country in countries.values():
            self.assertTrue(country.is_valid)
            self.assertEqual(country.geom_type, "Polygon")
        for item, point in zip(self.items, self.xy):
            self.assertEqual([c for c, land in countries.items() if land.covers(Point(point))],
                             [item["cluster"]])
        self.assertCountEqual(self.printed_labels(), [item["label"] for item in self.items])

    def test_the_sample(self):
        small = ["--set", "rank.count=200", "--page", "800x600", "--export", "pdf"]
        self.make(*small, "--threads", "1")
        self.assert_guarantees()
        self.assertIn("synthetic", (self.result / "map.svg").read_text())
        pdf = subprocess.check_output(["pdftotext", self.result / "map.pdf", "-"], text=True)
        self.assertIn(self.items[0]["label"].split()[0], pdf)
        self.make(*small, "--threads", "3", "--use", "layout=node-link", out="other")
        self.assertEqual((self.folder / "out" / "items.csv").read_bytes(),
                         (self.result / "items.csv").read_bytes())

    def test_an_overlay_may_come_before_the_guarantees(self):
        for overlay in ("heatmap", "choropleth", "symbols", "cartogram"):
            self.make("--set", "rank.count=60", "--page", "400x300", "--add", f"{overlay}@layout")
            figures = self.metrics()
            self.assertEqual((figures["items-abroad"], figures["exclaves"]), (0, 0))
            self.assertTrue(np.isnan(figures["colour-difference"]))
            np.testing.assert_equal(figures["unprinted-labels"],
                                    np.nan if overlay == "cartogram" else 0)

    def test_the_legend_keeps_a_node_s_name_whole(self):
        self.write("in.csv", 'source,target\n"Doe, A.",B\n"Doe, A.",C\n"Doe, A.",D\n')
        self.smap("run", "network-map", "in.csv", "-o", "out", "--page", "800x600")
        texts = ElementTree.parse(self.folder / "out" / "map.svg").iter(SVG_TEXT)
        self.assertIn("Doe, A.", [text.text for text in texts if text.get("class") == "legend"])

    def test_the_shortest_workflow_needs_no_further_steps(self):
        plugins = "auto noun-phrases relevance cosine leiden tsne inflate countries".split()
        steps = "".join(f'<step id="{name}" plugin="{name}"/>' for name in plugins)
        self.write("w.xml", f'<workflow version="1">{steps}<require metric="exclaves" max="0"/>'
                   '<require metric="overlapping-pairs" max="0"/></workflow>')
        self.smap("run", "w.xml", "-o", "out", "--set", "relevance.count=150", "--page", "400x300")
        self.assertEqual(self.metrics()["items-abroad"], 0)

    def test_degenerate_input_gives_a_small_map(self):
        record = "Coral reef ecology,We study coral reefs and the ocean chemistry of lagoons.\n"
        for count in (1, 40):
            self.write("in.csv", "title,abstract\n" + record * count)
            self.make("in.csv", "--page", "400x300")
            self.assert_guarantees()

    def test_unusable_input_gives_a_clear_message(self):
        for contents, words in [("", "empty"), ("title,abstract\n", "no records"),
                                ("id,amount\n1,5\n2,7\n", "'columns'")]:
            said = self.smap("run", "topic-map", self.write("in.csv", contents), status=1).stderr
            self.assertIn(words, said)

    def test_users_text_stays_text(self):
        labels = ["<b>bold</b> & co", "=SUM(A1)", 'say "cheese"', "]]></text>", "量子 計算"]
        rows = "".join('{},"{}"\n'.format(i, "; ".join(labels).replace('"', '""')) for i in (1, 2))
        self.make(self.write("in.csv", "id,keywords\n" + rows), "--use", "terms=keywords", "--use",
                  "rank=tf", "--title", "<i>\x01&", "--page", "400x300")
        self.assertLessEqual(set(labels[1:3] + labels[4:]), set(self.printed_labels()))
        self.assertIn("'=SUM(A1)", [item["label"] for item in self.items])
        self.assertEqual(ElementTree.parse(self.result / "map.svg").find("{*}title").text, "<i> &")

    def test_the_nsf_awards(self):
        self.make(self.real_data("grants/nsf-2020.csv.gz", heavy=True), "--add", "choropleth",
                  "--set", "choropleth.column=amount", "--select", "state = 'CA'")
        self.assert_guarantees()
        self.assertEqual(len(self.items), 1000)
        extent = (self.xy + self.size / 2).max(axis=0) - (self.xy - self.size / 2).min(axis=0)
        self.assertGreaterEqual(self.size.prod(axis=1).sum() / extent.prod(), 0.40)
        self.assertAlmostEqual(np.divide(*np.ptp(self.xy, axis=0)) / (4 / 3), 1, delta=0.15)

        row = {item["id"]: i for i, item in enumerate(self.items)}
        partners = [[] for _ in row]
        for link in harness.read_csv(self.result / "links.csv"):
            for a, b in (("source", "target"), ("target", "source")):
                partners[row[link[a]]].append((-float(link["weight"]), row[link[b]]))
        nearest = cKDTree(self.xy).query(self.xy, 11)[1]
        self.assertGreaterEqual(np.mean([np.mean([other in near for _, other in sorted(links)[:10]])
                                         for links, near in zip(partners, nearest) if links]), 0.40)

        # California had 952,128,368 dollars; the few awards with no mapped term are left out.
        shown = sum(float(mark["value"]) for mark in harness.read_csv(self.result / "marks.csv"))
        self.assertTrue(0.98 < shown / 952_128_368 < 1 + 1e-9, shown)


harness.main()
