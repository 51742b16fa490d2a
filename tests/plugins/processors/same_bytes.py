"""The portable code, AVX2, and the widest that this processor has, give the same bytes."""

import os
from pathlib import Path

import harness

START = '<step id="load" plugin="synthetic"><param name="count" value="{}"/></step>'
DOCUMENTS = '<step id="terms" plugin="words"/><step id="items" plugin="documents"/>'


class SameBytes(harness.TestCase):
    def compare(self, before, plugin, file, settings="", count=400):
        paths = ["portable-"] + ["avx2-"] * (" avx2 " in Path("/proc/cpuinfo").read_text())
        env = {**os.environ, "SMAP_PLUGIN_PATH": str(harness.BUILD / "tests/plugins/processors")}
        results = []
        for path in ["", *paths]:
            self.write("w.xml", f'<workflow version="1">{START.format(count)}{before}'
                       f'<step id="tried" plugin="{path}{plugin}">{settings}</step></workflow>')
            said = self.smap("run", "w.xml", "-o", "out", env=env).stderr
            self.assertEqual("the processor is pretended" in said, path != "")
            results.append((self.folder / "out" / file).read_bytes())
        self.assertGreater(len(results[0]), 1000)
        self.assertEqual(len(set(results)), 1)

    def test_som(self):
        for training in ("batch", "online"):
            self.compare(DOCUMENTS, "som", "model-positions-codebook.npy",
                         f'<param name="training" value="{training}"/>')

    def test_tsne(self):
        self.compare(DOCUMENTS, "tsne", "items.csv")

    def test_lsa(self):
        self.compare(DOCUMENTS, "lsa", "links.csv")

    def test_lda(self):
        # Long lists of words are sampled in batches, and short ones one by one.
        for count in (400, 8000):
            self.compare('<step id="terms" plugin="words"/>', "lda", "occurrences.csv",
                         '<param name="iterations" value="4"/>', count)

    def test_tighten(self):
        steps = ("cosine", "leiden", "pca", "labels")
        self.compare(DOCUMENTS + "".join(f'<step id="{name}" plugin="{name}"/>' for name in steps),
                     "tighten", "items.csv", '<param name="iterations" value="20"/>', 150)

    def test_relevance(self):
        self.compare('<step id="terms" plugin="noun-phrases"/>', "relevance", "items.csv")


harness.main()
