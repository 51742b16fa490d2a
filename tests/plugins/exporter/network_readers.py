"""What igraph, Graphviz and a plain reading make of the exported networks."""

import csv
import html
import json
import subprocess
from xml.etree import ElementTree

import igraph

import harness

WORKFLOW = '<workflow version="1"><step id="load" plugin="auto"/>' \
           '<step id="items" plugin="nodes"/><step id="similarity" plugin="links"/>' \
           '<step id="cluster" plugin="leiden"/><step id="reduce" plugin="reduction/given"/>' \
           '</workflow>'

LABELS = ['<b>R&D</b> &amp; "more"', "=1+1", "\\N \\l ends\\", "Zürich; 東京, 'x'", "two\nlines",
          "-> } node ["]
IDS = ['q"', "007", "back\\", "a&b", "graph", "7"]
LINKS = [(0, 1, 2.5), (0, 2, 1e-7), (1, 2, 3), (3, 4, 1), (3, 5, 1), (4, 5, 2)]


class NetworkReaders(harness.TestCase):
    def setUp(self):
        super().setUp()
        with open(self.folder / "nodes.csv", "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("id", "label", "x", "y", "shape"), *(
                (IDS[i], LABELS[i], 100 * i, 10 * i * i, "no <shape>") for i in range(6))])
        with open(self.folder / "links.csv", "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("source", "target", "weight"), *(
                (IDS[a], IDS[b], weight) for a, b, weight in LINKS)])

    def export(self, name):
        self.smap("run", self.write("map.xml", WORKFLOW), "nodes.csv", "links.csv", "-o", "out",
                  "--export", name)
        return self.folder / "out"

    def test_graphml(self):
        graph = igraph.Graph.Read_GraphML(str(self.export("graphml") / "map.graphml"))
        self.assertEqual(graph.vs["label"], LABELS)
        self.assertEqual(graph.vs["y"], [10 * i * i for i in range(6)])
        self.assertEqual(graph.vs["cluster"], [1, 1, 1, 2, 2, 2])
        self.assertEqual(graph.vs["shape"], ["no <shape>"] * 6)
        self.assertEqual([(*edge.tuple, edge["weight"]) for edge in graph.es], LINKS)

    def test_gexf(self):
        root = ElementTree.parse(self.export("gexf") / "map.gexf")
        self.assertEqual([(node.get("id"), node.get("label"), node.find("{*}position").get("y"))
                          for node in root.iterfind(".//{*}node")],
                         [(IDS[i], LABELS[i], str(-10 * i * i)) for i in range(6)])
        self.assertEqual([(edge.get("source"), edge.get("target"), float(edge.get("weight")))
                          for edge in root.iterfind(".//{*}edge")],
                         [(IDS[a], IDS[b], weight) for a, b, weight in LINKS])

    def test_dot(self):
        done = subprocess.run(["dot", "-Tsvg", self.export("dot") / "map.dot"], check=True,
                              capture_output=True, text=True)
        self.assertEqual(done.stderr, "")
        drawing = ElementTree.fromstring(done.stdout)
        texts = [node.findall("{*}text") for node in drawing.iterfind(".//{*}g[@class='node']")]
        self.assertEqual(["\n".join(line.text for line in lines) for lines in texts], LABELS)
        self.assertEqual(len(drawing.findall(".//{*}g[@class='edge']")), len(LINKS))
        # SVG's y grows downwards, as Smap's does.
        self.assertAlmostEqual(float(texts[5][0].get("y")) - float(texts[0][0].get("y")), 250, 1)
        self.assertAlmostEqual(float(texts[5][0].get("x")) - float(texts[0][0].get("x")), 500, 1)

    def test_vosviewer(self):
        result = self.export("vosviewer")
        network = json.loads((result / "vosviewer.json").read_text())["network"]
        self.assertEqual([(item["id"], html.unescape(item["label"]), item["y"], item["cluster"])
                          for item in network["items"]],
                         [(IDS[i], LABELS[i], -10 * i * i, 1 + i // 3) for i in range(6)])
        self.assertNotIn("<", network["items"][0]["label"])
        lines = (result / "vosviewer-map.txt").read_text().splitlines()
        rows = list(csv.DictReader(lines, delimiter="\t"))
        self.assertEqual([html.unescape(row["label"]) for row in rows],
                         ["'" * (label[0] in "=-") + label.replace("\n", " ")
                          for label in LABELS])
        self.assertEqual([(row["id"], html.unescape(row["description"])) for row in rows],
                         [(str(i + 1), IDS[i]) for i in range(6)])
        lines = (result / "vosviewer-network.txt").read_text().splitlines()
        self.assertEqual([tuple(map(float, line.split("\t"))) for line in lines],
                         [(a + 1, b + 1, weight) for a, b, weight in LINKS])


harness.main()
