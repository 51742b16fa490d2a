"""New records go on a Smap result without moving it, and a result's own go where they were."""

import collections
import json
import math
import shutil

import harness
import numpy

SAMPLE = """<workflow version="1">
  <step id="load" plugin="synthetic">
    <param name="count" value="150"/><param name="topics" value="4"/>
  </step>
  <step id="save" plugin="exporter/records"/></workflow>"""


class Overlay(harness.TestCase):
    def make_base(self, workflow, *options):
        self.write("sample.xml", SAMPLE)
        self.smap("run", "sample.xml", "-o", "sample")
        self.records = harness.read_csv(self.folder / "sample/records.csv")
        self.smap("run", workflow, "sample/records.csv", "-o", "base", "--page", "800x600",
                  *options)

    def overlay(self, *options, records="sample/records.csv", base="base", status=0):
        return self.smap("run", "overlay", records, "-o", "out", "--page", "800x600",
                         f"--set=base.file={base}", *options, status=status)

    def table(self, name):
        return harness.read_csv(self.folder / name)

    def shares(self, result="out"):
        shares = collections.defaultdict(dict)
        for row in self.table(f"{result}/occurrences.csv"):
            shares[row["record"]][row["item"]] = float(row["count"])
        return shares

    def assert_same_files(self, *names):
        for name in names:
            self.assertEqual((self.folder / "out" / name).read_bytes(),
                             (self.folder / "base" / name).read_bytes(), name)

    def test_no_base_gives_the_command(self):
        self.assertIn("smap run overlay NEW.csv --set base.file=RESULT",
                      self.smap("run", "overlay", "sample/records.csv", status=2).stderr)

    def test_with_no_input_the_sample_goes_on_the_shipped_base(self):
        self.assertNotIn("warning", self.smap("run", "overlay", "-o", "out").stderr)
        base = harness.SOURCE / "workflows/samples/synthetic-base"
        self.assertEqual((self.folder / "out/items.csv").read_bytes(),
                         (base / "items.csv").read_bytes())

    def test_a_term_map_stays_as_it_is_and_counts_as_it_did(self):
        self.make_base("topic-map", "--set=rank.count=60", "--seed=5")
        self.overlay()
        self.assert_same_files("items.csv", "links.csv", "clusters.csv")
        old, new = (json.loads((self.folder / result / "regions.geojson").read_text())["features"]
                    for result in ("base", "out"))
        self.assertEqual([one["geometry"] for one in new], [one["geometry"] for one in old])
        before, after = self.shares("base"), self.shares()
        self.assertEqual(set(after), set(before))
        for record, counts in before.items():
            self.assertEqual(set(after[record]), set(counts))
            for item, count in counts.items():
                self.assertAlmostEqual(after[record][item], count / sum(counts.values()), 5)

        self.overlay("--set=base.assign=best", "--use=layout=node-link")
        for record, shares in self.shares().items():
            (item, share), = shares.items()
            self.assertEqual((share, before[record][item]), (1, max(before[record].values())))

    def test_new_words_are_filtered_as_those_of_the_base_were(self):
        self.make_base("topic-map", "--use=terms=words", "--set=terms.stop-words=none",
                       "--use=rank=tf", "--set=rank.count=30")
        used = [{row["item"] for row in self.table("base/occurrences.csv")}]
        self.overlay()
        used.append({row["item"] for row in self.table("out/occurrences.csv")})
        self.assertIn("and", used[0])
        self.assertEqual(*used)

    def test_values_are_shared_out_and_the_rest_is_reported(self):
        self.make_base("topic-map", "--set=rank.count=30")
        first, second = (row["label"] for row in self.table("base/items.csv")[:2])
        self.write("new.csv", f"id,abstract,amount\na,This is on {first} and on {second}.,300\n"
                              f"b,It is about {first}.,50\nc,We bake a cheesecake.,7\n")
        done = self.overlay("--use=overlay=symbols", "--set=overlay.column=amount",
                            "--set=overlay.level=items", "--use=layout=points", records="new.csv")
        values = {row["label"]: float(row["value"]) for row in self.table("out/marks.csv")}
        self.assertAlmostEqual(sum(values.values()), 350, 3)
        self.assertGreater(values[first], values[second])
        self.assertIn("1 of 3 records match nothing", done.stderr)
        self.assertEqual(self.metrics()["unmatched-records"], 1)
        self.assertEqual([row["id"] for row in self.table("out/unmatched.csv")], ["c"])
        self.assert_same_files("items.csv")

    def test_documents_return_to_their_cell_of_a_som(self):
        for weighting in ("tf-idf", "bm25"):
            self.make_base("som", f"--set=items.weighting={weighting}",
                           "--set=cluster.clusters=4", "--set=cluster.subclusters=9")
            # Among a few records alone, the idf would be quite another.
            self.overlay("--filter", f"id <= '{sorted(r['id'] for r in self.records)[29]}'")
            self.assert_same_files("items.csv", "clusters.csv", "subclusters.csv")
            places = {row["id"]: (float(row["x"]), float(row["y"]))
                      for row in self.table("base/items.csv")}
            self.assertEqual(len(self.shares()), 30)
            for record, shares in self.shares().items():
                self.assertIn(record, shares)
                self.assertAlmostEqual(sum(shares.values()), 1, 4)
                self.assertLessEqual(max(math.dist(places[record], places[i]) for i in shares), 1)
        codebook = numpy.load(self.folder / "base/model-positions-codebook.npy")
        self.assertGreater(codebook.size, len(self.table("base/model-positions-units.csv")))

    def test_documents_keep_their_main_topic(self):
        self.make_base("tmfdl", "--set=items.topics=4", "--set=items.max-share=0.5")
        self.overlay("--set=base.assign=best")
        self.assert_same_files("items.csv", "links.csv")
        after = self.shares()
        # Sampling and inference may differ on a record that two topics share about evenly.
        clear = {record: max(shares, key=shares.get)
                 for record, shares in self.shares("base").items() if max(shares.values()) > 0.65}
        self.assertGreater(len(clear), 75)
        self.assertEqual({record: next(iter(after[record])) for record in clear}, clear)

    def test_a_document_map_goes_by_id_or_else_by_likeness(self):
        self.make_base("document-map")
        self.overlay()
        self.assertEqual(self.shares(), {row["id"]: {row["id"]: 1} for row in self.records})
        # The same id with another title is another document.
        old, other = self.records[:2]
        self.write("new.csv",
                   f'id,title,abstract\n{other["id"]},"{old["title"]}","{old["abstract"]}"\n')
        self.overlay("--set=base.assign=best", records="new.csv")
        self.assertEqual(self.shares(), {other["id"]: {old["id"]: 1}})
        features = numpy.load(self.folder / "base/model-map-features.npy")
        lengths = numpy.bincount(features["row"], features["value"] ** 2)
        numpy.testing.assert_allclose(lengths, numpy.ones(len(self.records)), 1e-5)

    def test_a_network_map_goes_by_id(self):
        self.write("links.csv", "source,target\nann,=bo\n=bo,007\n007,ann\n007,di\n")
        self.smap("run", "network-map", "links.csv", "-o", "base")
        self.write("new.csv", "id,wins\n007,3\n=bo,4\n7,1\n")
        self.overlay(records="new.csv")
        self.assert_same_files("items.csv", "links.csv", "clusters.csv")
        self.assertEqual(self.shares(), {"007": {"007": 1}, "'=bo": {"'=bo": 1}})
        self.assertEqual(self.table("out/unmatched.csv"), [{"id": "7", "wins": "1"}])

    def test_damage_is_named(self):
        self.make_base("som", "--set=cluster.clusters=4", "--set=cluster.subclusters=9")
        first_id = self.table("base/items.csv")[0]["id"].encode()
        second_id = self.table("base/items.csv")[1]["id"].encode()
        for name, change, message in [
            ("model.csv", lambda old: old.replace(b"version,1", b"version,2"), "use a newer Smap"),
            ("model.csv", lambda old: b"", "model.csv: has no column"),
            ("model.csv", None, "has no model.csv"),
            ("clusters.csv", None, "clusters.csv: is missing"),
            ("items.csv", lambda old: old + b"x,y\n", "items.csv:152: has 2 cells"),
            ("items.csv", lambda old: old.replace(second_id, first_id), "items.csv:3: the id"),
            ("model-positions-codebook.npy", lambda old: old[:-12], "codebook.npy: is not the"),
            ("model-items-vocabulary.csv", lambda old: old + b"a,1\n", "vocabulary.csv: does not"),
            ("model-positions-grid.csv", lambda old: old.replace(b"\n", b"\n9", 1), "does not fit"),
        ]:
            with self.subTest(message):
                shutil.rmtree(self.folder / "damaged", ignore_errors=True)
                path = shutil.copytree(self.folder / "base", self.folder / "damaged") / name
                path.write_bytes(change(path.read_bytes())) if change else path.unlink()
                self.assertIn(message, self.overlay(base="damaged", status=1).stderr)
        self.assertIn("neither", self.overlay(base="sample", status=1).stderr)
        self.assertIn("would replace", self.smap("run", "overlay", "--set=base.file=base",
                                                 "-o", "base/", status=2).stderr)
        self.overlay()
        (self.folder / "out").rename(self.folder / "earlier")
        self.assertIn("itself an overlay", self.overlay(base="earlier", status=1).stderr)


if __name__ == "__main__":
    harness.main()
