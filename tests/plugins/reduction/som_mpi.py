"""`som-mpi` gives `som`'s bytes on any number of ranks, and resumes after losing one."""

import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

import harness

WORKFLOW = """<workflow version="1">
  <step id="load" plugin="synthetic"><param name="count" value="3200"/></step>
  <step id="terms" plugin="words"/>
  <step id="items" plugin="documents"><param name="max-terms" value="200"/></step>
  <step id="reduce" plugin="som">
    <param name="epochs" value="6"/><param name="width" value="40"/></step>
  <step id="error" plugin="som-error"/>
</workflow>"""
LOOPBACK = "--mca oob_tcp_if_include lo --mca btl self,vader --oversubscribe --bind-to none".split()
FILES = ("items.csv", "metrics.csv", "model-positions-codebook.npy")


class SomMpi(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("w.xml", WORKFLOW)

    def command(self, *options):
        if not shutil.which("mpirun") or "som-mpi" not in self.smap("list", "reduction").stdout:
            self.skipTest("Open MPI is absent")
        return [harness.PROGRAM, "run", "w.xml", "--threads", "1", "-o", "out",
                *(f"--set=reduce.{option}" for option in
                  ("epochs=6", "width=40", f"checkpoints={self.folder}/kept", *options)),
                "--use=reduce=som-mpi"]

    def test_a_relative_folder_for_checkpoints_is_refused(self):
        said = self.smap(*self.command("checkpoints=kept")[1:], status=2).stderr
        self.assertIn("relative path 'kept'", said)

    def start(self, *arguments):
        # Open MPI does not free all that it takes.
        env = {**os.environ, "ASAN_OPTIONS": "exitcode=99:detect_leaks=0"}
        as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
        process = subprocess.Popen(["mpirun", *as_root, *LOOPBACK, *map(str, arguments)], env=env,
                                   cwd=self.folder, stderr=subprocess.PIPE, text=True)
        self.addCleanup(process.terminate)
        return process

    def finish(self, process, succeeds=True):
        said = process.communicate(timeout=300)[1]
        self.assertEqual(process.returncode == 0, succeeds, said)
        return said

    def assert_as_som(self, *options):
        self.smap("run", "w.xml", "-o", "alone", *(f"--set=reduce.{option}" for option in options))
        for name in FILES:
            self.assertEqual((self.folder / "out" / name).read_bytes(),
                             (self.folder / "alone" / name).read_bytes(), name)

    def test_any_number_of_ranks_gives_the_same_bytes(self):
        for ranks, options in [(1, ()), (2, ()), (3, ()), (3, ("search=local", "settling=2"))]:
            said = self.finish(self.start("-n", ranks, *self.command(*options)))
            self.assertEqual(said.count("wrote out"), 1)
            self.assert_as_som(*options)
            self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                             ["alone", "kept", "out", "w.xml"])
            self.assertEqual(list((self.folder / "kept").iterdir()), [])

    def second_rank_in_training(self, launcher):
        """Stops rank 1 once some epochs are kept, and returns its process id."""
        while not list(self.folder.glob("kept/*/round-3")):
            self.assertIsNone(launcher.poll())
            time.sleep(0.002)
        for child in Path(f"/proc/{launcher.pid}/task/{launcher.pid}/children").read_text().split():
            if b"OMPI_COMM_WORLD_RANK=1\0" in Path(f"/proc/{child}/environ").read_bytes():
                os.kill(int(child), signal.SIGSTOP)
                return int(child)

    def test_a_lost_rank_fails_the_run_and_the_same_command_resumes(self):
        command = self.command("settling=150")
        launcher = self.start("-n", 2, *command)
        os.kill(self.second_rank_in_training(launcher), signal.SIGKILL)
        self.finish(launcher, succeeds=False)
        self.assertFalse((self.folder / "out").exists())
        damaged = next(self.folder.glob("kept/*/round-3"))
        damaged.write_bytes(damaged.read_bytes()[4:])
        self.assertIn("resuming after epoch 2", self.finish(self.start("-n", 3, *command)))
        self.assert_as_som("settling=150")

    def test_a_silent_rank_is_given_up(self):
        launcher = self.start("-n", 2, *self.command("settling=9000", "patience=8"))
        self.second_rank_in_training(launcher)
        self.assertIn("rank 0 has lost another", self.finish(launcher, succeeds=False))

    def test_ranks_with_different_work_are_refused(self):
        launcher = self.start("-n", 1, *self.command(), ":", "-n", 1, *self.command("radius=2"))
        self.assertIn("different items or settings", self.finish(launcher, succeeds=False))

    def test_a_local_search_comes_close_to_the_exact_one(self):
        self.smap("run", "w.xml", "--set=reduce.settling=6", "-o", "exact")
        self.smap("run", "w.xml", "--set=reduce.settling=6", "--set=reduce.search=local",
                  "-o", "out")
        exact, local = self.metrics("exact"), self.metrics()
        self.assertNotEqual(local["quantisation-error"], exact["quantisation-error"])
        self.assertLess(local["quantisation-error"], 1.01 * exact["quantisation-error"])
        self.assertTrue(0 <= local["local-search-excess"] < 0.01)
        self.assertLess(abs(local["last-epoch-gain"]), 0.002)


harness.main()
