"""Studies on a real one-node Slurm. It runs on loopback, in network and host-name namespaces of its
own, so it can neither reach nor be reached by anything else."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import harness
import studying

os.environ["PATH"] += ":/usr/sbin:/sbin"
ISOLATE = ["unshare", "-n", "-u"]
CONFIGURATION = """
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SlurmUser=root
StateSaveLocation={0}/state
SlurmdSpoolDir={0}/spool
SlurmctldPidFile={0}/slurmctld.pid
SlurmdPidFile={0}/slurmd.pid
SlurmctldLogFile={0}/slurmctld.log
SlurmdLogFile={0}/slurmd.log
MailProg=/bin/true
MaxArraySize=4
MessageTimeout=60
ReturnToService=2
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=8 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES State=UP
PartitionName=other Nodes=localhost State=UP
"""
RESOLUTIONS = '<vary step="cluster" param="resolution" values="1 2 3"/>'


def ask(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def queue(fields, *options):
    return ask("squeue", "--noheader", "--array", f"--format={fields}", *options).splitlines()


class Slurm(studying.TestCase):
    absence = None

    def setUp(self):
        if self.absence:
            self.skipTest(self.absence)
        super().setUp()

    def test_arrays_give_the_local_figures_and_only_what_is_missing_is_submitted(self):
        self.unruly_study("none", RESOLUTIONS, seeds="1-2")
        said = self.compare("--executor", "slurm", "--partition", "other", "--time", "17", "--mem",
                            "900M", "--sbatch=--comment=two words", output="100% out").stderr
        self.assertRegex(said, "(?s)submitted 4 runs.*submitted 2 runs")
        self.assertEqual(queue("%P %l %m %k", "--states=all", "--partition=other"),
                         ["other 17:00 900M two words"] * 6)
        self.assertEqual(len(self.calls()), 1)
        self.compare()
        self.assertEqual((self.folder / "100% out" / "results.csv").read_bytes(),
                         (self.folder / "out" / "results.csv").read_bytes())

        shutil.rmtree(self.folder / "out" / self.table("runs.csv")[3]["folder"])
        before = self.finished()
        self.assertIn("submitted 1 run as", self.compare("--executor", "slurm").stderr)
        self.assertLess(before.items(), self.finished().items())

    def test_jobs_outlive_the_command_and_are_not_submitted_twice(self):
        self.unruly_study("wait")
        first = self.launch("--executor", "slurm")
        self.until(self.calls)
        first.kill()
        first.wait()
        second = self.launch("--executor", "slurm")
        self.assertIn("still in Slurm's queue (1)", second.stderr.readline())
        self.gate.touch()
        self.assertNotIn("submitted", second.stderr.read())
        self.assertEqual(second.wait(), 0)
        self.assertEqual(len(self.calls()), 1)

    def test_a_lost_job_is_submitted_again_but_no_crashed_or_cancelled_one(self):
        self.unruly_study("wait")
        study = self.launch("--executor", "slurm")
        self.until(self.calls)
        supervisor = Path(f"/proc/{self.calls()[0]}/stat").read_text().rsplit(")")[-1].split()[1]
        os.kill(int(supervisor), signal.SIGKILL)
        self.until(lambda: len(self.calls()) == 2)
        ask("scancel", *queue("%F_%K"))
        self.assertEqual(study.wait(), 1)
        self.assertEqual(study.stderr.read().count("submitted 1 run"), 2)
        self.assertIn("was cancelled", self.table("runs.csv")[0]["reason"])

        self.unruly_study("crash none")
        self.assertEqual(self.compare("--executor", "slurm", status=1).stderr.count("submitted"), 1)
        crashed, done = self.table("runs.csv")
        self.assertIn("step 'reduce' (unruly): crashed", crashed["reason"])
        self.assertEqual(done["status"], "done")

    def test_jobs_that_are_cancelled_before_they_start_stay_so(self):
        self.unruly_study("none", RESOLUTIONS)
        study = self.launch("--executor", "slurm", "--sbatch=--hold")
        ask("scancel", study.stderr.readline().split()[-1])
        self.assertEqual(study.wait(240), 1)
        self.assertEqual(study.stderr.read().count("was cancelled"), 3)

    def test_what_sbatch_refuses_is_told(self):
        self.study("")
        said = self.compare("--executor", "slurm", "--partition", "absent", status=1).stderr
        self.assertRegex(said, "sbatch failed: .*nvalid partition")


def wait_for(condition, logs):
    deadline = time.monotonic() + 180
    while not condition():
        if time.monotonic() > deadline:
            sys.exit("".join(log.read_text() for log in logs.glob("*.log")))
        time.sleep(0.2)


def run_with_slurm():
    # With no address but 127.0.0.1, the C library resolves none at all.
    for command in ("ip link set lo up", "ip address add 127.0.0.2/8 dev lo", "hostname localhost"):
        subprocess.run(command.split(), check=True)
    with tempfile.TemporaryDirectory(prefix="smap-slurm-") as scratch:
        home = Path(scratch)
        for name in ("state", "spool"):
            (home / name).mkdir()
        (home / "slurm.conf").write_text(CONFIGURATION.format(home))
        for name in [name for name in os.environ if name.startswith(("SLURM", "SBATCH", "SQUEUE"))]:
            del os.environ[name]
        os.environ["SLURM_CONF"] = str(home / "slurm.conf")
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
        daemons = [subprocess.Popen([name, "-D"], stdout=subprocess.DEVNULL,
                                    stderr=subprocess.DEVNULL) for name in ("slurmctld", "slurmd")]
        try:
            wait_for(lambda: ask("sinfo", "--noheader", "--format=%T") == "idle", home)
            harness.main()
        finally:
            try:
                ask("scancel", "--user=root")
                wait_for(lambda: not queue("%i"), home)
            finally:
                for daemon in daemons:
                    daemon.kill()
                    daemon.wait()


def find_absence():
    if not all(map(shutil.which, ("slurmctld", "slurmd", "sbatch", "unshare", "ip"))):
        return "Slurm is absent"
    if os.geteuid() != 0 or subprocess.run([*ISOLATE, "true"], capture_output=True).returncode:
        return "namespaces are not allowed"
    return None


def is_isolated():
    """Asked of the kernel, so that no setting can start an unguarded Slurm on a real network."""
    return os.readlink("/proc/self/ns/net") != os.environ.setdefault(
        "SMAP_OUTER_NETWORK", os.readlink("/proc/self/ns/net")) and len(
        Path("/proc/self/net/route").read_text().splitlines()) <= 1


if __name__ == "__main__":
    Slurm.absence = find_absence()
    if Slurm.absence:
        harness.main()
    elif is_isolated():
        run_with_slurm()
    else:
        os.execvp(ISOLATE[0], [*ISOLATE, sys.executable, *sys.argv])
