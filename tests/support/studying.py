"""Small studies for the tests of `smap compare`."""

import os
import signal
import subprocess
import time

import harness

# No layout, so a run costs little.
WORKFLOW = """<workflow version="1">
  <step id="load" plugin="auto"/>
  <step id="terms" plugin="words"/>
  <step id="rank" plugin="tf-idf"><param name="count" value="80"/></step>
  <step id="similarity" plugin="cosine"/>
  <step id="reduce" plugin="force-directed"/>
  <step id="cluster" plugin="leiden"/>
</workflow>"""


def is_alive(process):
    """A process that has ended but that nobody has waited for is not."""
    try:
        with open(f"/proc/{process}/stat") as status:
            return status.read().rsplit(")")[-1].split()[0] != "Z"
    except OSError:
        return False


class TestCase(harness.TestCase):
    """The scratch folder has small.xml, and grants.csv with 150 records in 5 topics."""

    grants = None

    def setUp(self):
        super().setUp()
        if not TestCase.grants:
            self.write("sample.xml", """<workflow version="1"><step id="load" plugin="synthetic">
                <param name="count" value="150"/><param name="topics" value="5"/>
                <param name="mixing" value="0.3"/></step>
                <step id="out" plugin="exporter/records"/></workflow>""")
            self.smap("run", "sample.xml", "-o", "sample")
            TestCase.grants = (self.folder / "sample" / "records.csv").read_bytes()
        self.write("grants.csv", TestCase.grants)
        self.write("small.xml", WORKFLOW)
        self.environment = self.install_fixture("unruly")
        self.diary, self.gate = self.folder / "diary", self.folder / "gate"

    def study(self, body, attributes='workflow="small.xml"'):
        self.write("study.xml", f'<study version="1" {attributes}>\n{body}\n</study>')

    def unruly_study(self, deeds, more="", seeds="1"):
        self.study(f"""<use step="reduce" plugin="unruly"/>
            <set step="reduce" param="diary" value="{self.diary}"/>
            <set step="reduce" param="gate" value="{self.gate}"/>
            <vary step="reduce" param="deed" values="{deeds}"/>{more}""",
                   f'workflow="small.xml" seeds="{seeds}"')

    def compare(self, *options, status=0, inputs=("grants.csv",), output="out"):
        done = self.smap("compare", "study.xml", *inputs, "-o", output, *options, status=status,
                         env=self.environment)
        # That is all that shows of a worker's leak under the sanitizers.
        if "ended badly" in done.stderr:
            self.fail("".join(log.read_text() for log in self.folder.glob("*/.study/runs/*.log")))
        return done

    def launch(self, *options):
        process = subprocess.Popen(
            [harness.PROGRAM, "compare", "study.xml", "grants.csv", "-o", "out", *options],
            cwd=self.folder, env=self.environment, text=True, stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.stderr.close)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def until(self, condition):
        deadline = time.monotonic() + 240
        while not condition():
            self.assertLess(time.monotonic(), deadline, "waited in vain")
            time.sleep(0.05)

    def calls(self):
        """The processes in which the unruly reduction has been called, in order."""
        return [int(line) for line in self.diary.read_text().split()] if self.diary.exists() else []

    def table(self, name, output="out"):
        return harness.read_csv(self.folder / output / name)

    def values(self, metric):
        return {(row["variant"], int(row["seed"])): float(row["value"] or "nan")
                for row in self.table("results.csv") if row["metric"] == metric}

    def summary(self, metric):
        return {row["variant"]: row for row in self.table("summary.csv") if row["metric"] == metric}

    def finished(self):
        """Each result folder, with something that changes if it is written again."""
        records = (self.folder / "out" / "runs").glob("*/seed-*/run.xml")
        return {str(path.parent.relative_to(self.folder / "out" / "runs")):
                os.stat(path).st_mtime_ns for path in records}
