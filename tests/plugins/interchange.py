"""Every plugin that `smap list` knows runs in a shipped workflow, on a small sample.

A plugin takes the place of a step of its stage, or is added where the workflow has no such step. A
new plugin is tried with its defaults; give it a line below if it needs more.
"""

import csv
import re
import xml.etree.ElementTree as ElementTree

import harness
import openpyxl

N_RECORDS = 80
N_TERMS = 50
SAMPLES = harness.SOURCE / "tests/fuzz/seeds"

SETTINGS = {
    "loader/synthetic": {"count": N_RECORDS},
    "transform/bin": {"column": "amount"},
    "transform/derive": {"expression": "amount / 1000"},
    "transform/join": {"file": "states.csv"},
    "preprocessor/thesaurus": {"file": "thesaurus.csv"},
    "preprocessor/base-map": {"file": "records.csv", "match": "id"},
}

# The other loaders read the first of their samples in SAMPLES.
LOADER_INPUTS = {"loader/auto": ["records.csv"], "loader/synthetic": [],
                 "loader/text": ["note.txt"], "loader/xlsx": ["records.xlsx"]}

# These read what records have and terms do not: positions, sizes, citations.
ON_RECORDS = {"preprocessor/boxes", "reduction/given", "similarity/links", "similarity/co-citation",
              "similarity/bibliographic-coupling"}


class Interchange(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("states.csv", "state,coast\nCA,west\nNY,east\n")
        self.write("thesaurus.csv", "label,replace by\nneuron,nerve cell\n")
        self.write("sample.xml", f"""<workflow version="1">
            <step id="load" plugin="synthetic">
              <param name="count" value="{N_RECORDS}"/><param name="topics" value="3"/>
            </step>
            <step id="save" plugin="exporter/records"/></workflow>""")
        self.smap("run", "sample.xml", "-o", "sample")
        records = harness.read_csv(self.folder / "sample/records.csv")
        for i, record in enumerate(records):
            record.update(x=i % 9 * 50, y=i // 9 * 20, width=60, height=10)
        with open(self.folder / "records.csv", "w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(records[0]))
            writer.writeheader()
            writer.writerows(records)

    def plugins(self, stage):
        lines = self.smap("list", stage).stdout.splitlines()
        return [f"{stage}/{line.split()[1]}" for line in lines]

    def run_with(self, plugin, step, added=False, workflow=None, arguments=("records.csv",)):
        """Puts the plugin in the step's place, or adds it after the step."""
        name = plugin.split("/")[1]
        workflow = workflow or ("network-map" if plugin in ON_RECORDS else "topic-map")
        root = ElementTree.parse(harness.SOURCE / "workflows" / f"{workflow}.xml").getroot()
        for count in root.findall("step[@id='rank']/param[@name='count']"):
            count.set("value", str(N_TERMS))
        if added:
            place = list(root).index(root.find(f"step[@id='{step}']")) + 1
            step = "added"
            root.insert(place, ElementTree.Element("step", id=step, plugin=plugin))
        ElementTree.ElementTree(root).write(self.folder / "w.xml")

        settings = SETTINGS.get(plugin, {})
        if step == "rank" and "- `count`" in self.smap("describe", plugin).stdout:
            settings = {"count": N_TERMS, **settings}
        self.smap("run", "w.xml", *arguments, "-o", "out", "--page", "800x600",
                  "--use", f"{step}={plugin}",
                  *(f"--set={step}.{key}={value}" for key, value in settings.items()))
        ran = ElementTree.parse(self.folder / "out/run.xml").find(f"step[@id='{step}']")
        self.assertEqual(ran.get("plugin").split("/")[-1], name)
        self.assertTrue(harness.read_csv(self.folder / "out/items.csv"))

    def run_stage(self, stage, step, added=False):
        for plugin in self.plugins(stage):
            with self.subTest(plugin):
                self.run_with(plugin, step, added)

    def test_no_stage_is_forgotten(self):
        stages = {line.split()[0] for line in self.smap("list").stdout.splitlines()}
        self.assertEqual({stage for stage in stages if not hasattr(self, f"test_{stage}")},
                         {"study", "workflow"})

    def test_loader(self):
        """The samples have little text and few links, so their records are mapped as they are."""
        self.write("note.txt", "Sea ice and ocean currents.")
        workbook = openpyxl.Workbook()
        for row in (["id", "title"], [1, "Neural networks"], [2, "Sea ice"]):
            workbook.active.append(row)
        workbook.save(self.folder / "records.xlsx")
        for plugin in self.plugins("loader"):
            with self.subTest(plugin):
                samples = sorted((SAMPLES / plugin.split("/")[1]).glob("*"))
                self.assertTrue(samples or plugin in LOADER_INPUTS, f"no sample in {SAMPLES}")
                self.run_with(plugin, "load", workflow="network-map", arguments=[
                    *LOADER_INPUTS.get(plugin, samples[:1]), "--use", "similarity=cosine"])

    def test_transform(self):
        self.run_stage("transform", "load", added=True)

    def test_preprocessor(self):
        for plugin in self.plugins("preprocessor"):
            with self.subTest(plugin):
                needs, gives = re.search(r"Needs (.*?)\. Gives (.*?)\.",
                                         self.smap("describe", plugin).stdout).groups()
                if plugin in ON_RECORDS:
                    self.run_with(plugin, "items", added=True)
                elif "positions" in gives:
                    self.run_with(plugin, "base", workflow="overlay")
                elif "labels" in gives:
                    self.run_with(plugin, "labels")
                elif "items" in gives:
                    self.run_with(plugin, "rank", added="items" in needs)
                else:
                    self.run_with(plugin, "terms", added="terms" in needs)

    def test_similarity(self):
        self.run_stage("similarity", "similarity")

    def test_reduction(self):
        self.run_stage("reduction", "reduce")

    def test_clustering(self):
        self.run_stage("clustering", "cluster")

    def test_overlap(self):
        self.run_stage("overlap", "overlap")

    def test_layout(self):
        self.run_stage("layout", "layout")

    def test_overlay(self):
        self.run_stage("overlay", "guarantees", added=True)

    def test_metric(self):
        self.run_stage("metric", "layout", added=True)

    def test_exporter(self):
        for plugin in self.plugins("exporter"):
            with self.subTest(plugin):
                if plugin == "exporter/reader-report":  # of answers, not of a map
                    self.smap("run", "reader-report", "-o", "out")
                else:
                    self.run_with(plugin, "layout", added=True)


if __name__ == "__main__":
    harness.main()
