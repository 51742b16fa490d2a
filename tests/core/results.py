"""The result folder appears whole or not at all, and run.xml repeats the run."""

import hashlib
import resource
import signal
import subprocess
import xml.etree.ElementTree as ElementTree

import harness

WORKFLOW = """<workflow version="1" seed="3">
  <step id="load" plugin="auto"/>
  <step id="terms" plugin="words"/>
  <step id="rank" plugin="tf"/>
  <step id="similarity" plugin="cosine"/>
  <step id="reduce" plugin="tsne"/>
  {}
  <view page="400x300"/>
</workflow>"""
RECORDS = "id,title,year\n" + "".join(
    f"r{i},{words},{2000 + i}\n" for i, words in enumerate(
        ["coral reef fish", "reef fish larva", "galaxy star dust", "star dust disk"] * 3))


class Results(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("in.csv", RECORDS)

    def run_with(self, steps, *options, **keywords):
        self.write("w.xml", WORKFLOW.format(steps))
        return self.smap("run", "w.xml", "in.csv", "-o", "out", *options, **keywords)

    def contents(self, name="."):
        root = self.folder / name
        return {str(path.relative_to(root)): path.is_file() and path.read_bytes()
                for path in root.rglob("*")}

    def test_run_xml_repeats_the_run(self):
        self.run_with('<step id="overlap" plugin="inflate"/><step id="layout" plugin="points"/>'
                      '<require metric="overlapping-pairs" max="0"/>', "--seed", "9", "--threads",
                      "1", "--set", "rank.count=6", "--filter", "year > 2001", "--export", "pdf")
        record = ElementTree.parse(self.folder / "out" / "run.xml")
        self.assertEqual(record.find("step[@id='similarity']/param[@name='neighbours']")
                         .get("value"), "8")
        self.assertEqual(len(record.findall("run/timing")), len(record.findall("step")))
        self.assertEqual(self.smap("run", "out/run.xml", "-o", "again").stderr.count("changed"), 0)
        first, second = self.contents("out"), self.contents("again")
        self.assertEqual(set(first), {output.get("name") for output in record.iter("output")})
        del first["run.xml"], second["run.xml"]
        self.assertEqual(first, second)
        self.write("in.csv", RECORDS + "r99,coral,2020\n")
        self.assertIn("has changed", self.smap("run", "out/run.xml", "-o", "again").stderr)

    def test_a_moved_project_repeats_and_is_still_checked(self):
        self.write("project/data/in.csv", RECORDS)
        self.write("project/stop.txt", "fish\n")
        self.write("w.xml", WORKFLOW.format(""))
        self.smap("run", "w.xml", "project/data/in.csv", "-o", "project/maps/out", "--add",
                  "stop=stopwords@terms", "--set", "stop.file=project/stop.txt")
        (self.folder / "project").rename(self.folder / "moved")
        again = ("run", "moved/maps/out/run.xml", "-o", "again")
        self.assertNotIn("changed", self.smap(*again).stderr)
        self.assertEqual(self.contents("again")["items.csv"],
                         self.contents("moved/maps/out")["items.csv"])
        self.write("moved/data/in.csv", RECORDS + "r99,coral,2020\n")
        self.write("moved/stop.txt", "dust\n")
        said = self.smap(*again).stderr
        for name in ("moved/data/in.csv", "moved/stop.txt"):
            self.assertIn(f"{name} has changed", said)
        # The recorded path comes first, and is the one named when neither is there.
        self.write("project/data/in.csv", RECORDS)
        self.assertNotIn("in.csv has changed", self.smap(*again).stderr)
        (self.folder / "moved" / "stop.txt").unlink()
        self.assertIn("project/stop.txt", self.smap(*again, status=2).stderr)

    def test_a_folders_digest_follows_the_manual_and_ignores_timings(self):
        self.run_with("")
        self.smap("run", "overlay", "in.csv", "--set", "base.file=out", "--use", "layout=points",
                  "--page", "400x300", "-o", "over")
        listing = b"".join(name.encode() + b"\0" + hashlib.sha256(held).hexdigest().encode()
                           for name, held in sorted(self.contents("out").items())
                           if name != "run.xml")
        record = ElementTree.parse(self.folder / "over" / "run.xml")
        self.assertEqual(record.find("step[@id='base']/param[@name='file']").get("sha256"),
                         hashlib.sha256(listing).hexdigest())

    def test_a_result_is_known_by_its_record(self):
        self.run_with("", "--search", "coral \ufffe\uffff")
        self.run_with("")
        record = self.folder / "out" / "run.xml"
        record.write_text(record.read_text().replace("</run>", "</run><description/>"))
        self.run_with("")
        record.write_text(record.read_text().replace('version="1"', 'version="2"'))
        before = self.contents("out")
        self.assertIn("use a newer Smap", self.run_with("", status=2).stderr)
        self.assertEqual(self.contents("out"), before)

    def test_filter(self):
        self.run_with("", "--filter", "year >= 2010")
        used = {row["record"] for row in harness.read_csv(self.folder / "out" / "occurrences.csv")}
        self.assertEqual(used, {"r10", "r11"})
        self.assertIn("'year'?", self.run_with("", "--filter", "yaer > 1", status=2).stderr)
        self.assertIn("none of the 12", self.run_with("", "--filter", "year < 1", status=1).stderr)

    def test_branches(self):
        self.run_with('<step id="cluster" plugin="leiden"/>'
                      '<step id="layout" plugin="points" from="reduce"/>')
        self.assertFalse((self.folder / "out" / "clusters.csv").exists())
        record = ElementTree.parse(self.folder / "out" / "run.xml")
        self.assertEqual(record.find("step[@id='layout']").get("from"), "reduce")

    def test_an_unmet_requirement_gives_status_3_and_the_result(self):
        said = self.run_with('<step id="l" plugin="labels"><param name="smallest" value="9e3"/>'
                             '<param name="largest" value="9e3"/></step>'
                             '<require metric="overlapping-pairs" max="0"/>', status=3).stderr
        self.assertRegex(said, r"w.xml:7: overlapping-pairs is \d+, but must be at most 0")
        self.assertGreater(self.metrics()["overlapping-pairs"], 0)
        undefined = '<step id="l" plugin="points"/><require metric="exclaves" max="0" {}/>'
        self.assertIn("not defined", self.run_with(undefined.format(""), status=3).stderr)
        self.run_with(undefined.format('if-defined="true"'))

    def test_a_folder_that_smap_did_not_write_is_kept(self):
        self.write("out/thesis.tex", "precious")
        self.write("out/run.xml", WORKFLOW.format(""))
        before = self.contents("out")
        self.assertIn("will not be replaced", self.run_with("", status=2).stderr)
        self.assertEqual(self.contents("out"), before)

    def test_a_new_result_drops_old_outputs_and_keeps_the_users_files(self):
        self.run_with('<step id="layout" plugin="points"/>')
        self.write("out/notes/today.txt", "mine")
        self.write("out/clusters.csv", "mine too")
        self.run_with('<step id="cluster" plugin="leiden"/>')
        after = self.contents("out")
        self.assertNotIn("map.svg", after)
        self.assertEqual((after["notes/today.txt"], after["clusters.csv~"]), (b"mine", b"mine too"))
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["in.csv", "out", "w.xml"])

    def test_failures_leave_the_earlier_result_untouched(self):
        env = self.install_fixture("faulty")
        steps = '<step id="layout" plugin="points"/>'
        self.run_with(steps)
        before = self.contents()
        self.run_with(steps, "--use", "reduce=faulty", env=env, status=1)
        self.assertEqual(self.contents(), before)

        # To a program, a limit on the size of files is a disk that fills at that point.
        for size in (0, 100, 1500, len(before["out/map.png"]) - 1):
            said = self.run_with(steps, status=1, preexec_fn=lambda: resource.setrlimit(
                resource.RLIMIT_FSIZE, (size, size))).stderr
            self.assertIn("File too large", said)
            self.assertEqual(self.contents(), before)

        for number in (signal.SIGINT, signal.SIGTERM):
            with subprocess.Popen(
                [harness.PROGRAM, "run", "w.xml", "in.csv", "-o", "out", "--use", "reduce=faulty",
                 "--set", "reduce.fault=endless"],
                cwd=self.folder, env=env, stderr=subprocess.PIPE, text=True,
            ) as running:
                next(line for line in running.stderr if "waiting" in line)
                running.send_signal(number)
                self.assertIn("cancelled", running.stderr.read())
            self.assertEqual(running.returncode, 130)
            self.assertEqual(self.contents(), before)


harness.main()
