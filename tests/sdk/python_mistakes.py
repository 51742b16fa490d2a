"""An author's mistakes get a message with their cause: never a crash, a hang or a wrong result."""

import re

import harness
import python_plugins

PLACE = "def run(self, data, job): return np.zeros((len(data.items), 2))"
SHARED = "def run(self, data, job):\n  import shape\n  return shape.place(len(data.items))"
STUDY = """<study version="1" workflow="w.xml" seeds="1-2" metrics="uniformity">
  <vary step="mine" plugins="{}"/></study>"""


class Mistakes(python_plugins.TestCase):
    def workflow(self, *steps):
        path = super().workflow(*steps)
        return self.write(path.name, path.read_text().replace(
            '"synthetic"/>', '"synthetic"><param name="count" value="20"/></step>'))

    def run_mine(self, status=0, name="mine"):
        return self.smap("run", self.workflow("synthetic", "nodes", name), "-o", "out",
                         status=status, timeout=200)

    def test_repeating_a_run_tells_of_edited_code(self):
        self.plugin("reduction", SHARED)
        shape = "import numpy\ndef place(n): return numpy.full((n, 2), {})"
        self.write("plugins/shape.py", shape.format(1))
        self.run_mine()
        again = ["run", "out/run.xml", "-o", "again"]
        self.assertNotIn("has changed", self.smap(*again, timeout=200).stderr)
        self.write("plugins/shape.py", shape.format(2))
        said = self.smap(*again, timeout=200).stderr
        self.assertEqual(re.findall(r"(\w+\.py) has changed", said), ["shape.py"])

    def test_mistakes_become_the_steps_error(self):
        for line, status, words in [
                ("return 1 / 0", 1, r'(?s)Traceback.*mine_plugin.py", line 7.*ZeroDivisionError'),
                ("raise SystemExit(0)", 1, "(?s)SystemExit.*must not end the program"),
                ("import no_such", 1, "(?s)No module named.*PYTHONPATH"),
                ("pass", 1, "returned None"),
                ("return np.ones((len(data.items), 2)) * 1j", 1, "complex"),
                ("data.features = 1", 1, "never changes"),
                ("data.has('boxes')", 1, "no part 'boxes'.*labels"),
                ("raise smap.InputError('too few; give more')", 1,
                 r"\(mine\): too few; give more\n$"),
                ("return np.zeros((3, 3))", 1, r"shape \(\d+, 2\), not \(3, 3\)"),
                ("return np.full((len(data.items), 2), np.nan)", 1, "NaN or infinite"),
                ("return data.clusters", 2, "add 'clusters' to X-Needs"),
                ("return data.records['titel']", 1, "did you mean 'title'"),
                ("return (", 2, r"(?s)'mine'.* is broken[^\n]*\nTraceback[^\n]*\n"
                                r"[^\n]*mine_plugin.py.*SyntaxError")]:
            self.plugin("reduction", f"def run(self, data, job):\n  {line}")
            said = self.smap("run", self.workflow("synthetic", "nodes", "mine"),
                             status=status).stderr
            self.assertRegex(said, words)

    def test_results_that_would_be_misread_are_refused(self):
        for stage, line, words in [
                ("clustering", "np.linspace(0, 1, 20)", "not fractions"),
                ("clustering", "np.full(20, np.nan)", "NaN"),
                ("similarity", "(20, 20)", r"shape \(20, 20\), not \(2,\)"),
                ("metric", "{'score': np.inf}", "one finite number"),
                ("exporter", "'text'", "job.write_file")]:
            self.plugin(stage, f"def run(self, data, job): return {line}")
            self.assertRegex(self.run_mine(1).stderr, words)

    def test_work_that_would_be_lost_is_warned_of(self):
        self.plugin("metric", "def run(self, data, job): return {'scor': 1, 'size': 2}",
                    manifest="X-Figure-1=size higher How large it is")
        self.assertEqual(re.findall(r"reports '(\w+)'", self.run_mine().stderr), ["scor"])
        self.assertIn("'scor'; declare it", self.smap("check", "--plugin", "mine", status=1).stdout)
        self.plugin("transform", "def run(self, data, job):\n data.take_records([0])\n return data")
        self.assertIn("returned the dataset that it was given", self.run_mine().stderr)

    def test_wrong_parameters_do_not_crash(self):
        for line, words in [("k = smap.Int('How many', min=2)", "initial=0 is not between"),
                            ("_k = smap.Int('How many')", "cannot name a parameter"),
                            ("k = smap.Columns('Which', initial=['a'])", "type str"),
                            ("k = smap.Choice('Which', 'cosine')", "list of names")]:
            self.plugin("reduction", f"{line}\n{PLACE}")
            self.assertIn(words, self.run_mine(2).stderr)

    def test_the_class_that_the_module_defines_is_the_plugin(self):
        self.plugin("reduction", PLACE)
        base = (self.folder / "plugins" / "mine_plugin.py").read_text()
        self.write("plugins/base.py", base)
        new = f"\nclass New({{}}):\n  {PLACE.replace('return', 'print(1); return')}"
        self.write("plugins/mine_plugin.py", "from base import *" + new.format("Plugin"))
        self.assertEqual(self.run_mine().stdout, "1\n")
        self.write("plugins/mine_plugin.py", base + new.format("Reduction"))
        self.assertIn("Plugin and New are two plugins", self.run_mine(2).stderr)

    def test_a_module_with_a_librarys_name_is_named(self):
        self.plugin("reduction", "import umap\n" + PLACE, module="umap")
        self.assertIn("umap.py imports a module of its own name", self.run_mine().stderr)
        self.plugin("reduction", PLACE, module="random")
        self.assertIn("random.py has the name of one of Python's", self.run_mine(2).stderr)

    def test_a_manifest_that_misses_its_module_is_named(self):
        self.plugin("reduction", PLACE)
        manifest = self.folder / "plugins" / "mine.plugin"
        whole = manifest.read_text()
        for old, new, cure in [("Loader=python3", "", "write Loader=python3"),
                               ("_plugin", "_plugin.py", "without .py")]:
            manifest.write_text(whole.replace(old, new))
            self.assertIn(cure, self.smap("list").stderr)

    def test_no_plugin_hides_another_in_silence(self):
        self.plugin("reduction", PLACE, folder="plugins/a copy")
        self.plugin("reduction", PLACE, folder="plugins/b")
        self.assertEqual(self.smap("list").stderr, "")
        self.plugin("reduction", PLACE + " + 1", folder="plugins/b")
        self.assertIn("a copy that differs", self.smap("list").stderr)
        self.plugin("reduction", PLACE, "other", folder="plugins/c", module="mine_plugin")
        self.assertIn("has the Module mine_plugin too", self.smap("list").stderr)
        self.plugin("reduction", PLACE, "pca")
        listed = self.smap("list", "reduction")
        self.assertRegex(listed.stdout, "pca +For a test")
        self.assertRegex(listed.stderr, "'pca'.* skipped.*comes first")

    def test_a_plugin_never_gets_anothers_module(self):
        for name in ("mine", "other"):
            self.plugin("reduction", SHARED, name, folder=f"plugins/{name}")
            self.write(f"plugins/{name}/shape.py", f"def place(n): return [[0, {len(name)}]] * n")
        said = self.smap("run", self.workflow("synthetic", "nodes", "mine", "other"), status=2)
        self.assertRegex(said.stderr, "other/shape.py.*mine/shape.py; rename")

    def test_a_study_sees_an_edit_to_an_imported_module_and_unseeded_draws(self):
        self.plugin("reduction", SHARED)
        self.workflow("auto", "nodes", "mine")
        study = ("compare", self.write("s.xml", STUDY.format("mine")),
                 self.write("in.csv", "id,title\n" + "".join(f"{i},a\n" for i in range(9))),
                 "-o", "out")

        def places(line):
            self.write("plugins/shape.py", f"import numpy as np\ndef place(n): return {line}")
            self.smap(*study)
            return [[item["x"] for item in harness.read_csv(path)]
                    for path in self.folder.glob("out/runs/*/*/items.csv")]

        self.assertEqual(places("np.ones((n, 2))"), [["1"] * 9] * 2)
        first, second = places("np.random.rand(n, 2)")
        self.assertNotEqual(first, second)
        self.assertIn("without job.seed", (self.folder / "out" / "report.html").read_text())

    def test_a_set_has_one_order_and_no_process_is_left(self):
        self.plugin("metric", """
            def run(self, data, job):
                import joblib, multiprocessing
                with multiprocessing.Pool(2) as pool:
                    print(pool.map(abs, [-1]), joblib.Parallel(2)([joblib.delayed(abs)(-2)]))
                print(set(data.records["title"]))
                return {}""")
        said = self.run_mine().stdout
        self.assertTrue(said.startswith("[1] [2]\n"))
        self.assertEqual(self.run_mine().stdout, said)


harness.main()
