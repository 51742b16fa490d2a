"""Where a substrate puts nodes and which links it shows, against counts made here."""

import itertools
import math
import random
from collections import Counter, defaultdict

import harness

YEARS = '<x attribute="year" min="2000" max="2009" bins="5"/>'
MASSES = '<y attribute="mass" min="0.01" max="100" bins="4" scale="log"/>'
STACK = f"""
<region id="a" attribute="kind" value="a" x="0" y="0" width="1200" height="390">{YEARS}</region>
<region id="b" filter="kind = 'b'" x="0" y="400" width="1200" height="400">{YEARS}{MASSES}</region>
"""


class Network(harness.TestCase):
    def setUp(self):
        super().setUp()
        chance = random.Random(3)
        self.nodes = {f"n{i}": {"kind": chance.choice("ab"), "year": chance.randrange(2000, 2010),
                                "mass": round(10 ** chance.uniform(-1.9, 1.9), 4)}
                      for i in range(150)}
        self.links = list(itertools.islice(
            iter(lambda: tuple(chance.choices(list(self.nodes), k=2)), None), 600))

    def draw(self, regions, *options, ends="source,target"):
        self.write("nodes.csv", "id,kind,year,mass\n" + "".join(
            f"{name},{node['kind']},{node['year']},{node['mass']}\n"
            for name, node in self.nodes.items()))
        self.write("links.csv", ends + "\n" + "".join(f"{a},{b}\n" for a, b in self.links))
        self.write("s.xml", f'<substrate version="1">{regions}</substrate>')
        self.smap("run", "substrate", "nodes.csv", "links.csv", "-o", "out", "--page", "900x700",
                  "--set", "layout.file=s.xml", *options)
        rows = harness.read_csv(self.folder / "out" / "marks.csv")
        numbers = ("x", "y", "width", "height")
        self.marks = {row["id"]: row | {key: float(row[key]) for key in numbers} for row in rows}
        self.assertEqual(len(self.marks), len(rows))
        self.placed = {name: self.marks["node:" + name] for name in self.nodes
                       if "node:" + name in self.marks}

    def assert_apart_and_inside(self):
        for a, b in itertools.combinations(self.placed.values(), 2):
            self.assertGreaterEqual(math.hypot(a["x"] - b["x"], a["y"] - b["y"]),
                                    (a["width"] + b["width"]) / 2)
        for node in self.placed.values():
            region = self.marks[node["parent"]]
            self.assertLess(abs(node["x"] - region["x"]), (region["width"] - node["width"]) / 2)
            self.assertLess(abs(node["y"] - region["y"]), (region["height"] - node["height"]) / 2)

    def assert_in_order(self, coordinate, bin_of, names=None):
        """Every node of one bin lies before every node of the next."""
        places = defaultdict(list)
        for name in names or self.nodes:
            places[bin_of(self.nodes[name])].append(self.placed[name][coordinate])
        self.assertGreater(len(places), 1)
        for low, high in itertools.pairwise(sorted(places)):
            self.assertLess(max(places[low]), min(places[high]))

    def assert_shown(self, passes, figure="links-shown:", order=tuple):
        found = {name[len(figure):]: count for name, count in self.metrics().items()
                 if name.startswith(figure) and count}
        ends = [(self.nodes[a], self.nodes[b]) for a, b in self.links]
        self.assertEqual(found, Counter("-".join(order([a["kind"], b["kind"]]))
                                        for a, b in ends if passes(a, b)))


class Placement(Network):
    def test_axes_align_and_order(self):
        self.draw(STACK + '<size attribute="mass" diameter="5" largest="14"/>')
        self.assert_apart_and_inside()
        self.assert_in_order("x", lambda node: node["year"] // 2)
        self.assert_in_order("y", lambda node: -math.floor(math.log10(node["mass"])),
                             [name for name, node in self.nodes.items() if node["kind"] == "b"])
        widths = [round(self.placed[name]["width"], 9)
                  for name in sorted(self.nodes, key=lambda name: self.nodes[name]["mass"])]
        self.assertEqual(widths, sorted(widths))
        self.assertAlmostEqual(widths[-1] / widths[0], 14 / 5)

    def test_a_cell_fills_column_by_column(self):
        self.nodes = {f"n{i}": {"kind": "b", "year": 2000, "mass": 2} for i in range(30)}
        self.links = [("n0", "n1")]
        self.draw(STACK)
        places = [(round(mark["x"], 6), mark["y"]) for mark in self.placed.values()]
        self.assertEqual(places, sorted(places))
        self.assertIn(len({x for x, _ in places}), range(2, 10))
        self.assertLess(places[1][1] - places[0][1], 1.5 * self.placed["n0"]["height"])

    def test_square_root_and_nominal_order(self):
        self.draw('<region x="0" y="0" width="1200" height="800">'
                  '<x attribute="mass" min="0" max="100" bins="5" scale="sqrt"/>'
                  '<y attribute="kind"><value>b</value></y></region>')
        self.assert_in_order("x", lambda node: math.sqrt(node["mass"]) // 2)
        self.assert_in_order("y", lambda node: "ba".index(node["kind"]))

    def test_jitter_shifts_alternate_slots(self):
        self.nodes = {f"n{i}": {"kind": "a", "year": 2000 + 2 * i, "mass": 1} for i in range(5)}
        self.links = [("n0", "n1")]
        for (axis, free), form in itertools.product(["xy", "yx"], ["", "Jittered"]):
            self.draw(f'<region x="0" y="0" width="900" height="800" placement="GridPlot'
                      f'{axis.upper()}{form}">{YEARS.replace("<x", "<" + axis)}</region>')
            places = [round(mark[free], 6) for mark in self.placed.values()]
            self.assertEqual(places[:3], places[2:])
            self.assertEqual(places[0] != places[1], form == "Jittered")

    def test_misfits_are_counted_and_shown(self):
        self.nodes["n0"] |= {"kind": "c"}
        self.nodes["n1"] |= {"kind": "a", "year": 1999}
        self.nodes["n2"] |= {"kind": "a", "year": 2010}
        self.nodes["n3"] |= {"kind": "a", "year": ""}
        self.nodes["n4"] |= {"kind": "b", "mass": 0}
        self.links += [("n5", "ghost"), ("ghost", "n6")]
        self.draw(STACK.replace("kind = 'b'", "kind = 'b' OR id = 'n1'"))
        expected = {"nodes": 151, "nodes-in-no-region": 2, "nodes-in-several-regions": 1,
                    "nodes-outside-axis": 3, "nodes-missing-value": 1, "links-to-unknown-nodes": 2,
                    "links-in-no-region": 2 + sum("n0" in link for link in self.links)}
        self.assertEqual({name: self.metrics()[name] for name in expected}, expected)
        del self.nodes["n0"]
        self.assert_in_order("x", lambda node: (node["year"] or 2020) // 2)
        picture = (self.folder / "out" / "map.svg").read_text()
        for words in ("&lt;2000", "&gt;2009", ">missing<", "Nodes in no region", "unknown nodes"):
            self.assertIn(words, picture)

    def test_selection_and_hidden_records(self):
        self.draw(STACK, "--select", "year = 2003", "--show", "mass > 1")
        shown = {name: node for name, node in self.nodes.items() if node["mass"] > 1}
        self.assertEqual(set(self.placed), set(shown))
        self.assertEqual(int(self.marks["region:a"]["selected"]),
                         sum(node["kind"] == "a" and node["year"] == 2003
                             for node in shown.values()))
        self.assert_shown(lambda a, b: a["mass"] > 1 and b["mass"] > 1, "links:")


class Links(Network):
    def control(self, *controls, **options):
        self.draw(STACK, *(part for each in controls for part in ("--control", "layout." + each)),
                  **options)

    def test_switches(self):
        self.control("a-b=off")
        self.assert_shown(lambda a, b: True, "links:")
        self.assert_shown(lambda a, b: a["kind"] + b["kind"] != "ab")
        self.control("all=off", "b-a=on")
        self.assert_shown(lambda a, b: a["kind"] + b["kind"] == "ba")

    def test_filters_combine(self):
        self.control("a.year=2003..2005")
        self.assert_shown(lambda a, b: a["kind"] != "a" or 2003 <= a["year"] <= 2005)
        self.control("a.year=..2004", "b.year=2002..", "b.mass=0.1..10", "b.mass.in=on")
        self.assert_shown(
            lambda a, b: (a["year"] <= 2004 if a["kind"] == "a" else a["year"] >= 2002)
            and (b["kind"] == "a" or 0.1 <= b["mass"] <= 10))

    def test_undirected(self):
        self.control("a.year=2003..2005", ends="node1,node2")
        self.assert_shown(lambda a, b: True, "links:", sorted)
        self.assert_shown(lambda *ends: all(end["kind"] == "b" for end in ends) or any(
            end["kind"] == "a" and 2003 <= end["year"] <= 2005 for end in ends), order=sorted)


harness.main()
