"""Workflows and result folders of every released format still open, and newer ones are refused. The
other samples in this folder are opened by their features' tests."""

import shutil

import harness

SAMPLES = harness.SOURCE / "tests" / "formats"


class Opening(harness.TestCase):
    def test_workflow_1(self):
        self.smap("run", SAMPLES / "workflow-1.xml", "-o", "out")
        marks = {(row["view"], row["id"]): (row["value"], row["selected"])
                 for row in harness.read_csv(self.folder / "out" / "marks.csv")}
        # Each part of the view removes one record, which leaves b and c.
        self.assertEqual(marks["left", "/"], ("6", "6"))
        self.assertEqual(marks["right", "sea/NY"], ("4", "4"))

    def test_result_1_runs_again_and_serves_as_a_base_map(self):
        self.smap("run", SAMPLES / "result-1" / "run.xml", "-o", "again")
        ids = [[row["id"] for row in harness.read_csv(folder / "items.csv")]
               for folder in (SAMPLES / "result-1", self.folder / "again")]
        self.assertEqual(*ids)
        self.smap("run", "overlay", "--set", f"base.file={SAMPLES / 'result-1'}", "-o", "out",
                  "--use", "layout=points", "--page", "400x300")
        self.assertGreater(len(harness.read_csv(self.folder / "out" / "occurrences.csv")), 500)

    def test_newer_ones_are_refused(self):
        newer = shutil.copytree(SAMPLES / "result-1", self.folder / "newer")
        for name, old, new in [("run.xml", 'workflow version="1"', 'workflow version="2"'),
                               ("model.csv", "version,1", "version,2")]:
            (newer / name).write_text((newer / name).read_text().replace(old, new))
        self.assertIn("use a newer Smap", self.smap("run", "newer/run.xml", status=2).stderr)
        said = self.smap("run", "overlay", "--set", "base.file=newer", status=1).stderr
        self.assertIn("this Smap reads up to 1", said)


harness.main()
