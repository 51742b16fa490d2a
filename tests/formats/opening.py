"""Workflows, results, studies and plugins of every released format still open, and newer ones are
refused. The other samples in this folder are opened by their features' tests. Nothing here depends
on the positions that a method computes today."""

import collections
import hashlib
import os
import shutil
import xml.etree.ElementTree as ElementTree

import harness

SAMPLES = harness.SOURCE / "tests" / "formats"
RESULTS = ["result-1", "result-1-terms", "result-1-topics", "result-1-neighbours"]


def heading(path):
    return path.read_text().partition("\n")[0].split(",")


def view_of(path):
    """Whatever the order and spacing of its parts."""
    def flatten(element):
        return (element.tag, sorted(element.items()), (element.text or "").split(),
                sorted(map(flatten, element)))
    return flatten(ElementTree.parse(path).find("view"))


def shares_in(folder):
    """By record and item."""
    counts = collections.defaultdict(dict)
    for row in harness.read_csv(folder / "occurrences.csv"):
        counts[row["record"]][row["item"]] = float(row["count"])
    return {record: {item: round(count / sum(items.values()), 4) for item, count in items.items()}
            for record, items in counts.items()}


class Samples(harness.TestCase):
    def test_none_is_edited_or_unlisted(self):
        listed = {name: digest for digest, name in
                  map(str.split, (SAMPLES / "SHA256SUMS").read_text().splitlines())}
        found = {str(path.relative_to(SAMPLES)): hashlib.sha256(path.read_bytes()).hexdigest()
                 for path in SAMPLES.rglob("*")
                 if path.is_file() and path.name != "SHA256SUMS" and path.suffix != ".pyc"
                 and (path.parent, path.suffix) != (SAMPLES, ".py")}
        self.assertEqual(found, listed)


class Workflows(harness.TestCase):
    def draw(self, sample):
        """Returns each view's marks, by id."""
        self.said = self.smap("run", SAMPLES / sample, "-o", "out").stderr
        views = collections.defaultdict(dict)
        if (self.folder / "out" / "marks.csv").exists():
            for row in harness.read_csv(self.folder / "out" / "marks.csv"):
                views[row["view"]][row["id"]] = row
        return views

    def test_workflow_1(self):
        views = self.draw("workflow-1.xml")
        # Each part of the view removes one record, which leaves b and c.
        for mark, amount in (views["left"]["/"], "6"), (views["right"]["sea/NY"], "4"):
            self.assertEqual((mark["value"], mark["selected"]), (amount, amount))
        self.assertEqual(view_of(self.folder / "out/run.xml"), view_of(SAMPLES / "workflow-1.xml"))

    def test_workflow_1_as_it_is_recorded(self):
        self.assertNotIn("right", self.draw("workflow-1-recorded.xml"))
        self.assertIn("states.csv has changed", self.said)
        self.assertNotIn("grants.csv has changed", self.said)
        self.assertEqual(view_of(self.folder / "out" / "run.xml"),
                         view_of(SAMPLES / "workflow-1-recorded.xml"))

    def test_hierarchies_1(self):
        """Each amount is another power of two, so a sum tells which records a mark holds."""
        views = self.draw("hierarchies-1.xml")
        for view, expected in {
                "quoted": {"office": 49, "(missing)": 8, "field%2Flab/3": 4},
                "edges": {"under 3": 3, "3 to 9": 12, "10 or more": 48},
                "dates": {"before 2020-01-01": 3, "2020-01-01 or later": 60},
                "quantiles": {"1 to 7": 7, "8 to 32": 56},
                "widths": {"1 to 16": 31, "17 to 32": 32},
                "named": {"low/small": 3, "low/large": 4, "high/large": 56},
                "by-id": {"2": 26, "3/6": 32, "3/(itself)": 4},
                "by-name": {"north": 26, "south/divers": 32}}.items():
            self.assertEqual({mark: float(views[view][mark]["value"]) for mark in expected},
                             expected, view)

    def test_hierarchies_1_of_a_network(self):
        views = self.draw("hierarchies-1-network.xml")
        self.assertLessEqual({"a/a1", "b/b3"}, set(views["links"]))
        groups = [row["value"] for row in views["clusters"].values() if row["parent"] == "/"]
        clusters = harness.read_csv(self.folder / "out" / "clusters.csv")
        self.assertCountEqual(groups, [row["size"] for row in clusters])


class Results(harness.TestCase):
    def test_each_runs_again_and_writes_its_tables(self):
        for name in RESULTS:
            with self.subTest(name):
                said = self.smap("run", SAMPLES / name / "run.xml", "-o", name).stderr
                self.assertNotIn("changed", said)
                for table in (SAMPLES / name).glob("*.csv"):
                    if not table.name.startswith("model"):
                        then = heading(table)
                        self.assertEqual(heading(self.folder / name / table.name)[:len(then)], then)

    def overlay(self, name, *options):
        """Puts the base's own records on it, under other ids. Returns the shares of each."""
        self.write("new.csv", (SAMPLES / "papers.csv").read_text().replace("\np", "\nnew-p"))
        self.smap("run", "overlay", "new.csv", "--set", f"base.file={SAMPLES / name}", "-o", "out",
                  "--use", "layout=points", "--page", "400x300", *options)
        places = [{row["id"]: (row["x"], row["y"], row["cluster"])
                   for row in harness.read_csv(folder / "items.csv")}
                  for folder in (SAMPLES / name, self.folder / "out")]
        self.assertEqual(*places)
        shares = shares_in(self.folder / "out")
        self.assertEqual(len(shares), 24)
        return {record.removeprefix("new-"): items for record, items in shares.items()}

    def test_records_return_to_their_terms(self):
        self.assertEqual(self.overlay("result-1-terms"), shares_in(SAMPLES / "result-1-terms"))

    def test_records_return_to_their_topics(self):
        then = shares_in(SAMPLES / "result-1-topics")
        for record, now in self.overlay("result-1-topics").items():
            self.assertEqual(max(now, key=now.get), max(then[record], key=then[record].get), record)

    def test_records_return_to_their_cells(self):
        for record, now in self.overlay("result-1").items():
            self.assertIn(record, now)
            self.assertLess(len(now), 8)

    def test_records_return_to_their_nearest(self):
        for record, now in self.overlay("result-1-neighbours").items():
            self.assertEqual(now.get(record), max(now.values()), record)

    def test_protocol_1_shows_another_result(self):
        self.overlay("result-1-terms", "--add", "study=reader-study@base",
                     "--set", f"study.protocol={SAMPLES / 'protocol-1-results.xml'}")
        self.assertRegex((self.folder / "out" / "reader-study.html").read_text(),
                         r'"name":"stored"[^}]*"placement":1')

    def test_newer_ones_are_refused(self):
        newer = shutil.copytree(SAMPLES / "result-1", self.folder / "newer")
        for name, old, new in [("run.xml", 'workflow version="1"', 'workflow version="999"'),
                               ("model.csv", "version,1", "version,999")]:
            (newer / name).write_text((newer / name).read_text().replace(old, new))
        self.assertIn("use a newer Smap", self.smap("run", "newer/run.xml", status=2).stderr)
        said = self.smap("run", "overlay", "--set", "base.file=newer", status=1).stderr
        self.assertIn("use a newer Smap", said)


class Others(harness.TestCase):
    def test_study_1_goes_on_in_its_folder(self):
        earlier = SAMPLES / "study-1-result"
        shutil.copytree(earlier, self.folder / "out")
        self.smap("compare", SAMPLES / "study-1-small.xml", "-o", "out", "--seeds", "1-2")
        for table in earlier.glob("*.csv"):
            now = heading(self.folder / "out" / table.name)
            self.assertLessEqual(set(heading(table)), set(now))
        runs = harness.read_csv(self.folder / "out" / "runs.csv")
        self.assertEqual([row["status"] for row in runs], ["done", "done"])
        self.assertEqual(runs[0]["folder"], harness.read_csv(earlier / "runs.csv")[0]["folder"])

    def test_plugin_1(self):
        plugins = shutil.copytree(SAMPLES / "plugin-1", self.folder / "plugins")
        self.write("w.xml", '<workflow version="1"><step id="load" plugin="auto"/>'
                   '<step id="sum" plugin="census"><param name="column" value="amount"/></step>'
                   '<require metric="total" max="0"/></workflow>')
        self.smap("run", "w.xml", SAMPLES / "grants.csv", "-o", "out", "--set", "sum.times=2",
                  "--set", "sum.negate=true", "--set", "sum.word=three",
                  env={**os.environ, "SMAP_PLUGIN_PATH": str(plugins),
                       "ASAN_OPTIONS": "exitcode=99:detect_leaks=0"})
        self.assertEqual(self.metrics(), {"total": -510.5, "letters": 5})


harness.main()
