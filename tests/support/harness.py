"""Runs the built program for tests written in Python, and reports them in TAP."""

import csv
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SMAP_BUILD", SOURCE / "build"))
PROGRAM = BUILD / "core" / "smap"
REAL_DATA = Path(os.environ.get("SMAP_REAL_DATA", SOURCE.parent / "shared" / "data"))
SANITIZED = os.environ.get("SMAP_SANITIZE", "none") != "none"

csv.field_size_limit(sys.maxsize)


def read_csv(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


class TestCase(unittest.TestCase):
    """Each test works in its own scratch folder, self.folder."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="smap-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, contents):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path

    def smap(self, *arguments, status=0, **options):
        """Runs the program, checks its exit status, and returns the finished process."""
        done = subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, text=True,
                              capture_output=True, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def install_fixture(self, name):
        """Copies a plugin of tests/core/fixtures; returns the environment that finds it."""
        (self.folder / "plugins").mkdir(exist_ok=True)
        for file in (f"lib{name}.so", f"{name}.plugin"):
            shutil.copy(BUILD / "tests" / "core" / "fixtures" / file, self.folder / "plugins")
        # libpeas tells of a broken plugin by a warning, which the host catches.
        return {**os.environ, "SMAP_PLUGIN_PATH": str(self.folder / "plugins"),
                "G_DEBUG": "fatal-criticals"}

    def metrics(self, result="out"):
        rows = read_csv(self.folder / result / "metrics.csv")
        return {row["metric"]: float(row["value"] or "nan") for row in rows}

    def real_data(self, relative, heavy=False):
        """The path of a real file. Heavy tests are left out under the sanitizers, for time."""
        if not (REAL_DATA / relative).exists():
            self.skipTest(f"the real data is absent: {relative}")
        if heavy and SANITIZED:
            self.skipTest("too slow under the sanitizers")
        return REAL_DATA / relative


def each_test(suite):
    for test in suite:
        yield from each_test(test) if isinstance(test, unittest.TestSuite) else [test]


def main():
    tests = list(each_test(unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])))
    tests = [test for test in tests if all(word in test.id() for word in sys.argv[1:])]
    print(f"1..{len(tests)}")
    failed = False
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        unittest.TestSuite([test]).run(result)
        name = test.id().removeprefix("__main__.")
        skip = "".join(f" # SKIP {why}" for _, why in result.skipped[:1] if result.wasSuccessful())
        print(f"{'ok' if result.wasSuccessful() else 'not ok'} {number} {name}{skip}", flush=True)
        for case, trace in result.errors + result.failures:
            print(case, trace, sep="\n", file=sys.stderr)
            failed = True
    sys.exit(failed)
