"""`smap new-plugin` gives, for every stage and in both languages, a plugin that works."""

import os
import subprocess

import harness

# Python keeps what it has loaded until the process ends.
ENVIRONMENT = {**os.environ, "ASAN_OPTIONS": "exitcode=99:detect_leaks=0",
               "CFLAGS": "-O1 -Wall -Wshadow -Wmissing-prototypes -Werror"}


class Templates(harness.TestCase):
    def make(self, stage, *options):
        """Writes the plugin, runs its own test, and returns the result of its example."""
        folder = self.folder / f"my {stage}{''.join(options)}"
        self.smap("new-plugin", stage, "my-own", "-o", folder, *options)
        done = subprocess.run([folder / "test"], capture_output=True, text=True, env=ENVIRONMENT)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertEqual(done.stdout.count(": ok\n"), 3)
        return folder / "example-result"

    def same_in_both(self, stage, file):
        """The two templates are one method, so each checks the other."""
        in_c, in_python = ((self.make(stage, *options) / file).read_text()
                           for options in ((), ("--python",)))
        self.assertEqual(in_c, in_python)
        return in_c

    def test_loader(self):
        self.assertIn("Neural networks for protein", self.same_in_both("loader", "records.csv"))

    def test_transform(self):
        self.same_in_both("transform", "records.csv")
        rows = harness.read_csv(self.folder / "my transform" / "example-result" / "records.csv")
        self.assertEqual(len(rows), 200)
        self.assertTrue(all(int(row["length"]) == len(row["title"]) for row in rows))

    def test_preprocessor(self):
        self.assertGreater(self.same_in_both("preprocessor", "items.csv").count("\n"), 60)

    def test_similarity(self):
        self.assertGreater(self.same_in_both("similarity", "links.csv").count("\n"), 30)

    def test_reduction(self):
        for options in ((), ("--python",)):
            result = self.make("reduction", *options)
            self.assertGreater(self.metrics(result)["trustworthiness"], 0.55)
        self.assertLess((self.folder / "my reduction" / "my-own.c").read_text().count("\n"), 40)

    def test_clustering(self):
        self.assertGreater(self.metrics(self.make("clustering"))["clusters"], 1)
        self.assertEqual(self.metrics(self.make("clustering", "--python"))["clusters"], 6)

    def test_overlap(self):
        self.assertIn("overlapping-pairs,0", self.same_in_both("overlap", "metrics.csv"))
        self.assertEqual(*((self.folder / name / "example-result" / "items.csv").read_text()
                           for name in ("my overlap", "my overlap--python")))

    def test_layout(self):
        self.assertEqual(self.same_in_both("layout", "map.svg").count("#4682b4"), 20)

    def test_overlay(self):
        self.assertEqual(self.same_in_both("overlay", "map.svg").count("#d62728"), 1)

    def test_metric(self):
        self.assertIn("largest-share,0.", self.same_in_both("metric", "metrics.csv"))

    def test_exporter(self):
        labels = self.same_in_both("exporter", "labels.txt").splitlines()
        items = harness.read_csv(self.folder / "my exporter" / "example-result" / "items.csv")
        self.assertEqual(labels, [item["label"] for item in items])

    def test_make_install_puts_it_where_smap_looks(self):
        env = {**ENVIRONMENT, "XDG_DATA_HOME": str(self.folder / "data")}
        self.smap("new-plugin", "reduction", "mine")
        subprocess.run(["make", "-s", "-C", self.folder / "mine", "install"], env=env, check=True)
        self.assertRegex(self.smap("list", "reduction", env=env).stdout, r"mine +Pulls")

    def test_a_wrong_parameter_fails_the_build_and_a_crash_names_its_plugin(self):
        self.smap("new-plugin", "overlap", "mine")
        source = self.folder / "mine" / "mine.c"
        whole = source.read_text()

        def try_it(old, new):
            source.write_text(whole.replace(old, new))
            for built in (self.folder / "mine").glob("*.so"):
                built.unlink()
            done = subprocess.run([self.folder / "mine" / "test"], capture_output=True, text=True,
                                  env=ENVIRONMENT)
            self.assertNotEqual(done.returncode, 0)
            return done.stderr

        self.assertIn("'gap': .initial is not between", try_it(".initial = 1, ", ""))
        self.assertIn("crashed, and the last plugin at work was overlap/mine",
                      try_it("GError **error)\n{", "GError **error)\n{ abort ();"))

    def test_wrong_requests_write_nothing(self):
        self.write("taken/notes.txt", "mine")
        for arguments, words in [(("reducton", "a"), "did you mean 'reduction'"),
                                 (("reduction", "My Plugin"), "only a-z"),
                                 (("reduction", "../up"), "only a-z"),
                                 (("reduction", "tsne"), "reduction/tsne already"),
                                 (("reduction", "taken"), "not empty")]:
            self.assertIn(words, self.smap("new-plugin", *arguments, status=2).stderr)
        self.assertEqual([path.name for path in self.folder.rglob("*")], ["taken", "notes.txt"])


harness.main()
