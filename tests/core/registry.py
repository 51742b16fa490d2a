"""Plugins are found by their manifests, loaded when used, and skipped by name when broken."""

import os
import re

import harness

WORKFLOW = """<workflow version="1">
  <step id="load" plugin="synthetic"><param name="count" value="20"/></step>
  <step id="items" plugin="nodes"/>
  <step id="reduce" plugin="pca"/>
</workflow>"""


class Registry(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.write("w.xml", WORKFLOW)

    def modules_loaded(self, *arguments):
        log = self.smap(*arguments, env={**os.environ, "LD_DEBUG": "files"}).stderr
        return set(re.findall(r"calling init: \S*/plugins/libsmap-([\w-]+)\.so", log))

    def test_only_the_modules_in_use_are_loaded(self):
        self.assertEqual(self.modules_loaded("list"), set())
        self.assertEqual(self.modules_loaded("run", "w.xml"), {
            "loader-synthetic", "preprocessor-nodes", "reduction-pca", "exporter-tables",
            "exporter-invalid", "exporter-model", "exporter-unmatched"})

    def test_a_plugin_from_elsewhere_is_listed_and_described(self):
        env = self.install_fixture("faulty")
        self.assertRegex(self.smap("list", "reduction", env=env).stdout, r"faulty +Misbehaves")
        self.assertIn("error, silent, nan", self.smap("describe", "faulty", env=env).stdout)

    def test_a_plugin_for_a_newer_smap_is_named_and_skipped(self):
        for name, key in ("other-abi", "X-ABI"), ("other-revision", "X-Revision"):
            env = self.install_fixture(name)
            listed = self.smap("list", env=env)
            self.assertNotIn(name, listed.stdout)
            self.assertRegex(listed.stderr, f"'{name}'.* skipped.*{key} is 999.*use a newer Smap")
            self.smap("run", "w.xml", env=env)
            # Even if its manifest claims otherwise, the module itself is checked.
            manifest = self.folder / "plugins" / f"{name}.plugin"
            manifest.write_text(manifest.read_text().replace("999", "1"))
            said = self.smap("run", "w.xml", "--use", f"reduce={name}", env=env, status=2).stderr
            self.assertRegex(said, f"'{name}'.* is broken")

    def test_a_manifest_needs_an_abi_but_no_revision(self):
        env = self.install_fixture("faulty")
        manifest = self.folder / "plugins" / "faulty.plugin"
        whole = manifest.read_text()
        manifest.write_text(re.sub(r"X-Revision=.*\n", "", whole))
        self.assertIn("faulty", self.smap("list", env=env).stdout)
        for line, cure in ("", "add X-ABI=1"), ("X-ABI=0", "such as 1"), ("X-ABI=one", "such as 1"):
            manifest.write_text(whole.replace("X-ABI=1", line))
            self.assertRegex(self.smap("list", env=env).stderr, f"'faulty'.* skipped.*{cure}")

    def test_a_steps_id_tells_an_overlay_from_its_overlap_namesake(self):
        # Python never frees all of its own memory.
        env = {**self.install_fixture("faulty"), "ASAN_OPTIONS": "exitcode=99:detect_leaks=0"}
        self.write("plugins/mine.plugin", "[Plugin]\nName=inflate\nModule=mine\nLoader=python3\n"
                                          "X-ABI=1\nX-Stage=overlay\n")
        self.write("plugins/mine.py", "import smap\nclass Plugin(smap.Overlay):\n"
                                      "    def run(self, data, job): return data.scene\n")
        self.write("w.xml", WORKFLOW.replace("</workflow>", """<step id="overlap" plugin="inflate"/>
            <step id="layout" plugin="points"/><step id="overlay" plugin="inflate"/></workflow>"""))
        self.smap("run", "w.xml", "-o", "out", "--page", "400x300", env=env)
        self.assertEqual(re.findall(r'id="(\w+)" plugin="(\w+)/inflate"',
                                    (self.folder / "out" / "run.xml").read_text()),
                         [("overlap", "overlap"), ("overlay", "overlay")])

    def test_broken_plugins_are_named_and_skipped(self):
        env = self.install_fixture("faulty")
        manifest = (self.folder / "plugins" / "faulty.plugin").read_text()
        for name in ("absent", "garbage", "mangled"):
            self.write(f"plugins/{name}.plugin", manifest.replace("faulty", name))
        self.write("plugins/libgarbage.so", "not a library")
        self.write("plugins/libmangled.so", b"\x7fELF" + bytes(200))
        self.write("plugins/unreadable.plugin", "no keys here")
        said = self.smap("run", "w.xml", env=env).stderr
        for name in ("absent", "garbage", "unreadable"):
            self.assertIn(name, said)
        said = self.smap("run", "w.xml", "--use", "reduce=mangled", env=env, status=2).stderr
        self.assertRegex(said, "'mangled'.* is broken")

    def test_a_plugins_mistakes_stop_at_its_step(self):
        env = self.install_fixture("faulty")
        for fault, words in [("error", "it went wrong"), ("silent", "did not say why"),
                             ("nan", "finite"), ("short", "each item")]:
            said = self.smap("run", "w.xml", "--use", "reduce=faulty", "--set",
                             f"reduce.fault={fault}", env=env, status=1).stderr
            self.assertRegex(said, rf"step 'reduce' \(faulty\): .*{words}")

    def test_the_reference_is_current(self):
        described = self.smap("describe", "--all").stdout
        written = (harness.SOURCE / "docs" / "plugins.md").read_text()
        if "## reduction/som-mpi" not in described:  # it is built only where Open MPI is
            written = re.sub(r"(?s)## reduction/som-mpi\n.*?(?=## )", "", written)
        self.assertEqual(described, written, "renew it: ./smap describe --all > docs/plugins.md")


harness.main()
