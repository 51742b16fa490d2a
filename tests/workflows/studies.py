"""The shipped studies, on a smaller sample than their own."""

import re

import harness

SHIPPED = harness.SOURCE / "workflows" / "studies"
SMALLER = """<set step="load" param="count" value="200"/>
    <set step="png" param="scale" value="0.05"/>
    <set step="terms" param="columns" value="title"/></study>"""


class Shipped(harness.TestCase):
    def test_each_is_listed_and_sound(self):
        listed = self.smap("list", "studies").stdout
        for path in SHIPPED.glob("*.xml"):
            self.assertIn(f" {path.stem} ", listed)
            self.assertGreater(self.smap("compare", path.stem, "--list").stdout.count("\n"), 1)

    def test_each_gives_every_variant_its_figures(self):
        if harness.SANITIZED:
            self.skipTest("too slow under the sanitizers")
        for name in ("overlap", "rankers", "reductions", "smap-phase-1", "synthetic-recovery"):
            with self.subTest(name):
                text = (SHIPPED / f"{name}.xml").read_text()
                # Of a parameter's values, the first is enough.
                self.write("study.xml", re.sub(r'(values="\S+) [^"]*', r"\1",
                                               text.replace("</study>", SMALLER)))
                self.smap("compare", "study.xml", "--seeds", 1, "-o", name)
                rows = harness.read_csv(self.folder / name / "summary.csv")
                variants = {row["variant"] for row in rows}
                for figure in re.search('metrics="([^"]*)', text)[1].split():
                    groups = [row["group"] for row in rows if row["metric"] == figure]
                    self.assertEqual(groups, ["1"] * len(variants), figure)


if __name__ == "__main__":
    harness.main()
