"""A test case that loads files as a user does, and reads back the records and the citations."""

from xml.etree import ElementTree

import harness


class TestCase(harness.TestCase):
    def convert(self, *paths):
        """The records of these files. What the program said is left in self.warnings."""
        out = self.folder / "converted.csv"
        out.unlink(missing_ok=True)
        lines = self.smap("convert", *paths, "-o", out).stderr.splitlines()
        self.warnings = [line for line in lines if "warning" in line]
        return harness.read_csv(out)

    def load(self, text, warnings=0):
        """The file has no extension, so that only its content can tell its format."""
        records = self.convert(self.write("input", text))
        self.assertEqual(len(self.warnings), warnings, self.warnings)
        return records

    def assert_fields(self, record, **expected):
        self.assertEqual({name: record.get(name, "") for name in expected}, expected)

    def assert_column(self, records, name, *expected):
        self.assertEqual([record.get(name, "") for record in records], list(expected))

    def citations(self, *paths):
        """The links among the records of these files, as unordered pairs of ids."""
        workflow = self.write("links.xml", '<workflow version="1"><step id="load" plugin="auto"/>'
                              '<step id="nodes" plugin="nodes"/>'
                              '<step id="similarity" plugin="links"/>'
                              '<step id="save" plugin="graphml"/></workflow>')
        self.smap("run", workflow, *paths, "-o", "out")
        [path] = (self.folder / "out").glob("*.graphml")
        links = ElementTree.parse(path).findall(".//{*}edge")
        return {frozenset((link.get("source"), link.get("target"))) for link in links}
