"""Python plugins see the same data as C ones, and their public names are documented."""

import json
import re

import numpy as np

import harness
import python_plugins

RECORDS = """id,title,amount,start
a,Coral reefs — 海,1.5,2020-03-01
b,,,
c,Coral galaxies,-2,1969-12-31
"""


class Python(python_plugins.TestCase):
    def test_arrays_hold_what_the_files_do(self):
        self.plugin("exporter", """
            def run(self, data, job):
                job.write_file("seen.json", json.dumps({
                    "positions": data.positions.tolist(), "boxes": data.boxes.tolist(),
                    "clusters": data.clusters.tolist(), "names": data.cluster_names,
                    "ids": list(data.items.table["id"]), "kind": data.items.kind,
                    "links": float(data.network.sum()), "shape": data.features.shape,
                    "occurrences": float(data.items.occurrences.sum()),
                    "counts": data.terms.counts.shape, "title": data.note("title")}))""")
        self.smap("run", "topic-map", "--set", "rank.count=40", "--export", "mine", "-o", "out")
        seen = json.loads((self.folder / "out" / "seen.json").read_text())
        items, links, occurrences, clusters = (
            harness.read_csv(self.folder / "out" / f"{name}.csv")
            for name in ("items", "links", "occurrences", "clusters"))
        self.assertEqual(seen["ids"], [item["id"] for item in items])
        np.testing.assert_array_equal(
            np.hstack([seen["positions"], seen["boxes"]]),
            [[float(item[name]) for name in ("x", "y", "width", "height")] for item in items])
        self.assertEqual(seen["clusters"], [int(item["cluster"]) - 1 for item in items])
        self.assertEqual(seen["names"], [cluster["name"] for cluster in clusters])
        self.assertAlmostEqual(seen["links"], 2 * sum(float(link["weight"]) for link in links), 3)
        self.assertEqual(seen["occurrences"], sum(float(row["count"]) for row in occurrences))
        self.assertEqual((seen["kind"], seen["title"]), ("terms", "Topic map"))
        self.assertEqual(seen["shape"], [40, seen["counts"][0]])

    def test_columns_of_every_type_go_there_and_back(self):
        self.plugin("transform", """
            def run(self, data, job):
                print(list(data.records.select("amount < 0")), "nothing" in data.records)
                print(len(data.records), *dict(data.records), data.has("terms"))
                for name in ("title", "amount", "start"):
                    data = data.with_column(name + "2", data.records[name])
                return data.take_records([2, 1, 0])""")
        said = self.smap("run", self.workflow("auto", "mine", "exporter/records"),
                         self.write("in.csv", RECORDS), "-o", "out").stdout
        self.assertEqual(said, "[2] False\n3 id title amount start False\n")
        rows = harness.read_csv(self.folder / "out" / "records.csv")
        self.assertEqual([row["id"] for row in rows], ["c", "b", "a"])
        for name in ("title", "amount", "start"):
            self.assertEqual([row[name + "2"] for row in rows], [row[name] for row in rows])

    def test_it_can_make_terms_items_and_named_clusters(self):
        self.plugin("preprocessor", """
            def run(self, data, job):
                counts = np.array([[1, 2], [0, 0], [3, 0]])
                columns = {"id": [7, 8], "label": ["Coral", "Reef"], "weight": counts.sum(axis=0)}
                data = data.with_terms(["Coral", "Reef"], counts)
                return data.with_items("terms", columns, counts.T)
            """, manifest="X-Adds=terms items")
        self.plugin("clustering", "def run(self, data, job): return ['z', 'a']", "named")
        self.smap("run", self.workflow("auto", "mine", "named"), self.write("in.csv", RECORDS),
                  "-o", "out")
        self.assertEqual((self.folder / "out" / "occurrences.csv").read_text().split(),
                         ["item,record,count", "7,a,1", "7,c,3", "8,a,2"])
        clusters = harness.read_csv(self.folder / "out" / "clusters.csv")
        self.assertEqual([row["name"] for row in clusters], ["z", "a"])

    def test_parameters_are_described_checked_and_delivered(self):
        self.plugin("metric", """
            most_items = smap.Int("A whole number", initial=3, min=1, max=9)
            share = smap.Double("A fraction", max=1)
            strict = smap.Boolean("A switch", initial=True)
            way = smap.Choice("A choice", ["left", "right"], initial="right")
            over = smap.Columns("Some columns")
            name = smap.Column("A column", required=True)
            def run(self, data, job):
                print(self.most_items, self.share, self.strict, self.way, self.over, self.name)
                job.warn("100% sure")
                return {"seed": job.seed}""")
        described = self.smap("describe", "mine").stdout
        for words in ("`most-items` (whole number from 1 to 9; default `3`)",
                      "one of left, right; default `right`", "(column; required)"):
            self.assertIn(words, described)
        run = ("run", self.workflow("synthetic", "mine"), "-o", "out")
        self.assertIn("needs the parameter 'name'", self.smap(*run, status=2).stderr)
        run += ("--set", "mine.name=x")
        self.assertIn("greatest value is 9",
                      self.smap(*run, "--set", "mine.most-items=10", status=2).stderr)
        done = self.smap(*run, "--set", "mine.over=a, b", "--set", "mine.most-items=4")
        self.assertEqual(done.stdout, "4 0.0 True right ['a', 'b'] x\n")
        self.assertIn("step 'mine': 100% sure", done.stderr)
        first = self.metrics()["seed"]
        self.smap(*run, "--seed", "2")
        self.assertNotEqual(self.metrics()["seed"], first)

    def test_the_reference_has_every_public_name(self):
        self.plugin("metric", """
            def run(self, data, job):
                made = {"Terms": data.terms, "Items": data.items, "Table": data.records}
                for name in smap.__all__:
                    print(name, *(member for member in dir(made.get(name, getattr(smap, name)))
                                  if member[0] != "_" and not hasattr((), member)))
                return {}""")
        said = self.smap("run", self.workflow("synthetic", "words", "tf", "mine")).stdout
        page = (harness.SOURCE / "docs" / "python.md").read_text()
        sections = dict(re.findall(r"(?ms)^## (\w+)\n(.*?)(?=^## )", page))
        members = {line.split()[0]: line.split()[1:] for line in said.splitlines()}
        self.assertIn("with_column", members["Dataset"])
        for name in members:
            self.assertRegex(page, rf"(?m)`{name}\b|^## {name}$")
            for member in members[name] if name in sections and name != "Layer" else []:
                self.assertRegex(sections[name], rf"`{member}\b")
        for function in re.findall(r"`(smap_\w+)`", page):
            self.assertIn(f"{function} (", (harness.SOURCE / "docs" / "sdk.md").read_text())

    def test_the_conformance_test_finds_each_fault(self):
        for body, words in [
                ("def run(self, data, job): return np.random.rand(len(data.items), 2)",
                 "the same seed gave another result"),
                ("def run(self, data, job): return np.zeros((len(data.items), 2)) + "
                 "data.items.table['weight'][0]", r"(?s)with 0 records.*IndexError"),
                ("def run(self, data, job): raise smap.InputError('no; none')",
                 "refuses every sample"),
                ("n = smap.Int('n')\n"
                 "def run(self, data, job): return np.zeros((len(data.items), 2))",
                 "a parameter's help is \"n\"")]:
            self.plugin("reduction", body)
            said = self.smap("check", "--plugin", "mine", status=1).stdout
            self.assertRegex(said, words)
            self.assertEqual(said.count("FAILED"), 1)


harness.main()
