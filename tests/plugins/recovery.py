"""The three workflows of the SMAP proposal find the topics that `synthetic` plants, and find them
less well as the topics are mixed."""

import xml.etree.ElementTree as ElementTree

import harness

N_TOPICS = 12


class Recovery(harness.TestCase):
    def score(self, workflow, mixing):
        """The shipped workflow's steps up to its clusters and positions, then the metrics."""
        root = ElementTree.parse(harness.SOURCE / "workflows" / f"{workflow}.xml").getroot()
        last = max(list(root).index(root.find(f"step[@id='{step}']"))
                   for step in ("cluster", "reduce"))
        del root[last + 1:]
        # A method that must be told how many clusters to make is told the truth.
        for count in root.findall("step[@id='cluster']/param[@name='clusters']"):
            count.set("value", str(N_TOPICS))
        for metric in ("adjusted-rand", "neighbourhood-hit"):
            step = ElementTree.SubElement(root, "step", id=metric, plugin=metric)
            ElementTree.SubElement(step, "param", name="column", value="topic")
        # LDA's 50 topics are only about four to a planted one.
        ElementTree.SubElement(step, "param", name="neighbours", value="2")
        ElementTree.ElementTree(root).write(self.folder / "w.xml")
        self.smap("run", "w.xml", "-o", "out", "--use", "load=synthetic", "--set=load.count=1000",
                  f"--set=load.topics={N_TOPICS}", "--set=load.imbalance=0",
                  f"--set=load.mixing={mixing}")
        return self.metrics()

    def check(self, workflow):
        apart, mixed, blurred = (self.score(workflow, mixing) for mixing in (0, 0.3, 0.6))
        # By chance these would be 0 and 1/12.
        for figure, least in (("record-adjusted-rand", 0.85), ("neighbourhood-hit", 0.7)):
            self.assertGreater(apart[figure], least, figure)
            self.assertLess(blurred[figure], apart[figure] - 0.2, figure)
        self.assertLess(mixed["record-adjusted-rand"], apart["record-adjusted-rand"])
        self.assertLess(blurred["record-adjusted-rand"], mixed["record-adjusted-rand"])

    def test_som(self):
        self.check("som")

    def test_gmap(self):
        self.check("gmap")

    def test_tmfdl(self):
        self.check("tmfdl")


if __name__ == "__main__":
    harness.main()
