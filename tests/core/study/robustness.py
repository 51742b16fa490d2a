"""A study shares its prefix, outlives its runs, and is finished by the same command."""

import shutil
import signal

import harness
import studying

RESOLUTIONS = '<vary step="cluster" param="resolution" values="1 2 3"/>'


class Robustness(studying.TestCase):
    def test_workers_that_start_together_compute_a_shared_step_once(self):
        self.unruly_study("wait", RESOLUTIONS, seeds="1-2")
        study = self.launch("--jobs", "6")
        logs = self.folder / "out" / ".study" / "runs"
        self.until(lambda: sum("'similarity'" in log.read_text()
                               for log in logs.glob("*.log")) == 6)
        self.gate.touch()
        self.assertEqual(study.wait(), 0, study.stderr.read())
        self.assertEqual(len(self.finished()), 6)
        self.assertEqual(len(self.calls()), 1)

    def test_a_crash_or_a_limit_fails_one_variant(self):
        self.unruly_study("crash none exit hoard")
        done = self.compare("--memory-limit", 350, status=1)
        runs = {row["reduce.deed"]: row for row in self.table("runs.csv")}
        self.assertEqual([row["status"] for row in runs.values()],
                         ["failed", "done", "failed", "failed"])
        report = (self.folder / "out" / "report.html").read_text()
        for deed, why in (("crash", "crashed (Aborted), after saying: my last words"),
                          ("exit", "ended the process with status 0"),
                          ("hoard", "over the memory limit of 350 MB")):
            for text in (runs[deed]["reason"], done.stderr, report):
                self.assertIn(f"step 'reduce' (unruly): {why}", text)
        self.assertEqual({row["variant"] for row in self.table("results.csv")}, {"deed=none"})
        self.assertEqual([path.name for path in (self.folder / "out" / "runs").iterdir()],
                         ["deed-none"])

        self.unruly_study("none hang")
        self.compare("--time-limit", 0.5, status=1)
        done, hung = self.table("runs.csv")
        self.assertEqual(done["status"], "done")
        self.assertIn("over the time limit of 0.5 s", hung["reason"])

    def test_an_unmet_requirement_keeps_its_figures(self):
        self.write("small.xml", studying.WORKFLOW.replace(
            "</workflow>", '<require metric="links-near" min="0.3"/></workflow>'))
        self.study('<vary step="reduce" plugins="unruly force-directed"/>')
        self.assertIn("unruly (unmet)", self.compare(status=3).stdout)
        self.assertEqual([row["status"] for row in self.table("runs.csv")], ["unmet", "done"])
        self.assertEqual(len(self.values("links-near")), 2)

    def test_a_killed_study_is_finished_without_redoing_runs(self):
        self.unruly_study("none wait", seeds="1-2")
        for calls, how, status in ((2, signal.SIGKILL, -9), (3, signal.SIGINT, 130)):
            study = self.launch("--jobs", "1")
            self.until(lambda: len(self.calls()) == calls)
            self.assertIn("another study is running", self.compare(status=1).stderr)
            study.send_signal(how)
            self.assertEqual(study.wait(), status)
            self.until(lambda: not studying.is_alive(self.calls()[-1]))
        self.assertEqual([row["status"] for row in self.table("runs.csv")],
                         ["done", "not run", "not run", "not run"])
        before = self.finished()
        self.gate.touch()
        progress = self.compare("--progress", "--jobs", 1).stderr
        self.assertIn("1 of 4 runs are finished already", progress)
        self.assertRegex(progress, r"2 of 4 runs, about \d+ (s|min) left")
        self.assertLess(before.items(), self.finished().items())
        self.assertEqual(list((self.folder / "out").glob("runs/*/.smap-draft-*")), [])
        self.compare("--jobs", 3, output="unbroken")
        self.assertEqual(self.table("results.csv"), self.table("results.csv", "unbroken"))

    def redone(self, *options):
        before = self.finished()
        self.compare(*options)
        return sorted(name for name, stamp in self.finished().items() if before.get(name) != stamp)

    def test_only_what_a_change_touches_is_done_again(self):
        varied = '<vary step="reduce" plugins="unruly force-directed"/>'
        both = ["force-directed/seed-1", "unruly/seed-1"]
        self.study(varied)
        self.assertEqual(self.redone(), both)
        (self.folder / "grants.csv").touch()
        self.assertEqual(self.redone(), [])
        self.study(varied + '<set step="reduce" param="gate" value="elsewhere"/>')
        self.assertEqual(self.redone(), ["unruly/seed-1"])
        with open(self.folder / "plugins" / "libunruly.so", "ab") as module:
            module.write(b"built again")
        self.assertEqual(self.redone(), ["unruly/seed-1"])
        shutil.rmtree(self.folder / "out" / "runs" / "force-directed")
        self.assertEqual(self.redone(), ["force-directed/seed-1"])
        self.assertEqual(self.redone("--classes", "state"), both)
        before = self.values("links-near")
        self.write("grants.csv", self.grants.replace(b"e", b"a").replace(b"titla", b"title"))
        self.assertEqual(self.redone("--classes", "stata"), both)
        self.assertNotEqual(self.values("links-near"), before)

    def test_damaged_private_files_are_made_again(self):
        self.study("")
        self.compare()
        before = self.table("results.csv")
        for number, path in enumerate(sorted((self.folder / "out" / ".study").glob("*/*"))):
            whole = path.read_bytes()
            path.write_bytes(whole[:len(whole) // 2] if number % 2 else b"?" + whole[1:])
        self.compare()
        self.assertEqual(self.table("results.csv"), before)

    def test_only_a_studys_own_folder_is_written_in(self):
        self.study("")
        self.write("out/results.csv", "mine")
        self.assertIn("is not a study's folder", self.compare(status=2).stderr)
        self.write("out/.study/version", "2\n")
        self.assertIn("newer Smap", self.compare(status=2).stderr)
        self.write("out/.study/version", "one\n")
        self.assertIn("'one' is not a version", self.compare(status=2).stderr)
        self.assertEqual((self.folder / "out" / "results.csv").read_text(), "mine")


class Mistakes(studying.TestCase):
    def test_a_wrong_study_is_refused_before_anything_runs(self):
        for body, words in (
                ('<vary step="reduce" plugins="pca tsen"/>', "did you mean 'tsne'"),
                ('<vary step="reduse" plugins="pca"/>', "did you mean 'reduce'"),
                ('<vary step="rank" param="cuont" values="1"/>', "did you mean 'count'"),
                ('<vary step="rank" param="count" values="5 -1"/>', "-1"),
                ('<vary step="rank" param="count" values="5 5"/>', "listed twice"),
                ('<vary step="rank" values="5"/>', "needs either plugins"),
                ('<varry step="rank"/>', "did you mean 'vary'"),
                ('<metric plugin="nim"/>', "did you mean 'nmi'"),
                ('<workflow name="som"/>', "one workflow or a list"),
                ('<comparable metrics="nmi" same="record"/>', "did you mean 'records'")):
            with self.subTest(body):
                self.study(body)
                message = self.compare(status=2).stderr
                self.assertRegex(message, r"study\.xml:[12]: ")
                self.assertIn(words, message)
        self.write("study.xml", '<study version="2" workflow="som"/>')
        self.assertIn("newer Smap", self.compare(status=2).stderr)
        self.assertFalse((self.folder / "out").exists())

    def test_wrong_options_and_inputs(self):
        self.study("")
        for options, words in ((["--seeds", "5-1"], "list of seeds"), (["--jobs", "0"], "--jobs"),
                               (["--executor", "pbs"], "local or slurm"),
                               (["--partition", "long"], "add --executor slurm"),
                               (["--time-limit", "1h"], "number of seconds")):
            self.assertIn(words, self.compare(*options, status=2).stderr)
        self.assertIn("there is no file", self.compare(inputs=["absent.csv"], status=1).stderr)
        self.assertIn("did you mean 'topic'", self.compare("--classes", "topci", status=1).stderr)
        self.environment["PATH"] = str(self.folder)
        self.assertIn("where Slurm is", self.compare("--executor", "slurm", status=1).stderr)

    def test_the_first_version_of_the_format_is_read(self):
        sample = harness.SOURCE / "tests" / "formats" / "study-1.xml"
        done = self.smap("compare", sample, "--list")
        self.assertIn("table phrases pca font=DejaVu Sans\n", done.stdout)
        self.assertIn("variants: 8, seeds: 3", done.stderr)


if __name__ == "__main__":
    harness.main()
